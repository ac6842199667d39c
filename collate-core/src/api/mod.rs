//! The public types and their docs.

pub mod collated;
pub mod collated_by;
pub mod collations;
pub mod collator;
pub mod index;
pub mod indexes;
pub mod map;
pub mod orders;
#[cfg(feature = "serde")]
mod serialize;
#[cfg(feature = "alloc")]
pub mod sort_keys;
