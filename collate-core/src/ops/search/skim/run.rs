//! Running the sift over a text, for all starts at once.
//!
//! A bit stands for each match under way, and a letter moves all of them on with a shift and a mask.

use core::ops::{Range, RangeInclusive};

use super::cells::{letters_before, start_of_ties, weight_as_first};
use super::gate::Gate;
use super::slots::{self, PASS, STOP, Slots};
use crate::meta::Engine;
use crate::ops::search::sift::{Places, Sift, Slot};
use crate::table::{Cell, List};
use crate::uca::text::Text;

/// What is worked out for a pattern that will meet much text.
#[derive(Clone, Copy)]
pub struct Ready {
    slots: Slots,
    pub gate: Gate,
}

impl Ready {
    pub fn new(engine: &Engine<'_>, sift: &Sift, pattern: &str) -> Option<Self> {
        let slots = engine.has_cells().then(|| Slots::new(engine, sift, pattern))?;
        Some(Self { gate: Gate::new(engine, sift, &slots, pattern), slots })
    }
}

/// A pattern, as skimming sees it.
#[derive(Clone, Copy)]
pub struct Scan<'s> {
    pub engine: &'s Engine<'s>,
    pub sift: &'s Sift,
    pub ready: &'s Option<Ready>,
    /// The text whose weights every match starts with.
    pub settled: &'s str,
}

/// What a scan has found in a range.
pub enum Found {
    /// No match starts before this cut, which is at the range's end or later.
    Nothing { end: usize },
    /// None starts before these offsets. The units that start among them need a look.
    Stretch(RangeInclusive<usize>),
}

/// How far a scan has come.
#[derive(Clone, Copy)]
struct Progress {
    at: usize,
    /// The places that the matches under way had passed after each of the latest characters, the
    /// last in the lowest byte. A mark that follows may yet undo some of those characters.
    history: u64,
}

impl Scan<'_> {
    /// Scans `range`, which starts at a cut.
    #[inline(always)]
    pub fn run(&self, text: &str, range: Range<usize>) -> Found {
        let mut progress = Progress { at: range.start, history: 0 };
        if let Some(Ready { slots, .. }) = self.ready {
            progress =
                read_ready(self.engine, self.sift, slots, up_to(text, range.end), range.start);
        }
        if progress.at < text.len() {
            self.go_on(text, range, progress)
        } else {
            Found::Nothing { end: progress.at }
        }
    }

    /// Reads letters and, where those stop, units.
    #[inline(never)]
    fn go_on(&self, text: &str, range: Range<usize>, mut progress: Progress) -> Found {
        let (Self { engine, sift, .. }, bytes, mut cut) =
            (*self, up_to(text, range.end), range.start);
        loop {
            progress = match self.ready {
                Some(Ready { slots, .. }) => read_any(engine, sift, slots, bytes, progress),
                None => read_unready(engine, sift, bytes, progress),
            };
            if progress.at >= text.len() {
                return Found::Nothing { end: progress.at };
            }
            let (at, ago) = start_of_ties(engine, text, cut..progress.at);
            let passed = progress.passed(ago);
            if at >= range.end && passed == 0 {
                return Found::Nothing { end: at };
            }
            let Some(next) = self.read_unit(text, at, passed).filter(|_| at < range.end) else {
                let letters = Places::BITS - passed.leading_zeros();
                return Found::Stretch(letters_before(engine, text, range.start..at, letters)..=at);
            };
            (cut, progress) = (next.at, next);
        }
    }

    /// Reads the unit at `at`, unless it needs a look.
    #[inline]
    fn read_unit(&self, text: &str, at: usize, mut passed: Places) -> Option<Progress> {
        let mut room = [Cell::EMPTY; List::LIMIT];
        let read = self.engine.unit(&Text::Utf8(text.as_bytes()), at, &mut room);
        if read.len == 0 && passed == 0 {
            let (primary, end) = weight_as_first(self.engine, text, at)?;
            let is_wrong = primary > self.sift.floor && !self.sift.has_first(primary);
            return is_wrong.then_some(Progress { at: end, history: 0 });
        }
        for primary in room.iter().take(read.len).map(|cell| cell.primary()) {
            let (slot, next) = (self.sift.slot(primary), passed << 1 | 1);
            if primary != 0 && next & slot.ends != 0 {
                return None;
            }
            if primary > self.sift.floor {
                passed = next & slot.goes_on;
            }
        }
        (read.len != 0).then_some(Progress { at: read.end, history: passed.into() })
    }
}

