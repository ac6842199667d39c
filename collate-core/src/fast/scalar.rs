//! The scalar reader: a text's weights for a key, a character at a time.
//!
//! It is the portable form of the block reader, and the only one that `const` can run. Its inner
//! loop makes no call, and leaves at any unit that is not one character with one packed element. So
//! in Czech `ucho`, `u` and `o` are read by [`characters`], and `ch` by [`add_unit`].

use core::hint::black_box;

use super::boundary::step_back;
use super::elements::Elements;
use super::engine::Engine;
use super::lookup::Character;
use super::unit::{Number, Unit};
use super::unlikely;
use crate::table::Packed;
use crate::uca::compress::{Compressed, Uncommon};
use crate::uca::normalize::hangul;
use crate::uca::numeric::{SHORT_DIGITS, first_bytes};
use crate::uca::text::Text;

impl Elements<'_> {
    /// Reads on until `out` is full or the text ends.
    pub const fn read(&mut self, engine: &Engine<'_>, out: &mut Compressed<'_>) {
        loop {
            if self.is_between_units() && !out.is_full() {
                self.place.at = read_units(engine, self.place.fields.text, self.place.at, out);
            }
            if self.has_ended() || !self.add_next(engine, out) {
                return;
            }
        }
    }

    /// Reads one element of any kind, and returns whether there is room for more.
    #[inline(never)]
    pub(super) const fn add_next(&mut self, engine: &Engine<'_>, out: &mut Compressed<'_>) -> bool {
        if !out.is_full()
            && let Some(element) = self.next_weighted(engine)
        {
            out.add(&engine.uca, engine.compressible, element);
            return !out.is_full();
        }
        false
    }
}

/// Reads from `at` on, and returns the safe boundary where it stopped. Unless `out` is full or the
/// text has ended, what follows takes [`Elements::read`].
#[inline(always)]
pub const fn read_units(
    engine: &Engine<'_>,
    text: Text<'_>,
    mut at: usize,
    out: &mut Compressed<'_>,
) -> usize {
    #[inline(never)]
    const fn in_utf8(
        engine: &Engine<'_>,
        bytes: &[u8],
        at: usize,
        out: &mut Compressed<'_>,
    ) -> usize {
        characters(engine, Text::Utf8(bytes), at, out)
    }
    #[inline(never)]
    const fn in_any(
        engine: &Engine<'_>,
        text: &Text<'_>,
        at: usize,
        out: &mut Compressed<'_>,
    ) -> usize {
        characters(engine, *text, at, out)
    }
    loop {
        at = match text {
            Text::Utf8(bytes) => in_utf8(engine, bytes, at, out),
            _ => in_any(engine, &{ text }, at, out),
        };
        if at >= text.len() || out.is_full() {
            return at;
        }
        let Some(end) = add_unit(engine, &{ text }, at, out) else { return at };
        at = end;
        if at >= text.len() || out.is_full() {
            return at;
        }
    }
}

/// Reads the characters that are a unit each, and short numbers. Returns the safe boundary after them.
#[inline(always)]
const fn characters(
    engine: &Engine<'_>,
    text: Text<'_>,
    mut at: usize,
    out: &mut Compressed<'_>,
) -> usize {
    let unusual = if out.has_lower { engine.stops.or(engine.lower) } else { engine.stops };
    // These reach `out` one character late, as the next may combine with the last.
    let (mut len, mut run, mut previous) = (out.primaries.len, out.primaries.run, Packed::EMPTY);
    let mut count = out.lower.count;
    // The lead byte of the open run, unless that must be watched for a lowered weight.
    let mut quiet_run = 0;
    while at < text.len() {
        let Character { packed, mut end, .. } = engine.lookup_dense(text, at);
        if previous.combines_with(packed) {
            unlikely();
            out.lower.count = count - 1;
            return step_back(text, at);
        }
        (out.primaries.len, out.primaries.run) = (len, run);
        if len >= out.wanted {
            break;
        }
        let mut primary = packed.primary();
        if !packed.differs(Packed::COMMON, unusual) && engine.is_letter(packed) {
            (count, previous) = (count + 1, packed);
        } else {
            unlikely();
            out.lower.count = count;
            // Or all that these hold would first be copied to the stack.
            let (engine, out) = (black_box(engine), black_box(&mut *out));
            let Some(Letter { primary: own, end: after }) =
                unusual_character(engine, text, at, packed, end, out)
            else {
                return at;
            };
            (primary, end, count, previous) = (own, after, out.lower.count, Packed::EMPTY);
        }
        let lead = (primary >> 24) as u8;
        if lead == quiet_run {
            primary <<= 8;
        } else if run != 0 || lead >= engine.first_rare_lead {
            unlikely();
            let (engine, out) = (black_box(engine), black_box(&mut *out));
            if !out.lower.can_be_lowered && out.lower.is_lowered(primary) {
                // This could not be taken back.
                if previous.has(Packed::FORWARD) {
                    out.lower.count = count - 1;
                    return at;
                }
                out.lower.can_be_lowered = true;
            }
            if lead == run {
                primary <<= 8;
            } else {
                (len, run) = out.primaries.change_run(len, run, engine.compressible, primary);
            }
            quiet_run = if out.lower.is_watching(run) { 0 } else { run };
        }
        (at, len) = (end, out.primaries.write(len, primary));
    }
    (out.primaries.len, out.primaries.run, out.lower.count) = (len, run, count);
    at
}

/// A primary weight, which may be zero, and the end of its text.
struct Letter {
    primary: u32,
    end: usize,
}

