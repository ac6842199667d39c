//! Canonical order, read forward.
//!
//! A run of non-starters is read in one pass for each combining class in it. There are only some
//! dozens of classes, so the time stays linear.

use super::parts::{Part, Spot, part_at, pass_mark};
use super::taken::Taken;
use crate::table::Tables;
use crate::uca::text::Text;

/// `text` in NFD, by the root's version of Unicode.
pub fn decompose<'a>(
    tables: &'a Tables<'_>,
    text: impl Into<Text<'a>> + 'a,
) -> impl Iterator<Item = char> + Clone + 'a {
    let (text, mut cursor) = (text.into(), Cursor::new(0));
    // A lone surrogate is no `char`.
    let as_char =
        |part: Part| char::from_u32(part.code_point).unwrap_or(char::REPLACEMENT_CHARACTER);
    core::iter::from_fn(move || cursor.next(tables, &text, None).map(as_char))
}

/// Reads text forward in canonical order.
#[derive(Clone, Copy)]
pub struct Cursor {
    /// The next code point to read.
    at: Spot,
    /// The start of the run of several non-starters being read.
    run: Spot,
    /// The class being read, or zero outside such a run.
    class: u8,
    /// The least class above that which this pass has met, or `NO_CLASS`.
    next_class: u8,
}

/// Above every combining class.
const NO_CLASS: u8 = u8::MAX;

impl Cursor {
    #[inline]
    pub const fn new(offset: usize) -> Self {
        Self { at: Spot::at(offset), run: Spot::at(0), class: 0, next_class: 0 }
    }

    /// The offset that divides what has been read from what has not, if there is one.
    #[inline]
    pub const fn boundary(&self) -> Option<usize> {
        if self.class == 0 && self.at.part == 0 { Some(self.at.offset) } else { None }
    }

    /// Where the next code point is, if it is a starter.
    #[inline]
    pub const fn spot(&self) -> Spot {
        self.at
    }

    /// The start of the run of non-starters that has been begun but not finished, if any.
    #[inline]
    pub const fn run(&self) -> Option<Spot> {
        if self.class == 0 { None } else { Some(self.run) }
    }

    /// The next code point that `taken` does not hold.
    #[inline(always)]
    pub const fn next(
        &mut self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        taken: Option<&Taken>,
    ) -> Option<Part> {
        let mut part = part_at(tables, text, self.at);
        let Some(part) = &mut part else { return None };
        if part.class() != 0 && self.class == 0 {
            self.enter(tables, text, part);
        }
        self.at = part.next;
        if self.class != 0 {
            self.seek(tables, text, taken);
        }
        Some(*part)
    }

    /// Moves into the run of non-starters before the cursor, if there is one of several. Returns
    /// the class of the next.
    #[inline(never)]
    pub const fn enter_run(&mut self, tables: &Tables<'_>, text: &Text<'_>) -> u8 {
        if self.class == 0
            && let Some(mark) = &mut part_at(tables, text, self.at)
            && mark.class() != 0
        {
            self.enter(tables, text, mark);
        }
        self.class
    }

    /// Replaces the first `mark` of a run by the first in canonical order, and moves there. A mark
    /// on its own is in order, and begins no run.
    #[inline(never)]
    const fn enter(&mut self, tables: &Tables<'_>, text: &Text<'_>, mark: &mut Part) {
        (self.run, self.next_class) = (self.at, NO_CLASS);
        let mut at = mark.next;
        while let Some(other) = &part_at(tables, text, at)
            && other.class() != 0
        {
            if other.class() < mark.class() {
                (self.at, self.next_class, *mark) = (at, mark.class(), *other);
            } else if other.class() > mark.class() && other.class() < self.next_class {
                self.next_class = other.class();
            }
            (self.class, at) = (mark.class(), other.next);
        }
    }

    /// A call with few arguments, which would otherwise cost a small device's stack in `seek`.
    #[inline(never)]
    const fn is_taken(&self, tables: &Tables<'_>, taken: &Taken) -> bool {
        taken.holds(tables, &self.run, &self.at, self.class)
    }

    /// Moves to the next mark in canonical order, or out of the run.
    #[inline(never)]
    const fn seek(&mut self, tables: &Tables<'_>, text: &Text<'_>, taken: Option<&Taken>) {
        loop {
            let mut after = self.at;
            let class = pass_mark(tables, text, &mut after);
            if class == 0 {
                if self.next_class == NO_CLASS {
                    self.class = 0;
                    return;
                }
                (after, self.class, self.next_class) = (self.run, self.next_class, NO_CLASS);
            } else if class == self.class {
                if !matches!(taken, Some(taken) if self.is_taken(tables, taken)) {
                    return;
                }
            } else if class > self.class && class < self.next_class {
                self.next_class = class;
            }
            self.at = after;
        }
    }
}
