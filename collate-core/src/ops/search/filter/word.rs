//! One typed word, set against a row letter by letter.
//!
//! A letter of the row may be read in either spelling, and a typed one only as the locale has it. So in
//! Swedish `motor` is found in `Motörhead`, but `möt` not in `Motor`.

use core::ops::Range;

use super::letter::{Letter, Spelling};
use super::starts::{end_of_letters, is_word_start};
use crate::uca::levels::Uca;
use crate::uca::text::Text;

const FIRST_MARK: u32 = 0x300;

/// A typed word.
#[derive(Clone, Copy)]
pub struct Word<'s> {
    /// Punctuation counts under it only if the word has nothing else.
    pub uca: &'s Uca<'s>,
    pub text: &'s str,
}

/// Offsets up to which the word and the row agree. Both are between letters.
#[derive(Clone, Copy)]
struct Progress {
    typed: usize,
    row: usize,
}

impl<'s> Word<'s> {
    /// `text` from its first letter that counts to its last, if one does in each spelling.
    pub fn trimmed(uca: &Uca<'_>, text: &'s str) -> Option<&'s str> {
        let (mut start, mut end) = (text.len(), 0);
        for spelling in [Spelling::Locale, Spelling::Plain] {
            let mut typed = Word { uca, text }.reader(0, spelling);
            typed.next()?;
            start = start.min(typed.start);
            end = end.max(typed.letter.end);
            while typed.next().is_some() {
                end = end.max(typed.letter.end);
            }
        }
        text.get(start..end)
    }

    /// The end of the match that starts at the safe boundary `start`, if there is one.
    #[inline]
    pub fn end_of_match(&self, row: Text<'_>, start: usize) -> Option<usize> {
        if !self.is_punctuation() && !is_word_start(&self.uca.tables, row, start) {
            return None;
        }
        // As in any search, a match is weighed without the context before it.
        let rest = row.after(start);
        Some(start + self.as_typed(rest).or_else(|| self.as_letters(rest))?)
    }

    /// The next safe boundary after the safe boundary `at` where a match may start, or the row's end.
    #[inline]
    pub fn next_start(&self, row: Text<'_>, at: usize) -> usize {
        let end = if self.is_punctuation() { at } else { end_of_letters(row, at) };
        if end == row.len() {
            return end;
        }
        // A contraction may go on beyond the letters.
        let rest = row.after(at);
        let mut boundary =
            if end > at { at + self.uca.boundary_before(rest, rest, end - at) } else { at };
        while boundary < end || boundary == at {
            boundary = Letter::at(self.uca, row, boundary).map_or(row.len(), |letter| letter.end);
        }
        boundary
    }

    /// The prefilter may stop inside a run of marks, which is read as one letter here. This is the
    /// end of `skipped`, or else a safe boundary in it before that run.
    #[inline]
    pub fn before_marks(&self, row: Text<'_>, skipped: Range<usize>) -> usize {
        let is_mark = |code_point| {
            code_point >= FIRST_MARK && self.uca.leading_style(code_point).combining_class() != 0
        };
        if skipped.is_empty() || !row.decode(skipped.end).is_some_and(|it| is_mark(it.code_point)) {
            return skipped.end;
        }
        let rest = row.after(skipped.start);
        skipped.start + self.uca.boundary_before(rest, rest, skipped.len())
    }

    fn is_punctuation(&self) -> bool {
        self.uca.last_variable == 0
    }

    /// The row has the word's very characters, but for the case of ASCII. That needs no table, and
    /// holds also if they end inside a contraction that neither spelling starts.
    fn as_typed(&self, row: Text<'_>) -> Option<usize> {
        self.text.chars().try_fold(0, |at, c| {
            let found = row.decode(at)?;
            char::from_u32(found.code_point)?.eq_ignore_ascii_case(&c).then_some(found.end)
        })
    }

    #[inline(never)]
    fn as_letters(&self, row: Text<'_>) -> Option<usize> {
        // Both spellings can fit a letter and then part ways: in a German phone book, `sae` is `sä`
        // or `säe`. Trying each first finds either, and keeps the time linear.
        let (locale, plain) = (Spelling::Locale, Spelling::Plain);
        let mut has_started = false;
        for [first, second] in [[locale, plain], [plain, locale]] {
            let mut progress = Progress { typed: 0, row: 0 };
            while let Some(next) =
                self.step(row, progress, first).or_else(|| self.step(row, progress, second))
            {
                if next.typed == self.text.len() {
                    return Some(next.row);
                }
                (progress, has_started) = (next, true);
            }
            if !has_started {
                break;
            }
        }
        None
    }

    /// Reads on in one spelling, until both texts are between letters again or the word has ended.
    fn step(&self, row: Text<'_>, from: Progress, spelling: Spelling) -> Option<Progress> {
        let mut typed = self.reader(from.typed, spelling);
        let mut found = Reader::new(self.uca, row, from.row, spelling);
        let mut is_first = from.typed == 0;
        while let Some(wanted) = typed.next() {
            // A match starts with a letter that counts, so a run of others is not read from each.
            if is_first && found.load()?.weights().is_empty() {
                return None;
            }
            let weight = found.next()?;
            let may_have_space = || wanted.gap != Gap::None || self.is_in_number(typed.start);
            if weight.primary != wanted.primary || weight.gap == Gap::Space && !may_have_space() {
                return None;
            }
            if typed.is_between_letters() && found.is_between_letters() {
                return Some(Progress { typed: typed.letter.end, row: found.letter.end });
            }
            is_first = false;
        }
        (!is_first).then_some(Progress { typed: self.text.len(), row: found.letter.end })
    }

    fn is_in_number(&self, at: usize) -> bool {
        let is_digit = |c: char| self.uca.tables.root.digit(c.into()).is_some();
        (self.text.split_at_checked(at)).is_some_and(|(before, after)| {
            before.ends_with(is_digit) && after.starts_with(is_digit)
        })
    }

    fn reader(self, at: usize, spelling: Spelling) -> Reader<'s> {
        let text = Text::Utf8(self.text.as_bytes());
        Reader { keeps_own: true, ..Reader::new(self.uca, text, at, spelling) }
    }
}

