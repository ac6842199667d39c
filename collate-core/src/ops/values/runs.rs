//! Sorting one column, and finding the runs of equal values that the next column must sort.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

use crate::ops::sort::{OnEqual, Slot};

/// Lends the handler of equal runs to one more sort.
pub fn lend<'a>(on_equal: &'a mut Option<OnEqual<'_>>) -> Option<OnEqual<'a>> {
    on_equal.as_mut().map(|handler| &mut **handler as OnEqual<'a>)
}

/// Hands on a run of equal values, if it has an order to settle.
pub fn report(run: &mut [Slot], on_equal: Option<OnEqual<'_>>) {
    if let (Some(on_equal), [_, _, ..]) = (on_equal, &run) {
        on_equal(run);
    }
}

// So that only the programs that sort values compile the sort.
#[inline]
pub fn by_comparing(
    slots: &mut [Slot],
    compare: &dyn Fn(usize, usize) -> Ordering,
    mut on_equal: Option<OnEqual<'_>>,
) {
    slots.sort_by(|a, b| compare(a.position(), b.position()));
    if on_equal.is_some() {
        for run in slots.chunk_by_mut(|a, b| compare(a.position(), b.position()).is_eq()) {
            report(run, lend(&mut on_equal));
        }
    }
}

pub fn by_ord<N: Ord>(
    slots: &mut [Slot],
    value: impl Fn(usize) -> N,
    mut on_equal: Option<OnEqual<'_>>,
) {
    let mut pairs: Vec<(N, Slot)> =
        slots.iter().map(|&slot| (value(slot.position()), slot)).collect();
    pairs.sort_unstable();
    slots.iter_mut().zip(&pairs).for_each(|(slot, pair)| *slot = pair.1);
    let mut start = 0;
    for equal in pairs.chunk_by(|a, b| a.0 == b.0) {
        report(&mut slots[start..][..equal.len()], lend(&mut on_equal));
        start += equal.len();
    }
}

/// Some slots, numbered anew from zero so that what is worked out for each can lie in a `Vec`.
pub struct Sublist {
    order: Vec<Slot>,
    /// For each position, one that it is equal to so far. All of a run name the same.
    leaders: Vec<usize>,
}

impl Sublist {
    pub fn new(len: usize) -> Self {
        Self { order: Slot::all(len), leaders: (0..len).collect() }
    }

    /// The positions at these places of the order.
    pub fn positions(&self, places: Range<usize>) -> impl Iterator<Item = usize> {
        self.order[places].iter().map(|slot| slot.position())
    }

    /// Lets `sort` order a stretch, and notes the runs that it finds equal.
    pub fn refine(&mut self, places: Range<usize>, sort: impl FnOnce(&mut [Slot], OnEqual<'_>)) {
        let Self { order, leaders } = self;
        let stretch = &mut order[places];
        stretch.iter().for_each(|slot| leaders[slot.position()] = slot.position());
        sort(stretch, &mut |run| {
            run.iter().for_each(|slot| leaders[slot.position()] = run[0].position());
        });
    }

    /// The places of each run of two or more equal values in a stretch.
    pub fn runs(&self, places: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let mut end = places.start;
        let leader = |slot: &Slot| self.leaders[slot.position()];
        let runs = self.order[places].chunk_by(move |a, b| leader(a) == leader(b));
        let places = runs.map(move |run| {
            end += run.len();
            end - run.len()..end
        });
        places.filter(|run| run.len() > 1)
    }

    /// Puts the slots that this list stands for in its order.
    pub fn apply(self, slots: &mut [Slot], on_equal: Option<OnEqual<'_>>) {
        let unsorted = slots.to_vec();
        let all = 0..slots.len();
        slots
            .iter_mut()
            .zip(self.positions(all.clone()))
            .for_each(|(slot, at)| *slot = unsorted[at]);
        if let Some(on_equal) = on_equal {
            self.runs(all).for_each(|run| on_equal(&mut slots[run]));
        }
    }
}
