//! Seeded cases for properties.

mod rounds;
#[cfg(feature = "proptest")]
mod shrink;
mod text;

pub use fastrand::Rng;

pub use self::rounds::*;
#[cfg(feature = "proptest")]
pub use self::shrink::*;
pub use self::text::*;
