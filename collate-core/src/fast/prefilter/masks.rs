//! The masks of Shift-And for characters, worked out in advance for ASCII and the pattern's script.
//!
//! A character's masks are those of its primary weight, unless a neighbour can change that. So `M` and
//! `m` have the same, an accent has `PASS`, and Czech `c` has `STOP`.

use core::ops::Range;

use super::NeedlePrefix;
use super::characters::{SYLLABLES_OF_LEAD, letter_of_jamo};
use super::quick_reject::{Place, QuickReject};
use crate::fast::engine::Engine;
use crate::table::{Contractions, Ideographs, Kind, Packed};
use crate::uca::boundary::stream;
use crate::uca::needle::{Masks, Places};
use crate::uca::normalize::hangul;

const ASCII: usize = 0x80;
/// How many code points of the pattern's script have their masks ready.
const WINDOW: usize = 0xC0;
const LATIN: u32 = 0xC0;
const KANA: u32 = 0x3040;

/// The character must be read as a unit, with whatever it combines with.
pub const STOP: Masks = Masks { goes_on: 0, ends: Places::MAX };
/// It has no primary weight that counts. While no match is under way, that is as good as a wrong one.
pub const PASS: Masks = Masks { goes_on: !1, ends: !1 };
/// It has no place in a match.
const WRONG: Masks = Masks { goes_on: 0, ends: 0 };
/// It starts no match, but must be read as a unit if one is under way.
const NO_START: Masks = Masks { goes_on: 0, ends: !1 };

/// The masks of ASCII, of a window on the pattern's script, and of Hangul syllables.
#[derive(Clone, Copy)]
pub struct CharacterMasks {
    pub ascii: [Masks; ASCII],
    window: [Masks; WINDOW],
    window_start: u32,
    window_len: usize,
    /// No syllable outside these bounds starts a match.
    syllables: [u32; 2],
}

impl CharacterMasks {
    pub fn new(engine: &Engine<'_>, needle: &NeedlePrefix, pattern: &str) -> Self {
        let window_start = match pattern.chars().map(u32::from).find(|&first| first >= LATIN) {
            None | Some(..0x370 | 0x1E00..0x1F00) => LATIN,
            Some(0x3000..0x3100) => KANA,
            Some(first) if first.wrapping_sub(Ideographs::FIRST) < Ideographs::COUNT => KANA,
            // Scripts are laid out in blocks of 128.
            Some(first) => first & !0x7F,
        };
        // Most scripts fit in a block.
        let len = if matches!(window_start, LATIN | KANA) { WINDOW } else { ASCII };
        let mut masks = Self {
            ascii: [STOP; ASCII],
            window: [STOP; WINDOW],
            window_start,
            window_len: len,
            syllables: [0; 2],
        };
        for (start, masks) in [(0, &mut masks.ascii[..]), (window_start, &mut masks.window[..len])]
        {
            for (code_point, masks) in (start..).zip(masks) {
                let packed = engine.packed(code_point);
                *masks = if packed == Packed::PLAIN {
                    of_plain(engine, needle, code_point)
                } else {
                    of_packed(engine, needle, packed)
                };
            }
        }
        let mut elements = stream(pattern.into(), 0);
        let mut primaries = core::iter::from_fn(|| Some(elements.next(&engine.uca)?.primary()));
        if engine.uca.settings.numeric
            && !primaries.any(|each| each >> 24 == engine.numeric_lead >> 24)
        {
            for digit in b'0'..=b'9' {
                let packed = engine.packed(digit.into());
                if packed.has(Packed::DIGIT) && !packed.has(Packed::SPECIAL.or(Packed::FORWARD)) {
                    masks.ascii[usize::from(digit)] = WRONG;
                }
            }
        }
        let Range { start, end } = first_syllables(engine, needle);
        masks.syllables = [start, end];
        masks
    }

