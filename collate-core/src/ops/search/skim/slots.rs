//! What each character does to the sift, worked out in advance for those that the text likely has.

use core::ops::Range;

use super::cells::{PLACES, SYLLABLES_OF_LEAD, is_of_number, letter_of_jamo};
use crate::meta::Engine;
use crate::ops::search::sift::{Places, Sift, Slot};
use crate::ops::search::weights::primaries;
use crate::table::{Cell, Contractions, Ideographs, Kind};
use crate::uca::normalize::hangul;

const ASCII: usize = 0x80;
/// How many code points of the pattern's script have their slots ready.
const WINDOW: usize = 0xC0;
const LATIN: u32 = 0xC0;
const KANA: u32 = 0x3040;

/// The character must be read as a unit, with whatever it is tied to.
pub const STOP: Slot = Slot { goes_on: 0, ends: Places::MAX };
/// It has no weight to sift by. While no match is under way, that is as good as a wrong one.
pub const PASS: Slot = Slot { goes_on: !1, ends: !1 };
/// It has no place in a match.
const WRONG: Slot = Slot { goes_on: 0, ends: 0 };
/// It starts no match, but must be read as a unit if one is under way.
const NO_START: Slot = Slot { goes_on: 0, ends: !1 };

/// The slots of ASCII, of a window on the pattern's script, and of Hangul syllables.
#[derive(Clone, Copy)]
pub struct Slots {
    pub ascii: [Slot; ASCII],
    window: [Slot; WINDOW],
    window_start: u32,
    window_len: usize,
    /// No syllable outside these bounds starts a match.
    syllables: [u32; 2],
}

impl Slots {
    pub fn new(engine: &Engine<'_>, sift: &Sift, pattern: &str) -> Self {
        let window_start = match pattern.chars().map(u32::from).find(|&first| first >= LATIN) {
            None | Some(..0x370 | 0x1E00..0x1F00) => LATIN,
            Some(0x3000..0x3100) => KANA,
            Some(first) if first.wrapping_sub(Ideographs::FIRST) < Ideographs::COUNT => KANA,
            // Scripts are laid out in blocks of 128.
            Some(first) => first & !0x7F,
        };
        // Most scripts fit in a block.
        let len = if matches!(window_start, LATIN | KANA) { WINDOW } else { ASCII };
        let mut slots = Self {
            ascii: [STOP; ASCII],
            window: [STOP; WINDOW],
            window_start,
            window_len: len,
            syllables: [0; 2],
        };
        for (start, slots) in [(0, &mut slots.ascii[..]), (window_start, &mut slots.window[..len])]
        {
            for (code_point, slot) in (start..).zip(slots) {
                let cell = engine.cell(code_point);
                *slot = if cell == Cell::PLAIN {
                    of_plain(engine, sift, code_point)
                } else {
                    of_cell(engine, sift, cell)
                };
            }
        }
        if engine.uca.settings.numeric
            && !primaries(engine, pattern).take(PLACES).any(|each| is_of_number(engine, each))
        {
            for digit in b'0'..=b'9' {
                let cell = engine.cell(digit.into());
                if cell.has(Cell::DIGIT) && !cell.has(Cell::DETOUR.or(Cell::AFTER)) {
                    slots.ascii[usize::from(digit)] = WRONG;
                }
            }
        }
        let Range { start, end } = first_syllables(engine, sift);
        slots.syllables = [start, end];
        slots
    }

    /// The first code point of the window, and its slots.
    #[inline(always)]
    pub fn window(&self) -> (u32, &[Slot]) {
        (self.window_start, &self.window[..self.window_len.min(WINDOW)])
    }

    /// The slot of a character past ASCII, if that takes no cell to tell.
    #[inline(always)]
    pub fn get(&self, engine: &Engine<'_>, sift: &Sift, code_point: u32) -> Option<Slot> {
        let (start, window) = self.window();
        if let Some(&slot) = window.get(code_point.wrapping_sub(start) as usize) {
            Some(slot)
        } else if hangul::is_syllable(code_point) {
            let [start, end] = self.syllables;
            Some(if code_point.wrapping_sub(start) < end - start { STOP } else { NO_START })
        } else {
            let primary = engine.ideograph(code_point)?.primary();
            (primary > sift.floor).then(|| sift.slot_of_letter(primary))
        }
    }
}

/// The slot of any character.
#[inline(always)]
pub fn of_char(engine: &Engine<'_>, sift: &Sift, code_point: u32) -> Slot {
    of_cell(engine, sift, engine.cell(code_point))
}

/// The slot of a character without a cell or ties. The gate would stop for all that end like one
/// that is unassigned.
fn of_plain(engine: &Engine<'_>, sift: &Sift, code_point: u32) -> Slot {
    let tables = &engine.uca.tables;
    let mapping = tables.lookup(code_point);
    if !mapping.style.is(Kind::Unassigned) || mapping.style.contractions() != Contractions::None {
        return STOP;
    }
    let primary = tables.element(mapping, code_point).primary();
    if primary > sift.floor { sift.slot_of_letter(primary) } else { STOP }
}

/// Of two tied characters, one stops the scan if the tie can change a primary weight or its place.
#[inline(always)]
fn of_cell(engine: &Engine<'_>, sift: &Sift, cell: Cell) -> Slot {
    let (primary, special) =
        (cell.primary(), Cell::DETOUR.or(Cell::BEFORE_JOINER).or(engine.in_number));
    let slot = sift.slot_of_letter(primary);
    if !cell.has(special.or(Cell::MARK)) && primary > sift.floor {
        return slot;
    }
    let (is_mark, has_place) = (cell.has(Cell::MARK), primary != 0 && slot != WRONG);
    if cell.has(special)
        || is_mark && cell.has(Cell::JOINER)
        || has_place && (is_mark || slot.ends != 0)
    {
        STOP
    } else if primary > sift.floor {
        WRONG
    } else {
        PASS
    }
}

/// A range that holds each Hangul syllable that can start a match or be tied to a neighbour.
fn first_syllables(engine: &Engine<'_>, sift: &Sift) -> Range<u32> {
    let may_have = |jamo, place: Places| {
        let slot =
            letter_of_jamo(engine, jamo).map_or(STOP, |primary| sift.slot_of_letter(primary));
        Slot { goes_on: slot.goes_on & place, ends: slot.ends & place }
    };
    let mut range = None::<Range<u32>>;
    let mut add = |more: Range<u32>| {
        range = Some(range.as_ref().map_or(more.start, |range| range.start)..more.end)
    };
    for first in (hangul::FIRST..hangul::FIRST + hangul::COUNT).step_by(SYLLABLES_OF_LEAD as usize)
    {
        let lead = may_have(hangul::jamo(first)[0], 1);
        if lead.ends != 0 || engine.cell(first).differs(Cell::SYLLABLE, Cell(!Cell::JOINER.0)) {
            add(first..first + SYLLABLES_OF_LEAD);
        } else if lead != WRONG {
            let firsts = (first..first + SYLLABLES_OF_LEAD).step_by(hangul::TRAILS as usize);
            for first in firsts.filter(|&first| may_have(hangul::jamo(first)[1], 2) != WRONG) {
                add(first..first + hangul::TRAILS);
            }
        }
    }
    range.unwrap_or_default()
}
