//! The scalar reader: a text's weights for a key, a character at a time.
//!
//! It is the portable form of the block reader, and the only one that `const` can run. The block
//! reader also hands it each unit that is not one character with one packed element.

use core::hint::black_box;

use super::elements::Elements;
use super::engine::Engine;
use super::lookup::Character;
use super::unit::{Number, Unit};
use crate::table::Packed;
use crate::uca::compress::{self, PrimaryBytes, Uncommon};
use crate::uca::normalize::hangul;
use crate::uca::numeric::{SHORT_DIGITS, first_bytes};
use crate::uca::text::Text;

/// How far to read.
#[derive(Clone, Copy)]
pub struct Limit {
    /// Until there are so many bytes, at most `PrimaryBytes::FULL`.
    pub bytes: usize,
    /// Or until the first safe boundary from this offset on.
    pub offset: usize,
}

impl Elements<'_> {
    /// Reads on until `out` holds `wanted` bytes, at most `PrimaryBytes::FULL`, or the text ends.
    #[inline]
    pub const fn read(
        &mut self,
        engine: &Engine<'_>,
        out: &mut PrimaryBytes,
        wanted: usize,
        lower: Option<&mut Uncommon<'_>>,
    ) {
        self.read_up_to(engine, out, Limit { bytes: wanted, offset: usize::MAX }, lower);
    }

    #[inline]
    pub(super) const fn read_up_to(
        &mut self,
        engine: &Engine<'_>,
        out: &mut PrimaryBytes,
        limit: Limit,
        lower: Option<&mut Uncommon<'_>>,
    ) {
        let mut output = Output { primaries: out, lower };
        while output.primaries.len < limit.bytes {
            if let Some(at) = self.boundary() {
                if at >= limit.offset {
                    return;
                }
                if !self.after_variable {
                    self.place.at = units(engine, &self.place.fields.text, at, limit, &mut output);
                    if self.has_ended()
                        || output.primaries.len >= limit.bytes
                        || self.place.at >= limit.offset
                    {
                        return;
                    }
                }
            }
            if !self.add_next(engine, &mut output) {
                return;
            }
        }
    }

    /// Reads one element of any kind, unless the text has ended.
    #[inline(never)]
    const fn add_next(&mut self, engine: &Engine<'_>, out: &mut Output<'_, '_>) -> bool {
        let Some(element) = self.next_weighted(engine) else { return false };
        compress::add(&engine.uca, engine.compressible, element, out.primaries, &mut out.lower);
        true
    }
}

struct Output<'o, 'l> {
    primaries: &'o mut PrimaryBytes,
    lower: Option<&'o mut Uncommon<'l>>,
}

/// Reads units from `at` on, and returns the safe boundary where it stopped. It leaves variables to
/// its caller, and what takes the plain engine.
#[inline(never)]
const fn units(
    engine: &Engine<'_>,
    text: &Text<'_>,
    mut at: usize,
    limit: Limit,
    out: &mut Output<'_, '_>,
) -> usize {
    let end = if limit.offset < text.len() { limit.offset } else { text.len() };
    if let (Text::Utf8(bytes), 0) = (*text, out.primaries.run) {
        at = ascii(engine, bytes, at, limit.bytes, out);
        if at >= end {
            return at;
        }
    }
    let mut next = engine.lookup(text, at);
    while at < end && out.primaries.len < limit.bytes {
        // Or all that the engine holds would first be copied to the stack.
        let (engine, first) = (black_box(engine), next);
        let (mut packed, start) = (first.packed, at);
        (next, at) = (engine.lookup_inline(*text, first.end), first.end);
        if packed.has(engine.stops) || packed.combines_with(next.packed) {
            let mut ahead = next;
            let whole = if packed.has(engine.in_number) {
                None
            } else {
                engine.longest_match(text, first, &mut ahead)
            };
            match whole {
                Some(whole) if !whole.packed.has(Packed::SPECIAL) => {
                    (packed, at) = (whole.packed, whole.end)
                }
                Some(whole)
                    if whole.packed.is(Packed::SYLLABLE)
                        && out.add_syllable(engine, whole.code_point) =>
                {
                    continue;
                }
                _ => {
                    let Some(end) = add_unit(engine, text, start, first, whole, out) else {
                        return start;
                    };
                    (packed, at) = (Packed::EMPTY, end);
                }
            }
            if at != first.end {
                next = engine.lookup(text, at);
            }
        }
        if !engine.is_letter(packed) && packed.primary() != 0 {
            return start;
        }
        out.add(engine, packed);
        if let Text::Utf8(bytes) = *text
            && at < end
        {
            let before = at;
            if out.primaries.run == 0 && bytes[at] < 0x80 {
                at = ascii(engine, bytes, at, limit.bytes, out);
            } else if continues_run(engine, out.primaries.run, next.packed)
                && !next.packed.has(Packed::TAKES_STARTER)
            {
                at = run(engine, bytes, at, limit.bytes, out);
            }
            if at != before && at < end {
                next = engine.lookup(text, at);
            }
        }
    }
    at
}

/// Whether an element is an unmarked letter with the lead byte `run`.
#[inline(always)]
const fn continues_run(engine: &Engine<'_>, run: u8, packed: Packed) -> bool {
    !packed
        .differs(Packed::letter((run as u32) << 24), engine.lower.or(engine.stops).or(Packed::LEAD))
        && engine.is_letter(packed)
}

