//! The procedural macros behind the `collation` crate. Use them through that crate.
