//! Long columns: the parallel sort, and what keys allocate. `values` has short ones of every shape.

use std::cmp::Reverse;
use std::fmt::Debug;

use collate_naive::random;
use collation::{Collate, Collator, SortKeys, collation};

use crate::rounds;

fn assert_agree<T: Collate + Sync + Debug>(name: &str, collator: Collator, values: &[T]) {
    let (order, ranks) = (collator.sort_indices(values), collator.ranks(values));
    assert!(collator.par_sort_indices(values) == order, "{name}");
    for pair in order.windows(2) {
        let is_new = collator.compare_values(&values[pair[0]], &values[pair[1]]).is_lt();
        assert_eq!(ranks[pair[1]], ranks[pair[0]] + usize::from(is_new), "{name}");
    }
}

/// It takes thousands of rows to keep a thread busy, so this runs few rounds and does not shrink.
#[test]
fn any_number_of_threads_gives_the_order_of_one() {
    for (mut round, threads) in random::sample(rounds(20)).zip([3, 2, 7].into_iter().cycle()) {
        let stock = round.rng.usize(1..300);
        let (texts, collator, rng) = (round.strings(stock), round.collator, &mut round.rng);
        let mut rows: Vec<(Option<&str>, Reverse<u8>)> = (0..4100 * threads)
            .map(|_| (rng.bool().then(|| &**rng.choice(&texts).unwrap()), Reverse(rng.u8(..3))))
            .collect();
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            assert_agree(&round.name, collator, &rows);
            collator.sort_values(&mut rows);
            assert_agree(&round.name, collator, &rows);
            rows.reverse();
            assert_agree(&round.name, collator, &rows);
        });
    }
}

#[test]
fn keys_allocate_as_a_vector_grows_and_not_at_all_when_reused() {
    let rows = |count| (0..count).map(|number| (Some("Åsa Öberg"), number));
    let (collator, mut keys) = (collation!(), SortKeys::default());
    let fresh = allocation_counter::measure(|| keys = collator.sort_keys(rows(20_000)));
    assert!(fresh.count_total < 25, "{fresh:?}");

    let (bytes, offsets) = keys.into_parts();
    let reused = allocation_counter::measure(|| {
        let mut keys = SortKeys::reusing(bytes, offsets);
        collator.append_sort_keys(rows(10_000), &mut keys);
        collator.append_sort_keys(rows(10_000), &mut keys);
        assert_eq!((keys.len(), keys.get(20_000), keys.get(usize::MAX)), (20_000, None, None));
    });
    assert_eq!(reused.count_total, 0);
}
