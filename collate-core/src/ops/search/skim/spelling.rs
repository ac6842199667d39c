//! The common match, and the common miss: the pattern against a text, character for character.

use super::cells::first_jamo;
use crate::meta::Engine;
use crate::ops::search::sift::Spelt;
use crate::table::Cell;
use crate::uca::text::Text;

/// How the text after the cut `start` compares with `pattern`, as far as single cells show. Every
/// match has the weights of the pattern's first `settled` bytes.
#[inline]
pub fn spell_out(
    engine: &Engine<'_>,
    pattern: &str,
    settled: usize,
    text: &str,
    start: usize,
) -> Spelt {
    let (pattern, text) = (Text::Utf8(pattern.as_bytes()), Text::Utf8(text.as_bytes()));
    let (counted, special) =
        (Cell::PRIMARY.or(engine.marking()), Cell::DETOUR.or(engine.in_number));
    let (mut wanted, mut found) = (engine.glance_at(&pattern, 0), engine.glance_at(&text, start));
    let (first_end, mut is_in_unit) = (found.end, false);
    let (mut has_differed, mut has_plain) = (false, false);
    loop {
        let next = (engine.glance(pattern, wanted.end), engine.glance(text, found.end));
        let is_tied = wanted.cell.is_tied_to(next.0.cell) | found.cell.is_tied_to(next.1.cell);
        let is_alone = !(is_in_unit | is_tied | wanted.cell.or(found.cell).has(special));
        let is_letter = is_alone & engine.is_ordinary(found.cell);
        if wanted.code_point != found.code_point {
            if !is_letter || wanted.cell.differs(found.cell, counted) {
                let is_settled =
                    is_letter && engine.is_ordinary(wanted.cell) && wanted.end <= settled;
                let is_wrong =
                    is_settled && !has_plain && wanted.cell.differs(found.cell, Cell::PRIMARY);
                return if is_wrong { Spelt::Other { next: first_end } } else { Spelt::Unsure };
            }
            has_differed = true;
        }
        // A plain cell may have a context, and that may hold the characters that differed.
        has_plain |= found.cell.is_plain();
        if found.cell == Cell::END || has_differed & has_plain {
            return Spelt::Unsure;
        }
        // Without a letter at each end, the match might not be minimal.
        let is_last = wanted.end == pattern.len();
        let is_syllable = || {
            !(is_in_unit | is_tied) && first_jamo(engine, found.code_point, found.cell).is_some()
        };
        if (found.end == first_end || is_last) && !is_letter && !is_syllable() {
            return Spelt::Unsure;
        }
        if is_last {
            return Spelt::Same { end: found.end };
        }
        ((wanted, found), is_in_unit) = (next, is_tied);
    }
}
