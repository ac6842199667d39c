//! The build that reads cells.

pub(crate) use crate::fast::{Batches, Elements, Engine};
#[cfg(feature = "alloc")]
pub(crate) use crate::fast::{shared_cut, shared_units};

/// The code for this build, of an expression or of items.
macro_rules! choose {
    (fast: $fast:expr, small: $small:expr $(,)?) => { $fast };
    (fast { $($fast:item)* } $(small { $($small:item)* })?) => { $($fast)* };
}
pub(crate) use choose;
