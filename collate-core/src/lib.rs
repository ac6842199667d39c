//! Unicode collation without a procedural macro: three [`orders`], and a [`map!`] under any of them.
//!
//! ```
//! use collate_core::orders::{Caseless, Natural};
//! use collate_core::{Map, Order, map};
//!
//! static UNITS: Map<u32> = map!(Caseless::COLLATOR; "kB" => 1_000, "MB" => 1_000_000);
//! assert_eq!(UNITS.get("kb"), Some(&1_000));
//! assert!(Natural::COLLATOR.compare("file9", "file10").is_lt());
//! ```
//!
//! This is the engine of the `collation` crate, which adds locales, rules and the manual. Both have
//! these types under the same names, so the examples here that start with `use collation` also work
//! with `collate_core`, unless they call its macros.
//!
//! The features `alloc`, `std`, `rayon`, `serde` and `small` are those of `collation`. None is on by
//! default.

// A layer uses only those below it: `api`, `ops`, `meta`, `fast` or `small`, `uca` and `table`.
// The project's `docs/design.md` has the picture.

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
pub use api::collated_by::{CollatedBy, CollatedByKey};
pub use api::collations::{Collations, CollationsIter};
pub use api::collator::Collator;
#[cfg(feature = "alloc")]
pub use api::collator::folding::Folding;
pub use api::collator::inspect::Elements;
pub use api::collator::keys::Truncated;
#[cfg(feature = "alloc")]
pub use api::collator::values::permute;
pub use api::index::Index;
pub use api::indexes::Indexes;
pub use api::map::{Entries, Map};
#[cfg(not(target_pointer_width = "16"))]
pub use api::orders;
#[cfg(feature = "alloc")]
pub use api::sort_keys::SortKeys;
pub use ops::encoded::EncodedText;
pub use ops::search::filter::Filter;
pub use ops::search::graphemes::Graphemes;
pub use ops::search::{MatchBoundary, MatchStyle, Matches, Searcher};
pub use ops::values::{Collate, Raw};
pub use table::{Case, Element};
pub use uca::settings::{Alternate, CaseFirst, Level, MaxVariable, Strength};

/// What the compiler and the macros' output need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::api::collations::Member;
    pub use crate::api::index::{Tabs, base_letters};
    pub use crate::api::indexes::TabsChoice;
    pub use crate::locale::routes::{LocaleKey, Route, Routes};
    pub use crate::meta::Parts;
    pub use crate::ops::fold::Heap;
    pub use crate::ops::map::{AsciiTable, PreparedKey, Storage};
    pub use crate::ops::values::derive;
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
