//! No read goes outside a text: one that did would touch an unmapped page here.

#![cfg(unix)]
#![allow(unsafe_code)]

use std::hash::DefaultHasher;

use collation::Order;
use collation::orders::{Caseless, Natural, Root};

/// A page between two that can be neither read nor written.
fn guarded_page() -> &'static mut [u8] {
    // SAFETY: the mapping is new, and nothing else uses it or ever unmaps it.
    unsafe {
        let len = usize::try_from(libc::sysconf(libc::_SC_PAGESIZE)).unwrap();
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let start = libc::mmap(std::ptr::null_mut(), 3 * len, libc::PROT_NONE, flags, -1, 0);
        assert_ne!(start, libc::MAP_FAILED);
        let middle = start.byte_add(len);
        assert_eq!(libc::mprotect(middle, len, libc::PROT_READ | libc::PROT_WRITE), 0);
        std::slice::from_raw_parts_mut(middle.cast(), len)
    }
}

#[test]
fn a_text_can_end_and_start_at_an_unmapped_page() {
    let page = guarded_page();
    for sample in ["Plain text 42, ", "žluťoučký ", "tiếng Việt ", "привет ", "a😀", "ที่นี่"]
    {
        let sample = sample.repeat(8);
        for len in 0..=sample.len().min(70) {
            // Some of these end inside a character.
            let copy = &sample.as_bytes()[..len];
            for start in [0, page.len() - len] {
                page[start..start + len].copy_from_slice(copy);
                let bytes = &page[start..start + len];
                for collator in [Root::COLLATOR, Caseless::COLLATOR, Natural::COLLATOR] {
                    assert_eq!(collator.sort_key_of(bytes), collator.sort_key_of(copy));
                    assert!(collator.compare_utf8(bytes, copy).is_eq());
                    let Ok(text) = str::from_utf8(bytes) else { continue };
                    collator.hash(text, &mut DefaultHasher::new());
                    assert!(!collator.searcher("absent").contains(text));
                }
            }
        }
    }
}
