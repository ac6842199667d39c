//! The pass over two texts: in lockstep while both have a letter, and else element by element.
//!
//! Before its two offsets, the texts have the same primary weights. `Maße` and `Masse` go in lockstep
//! through `Ma`, by elements through `ß` and `ss`, and in lockstep again.

use core::hint::black_box;

use super::lower::Lower;
use crate::fast::boundary::boundary_before;
use crate::fast::elements::Elements;
use crate::fast::engine::Engine;
use crate::fast::lookup::Character;
use crate::fast::prefix::shared_units;
use crate::table::{Element, MAX_STRING_LEN, Packed};
use crate::uca::compare::Difference;
use crate::uca::normalize::hangul;
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// An offset in each text: safe boundaries, before which both have the same primary weights.
type Offsets = [usize; 2];

/// No rule's context has more units. Texts that have been the same for so long are skipped again.
const CONTEXT: usize = 4 * MAX_STRING_LEN;

/// Why a stretch of a pass has ended.
enum Stop {
    Primary {
        is_less: bool,
    },
    /// The pass goes on in lockstep.
    Letters,
    /// The texts have ended, or nothing in them can matter any more.
    End,
}

#[inline(never)]
pub const fn of_utf8(
    engine: &Engine<'_>,
    a: &[u8],
    b: &[u8],
    shared: usize,
    lower: &mut Lower,
) -> Option<Difference> {
    pass(engine, Text::Utf8(a), Text::Utf8(b), shared, lower)
}

/// The primary difference between two texts in the same encoding, after `shared` units. If there is
/// none, `lower` has the others.
#[inline(always)]
pub const fn pass(
    engine: &Engine<'_>,
    a: Text<'_>,
    b: Text<'_>,
    shared: usize,
    lower: &mut Lower,
) -> Option<Difference> {
    let mut start = a.shared_start(b, shared);
    let (mut i, mut j) = (start, start);
    let mut doubts = if start > 0 { Packed::BACKWARD.or(engine.in_number) } else { Packed::EMPTY };
    // An accent after the last letters would be part of their secondary difference.
    let (mut before_accents, mut next_look) = (None, start + CONTEXT);
    loop {
        // Or all that the engine holds would first be copied to the stack.
        let engine = black_box(engine);
        if i >= next_look && j >= CONTEXT {
            let shared =
                shared_units(a.after(i - CONTEXT), b.after(j - CONTEXT)).saturating_sub(CONTEXT);
            let len = same_stretch(engine, &a.after(i), &b.after(j), shared);
            // The stretch may hold a separator.
            (next_look, lower.reads_both_ways) = (i + shared + CONTEXT, false);
            (i, j) = (i + len, j + len);
        }
        let (mut x, mut y) = (engine.lookup_dense(a, i), engine.lookup_dense(b, j));
        let both = x.packed.or(y.packed);
        if both.has(doubts.or(Packed::FORWARD).or(engine.in_number)) {
            if both.has(doubts) && !is_safe(engine, a, i, both) {
                start = boundary_before(engine, &{ a }, &{ b }, i);
                (i, j, doubts) = (start, start, Packed::EMPTY);
                continue;
            }
            (x, y) = (whole(engine, a, x), whole(engine, b, y));
        }
        doubts = Packed::EMPTY;
        if engine.is_letter(x.packed) && engine.is_letter(y.packed) {
            if x.packed.differs(y.packed, lower.open) {
                if x.packed.differs(y.packed, Packed::PRIMARY) {
                    return Some(Difference::primary(x.packed.0 < y.packed.0));
                }
                if x.packed.differs(y.packed, Packed::SECONDARY) {
                    before_accents = Some((x.end, [i, j], *lower));
                }
                lower.note_letters(engine, x.packed, y.packed);
                if lower.open.0 == 0 {
                    return None;
                }
            }
            (i, j) = (x.end, y.end);
            if let (Text::Utf8(a), Text::Utf8(b), ..0x80) = (a, b, a.unit(i) | b.unit(j)) {
                let same = same_ascii(engine, a.split_at(i).1, b.split_at(j).1, lower.open);
                (i, j) = (i + same, j + same);
            }
            continue;
        }
        match (x.packed, y.packed) {
            (Packed::END, Packed::END) => return None,
            (Packed::END, other) | (other, Packed::END) if engine.is_letter(other) => {
                return Some(Difference::primary(x.packed.0 < y.packed.0));
            }
            _ => {}
        }
        let mut at = [i, j];
        if let Some((end, earlier, so_far)) = before_accents
            && end == i
        {
            (at, *lower) = (earlier, so_far);
        }
        match by_elements(engine, &[Fields::one(a), Fields::one(b)], start, Some(&mut at), lower) {
            Stop::Primary { is_less } => return Some(Difference::primary(is_less)),
            Stop::Letters => ([i, j], before_accents) = (at, None),
            Stop::End => return None,
        }
    }
}

