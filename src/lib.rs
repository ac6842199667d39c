//! Unicode collation with the rules compiled in.
//!
//! [`collation!`] turns a locale or LDML rules into a [`Collator`] at compile time. It orders text as
//! ICU does (UTS #10, CLDR 48), in `const`, without `std` and without an allocator.
//!
//! ```
//! use collation::{Collator, collation};
//!
//! const SWEDISH: Collator = collation!(locale = "sv");
//! const CZECHISH: Collator = collation!("&h < ch <<< Ch <<< CH");
//!
//! let mut names = ["Öberg", "Zorn", "åkesson", "Berg"];
//! names.sort_by(|a, b| SWEDISH.compare(a, b));
//! assert_eq!(names, ["Berg", "Zorn", "åkesson", "Öberg"]);
//!
//! const MENU: [&str; 2] = CZECHISH.sorted(["chata", "hrad"]);
//! assert_eq!(MENU, ["hrad", "chata"]);
//! ```
//!
//! | For | See |
//! |---|---|
//! | Comparing, sorting, sort keys and search | [`Collator`] |
//! | The root, a caseless or a natural order, ready-made | [`orders`] |
//! | Keywords and other constant keys | [`map!`] |
//! | Records and paths | [`trait@Collate`] |
//! | The box above a list | [`Collator::filter`] |
//! | Keys of maps and sets | [`Collated`], [`CollatedBy`] |
//! | A locale chosen at run time | [`collations!`] |
//! | The tabs of a sorted list | [`index!`], [`indexes!`] |
//!
//! # Features
//!
//! No feature changes an order or a key.
//!
//! | Feature | Adds |
//! |---|---|
//! | `alloc` (default) | `Collator::sort`, keys as `Vec<u8>`, and `folding!` |
//! | `std` | [`trait@Collate`] for `Path`, `OsStr` and `SystemTime` |
//! | `derive` | `#[derive(Collate)]` |
//! | `rayon` | `Collator::par_sort_indices`. It turns on `std`. |
//! | `runtime` | `Tailoring`, for rules and tags that arrive at run time. It turns on `std`. |
//! | `serde` | [`Collated`] as its value, and the enums of settings and search options by name |
//! | `small` | A smaller and slower engine, which targets without an OS get unasked |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod macros;
#[cfg(doc)]
pub mod manual;
#[cfg(feature = "runtime")]
mod tailoring;

#[cfg(not(target_pointer_width = "16"))]
pub use collate_core::orders;
pub use collate_core::{
    Alternate, AsCollated, Case, CaseFirst, Collate, Collated, CollatedBy, CollatedByKey,
    CollatedKey, Collations, Collator, Element, Elements, EncodedText, Filter, Graphemes, Index,
    Indexes, Level, MatchBoundary, MatchStyle, Matches, MaxVariable, Order, Searcher, Strength,
    Truncated,
};
pub use collate_core::{CollationsIter, Entries, Map, Raw, map};
#[cfg(feature = "alloc")]
pub use collate_core::{Folding, SortKeys, permute, sort_by_columns};
pub use collate_data::locales::CLDR_VERSION;
pub use collate_data::roots::UCA_VERSION;
#[cfg(feature = "derive")]
pub use collate_derive::Collate;
#[cfg(feature = "runtime")]
pub use tailoring::{Error, Tailoring};

/// What the macros' output needs. Not a stable interface.
#[doc(hidden)]
pub mod __private {
    pub use collate_core::internal::derive::{CodeUnits, VariantFields, column, raw_column};
    pub use collate_core::internal::tag::Registry;
    pub use collate_core::internal::{
        FastTables, LocaleKey, Member, Parts, Route, Routes, Settings, Tabs, TabsChoice,
    };
    pub use collate_data::roots;
    pub use collate_macros::{collation, collations, folding, index, indexes};
}
