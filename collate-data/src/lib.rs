//! Unicode and CLDR data for the `collation` crate, written by `cargo xtask generate`.
//!
//! This crate is an implementation detail: its items may change in any release.

#![no_std]

pub mod boundaries;
pub mod locales;
pub mod orders;

/// The characters whose canonical combining class is not zero.
pub static MARKS: &str = include_str!("generated/marks.txt");

/// Script, General_Category and the case mappings.
pub mod properties {
    include!("generated/properties.rs");
}
pub mod roots;
