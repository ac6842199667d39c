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
    boundary_before(engine, &a, &b, super::prefix::shared_units(a, b))
}

/// Where the character that ends at `end` starts, if it is well-formed and not a surrogate pair.
#[inline(always)]
pub const fn step_back(text: Text<'_>, end: usize) -> usize {
    let mut start = end - 1;
    while matches!(text, Text::Utf8(_))
        && text.unit(start) & 0xC0 == 0x80
        && start > 0
        && end - start < 4
    {
        start -= 1;
    }
    start
}

impl Engine<'_> {
    /// The element of the character that ends at `end`, and its start unless that is `Packed::UNKNOWN`.
    #[inline(never)]
    pub(super) const fn lookup_before(&self, text: &Text<'_>, end: usize) -> (Packed, usize) {
        let start = step_back(*text, end);
        let character = self.lookup_inline(*text, start);
        (if character.end == end { character.packed } else { Packed::UNKNOWN }, start)
    }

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
        let (previous, start) = engine.lookup_before(a, at);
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
