//! Sample sort: splitters from a sorted sample cut the order into a range for each thread.
//!
//! Each range gets the sequential sort, and nothing is merged. So all that the threads add is the
//! search among the splitters, which for two is one comparison a value.

use alloc::{vec, vec::Vec};

use rayon::prelude::*;

use super::collate::{Collate, order_of, sort};
use crate::meta::Engine;
use crate::ops::sort::Slot;

/// Fewer values are not worth a thread.
const SHORTEST_RANGE: usize = 4096;
/// So many samples for each range make the ranges equal to within a few percent.
const SAMPLES: usize = 512;

/// The positions of the values, in their stable order.
pub fn par_order_of<T: Collate + Sync>(engine: &Engine<'_>, values: &[T]) -> Vec<usize> {
    let count = rayon::current_num_threads().min(values.len() / SHORTEST_RANGE);
    if count < 2 {
        return order_of(engine, values).into_iter().map(Slot::position).collect();
    }
    // For a list that is not in order, this is a few comparisons.
    if values.par_windows(2).all(|pair| pair[0].__compare(&pair[1], engine).is_le()) {
        return (0..values.len()).into_par_iter().collect();
    }
    let (slots, splitters) =
        rayon::join(|| Slot::all(values.len()), || splitters(engine, values, count));

    let split = |stretch: &[Slot]| {
        let likely = stretch.len() / count * 9 / 8;
        let mut ranges: Vec<Vec<Slot>> = (0..count).map(|_| Vec::with_capacity(likely)).collect();
        for &slot in stretch {
            let at = slot.position();
            // Positions part equal values, so a value that fills the list is shared out too.
            let is_before = |&other: &usize| {
                values[other].__compare(&values[at], engine).then(other.cmp(&at)).is_le()
            };
            ranges[splitters.partition_point(is_before)].push(slot);
        }
        ranges
    };
    let stretches: Vec<Vec<Vec<Slot>>> =
        slots.par_chunks(values.len().div_ceil(4 * count)).map(split).collect();

    // The ranges take the place of the unsorted slots.
    let (mut slots, mut order) = (slots, vec![0; values.len()]);
    let mut unassigned = (&mut slots[..], &mut order[..]);
    rayon::scope(|scope| {
        for range in 0..count {
            let parts = stretches.iter().map(move |ranges| &ranges[range]);
            let len = parts.clone().map(Vec::len).sum();
            let (slots, later_slots) = unassigned.0.split_at_mut(len);
            let (order, later_order) = unassigned.1.split_at_mut(len);
            unassigned = (later_slots, later_order);
            scope.spawn(move |_| {
                slots.iter_mut().zip(parts.flatten()).for_each(|(slot, own)| *slot = *own);
                sort(engine, slots, |at| &values[at], None);
                order.iter_mut().zip(slots).for_each(|(at, slot)| *at = slot.position());
            });
        }
    });
    order
}

/// The position of the first value of each range but the first.
fn splitters<T: Collate>(engine: &Engine<'_>, values: &[T], count: usize) -> Vec<usize> {
    // The sample is sorted by one thread, so it stays far shorter than a range.
    let len = (count * SAMPLES).min(values.len() / count / 16).max(count);
    let stride = values.len() / len;
    // A fixed stride could fall in step with a pattern in the rows.
    let jitter = |index: usize| ((index as u32).wrapping_mul(0x9E37_79B9) >> 8) as usize % stride;
    let positions: Vec<usize> = (0..len).map(|index| index * stride + jitter(index)).collect();
    let mut sample = Slot::all(len);
    sort(engine, &mut sample, |at| &values[positions[at]], None);
    (1..count).map(|range| positions[sample[range * len / count].position()]).collect()
}
