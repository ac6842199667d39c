//! Partial matches: those of the pattern followed by characters that finish its last letter.
//!
//! Such characters add weights of their own, go on with a number or a contraction, or are marks that
//! normalization puts before the pattern's. `tail` finds the end of the pattern that they can
//! change, and `contractions` lists what the table has for it. `attempt` tries each way on a text,
//! and `ranges` gives the keys of them all.

mod attempt;
mod buffer;
mod contractions;
#[cfg(feature = "alloc")]
mod families;
#[cfg(feature = "alloc")]
pub mod ranges;
mod tail;

use self::attempt::Attempt;
#[cfg(not(feature = "alloc"))]
pub use self::buffer::Buffer;
#[allow(unused_imports, reason = "not every build has a filter's prefilter")]
pub use self::contractions::walk as walk_contractions;
use self::tail::Tail;
use super::pattern::{Opening, Pattern};
use super::stops::Stops;

/// What a pattern's partial matches need. The functions are values, so that only a program that asks
/// for such matches links them.
#[derive(Clone, Copy)]
pub struct Partial {
    tail: Tail,
    pub prepare: fn(&mut Pattern<'_, '_>) -> Self,
    pub end_of_match: fn(&Self, &Pattern<'_, '_>, &Stops<'_>, usize, bool) -> Option<usize>,
}

impl Partial {
    /// Also widens the pattern's needle to all that can finish its last letter.
    pub fn prepare(pattern: &mut Pattern<'_, '_>) -> Self {
        let tail = Tail::of(&pattern.engine.uca, pattern.text);
        let (before, after) = tail.split(pattern.text);
        if after.len() > 0 && !matches!(pattern.opening, Opening::Nothing) {
            pattern.open_with(before.len());
            match (pattern.opening, contractions::needle(&pattern.engine, before, after)) {
                (Opening::Other, _) | (Opening::Letter, None) => {}
                (Opening::Nothing, None) => pattern.opening = Opening::Other,
                (_, Some(needle)) => (pattern.opening, pattern.needle) = (Opening::Letter, needle),
            }
        }
        Self { tail, prepare: Self::prepare, end_of_match: Self::end_of_match }
    }

    /// The nearest end of a match from the stop `start` on. Unless `by_weights`, it is spelt like
    /// the pattern.
    fn end_of_match(
        &self,
        pattern: &Pattern<'_, '_>,
        stops: &Stops<'_>,
        start: usize,
        by_weights: bool,
    ) -> Option<usize> {
        Attempt::new(pattern, self.tail, stops, start).end(stops, by_weights)
    }
}
