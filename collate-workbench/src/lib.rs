//! What the `collate` command and the workbench page have in common. Nothing here touches a file
//! or a terminal.
//!
//! [`alphabet`] and [`infer`] make rules. [`check`], [`explain`] and [`listing`] report on an order,
//! and [`export`] writes it for others to read.
//!
//! This crate is an implementation detail: its items may change in any release.

pub mod alphabet;
pub mod cause;
pub mod check;
pub mod explain;
pub mod export;
pub mod infer;
pub mod listing;
mod misplaced;
pub mod wanted;
pub mod wording;
