//! A row, and what is typed to find it: the filter keeps its promises, with and without the prefilter.

#![no_main]

use collate_naive::check::{assert_filters_soundly, assert_prefixes_filter};
use collation_fuzz::Alphabet;
use libfuzzer_sys::arbitrary::{Result, Unstructured};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    run(Unstructured::new(bytes)).expect("bytes that have run out read as zeros");
});

fn run(mut bytes: Unstructured) -> Result<()> {
    let collator = collation_fuzz::collator(&mut bytes)?;
    let alphabet = Alphabet::new(&mut bytes)?;
    let row = alphabet.text(&mut bytes, 16)?;
    assert_prefixes_filter(collator, &row);

    let part = row.chars().skip(bytes.int_in_range(0..=15)?).take(bytes.int_in_range(0..=8)?);
    let typed = String::from_iter(part) + &alphabet.text(&mut bytes, 2)?;
    // A long row takes the prefilter's other path.
    let padding = "um ".repeat(*bytes.choose(&[0, 0, 0, 30])?);
    for typed in [typed.to_uppercase(), typed] {
        assert_filters_soundly(collator, &format!("{padding}{row}"), &typed);
    }
    Ok(())
}
