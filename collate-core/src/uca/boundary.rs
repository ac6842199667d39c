//! Safe boundaries: the offsets at which a text can be split without changing its elements.
//!
//! There is none inside a contraction or a number, or between marks that normalization swaps.

use core::ops::Range;

use super::levels::Uca;
use super::normalize::{Spot, decompose, hangul, part_at};
use super::stream::{Bookmark, Stream};
use super::text::{Fields, Text};
use crate::table::{Combining, Element, Kind, Style};

/// The most characters in a run of marks that can be split: a letter and the 30 marks of stream-safe
/// text (UAX #15). Each offset is tested by reading the run, so a limit keeps the time linear.
pub const LONGEST_RUN: usize = 31;

/// Answers for ascending offsets.
pub struct SafeBoundaries<'c, 'a> {
    uca: &'c Uca<'c>,
    text: Text<'a>,
    stream: Stream<'a>,
    /// Between the stream's two latest boundaries.
    unit: Range<usize>,
}

impl<'c, 'a> SafeBoundaries<'c, 'a> {
    /// Starts at `from`, which is a safe boundary.
    #[inline]
    pub fn new(uca: &'c Uca<'c>, text: Text<'a>, from: usize) -> Self {
        Self { uca, text, stream: stream(text, from), unit: from..from }
    }

    /// Whether `at` is safe, where a character starts or the text ends.
    pub fn contains(&mut self, at: usize) -> bool {
        while self.unit.end < at {
            let end = loop {
                if self.stream.next(self.uca).is_none() {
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
        let Self { uca, text, unit: Range { start, end }, .. } = *self;
        let nfd = |range| decompose(&uca.tables, text.part(range));
        let elements = |range| uca.elements_in(text, range);
        text.chars_in(at..end).next().is_some_and(|c| uca.is_mark(c))
            && text.chars_in(start..end).nth(LONGEST_RUN).is_none()
            && is_split_at(nfd, start..end, at)
            && is_split_at(elements, start..end, at)
    }
}

/// Whether reading the two sides of `at` gives what reading the whole does.
fn is_split_at<I: Iterator<Item: PartialEq>>(
    read: impl Fn(Range<usize>) -> I,
    Range { start, end }: Range<usize>,
    at: usize,
) -> bool {
    let mut whole = read(start..end);
    for side in [start..at, at..end] {
        if read(side).any(|item| whole.next() != Some(item)) {
            return false;
        }
    }
    whole.next().is_none()
}

#[inline(never)]
pub fn stream(text: Text<'_>, at: usize) -> Stream<'_> {
    Stream::new(Bookmark { fields: Fields::one(text), at })
}

impl Uca<'_> {
    /// The table's elements for `text[range]`, in the context of what precedes it.
    pub fn elements_in(
        &self,
        text: Text<'_>,
        range: Range<usize>,
    ) -> impl Iterator<Item = Element> {
        #[inline(never)]
        fn next(stream: &mut Stream<'_>, uca: &Uca<'_>) -> Option<Element> {
            core::iter::from_fn(|| stream.next(uca)).find(|&element| element != Element::IGNORABLE)
        }
        let mut stream = stream(text.part(0..range.end), range.start);
        core::iter::from_fn(move || next(&mut stream, self))
    }

    /// Whether a character starts with a non-starter.
    pub fn is_mark(&self, c: char) -> bool {
        self.leading_style(c.into()).combining_class() != 0
    }

    /// The last offset up to `at` that its two neighbours show to be a safe boundary, or else the safe boundary `floor`.
    pub fn last_safe_boundary(&self, text: &str, floor: usize, at: usize) -> usize {
        let rest = Text::Utf8(&text.as_bytes()[floor..]);
        floor + self.boundary_before(rest, rest, at - floor)
    }

    /// Whether the two neighbours of `at`, which is not zero, show it to be a safe boundary.
    pub fn is_safe_boundary(&self, text: &Text<'_>, at: usize) -> bool {
        !self.is_unsafe(text, at, self.combining_before(text, at))
    }

    /// The last offset, at or before `at`, where both texts can be split without changing an element.
    /// They are the same before `at`.
    pub const fn boundary_before(&self, a: Text<'_>, b: Text<'_>, mut at: usize) -> usize {
        let mut combining = self.combining_before(&a, at).or(self.combining_before(&b, at));
        while at > 0 && self.is_unsafe(&a, at, combining) {
            at = a.seek_start(at);
            combining = self.combining_before(&a, at);
        }
        at
    }

    /// Whether the character that ends at `end` combines with the next in one of these ways.
    pub const fn is_unsafe(&self, text: &Text<'_>, end: usize, combining: Combining) -> bool {
        let combining = combining.and(self.combining());
        !combining.is_empty()
            && matches!(text.decode(text.seek_start(end)), Some(last)
                if !self.tables.lookup(last.code_point).style.after().and(combining).is_empty())
    }

    /// The ways to combine that count under the settings.
    pub const fn combining(&self) -> Combining {
        if self.settings.numeric { Combining::ALL } else { Combining::TEXT }
    }

    /// How the character at `at` can combine with whatever precedes it.
    const fn combining_before(&self, text: &Text<'_>, at: usize) -> Combining {
        match part_at(&self.tables, text, Spot::at(at)) {
            Some(part) => part.mapping.style.before(),
            None => Combining::NONE,
        }
    }

    /// The style of the first code point of a character's decomposition. The root cannot know
    /// whether a tailoring makes that combine.
    pub const fn leading_style(&self, code_point: u32) -> Style {
        let mapping = self.tables.lookup(code_point);
        let first = match mapping.style.kind() {
            Kind::Decomposed => mapping.decomposition_first(),
            Kind::Hangul => hangul::jamo(code_point)[0],
            _ => return mapping.style,
        };
        self.tables.lookup(first).style
    }
}
