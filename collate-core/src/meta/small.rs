//! The build in which flash counts for more than speed: the plain algorithm alone.

use core::ops::Range;

use crate::table::{Batch, Cell, Element, Sheets, Then};
use crate::uca::levels::Uca;
use crate::uca::settings::{Level, Settings};
use crate::uca::stream::{Bookmark, Stream};
use crate::uca::text::Text;

/// The code for this build, of an expression or of items.
macro_rules! choose {
    (fast: $fast:expr, small: $small:expr $(,)?) => { $small };
    (fast { $($fast:item)* } $(small { $($small:item)* })?) => { $($($small)*)? };
}
pub(crate) use choose;

/// A collator, without its public methods.
#[derive(Clone, Copy)]
pub struct Engine<'t> {
    pub uca: Uca<'t>,
}

impl<'t> Engine<'t> {
    pub const fn new(uca: Uca<'t>, _: Sheets<'t>) -> Self {
        Self { uca }
    }

    /// There are no cells to tell apart.
    pub const fn marking(&self) -> Cell {
        Cell::EMPTY
    }

    /// Without cells, that depends on what follows.
    #[cfg(feature = "alloc")]
    pub const fn is_cut_whatever_follows(&self, _: Text<'_>, _: usize) -> bool {
        false
    }

    /// The same tables under other settings.
    #[inline]
    pub const fn with(self, settings: Settings) -> Self {
        Self { uca: Uca::new(self.uca.tables, settings) }
    }
}

/// How many units both texts start with.
#[cfg(feature = "alloc")]
pub const fn shared_units(a: Text<'_>, b: Text<'_>) -> usize {
    a.shared_units(b)
}

/// The last offset before which both texts are the same, and at which both can be cut.
#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
#[inline]
pub const fn shared_cut(engine: &Engine<'_>, a: Text<'_>, b: Text<'_>) -> usize {
    engine.uca.cut_before(a, b, a.shared_start(b, a.shared_units(b)))
}

/// The elements of a text: a [`Stream`], read with an engine.
pub struct Elements<'a>(Stream<'a>);

impl<'a> Elements<'a> {
    #[inline]
    pub const fn new(_: &Engine<'_>, from: Bookmark<'a>) -> Self {
        Self(Stream::new(from))
    }

    #[inline]
    pub const fn bookmark(&self) -> Bookmark<'a> {
        self.0.bookmark()
    }

    #[inline]
    pub const fn boundary(&self) -> Option<usize> {
        self.0.boundary()
    }

    #[inline]
    pub const fn next(&mut self, engine: &Engine<'_>) -> Option<Element> {
        self.0.next(&engine.uca)
    }

    #[inline]
    pub const fn next_weighted(&mut self, engine: &Engine<'_>) -> Option<Element> {
        self.0.next_weighted(&engine.uca)
    }

    #[inline]
    pub const fn next_weight(&mut self, engine: &Engine<'_>, level: Level) -> u32 {
        self.0.next_weight(&engine.uca, level)
    }
}

/// A text in batches after variable weighting, each of no cells and one element.
pub struct Batches<'a> {
    elements: Elements<'a>,
    keeps_variables: bool,
}

impl<'a> Batches<'a> {
    #[inline]
    pub const fn new(from: Bookmark<'a>, keeps_variables: bool) -> Self {
        Self { elements: Elements(Stream::new(from)), keeps_variables }
    }

    /// Only reading on tells.
    pub const fn have_ended(&self) -> bool {
        false
    }

    /// There are no cells to hand over.
    pub fn pour(
        &mut self,
        _: &Engine<'_>,
        room: Range<usize>,
        _: impl FnMut(usize, Cell) -> Option<usize>,
    ) -> usize {
        room.start
    }

    #[inline(always)]
    pub const fn next<'r>(&mut self, engine: &Engine<'_>, _: &'r mut [Cell]) -> Batch<'r> {
        let then = match self.elements.next_weighted(engine) {
            Some(element) if element.minor() != 0 || self.keeps_variables => Then::Element(element),
            Some(_) => Then::More,
            None => Then::End,
        };
        Batch { cells: &[], then }
    }
}
