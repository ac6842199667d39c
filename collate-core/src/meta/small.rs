//! The build in which flash counts for more than speed: the plain algorithm alone.

pub(crate) use crate::small::prefilter::{
    NeedlePrefix, Prefilter, PrefilterState, PrefilterTables, compare_literally, first_in_row,
    has_context,
};
use crate::table::{Element, FastTables};
use crate::uca::compress::Compressed;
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
    pub const fn new(uca: Uca<'t>, _: FastTables<'t>) -> Self {
        Self { uca }
    }

    /// The first and the last primary weight that has a variant below the common weights.
    #[inline]
    pub const fn lowered(&self) -> [u32; 2] {
        self.uca.tables.overlay.lowered()
    }

    /// Without fast tables, that depends on what follows.
    #[cfg(feature = "alloc")]
    pub const fn is_safe_whatever_follows(&self, _: Text<'_>, _: usize) -> bool {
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

/// The last safe boundary before which both texts are the same.
#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
#[inline]
pub const fn shared_boundary(engine: &Engine<'_>, a: Text<'_>, b: Text<'_>) -> usize {
    engine.uca.boundary_before(a, b, a.shared_start(b, a.shared_units(b)))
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

    /// Reads on until `out` is full or the text ends.
    pub const fn read(&mut self, engine: &Engine<'_>, out: &mut Compressed<'_>) {
        while !out.is_full()
            && let Some(element) = self.next_weighted(engine)
        {
            out.add(&engine.uca, engine.uca.tables.overlay.compressible(), element);
        }
    }

    /// [`Self::read`], as this build has no vectors.
    #[inline]
    pub fn read_blocks(&mut self, engine: &Engine<'_>, out: &mut Compressed<'_>) {
        self.read(engine, out);
    }
}

/// Leaves all of the text to [`Elements::read`].
#[inline]
pub const fn read_units(_: &Engine<'_>, _: Text<'_>, at: usize, _: &mut Compressed<'_>) -> usize {
    at
}

pub use read_units as read_blocks;
