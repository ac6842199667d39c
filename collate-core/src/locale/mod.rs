//! Locale tags, and the way from a tag to one of a program's locales.
//!
//! The macros, the compiler and `Collations` all read tags here, so they cannot disagree.

mod check;
pub(crate) mod keywords;
pub(crate) mod list;
mod names;
pub(crate) mod preferences;
mod reader;
mod registry;
pub(crate) mod routes;
mod subtags;
mod tag;

pub use keywords::{Key, Overrides, canonical_type};
pub use registry::Registry;
pub(crate) use subtags::same;
pub use subtags::subtags;
pub use tag::{Code, Remark, Tag};
