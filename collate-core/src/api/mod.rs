//! The public types and their docs.

pub mod collated;
pub mod collations;
pub mod collator;
pub mod index;
#[cfg(feature = "serde")]
mod serialize;
