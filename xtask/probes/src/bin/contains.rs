//! Compares two strings once, and looks for one in the other at primary strength.

#![no_std]
#![no_main]

use collation::Strength;

#[cortex_m_rt::entry]
fn main() -> ! {
    let collator = &probes::COLLATORS[0];
    probes::run(|a, b| {
        (collator.compare(a, b), collator.with_strength(Strength::Primary).contains(a, b))
    })
}
