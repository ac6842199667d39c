//! Reading text by its packed elements, which the compiler has worked out in advance.
//!
//! | Module | Its job |
//! |---|---|
//! | `engine`, `lookup` | The tables, and a character's element in them |
//! | `prefix`, `boundary` | What two texts share, and the step back to a safe boundary |
//! | `unit`, `sequence`, `elements` | Contractions, marks, syllables and numbers, one element at a time |
//! | `scalar` | A text's weights for a key, a character at a time |
//! | `block`, `vector` | The same, 16 bytes at a time |
//! | `compare` | Two texts side by side |
//! | `prefilter` | The places where search may find a match |
//!
//! All give what `uca` would, and hand it any stretch of text that has no packed elements.

mod block;
mod boundary;
mod compare;
mod elements;
mod engine;
mod lookup;
pub mod prefilter;
mod prefix;
mod scalar;
mod sequence;
mod unit;
mod vector;

pub use block::read_blocks;
#[cfg(feature = "alloc")]
pub use boundary::shared_boundary;
pub use compare::{differ, differ_fields};
pub use elements::Elements;
pub use engine::Engine;
#[cfg(feature = "alloc")]
pub use prefix::shared_units;
pub use scalar::read_units;

/// Marks a branch as the one in which a loop's registers may be spilled.
#[cold]
const fn unlikely() {}
