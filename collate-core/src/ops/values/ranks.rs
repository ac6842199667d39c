//! Dense ranks, from the runs of equal values that the sort finds anyway.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

use super::collate::{Collate, sort};
use crate::meta::Engine;
use crate::ops::sort::Slot;

/// For each value, how many different ones are less.
pub fn ranks<T: Collate>(engine: &Engine<'_>, values: &[T]) -> Vec<usize> {
    if let Some(ranks) = ranks_if_sorted(engine, values) {
        return ranks;
    }
    // A bit for each position, set if an earlier value is equal. Bits stay in the cache.
    let mut repeats = vec![0_u64; values.len().div_ceil(64)];
    let mut note = |run: &mut [Slot]| {
        for at in run[1..].iter().map(|slot| slot.position()) {
            repeats[at / 64] |= 1 << (at % 64);
        }
    };
    let mut order = Slot::all(values.len());
    sort(engine, &mut order, |at| &values[at], Some(&mut note));

    let (mut ranks, mut different) = (vec![0; values.len()], 0);
    for at in order.into_iter().map(Slot::position) {
        different += usize::from(repeats[at / 64] >> (at % 64) & 1 == 0);
        ranks[at] = different - 1;
    }
    ranks
}

/// For a list that is not in order, this is a comparison or two.
fn ranks_if_sorted<T: Collate>(engine: &Engine<'_>, values: &[T]) -> Option<Vec<usize>> {
    let (mut ranks, mut rank) = (Vec::with_capacity(values.len()), 0);
    ranks.extend(values.first().map(|_| rank));
    for pair in values.windows(2) {
        match pair[0].__compare(&pair[1], engine) {
            Ordering::Less => rank += 1,
            Ordering::Equal => {}
            Ordering::Greater => return None,
        }
        ranks.push(rank);
    }
    Some(ranks)
}