/// The first difference between two records, from a safe boundary before which they are the same.
pub const fn of_fields(
    engine: &Engine<'_>,
    a: Fields<'_>,
    b: Fields<'_>,
    start: usize,
) -> Option<Difference> {
    let mut lower = Lower::new(engine);
    match by_elements(engine, &[a, b], start, None, &mut lower) {
        Stop::Primary { is_less } => Some(Difference::primary(is_less)),
        _ => lower.by_further_passes(engine, a, b),
    }
}

/// How much of `shared` units can be skipped: up to a safe boundary that is after no variable.
#[cold]
const fn same_stretch(engine: &Engine<'_>, a: &Text<'_>, b: &Text<'_>, shared: usize) -> usize {
    let mut end = boundary_before(engine, a, b, shared);
    while engine.uca.last_variable != 0 && end > 0 {
        let (last, start) = engine.lookup_before(a, end);
        if engine.is_letter(last) && !last.has(Packed::BACKWARD) {
            break;
        }
        end = if last.0 == Packed::UNKNOWN.0 { 0 } else { boundary_before(engine, a, b, start) };
    }
    end
}

/// How many bytes of ASCII two texts start with that are the same in the `open` bits, up to a safe
/// boundary after a letter.
#[inline(never)]
const fn same_ascii(engine: &Engine<'_>, a: &[u8], b: &[u8], open: Packed) -> usize {
    let (mut at, mut safe, mut previous) = (0, 0, Packed::EMPTY);
    while at < a.len() && at < b.len() && at < CONTEXT && a[at] | b[at] < 0x80 {
        let (x, y) = (engine.ascii(a[at] as u32), engine.ascii(b[at] as u32));
        let both = x.or(y);
        if previous.combines_with(both) {
            return safe;
        }
        if engine.is_letter(previous) {
            safe = at;
        }
        if x.differs(y, open.or(Packed::PRIMARY)) || both.has(engine.stops) || x.primary() == 0 {
            return safe;
        }
        (at, previous) = (at + 1, both);
    }
    if engine.is_letter(previous) && !previous.has(Packed::FORWARD) { at } else { safe }
}

/// Whether the character before `at` shows that boundary to be safe before the flags of `next`.
#[inline(always)]
pub const fn is_safe(engine: &Engine<'_>, text: Text<'_>, at: usize, next: Packed) -> bool {
    let previous = match text.unit(at - 1) {
        ascii @ ..0x80 if !next.has(engine.in_number) => {
            return !engine.ascii(ascii).combines_with(next);
        }
        ascii @ ..0x80 => engine.ascii(ascii),
        _ => engine.lookup_before(&{ text }, at).0,
    };
    !previous.has(Packed::FORWARD.or(next.and(engine.in_number)))
}

/// The unit that starts with `first`, which is special unless one packed element holds it.
#[inline(always)]
pub const fn whole(engine: &Engine<'_>, text: Text<'_>, first: Character) -> Character {
    match engine.whole(text, first) {
        Some(whole) => whole,
        None => Character { packed: Packed::PLAIN, ..first },
    }
}

