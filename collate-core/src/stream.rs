//! The collation element array (UTS #10 4.2), produced one element at a time.

use crate::layout::Kind;
use crate::matcher::Matcher;
use crate::normalize::{Cursor, hangul};
use crate::numeric::Number;
use crate::tables::{Mapping, Origin};
use crate::text::{Fields, Text};
use crate::{Collator, Element, LEAN};

/// The elements of a mapping that have not been handed out yet.
#[derive(Clone, Copy)]
pub enum Pending {
    Nothing,
    One(Element),
    Two(Element, Element),
    Expansion { origin: Origin, next: u32, end: u32 },
    Number(Number),
}

/// The elements of a text. It holds no collator, so that a public iterator can own one.
pub struct Stream<'a> {
    fields: Fields<'a>,
    /// The offset of the next character, unless the matcher is at work.
    at: usize,
    pending: Pending,
    /// The plain engine, while it is inside a character or a run of marks.
    matcher: Option<Matcher>,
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
        Self { fields, at, pending: Pending::Nothing, matcher: None, after_variable: false }
    }

    /// Starts again at `bookmark`, in place, which spares a second stream on the stack.
    #[inline]
    pub const fn restart(&mut self, bookmark: &Bookmark<'a>) {
        (self.fields, self.at) = (bookmark.fields, bookmark.at);
        (self.pending, self.after_variable) = (Pending::Nothing, false);
        self.matcher = None;
    }

    /// The field being read.
    #[inline(always)]
    pub const fn text(&self) -> Text<'a> {
        self.fields.text
    }

    /// Where the stream is. Only good at a [`Self::boundary`].
    #[inline]
    pub const fn bookmark(&self) -> Bookmark<'a> {
        Bookmark { fields: self.fields, at: self.at }
    }

    /// The offset up to which the text gave exactly the elements so far, if there is one. There is
    /// none inside an expansion, a number, a character or a run of marks.
    #[inline]
    pub const fn boundary(&self) -> Option<usize> {
        match (&self.pending, &self.matcher) {
            (Pending::Nothing, None) => Some(self.at),
            _ => None,
        }
    }

    /// Moves on to `at`, past letters that the caller has read and that are not variable.
    #[inline(always)]
    pub const fn skip_letters(&mut self, at: usize) {
        self.after_variable &= at == self.at;
        self.at = at;
    }

    /// The next element as the table has it, ignorable or not.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn next(&mut self, collator: &Collator<'_>) -> Option<Element> {
        if self.boundary().is_some()
            && let Some(letter) = collator.letter(self.fields.text, self.at)
        {
            self.at = letter.end();
            if let Some(accent) = letter.accent() {
                self.pending = Pending::One(accent);
            }
            return Some(letter.element());
        }
        self.next_slowly(collator)
    }

    /// The next element after variable weighting (UTS #10 3.2.2). A variable one keeps only its
    /// primary weight, for the fourth level.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn next_weighted(&mut self, collator: &Collator<'_>) -> Option<Element> {
        let Some(element) = self.next(collator) else { return None };
        Some(self.weighted(collator, element))
    }

    /// Like [`Self::next_weighted`], for a caller that has found no letter here.
    #[inline(always)]
    pub const fn next_other(&mut self, collator: &Collator<'_>) -> Option<Element> {
        let Some(element) = self.next_slowly(collator) else { return None };
        Some(self.weighted(collator, element))
    }

    #[inline(always)]
    const fn weighted(&mut self, collator: &Collator<'_>, element: Element) -> Element {
        if collator.last_variable == 0 {
            return element;
        }
        if element.primary() != 0 {
            self.after_variable = collator.is_variable(element.primary());
        }
        if self.after_variable { Element::new(element.primary(), 0) } else { element }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn next_slowly(&mut self, collator: &Collator<'_>) -> Option<Element> {
        let (element, rest) = match self.pending {
            Pending::Nothing => return self.next_by_detour(collator),
            Pending::One(element) => (element, Pending::Nothing),
            Pending::Two(first, second) => (first, Pending::One(second)),
            _ => return Some(self.next_pending(collator)),
        };
        self.pending = rest;
        Some(element)
    }

    #[inline(always)]
    const fn next_field(&mut self) -> Option<Element> {
        if !self.fields.advance() {
            return None;
        }
        self.at = 0;
        Some(Element::SEPARATOR)
    }

    /// The next element of an expansion or a number.
    #[inline(never)]
    const fn next_pending(&mut self, collator: &Collator<'_>) -> Element {
        let (element, rest) = match self.pending {
            Pending::Expansion { origin, next, end } => {
                let rest = Pending::Expansion { origin, next: next + 1, end };
                let element = collator.tables.expanded(origin, next);
                (element, if next + 1 < end { rest } else { Pending::Nothing })
            }
            Pending::Number(mut number) => {
                let element = number.next(&collator.tables, &self.fields.text);
                (element, if number.is_done() { Pending::Nothing } else { Pending::Number(number) })
            }
            _ => (Element::IGNORABLE, Pending::Nothing),
        };
        self.pending = rest;
        element
    }

    /// The first element of `mapping`. The others become pending.
    #[inline]
    const fn open(
        &mut self,
        collator: &Collator<'_>,
        mapping: Mapping,
        code_point: u32,
    ) -> Element {
        let Mapping { entry, style, origin } = mapping;
        if style.is(Kind::Expansion) {
            let next = entry.expansion_start();
            self.pending = Pending::Expansion { origin, next, end: next + entry.expansion_len() };
            return self.next_pending(collator);
        }
        if style.is(Kind::Accented) {
            self.pending = Pending::One(style.accent());
        }
        collator.tables.element(mapping, code_point)
    }

    /// The first element of the number at `start`. The others become pending.
    #[inline(never)]
    const fn open_number(&mut self, collator: &Collator<'_>, start: usize) -> Element {
        let number = Number::scan(&collator.tables, self.fields.text, start);
        if let Some(rest) = number.rest {
            self.pending = Pending::Number(rest);
        }
        (self.at, self.matcher) = (number.end, None);
        number.first
    }

    /// The shortcuts that are too rare or too long to inline.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    const fn next_by_detour(&mut self, collator: &Collator<'_>) -> Option<Element> {
        if self.matcher.is_none() && self.at >= self.fields.text.len() {
            return self.next_field();
        }
        if !LEAN
            && collator.shortcuts
            && self.matcher.is_none()
            && let Some(decoded) = self.fields.text.decode(self.at)
        {
            if hangul::is_syllable(decoded.code_point) && collator.has_plain_hangul() {
                let (first, rest) = collator.syllable(decoded.code_point);
                (self.at, self.pending) = (decoded.end, rest);
                return Some(first);
            }
            if let Some((mapping, end)) = collator.whole_mapping(self.fields.text, decoded) {
                self.at = end;
                return Some(self.open(collator, mapping, decoded.code_point));
            }
        }
        self.next_plain(collator)
    }

    #[cfg_attr(not(target_os = "none"), inline(never))]
    const fn next_plain(&mut self, collator: &Collator<'_>) -> Option<Element> {
        let (tables, text) = (&collator.tables, &self.fields.text);
        if self.matcher.is_none() {
            // From a constant, so that it is made in place and not on the stack.
            self.matcher = const { Some(Matcher::new()) };
            if let Some(matcher) = &mut self.matcher {
                matcher.cursor = Cursor::new(self.at);
            }
        }
        let Some(matcher) = &mut self.matcher else { return None };
        let spot = matcher.cursor.spot();
        let Some(first) = matcher.next_code_point(tables, text) else { return None };
        let alone = tables.lookup(first);
        if collator.settings.numeric && alone.style.is_digit() {
            return Some(self.open_number(collator, spot.offset));
        }
        let mapping = matcher.extend(tables, text, spot, first, alone);
        if let Some(offset) = matcher.cursor.boundary() {
            (self.at, self.matcher) = (offset, None);
        }
        Some(self.open(collator, mapping, first))
    }
}
