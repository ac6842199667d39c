//! The rule compiler behind the `collation` crate: rule text → recipe → mappings → tables.
//!
//! This crate is an implementation detail: its items may change in any release.

mod assemble;
mod char_set;
mod compile;
mod diagnostic;
pub mod encoding;
mod limits;
pub mod locale;
pub mod print;
mod properties;
pub mod recipe;
mod report;
mod request;
mod sources;
mod syntax;
pub mod wording;

pub use char_set::CharSet;
pub use compile::{Compilation, compile};
pub use diagnostic::{Diagnostic, SourceId, Span};
pub use report::{Location, Report};
pub use request::{Origin, Request, RuleFile};
pub use sources::Sources;
pub use syntax::{UnicodeSet, parse_set};
