//! Grapheme and word boundaries (UAX #29). The comments give the numbers of its rules.
//!
//! Each text here starts at a boundary, and each offset is between characters.
//!
//! So `e` with a combining acute is one grapheme, and `can't` one word.

use collate_data::boundaries::{GraphemeClass, WordClass};

use crate::meta::choose;
use crate::uca::normalize::hangul;
use crate::uca::text::Text;

/// The length of the first grapheme cluster.
pub fn grapheme_len(text: &Text<'_>) -> usize {
    let mut chars = text.chars();
    while chars.next().is_some() && !is_grapheme_boundary(text, chars.rest.start) {}
    chars.rest.start
}

/// Whether there is an extended grapheme cluster boundary at `at`.
pub fn is_grapheme_boundary(text: &Text<'_>, at: usize) -> bool {
    use GraphemeClass::*;
    let (mut earlier, mut after) = (text.chars_in(0..at), text.chars_in(at..text.len()));
    let (Some(last), Some(next)) = (earlier.next_back(), after.next()) else { return true };
    if is_plain(last) && is_plain(next) {
        return (last, next) != ('\r', '\n');
    }
    let mut earlier = earlier.rev().map(GraphemeClass::of);
    let is_open_syllable = hangul::jamo(last.into())[2] == 0;
    let joins = match (GraphemeClass::of(last), GraphemeClass::of(next)) {
        // GB4 and GB5
        (Control, _) | (_, Control) => false,
        // GB6 to GB8
        (Leading, Leading | Vowel | Syllable)
        | (Vowel, Vowel)
        | (Syllable | Vowel | Trailing, Trailing) => true,
        (Syllable, Vowel) => is_open_syllable,
        // GB9 to GB9b
        (_, Extend | NonJoiner | Linker | Joiner | SpacingMark) | (Prepend, _) => true,
        // GB9c
        (mut class, Consonant) => {
            let mut is_linked = false;
            while matches!(class, Extend | Linker | Joiner) {
                is_linked |= class == Linker;
                class = earlier.next().unwrap_or(Other);
            }
            is_linked && class == Consonant
        }
        // GB11
        (Joiner, Pictographic) => {
            earlier.find(|class| !matches!(class, Extend | NonJoiner | Linker))
                == Some(Pictographic)
        }
        // GB12 and GB13
        (RegionalIndicator, RegionalIndicator) => {
            earlier.take_while(|&class| class == RegionalIndicator).count() % 2 == 0
        }
        _ => false,
    };
    !joins
}

/// Whether only GB3 can join `c` to another such character. That spares most text the table.
#[inline]
fn is_plain(c: char) -> bool {
    choose! {
        fast: matches!(u32::from(c), ..0x300 | 0x370..0x483 | 0x620..0x64B | 0xE01..0xE31 | 0x3041..0x3097 | 0x30A0..0x3100 | 0x4E00..0xA000 | 0xAC00..0xD7A4),
        small: c < '\u{300}',
    }
}

/// The length up to the first default word boundary.
pub fn word_len(text: &Text<'_>) -> usize {
    use WordClass::*;
    let mut chars = text.chars();
    let Some(mut previous) = chars.next() else { return 0 };
    // The classes of the last two characters that WB4 leaves.
    let (mut earlier, mut last) = (Other, WordClass::of(previous));
    let mut len = chars.rest.start;
    while let Some(c) = chars.next() {
        let next = WordClass::of(c);
        let leads_to = |wanted: &[WordClass]| {
            let later = chars.clone().map(WordClass::of).find(|&later| later != Extend);
            later.is_some_and(|later| wanted.contains(&later))
        };
        let joins = match (earlier, last, next) {
            // WB3 to WB3b
            (_, Newline, _) | (_, _, Newline) => (previous, c) == ('\r', '\n'),
            // WB3c
            _ if previous == '\u{200D}' && GraphemeClass::of(c) == GraphemeClass::Pictographic => {
                true
            }
            // WB3d
            (_, Space, Space) => WordClass::of(previous) == Space,
            // WB4
            (_, _, Extend) => true,
            // WB5, WB8 to WB10, WB13a and WB13b
            (
                _,
                Letter | HebrewLetter | Numeric | ExtendNumLet,
                Letter | HebrewLetter | Numeric | ExtendNumLet,
            ) => true,
            // WB13 to WB13b
            (_, Katakana | ExtendNumLet, Katakana | ExtendNumLet) => true,
            // WB7a
            (_, HebrewLetter, SingleQuote) => true,
            // WB6 and WB7
            (_, Letter | HebrewLetter, MidLetter | MidNumLet | SingleQuote) => {
                leads_to(&[Letter, HebrewLetter])
            }
            (Letter | HebrewLetter, MidLetter | MidNumLet | SingleQuote, Letter | HebrewLetter) => {
                true
            }
            // WB7b and WB7c
            (_, HebrewLetter, DoubleQuote) => leads_to(&[HebrewLetter]),
            (HebrewLetter, DoubleQuote, HebrewLetter) => true,
            // WB11 and WB12
            (Numeric, MidNum | MidNumLet | SingleQuote, Numeric) => true,
            (_, Numeric, MidNum | MidNumLet | SingleQuote) => leads_to(&[Numeric]),
            // WB15 and WB16
            (_, RegionalIndicator, RegionalIndicator) => earlier != RegionalIndicator,
            _ => false,
        };
        if !joins {
            break;
        }
        if next != Extend {
            (earlier, last) = (last, next);
        }
        (previous, len) = (c, chars.rest.start);
    }
    len
}

/// Whether the characters beside `at` show a word boundary there. Words can only be told apart
/// forward, but none spans these (WB3a and WB999).
pub fn is_plain_word_boundary(text: &Text<'_>, at: usize) -> bool {
    let before = text.chars_in(0..at).next_back();
    before == Some('\n')
        || text.unit(at) == b' '.into()
            && before.is_none_or(|c| WordClass::of(c) != WordClass::Space)
}
