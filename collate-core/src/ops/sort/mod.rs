//! Bulk sorting, which hardly compares texts at all.
//!
//! The first bytes of each text's key and its position are packed into one integer, the integers are
//! sorted, and only the ties are looked at again. Where that would cost more than comparing, as for
//! a list that is nearly in order, the texts are compared.

mod slot;
mod window;

use alloc::vec;
use core::cmp::Ordering;
use core::hint::black_box;
use core::num::NonZero;
use core::ops::Range;

pub use slot::{Slot, permute};
use window::{Code, REACH, Window};

use crate::meta::{Engine, shared_cut, shared_units};
use crate::ops::compare;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// At most this many texts are quicker to compare.
const FEW: usize = 5;
/// So many texts are worth a look at their script. Fewer keep the code that they had.
const MANY: usize = 24;
/// The texts that are fetched from memory together.
const BATCH: usize = 64;
/// The most units of a text that are read for a window of its key. Comparing may need only the first.
const READ_LIMIT: usize = 160;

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
    let mut sorter = Sorter { engine, text, position_mask, on_equal };
    if slots.len() <= FEW || sorter.has_long_runs(slots) {
        return sorter.compare_all(slots);
    }
    let patience = slots.len().ilog2() / 2;
    let (mut tie, mut ties) =
        (Some(Tie { places: 0..slots.len(), at: 0, skip: 0, code: Code::FULL, patience }), vec![]);
    while let Some(next) = tie {
        sorter.refine(&mut slots[next.places.clone()], next, &mut |tie| ties.push(tie));
        tie = ties.pop();
    }
}

/// Texts whose order is still open.
struct Tie {
    places: Range<usize>,
    /// They are the same before this offset, where all can be cut.
    at: usize,
    /// They have so many bytes of key in common from there on.
    skip: usize,
    code: Code,
    /// How many more rounds may leave most of them tied. Each costs about two comparisons a text.
    patience: u32,
}

struct Sorter<'s, 'f, F> {
    engine: &'s Engine<'s>,
    text: F,
    /// The bits of a slot that hold the position.
    position_mask: u64,
    on_equal: Option<OnEqual<'f>>,
}

