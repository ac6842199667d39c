//! Safe boundaries: the offsets at which a text can be split without changing an element.
//!
//! One is safe unless the character before may combine forward and the one after backward. In Czech,
//! `duch` and `duck` share `duc`, but their last safe boundary is after `du`.

use super::engine::Engine;
use crate::table::Packed;
use crate::uca::text::Text;

/// The last safe boundary before which both texts are the same.
#[cfg(feature = "alloc")]
#[inline]
pub const fn shared_boundary(engine: &Engine<'_>, a: Text<'_>, b: Text<'_>) -> usize {
    boundary_before(engine, &a, &b, super::compare::shared_units(a, b))
}

impl Engine<'_> {
    /// Whether `at`, which is not zero, is safe in every text that is the same as `text` before it.
    #[cfg(feature = "alloc")]
    pub const fn is_safe_whatever_follows(&self, text: Text<'_>, at: usize) -> bool {
        let last = self.lookup(&text, text.start_before(at));
        // A sequence that is cut short in this text may be whole in another.
        let is_whole = !matches!(last.code_point, crate::uca::text::REPLACEMENT | 0xD800..0xDC00);
        is_whole && last.end == at && !last.packed.has(Packed::FORWARD.or(self.in_number))
    }
}

/// The last safe boundary of two texts within the `shared` units that they start with.
#[inline(never)]
pub const fn boundary_before(
    engine: &Engine<'_>,
    a: &Text<'_>,
    b: &Text<'_>,
    shared: usize,
) -> usize {
    let mut at = a.shared_start(*b, shared);
    if at == 0 {
        return 0;
    }
    let mut next = engine.lookup(a, at).packed.or(engine.lookup(b, at).packed);
    while at > 0 && next.has(Packed::BACKWARD.or(engine.in_number)) {
        let start = a.start_before(at);
        let previous = engine.lookup(a, start).packed;
        // Normalization can bring any mark of a run next to a starter, so the kinds of flag mix.
        let combines = previous.has(Packed::FORWARD) && next.has(Packed::BACKWARD);
        if !combines && !previous.and(next).has(engine.in_number) {
            break;
        }
        if previous.0 == Packed::UNKNOWN.0 {
            return engine.uca.boundary_before(*a, *b, at);
        }
        (at, next) = (start, previous);
    }
    at
}
