//! Any text as the inside of a Unicode set.

#![no_main]

use collation::Tailoring;

libfuzzer_sys::fuzz_target!(|set: &str| {
    let command = if set.len().is_multiple_of(2) { "optimize" } else { "suppressContractions" };
    let rules = format!("&z < ch [{command} [{set}]]");
    collation_fuzz::check_outcome(&rules, Tailoring::from_rules(&rules));
});
