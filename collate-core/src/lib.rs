//! The engine and table layout behind the `collation` crate. Use them through that crate.
//!
//! A layer uses only those below it: `api`, `ops`, `meta`, `fast` or `small`, `uca` and
//! `table`. The project's `docs/design.md` has the picture.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod api;
meta::choose! { fast { mod fast; } small { mod small; } }
mod locale;
mod meta;
mod ops;
mod table;
mod uca;

pub use api::collated::{AsCollated, Collated, CollatedKey, Order};
pub use api::collations::Collations;
pub use api::collator::Collator;
#[cfg(feature = "alloc")]
pub use api::collator::folding::Folding;
pub use api::collator::inspect::Elements;
pub use api::collator::keys::Truncated;
#[cfg(feature = "alloc")]
pub use api::collator::values::permute;
pub use api::index::Index;
pub use ops::search::graphemes::Graphemes;
pub use ops::search::{MatchBoundary, MatchStyle, Matches, Searcher};
pub use ops::values::Collate;
pub use table::{Case, Element};
pub use uca::settings::{Alternate, CaseFirst, Level, MaxVariable, Strength};

/// What the compiler and the macros' output need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::api::collations::Member;
    pub use crate::api::index::{Boundary, base_letters};
    pub use crate::locale::routes::{LocaleKey, Route, Routes};
    pub use crate::meta::Parts;
    pub use crate::ops::fold::Heap;
    pub use crate::table::*;
    pub use crate::uca::normalize::{decompose, hangul};
    pub use crate::uca::settings::Settings;

    /// The table of a `Folding`.
    pub fn reverse_table<H: Heap>(collator: &crate::Collator<'_>) -> H::List<u8> {
        crate::ops::fold::reverse_table::<H>(&collator.engine.uca)
    }

    /// Locale tags.
    pub mod tag {
        pub use crate::locale::*;
    }
}
