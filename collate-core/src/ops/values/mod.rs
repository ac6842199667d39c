//! The order of values that hold text: how each type compares, hashes, writes its key and sorts.
//!
//! Each type's four operations stand side by side, because they must agree.

mod collate;
mod columns;
pub mod derive;
#[cfg(feature = "alloc")]
mod key;
#[cfg(feature = "rayon")]
mod parallel;
#[cfg(feature = "std")]
mod paths;
mod pointers;
#[cfg(feature = "alloc")]
mod ranks;
mod raw;
#[cfg(feature = "alloc")]
mod runs;
mod scalars;
mod sequences;

pub use collate::Collate;
#[cfg(feature = "rayon")]
pub use parallel::par_order_of;
pub use raw::Raw;
#[cfg(feature = "alloc")]
pub(super) use runs::by_comparing;
pub(super) use sequences::hash_text;
#[cfg(feature = "alloc")]
pub use {
    collate::{append_key, order_of},
    key::Key,
    ranks::ranks,
};
