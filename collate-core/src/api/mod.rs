//! The public types and their docs.

pub mod collated;
pub mod collated_by;
pub mod collations;
pub mod collator;
pub mod index;
pub mod indexes;
pub mod map;
// They have the tables for all of Unicode, which 16-bit pointers cannot reach.
#[cfg(not(target_pointer_width = "16"))]
pub mod orders;
#[cfg(feature = "serde")]
mod serialize;
#[cfg(feature = "alloc")]
pub mod sort_keys;
