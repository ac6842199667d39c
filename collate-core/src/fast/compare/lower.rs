//! The levels after the first: a pass keeps the first difference at the strongest level so far.
//!
//! In `Cote` and `coté` the capital is noted, and then replaced by the accent.

use crate::fast::elements::Elements;
use crate::fast::engine::Engine;
use crate::fast::prefix::shared_units;
use crate::table::{Element, Packed};
use crate::uca::compare::{self as plain, Difference};
use crate::uca::levels::COMMON_QUATERNARY;
use crate::uca::settings::{CaseFirst, Level};
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// The strongest difference so far at the secondary, case and tertiary levels.
#[derive(Clone, Copy)]
pub struct Lower {
    pub difference: Option<Difference>,
    /// The bits of a packed element in which a stronger difference can still show.
    pub open: Packed,
    /// Whether the letters that differed in their accents would compare the same backwards.
    pub reads_both_ways: bool,
}

impl Lower {
    #[inline]
    pub const fn new(engine: &Engine<'_>) -> Self {
        Self { difference: None, open: Packed::PRIMARY.or(engine.lower), reads_both_ways: true }
    }

    /// Takes two letters with the same primary weight that differ in the open bits.
    #[inline(always)]
    pub const fn note_letters(&mut self, engine: &Engine<'_>, x: Packed, y: Packed) {
        if x.differs(y, self.open.and(Packed::SECONDARY)) {
            let is_less = x.and(Packed::SECONDARY).0 < y.and(Packed::SECONDARY).0;
            self.difference =
                Difference::between(!is_less as u32, is_less as u32, Level::Secondary);
            // Backwards, the last difference decides.
            self.open = if engine.uca.settings.backwards {
                Packed::PRIMARY.or(Packed::SECONDARY)
            } else {
                Packed::PRIMARY
            };
            self.reads_both_ways &= x.reads_both_ways() && y.reads_both_ways();
            return;
        }
        let (settings, differing) = (&engine.uca.settings, Packed(x.0 ^ y.0).and(self.open));
        let (level, bits, stronger) = if !settings.case_level {
            (Level::Tertiary, Packed::CASE.or(Packed::TERTIARY), Packed::SECONDARY)
        } else if differing.has(Packed::CASE) {
            (Level::Case, Packed::CASE, Packed::SECONDARY)
        } else {
            (Level::Tertiary, Packed::TERTIARY, Packed::SECONDARY.or(Packed::CASE))
        };
        let bits = bits.and(self.open);
        let is_reversed = matches!(settings.case_first, CaseFirst::Upper)
            && differing.and(bits).has(Packed::CASE);
        let is_less = (x.and(bits).0 < y.and(bits).0) != is_reversed;
        self.difference = Difference::between(!is_less as u32, is_less as u32, level);
        self.open = self.open.and(Packed::PRIMARY.or(stronger));
    }

    /// Takes two elements, with the first level at which each has a weight. If those differ, the
    /// weaker one stands against what the other text has next at its level.
    #[inline(never)]
    pub const fn note(
        &mut self,
        engine: &Engine<'_>,
        x: Element,
        y: Element,
        x_depth: Level,
        y_depth: Level,
    ) {
        self.reads_both_ways &= x.secondary() == y.secondary();
        if x_depth as u8 != y_depth as u8 {
            return self.note_at(
                engine,
                x,
                y,
                if x_depth as u8 > y_depth as u8 { x_depth } else { y_depth },
            );
        }
        self.note_at(engine, x, y, Level::Secondary);
        self.note_at(engine, x, y, Level::Case);
        self.note_at(engine, x, y, Level::Tertiary);
    }

    /// Takes two elements that stand at the same place of `level`.
    #[inline(always)]
    const fn note_at(&mut self, engine: &Engine<'_>, x: Element, y: Element, level: Level) {
        let uca = &engine.uca;
        let (own, stronger) = match level {
            Level::Secondary => (Packed::SECONDARY, Packed::EMPTY),
            Level::Case if uca.settings.case_level => (Packed::CASE, Packed::SECONDARY),
            Level::Case => return,
            _ if uca.settings.case_level => (Packed::TERTIARY, Packed::SECONDARY.or(Packed::CASE)),
            _ => (Packed::TERTIARY, Packed::SECONDARY),
        };
        if self.open.has(own)
            && let found @ Some(_) =
                Difference::between(uca.weight(x, level), uca.weight(y, level), level)
        {
            (self.difference, self.open) = (found, self.open.and(Packed::PRIMARY.or(stronger)));
        }
    }