/// The widest of what does not count before a weight.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    None,
    Punctuation,
    Space,
}

struct Weight {
    primary: u32,
    gap: Gap,
}

/// The weights of a text in one spelling.
struct Reader<'s> {
    uca: &'s Uca<'s>,
    text: Text<'s>,
    spelling: Spelling,
    /// Whether a letter of the locale's own has no plain spelling, as in what is typed.
    keeps_own: bool,
    /// Where `letter` starts.
    start: usize,
    letter: Letter,
    /// How many of its weights have been read.
    taken: usize,
}

impl<'s> Reader<'s> {
    fn new(uca: &'s Uca<'s>, text: Text<'s>, start: usize, spelling: Spelling) -> Self {
        let letter = Letter::empty(start);
        Self { uca, text, spelling, keeps_own: false, start, letter, taken: 0 }
    }

    fn is_between_letters(&self) -> bool {
        self.taken == self.letter.weights().len()
    }

    /// Moves to the next letter.
    fn load(&mut self) -> Option<&Letter> {
        let start = self.letter.end;
        (self.letter, self.start, self.taken) = (Letter::at(self.uca, self.text, start)?, start, 0);
        if self.spelling == Spelling::Plain {
            let plain = Letter::plain(self.uca, self.text, start..self.letter.end);
            if !(self.keeps_own && self.letter.is_own(&plain)) {
                self.letter = plain;
            }
        }
        Some(&self.letter)
    }

    fn next(&mut self) -> Option<Weight> {
        let mut gap = Gap::None;
        loop {
            if let Some(&primary) = self.letter.weights().get(self.taken) {
                self.taken += 1;
                return Some(Weight { primary, gap });
            }
            if self.load()?.has_variable {
                let first = char::from_u32(self.text.decode(self.start)?.code_point);
                let is_space = first.is_some_and(char::is_whitespace);
                gap = gap.max(if is_space { Gap::Space } else { Gap::Punctuation });
            }
        }
    }
}
