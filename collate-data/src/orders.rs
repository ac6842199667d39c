//! The tables of the orders that need no macro.

/// The tables of one collator, as the compiler built them.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "each is the field of that name of the compiler's `Compiled`")]
pub struct OrderData {
    pub tailoring: &'static [u8],
    pub root: &'static [u8],
    pub han: &'static [u8],
    pub fast_table: &'static [u8],
    pub root_fast_table: &'static [u8],
    pub ideographs: &'static [u8],
}

include!("generated/orders.rs");
