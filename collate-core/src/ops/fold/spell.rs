//! Spells a sequence of weights, so that no other sequence is spelt the same.
//!
//! The result is stretches of text, each of which has exactly the weights that it stands for: where
//! there is any doubt, it is read back. Between two stretches stands one joiner, or else weights
//! that no string could spell, each as two joiners and 16 hexadecimal digits. A stretch is never
//! empty and holds no joiner, so the weights can always be told from the result.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Write;

use super::table::{JOINER, Spelling, Table};
use crate::uca::levels::Uca;
use crate::uca::normalize::decompose;
use crate::uca::settings::Level;
use crate::uca::weights::{Weighed, Weights};

/// The most weights that are read back, which keeps the time linear. A joiner ends a longer run of
/// marks, as in stream-safe text (UAX #15).
const LONGEST_RUN: usize = 31;

/// Appends the representative of `text`, spelt with the strings of a reverse table.
pub fn append(uca: &Uca<'_>, table: &[u8], text: &str, out: &mut String) {
    if uca.has_level(Level::TieBreak) {
        out.push_str(text);
    } else if uca.has_level(Level::Identical) {
        out.extend(decompose(&uca.tables, text));
    } else {
        spell(uca, Table::new(table), text, out);
    }
}

/// Appends the spelling of the weights of `text` to `out`.
fn spell(uca: &Uca<'_>, table: Table<'_>, text: &str, out: &mut String) {
    let mut weighed = Weighed::new(uca, text, 0);
    let (mut weights, mut origins) =
        (Vec::with_capacity(text.len()), Vec::with_capacity(text.len()));
    while let Some(next) = weighed.next() {
        weights.push(next);
        origins.push(weighed.start());
    }

    let start = out.len();
    let anchor = Anchor { offset: start, done: 0 };
    let mut speller = Speller {
        uca,
        table,
        weights: &weights,
        done: 0,
        out,
        stretch: start,
        anchor,
        is_normalized: true,
    };
    while let Some(&origin) = origins.get(speller.done) {
        let from = &origins[speller.done..];
        let len = || from.iter().take_while(|&&other| other == origin).count();
        let is_first = speller.done == 0 || origins[speller.done - 1] != origin;
        let starts_number =
            is_first && uca.settings.numeric && text[origin..].starts_with(|c| is_digit(uca, c));
        if !(starts_number && speller.push_number(&text[origin..], len())
            || speller.push_letters(&text[origin..]))
        {
            speller.push_escape();
        }
    }
    if !speller.is_normalized {
        let spelt = out.split_off(start);
        out.extend(decompose(&uca.tables, &*spelt));
    }
}

fn is_digit(uca: &Uca<'_>, c: char) -> bool {
    uca.tables.lookup(c.into()).style.is_digit()
}

fn weigh_alone(uca: &Uca<'_>, c: char) -> Option<Weights> {
    let mut bytes = [0; 4];
    let mut weighed = Weighed::new(uca, c.encode_utf8(&mut bytes), 0);
    weighed.next().filter(|_| weighed.next().is_none())
}

/// A place in the output before which nothing that follows can change a weight.
#[derive(Clone, Copy)]
struct Anchor {
    offset: usize,
    /// How many weights come before it.
    done: usize,
}

struct Speller<'a> {
    uca: &'a Uca<'a>,
    table: Table<'a>,
    weights: &'a [Weights],
    /// How many of them are spelt.
    done: usize,
    out: &'a mut String,
    /// Where the last stretch starts.
    stretch: usize,
    anchor: Anchor,
    /// Whether the marks are sure to be in canonical order.
    is_normalized: bool,
}

