//! Measures the stack of a `static` collator, whose settings the optimizer can see.

#![no_std]
#![no_main]

use probes::{COLLATORS, stack};

#[cortex_m_rt::entry]
fn main() -> ! {
    let compare = |a: &[u8], b: &[u8]| COLLATORS[0].compare_utf8(a, b);
    stack::report(stack::on_everything(&compare))
}
