//! The fewest lines without which a list is sorted: those outside a longest non-decreasing
//! subsequence, found by patience sorting.

use std::cmp::Ordering;

/// The positions of those items, ascending.
pub fn misplaced<T>(items: &[T], compare: impl Fn(&T, &T) -> Ordering) -> Vec<usize> {
    // For each length, the last item of the subsequence of that length that ends lowest.
    let mut ends: Vec<usize> = Vec::new();
    let mut before = Vec::with_capacity(items.len());
    for (at, item) in items.iter().enumerate() {
        let may_precede = |&end: &usize| compare(&items[end], item).is_le();
        let length = match ends.last().is_none_or(may_precede) {
            true => ends.len(),
            false => ends.partition_point(may_precede),
        };
        before.push(ends[..length].last().copied());
        match ends.get_mut(length) {
            Some(end) => *end = at,
            None => ends.push(at),
        }
    }
    let mut is_kept = vec![false; items.len()];
    for kept in std::iter::successors(ends.last().copied(), |&at| before[at]) {
        is_kept[kept] = true;
    }
    (0..items.len()).filter(|&at| !is_kept[at]).collect()
}
