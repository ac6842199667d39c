//! Has all that a program that only compares must not have, to show that it would be found.

#![no_std]
#![no_main]

use cortex_m_semihosting::hprintln;

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|a, b| {
        let collator = core::hint::black_box(&probes::COLLATORS[0]);
        let mut key = [0; 32];
        let len = collator.write_sort_key(a, &mut key).unwrap();
        hprintln!("{:?} {:?}", &key[..len], collator.find(a, b));
    })
}