#[inline(always)]
fn up_to(text: &str, end: usize) -> &[u8] {
    &text.as_bytes()[..end.min(text.len())]
}

/// Reads the characters whose slots are ready. Without the others, the loop needs few registers.
#[inline(never)]
fn read_ready(
    engine: &Engine<'_>,
    sift: &Sift,
    slots: &Slots,
    bytes: &[u8],
    at: usize,
) -> Progress {
    let other = |code_point| slots.get(engine, sift, code_point).unwrap_or(STOP);
    Progress { at, history: 0 }.read(bytes, |byte| slots.ascii[usize::from(byte & 0x7F)], other)
}

#[inline(never)]
fn read_any(
    engine: &Engine<'_>,
    sift: &Sift,
    slots: &Slots,
    bytes: &[u8],
    from: Progress,
) -> Progress {
    from.read(
        bytes,
        |byte| slots.ascii[usize::from(byte & 0x7F)],
        #[inline(always)]
        |code_point| match slots.get(engine, sift, code_point) {
            Some(slot) => slot,
            None => slots::of_char(engine, sift, code_point),
        },
    )
}

#[inline(never)]
fn read_unready(engine: &Engine<'_>, sift: &Sift, bytes: &[u8], from: Progress) -> Progress {
    let slot = |code_point| slots::of_char(engine, sift, code_point);
    from.read(bytes, |byte| slot(byte.into()), slot)
}

impl Progress {
    /// The places that may have been passed so many characters ago.
    #[inline]
    fn passed(self, ago: u32) -> Places {
        let all = self.history.to_le_bytes();
        all.get(..=ago as usize)
            .map_or(Places::MAX >> 1, |latest| latest.iter().fold(0, |a, b| a | b))
    }

    /// Reads UTF-8 as long as each character is a unit to itself and takes no match through the sift.
    #[inline(always)]
    fn read(
        mut self,
        bytes: &[u8],
        ascii: impl Fn(u8) -> Slot,
        other: impl Fn(u32) -> Slot,
    ) -> Self {
        while let Some(&first) = bytes.get(self.at) {
            // Each length has a step of its own, so that the offset waits for no load.
            let (lead, more) =
                (u32::from(first), |index| bytes.get(self.at + index).map(|&byte| u32::from(byte)));
            let has_read = if first < 0x80 {
                self.step(ascii(first), 1)
            } else if first < 0xE0 {
                let Some(second) = more(1) else { break };
                self.step(other(lead << 6 ^ second ^ 0x3080), 2)
            } else {
                let (Some(second), Some(third)) = (more(1), more(2)) else { break };
                let three = lead << 12 ^ second << 6 ^ third;
                if first < 0xF0 {
                    self.step(other(three ^ 0xE_2080), 3)
                } else {
                    let Some(fourth) = more(3) else { break };
                    self.step(other(three << 6 ^ fourth ^ 0x3C8_2080), 4)
                }
            };
            if !has_read {
                break;
            }
        }
        self
    }

    /// Reads a character of `len` bytes, unless its slot says to stop.
    #[inline(always)]
    fn step(&mut self, slot: Slot, len: usize) -> bool {
        let next = (self.history as u32).wrapping_mul(2) + 1;
        if next & u32::from(slot.ends) == 0 {
            self.history = self.history << 8 | u64::from(next & u32::from(slot.goes_on));
        } else if slot.goes_on != PASS.goes_on {
            return false;
        }
        self.at += len;
        true
    }
}
