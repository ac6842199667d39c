//! What the pass for the first level of a key notes for the others.

use crate::table::{Cell, Element, Overlay};
use crate::uca::settings::Level;

/// An element that is not plain, and how many plain ones lead up to it.
#[derive(Clone, Copy)]
pub struct Note(u64);

impl Note {
    pub const BLANK: Self = Self(0);

    #[inline]
    pub const fn plain_before(self) -> usize {
        (self.0 >> 33) as usize
    }

    /// Of its primary weight, only whether it has one is kept.
    #[inline]
    pub const fn element(self) -> Element {
        Element::from_bits(self.0 & !(u64::MAX << 33))
    }
}

/// The elements that are not plain. Unless there are too many, the text is read only once.
pub struct Notes<'n> {
    room: &'n mut [Note],
    /// How many there are, which may be more than there is room for.
    len: usize,
    /// The plain elements after the last of them.
    pub plain: usize,
    /// The bits in which some element's lower weights are not the plain ones.
    uncommon: u32,
    /// Whether there is a separator of fields.
    pub separated: bool,
    /// The first and the last primary weight with a variant below the common weights.
    lowered: [u32; 2],
    /// Whether the text has a primary weight from the one to the other.
    can_be_lowered: bool,
}

impl<'n> Notes<'n> {
    #[inline]
    pub const fn new(overlay: Overlay<'_>, room: &'n mut [Note]) -> Self {
        Self {
            room,
            len: 0,
            plain: 0,
            uncommon: 0,
            separated: false,
            lowered: overlay.lowered(),
            can_be_lowered: overlay.lowered()[0] == 0,
        }
    }

    /// Notes up to 64 cells, of which those that are unmarked in the bits of `marking` count as plain.
    /// Returns the highest.
    #[inline(always)]
    pub const fn add_cells(&mut self, cells: &[Cell], marking: Cell) -> Cell {
        // Which are marked is a toss-up, so they are found without a branch.
        let (mut marked, mut highest, mut left) = (0_u64, Cell::EMPTY, cells);
        while let [rest @ .., cell] = left {
            highest = if cell.0 > highest.0 { *cell } else { highest };
            (marked, left) = (2 * marked + cell.differs(Cell::UNMARKED, marking) as u64, rest);
        }
        if highest.primary() >= self.lowered[0] {
            left = cells;
            while let [cell, rest @ ..] = left
                && !self.can_be_lowered
            {
                self.add_primary(cell.primary());
                left = rest;
            }
        }
        let mut done = 0;
        while marked != 0 {
            let at = marked.trailing_zeros() as usize;
            self.plain += at - done;
            self.add_marked(cells[at]);
            (marked, done) = (marked & (marked - 1), at + 1);
        }
        self.plain += cells.len() - done;
        highest
    }

    #[inline(always)]
    const fn add_marked(&mut self, cell: Cell) {
        if cell.primary() != 0 {
            self.add_lower(cell.base());
        }
        let mut accents = cell.accents();
        while let Some(accent) = accents.pop() {
            self.add_lower(accent);
        }
    }

    /// Notes an element whose lower weights are not all zero.
    #[inline]
    pub const fn add(&mut self, element: Element) {
        self.add_primary(element.primary());
        self.separated |= element.primary() == Element::SEPARATOR.primary();
        self.add_lower(element);
    }

    #[inline]
    const fn add_primary(&mut self, primary: u32) {
        self.can_be_lowered |= self.lowered[0] <= primary && primary <= self.lowered[1];
    }

    #[inline(always)]
    const fn add_lower(&mut self, element: Element) {
        if element.minor() == Element::PLAIN {
            self.plain += 1;
            return;
        }
        self.uncommon |= element.minor() ^ Element::PLAIN;
        if self.len < self.room.len() && (self.plain as u64) < 1 << 31 {
            let kept = Element::new((element.primary() != 0) as u32, element.minor());
            self.room[self.len] = Note((self.plain as u64) << 33 | kept.bits());
            (self.len, self.plain) = (self.len + 1, 0);
        } else {
            self.len = usize::MAX;
        }
    }

    /// Whether a text with these primary weights can have weights below the common ones.
    #[inline]
    pub const fn can_be_lowered(&self) -> bool {
        self.can_be_lowered
    }

    #[inline]
    pub const fn are_empty(&self) -> bool {
        self.len == 0 && !self.can_be_lowered() && !self.separated
    }

    /// All that matter at a level, if there was room.
    #[inline]
    pub const fn marked(&self, level: Level) -> Option<&[Note]> {
        let uncommon = Element::new(0, self.uncommon);
        let is_common = match level {
            Level::Secondary => uncommon.secondary() == 0,
            _ => uncommon.minor() as u16 == 0 && matches!(level, Level::Tertiary),
        };
        if is_common {
            return Some(&[]);
        }
        match self.room.split_at_checked(self.len) {
            Some((marked, _)) => Some(marked),
            None => None,
        }
    }
}
