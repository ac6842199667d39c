//! Sorting that is cheap to compile, as every user's build compiles this crate.
//!
//! `std` makes a new copy of its large sort for each call of `sort_by`, and for each `collect` into a
//! B-tree. Here all callers share one copy, which saves about half a second of CPU in a clean build.

#![expect(clippy::disallowed_methods, reason = "this is the one copy")]

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::mem;

/// A stable sort.
pub(crate) fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    for (a, b) in swaps(items.len(), &|a, b| compare(&items[a], &items[b])) {
        items.swap(a, b);
    }
}

/// A stable sort.
pub(crate) fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// The exchanges of places that sort `len` items.
fn swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..len).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..len {
        // Round the cycle that `start` is on, marking each place as settled.
        let mut place = start;
        while let source = mem::replace(&mut sources[place], place)
            && source != start
            && source != place
        {
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

/// The items in order, without repeats: a set for those who only read it.
pub(crate) fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    by(&mut items, T::cmp);
    items.dedup();
    items
}

/// In place of `collect`.
pub(crate) fn set<T: Ord>(members: impl IntoIterator<Item = T>) -> BTreeSet<T> {
    let mut set = BTreeSet::new();
    set.extend(members);
    set
}

/// In place of `collect`.
pub(crate) fn map<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut map = BTreeMap::new();
    map.extend(entries);
    map
}

/// In place of `retain`, which brings in all the code that rebalances a tree.
pub(crate) fn retain<K: Ord, V>(entries: &mut BTreeMap<K, V>, keeps: impl Fn(&K) -> bool) {
    *entries = map(mem::take(entries).into_iter().filter(|(key, _)| keeps(key)));
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_short_list_sorts_as_in_std() {
        for number in 0..5_usize.pow(5) {
            let mut items = [0, 1, 2, 3, 4].map(|place| (number / 5_usize.pow(place) % 5, place));
            let mut expected = items;
            expected.sort_by_key(|item| item.0);
            super::by_key(&mut items, |item| item.0);
            assert_eq!(items, expected);
        }
    }
}
