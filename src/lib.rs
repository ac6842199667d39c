//! Unicode collation with the rules compiled in.

#![no_std]

#[cfg(feature = "runtime")]
mod tailoring;

pub use collate_core::{
    Alternate, Case, CaseFirst, Collated, CollatedKey, Collator, Element, Elements, Level,
    MaxVariable, Order, Strength, Truncated,
};
pub use collate_data::locales::CLDR_VERSION;
pub use collate_data::roots::UCA_VERSION;
#[cfg(feature = "runtime")]
pub use tailoring::{Error, Tailoring};