/// Takes the lower weights of the character from `at` to `end`, if it is a unit or starts a short
/// number.
#[inline(always)]
const fn unusual_character(
    engine: &Engine<'_>,
    text: Text<'_>,
    at: usize,
    packed: Packed,
    end: usize,
    out: &mut Compressed<'_>,
) -> Option<Letter> {
    if packed.has(engine.stops) {
        if packed.has(engine.in_number)
            && let Some(Number { value, digits: digits @ ..=SHORT_DIGITS, end }) =
                engine.number(text, at)
        {
            out.lower.count += 1;
            return Some(Letter {
                primary: engine.numeric_lead | first_bytes(digits, value as u32),
                end,
            });
        }
        return None;
    }
    let is_low = !engine.is_letter(packed) && packed.primary() != 0;
    if is_low || packed.has(Packed::FORWARD) {
        let next = engine.lookup_dense(text, end).packed;
        if packed.combines_with(next) {
            return None;
        }
        if is_low && engine.uca.is_variable(packed.primary()) {
            // It leaves nothing before the fourth level, but would take the accents after it along.
            let is_last =
                next.0 == Packed::END.0 || engine.is_letter(next) && !next.has(Packed::FORWARD);
            return if is_last { Some(Letter { primary: 0, end }) } else { None };
        }
    }
    if out.has_lower {
        add_lower(engine, packed, &mut out.lower);
    }
    Some(Letter { primary: packed.primary(), end })
}

/// Reads the Hangul syllables whose jamo are unmarked letters of one run, and returns their end.
#[inline(always)]
const fn syllables(
    engine: &Engine<'_>,
    text: Text<'_>,
    mut at: usize,
    mut next: Character,
    out: &mut Compressed<'_>,
) -> usize {
    const fn jamo(table: &[[u8; 8]; 256], code_point: u32) -> Packed {
        Packed(u64::from_le_bytes(table[code_point as u8 as usize]))
    }
    let Some(table) = engine.jamo_table() else { return at };
    let model = Packed::letter(jamo(table, 0).primary());
    let (mask, lead) = (engine.lower.or(engine.stops).or(Packed::LEAD), (model.0 >> 56) as u8);
    if out.lower.is_watching(lead) || !engine.is_letter(model.and(Packed::LEAD)) {
        return at;
    }
    while next.packed.is(Packed::SYLLABLE) && !next.packed.has(Packed::FORWARD) && !out.is_full() {
        let [lead_jamo, vowel, trail] = hangul::jamo(next.code_point);
        // Branch-free: whether there is a third is unpredictable.
        let (x, y, z) = (jamo(table, lead_jamo), jamo(table, vowel), jamo(table, trail));
        if x.differs(model, mask) | y.differs(model, mask) | z.differs(model, mask) {
            break;
        }
        let primaries = &mut out.primaries;
        primaries.push(engine.compressible, x.primary());
        let skipped = if primaries.run == lead { 8 } else { 0 };
        let len = primaries.write(primaries.len, y.primary() << skipped);
        primaries.len = primaries.write(len, (z.primary() << skipped) * (trail != 0) as u32);
        out.lower.count += 2 + (trail != 0) as usize;
        (at, next) = (next.end, engine.lookup_dense(text, next.end));
    }
    at
}

/// Reads any unit that needs neither the plain engine nor variable weighting, and returns its end.
#[inline(never)]
const fn add_unit(
    engine: &Engine<'_>,
    text: &Text<'_>,
    at: usize,
    out: &mut Compressed<'_>,
) -> Option<usize> {
    let first = engine.lookup_inline(*text, at);
    if let (true, Text::Utf8(bytes)) = (first.packed.is(Packed::SYLLABLE), *text)
        && let end = syllables(engine, Text::Utf8(bytes), at, first, out)
        && end > at
    {
        return Some(end);
    }
    let whole = if out.has_lower { None } else { engine.with_inert_marks(text, first) };
    let whole = if whole.is_some() { whole } else { engine.whole(*text, first) };
    if let Some(Character { packed, end, .. }) = whole
        && engine.is_letter(packed)
    {
        out.primaries.push(engine.compressible, packed.primary());
        out.lower.can_be_lowered |= out.lower.is_lowered(packed.primary());
        add_lower(engine, packed, &mut out.lower);
        return Some(end);
    }
    let mut unit = Unit::EMPTY;
    let Some(end) = engine.unit(text, at, first, whole, &mut unit) else { return None };
    let mut index = 0;
    while index < unit.len && engine.uca.last_variable != 0 {
        if engine.uca.is_variable(unit.get(index).primary()) {
            return None;
        }
        index += 1;
    }
    index = 0;
    while index < unit.len {
        out.add(&engine.uca, engine.compressible, unit.get(index));
        index += 1;
    }
    Some(end)
}

/// Takes the lower weights of an element that is not special.
#[inline(always)]
pub const fn add_lower(engine: &Engine<'_>, packed: Packed, lower: &mut Uncommon<'_>) {
    if packed.primary() != 0 {
        if packed.differs(Packed::COMMON, engine.lower.and(Packed::CASE.or(Packed::TERTIARY))) {
            lower.tertiary.push(lower.count + lower.only_tertiary, packed.base().minor());
        }
        if packed.differs(
            Packed::COMMON,
            engine.lower.and(Packed(Packed::SECONDARY.0 ^ Packed::ACCENTS.0)),
        ) {
            lower.secondary.push(lower.count, packed.base().secondary());
        }
        lower.count += 1;
    }
    if packed.has(engine.lower.and(Packed::ACCENTS)) {
        let [first, second] = packed.marks();
        if first.secondary() == 0 {
            return lower.add_tertiary(&engine.uca, first);
        }
        lower.secondary.push(lower.count, first.secondary());
        if second.bits() != 0 {
            lower.secondary.push(lower.count + 1, second.secondary());
        }
        lower.count += 1 + (second.bits() != 0) as usize;
    }
}
