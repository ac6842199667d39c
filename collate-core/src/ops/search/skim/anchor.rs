//! What the cells beside a byte that the sieve has found say of a match there.

use core::ops::Range;

use super::cells::{PLACES, letters_before, start_before};
use crate::meta::Engine;
use crate::table::Cell;
use crate::uca::normalize::hangul;
use crate::uca::text::Text;

/// One of the weights that every match starts with.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    /// Its place among them.
    pub place: usize,
    pub weight: u32,
    /// Its neighbours, or zero for any.
    before: u32,
    after: u32,
}

impl Anchor {
    pub fn new(head: &[u32; PLACES], place: usize) -> Self {
        let at = |place| head.get(place).copied().unwrap_or(0);
        Self { place, weight: at(place), before: at(place.wrapping_sub(1)), after: at(place + 1) }
    }

    /// Whether the character that holds the byte at `at` may have this weight of a match.
    ///
    /// A neighbour counts only if it is not tied on its far side.
    #[inline(never)]
    pub fn may_be_at(&self, engine: &Engine<'_>, text: &str, at: usize) -> bool {
        let (start, text) = (char_start(text, at), Text::Utf8(text.as_bytes()));
        let (earlier, this) = (start_before(text, start), engine.glance(text, start));
        let (previous, next) = (engine.glance(text, earlier).cell, engine.glance(text, this.end));
        if previous.is_tied_to(this.cell)
            || this.cell.is_tied_to(next.cell)
            || this.cell.has(Cell::DETOUR.or(engine.in_number))
        {
            return true;
        }
        let cell_at = |at| engine.glance_at(&text, at).cell;
        this.cell.primary() == self.weight
            && (may_be(engine, previous, self.before)
                || previous.has(Cell::BEFORE)
                    && cell_at(start_before(text, earlier)).is_tied_to(previous))
            && (may_be(engine, next.cell, self.after) || next.cell.is_tied_to(cell_at(next.end)))
    }

    /// Whether the character at `at` may be anything but a letter that neither has this weight nor
    /// stands for the next.
    #[inline]
    pub fn may_concern(&self, engine: &Engine<'_>, text: &str, at: usize) -> bool {
        let Some(c) = text.get(at..).and_then(|rest| rest.chars().next()) else { return true };
        let concerns = |cell: Cell, ties: Cell| {
            cell.has(Cell::DETOUR.or(ties).or(engine.in_number))
                | !engine.is_ordinary(cell)
                | (cell.primary() == self.weight)
                | (cell.primary() == self.after)
        };
        match engine.cell(c.into()) {
            Cell::SYLLABLE => {
                let mut jamo = hangul::jamo(c.into()).into_iter().filter(|&jamo| jamo != 0);
                jamo.any(|jamo| concerns(engine.cell(jamo), Cell::AFTER))
            }
            cell => concerns(cell, Cell::AFTER.or(Cell::BEFORE)),
        }
    }

    /// A cut in `range` with so many letters after it that no match before it has this weight at the
    /// range's end or later. If there is none, the range's start.
    pub fn start_before(&self, engine: &Engine<'_>, text: &str, range: Range<usize>) -> usize {
        letters_before(
            engine,
            text,
            range.start..char_start(text, range.end),
            self.place as u32 + 1,
        )
    }
}

#[inline(always)]
fn char_start(text: &str, mut at: usize) -> usize {
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    at
}

/// Whether a character that is a unit to itself may have the `wanted` weight, or leave it to another.
#[inline(always)]
fn may_be(engine: &Engine<'_>, cell: Cell, wanted: u32) -> bool {
    !engine.is_ordinary(cell)
        | cell.has(engine.in_number)
        | (wanted == 0)
        | (cell.primary() == wanted)
}
