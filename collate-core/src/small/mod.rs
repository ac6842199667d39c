//! The small build's shortcuts. Most comparisons end at the first primary weights after a shared
//! prefix, and most characters have theirs whatever stands near them.

pub mod prefilter;

use crate::meta::Engine;
use crate::table::{Combining, Contractions, Tables};
use crate::uca::compare::{self as plain, Difference};
use crate::uca::levels::Uca;
use crate::uca::normalize::{Part, Spot, part_at};
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Decoded, Fields, Text};

/// The first difference between two texts.
pub const fn differ(engine: &Engine<'_>, a: Text<'_>, b: Text<'_>) -> Option<Difference> {
    differ_fields(engine, Fields::one(a), Fields::one(b))
}

/// The first difference between two records, level by level across their fields.
#[inline(always)]
pub const fn differ_fields(
    engine: &Engine<'_>,
    a: Fields<'_>,
    b: Fields<'_>,
) -> Option<Difference> {
    let at = a.text.shared_start(b.text, a.text.shared_units(b.text));
    let mut from = [Bookmark { fields: a, at }, Bookmark { fields: b, at }];
    // A small repertoire has no quick way to its letters, so its program leaves this step out.
    if engine.uca.tables.root.has_direct()
        && let Some(difference) = by_lone_letters(&engine.uca, &from)
    {
        return Some(difference);
    }
    match by_next_letters(&engine.uca, &mut from) {
        None => plain::differ(&engine.uca, &mut from),
        found => found,
    }
}

/// The first difference after the bookmarks, if only untailored letters of the root's first
/// alphabets lead up to it.
#[inline(never)]
const fn by_lone_letters(uca: &Uca<'_>, [a, b]: &[Bookmark<'_>; 2]) -> Option<Difference> {
    let (mut at_a, mut at_b) = (a.at, b.at);
    while let first @ 1.. = lone_primary(&uca.tables, &a.fields.text, &mut at_a)
        && let second @ 1.. = lone_primary(&uca.tables, &b.fields.text, &mut at_b)
    {
        if first != second {
            let (first, second) =
                (uca.tables.overlay.reorder(first), uca.tables.overlay.reorder(second));
            let is_variable = first <= uca.last_variable || second <= uca.last_variable;
            return if is_variable {
                None
            } else {
                Difference::between(first, second, Level::Primary)
            };
        }
    }
    None
}

/// The weight of such a letter at `at`, which then moves past it, or else zero.
#[inline(always)]
const fn lone_primary(tables: &Tables<'_>, text: &Text<'_>, at: &mut usize) -> u32 {
    let Decoded { code_point, end } = match text.unit(*at) {
        code_point @ 1..0x80 => Decoded { code_point, end: *at + 1 },
        _ => match text.decode(*at) {
            Some(decoded) => decoded,
            None => return 0,
        },
    };
    *at = end;
    tables.lone_primary(code_point)
}

/// The first difference between two texts, if such characters make it. The texts are the same
/// before the bookmarks, which move back to a safe boundary.
#[inline(never)]
const fn by_next_letters(uca: &Uca<'_>, from: &mut [Bookmark<'_>; 2]) -> Option<Difference> {
    let [Bookmark { fields: a, at: at_a }, Bookmark { fields: b, at: at_b }] = from;
    let mut at = *at_a;
    let (mut x, mut y);
    loop {
        (x, y) = (PrefilterState::new(uca, a, at), PrefilterState::new(uca, b, at));
        if at == 0
            || !uca.is_unsafe(&a.text, at, combining_before(&x.part).or(combining_before(&y.part)))
        {
            break;
        }
        at = a.text.seek_start(at);
    }
    (*at_a, *at_b) = (at, at);
    while let Some(first) = x.next_primary(uca)
        && let Some(second) = y.next_primary(uca)
    {
        if first != second || first == 0 {
            return Difference::between(first, second, Level::Primary);
        }
    }
    None
}

/// Reads primary weights without the matcher, and with marks in the order of the text.
struct PrefilterState<'f, 'a> {
    fields: &'f Fields<'a>,
    /// The code point at hand, with what is left of its mapping.
    part: Option<Part>,
    /// Whether nothing is left of it.
    is_spent: bool,
}

impl<'f, 'a> PrefilterState<'f, 'a> {
    #[inline(always)]
    const fn new(uca: &Uca<'_>, fields: &'f Fields<'a>, at: usize) -> Self {
        Self { fields, part: part_at(&uca.tables, &fields.text, Spot::at(at)), is_spent: false }
    }

    /// The next weight that counts, zero at the end, or `None` if it takes the plain engine to say.
    const fn next_primary(&mut self, uca: &Uca<'_>) -> Option<u32> {
        let (tables, text) = (&uca.tables, &self.fields.text);
        loop {
            if self.is_spent
                && let Some(part) = &self.part
            {
                self.part = part_at(tables, text, part.next);
            }
            let Some(part) = &mut self.part else {
                return if { *self.fields }.advance() { None } else { Some(0) };
            };
            let (style, is_mark) = (part.mapping.style, part.class() != 0);
            let contracts = !matches!(style.contractions(), Contractions::None);
            // A mark can contract with one that stands before it but sorts after it.
            if contracts && (is_mark || style.has_context())
                || uca.settings.numeric && style.is_digit()
            {
                return None;
            }
            let (first, rest) = tables.split(part.mapping);
            let primary = tables.element(first, part.code_point).primary();
            if contracts || is_mark && primary != 0 {
                let next = combining_before(&part_at(tables, text, part.next));
                if !style.after().and(next).and(Combining::TEXT).is_empty() {
                    return None;
                }
            }
            self.is_spent = rest.is_none();
            if let Some(rest) = rest {
                part.mapping = rest;
            }
            if primary != 0 && !uca.is_variable(primary) {
                return Some(primary);
            }
        }
    }
}

#[inline(always)]
const fn combining_before(part: &Option<Part>) -> Combining {
    if let Some(part) = part { part.mapping.style.before() } else { Combining::NONE }
}
