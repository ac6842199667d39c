//! Text of several blocks: its keys, hashes and order are the plain engine's.

#![no_main]

use collate_naive::check::assert_read_alike;
use collation_fuzz::Alphabet;
use libfuzzer_sys::arbitrary::{Result, Unstructured};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    run(Unstructured::new(bytes)).expect("bytes that have run out read as zeros");
});

fn run(mut bytes: Unstructured) -> Result<()> {
    let collator = collation_fuzz::collator(&mut bytes)?;
    let (plain, alphabet) = (collator.without_shortcuts(), Alphabet::new(&mut bytes)?);
    let text = alphabet.text(&mut bytes, 80)?;
    assert_read_alike(collator, &text);

    // Rows that share a start tie in their abbreviated keys.
    let mut rows = Vec::new();
    for _ in 0..bytes.int_in_range(0..=40)? {
        let start = text.chars().take(bytes.int_in_range(0..=40)?);
        rows.push(String::from_iter(start) + &alphabet.text(&mut bytes, 2)?);
    }
    let keys = Vec::from_iter(rows.iter().map(|row| plain.sort_key(row)));
    let mut order = Vec::from_iter(0..rows.len());
    order.sort_by_key(|&at| &keys[at]);
    assert_eq!(collator.sort_indices(&rows), order, "{rows:?}");
    assert!(collator.sort_keys(&rows).iter().eq(&keys), "{rows:?}");

    let mut damaged = text.into_bytes();
    let at = bytes.int_in_range(0..=damaged.len())?;
    damaged.splice(at..at, bytes.take_rest().iter().copied().take(40));
    assert_eq!(collator.sort_key_of(&damaged), plain.sort_key_of(&damaged), "{damaged:X?}");
    Ok(())
}
