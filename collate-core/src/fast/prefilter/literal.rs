//! Literal comparison: a candidate against the pattern, character for character.
//!
//! That settles the common match and the common miss, and is `Unsure` of any other. At primary
//! strength `Müller` is a match for `muller`, and `Straße` is left open against `strasse`.

use super::characters::first_jamo;
use crate::fast::engine::Engine;
use crate::table::Packed;
use crate::uca::needle::Literal;
use crate::uca::text::Text;

/// How the text after the safe boundary `start` compares with `pattern`. Every match
/// has the weights of the pattern's first `settled` bytes.
#[inline]
pub fn compare_literally(
    engine: &Engine<'_>,
    pattern: &str,
    settled: usize,
    text: &str,
    start: usize,
) -> Literal {
    let (pattern, text) = (Text::Utf8(pattern.as_bytes()), Text::Utf8(text.as_bytes()));
    let (counted, special) = (engine.equality_bits(), Packed::SPECIAL.or(engine.in_number));
    let (mut wanted, mut found) = (engine.lookup(&pattern, 0), engine.lookup(&text, start));
    let (first_end, mut is_in_unit) = (found.end, false);
    let (mut has_differed, mut has_plain) = (false, false);
    loop {
        let next =
            (engine.lookup_inline(pattern, wanted.end), engine.lookup_inline(text, found.end));
        let combines =
            wanted.packed.combines_with(next.0.packed) | found.packed.combines_with(next.1.packed);
        let is_alone = !(is_in_unit | combines | wanted.packed.or(found.packed).has(special));
        let is_letter = is_alone & engine.is_letter(found.packed);
        if wanted.code_point != found.code_point {
            if !is_letter || wanted.packed.differs(found.packed, counted) {
                let is_settled =
                    is_letter && engine.is_letter(wanted.packed) && wanted.end <= settled;
                let is_wrong = is_settled
                    && !has_plain
                    && wanted.packed.differs(found.packed, Packed::PRIMARY);
                return if is_wrong {
                    Literal::Mismatch { next: first_end }
                } else {
                    Literal::Unsure
                };
            }
            has_differed = true;
        }
        // A plain element may have a context, and that may hold the characters that differed.
        has_plain |= found.packed.is(Packed::PLAIN);
        if found.packed == Packed::END || has_differed & has_plain {
            return Literal::Unsure;
        }
        // Without a letter at each end, the match might not be minimal.
        let is_last = wanted.end == pattern.len();
        let is_syllable = || {
            !(is_in_unit | combines) && first_jamo(engine, found.code_point, found.packed).is_some()
        };
        if (found.end == first_end || is_last) && !is_letter && !is_syllable() {
            return Literal::Unsure;
        }
        if is_last {
            return Literal::Match { end: found.end };
        }
        ((wanted, found), is_in_unit) = (next, combines);
    }
}
