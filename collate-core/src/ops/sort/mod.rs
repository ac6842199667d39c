//! Sorting by abbreviated keys, as databases do: a most-significant-digit radix sort whose digits
//! are several bytes of the sort key.
//!
//! Those bytes and a text's position share one integer, and the integers are sorted. Only a run of
//! equal prefixes is looked at again: of `pear`, `peach` and `peaches`, the last two. A list that
//! is nearly in order is quicker to sort by comparing.

mod abbreviate;
mod slot;

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::num::NonZero;
use core::ops::Range;

use self::abbreviate::{Digit, READ_LIMIT};
pub use self::slot::{Slot, permute};
use crate::meta::{Engine, shared_boundary, shared_units};
use crate::ops::{compare, key};
use crate::uca::text::Text;

/// At most this many texts are quicker to compare.
const FEW: usize = 4;
/// The most texts whose whole keys are held at a time.
const MOST_KEYS: usize = 1 << 14;

/// What is done with each run of two or more equal texts.
pub type OnEqual<'f> = &'f mut dyn FnMut(&mut [Slot]);

/// Sorts `slots`, which ascend, by the text at each position, and equal texts by position.
pub fn sort<'a>(
    engine: &Engine<'_>,
    slots: &mut [Slot],
    text: impl Fn(usize) -> Text<'a>,
    on_equal: Option<OnEqual<'_>>,
) {
    let Some(last) = slots.last() else { return };
    let position_mask = (last.0 + 1).next_power_of_two() - 1;
    let mut sorter =
        Sorter { engine, text, position_mask, on_equal, keys: Vec::new(), spans: Vec::new() };
    if slots.len() <= FEW || sorter.is_nearly_sorted(slots) {
        return sorter.compare_all(slots);
    }
    let retries = slots.len().ilog2() / 2;
    let (mut run, mut runs) =
        (Some(Run { places: 0..slots.len(), digit: Digit::FIRST, retries }), Vec::new());
    while let Some(next) = run {
        sorter.refine(&mut slots[next.places.clone()], next, &mut runs);
        run = runs.pop();
    }
}

/// Texts with equal prefixes, whose order is still open.
struct Run {
    places: Range<usize>,
    digit: Digit,
    /// How many more rounds may leave most of them together. Each costs about two comparisons a text.
    retries: u32,
}

struct Sorter<'s, 'f, F> {
    engine: &'s Engine<'s>,
    text: F,
    /// The bits of a slot that hold the position.
    position_mask: u64,
    on_equal: Option<OnEqual<'f>>,
    /// The whole keys of one run, and where each is.
    keys: Vec<u8>,
    spans: Vec<(Range<usize>, Slot)>,
}

