//! Unicode collation with the rules compiled in.

#![no_std]

mod macros;
#[cfg(feature = "runtime")]
mod tailoring;

#[cfg(feature = "alloc")]
pub use collate_core::Folding;
pub use collate_core::{
    Alternate, Case, CaseFirst, Collated, CollatedKey, Collations, Collator, Element, Elements,
    Graphemes, Index, Level, MatchBoundary, MatchStyle, Matches, MaxVariable, Order, Searcher,
    Strength, Truncated,
};
pub use collate_data::locales::CLDR_VERSION;
pub use collate_data::roots::UCA_VERSION;
#[cfg(feature = "runtime")]
pub use tailoring::{Error, Tailoring};

/// What the macros' output needs. Not a stable interface.
#[doc(hidden)]
pub mod __private {
    pub use collate_core::internal::{Boundary, LocaleKey, Member, Route, Routes, Settings};
    pub use collate_data::roots;
    pub use collate_macros::{collation, collations, folding, index};
}

#[cfg(doctest)]
#[doc = include_str!("../docs/locales.md")]
struct LocalesPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/indexes.md")]
struct IndexesPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/rules.md")]
struct RulesPage;
#[cfg(all(doctest, feature = "alloc"))]
#[doc = include_str!("../docs/search.md")]
struct SearchPage;
