//! What stands for skimming in a small build, which has no cells: all text is worth a look.

use core::ops::Range;

use super::sift::{Sift, Spelt};
use crate::meta::Engine;

#[expect(dead_code, reason = "the other build reads them")]
#[derive(Clone, Copy)]
pub struct Scan<'s> {
    pub engine: &'s Engine<'s>,
    pub sift: &'s Sift,
    pub ready: &'s Option<Ready>,
    /// The text whose weights every match starts with.
    pub settled: &'s str,
}

#[derive(Clone, Copy, Debug)]
pub struct Skimmer;

impl Skimmer {
    pub fn new(_: usize) -> Self {
        Self
    }

    pub fn skip(&mut self, _: Scan<'_>, _: &str, range: Range<usize>) -> usize {
        range.start
    }
}

/// Nothing is worked out in advance.
#[derive(Clone, Copy)]
pub enum Ready {}

impl Ready {
    pub fn new(_: &Engine<'_>, _: &Sift, _: &str) -> Option<Self> {
        None
    }
}

pub fn first_in_row(_: Scan<'_>, _: &str) -> usize {
    0
}

pub fn spell_out(_: &Engine<'_>, _: &str, _: usize, _: &str, _: usize) -> Spelt {
    Spelt::Unsure
}

pub fn has_context(engine: &Engine<'_>, c: char) -> bool {
    engine.uca.leading_style(c.into()).has_context()
}
