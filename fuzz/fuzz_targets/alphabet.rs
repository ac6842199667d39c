//! Any text as an alphabet: an error within the text, or rules that put its lines in order.

#![no_main]

use collate_workbench::alphabet;
use collation::{Level, Tailoring};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let rules = match alphabet::rules(text) {
        Ok(rules) => rules,
        Err(errors) => {
            return assert!(errors.iter().all(|error| text.get(error.span.start..).is_some()));
        }
    };
    let tailoring = Tailoring::from_rules(&rules).unwrap_or_else(|error| panic!("{error}"));
    let collator = tailoring.collator();
    let is_plain = |line: &&str| !line.is_empty() && line.chars().all(char::is_alphanumeric);
    let letters: Vec<&str> = text.lines().filter(is_plain).collect();
    for pair in letters.windows(2) {
        assert!(collator.compare(pair[0], pair[1]).is_lt(), "{pair:?} under {rules}");
        assert_eq!(collator.difference(pair[0], pair[1]), Some(Level::Primary), "{rules}");
    }
});
