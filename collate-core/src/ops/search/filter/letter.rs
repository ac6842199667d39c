//! The two spellings of a letter, as primary weights.
//!
//! One is the locale's and the other the root's. In Swedish `ö` is a letter after `z`, and plainly an `o`.

use core::ops::Range;

use crate::table::{Element, Origin, Overlay};
use crate::uca::levels::Uca;
use crate::uca::normalize::{Spot, part_at};
use crate::uca::stream::{Bookmark, Stream};
use crate::uca::text::{Fields, Text};

/// The most weights of one letter that count. No character has more than U+FDFA's 18.
const MOST_WEIGHTS: usize = 18;

/// The one letter that is made from another without an accent. The root has it apart from `i`.
pub const DOTLESS_I: char = 'ı';

/// A way to read a letter.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    /// As the collator does: `ü` is `y` in Swedish, and `ue` in a German phone book.
    Locale,
    /// As the letters that it is made from, each alone and untailored: `ü` is `u`.
    Plain,
}

/// A character or a contraction, in one spelling.
#[derive(Clone, Copy)]
pub struct Letter {
    pub end: usize,
    weights: [u32; MOST_WEIGHTS],
    len: u8,
    accents: u8,
    /// Whether it has a space or punctuation that does not count.
    pub has_variable: bool,
}

impl Letter {
    /// The locale's spelling of the letter at the safe boundary `at`, unless the text ends there.
    pub fn at(uca: &Uca<'_>, text: Text<'_>, at: usize) -> Option<Self> {
        let mut stream = Stream::new(Bookmark { fields: Fields::one(text), at });
        let mut letter = Self::empty(text.len());
        while let Some(element) = stream.next(uca) {
            letter.push(uca, element);
            if let Some(end) = stream.boundary() {
                letter.end = end;
                break;
            }
        }
        (at < text.len()).then_some(letter)
    }

    /// The plain spelling of a part of a text.
    pub fn plain(uca: &Uca<'_>, text: Text<'_>, Range { start, end }: Range<usize>) -> Self {
        let (tables, text) = (&uca.tables, text.before(end));
        let (mut letter, mut spot) = (Self::empty(end), Spot::at(start));
        while let Some(part) = part_at(tables, &text, spot) {
            // Where the locale has `ı` as a letter, the lack of a dot is its accent.
            let is_dotless = part.code_point == DOTLESS_I.into();
            if is_dotless && part.mapping.origin() == Origin::Overlay {
                letter.accents = letter.accents.saturating_add(1);
            }
            let code_point = if is_dotless { 'i'.into() } else { part.code_point };
            // Ideographs and kana are made from no other letter, however they are tailored.
            let is_alphabetic = code_point < Overlay::FILTERED;
            let mapping = if is_alphabetic { tables.root.lookup(code_point) } else { part.mapping };
            tables.elements(mapping, code_point).for_each(|element| letter.push(uca, element));
            spot = part.next;
        }
        letter
    }

    pub const fn empty(end: usize) -> Self {
        Self { end, weights: [0; MOST_WEIGHTS], len: 0, accents: 0, has_variable: false }
    }

    pub fn weights(&self) -> &[u32] {
        self.weights.get(..self.len.into()).unwrap_or_default()
    }

    /// Whether the locale makes a letter of its own from what has an accent in the `plain` spelling.
    pub fn is_own(&self, plain: &Self) -> bool {
        self.accents < plain.accents
    }

    fn push(&mut self, uca: &Uca<'_>, element: Element) {
        let primary = element.primary();
        if primary == 0 {
            self.accents = self.accents.saturating_add(u8::from(element.secondary() != 0));
        } else if uca.is_variable(primary) {
            self.has_variable = true;
        } else if let Some(free) = self.weights.get_mut(usize::from(self.len)) {
            *free = primary;
            self.len += 1;
        }
    }
}
