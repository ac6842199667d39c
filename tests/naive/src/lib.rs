//! A collator that is slow and plainly right, as an oracle for the real one.
//!
//! It follows UTS #10 and LDML step by step: normalize, look up a map, build whole keys. It takes
//! only the names of the settings from the product, and its weights from an `allkeys` file.
//! [`check`] and [`random`] hold what the tests, `xtask` and the fuzzers share.

pub mod check;
mod elements;
mod key;
pub mod random;
pub mod rules;
mod settings;
mod table;
mod tailor;
mod weight;

pub use key::Key;
pub use settings::Settings;
pub use table::{HanOrder, Table};
pub use tailor::{Naive, Unsupported};
