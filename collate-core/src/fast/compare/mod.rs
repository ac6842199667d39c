//! Comparison without keys (UTS #10 6.7), in one pass that ends at the first primary difference.
//!
//! The texts' common `prefix` is skipped, back to a safe boundary. Most comparisons end at the next
//! two letters. Otherwise the `pass` goes on, and carries the `lower` levels along. So `Müller` and
//! `Muller` are read once from `ü` and `u` on, and the umlaut decides when the texts end.

mod lower;
mod pass;

use self::lower::Lower;
use super::boundary::boundary_before;
use super::engine::Engine;
use super::prefix::{CaseBits, shared_bytes, shared_units};
use crate::table::Packed;
use crate::uca::compare::{self as plain, Difference};
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// The first difference between two texts.
#[inline(always)]
pub const fn differ(engine: &Engine<'_>, a: Text<'_>, b: Text<'_>) -> Option<Difference> {
    match (a, b) {
        // The first bytes are a good guess at the script.
        (Text::Utf8(a @ &[0x80..=0xFF, _, 0x80..=0xFF, ..]), Text::Utf8(b)) => {
            in_any_script(engine, a, b)
        }
        (Text::Utf8(a), Text::Utf8(b)) => in_latin(engine, a, b),
        (Text::Utf16(a), Text::Utf16(b)) => in_utf16(engine, a, b),
        _ => differ_fields(engine, Fields::one(a), Fields::one(b)),
    }
}

/// The first difference between two records, level by level across their fields.
#[inline(never)]
pub const fn differ_fields(
    engine: &Engine<'_>,
    a: Fields<'_>,
    b: Fields<'_>,
) -> Option<Difference> {
    if !engine.has_tables() {
        return plain::differ(&engine.uca, &mut [Bookmark::start(a), Bookmark::start(b)]);
    }
    let start = boundary_before(engine, &a.text, &b.text, shared_units(a.text, b.text));
    pass::of_fields(engine, a, b, start)
}

/// The first level has no case, so its prefix runs on through ASCII letters that differ only in that.
#[inline(never)]
const fn in_latin(engine: &Engine<'_>, a: &[u8], b: &[u8]) -> Option<Difference> {
    /// Whether the character at `at` can be U+0300 or above. It does not branch on the text's end.
    #[inline(always)]
    const fn may_be_mark(bytes: &[u8], at: usize) -> bool {
        bytes[if at < bytes.len() { at } else { at - 1 }] >= 0xCC
    }
    /// Whether the ASCII at `at` is no digit, and cannot contract with the starters around it.
    #[inline(always)]
    const fn stands_alone(engine: &Engine<'_>, bytes: &[u8], at: usize) -> bool {
        let text = Text::Utf8(bytes);
        let (before, after) = (text.unit(at.wrapping_sub(1)), text.unit(at + 1));
        let this = engine.ascii(text.unit(at));
        // Branch-free: a neighbour that is not ASCII may combine in any way.
        let before =
            engine.ascii(before).or(Packed(Packed::TAKES_STARTER.0 * (before >> 7) as u64));
        let after = engine.ascii(after).or(Packed(Packed::CONTINUES.0 * (after >> 7) as u64));
        !(this.has(engine.in_number) | before.combines_with(this) | this.combines_with(after))
    }
    let at = shared_bytes(a, b, engine.case_bits);
    if at < a.len() && at < b.len() && a[at] | b[at] < 0x80 {
        let (x, y) = (engine.ascii(a[at] as u32), engine.ascii(b[at] as u32));
        if x.differs(y, Packed::PRIMARY)
            && engine.is_letter(x)
            && engine.is_letter(y)
            && (!x.or(y).has(Packed::CONTINUES.or(Packed::TAKES_STARTER).or(engine.in_number))
                || stands_alone(engine, a, at) && stands_alone(engine, b, at))
            && !(engine.marks_join_ascii && may_be_mark(a, at + 1) | may_be_mark(b, at + 1))
        {
            return Some(Difference::primary(x.0 < y.0));
        }
    }
    next_in_utf8(engine, a, b, at)
}

#[inline(never)]
const fn in_any_script(engine: &Engine<'_>, a: &[u8], b: &[u8]) -> Option<Difference> {
    let shared = shared_bytes(a, b, CaseBits::NONE);
    match by_next_letters(engine, Text::Utf8(a), Text::Utf8(b), shared) {
        None => past_case(engine, a, b, shared),
        found => found,
    }
}

