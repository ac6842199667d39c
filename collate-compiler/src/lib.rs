//! The rule compiler behind the `collation` crate: rule text → recipe → mappings → tables.
//!
//! This crate is an implementation detail: its items may change in any release.

mod char_set;
mod compile;
mod diagnostic;
pub mod locale;
pub mod recipe;
mod report;
mod request;

pub use char_set::CharSet;
pub use compile::{Compilation, compile};
pub use diagnostic::{Diagnostic, SourceId, Span};
pub use report::Report;
pub use request::{Origin, Request, RuleFile};
