//! What is done with weights. No operation knows which reader gave them.

pub mod compare;
pub mod encoded;
pub mod fold;
pub mod hash;
pub mod key;
pub mod list;
pub mod map;
pub mod search;
mod signature;
#[cfg(feature = "alloc")]
pub mod sort;
pub mod values;
