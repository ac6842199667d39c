//! What is promised to need no allocator uses none, even where one is linked.

use std::hint::black_box;
use std::path::Path;

use collate_naive::check;

use crate::rounds;

#[test]
fn comparing_hashing_searching_and_writing_keys_allocate_nothing() {
    let long_runs = ["\u{301}\u{323}\u{334}", "\u{F71}\u{F72}", "1234567890"];
    for (mut round, run) in rounds(60).zip(long_runs.iter().cycle()) {
        let starts = [(); 2].map(|()| round.strings(1).remove(0));
        round.check(starts, |collator, starts| {
            let [a, b] = starts.map(|start| start + &run.repeat(100));
            let pattern: String = a.chars().take(2).collect();
            let (wide_a, wide_b) = (check::utf16(&a), check::utf16(&b));
            let allocations = allocation_counter::measure(|| {
                black_box(collator.compare(&a, &b));
                black_box(collator.compare_utf8(a.as_bytes(), b.as_bytes()));
                black_box(collator.compare_utf16(&wide_a, &wide_b));
                black_box(collator.compare_fields(&[&a, &b], &[&a, &a]));
                black_box(collator.compare_values(&(&a, Some([&b])), &(&a, Some([&a]))));
                black_box(collator.compare_values(Path::new(&a), Path::new(&b)));
                black_box(collator.difference(&a, &b));
                black_box(check::hash(collator, &a));
                black_box(collator.write_sort_key(&a, &mut [0; 64]).is_ok());
                black_box(collator.elements(&a).count());
                black_box(collator.graphemes(&a).count());
                black_box((collator.find(&a, &pattern), collator.rfind(&a, &pattern)));
                black_box((collator.starts_with(&a, &pattern), collator.ends_with(&a, &pattern)));
                black_box(collator.searcher(&pattern).find_iter(&a).count());
            });
            assert_eq!(allocations.count_total, 0, "after {run:?}");
        });
    }
}

#[test]
fn the_counter_sees_an_allocation() {
    let collator = collation::collation!();
    let allocations = allocation_counter::measure(|| drop(black_box(collator.sort_key("a"))));
    assert_ne!(allocations.count_total, 0);
}
