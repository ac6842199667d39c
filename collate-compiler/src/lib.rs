//! The rule compiler behind the `collation` crate.
//!
//! `request` reads the texts and, with `syntax`, makes a [`recipe`] of them. `tailor` turns that
//! into mappings, and `pack` those into tables. `lint` and `index` build on all of these, and
//! `report` words what any of them finds.
//!
//! This crate is an implementation detail: its items may change in any release.

mod compile;
mod doubt;
pub mod index;
mod limits;
pub mod lint;
mod pack;
mod perfect_hash;
pub mod recipe;
mod report;
mod request;
mod sorted;
mod syntax;
mod tailor;
mod unicode;

pub use compile::{Compilation, compile};
pub use pack::{Compiled, Table, build, reverse_table};
pub use report::{Diagnostic, Location, Origin, Report, SourceId, Span, wording};
pub use request::{Request, RuleFile, Sources, encoding, is_xml, locale, share_repertoire};
pub use syntax::{UnicodeSet, parse_set, print, unescape};
pub use unicode::properties::nfd;
pub use unicode::{CharSet, properties};

/// What `cargo xtask generate` builds the root tables with.
pub mod generator {
    pub use crate::pack::fingerprint::Fingerprint;
    pub use crate::pack::{
        Definition, Piece, RootFastTable, RootSource, TooLarge, han_ranks, root as pack_root,
        root_fast_table, root_ideographs,
    };
    pub use crate::tailor::base::FIRST_TRAILING;
    pub use crate::tailor::family::{Family, Sequence};
}
