//! The build that has the fast tables.

pub(crate) use crate::fast::prefilter::{
    NeedlePrefix, Prefilter, PrefilterState, PrefilterTables, compare_literally, first_in_row,
    has_context,
};
pub(crate) use crate::fast::{Elements, Engine, read_blocks, read_units};
#[cfg(feature = "alloc")]
pub(crate) use crate::fast::{shared_boundary, shared_units};

/// The code for this build, of an expression or of items.
macro_rules! choose {
    (fast: $fast:expr, small: $small:expr $(,)?) => { $fast };
    (fast { $($fast:item)* } $(small { $($small:item)* })?) => { $($fast)* };
}
pub(crate) use choose;
