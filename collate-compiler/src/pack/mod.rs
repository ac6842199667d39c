//! Mappings → tables, in the layouts that `collate_core::internal` defines.

mod back_end;
mod combining;
mod edges;
mod entries;
mod fast;
pub(crate) mod fingerprint;
mod han;
mod layer;
mod overlay;
pub(crate) mod repertoire;
mod reverse;
mod root;
mod trie;
mod writer;

pub use back_end::{Compiled, Table, build};
pub use entries::Piece;
pub use fast::{RootFastTable, root_fast_table, root_ideographs};
pub use han::han_ranks;
pub use reverse::reverse_table;
pub use root::{Definition, RootSource, root};
pub use writer::TooLarge;