impl Speller<'_> {
    /// Spells the next weights, which come from the start of `source`.
    fn push_letters(&mut self, source: &str) -> bool {
        let (uca, table, rest) = (self.uca, self.table, &self.weights[self.done..]);
        let (mut is_mapped, mut dead_end) = (false, None);
        for spelling in table.spellings(rest[0]) {
            is_mapped = true;
            if !spelling.fits(rest) {
                continue;
            }
            // A long spelling may take the first weight of the only one for what follows.
            if spelling.len() > 1 && !self.has_spelling(&rest[spelling.len()..]) {
                dead_end = dead_end.or(Some(spelling));
            } else if self.push_spelling(spelling) {
                return true;
            }
        }
        if is_mapped {
            return dead_end.is_some_and(|spelling| self.push_spelling(spelling));
        }
        // No mapping gives this weight, so it is the implicit weight of the only character with it.
        let mut parts = decompose(&uca.tables, source).take(LONGEST_RUN);
        let own = parts.find(|&c| c != JOINER && weigh_alone(uca, c) == Some(rest[0]));
        own.is_some_and(|c| {
            let has_context = uca.tables.lookup(c.into()).style.has_context();
            self.push(c.encode_utf8(&mut [0; 4]), 1, has_context)
        })
    }

    fn has_spelling(&self, weights: &[Weights]) -> bool {
        let Some(&first) = weights.first() else { return true };
        let mut spellings = self.table.spellings(first).peekable();
        spellings.peek().is_none() || spellings.any(|spelling| spelling.fits(weights))
    }

    /// Spells the `len` weights of the number that `source` starts with, without leading zeros.
    fn push_number(&mut self, source: &str, len: usize) -> bool {
        let (uca, table) = (self.uca, self.table);
        let spell_digit = |c| Some(table.spellings(weigh_alone(uca, c)?).next()?.text);
        let digits = source.chars().take_while(|&c| is_digit(uca, c));
        let Some(digits) = digits.map(spell_digit).collect::<Option<Vec<&str>>>() else {
            return false;
        };
        let Some((_, leading)) = digits.split_last() else { return false };
        let is_zero =
            |digit: &str| Weighed::new(uca, &digit.repeat(2), 0).eq(Weighed::new(uca, digit, 0));
        let zeros = leading.iter().take_while(|digit| is_zero(digit)).count();
        self.push(&digits[zeros..].concat(), len, true)
    }

    fn push_spelling(&mut self, spelling: Spelling<'_>) -> bool {
        self.push(spelling.text, spelling.len(), spelling.is_fragile)
    }

    /// Appends `text` for the next `len` weights, with a joiner if need be, unless it has others.
    fn push(&mut self, text: &str, len: usize, is_fragile: bool) -> bool {
        let (here, done) = (Anchor { offset: self.out.len(), done: self.done }, self.done + len);
        self.out.push_str(text);
        if !is_fragile
            && self.uca.last_safe_boundary(self.out, self.anchor.offset, here.offset) == here.offset
        {
            (self.anchor, self.done) = (here, done);
            return true;
        }
        self.is_normalized = false;
        if self.done - self.anchor.done < LONGEST_RUN
            && self.reads_back(self.stretch, self.anchor, done)
        {
            self.done = done;
            return true;
        }
        self.out.insert(here.offset, JOINER);
        let apart = Anchor { offset: here.offset + JOINER.len_utf8(), ..here };
        if here.offset > self.stretch && self.reads_back(apart.offset, apart, done) {
            (self.stretch, self.anchor, self.done) = (apart.offset, apart, done);
            return true;
        }
        self.out.truncate(here.offset);
        false
    }

    /// Whether the output after `from`, in a stretch that starts at `stretch`, has the weights up to `end`.
    fn reads_back(&self, stretch: usize, from: Anchor, end: usize) -> bool {
        let read = Weighed::new(self.uca, &self.out[stretch..], from.offset - stretch);
        read.eq(self.weights[from.done..end].iter().copied())
    }

    fn push_escape(&mut self) {
        // Writing to a string cannot fail.
        let _ = write!(self.out, "{JOINER}{JOINER}{:016x}", self.weights[self.done].0);
        (self.done, self.stretch) = (self.done + 1, self.out.len());
        self.anchor = Anchor { offset: self.stretch, done: self.done };
    }
}
