//! The weights of a text on its own, read in the quickest way that the build has.

use crate::meta::{Elements, Engine};
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};
use crate::uca::weights::Weights;

/// The weights that count, with the places they come from.
pub struct Weighed<'s> {
    engine: &'s Engine<'s>,
    elements: Elements<'s>,
    start: usize,
}

impl<'s> Weighed<'s> {
    #[inline(never)]
    pub fn new(engine: &'s Engine<'s>, text: Text<'s>) -> Self {
        let elements = Elements::new(engine, Bookmark::start(Fields::one(text)));
        Self { engine, elements, start: 0 }
    }

    /// The last boundary between mappings before the latest weights.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }
}

impl Iterator for Weighed<'_> {
    type Item = Weights;

    fn next(&mut self) -> Option<Weights> {
        loop {
            self.start = self.elements.boundary().unwrap_or(self.start);
            let element = self.elements.next_weighted(self.engine)?;
            if let Some(weights) = self.engine.uca.weights(element) {
                return Some(weights);
            }
        }
    }
}

/// The primary weights that count.
#[inline]
pub fn primaries<'s>(engine: &'s Engine<'s>, text: impl Into<Text<'s>>) -> Primaries<'s> {
    Primaries(Weighed::new(engine, text.into()))
}

/// The iterator of [`primaries`]. It spares the work on the lower levels.
pub struct Primaries<'s>(Weighed<'s>);

impl Iterator for Primaries<'_> {
    type Item = u32;

    #[inline(never)]
    fn next(&mut self) -> Option<u32> {
        let Weighed { engine, elements, .. } = &mut self.0;
        loop {
            let primary = elements.next(engine)?.primary();
            if engine.uca.counts(primary) {
                return Some(primary);
            }
        }
    }
}
