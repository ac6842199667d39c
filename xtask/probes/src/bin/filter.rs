//! Compares two strings once, and filters one by the other.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let collator = &probes::COLLATORS[0];
    probes::run(|a, b| (collator.compare(a, b), collator.filter(b).matches(a)))
}
