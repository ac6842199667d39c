//! What was typed, without an allocator: a short copy, whose words are found again for each row.

use super::{Term, read_word};
use crate::meta::Engine;
use crate::ops::search::partial::Buffer;
use crate::uca::text::Text;

/// The most bytes that are kept. Further ones could only rule out more rows.
const CAPACITY: usize = 128;

#[derive(Clone)]
pub struct Terms<'t> {
    engine: Engine<'t>,
    typed: Buffer<CAPACITY>,
}

impl<'t> Terms<'t> {
    pub fn new(engine: &Engine<'t>, text: Text<'_>) -> Self {
        let mut typed = Buffer::EMPTY;
        _ = text.chars().try_for_each(|c| typed.push(c));
        Self { engine: *engine, typed }
    }

    pub fn all(&self, mut holds: impl FnMut(Term<'_>) -> bool) -> bool {
        self.typed.as_str().split_whitespace().all(|text| {
            read_word(&self.engine, text)
                .is_none_or(|(engine, text)| holds(Term { engine: &engine, text, prefilter: None }))
        })
    }
}
