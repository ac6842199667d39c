//! The order of values that hold text: how each type compares, writes its key and sorts.
//!
//! Each type's three operations stand side by side, because they must agree.

mod collate;
mod columns;
#[cfg(feature = "alloc")]
mod key;
#[cfg(feature = "std")]
mod paths;
mod pointers;
#[cfg(feature = "alloc")]
mod runs;
mod scalars;
mod sequences;

pub use collate::Collate;
#[cfg(feature = "alloc")]
pub use collate::{key_of, order_of};
