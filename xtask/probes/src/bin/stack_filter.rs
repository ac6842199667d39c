//! Measures the stack of making a filter and matching a row with it.

#![no_std]
#![no_main]

use core::cmp::Ordering;
use core::hint::black_box;

use collation::EncodedText;
use probes::{COLLATORS, stack};

#[cortex_m_rt::entry]
fn main() -> ! {
    let filter = |row: &[u8], typed: &[u8]| {
        let filter = black_box(&COLLATORS[0]).filter_encoded(EncodedText::utf8(typed));
        black_box(filter.matches_encoded(EncodedText::utf8(row)));
        Ordering::Equal
    };
    stack::report(stack::on_everything(&filter))
}
