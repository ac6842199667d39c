//! The rule compiler behind the `collation` crate: rule text → recipe → mappings → tables.
//!
//! This crate is an implementation detail: its items may change in any release.

mod alphabet;
mod assemble;
mod back_end;
mod base;
mod char_set;
mod compile;
mod diagnostic;
pub mod encoding;
mod fingerprint;
pub mod index;
mod limits;
mod lint;
pub mod locale;
mod mappings;
mod pack;
mod perfect_hash;
pub mod print;
mod properties;
pub mod recipe;
mod reorder;
mod repertoire;
mod report;
mod request;
mod sources;
mod syntax;
mod tailor;
pub mod wording;

pub use back_end::{Compiled, Table, build};
pub use char_set::CharSet;
pub use compile::{Compilation, compile};
pub use diagnostic::{Diagnostic, SourceId, Span};
pub use properties::nfd;
pub use report::{Location, Report};
pub use request::{Origin, Request, RuleFile};
pub use sources::Sources;
pub use syntax::{UnicodeSet, parse_set};

/// What `cargo xtask generate` builds the root tables with.
pub mod generator {
    pub use crate::back_end::untailored_overlay;
    pub use crate::base::FIRST_TRAILING;
    pub use crate::fingerprint::Fingerprint;
    pub use crate::mappings::{Family, Sequence};
    pub use crate::pack::{Definition, Piece, RootSource, TooLarge, root as pack_root};
}
