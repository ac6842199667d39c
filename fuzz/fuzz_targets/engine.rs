//! Text under any settings: against the naive collator, and then as raw bytes.

#![no_main]

use collate_naive::{HanOrder, Naive, Table, check};
use collation::{Collator, collation};
use collation_fuzz::Alphabet;
use libfuzzer_sys::arbitrary::{Result, Unstructured};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    run(Unstructured::new(bytes)).expect("bytes that have run out read as zeros");
});

fn run(mut bytes: Unstructured) -> Result<()> {
    let settings = collation_fuzz::settings(&mut bytes)?;
    let strings = Alphabet::new(&mut bytes)?.strings(&mut bytes)?;
    let naive = Naive::new(Table::excerpt(HanOrder::RadicalStroke));
    check::assert_as_naive(settings.apply(collation!()), &naive, strings.clone(), "root");

    let collator = collation_fuzz::collator(&mut bytes)?;
    strings.iter().for_each(|text| assert_prefixes_find(collator, text));
    check::assert_consistent(collator, strings, "tailored");

    let rest = bytes.take_rest();
    let (a, b) = rest.split_at(rest.len() / 2);
    let lossy = [a, b].map(|half| String::from_utf8_lossy(half));
    let (untied, tied) = (collator.with_tie_break(false), collator.with_tie_break(true));
    let order = untied.compare_utf8(a, b);
    assert_eq!(
        Ok(order),
        check::verdict(untied, &lossy[0], &lossy[1]).map(|verdict| verdict.order)
    );
    // The tie-break tells apart even the bytes that decode alike.
    let broken = tied.compare_utf8(a, b);
    assert!(order.then(broken) == broken && broken.is_eq() == (a == b));
    assert_eq!(broken.reverse(), tied.compare_utf8(b, a));

    let units =
        |half: &[u8]| half.as_chunks().0.iter().map(|&two| u16::from_le_bytes(two)).collect();
    let [a, b]: [Vec<u16>; 2] = [a, b].map(units);
    assert_eq!(collator.compare_utf16(&a, &b), collator.without_shortcuts().compare_utf16(&a, &b));
    Ok(())
}

fn assert_prefixes_find(collator: Collator, text: &str) {
    let key = collator.sort_key(text);
    for prefix in text.char_indices().map(|(at, _)| &text[..at]) {
        assert!(collator.searcher(prefix).with_partial(true).contains(text), "{prefix:?}");
        assert!(
            collator.prefix_ranges(prefix).iter().any(|keys| keys.contains(&key)),
            "{prefix:?}"
        );
    }
}
