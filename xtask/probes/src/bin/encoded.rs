//! Compares Latin-1 with UTF-16 once.

#![no_std]
#![no_main]

use collation::EncodedText;

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|a, b| {
        let (a, b) = (EncodedText::latin1(a.as_bytes()), EncodedText::utf16_with_bom(b.as_bytes()));
        probes::COLLATORS[0].compare_encoded(a, b)
    })
}
