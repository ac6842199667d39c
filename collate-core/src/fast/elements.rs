//! An iterator over a text's elements, with the methods and the results of the plain `Stream`.
//!
//! It reads a unit at a time: `ß` is looked up once, and gives its three elements in three calls.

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
    pending: Pending<'a>,
    /// Whether the last primary weight was variable.
    after_variable: bool,
}

/// The elements that are still to come before the next boundary.
#[allow(clippy::large_enum_variant, reason = "there may be no heap")]
enum Pending<'a> {
    Nothing,
    Unit { unit: Unit, read: usize },
    Plain(Stream<'a>),
}

impl<'a> Elements<'a> {
    /// Reads from `from` as if no variable came before.
    #[inline]
    pub const fn new(_: &Engine<'_>, from: Bookmark<'a>) -> Self {
        Self { place: from, pending: Pending::Nothing, after_variable: false }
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
        if matches!(self.pending, Pending::Nothing) { Some(self.place.at) } else { None }
    }

    /// Whether the plain engine is in the middle of a unit.
    #[inline]
    pub const fn is_plain(&self) -> bool {
        matches!(self.pending, Pending::Plain(_))
    }

    /// Whether what follows can be read as if the text started here.
    #[inline]
    pub(super) const fn is_between_units(&self) -> bool {
        self.boundary().is_some() && !self.after_variable
    }

    /// Whether there is nothing more to read.
    #[inline]
    pub(super) const fn has_ended(&self) -> bool {
        let Bookmark { fields, at } = self.place;
        at >= fields.text.len() && self.boundary().is_some() && fields.rest.is_empty()
    }

    /// The next element as the table has it. Ignorable ones may be added or left out.
    #[inline(always)]
    pub const fn next(&mut self, engine: &Engine<'_>) -> Option<Element> {
        let Pending::Unit { unit, read } = &mut self.pending else { return self.next_unit(engine) };
        let element = unit.get(*read);
        *read += 1;
        if *read == unit.len {
            self.pending = Pending::Nothing;
        }
        Some(element)
    }

    #[inline(never)]
    const fn next_unit(&mut self, engine: &Engine<'_>) -> Option<Element> {
        if self.is_plain() {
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
        let (whole, mut unit) = (engine.whole(fields.text, first), Unit::EMPTY);
        let Some(end) = engine.unit(&fields.text, *at, first, whole, &mut unit) else {
            return Some(self.next_plain(engine));
        };
        *at = end;
        let element = if unit.len > 0 { unit.get(0) } else { Element::IGNORABLE };
        if unit.len > 1 {
            self.pending = Pending::Unit { unit, read: 1 };
        }
        Some(element)
    }

    /// The plain engine's next element. It reads on until it comes to a boundary.
    #[inline(never)]
    const fn next_plain(&mut self, engine: &Engine<'_>) -> Element {
        let Bookmark { fields: Fields { text, .. }, at } = self.place;
        if !self.is_plain() {
            self.pending = Pending::Plain(Stream::new(Bookmark { fields: Fields::one(text), at }));
        }
        let Pending::Plain(stream) = &mut self.pending else { return Element::IGNORABLE };
        let (element, boundary) = match stream.next(&engine.uca) {
            Some(element) => (element, stream.boundary()),
            None => (Element::IGNORABLE, Some(text.len())),
        };
        if let Some(at) = boundary {
            (self.place.at, self.pending) = (at, Pending::Nothing);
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
