//! Every bit layout, shared by the compiler that writes tables and the engine that reads them.
//!
//! A collator's [`Tables`] are an [`Overlay`] on a [`Root`]. Each of the two is a [`Layer`], which
//! finds the [`Entry`] of a character in a trie and that of a contraction among its [`Edges`].
//! Beside them stand its [`FastTables`] of [`Packed`] elements, which a small build does not link.

mod edges;
mod element;
mod entry;
mod fast;
mod implicit;
mod layer;
mod overlay;
mod packed;
mod root;
mod style;
mod tables;
mod trie;
mod words;

pub use edges::{Direction, Edge, EdgeField, EdgeKey, Edges, Node};
pub use element::{Case, Element};
pub use entry::{Entry, Mapping};
pub use fast::{FastField, FastTable, FastTables, Ideographs, Leads, Page, State, Transition};
pub use implicit::{HanField, han_primary};
pub use layer::{Layer, LayerField};
pub use overlay::{
    MAX_STRING_LEN, MAX_TAIL_CLASSES, Overlay, OverlayField, Shift, mix_fingerprint,
};
pub use packed::{Expansion, Packed, PackedBytes, Special};
pub use root::{Root, RootField};
pub use style::{Combining, Contractions, Kind, Origin, Style};
pub use tables::Tables;
pub use trie::{Block, Form, Row};
pub use words::{Column, Link, Words};