impl<'a, F: Fn(usize) -> Text<'a>> Sorter<'_, '_, F> {
    #[inline]
    fn text(&self, slot: Slot) -> Text<'a> {
        (self.text)((slot.0 & self.position_mask) as usize)
    }

    #[inline]
    fn order(&self, a: Slot, b: Slot) -> Ordering {
        compare::order(self.engine, self.text(a), self.text(b))
    }

    /// Whether samples show most of the list to be in order or in reverse, which a merge sort
    /// finishes in a few comparisons a text.
    fn is_nearly_sorted(&self, slots: &[Slot]) -> bool {
        const SAMPLES: usize = 16;
        // The standard library makes no use of shorter stretches.
        let len = slots.len().isqrt().max(6);
        let stretches = slots.chunks(slots.len().div_ceil(SAMPLES).max(len));
        let (mut misses, allowed) = (0, stretches.len() / 4);
        stretches.into_iter().all(|stretch| {
            let mut steps =
                stretch.windows(2).take(len).map(|pair| self.order(pair[0], pair[1]).is_gt());
            let first = steps.next();
            misses += usize::from(steps.any(|step| Some(step) != first));
            misses <= allowed
        })
    }

    /// Sorts a run by its next digit, and adds the runs within it that need another to `later`.
    fn refine(&mut self, slots: &mut [Slot], run: Run, later: &mut Vec<Run>) {
        let (mask, mut digit) = (self.position_mask, run.digit);
        let Some(shared) = self.shared_prefix(slots, digit.at) else {
            self.keep_positions(slots);
            return self.on_equal.iter_mut().for_each(|on_equal| on_equal(slots));
        };
        if shared > digit.at {
            (digit.at, digit.skip) = (shared, 0);
        }
        let width = mask.leading_zeros().min(56) as usize / 8;
        if !digit.add_to(slots, width, mask, self.engine, |slot| self.text(slot)) {
            return self.compare_all(slots);
        }
        slots.sort_unstable();

        let (mut start, len) = (run.places.start, slots.len());
        for same in slots.chunk_by_mut(|a, b| a.0 ^ b.0 <= mask) {
            let places = start..start + same.len();
            start = places.end;
            // No key has a zero byte, so one here means that the first level has ended.
            let has_ended = (same[0].0 >> (64 - 8 * width)) as u8 == 0;
            match run.retries.checked_sub(u32::from(4 * same.len() > 3 * len)) {
                _ if same.len() == 1 => same[0].0 &= mask,
                _ if same.len() <= FEW => self.compare_all(same),
                Some(retries) if !has_ended => {
                    later.push(Run {
                        places,
                        digit: Digit { skip: digit.skip + width, ..digit },
                        retries,
                    });
                }
                _ if has_ended && self.shared_prefix(same, digit.at).is_some() => {
                    self.sort_by_keys(same)
                }
                _ => self.compare_all(same),
            }
        }
    }

    /// Sorts texts that differ only at the lower levels. A comparison would read all of both.
    fn sort_by_keys(&mut self, slots: &mut [Slot]) {
        if slots.len() > MOST_KEYS || slots.iter().any(|&slot| self.text(slot).len() > READ_LIMIT) {
            return self.compare_all(slots);
        }
        self.keep_positions(slots);
        self.keys.clear();
        self.spans.clear();
        for &slot in &*slots {
            let (start, text) = (self.keys.len(), self.text(slot));
            key::append_any(self.engine, text, &mut self.keys);
            self.spans.push((start..self.keys.len(), slot));
        }
        let key = |(span, _): &(Range<usize>, Slot)| &self.keys[span.clone()];
        self.spans.sort_by_key(key);
        slots.iter_mut().zip(&self.spans).for_each(|(slot, span)| *slot = span.1);
        if let Some(on_equal) = &mut self.on_equal {
            let mut rest = slots;
            for equal in self.spans.chunk_by(|a, b| key(a) == key(b)) {
                let run;
                (run, rest) = rest.split_at_mut(equal.len());
                if run.len() > 1 {
                    on_equal(run);
                }
            }
        }
    }

    /// Sorts slots whose positions ascend by comparing their texts.
    fn compare_all(&mut self, slots: &mut [Slot]) {
        self.keep_positions(slots);
        slots.sort_by(|&a, &b| self.order(a, b));
        if let Some(on_equal) = self.on_equal.take() {
            let runs = slots.chunk_by_mut(|&a, &b| self.order(a, b).is_eq());
            runs.filter(|run| run.len() > 1).for_each(&mut *on_equal);
            self.on_equal = Some(on_equal);
        }
    }

    fn keep_positions(&self, slots: &mut [Slot]) {
        slots.iter_mut().for_each(|slot| slot.0 &= self.position_mask);
    }

    /// The last safe boundary before which all the texts are the same, from the `known` one on.
    /// `None` if they are the same throughout.
    fn shared_prefix(&self, slots: &[Slot], known: usize) -> Option<usize> {
        let rest = |slot: Slot| self.text(slot).after(known);
        let first = rest(slots[0]);
        // The last is asked first, as it is the likeliest to differ early.
        let shared = |len: fn(&Engine<'_>, Text<'_>, Text<'_>) -> usize| {
            let next = |shared: usize, &other| {
                NonZero::new(len(self.engine, first.before(shared), rest(other))).map(NonZero::get)
            };
            slots[1..].iter().rev().try_fold(first.len(), next).unwrap_or(0)
        };
        let units = shared(|_, a, b| shared_units(a, b));
        if units == first.len() && slots.iter().all(|&slot| rest(slot).len() == units) {
            return None;
        }
        let start = first.shared_start(first, units);
        let is_safe = start == 0 || self.engine.is_safe_whatever_follows(first, start);
        Some(known + if is_safe { start } else { shared(shared_boundary) })
    }
}
