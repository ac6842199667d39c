//! The public methods that change and read a collator's settings.

use super::Collator;
use crate::uca::settings::{Alternate, CaseFirst, MaxVariable, Settings, Strength};

/// Defines a setting's `with_*` method and its getter.
macro_rules! settings {
    ($($(#[$doc:meta])* $with:ident, $name:ident: $type:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $with(self, $name: $type) -> Self {
            Self { engine: self.engine.with(Settings { $name, ..self.engine.uca.settings }) }
        }

        #[doc = concat!("What [`", stringify!($with), "`](Self::", stringify!($with), "), the rules or the locale set.")]
        #[inline]
        #[must_use]
        pub const fn $name(&self) -> $type {
            self.engine.uca.settings.$name
        }
    )*};
}

/// # Settings
///
/// Each `with_*` method returns a collator that shares this one's tables.
impl Collator<'_> {
    settings! {
        /// Sets the finest kind of difference that counts.
        with_strength, strength: Strength;
        /// Sets how spaces and punctuation weigh.
        with_alternate, alternate: Alternate;
        /// Sets which characters the alternate setting applies to.
        with_max_variable, max_variable: MaxVariable;
        /// Sets which case sorts first.
        with_case_first, case_first: CaseFirst;
        /// Gives case a level of its own. At primary strength, that ignores accents but not case.
        with_case_level, case_level: bool;
        /// Compares accents from the end of the text, as Canadian French dictionaries do.
        with_backwards, backwards: bool;
        /// Compares runs of decimal digits by value, so that `file9` sorts before `file10`.
        with_numeric, numeric: bool;
        /// Adds a last level on the code points as given, so that only the same text is equal.
        with_tie_break, tie_break: bool;
    }
}
