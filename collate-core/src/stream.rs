//! The collation element array (UTS #10 4.2), produced one element at a time.

use crate::layout::Kind;
use crate::matcher::Matcher;
use crate::numeric::Number;
use crate::shortcut::Shortcut;
use crate::tables::{Mapping, Origin};
use crate::text::Fields;
use crate::{Collator, Element};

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

    /// The next element as the table has it, ignorable or not.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn next(&mut self, collator: &Collator<'_>) -> Option<Element> {
        match self.pending {
            Pending::Nothing => {}
            Pending::One(element) => {
                self.pending = Pending::Nothing;
                return Some(element);
            }
            _ => return Some(self.next_pending(collator)),
        }
        if self.matcher.is_none() {
            let Some(decoded) = self.fields.text.decode(self.at) else { return self.next_field() };
            if collator.shortcuts {
                match collator.shortcut(&self.fields.text, decoded) {
                    Shortcut::One(element) => {
                        self.at = decoded.end;
                        return Some(element);
                    }
                    Shortcut::Two(first, second) => {
                        (self.at, self.pending) = (decoded.end, Pending::One(second));
                        return Some(first);
                    }
                    Shortcut::Other(mapping) => {
                        if let Some(element) = self.next_by_detour(collator, decoded, mapping) {
                            return Some(element);
                        }
                    }
                }
            }
        }
        self.next_plain(collator)
    }

    /// The next primary weight that is not variable, or zero at the end.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn next_primary(&mut self, collator: &Collator<'_>) -> u32 {
        while let Some(element) = self.next(collator) {
            if collator.counts_at_first_level(element.primary()) {
                return element.primary();
            }
        }
        0
    }

    /// The next element after variable weighting (UTS #10 3.2.2). A variable one keeps only its
    /// primary weight, for the fourth level.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn next_weighted(&mut self, collator: &Collator<'_>) -> Option<Element> {
        let Some(element) = self.next(collator) else { return None };
        if collator.last_variable == 0 {
            return Some(element);
        }
        if element.primary() != 0 {
            self.after_variable = collator.is_variable(element.primary());
        }
        Some(if self.after_variable { Element::new(element.primary(), 0) } else { element })
    }

    #[inline(always)]
    const fn next_field(&mut self) -> Option<Element> {
        if !self.fields.advance() {
            return None;
        }
        self.at = 0;
        Some(Element::SEPARATOR)
    }

    #[inline(never)]
    const fn next_pending(&mut self, collator: &Collator<'_>) -> Element {
        let (element, rest) = match self.pending {
            Pending::Nothing => (Element::IGNORABLE, Pending::Nothing),
            Pending::One(element) => (element, Pending::Nothing),
            Pending::Two(first, second) => (first, Pending::One(second)),
            Pending::Expansion { origin, next, end } => {
                let rest = Pending::Expansion { origin, next: next + 1, end };
                let element = collator.tables.expanded(origin, next);
                (element, if next + 1 < end { rest } else { Pending::Nothing })
            }
            Pending::Number(mut number) => {
                let element = number.next(&collator.tables, &self.fields.text);
                (element, if number.is_done() { Pending::Nothing } else { Pending::Number(number) })
            }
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

    /// The shortcuts that are too rare or too long to inline.
    #[inline(never)]
    const fn next_by_detour(
        &mut self,
        collator: &Collator<'_>,
        decoded: crate::text::Decoded,
        mapping: Mapping,
    ) -> Option<Element> {
        if mapping.style.is(Kind::Hangul) {
            let Some((first, rest)) = collator.syllable(decoded.code_point) else { return None };
            (self.at, self.pending) = (decoded.end, rest);
            return Some(first);
        }
        let Some((mapping, end)) = collator.whole_mapping(&self.fields.text, decoded, mapping)
        else {
            return None;
        };
        self.at = end;
        Some(self.open(collator, mapping, decoded.code_point))
    }

    #[inline(never)]
    const fn next_plain(&mut self, collator: &Collator<'_>) -> Option<Element> {
        let (tables, text) = (&collator.tables, &self.fields.text);
        if self.matcher.is_none() {
            self.matcher = Some(Matcher::new(self.at));
        }
        let Some(matcher) = &mut self.matcher else { return None };
        let spot = matcher.cursor.spot();
        let Some(first) = matcher.next_code_point(tables, text) else { return None };
        let alone = tables.lookup(first);
        if collator.settings.numeric && alone.style.is_digit() {
            let number = Number::scan(tables, text, spot.offset);
            if let Some(rest) = number.rest {
                self.pending = Pending::Number(rest);
            }
            (self.at, self.matcher) = (number.end, None);
            return Some(number.first);
        }
        let mapping = matcher.extend(tables, text, spot, first, alone);
        if let Some(offset) = matcher.cursor.boundary() {
            (self.at, self.matcher) = (offset, None);
        }
        Some(self.open(collator, mapping, first))
    }
}