    /// The difference between whole texts with the same primary weights.
    #[inline(always)]
    pub const fn conclude(
        &self,
        engine: &Engine<'_>,
        a: Text<'_>,
        b: Text<'_>,
    ) -> Option<Difference> {
        let uca = &engine.uca;
        match self.difference {
            Some(found) if !uca.is_backwards(found.level) || self.reads_both_ways => Some(found),
            None if !uca.has_level(Level::Quaternary) && !uca.has_level(Level::TieBreak) => None,
            _ => self.by_further_passes(engine, Fields::one(a), Fields::one(b)),
        }
    }

    /// The difference between whole texts with the same primary weights, by further passes.
    #[inline(never)]
    pub const fn by_further_passes(
        self,
        engine: &Engine<'_>,
        a: Fields<'_>,
        b: Fields<'_>,
    ) -> Option<Difference> {
        let (shared, are_single) =
            (shared_units(a.text, b.text), a.rest.is_empty() && b.rest.is_empty());
        if are_single && shared == a.text.len() && shared == b.text.len() {
            return None;
        }
        let (uca, mut from) = (&engine.uca, [Bookmark::start(a), Bookmark::start(b)]);
        match self.difference {
            Some(difference) if !uca.is_backwards(difference.level) => return Some(difference),
            Some(_) => {
                let found = differ_backwards(engine, &from);
                return if found.is_some() { found } else { plain::differ(uca, &mut from) };
            }
            None => {}
        }
        let mut found = None;
        if uca.has_level(Level::Quaternary) {
            found = differ_at_fourth(engine, &from);
        }
        if found.is_none() && uca.has_level(Level::Identical) {
            found = plain::differ_in_code_points(uca, &from, Level::Identical);
        }
        if found.is_none() && uca.has_level(Level::TieBreak) {
            found = plain::differ_in_code_points(uca, &from, Level::TieBreak);
        }
        found
    }
}

/// The last letter of a segment whose accents differ decides (UTS #10 3.1.2). `None` if a letter
/// has too many of them.
const fn differ_backwards(engine: &Engine<'_>, from: &[Bookmark<'_>; 2]) -> Option<Difference> {
    let (mut a, mut b) = (Elements::new(engine, from[0]), Elements::new(engine, from[1]));
    let (mut x, mut y, mut last) = (0, 0, None);
    loop {
        let (Some(next_a), Some(next_b)) =
            (add_accents(engine, &mut a, &mut x), add_accents(engine, &mut b, &mut y))
        else {
            return None;
        };
        if x != y {
            last = Difference::between((x > y) as u32, (x < y) as u32, Level::Secondary);
        }
        let is_separator = next_a.primary() == Element::SEPARATOR.primary();
        if next_a.primary() == 0 || is_separator && last.is_some() {
            return last;
        }
        (x, y) = ((next_a.secondary() as u128) << 112, (next_b.secondary() as u128) << 112);
    }
}

/// Puts the accents up to the next letter before `reversed`, and returns that letter or, at the
/// end, an ignorable. `None` if they do not fit.
const fn add_accents(
    engine: &Engine<'_>,
    elements: &mut Elements<'_>,
    reversed: &mut u128,
) -> Option<Element> {
    while let Some(element) = elements.next_weighted(engine) {
        if element.secondary() == 0 {
            continue;
        }
        if element.primary() != 0 {
            return Some(element);
        }
        if *reversed as u16 != 0 {
            return None;
        }
        *reversed = *reversed >> 16 | (element.secondary() as u128) << 112;
    }
    Some(Element::IGNORABLE)
}

const fn differ_at_fourth(engine: &Engine<'_>, from: &[Bookmark<'_>; 2]) -> Option<Difference> {
    const LEVEL: Level = Level::Quaternary;
    let (mut a, mut b) = (Elements::new(engine, from[0]), Elements::new(engine, from[1]));
    loop {
        let (x, y) = (a.next_weight(engine, LEVEL), b.next_weight(engine, LEVEL));
        if x != y || x == 0 {
            return Difference::between(
                trimmed(engine, &mut a, x),
                trimmed(engine, &mut b, y),
                LEVEL,
            );
        }
    }
}

/// `weight`, or zero if it starts the run of common weights that shift-trimmed drops.
const fn trimmed(engine: &Engine<'_>, elements: &mut Elements<'_>, weight: u32) -> u32 {
    let mut next = weight;
    while next == COMMON_QUATERNARY && engine.uca.is_trimmed(Level::Quaternary) {
        next = elements.next_weight(engine, Level::Quaternary);
    }
    if next == 0 { 0 } else { weight }
}
