//! Where a typed word may be found in a row.
//!
//! These are more places than UAX #29's word boundaries: any punctuation ends a word, as in `AC/DC`
//! and `O'Brien`. The root's weights tell letters from the rest, so no further table is linked.

use crate::table::{Overlay, Tables};
use crate::uca::boundary::LONGEST_RUN;
use crate::uca::normalize::{Part, Spot, part_at};
use crate::uca::text::Text;

/// What a character is to a word.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A letter or a digit of a script with spaces.
    Letter,
    /// A letter of a script without them. Korean has them, but not within names.
    Unspaced,
    /// A space, punctuation or a symbol.
    Separator,
    /// An accent or a format character.
    Ignorable,
    /// A later part of a decomposed Hangul syllable.
    Jamo,
}

/// Whether a word starts at `at`, where a character does.
#[inline]
pub fn is_word_start(tables: &Tables<'_>, text: Text<'_>, mut at: usize) -> bool {
    match role(tables, text, at) {
        Role::Unspaced | Role::Separator => return true,
        Role::Jamo => {
            let before = (at > 0).then(|| text.decode(text.start_before(at))).flatten();
            return !before
                .is_some_and(|it| matches!(it.code_point, 0x1100..0x1200 | 0xAC00..0xD7A4));
        }
        Role::Letter | Role::Ignorable => {}
    }
    // The limit keeps the time linear.
    for _ in 0..LONGEST_RUN {
        if at == 0 {
            break;
        }
        at = text.start_before(at);
        match role(tables, text, at) {
            Role::Ignorable => {}
            other => return other != Role::Letter,
        }
    }
    true
}

/// The end of the common letters from `at` on. No word starts among them after the first.
#[inline]
pub fn end_of_letters(text: Text<'_>, mut at: usize) -> usize {
    while let Some(next) = text.decode(at).filter(|next| is_common_letter(next.code_point)) {
        at = next.end;
    }
    at
}

/// Whether a character is a [`Role::Letter`] that needs no table to tell.
#[inline]
fn is_common_letter(code_point: u32) -> bool {
    match u8::try_from(code_point) {
        Ok(ascii @ ..0x80) => ascii.is_ascii_alphanumeric(),
        _ => matches!(
            code_point,
            // Latin, Greek and Cyrillic
            0xC0..=0xD6 | 0xD8..=0xF6 | 0xF8..=0x2AF | 0x1E00..=0x1EFF | 0x3A3..=0x3F5 | 0x400..=0x481
            // Hebrew, Arabic and Devanagari
            | 0x5D0..=0x5EA | 0x620..=0x63F | 0x641..=0x64A | 0x904..=0x93B | 0x93D..=0x950
        ),
    }
}

#[inline]
fn role(tables: &Tables<'_>, text: Text<'_>, at: usize) -> Role {
    match text.decode(at).map_or(0x20, |decoded| decoded.code_point) {
        code_point if is_common_letter(code_point) => Role::Letter,
        // The modifier letters that stand for an apostrophe, as in `ʿAlī`
        0x2BB..=0x2BF => Role::Separator,
        // A repertoire may lack some of the spaces that what is typed is split at.
        code_point if char::from_u32(code_point).is_some_and(char::is_whitespace) => {
            Role::Separator
        }
        0x1160..0x1200 => Role::Jamo,
        code_point if is_unspaced(code_point) => Role::Unspaced,
        _ => role_by_weight(tables, text, at),
    }
}

fn role_by_weight(tables: &Tables<'_>, text: Text<'_>, at: usize) -> Role {
    let Some(Part { code_point, .. }) = part_at(tables, &text, Spot::at(at)) else {
        return Role::Separator;
    };
    // Without a reordering, the digits come after the symbols and before all letters.
    let root = Tables { overlay: Overlay::new(&[]), ..*tables };
    let mut elements = root.elements(root.root.lookup(code_point), code_point);
    match elements.next().map_or(0, |first| first.primary()) {
        0 => Role::Ignorable,
        primary if primary >> 24 < root.root.numeric_lead() => Role::Separator,
        _ => Role::Letter,
    }
}

fn is_unspaced(code_point: u32) -> bool {
    matches!(
        code_point,
        // Thai, Lao, Tibetan and Myanmar
        0xE00..0x10A0 | 0xA9E0..0xAA00 | 0xAA60..0xAA80
        // Khmer, the Tai scripts, Buginese, Balinese and Javanese
        | 0x1780..0x1800 | 0x1950..0x1AB0 | 0x1B00..0x1B80 | 0xA980..0xA9E0 | 0xAA80..0xAAE0
        // Hangul, Han, kana, Bopomofo and Yi, with their compatibility forms
        | 0x1100..0x1160 | 0x2E80..0xA4D0 | 0xAC00..0xD7A4 | 0xF900..0xFB00 | 0xFF66..0xFFE0
        // Tangut, Nushu, more kana and more Han
        | 0x1_7000..0x1_8E00 | 0x1_AFF0..0x1_B300 | 0x2_0000..0x4_0000
    )
}
