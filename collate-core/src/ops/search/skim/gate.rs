//! Ruling out a short row without reading it in order.
//!
//! A mispredicted branch costs as much as the whole row, so there are hardly any here.

use super::slots::{PASS, Slots};
use crate::meta::Engine;
use crate::ops::search::sift::{Places, Sift, Slot};
use crate::table::Page;

/// How many bytes are read for each branch.
const STEP: usize = 16;
/// Beyond a row's end, so many of its last bytes stand in.
const GROUP: usize = 4;
/// A longer row has most letters.
const LONGEST: usize = 48;
/// The code points from here on take three bytes, of which the second looks like a last one.
const THREE_BYTES: u32 = 0x800;

/// What a row must have to hold a match.
#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "there is no heap")]
pub enum Gate {
    /// Bytes that stand for these places, in any order.
    Letters { needed: Places, by_byte: [Places; 256] },
    /// More bytes than these, unless it has other characters than ideographs of one weight each.
    Length(usize),
}

impl Gate {
    pub fn new(engine: &Engine<'_>, sift: &Sift, slots: &Slots, pattern: &str) -> Self {
        let ends = sift.slots.iter().fold(sift.number.0, |ends, slot| ends | slot.ends);
        let (needed, (start, window)) = (ends ^ ends.wrapping_sub(1), slots.window());
        // Too many rows have any one or two letters.
        if start >= THREE_BYTES || needed.count_ones() < 3 {
            let is_han = pattern.chars().take(GROUP).all(|c| engine.ideograph(c.into()).is_some());
            let most = GROUP.min(needed.count_ones() as usize - 1);
            return Self::Length(if is_han { 3 * most } else { 0 });
        }
        let places = |slot: &Slot| if *slot == PASS { 0 } else { slot.goes_on | slot.ends };
        // A character outside the window may have any place, and shows by its first byte.
        let mut by_byte = [Places::MAX; 256];
        by_byte.iter_mut().zip(&slots.ascii).for_each(|(to, slot)| *to = places(slot));
        by_byte[0x80..0xC0].fill(0);
        for (page, slots) in (start / Page::LEN..).zip(window.chunks_exact(Page::LEN as usize)) {
            by_byte[0xC0 | page as usize] = 0;
            by_byte[0x80..].iter_mut().zip(slots).for_each(|(to, slot)| *to |= places(slot));
        }
        Self::Letters { needed, by_byte }
    }

    /// Whether `row` is certain to have no match.
    #[inline(always)]
    pub fn rules_out(&self, engine: &Engine<'_>, row: &[u8]) -> bool {
        match *self {
            Self::Letters { needed, ref by_byte } => {
                (GROUP..=LONGEST).contains(&row.len()) && places_in(row, by_byte) & needed != needed
            }
            Self::Length(most) => row.len() <= most && has_only_ideographs(engine, row),
        }
    }
}

#[inline(always)]
fn places_in(row: &[u8], by_byte: &[Places; 256]) -> Places {
    let (last, mut start, mut found) = (row.len() - GROUP, 0, 0);
    while start < row.len() {
        for at in (0..STEP).step_by(GROUP).map(|offset| last.min(start + offset)) {
            let group = row[at..].first_chunk().unwrap_or(&[0xFF; GROUP]);
            found |= group.iter().fold(0, |all, &byte| all | by_byte[usize::from(byte)]);
        }
        start += STEP;
    }
    found
}

/// For a row of up to [`GROUP`] times three bytes.
#[inline(always)]
fn has_only_ideographs(engine: &Engine<'_>, row: &[u8]) -> bool {
    let Some(last) = row.len().checked_sub(3) else { return false };
    (0..GROUP).all(|index| {
        // Any other first byte than one of three makes no ideograph.
        let [first, second, third] =
            row[last.min(3 * index)..].first_chunk().unwrap_or(&[0; 3]).map(u32::from);
        engine.ideograph(first << 12 ^ second << 6 ^ third ^ 0xE_2080).is_some()
    })
}
