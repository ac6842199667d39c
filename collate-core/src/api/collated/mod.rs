//! Strings and values that carry their order in their type.

mod conversions;
mod lookup;
mod ordering;
mod wrapper;

pub use lookup::{AsCollated, CollatedKey};
pub use wrapper::{Collated, Order};
