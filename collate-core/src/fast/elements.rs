//! A text's elements, one at a time. The methods are those of the plain `Stream`.

use super::engine::Engine;
use super::lookup::Character;
use super::unit::Unit;
use crate::table::{Element, Packed};
use crate::uca::settings::Level;
use crate::uca::stream::{Bookmark, Segment, Stream};
use crate::uca::text::Fields;

/// The elements of a text. It holds no engine, so that a public iterator can own one.
pub struct Elements<'a> {
    /// The next unit, or the start of what the plain engine is reading.
    pub(super) place: Bookmark<'a>,
    /// The latest unit, and how many of its elements have been handed out.
    unit: Unit,
    read: usize,
    plain: Option<Stream<'a>>,
    /// Whether the last primary weight was variable.
    pub(super) after_variable: bool,
}

impl<'a> Elements<'a> {
    /// Reads from `from` as if no variable came before.
    #[inline]
    pub const fn new(_: &Engine<'_>, from: Bookmark<'a>) -> Self {
        Self { place: from, unit: Unit::EMPTY, read: 0, plain: None, after_variable: false }
    }

    /// Where the reading is. Only good at a [`Self::boundary`].
    #[inline]
    pub const fn bookmark(&self) -> Bookmark<'a> {
        self.place
    }

    /// The offset up to which the text gave exactly the elements so far, if there is one. Unlike a
    /// `Stream`, this has none inside a unit such as `เก`, and may have one between two marks.
    #[inline]
    pub const fn boundary(&self) -> Option<usize> {
        if self.read == self.unit.len && self.plain.is_none() { Some(self.place.at) } else { None }
    }

    /// Whether the plain engine is in the middle of a unit.
    #[inline]
    pub const fn is_plain(&self) -> bool {
        self.plain.is_some()
    }

    /// Whether there is nothing more to read.
    #[inline]
    pub const fn has_ended(&self) -> bool {
        self.place.at >= self.place.fields.text.len()
            && self.read == self.unit.len
            && self.place.fields.rest.is_empty()
    }

    /// The next element as the table has it. Ignorable ones may be added or left out.
    #[inline(always)]
    pub const fn next(&mut self, engine: &Engine<'_>) -> Option<Element> {
        if self.read == self.unit.len {
            return self.next_unit(engine);
        }
        self.read += 1;
        Some(self.unit.get(self.read - 1))
    }

    #[inline(never)]
    const fn next_unit(&mut self, engine: &Engine<'_>) -> Option<Element> {
        if self.plain.is_some() {
            return Some(self.next_plain(engine));
        }
        let first = engine.lookup_inline(self.place.fields.text, self.place.at);
        if first.packed.has(engine.stops.or(Packed::FORWARD).or(Packed::ACCENTS)) {
            return self.next_of_several(engine, first);
        }
        self.place.at = first.end;
        Some(first.packed.base())
    }

    #[inline(never)]
    const fn next_of_several(&mut self, engine: &Engine<'_>, first: Character) -> Option<Element> {
        let Bookmark { fields, at } = &mut self.place;
        if first.packed.0 == Packed::END.0 {
            if !fields.advance() {
                return None;
            }
            *at = 0;
            return Some(Element::SEPARATOR);
        }
        (self.unit.len, self.read) = (0, 0);
        let whole = engine.whole(fields.text, first);
        let Some(end) = engine.unit(&fields.text, *at, first, whole, &mut self.unit) else {
            self.unit.len = 0;
            return Some(self.next_plain(engine));
        };
        (*at, self.read) = (end, (self.unit.len > 0) as usize);
        Some(if self.unit.len > 0 { self.unit.get(0) } else { Element::IGNORABLE })
    }

    /// The plain engine's next element. It reads on until it comes to a boundary.
    #[inline(never)]
    const fn next_plain(&mut self, engine: &Engine<'_>) -> Element {
        let Bookmark { fields: Fields { text, .. }, at } = self.place;
        if self.plain.is_none() {
            self.plain = Some(Stream::new(Bookmark { fields: Fields::one(text), at }));
        }
        let Some(stream) = &mut self.plain else { return Element::IGNORABLE };
        let (element, boundary) = match stream.next(&engine.uca) {
            Some(element) => (element, stream.boundary()),
            None => (Element::IGNORABLE, Some(text.len())),
        };
        if let Some(at) = boundary {
            (self.place.at, self.plain) = (at, None);
        }
        element
    }

    /// The next element after variable weighting. A variable one keeps only its primary weight.
    #[inline(always)]
    pub const fn next_weighted(&mut self, engine: &Engine<'_>) -> Option<Element> {
        match self.next(engine) {
            Some(element) if engine.uca.last_variable != 0 => {
                Some(engine.uca.weigh_variable(element, &mut self.after_variable))
            }
            next => next,
        }
    }

    /// The next weight at `level`, or zero at the end.
    #[inline(never)]
    pub const fn next_weight(&mut self, engine: &Engine<'_>, level: Level) -> u32 {
        while let Some(element) = self.next_weighted(engine) {
            if let weight @ 1.. = Segment::weight(&engine.uca, element, level) {
                return weight;
            }
        }
        0
    }
}
