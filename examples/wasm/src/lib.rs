//! A Czech collator for JavaScript, as a WebAssembly module with no imports. See `sort.mjs`.

#![no_std]

use core::slice;

use collation::{Collator, collation};

static CZECH: Collator = collation!(locale = "cs", han = "implicit");

/// Compares two UTF-16 strings in the module's memory, and returns -1, 0 or 1.
///
/// # Safety
///
/// Each pointer must be aligned, not null, and point at as many code units as its length says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compare(a: *const u16, a_len: usize, b: *const u16, b_len: usize) -> i32 {
    // SAFETY: the caller's contract.
    let (a, b) = unsafe { (slice::from_raw_parts(a, a_len), slice::from_raw_parts(b, b_len)) };
    CZECH.compare_utf16(a, b) as i32
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    cfg_select! {
        target_arch = "wasm32" => core::arch::wasm32::unreachable(),
        _ => loop {},
    }
}
