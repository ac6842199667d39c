//! The engine and table layout behind the `collation` crate. Use them through that crate.
//!
//! Text flows one way. `text` decodes it, `normalize` reads it as NFD, `matcher` finds its mappings
//! in `tables`, and `stream` turns them into elements, with `letter` and `shortcut` in front for
//! what is easy. `levels` weighs the elements for `compare`, `key`, `sort` and `search`.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

mod collated;
mod collations;
mod collator;
mod compare;
mod cuts;
mod element;
#[cfg(feature = "alloc")]
mod fold;
mod graphemes;
mod index;
mod inspect;
mod key;
mod layout;
mod letter;
mod levels;
mod list;
mod matcher;
mod normalize;
mod numeric;
mod search;
mod settings;
mod shortcut;
#[cfg(feature = "alloc")]
mod sort;
mod stream;
mod tables;
mod tag;
mod text;
mod weights;

pub use collated::{Collated, CollatedKey, Order};
pub use collations::Collations;
pub use collator::Collator;
pub use element::{Case, Element};
#[cfg(feature = "alloc")]
pub use fold::Folding;
pub use graphemes::Graphemes;
pub use index::Index;
pub use inspect::Elements;
pub use key::Truncated;
pub use search::{MatchBoundary, MatchStyle, Matches, Searcher};
pub use settings::{Alternate, CaseFirst, Level, MaxVariable, Strength};

/// Whether flash counts for more than speed, so that the shortcuts and their tables stay out.
const LEAN: bool = cfg!(target_os = "none");

/// What the compiler and the macros' output need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::collations::{LocaleKey, Member, Route, Routes};
    #[cfg(feature = "alloc")]
    pub use crate::fold::reverse_table;
    pub use crate::index::{Boundary, base_letters};
    pub use crate::key::mix_fingerprint;
    pub use crate::layout::*;
    pub use crate::normalize::{decompose, hangul};
    pub use crate::settings::Settings;
    pub use crate::tables::{Mapping, Origin, Tables};

    /// Locale tags.
    pub mod tag {
        pub use crate::tag::*;
    }
}
