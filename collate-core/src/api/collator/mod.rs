//! The collator. Rustdoc shows its methods in the order of these modules, so `rustfmt` must not
//! sort them, and blank lines see to that.

mod ordering;

mod settings;

pub mod values;

#[cfg(feature = "alloc")]
mod tables;

mod lists;

pub mod keys;

mod search;

mod encoded;

#[cfg(feature = "alloc")]
pub mod folding;

pub mod inspect;

use core::fmt;

use crate::meta::{Engine, Parts};
use crate::table::FastTables;
use crate::uca::settings::Settings;

/// An order of text: tables that live for `'t`, and settings.
///
/// A collator is a small `Copy` value that never allocates to compare, and most of its methods
/// work in `const`. Canonically equivalent texts are equal, and no text makes a method panic.
///
/// ```
/// use collation::{Collator, Strength, collation};
///
/// const SWEDISH: Collator = collation!(locale = "sv");
///
/// let mut animals = ["älg", "zebra", "Björn"];
/// SWEDISH.sort(&mut animals);
/// assert_eq!(animals, ["Björn", "zebra", "älg"]);
///
/// assert!(SWEDISH.compare("zebra", "älg").is_lt());
/// assert!(SWEDISH.with_strength(Strength::Secondary).compare("älg", "ÄLG").is_eq());
/// ```
#[derive(Clone, Copy)]
pub struct Collator<'t> {
    pub(crate) engine: Engine<'t>,
}

impl<'t> Collator<'t> {
    /// For the macros' output. Not a stable interface.
    #[doc(hidden)]
    #[must_use]
    pub const fn from_parts(
        tailoring: &'t [u8],
        root: &'t [u8],
        han: &'t [u8],
        fast: FastTables<'t>,
        settings: Settings,
    ) -> Self {
        Self { engine: Parts::new(tailoring, root, han, fast, settings).engine() }
    }

    /// The same order from the plain engine alone, for tests of the fast paths.
    #[doc(hidden)]
    #[must_use]
    pub const fn without_shortcuts(self) -> Self {
        Self { engine: Engine::new(self.engine.uca, FastTables::NONE) }
    }
}

impl fmt::Debug for Collator<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.engine.fmt(f)
    }
}