#[inline(never)]
const fn next_in_utf8(
    engine: &Engine<'_>,
    a: &[u8],
    b: &[u8],
    shared: usize,
) -> Option<Difference> {
    match by_next_letters(engine, Text::Utf8(a), Text::Utf8(b), shared) {
        None => past_case(engine, a, b, shared),
        found => found,
    }
}

/// The primary difference between the units after a prefix, if they are letters that have one. That
/// needs none of what a pass must set up.
#[inline(always)]
const fn by_next_letters(
    engine: &Engine<'_>,
    a: Text<'_>,
    b: Text<'_>,
    shared: usize,
) -> Option<Difference> {
    // Branch-free: which byte of a character the texts differ in is unpredictable. A wrong start in
    // astral or ill-formed text finds no letter.
    #[inline(always)]
    const fn back(text: Text<'_>, at: usize) -> usize {
        at.wrapping_sub((matches!(text, Text::Utf8(_)) && text.unit(at) & 0xC0 == 0x80) as usize)
    }
    let at = back(a, back(a, shared));
    let (mut x, mut y) = (engine.lookup_dense(a, at), engine.lookup_dense(b, at));
    let both = x.packed.or(y.packed);
    if !both.has(Packed::FORWARD.or(Packed::BACKWARD).or(engine.stops)) {
        let is_decided = x.packed.differs(y.packed, Packed::PRIMARY)
            && engine.is_letter(x.packed)
            && engine.is_letter(y.packed);
        return if is_decided { Some(Difference::primary(x.packed.0 < y.packed.0)) } else { None };
    }
    let is_unknown = x.packed.0 == Packed::UNKNOWN.0 || y.packed.0 == Packed::UNKNOWN.0;
    if is_unknown || both.has(engine.in_number) {
        return None;
    }
    if both.has(Packed::BACKWARD) && at > 0 && !pass::is_safe(engine, a, at, both) {
        let start = boundary_before(engine, &{ a }, &{ b }, at);
        (x, y) = (engine.lookup(&{ a }, start), engine.lookup(&{ b }, start));
    }
    (x, y) = (pass::whole(engine, a, x), pass::whole(engine, b, y));
    if x.packed.is(Packed::SYLLABLE) && y.packed.is(Packed::SYLLABLE) {
        return pass::by_jamo(engine, [a, b], [x, y]);
    }
    match (engine.first_letter(x.packed), engine.first_letter(y.packed)) {
        (0, _) | (_, 0) => None,
        (x, y) => Difference::between(x, y, Level::Primary),
    }
}

/// Goes on after a prefix that is the same but for the case of ASCII's letters.
#[inline(never)]
const fn past_case(engine: &Engine<'_>, a: &[u8], b: &[u8], shared: usize) -> Option<Difference> {
    const FORM: Packed = Packed::CASE.or(Packed::TERTIARY);
    let (x, y, mut lower) = (Text::Utf8(a), Text::Utf8(b), Lower::new(engine));
    if !engine.has_tables() {
        return differ_fields(engine, Fields::one(x), Fields::one(y));
    }
    if (shared < a.len() || shared < b.len())
        && let found @ Some(_) = pass::of_utf8(engine, a, b, shared, &mut lower)
    {
        return found;
    }
    // Unless the accents have decided, a difference of case in the prefix comes first.
    if engine.lower.has(FORM)
        && !matches!(lower.difference, Some(Difference { level: Level::Secondary, .. }))
        && let exact = shared_units(x, y)
        && exact < shared
    {
        lower = Lower { open: engine.lower.and(FORM), ..Lower::new(engine) };
        pass::of_utf8(engine, a, b, exact, &mut lower);
    }
    lower.conclude(engine, x, y)
}

#[inline(never)]
const fn in_utf16(engine: &Engine<'_>, a: &[u16], b: &[u16]) -> Option<Difference> {
    #[inline(never)]
    const fn past_prefix(
        engine: &Engine<'_>,
        a: &[u16],
        b: &[u16],
        shared: usize,
    ) -> Option<Difference> {
        let (a, b, mut lower) = (Text::Utf16(a), Text::Utf16(b), Lower::new(engine));
        if !engine.has_tables() {
            return differ_fields(engine, Fields::one(a), Fields::one(b));
        }
        match pass::pass(engine, a, b, shared, &mut lower) {
            None => lower.conclude(engine, a, b),
            found => found,
        }
    }
    let shared = shared_units(Text::Utf16(a), Text::Utf16(b));
    match by_next_letters(engine, Text::Utf16(a), Text::Utf16(b), shared) {
        None => past_prefix(engine, a, b, shared),
        found => found,
    }
}
