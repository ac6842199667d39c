//! Compares two strings once with each collator.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|a, b| {
        for collator in &probes::COLLATORS {
            core::hint::black_box(collator.compare(a, b));
        }
    })
}