    /// What rules out most text by ASCII and the window. Ideographs and syllables are in no window.
    pub fn quick_reject(&self) -> Option<QuickReject> {
        let (start, window) = self.window();
        let mut quick =
            (start < 0x3000).then(|| QuickReject::new(start..start + window.len() as u32))?;
        let masks = (0..).zip(&self.ascii).chain((start..).zip(window));
        for (code_point, &Masks { goes_on, ends }) in masks.filter(|&(_, &masks)| masks != WRONG) {
            let places = [ends & 1, goes_on & 1, ends & 2, goes_on & 2, (ends | goes_on) & 4];
            for (place, _) in Place::ALL.into_iter().zip(places).filter(|&(_, bit)| bit != 0) {
                quick.add(place, code_point);
            }
        }
        Some(quick)
    }

    /// The first code point of the window, and its masks.
    #[inline(always)]
    fn window(&self) -> (u32, &[Masks]) {
        (self.window_start, &self.window[..self.window_len.min(WINDOW)])
    }

    /// The masks of a character past ASCII, if that takes no lookup.
    #[inline(always)]
    pub fn get(
        &self,
        engine: &Engine<'_>,
        needle: &NeedlePrefix,
        code_point: u32,
    ) -> Option<Masks> {
        let (start, window) = self.window();
        if let Some(&masks) = window.get(code_point.wrapping_sub(start) as usize) {
            Some(masks)
        } else if hangul::is_syllable(code_point) {
            let [start, end] = self.syllables;
            Some(if code_point.wrapping_sub(start) < end - start { STOP } else { NO_START })
        } else {
            let primary = engine.ideograph(code_point)?.primary();
            (primary > needle.floor).then(|| needle.masks_of_letter(primary))
        }
    }
}

/// The masks of any character.
#[inline(always)]
pub fn of_char(engine: &Engine<'_>, needle: &NeedlePrefix, code_point: u32) -> Masks {
    of_packed(engine, needle, engine.packed(code_point))
}

/// The masks of a character that is left to the plain engine and combines with nothing. Many in a
/// script's block are unassigned, and as `STOP` they would make the quick reject useless.
fn of_plain(engine: &Engine<'_>, needle: &NeedlePrefix, code_point: u32) -> Masks {
    let tables = &engine.uca.tables;
    let mapping = tables.lookup(code_point);
    if !mapping.style.is(Kind::Unassigned) || mapping.style.contractions() != Contractions::None {
        return STOP;
    }
    let primary = tables.element(mapping, code_point).primary();
    if primary > needle.floor { needle.masks_of_letter(primary) } else { STOP }
}

/// Of two characters that combine, one stops the scan if that can change a primary weight or its place.
#[inline(always)]
fn of_packed(engine: &Engine<'_>, needle: &NeedlePrefix, packed: Packed) -> Masks {
    let (primary, special) =
        (packed.primary(), Packed::SPECIAL.or(Packed::TAKES_STARTER).or(engine.in_number));
    let masks = needle.masks_of_letter(primary);
    if !packed.has(special.or(Packed::MARK)) && primary > needle.floor {
        return masks;
    }
    let (is_mark, has_place) = (packed.has(Packed::MARK), primary != 0 && masks != WRONG);
    if packed.has(special)
        || is_mark && packed.has(Packed::CONTINUES)
        || has_place && (is_mark || masks.ends != 0)
    {
        STOP
    } else if primary > needle.floor {
        WRONG
    } else {
        PASS
    }
}

/// A range that holds each Hangul syllable that can start a match or combine with a neighbour.
fn first_syllables(engine: &Engine<'_>, needle: &NeedlePrefix) -> Range<u32> {
    let may_have = |jamo, place: Places| {
        let masks =
            letter_of_jamo(engine, jamo).map_or(STOP, |primary| needle.masks_of_letter(primary));
        Masks { goes_on: masks.goes_on & place, ends: masks.ends & place }
    };
    let mut range = None::<Range<u32>>;
    let mut add = |more: Range<u32>| {
        range = Some(range.as_ref().map_or(more.start, |range| range.start)..more.end)
    };
    for first in (hangul::FIRST..hangul::FIRST + hangul::COUNT).step_by(SYLLABLES_OF_LEAD as usize)
    {
        let lead = may_have(hangul::jamo(first)[0], 1);
        if lead.ends != 0
            || engine.packed(first).differs(Packed::SYLLABLE, Packed(!Packed::CONTINUES.0))
        {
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
