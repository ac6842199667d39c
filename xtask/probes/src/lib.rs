//! What the measured programs share.

#![no_std]

// Clippy runs for the host, where ICU4X brings `std` and its panic handler along.
#[cfg(not(target_os = "none"))]
extern crate std;

#[cfg(feature = "icu4x")]
mod heap;
pub mod stack;

use core::hint::black_box;
use core::panic::PanicInfo;

use cortex_m_semihosting::debug;

include!(concat!(env!("OUT_DIR"), "/collators.rs"));

/// The `Collations` of a device for Europe. Only the programs that use them wait for their tables.
#[macro_export]
macro_rules! twelve_languages {
    () => {
        collation::collations!(
            "en",
            "de",
            "fr",
            "es",
            "it",
            "pl",
            "cs",
            "sv",
            "tr",
            "hu",
            "el",
            "ru",
            repertoire = "locales"
        )
    };
}

/// Calls `work` with two strings that the optimizer cannot see, keeps the result, and exits.
#[inline(always)]
pub fn run<T>(work: impl FnOnce(&'static str, &'static str) -> T) -> ! {
    black_box(work(black_box("chata"), black_box("hrad")));
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[cfg_attr(target_os = "none", panic_handler)]
#[cfg_attr(not(target_os = "none"), expect(dead_code))]
fn panic(info: &PanicInfo) -> ! {
    panicked(info)
}

/// Has a symbol in exactly those programs that can panic.
#[inline(never)]
fn panicked(info: &PanicInfo) -> ! {
    black_box(info);
    exit(debug::EXIT_FAILURE)
}
