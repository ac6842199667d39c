//! Any text as a sorted list: rules that build, and under which only the named lines are misplaced.

#![no_main]

use collate_workbench::infer::{Inference, infer};
use collate_workbench::wanted::{self, Layout};
use collation::Tailoring;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let lines = Vec::from_iter(text.lines());
    let layout = Layout { is_csv: text.starts_with('"'), ..Layout::default() };
    let Ok(entries) = wanted::entries(&lines, layout) else { return };
    let words = Vec::from_iter(entries.iter().map(|entry| &*entry.text));
    let Inference { rules, misplaced } = infer(&words);
    let tailoring = Tailoring::from_rules(&rules).unwrap_or_else(|error| panic!("{error}"));
    let kept = (0..words.len()).filter(|at| !misplaced.contains(at)).map(|at| words[at]);
    assert!(tailoring.collator().is_sorted(&Vec::from_iter(kept)), "{rules}");
});
