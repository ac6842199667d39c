//! Stepping back from where Shift-And has stopped, and what single packed elements show.
//!
//! Each step ends at a safe boundary. After three places of `chat` in Czech `ze chata`, the match
//! would start three letters back, which is before `ch`.

use core::ops::Range;

use crate::fast::boundary::step_back;
use crate::fast::engine::Engine;
use crate::table::{Contractions, Packed};
use crate::uca::normalize::hangul;
use crate::uca::text::Text;

/// How many Hangul syllables start with each consonant.
pub const SYLLABLES_OF_LEAD: u32 = 21 * hangul::TRAILS;

/// The last safe boundary in `range`, which starts at one, or at its end, and how many characters are after it.
#[inline]
pub fn last_boundary(engine: &Engine<'_>, text: &str, range: Range<usize>) -> (usize, u32) {
    let (text, mut at, mut count) = (Text::Utf8(text.as_bytes()), range.end, 0_u32);
    let mut packed = engine.lookup_inline(text, at).packed;
    while at > range.start && packed.has(Packed::BACKWARD.or(engine.in_number)) {
        let start = start_before(text, at);
        let previous = engine.lookup_inline(text, start).packed;
        if !previous.combines_with(packed) && !previous.and(packed).has(engine.in_number) {
            break;
        }
        (at, packed, count) = (start, previous, count.saturating_add(1));
    }
    (at, count)
}

/// A safe boundary in `range` with at least so many letters between it and the range's end, or else its start.
/// For none, that is the end.
pub fn letters_before(
    engine: &Engine<'_>,
    text: &str,
    range: Range<usize>,
    mut letters: u32,
) -> usize {
    let (text, mut at) = (Text::Utf8(text.as_bytes()), range.end);
    if letters == 0 {
        return at;
    }
    let (mut next, mut start) = (engine.lookup(&text, at).packed, start_before(text, at));
    let mut this = engine.lookup(&text, start);
    while letters > 0 && at > range.start {
        let earlier = start_before(text, start);
        let previous = engine.lookup_inline(text, earlier);
        let combines =
            previous.packed.combines_with(this.packed) || this.packed.combines_with(next);
        if !combines {
            let is_letter = engine.is_letter(this.packed) && !this.packed.has(engine.in_number);
            let jamo = first_jamo(engine, this.code_point, this.packed).map_or(0, |_| 2);
            letters = letters.saturating_sub(u32::from(is_letter) + jamo);
        }
        (at, start, this, next) = (start, earlier, previous, this.packed);
    }
    at
}

/// The first weight that the character at `at` has without a context, and its end, if no match can
/// start there in another way: it combines with nothing, and follows a letter.
pub fn weight_as_first(engine: &Engine<'_>, text: &str, at: usize) -> Option<(u32, usize)> {
    let (tables, text) = (&engine.uca.tables, Text::Utf8(text.as_bytes()));
    let this = engine.lookup(&text, at);
    let [previous, next] =
        [start_before(text, at), this.end].map(|at| engine.lookup(&text, at).packed);
    let combines = previous.has(Packed::BACKWARD)
        || this.packed.has(Packed::BACKWARD.or(engine.in_number))
        || this.packed.combines_with(next);
    let mapping =
        (engine.is_letter(previous) && !combines).then(|| tables.lookup(this.code_point))?;
    let first = (!mapping.style.is_composite())
        .then(|| tables.element(tables.split(mapping).0, this.code_point))?;
    Some((first.primary(), this.end))
}

/// The start of the character that ends at `end`. Before the first, that is the text's end.
#[inline(always)]
fn start_before(text: Text<'_>, end: usize) -> usize {
    if end == 0 { text.len() } else { step_back(text, end) }
}

/// The first two weights of a Hangul syllable, if they are simply those of its first two jamo.
#[inline]
pub fn first_jamo(engine: &Engine<'_>, code_point: u32, packed: Packed) -> Option<[u32; 2]> {
    if packed.differs(Packed::SYLLABLE, Packed(!Packed::COMBINING.0)) {
        return None;
    }
    let [lead, vowel, _] = hangul::jamo(code_point);
    Some([letter_of_jamo(engine, lead)?, letter_of_jamo(engine, vowel)?])
}

/// The weight of a jamo, if it is a letter that starts no contraction.
#[inline]
pub fn letter_of_jamo(engine: &Engine<'_>, jamo: u32) -> Option<u32> {
    let packed = engine.packed(jamo);
    let contracts = || engine.uca.tables.lookup(jamo).style.contractions() != Contractions::None;
    (engine.is_letter(packed) && !(packed.has(Packed::FORWARD) && contracts()))
        .then_some(packed.primary())
}

/// Whether what precedes a character can change its weights.
#[inline]
pub fn has_context(engine: &Engine<'_>, c: char) -> bool {
    engine.packed(c.into()).has(Packed::SPECIAL) && engine.uca.leading_style(c.into()).has_context()
}
