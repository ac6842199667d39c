//! The bytes that stand for an element in a hash.
//!
//! An unmarked letter is its primary weight alone, so most text gives about as many bytes as it has.
//! Each function writes after `len` bytes, and returns how many there are then.

use crate::meta::Engine;
use crate::table::{Accents, Cell, Element};
use crate::uca::levels::Uca;
use crate::uca::settings::Level;

/// The bytes that a hasher gets at a time.
pub const BLOCK: usize = 64;
/// Room for a block, and for the longest cell after it.
pub type Bytes = [u8; BLOCK + 24];

// No primary weight starts with any of these bytes.
const ACCENT: u64 = 0x00;
const MARKED: u64 = 0x01;
pub const END: u64 = u64::MAX;

/// What counts of a cell, under some settings.
#[derive(Clone, Copy)]
pub struct Counted {
    marking: Cell,
    has_accents: bool,
}

impl Counted {
    #[inline]
    pub fn new(engine: &Engine<'_>) -> Self {
        Self { marking: engine.marking(), has_accents: engine.uca.has_level(Level::Secondary) }
    }

    /// Writes a letter, unless its base is marked.
    #[inline(always)]
    pub fn put_letter(self, out: &mut Bytes, len: usize, cell: Cell) -> Option<usize> {
        if !cell.differs(Cell::UNMARKED, self.marking.or(Cell::PAST_LEAD)) {
            out[len % BLOCK] = cell.lead();
            return Some(len + 1);
        }
        put(out, len, cell.primary_bytes().into());
        let len = len
            + 1
            + usize::from(cell.primary_bytes() > 0xFF)
            + usize::from(cell.primary_bytes() > 0xFFFF);
        if !cell.differs(Cell::UNMARKED, self.marking) {
            Some(len)
        } else if cell.differs(Cell::UNMARKED, self.marking.and(Cell::BASE)) {
            None
        } else {
            Some(self.put_accents(out, len, cell.accents()))
        }
    }

    /// Writes any cell that has been through variable weighting.
    #[inline(always)]
    pub fn put_cell(self, uca: &Uca<'_>, out: &mut Bytes, mut len: usize, cell: Cell) -> usize {
        if cell.primary() != 0 {
            match self.put_letter(out, len, cell) {
                Some(len) => return len,
                None => len = put_element(uca, out, len, cell.base()),
            }
        }
        self.put_accents(out, len, cell.accents())
    }

    #[inline(always)]
    fn put_accents(self, out: &mut Bytes, mut len: usize, mut accents: Accents) -> usize {
        while let Some(accent) = accents.pop().filter(|_| self.has_accents) {
            len = put_accent(out, len, accent);
        }
        len
    }
}

/// Writes an element that has been through variable weighting.
#[inline(never)]
pub fn put_element(uca: &Uca<'_>, out: &mut Bytes, mut len: usize, element: Element) -> usize {
    let lower = |element| uca.weights(element).map(|weights| weights.0 as u32);
    let (Some(own), is_letter) = (lower(element), element.primary() != 0) else { return len };
    if is_letter {
        put(out, len, element.primary().swap_bytes().into());
        len += 4 - element.primary().trailing_zeros() as usize / 8;
        if Some(own) == lower(Element::SEPARATOR) {
            return len;
        }
    } else if Some(own) == lower(Element::accent(element.secondary())) {
        return put_accent(out, len, element);
    }
    put(out, len, MARKED | u64::from(is_letter) << 8 | u64::from(own) << 16);
    len + 6
}

/// Writes an accent with the common case and tertiary weight.
#[inline]
fn put_accent(out: &mut Bytes, len: usize, accent: Element) -> usize {
    put(out, len, ACCENT | u64::from(accent.secondary()) << 8);
    len + 3
}

/// Writes eight bytes, the lowest first.
#[inline]
pub fn put(out: &mut Bytes, len: usize, bytes: u64) {
    if let Some(room) = out.get_mut(len..len.wrapping_add(8)) {
        room.copy_from_slice(&bytes.to_le_bytes());
    }
}