/// Reads the unmarked letters of the open run, and returns the safe boundary after them.
#[inline(never)]
const fn run(
    engine: &Engine<'_>,
    bytes: &[u8],
    mut at: usize,
    wanted: usize,
    out: &mut Output<'_, '_>,
) -> usize {
    let (text, primaries) = (Text::Utf8(bytes), &mut *out.primaries);
    let (run, mut len, mut count, mut previous) = (primaries.run, primaries.len, 0, Packed::EMPTY);
    let first_lowered = match &out.lower {
        Some(lower) if !lower.can_be_lowered && (run as u32) << 24 <= lower.lowered[1] => {
            lower.lowered[0]
        }
        _ => u32::MAX,
    };
    while len < wanted {
        let Character { packed, end, .. } = engine.lookup_dense(text, at);
        if !continues_run(engine, run, packed)
            || packed.primary() >= first_lowered
            || previous.combines_with(packed)
        {
            break;
        }
        let ([_, second, third, _], index) =
            (packed.primary().to_be_bytes(), len % PrimaryBytes::WRITABLE);
        (primaries.bytes[index], primaries.bytes[index + 1]) = (second, third);
        (at, len, count, previous) = (end, len + 1 + (third != 0) as usize, count + 1, packed);
    }
    // The last is taken back if what follows may combine with it.
    if previous.has(Packed::FORWARD) && at < bytes.len() {
        (at, count) = (text.start_before(at), count - 1);
        len -= 1 + (previous.primary() as u16 != 0) as usize;
    }
    primaries.len = len;
    if let Some(lower) = &mut out.lower {
        lower.count += count;
    }
    at
}

/// Reads ASCII letters and short numbers while no run is open, and returns the safe boundary after them.
#[inline(never)]
const fn ascii(
    engine: &Engine<'_>,
    bytes: &[u8],
    mut at: usize,
    wanted: usize,
    out: &mut Output<'_, '_>,
) -> usize {
    let (mut len, mut count, ceiling) =
        (out.primaries.len, 0, (engine.first_rare_lead as u32) << 24);
    while len < wanted && at < bytes.len() && bytes[at] < 0x80 {
        let packed = engine.ascii(bytes[at] as u32);
        let (mut primary, mut end) = (packed.primary(), at + 1);
        if packed.has(engine.stops.or(Packed::FORWARD)) {
            let next = Text::Utf8(bytes).unit(end);
            if packed.has(engine.in_number) {
                (primary, end) = short_number(engine, bytes, at);
            } else if next >= 0x80 || packed.combines_with(engine.ascii(next)) {
                break;
            }
        }
        if primary >= ceiling || !engine.is_letter(Packed::letter(primary & !0xFF)) {
            break;
        }
        if packed.differs(Packed::COMMON, engine.lower) && !packed.has(engine.in_number) {
            if let Some(lower) = &mut out.lower {
                (lower.count, count) = (lower.count + count, 0);
                add_lower(black_box(engine), packed, lower);
            }
        } else {
            count += 1;
        }
        if let Some(room) =
            out.primaries.bytes.split_at_mut(len % PrimaryBytes::WRITABLE).1.first_chunk_mut()
        {
            *room = primary.to_be_bytes();
        }
        (at, len) = (end, len + 4 - primary.trailing_zeros() as usize / 8);
    }
    out.primaries.len = len;
    if let Some(lower) = &mut out.lower {
        lower.count += count;
    }
    at
}

/// The primary weight of the number at `at` and its end, if it has one element. Else zeros.
#[inline(never)]
const fn short_number(engine: &Engine<'_>, bytes: &[u8], at: usize) -> (u32, usize) {
    match engine.number(&Text::Utf8(bytes), at) {
        Some(Number { value, digits: digits @ ..=SHORT_DIGITS, end }) => {
            (engine.numeric_lead | first_bytes(digits, value as u32), end)
        }
        _ => (0, 0),
    }
}

/// Reads a unit that is not one character with one packed element, and returns its end.
#[inline(never)]
const fn add_unit(
    engine: &Engine<'_>,
    text: &Text<'_>,
    at: usize,
    first: Character,
    whole: Option<Character>,
    out: &mut Output<'_, '_>,
) -> Option<usize> {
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
        compress::add(
            &engine.uca,
            engine.compressible,
            unit.get(index),
            out.primaries,
            &mut out.lower,
        );
        index += 1;
    }
    Some(end)
}

impl Output<'_, '_> {
    /// Takes a Hangul syllable, if its jamo are letters.
    #[inline(never)]
    const fn add_syllable(&mut self, engine: &Engine<'_>, code_point: u32) -> bool {
        let [lead, vowel, trail] = hangul::jamo(code_point);
        let (x, y) = (engine.jamo(lead), engine.jamo(vowel));
        let z = if trail == 0 { y } else { engine.jamo(trail) };
        let are_letters = engine.is_letter(x) && engine.is_letter(y) && engine.is_letter(z);
        if are_letters {
            self.add(engine, x);
            self.add(engine, y);
            if trail != 0 {
                self.add(engine, z);
            }
        }
        are_letters
    }

    /// Takes an element that is neither special nor variable.
    #[inline(always)]
    const fn add(&mut self, engine: &Engine<'_>, packed: Packed) {
        let primary = packed.primary();
        self.primaries.push(engine.compressible, primary);
        let Some(lower) = &mut self.lower else { return };
        if primary >= lower.lowered[0] && primary <= lower.lowered[1] {
            lower.can_be_lowered = true;
        }
        if packed.differs(Packed::COMMON, engine.lower) || primary == 0 {
            add_lower(engine, packed, lower);
        } else {
            lower.count += 1;
        }
    }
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