/// The primary difference between two syllables, by the first jamo that they do not share, or else
/// by the syllable that stands in the place of that.
#[inline(always)]
pub const fn by_jamo(
    engine: &Engine<'_>,
    [a, b]: [Text<'_>; 2],
    [x, y]: [Character; 2],
) -> Option<Difference> {
    /// The first jamo of the syllable at `at`, or a special element.
    #[inline(never)]
    const fn first_jamo(engine: &Engine<'_>, text: &Text<'_>, at: usize) -> Packed {
        match engine.lookup_dense(*text, at) {
            next if next.packed.is(Packed::SYLLABLE) => {
                engine.jamo(hangul::jamo(next.code_point)[0])
            }
            next if next.packed.0 == Packed::END.0 => Packed::END,
            _ => Packed::PLAIN,
        }
    }
    let (xs, ys) = (hangul::jamo(x.code_point), hangul::jamo(y.code_point));
    let index = (xs[0] == ys[0]) as usize * (1 + (xs[1] == ys[1]) as usize);
    let x = if xs[index] == 0 { first_jamo(engine, &{ a }, x.end) } else { engine.jamo(xs[index]) };
    let y = if ys[index] == 0 { first_jamo(engine, &{ b }, y.end) } else { engine.jamo(ys[index]) };
    let count = (engine.is_letter(x) || x.0 == Packed::END.0)
        && (engine.is_letter(y) || y.0 == Packed::END.0);
    if count && x.differs(y, Packed::PRIMARY) { Some(Difference::primary(x.0 < y.0)) } else { None }
}

/// Compares element by element, in a pass that began at `start`. Given offsets, it starts there and
/// moves them past the first letters that end at a boundary in both texts. Else it reads to the end.
#[inline(never)]
const fn by_elements(
    engine: &Engine<'_>,
    texts: &[Fields<'_>; 2],
    start: usize,
    offsets: Option<&mut Offsets>,
    lower: &mut Lower,
) -> Stop {
    /// Less than any letter.
    const END: Element = Element::new(1, Element::PLAIN);
    #[inline(always)]
    const fn next(engine: &Engine<'_>, elements: &mut Elements<'_>) -> Element {
        while let Some(element) = elements.next_weighted(engine) {
            if element.minor() > Element::MAX_QUATERNARY {
                return element;
            }
        }
        END
    }
    /// The first level at which an element has a weight.
    const fn depth(element: Element) -> Level {
        match (element.primary(), element.secondary()) {
            (0, 0) => Level::Tertiary,
            (0, _) => Level::Secondary,
            _ => Level::Primary,
        }
    }

    let ([a, b], [i, j]) =
        (texts, if let Some(offsets) = &offsets { **offsets } else { [start; 2] });
    if engine.uca.settings.numeric
        && let Some(x) = engine.number(a.text, i)
        && let Some(y) = engine.number(b.text, j)
        && x.value != y.value
    {
        return Stop::Primary { is_less: x.value < y.value };
    }
    let mut a = Elements::new(engine, Bookmark { fields: *a, at: i });
    let mut b = Elements::new(engine, Bookmark { fields: *b, at: j });
    let (mut x, mut y) = (next(engine, &mut a), next(engine, &mut b));
    // A variable in the skipped prefix would make an accent here ignorable.
    let is_in_doubt = engine.uca.last_variable != 0
        && start > 0
        && i == start
        && (x.primary() == 0 || y.primary() == 0);
    let at_first = *lower;
    loop {
        let engine = black_box(engine);
        let are_letters = x.primary() != 0 && y.primary() != 0;
        if are_letters {
            if x.primary() != y.primary() {
                return Stop::Primary { is_less: x.primary() < y.primary() };
            }
            if is_in_doubt {
                *lower = at_first;
                return by_elements(engine, texts, 0, None, lower);
            }
            if x.primary() == END.primary() {
                return Stop::End;
            }
            lower.reads_both_ways &= x.primary() != Element::SEPARATOR.primary();
        }
        // An accent that the other text lacks meets what that has next at its level.
        let (x_depth, y_depth) = (depth(x), depth(y));
        if x.bits() != y.bits() {
            lower.note(engine, x, y, x_depth, y_depth);
        }
        if are_letters && let (Some(i), Some(j), Some(_)) = (a.boundary(), b.boundary(), &offsets) {
            if let Some(offsets) = offsets {
                *offsets = [i, j];
            }
            return Stop::Letters;
        }
        if x_depth as u8 >= y_depth as u8 {
            x = next(engine, &mut a);
        }
        if y_depth as u8 >= x_depth as u8 {
            y = next(engine, &mut b);
        }
    }
}
