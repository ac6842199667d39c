//! Finds one of twelve languages by its tag, and compares two strings once.

#![no_std]
#![no_main]

use core::hint::black_box;

static LANGUAGES: collation::Collations = probes::twelve_languages!();

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|a, b| LANGUAGES.get(black_box("cs_CZ")).map(|language| language.compare(a, b)))
}
