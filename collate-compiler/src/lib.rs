//! The rule compiler behind the `collation` crate: rule text → recipe → mappings → tables.
//!
//! This crate is an implementation detail: its items may change in any release.

mod char_set;
mod diagnostic;
pub mod recipe;

pub use char_set::CharSet;
pub use diagnostic::{Diagnostic, SourceId, Span};
