//! What was typed, with an allocator: each word with its prefilter.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::{Term, read_word};
use crate::meta::{Engine, choose};
use crate::ops::search::pattern::Pattern;
use crate::uca::text::Text;

/// Few rows have so many words, so a pasted page need not wait for a prefilter for each of its own.
const MOST_PREFILTERS: usize = 4;

#[derive(Clone)]
pub struct Terms<'t>(Vec<Prepared<'t>>);

#[derive(Clone)]
struct Prepared<'t> {
    engine: Engine<'t>,
    text: Box<str>,
    prefilter: Option<Box<Pattern<'t, 'static>>>,
}

impl<'t> Terms<'t> {
    pub fn new(engine: &Engine<'t>, typed: Text<'_>) -> Self {
        let typed = String::from_iter(typed.chars());
        let prepare = |text: &str| {
            let (engine, text) = read_word(engine, text)?;
            Some(Prepared { engine, text: text.into(), prefilter: None })
        };
        let mut words = Vec::from_iter(typed.split_whitespace().filter_map(prepare));
        // The longest word rules out most rows, so it goes first.
        if let Some(longest) = (0..words.len()).max_by_key(|&at| words[at].text.len()) {
            words.swap(0, longest);
        }
        for word in words.iter_mut().take(MOST_PREFILTERS) {
            word.prefilter = choose! {
                fast: super::prefilter::prefilter(&word.engine, &word.text).map(Box::new),
                small: None,
            };
        }
        Self(words)
    }

    #[inline(always)]
    pub fn all(&self, mut holds: impl FnMut(Term<'_>) -> bool) -> bool {
        for Prepared { engine, text, prefilter } in &self.0 {
            if !holds(Term { engine, text, prefilter: prefilter.as_deref() }) {
                return false;
            }
        }
        true
    }
}
