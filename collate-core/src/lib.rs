//! The engine and table layout behind the `collation` crate. Use them through that crate.

#![no_std]

mod settings;
mod tag;

pub use settings::{Alternate, CaseFirst, Level, MaxVariable, Strength};

/// What the compiler and the macros' output need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::settings::Settings;

    /// Locale tags.
    pub mod tag {
        pub use crate::tag::*;
    }
}
