//! Compares two strings with ICU4X's default data, in root order.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|a, b| icu_collator::CollatorBorrowed::new_root(Default::default()).compare(a, b))
}
