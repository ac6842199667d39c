//! Unicode collation with the rules compiled in.

#![no_std]

pub use collate_core::{
    Alternate, Case, CaseFirst, Collated, CollatedKey, Collator, Element, Elements, Level,
    MaxVariable, Order, Strength, Truncated,
};
pub use collate_data::locales::CLDR_VERSION;
pub use collate_data::roots::UCA_VERSION;
