//! Shift-And (Baeza-Yates and Gonnet) over the primary weights of a text.
//!
//! The state has a bit for each prefix of the needle that the text so far ends with, and each letter
//! takes one shift and one mask. For the needle `anna`, the state after `hann` is the bit of `ann`.

use core::ops::{Range, RangeInclusive};

use super::NeedlePrefix;
use super::characters::{last_boundary, letters_before, weight_as_first};
use super::masks::{self, CharacterMasks, PASS, STOP};
use super::quick_reject::QuickReject;
use crate::fast::elements::Elements;
use crate::fast::engine::Engine;
use crate::fast::lookup::decode;
use crate::table::Packed;
use crate::uca::needle::{Masks, Places};
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// What is worked out for a pattern that will meet much text.
#[derive(Clone, Copy)]
pub struct PrefilterTables {
    masks: CharacterMasks,
    pub quick_reject: Option<QuickReject>,
}

impl PrefilterTables {
    pub fn new(engine: &Engine<'_>, needle: &NeedlePrefix, pattern: &str) -> Option<Self> {
        let masks = engine.has_tables().then(|| CharacterMasks::new(engine, needle, pattern))?;
        Some(Self { quick_reject: masks.quick_reject(), masks })
    }
}

/// A pattern, as the prefilter sees it.
#[derive(Clone, Copy)]
pub struct Prefilter<'s> {
    pub engine: &'s Engine<'s>,
    pub needle: &'s NeedlePrefix,
    pub ready: &'s Option<PrefilterTables>,
}

/// What a scan has found in a range.
pub enum Found {
    /// No match starts before this boundary, which is at the range's end or later.
    Nothing { end: usize },
    /// None starts before these offsets. The units that start among them are candidates.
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

impl Prefilter<'_> {
    /// Scans `range`, which starts at a boundary.
    #[inline(always)]
    pub fn run(&self, text: &str, range: Range<usize>) -> Found {
        let mut progress = Progress { at: range.start, history: 0 };
        if let Some(PrefilterTables { masks, .. }) = self.ready {
            progress = read_ready(
                self.engine,
                self.needle,
                masks,
                &text.as_bytes()[..range.end.min(text.len())],
                range.start,
            );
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
        let (Self { engine, needle, .. }, bytes, mut boundary) =
            (*self, &text.as_bytes()[..range.end.min(text.len())], range.start);
        loop {
            progress = match self.ready {
                Some(PrefilterTables { masks, .. }) => {
                    read_any(engine, needle, masks, bytes, progress)
                }
                None => read_unready(engine, needle, bytes, progress),
            };
            if progress.at >= text.len() {
                return Found::Nothing { end: progress.at };
            }
            let (at, ago) = last_boundary(engine, text, boundary..progress.at);
            let passed = progress.passed(ago);
            if at >= range.end && passed == 0 {
                return Found::Nothing { end: at };
            }
            let Some(next) = self.read_unit(text, at, passed).filter(|_| at < range.end) else {
                let letters = Places::BITS - passed.leading_zeros();
                return Found::Stretch(letters_before(engine, text, range.start..at, letters)..=at);
            };
            (boundary, progress) = (next.at, next);
        }
    }

    /// Reads the unit at `at`, unless it is a candidate.
    #[inline]
    fn read_unit(&self, text: &str, at: usize, mut passed: Places) -> Option<Progress> {
        let mut elements = Elements::new(self.engine, Bookmark { fields: Fields::str(text), at });
        if self.engine.lookup(&Text::Utf8(text.as_bytes()), at).packed.is(Packed::PLAIN) {
            let (primary, end) = weight_as_first(self.engine, text, at).filter(|_| passed == 0)?;
            let is_wrong = primary > self.needle.floor && !self.needle.has_first(primary);
            return is_wrong.then_some(Progress { at: end, history: 0 });
        }
        loop {
            let primary = elements.next(self.engine)?.primary();
            let (masks, next) = (self.needle.masks(primary), passed << 1 | 1);
            if primary != 0 && next & masks.ends != 0 || elements.is_plain() {
                return None;
            }
            if primary > self.needle.floor {
                passed = next & masks.goes_on;
            }
            if let Some(at) = elements.boundary() {
                return Some(Progress { at, history: passed.into() });
            }
        }
    }
}

/// Reads the characters whose masks are ready. Without the others, the loop needs few registers.
#[inline(never)]
fn read_ready(
    engine: &Engine<'_>,
    needle: &NeedlePrefix,
    masks: &CharacterMasks,
    bytes: &[u8],
    at: usize,
) -> Progress {
    let other = |code_point| masks.get(engine, needle, code_point).unwrap_or(STOP);
    Progress { at, history: 0 }.read(bytes, |byte| masks.ascii[usize::from(byte & 0x7F)], other)
}

#[inline(never)]
fn read_any(
    engine: &Engine<'_>,
    needle: &NeedlePrefix,
    masks: &CharacterMasks,
    bytes: &[u8],
    from: Progress,
) -> Progress {
    from.read(
        bytes,
        |byte| masks.ascii[usize::from(byte & 0x7F)],
        #[inline(always)]
        |code_point| match masks.get(engine, needle, code_point) {
            Some(masks) => masks,
            None => masks::of_char(engine, needle, code_point),
        },
    )
}

#[inline(never)]
fn read_unready(
    engine: &Engine<'_>,
    needle: &NeedlePrefix,
    bytes: &[u8],
    from: Progress,
) -> Progress {
    let masks = |code_point| masks::of_char(engine, needle, code_point);
    from.read(bytes, |byte| masks(byte.into()), masks)
}

impl Progress {
    /// The places that may have been passed so many characters ago.
    #[inline]
    fn passed(self, ago: u32) -> Places {
        let all = self.history.to_le_bytes();
        all.get(..=ago as usize)
            .map_or(Places::MAX >> 1, |latest| latest.iter().fold(0, |a, b| a | b))
    }

    /// Reads UTF-8 as long as each character is a unit to itself and completes no needle prefix.
    #[inline(always)]
    fn read(
        mut self,
        bytes: &[u8],
        ascii: impl Fn(u8) -> Masks,
        other: impl Fn(u32) -> Masks,
    ) -> Self {
        while let Some(&first) = bytes.get(self.at) {
            let has_read = match first {
                ..0x80 => self.step(ascii(first), 1),
                _ => decode(bytes, self.at).is_some_and(
                    #[inline(always)]
                    |encoded| self.step(other(encoded.code_point()), encoded.len),
                ),
            };
            if !has_read {
                break;
            }
        }
        self
    }

    /// Reads a character of `len` bytes, unless its masks says to stop.
    #[inline(always)]
    fn step(&mut self, masks: Masks, len: usize) -> bool {
        let next = (self.history as u32).wrapping_mul(2) + 1;
        if next & u32::from(masks.ends) == 0 {
            self.history = self.history << 8 | u64::from(next & u32::from(masks.goes_on));
        } else if masks.goes_on != PASS.goes_on {
            return false;
        }
        self.at += len;
        true
    }
}
