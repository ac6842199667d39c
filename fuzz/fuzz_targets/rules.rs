//! Any text as rules.

#![no_main]

use collation::Tailoring;

libfuzzer_sys::fuzz_target!(|rules: &str| {
    collation_fuzz::check_outcome(rules, Tailoring::from_rules(rules));
});