impl<'a, F: Fn(usize) -> Text<'a>> Sorter<'_, '_, F> {
    #[inline(always)]
    fn text(&self, slot: Slot) -> Text<'a> {
        (self.text)((slot.0 & self.position_mask) as usize)
    }

    #[inline]
    fn order(&self, a: Slot, b: Slot) -> Ordering {
        compare::order(self.engine, self.text(a), self.text(b))
    }

    /// Whether samples show most of the list to be in order or in reverse, which a merge sort
    /// finishes in a few comparisons a text.
    fn has_long_runs(&self, slots: &[Slot]) -> bool {
        const SAMPLES: usize = 16;
        // The standard library makes no use of shorter runs.
        let run = slots.len().isqrt().max(6);
        let stretches = slots.chunks(slots.len().div_ceil(SAMPLES).max(run));
        let (mut misses, allowed) = (0, stretches.len() / 4);
        stretches.into_iter().all(|stretch| {
            let mut steps =
                stretch.windows(2).take(run).map(|pair| self.order(pair[0], pair[1]).is_gt());
            let first = steps.next();
            misses += usize::from(steps.any(|step| Some(step) != first));
            misses <= allowed
        })
    }

    /// Sorts a tie by the next bytes of its keys, and hands on what is still tied.
    fn refine(&mut self, slots: &mut [Slot], mut tie: Tie, later: &mut dyn FnMut(Tie)) {
        let key_bits = self.position_mask.leading_zeros().min(56) as usize;
        let window = key_bits / 8;
        let shared = self.shared_prefix(slots, tie.at);
        if shared > tie.at {
            (tie.at, tie.skip) = (shared, 0);
        }
        if tie.skip == 0 && slots.len() >= MANY {
            tie.code = self.likely_code(slots, tie.at);
        }
        if tie.skip + window > REACH || !self.add_windows(slots, &tie, window) {
            return self.compare_all(slots);
        }
        slots.sort_unstable();

        let (mut start, len, position_mask) = (tie.places.start, slots.len(), self.position_mask);
        for same in slots.chunk_by_mut(|a, b| a.0 ^ b.0 <= position_mask) {
            let places = start..start + same.len();
            start = places.end;
            // No key has a zero byte, so one here means that the first level has ended.
            let has_ended = (same[0].0 >> (64 - 8 * window)) as u8 == 0;
            match tie.patience.checked_sub(u32::from(4 * same.len() > 3 * len)) {
                _ if same.len() == 1 => same[0].0 &= position_mask,
                Some(patience) if !has_ended && same.len() > FEW => {
                    later(Tie { places, skip: tie.skip + window, patience, ..tie });
                }
                _ => self.compare_all(same),
            }
        }
    }

    /// The code that suits most of three of the texts.
    fn likely_code(&self, slots: &[Slot], at: usize) -> Code {
        let [x, y, z] = [0, slots.len() / 2, slots.len() - 1].map(|index| {
            let text = self.start_of(self.text(slots[index]), at);
            Code::of(self.engine, Bookmark { fields: Fields::one(text), at })
        });
        if x == y || x == z {
            x
        } else if y == z {
            y
        } else {
            Code::FULL
        }
    }

    /// Puts a window of each text's key above its position, unless that takes too much reading.
    fn add_windows(&self, slots: &mut [Slot], tie: &Tie, len: usize) -> bool {
        let mut allowed = slots.len();
        for batch in slots.chunks_mut(BATCH) {
            // A tight loop waits for all its cache misses at once.
            black_box(batch.iter().fold(0, |all, &slot| all | self.text(slot).unit(tie.at)));
            for slot in batch {
                let whole = self.text(*slot);
                let is_long = whole.len() - tie.at > READ_LIMIT;
                let text = if is_long { self.start_of(whole, tie.at) } else { whole };
                let from = Bookmark { fields: Fields::one(text), at: tie.at };
                let Window { bytes, wasted } = tie.code.window(self.engine, from, tie.skip, len);
                if wasted > allowed || is_long && (bytes >> (64 - 8 * len)) as u8 == 0 {
                    return false;
                }
                allowed -= wasted;
                slot.0 = bytes & !self.position_mask | slot.0 & self.position_mask;
            }
        }
        true
    }

    /// A long text up to a cut within [`READ_LIMIT`] of the cut `at`.
    #[inline(never)]
    fn start_of(&self, text: Text<'a>, at: usize) -> Text<'a> {
        let rest = text.after(at);
        text.before(at + shared_cut(self.engine, rest, rest.before(READ_LIMIT)))
    }

    /// Sorts slots whose positions ascend by comparing their texts, and leaves only the positions.
    fn compare_all(&mut self, slots: &mut [Slot]) {
        slots.iter_mut().for_each(|slot| slot.0 &= self.position_mask);
        slots.sort_by(|&a, &b| self.order(a, b));
        if let Some(on_equal) = self.on_equal.take() {
            let runs = slots.chunk_by_mut(|&a, &b| self.order(a, b).is_eq());
            runs.filter(|run| run.len() > 1).for_each(&mut *on_equal);
            self.on_equal = Some(on_equal);
        }
    }

    /// The last offset before which all the texts are the same and where each can be cut.
    fn shared_prefix(&self, slots: &[Slot], known: usize) -> usize {
        let rest = |slot: Slot| self.text(slot).after(known);
        let first = rest(slots[0]);
        // The last is asked first, as it is the likeliest to differ early.
        let shared = |len: fn(&Engine<'_>, Text<'_>, Text<'_>) -> usize, limit: usize| {
            let next = |shared: usize, &other| {
                NonZero::new(len(self.engine, first.before(shared), rest(other))).map(NonZero::get)
            };
            slots[1..].iter().rev().try_fold(limit, next).unwrap_or(0)
        };
        let units = shared(|_, a, b| shared_units(a, b), first.len());
        let start = first.shared_start(first, units);
        if start == 0 || self.engine.is_cut_whatever_follows(first, start) {
            return known + start;
        }
        known + shared(shared_cut, first.len())
    }
}
