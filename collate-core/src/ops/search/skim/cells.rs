//! What the cells of single characters show.

use core::ops::Range;

use crate::meta::Engine;
use crate::ops::search::sift::Places;
use crate::table::{Cell, Contractions};
use crate::uca::normalize::hangul;
use crate::uca::numeric::first_element;
use crate::uca::text::Text;

/// The most weights that are sifted by.
pub const PLACES: usize = Places::BITS as usize;
/// How many Hangul syllables start with each consonant.
pub const SYLLABLES_OF_LEAD: u32 = 21 * hangul::TRAILS;

/// The last cut in `range`, which starts at one, or at its end, and how many characters are after it.
#[inline]
pub fn start_of_ties(engine: &Engine<'_>, text: &str, range: Range<usize>) -> (usize, u32) {
    let (text, mut at, mut count) = (Text::Utf8(text.as_bytes()), range.end, 0_u32);
    let mut cell = engine.glance(text, at).cell;
    while at > range.start && cell.has(Cell::BEFORE.or(engine.in_number)) {
        let start = start_before(text, at);
        let previous = engine.glance(text, start).cell;
        if !previous.is_tied_to(cell) && !previous.and(cell).has(engine.in_number) {
            break;
        }
        (at, cell, count) = (start, previous, count.saturating_add(1));
    }
    (at, count)
}

/// A cut in `range` with at least so many letters between it and the range's end, or else its start.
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
    let (mut next, mut start) = (engine.glance_at(&text, at).cell, start_before(text, at));
    let mut this = engine.glance_at(&text, start);
    while letters > 0 && at > range.start {
        let earlier = start_before(text, start);
        let previous = engine.glance(text, earlier);
        let is_tied = previous.cell.is_tied_to(this.cell) || this.cell.is_tied_to(next);
        if !is_tied {
            let is_letter = engine.is_ordinary(this.cell) && !this.cell.has(engine.in_number);
            let jamo = first_jamo(engine, this.code_point, this.cell).map_or(0, |_| 2);
            letters = letters.saturating_sub(u32::from(is_letter) + jamo);
        }
        (at, start, this, next) = (start, earlier, previous, this.cell);
    }
    at
}

/// The first weight that the character at `at` has without a context, and its end, if no match can
/// start there in another way: it is tied to nothing, and follows a letter.
pub fn weight_as_first(engine: &Engine<'_>, text: &str, at: usize) -> Option<(u32, usize)> {
    let (tables, text) = (&engine.uca.tables, Text::Utf8(text.as_bytes()));
    let this = engine.glance_at(&text, at);
    let [previous, next] =
        [start_before(text, at), this.end].map(|at| engine.glance_at(&text, at).cell);
    let is_tied = previous.has(Cell::BEFORE)
        || this.cell.has(Cell::BEFORE.or(engine.in_number))
        || this.cell.is_tied_to(next);
    let mapping =
        (engine.is_ordinary(previous) && !is_tied).then(|| tables.lookup(this.code_point))?;
    let first = (!mapping.style.is_composite())
        .then(|| tables.element(tables.split(mapping).0, this.code_point))?;
    Some((first.primary(), this.end))
}

/// The start of the character that ends at `end`. Before the first, that is the text's end.
#[inline(always)]
pub fn start_before(text: Text<'_>, end: usize) -> usize {
    (0..end).rfind(|&at| text.unit(at) & 0xC0 != 0x80).unwrap_or(text.len())
}

/// The first two weights of a Hangul syllable, if they are simply those of its first two jamo.
#[inline]
pub fn first_jamo(engine: &Engine<'_>, code_point: u32, cell: Cell) -> Option<[u32; 2]> {
    if cell.differs(Cell::SYLLABLE, Cell(!Cell::TIES.0)) {
        return None;
    }
    let [lead, vowel, _] = hangul::jamo(code_point);
    Some([letter_of_jamo(engine, lead)?, letter_of_jamo(engine, vowel)?])
}

/// The weight of a jamo, if it is a letter that starts no contraction.
#[inline]
pub fn letter_of_jamo(engine: &Engine<'_>, jamo: u32) -> Option<u32> {
    let cell = engine.cell(jamo);
    let contracts = || engine.uca.tables.lookup(jamo).style.contractions() != Contractions::None;
    (engine.is_ordinary(cell) && !(cell.has(Cell::AFTER) && contracts())).then_some(cell.primary())
}

/// Whether a weight can be one of a number's in numeric order, which all have one lead byte.
pub fn is_of_number(engine: &Engine<'_>, primary: u32) -> bool {
    primary >> 24 == first_element(&engine.uca.tables, 1, 1).primary() >> 24
}

#[inline]
pub fn has_context(engine: &Engine<'_>, c: char) -> bool {
    engine.cell(c.into()).has(Cell::DETOUR) && engine.uca.leading_style(c.into()).has_context()
}
