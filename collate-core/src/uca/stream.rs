//! The collation element array (UTS #10 4.2), produced one element at a time.

use super::levels::Uca;
use super::matcher::Matcher;
use super::numeric::Number;
use super::settings::Level;
use super::text::Fields;
use crate::table::{Element, Mapping};

/// The elements of a mapping that have not been handed out yet.
#[derive(Clone, Copy)]
enum Pending {
    Nothing,
    Expansion(Mapping),
    Number(Number),
}

/// The elements of a text. It holds no collator, so that a public iterator can own one.
pub struct Stream<'a> {
    fields: Fields<'a>,
    matcher: Matcher,
    pending: Pending,
    /// Whether the last primary weight was variable.
    after_variable: bool,
}

/// A place between two mappings, from which a stream can start again.
#[derive(Clone, Copy)]
pub struct Bookmark<'a> {
    pub fields: Fields<'a>,
    pub at: usize,
}

impl<'a> Bookmark<'a> {
    #[inline(always)]
    pub const fn start(fields: Fields<'a>) -> Self {
        Self { fields, at: 0 }
    }
}

impl<'a> Stream<'a> {
    #[inline(always)]
    pub const fn new(Bookmark { fields, at }: Bookmark<'a>) -> Self {
        Self { fields, matcher: Matcher::new(at), pending: Pending::Nothing, after_variable: false }
    }

    /// Starts again at `bookmark`, in place, which spares a second stream on the stack.
    #[inline]
    pub const fn restart(&mut self, bookmark: &Bookmark<'a>) {
        (self.fields, self.pending, self.after_variable) =
            (bookmark.fields, Pending::Nothing, false);
        self.matcher.restart(bookmark.at);
    }

    /// Where the stream is. Only good at a [`Self::boundary`].
    #[inline]
    pub const fn bookmark(&self) -> Bookmark<'a> {
        Bookmark { fields: self.fields, at: self.matcher.cursor.spot().offset }
    }

    /// The offset up to which the text gave exactly the elements so far, if there is one. There is
    /// none inside an expansion, a number, a character or a run of marks.
    #[inline]
    pub const fn boundary(&self) -> Option<usize> {
        if matches!(self.pending, Pending::Nothing) { self.matcher.cursor.boundary() } else { None }
    }

    /// The next element as the table has it, ignorable or not (S2.1 and S2.2).
    #[inline(never)]
    pub const fn next(&mut self, uca: &Uca<'_>) -> Option<Element> {
        let (tables, text) = (&uca.tables, &self.fields.text);
        let (mapping, code_point) = match &mut self.pending {
            Pending::Nothing => {
                let spot = self.matcher.cursor.spot();
                let Some(first) = self.matcher.next_part(tables, text) else {
                    return self.next_field();
                };
                if uca.settings.numeric && first.mapping.style.is_digit() {
                    return Some(self.open_number(uca, spot.offset));
                }
                (self.matcher.extend(tables, text, spot, first), first.code_point)
            }
            Pending::Expansion(rest) => (*rest, 0),
            // Never so, but it lets a program without numeric order leave its code out.
            Pending::Number(_) if !uca.settings.numeric => return None,
            Pending::Number(number) => {
                let element = number.next(tables, text);
                if number.is_done() {
                    self.pending = Pending::Nothing;
                }
                return Some(element);
            }
        };
        let (first, rest) = tables.split(mapping);
        self.pending =
            if let Some(rest) = rest { Pending::Expansion(rest) } else { Pending::Nothing };
        Some(tables.element(first, code_point))
    }

    /// The next element after variable weighting.
    pub const fn next_weighted(&mut self, uca: &Uca<'_>) -> Option<Element> {
        let Some(element) = self.next(uca) else { return None };
        Some(uca.weigh_variable(element, &mut self.after_variable))
    }

    #[inline(always)]
    const fn next_field(&mut self) -> Option<Element> {
        if !self.fields.advance() {
            return None;
        }
        self.matcher.restart(0);
        Some(Element::SEPARATOR)
    }

    /// The first element of the number at `start`. The others become pending.
    #[inline(never)]
    const fn open_number(&mut self, uca: &Uca<'_>, start: usize) -> Element {
        let number = Number::scan(&uca.tables, &self.fields.text, start);
        if let Some(rest) = number.rest {
            self.pending = Pending::Number(rest);
        }
        self.matcher.restart(number.end);
        number.first
    }

    /// The next weight at `level`, or zero at the end.
    pub const fn next_weight(&mut self, uca: &Uca<'_>, level: Level) -> u32 {
        while let Some(element) = self.next(uca) {
            if let weight @ 1.. = self.weight(uca, element, level) {
                return weight;
            }
        }
        0
    }

    /// A call of its own, so that what it needs is not on the stack while the text is read.
    #[inline(never)]
    const fn weight(&mut self, uca: &Uca<'_>, element: Element, level: Level) -> u32 {
        Segment::weight(uca, uca.weigh_variable(element, &mut self.after_variable), level)
    }

    /// The next backward secondary weight before a field separator (LDML 1.1.1).
    #[inline(always)]
    pub const fn next_in_segment(&mut self, uca: &Uca<'_>) -> Segment {
        Segment::new(self.next_weight(uca, Level::Secondary))
    }
}

/// What a field separator weighs among backward secondary weights: less than any element.
const SEGMENT_END: u32 = 1;

/// A step through the stretches of text that backward secondary weights are reversed in.
#[derive(Clone, Copy)]
pub enum Segment {
    Weight(u32),
    /// Another segment follows.
    End,
    LastEnd,
}

impl Segment {
    /// What an element weighs at `level`. Among backward weights, a separator ends a segment.
    #[inline]
    pub const fn weight(uca: &Uca<'_>, element: Element, level: Level) -> u32 {
        if uca.is_backwards(level) && element.primary() == Element::SEPARATOR.primary() {
            return SEGMENT_END;
        }
        uca.weight(element, level)
    }

    /// The step for such a weight, or for zero at the end of the text.
    #[inline]
    pub const fn new(weight: u32) -> Self {
        match weight {
            0 => Self::LastEnd,
            SEGMENT_END => Self::End,
            weight => Self::Weight(weight),
        }
    }
}
