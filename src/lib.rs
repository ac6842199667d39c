//! Unicode collation with the rules compiled in.

#![no_std]

pub use collate_core::{Alternate, CaseFirst, Level, MaxVariable, Strength};
