//! Mappings → fast tables. They change speed and size, never an order or a key.
//!
//! The `packer` works out a character's packed element and the trie of its contractions, and
//! `layout` writes them. The generator makes the table of a `root`, with an index of its
//! `dependents`. Through that a `tailoring` finds the few elements that it must work out again, and
//! `pages` says which of those are kept dense.

mod allowance;
mod case;
mod dependents;
mod ideographs;
mod layout;
mod packer;
mod pages;
mod root;
mod tailoring;

pub use ideographs::of_root as root_ideographs;
pub use root::{RootFastTable, root as root_fast_table};
pub use tailoring::{OwnTables, Source, of_repertoire, of_tailoring};
