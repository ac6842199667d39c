//! Any text as a locale tag.

#![no_main]

use collation::Tailoring;

libfuzzer_sys::fuzz_target!(|tag: &str| {
    collation_fuzz::check_outcome(tag, Tailoring::from_locale(tag));
});
