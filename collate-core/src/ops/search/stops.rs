//! Stops: the offsets that meet the boundary condition (UTS #10 DS1a) and are safe boundaries.
//!
//! Whether an offset is a stop can depend on text that is any distance before it, but never on
//! text before another stop. So each question here comes with a known stop, and looks no further
//! back: that is what keeps a search linear.
//!
//! Czech `chata` has no stop after `c`.

use core::ops::Range;

use super::segments::{grapheme_len, is_grapheme_boundary, is_plain_word_boundary, word_len};
use crate::uca::boundary::SafeBoundaries;
use crate::uca::levels::Uca;
use crate::uca::text::Text;

/// A boundary condition. It is a value and not an enum, so that a program links only the rules and
/// the tables of those that it names.
pub struct Condition {
    /// The first boundary after the start of a text that is not empty.
    first: fn(&Text<'_>) -> usize,
    /// Whether the text near the start of a character shows it to be a boundary.
    is_sure: fn(&Text<'_>, usize) -> bool,
    /// Whether a letter can end where there is no boundary.
    pub joins_letters: bool,
}

impl Condition {
    pub const ANY: Self = Self {
        first: |text| text.decode(0).map_or(0, |first| first.end),
        is_sure: |_, _| true,
        joins_letters: false,
    };

    pub const GRAPHEMES: Self = Self {
        first: grapheme_len,
        is_sure: |text, at| {
            let is_half_of_flag = |c| matches!(c, '\u{1F1E6}'..='\u{1F1FF}');
            !text.chars_in(0..at).next_back().is_some_and(is_half_of_flag)
                && is_grapheme_boundary(text, at)
        },
        joins_letters: false,
    };

    pub const WORDS: Self = Self {
        first: |text| {
            let (mut word, mut grapheme) = (word_len(text), 0);
            while word != grapheme {
                if word < grapheme {
                    word += word_len(&text.after(word));
                } else {
                    grapheme += grapheme_len(&text.after(grapheme));
                }
            }
            word
        },
        is_sure: |text, at| is_plain_word_boundary(text, at) && is_grapheme_boundary(text, at),
        joins_letters: true,
    };
}

/// The stops of a text. Its start and its end are among them.
#[derive(Clone, Copy)]
pub struct Stops<'s> {
    pub uca: &'s Uca<'s>,
    pub text: Text<'s>,
    pub condition: &'static Condition,
}

impl Stops<'_> {
    /// The stop that follows `stop`.
    pub fn after(&self, stop: usize) -> Option<usize> {
        let (mut safe, mut at) = (SafeBoundaries::new(self.uca, self.text, stop), stop);
        while at < self.text.len() {
            at += (self.condition.first)(&self.text.part(at..usize::MAX));
            if self.is_safe_boundary(at) || safe.contains(at) {
                return Some(at);
            }
        }
        None
    }

    /// The stops that follow `stop`.
    pub fn all_after(&self, stop: usize) -> impl Iterator<Item = usize> {
        let mut at = stop;
        core::iter::from_fn(move || self.after(at).inspect(|&next| at = next))
    }

    /// From the last stop up to `at` to the next, if there is one. `floor` is a stop up to `at`.
    pub fn around(&self, floor: usize, at: usize) -> Range<usize> {
        let mut start = self.sure(floor, at);
        loop {
            match self.after(start) {
                Some(next) if next <= at => start = next,
                next => return start..next.unwrap_or(start),
            }
        }
    }

    /// The last offset up to `at` that the text near it shows to be a stop, or else the stop `floor`.
    pub fn sure(&self, floor: usize, at: usize) -> usize {
        let mut at = self.text.floor_char_boundary(at);
        while at > floor
            && at < self.text.len()
            && !(self.is_sure_boundary(floor, at) && self.is_safe_boundary(at))
        {
            at = self.text.seek_start(at);
        }
        at
    }

    /// Whether the text near `at` shows that it meets the condition. `floor` is a stop up to `at`.
    #[inline]
    pub fn is_sure_boundary(&self, floor: usize, at: usize) -> bool {
        let rest = self.text.part(floor..self.text.len());
        at == floor || at == self.text.len() || (self.condition.is_sure)(&rest, at - floor)
    }

    fn is_safe_boundary(&self, at: usize) -> bool {
        self.uca.is_safe_boundary(&self.text, at)
    }
}
