//! The part of the `collate` command that the project's conformance suites and fuzzers also call.
//!
//! This library is an implementation detail: its items may change in any release.

#[doc(hidden)]
pub use collate_workbench::alphabet;
#[doc(hidden)]
pub mod fields;
