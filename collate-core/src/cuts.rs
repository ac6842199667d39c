//! The offsets at which a text can be cut without changing its elements.
//!
//! There is none inside a contraction or a number, or between marks that normalization swaps.

use core::ops::Range;

use crate::layout::Ties;
use crate::normalize::decompose;
use crate::stream::{Bookmark, Stream};
use crate::text::{Fields, Text};
use crate::{Collator, Element};

/// The most characters in a run of marks that can be cut: a letter and the 30 marks of stream-safe
/// text (UAX #15). Each cut is tested by reading the run, so a limit keeps the time linear.
const LONGEST_RUN: usize = 31;

/// Answers for ascending offsets.
pub struct Cuts<'c, 'a> {
    collator: &'c Collator<'c>,
    text: &'a str,
    stream: Stream<'a>,
    /// Between the stream's two latest boundaries.
    unit: Range<usize>,
}

impl<'c, 'a> Cuts<'c, 'a> {
    /// Starts at `from`, which is a cut.
    #[inline]
    pub fn new(collator: &'c Collator<'c>, text: &'a str, from: usize) -> Self {
        Self { collator, text, stream: stream(text, from), unit: from..from }
    }

    /// Whether the text can be cut at `at`, where a character starts or the text ends.
    pub fn contains(&mut self, at: usize) -> bool {
        while self.unit.end < at {
            let end = loop {
                if self.stream.next(self.collator).is_none() {
                    break self.text.len();
                }
                if let Some(end) = self.stream.boundary() {
                    break end;
                }
            };
            self.unit = self.unit.end..end;
        }
        at == self.unit.end || self.parts_marks(at)
    }

    /// The stream reads a run of marks as a whole, though most are in order and in no contraction.
    fn parts_marks(&self, at: usize) -> bool {
        let Self { collator, text, unit: Range { start, end }, .. } = *self;
        let is_mark = |c| collator.is_mark(c);
        if !text[at..].starts_with(is_mark) || text[start..end].chars().nth(LONGEST_RUN).is_some() {
            return false;
        }
        let parts =
            collator.elements_in(text, start..at).chain(collator.elements_in(text, at..end));
        let nfd = |range: Range<usize>| decompose(&collator.tables, &text[range]);
        nfd(start..at).chain(nfd(at..end)).eq(nfd(start..end))
            && parts.eq(collator.elements_in(text, start..end))
    }
}

#[inline]
pub fn stream(text: &str, at: usize) -> Stream<'_> {
    Stream::new(Bookmark { fields: Fields::str(text), at })
}

impl Collator<'_> {
    /// The table's elements for `text[range]`, in the context of what precedes it.
    pub(crate) fn elements_in(
        &self,
        text: &str,
        range: Range<usize>,
    ) -> impl Iterator<Item = Element> {
        let mut stream = stream(&text[..range.end], range.start);
        core::iter::from_fn(move || stream.next(self))
            .filter(|&element| element != Element::IGNORABLE)
    }

    /// Whether a character starts with a non-starter.
    pub(crate) fn is_mark(&self, c: char) -> bool {
        !self.leading_style(c.into()).before().and(Ties::MARK).is_empty()
    }

    /// The last offset up to `at` that its two neighbours show to be a cut, or else the cut `floor`.
    pub(crate) fn sure_cut(&self, text: &str, floor: usize, at: usize) -> usize {
        let rest = Text::Utf8(&text.as_bytes()[floor..]);
        floor + self.cut_before(rest, rest, at - floor)
    }
}
