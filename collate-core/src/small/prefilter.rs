//! What a small build has in the place of the prefilter: every place is a candidate.

use core::ops::Range;

use crate::meta::Engine;
use crate::uca::needle::Literal;

pub type NeedlePrefix = crate::uca::needle::NeedlePrefix<16>;

#[expect(dead_code, reason = "the other build reads them")]
#[derive(Clone, Copy)]
pub struct Prefilter<'s> {
    pub engine: &'s Engine<'s>,
    pub needle: &'s NeedlePrefix,
    pub ready: &'s Option<PrefilterTables>,
}

#[derive(Clone, Copy, Debug)]
pub struct PrefilterState;

impl PrefilterState {
    pub fn new(_: usize) -> Self {
        Self
    }

    pub fn skip(&mut self, _: Prefilter<'_>, _: &str, range: Range<usize>) -> usize {
        range.start
    }
}

/// Nothing is worked out in advance.
#[derive(Clone, Copy)]
pub enum PrefilterTables {}

impl PrefilterTables {
    pub fn new(_: &Engine<'_>, _: &NeedlePrefix, _: &str) -> Option<Self> {
        None
    }
}

pub fn first_in_row(_: Prefilter<'_>, _: &str) -> usize {
    0
}

pub fn compare_literally(_: &Engine<'_>, _: &str, _: usize, _: &str, _: usize) -> Literal {
    Literal::Unsure
}

pub fn has_context(engine: &Engine<'_>, c: char) -> bool {
    engine.uca.leading_style(c.into()).has_context()
}
