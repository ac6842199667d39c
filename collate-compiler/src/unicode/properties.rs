//! The properties of characters, at the root table's Unicode version.
//!
//! `std` follows the user's compiler and `unicode-normalization` the user's lock file, so no other
//! module may ask them; `clippy.toml` sees to that. Normal forms never change once a character is
//! assigned (UAX #15 3), so hiding the newer characters from that crate is enough.

#![expect(clippy::disallowed_methods, reason = "this is the module that guards them")]

use std::ops::RangeInclusive;

use collate_data::properties::{CATEGORIES, LOWERCASE, RUNS, SCRIPTS, UPPERCASE};
use collate_data::roots::COMPOSITES;
use unicode_normalization::char::{canonical_combining_class, decompose_canonical};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::char_set::CharSet;

/// Code points that share a script and a category.
#[derive(Clone, Copy)]
pub(crate) struct Run([u8; 5]);

impl Run {
    fn start(self) -> u32 {
        u32::from_be_bytes([0, self.0[0], self.0[1], self.0[2]])
    }

    /// The ISO 15924 code.
    pub(crate) fn script(self) -> &'static str {
        SCRIPTS[usize::from(self.0[3])].0
    }

    /// The two-letter General_Category.
    pub(crate) fn category(self) -> &'static str {
        CATEGORIES[usize::from(self.0[4])]
    }
}

fn runs() -> &'static [[u8; 5]] {
    RUNS.as_chunks().0
}

/// How many runs [`select`] reads.
pub(crate) fn run_count() -> usize {
    runs().len()
}

pub(crate) fn of(c: char) -> Run {
    let runs = runs();
    Run(runs[runs.partition_point(|&run| Run(run).start() <= u32::from(c)) - 1])
}

/// The characters whose properties pass a test.
pub(crate) fn select(wanted: &dyn Fn(Run) -> bool) -> CharSet {
    let ends = runs()[1..].iter().map(|&next| Run(next).start() - 1).chain([char::MAX.into()]);
    let ranges = runs().iter().copied().map(Run).zip(ends).filter(|&(run, _)| wanted(run));
    ranges.filter_map(|(run, end)| scalar_range(run.start(), end)).collect()
}

/// `None` for the surrogates, which are a run of their own.
fn scalar_range(first: u32, last: u32) -> Option<RangeInclusive<char>> {
    Some(char::from_u32(first)?..=char::from_u32(last)?)
}

/// Whether the root table's version of Unicode has `c`.
pub(crate) fn is_assigned(c: char) -> bool {
    of(c).category() != "Cn"
}

/// Whether `c` has a canonical decomposition.
pub(crate) fn decomposes(c: char) -> bool {
    let mut changed = false;
    decompose_canonical(c, |part| changed |= part != c);
    changed && is_assigned(c)
}

/// Whether `c` is replaced even in NFC, as U+212B ANGSTROM SIGN is.
pub(crate) fn is_unstable(c: char) -> bool {
    is_nfc_quick([c].into_iter()) == IsNormalized::No && is_assigned(c)
}

/// The ISO 15924 code of the script of `c`.
pub fn script(c: char) -> &'static str {
    of(c).script()
}

/// The canonical combining class of `c`.
pub fn combining_class(c: char) -> u8 {
    Some(canonical_combining_class(c)).filter(|&class| class != 0 && is_assigned(c)).unwrap_or(0)
}

/// Whether `c` has a combining class other than zero.
pub(crate) fn reorders(c: char) -> bool {
    combining_class(c) != 0
}

/// Whether normalization can join `c` to, or swap it with, what comes before it.
pub(crate) fn attaches_backwards(c: char) -> bool {
    let first = c.encode_utf8(&mut [0; 4]).nfd().next().unwrap_or(c);
    (reorders(first) || ends_composite(first)) && is_assigned(c)
}

/// The quick check alone would do, but a later Unicode may end a new composite with an old letter.
fn ends_composite(c: char) -> bool {
    let is_jamo = matches!(c, '\u{1100}'..='\u{11FF}');
    let continues =
        |composite: char| composite.encode_utf8(&mut [0; 4]).nfd().skip(1).any(|part| part == c);
    is_nfc_quick([c].into_iter()) == IsNormalized::Maybe
        && (is_jamo || COMPOSITES.chars().any(continues))
}

/// The character that `base` and `mark` make in NFC.
pub(crate) fn compose(base: char, mark: char) -> Option<char> {
    unicode_normalization::char::compose(base, mark).filter(|&c| is_assigned(c))
}

/// `text` in NFD.
pub fn nfd(text: &str) -> String {
    normalize(text, |known, out| out.extend(known.nfd()))
}

/// `text` in NFC.
pub fn nfc(text: &str) -> String {
    normalize(text, |known, out| out.extend(known.nfc()))
}

/// `text` in NFKD.
pub(crate) fn nfkd(text: &str) -> String {
    normalize(text, |known, out| out.extend(known.nfkd()))
}

/// `text` in NFKC.
pub(crate) fn nfkc(text: &str) -> String {
    normalize(text, |known, out| out.extend(known.nfkc()))
}

/// Applies a normal form between the unassigned characters, which stay as they are.
fn normalize(text: &str, form: fn(&str, &mut String)) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let mut out = String::with_capacity(text.len());
    let mut start = 0;
    for (at, unassigned) in text.match_indices(|c| !is_assigned(c)) {
        form(&text[start..at], &mut out);
        out.push_str(unassigned);
        start = at + unassigned.len();
    }
    form(&text[start..], &mut out);
    out
}

/// Whether `c` leaves no mark on a screen, or none that tells it from a space.
pub(crate) fn is_invisible(c: char) -> bool {
    let blank_or_selector = matches!(
        u32::from(c),
        0x34F | 0x115F..=0x1160 | 0x17B4..=0x17B5 | 0x180B..=0x180F | 0x2800 | 0x3164
            | 0xFE00..=0xFE0F | 0xFFA0 | 0xE_0100..=0xE_01EF
    );
    blank_or_selector || (c != ' ' && of(c).category().starts_with(['C', 'Z']))
}

/// Whether `c` is a letter of any script.
pub(crate) fn is_letter(c: char) -> bool {
    of(c).category().starts_with('L')
}

/// Whether `c` is drawn on the character before it.
pub fn is_mark(c: char) -> bool {
    of(c).category().starts_with('M')
}

/// Whether `c` is a digit or another number.
pub(crate) fn is_number(c: char) -> bool {
    of(c).category().starts_with('N')
}

/// Whether `c` has the property White_Space.
pub fn is_white_space(c: char) -> bool {
    matches!(c, '\t'..='\r' | '\u{85}') || of(c).category().starts_with('Z')
}

/// Whether `c` is a small letter, a capital, or a digraph such as `ǅ` that has one of each.
pub fn is_cased(c: char) -> bool {
    matches!(of(c).category(), "Ll" | "Lu" | "Lt")
}

/// `text` in capitals, by the full mappings that hold in every language: `ß` gives `SS`.
pub fn uppercase(text: &str) -> String {
    text.char_indices().map(|(at, c)| mapped(UPPERCASE, c, &text[at..])).collect()
}

/// `text` in small letters, with `ς` at the end of a word.
pub fn lowercase(text: &str) -> String {
    let is_letter = |c: char| (!is_mark(c)).then(|| is_cased(c));
    let lower = |(at, c): (usize, char)| {
        let (before, rest) = text.split_at(at);
        let is_final_sigma = c == 'Σ'
            && before.chars().rev().find_map(is_letter) == Some(true)
            && rest.chars().skip(1).find_map(is_letter) != Some(true);
        if is_final_sigma { "ς" } else { mapped(LOWERCASE, c, rest) }
    };
    text.char_indices().map(lower).collect()
}

/// The other case of `c`, which starts `text`.
fn mapped<'a>(table: &[(char, &'a str)], c: char, text: &'a str) -> &'a str {
    let row = table.binary_search_by_key(&c, |&(from, _)| from);
    row.map_or(&text[..c.len_utf8()], |row| table[row].1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cases_are_those_of_unicode_17_with_any_compiler() {
        // Beria Erfe and U+A7CE came with Unicode 17, and U+1DF95 only after it.
        assert_eq!(uppercase("\u{16EBB}\u{A7CF}ßǆ-\u{1DF95}"), "\u{16EA0}\u{A7CE}SSǄ-\u{1DF95}");
        assert_eq!(lowercase("\u{16EA0}\u{A7CE}İ"), "\u{16EBB}\u{A7CF}i\u{307}");
        assert_eq!(lowercase("Σ ΣΑΣ ΑΣΑ Α\u{301}Σ\u{301}"), "σ σας ασα α\u{301}ς\u{301}");
        assert!(is_cased('\u{16EA0}') && !is_cased('\u{295}') && is_number('\u{11DE0}'));
    }

    #[test]
    fn normal_forms_leave_later_characters_alone() {
        // Unicode 18 gives U+1DF95 a compatibility decomposition.
        assert_eq!(nfkd("ﬁ\u{1DF95}\u{A7F1}"), "fi\u{1DF95}S");
        assert_eq!(nfkc("ａ\u{301}\u{1DF95}"), "á\u{1DF95}");
    }

    #[test]
    fn what_attaches_backwards_has_a_class_or_ends_a_composite() {
        assert!(
            "\u{301}\u{9BE}\u{CD5}\u{1161}\u{11A8}\u{F73}\u{113C5}".chars().all(attaches_backwards)
        );
        assert!(!"aá\u{1100}\u{93E}\u{378}".chars().any(attaches_backwards));
    }

    /// `str::trim` and its kin may then be used freely.
    #[test]
    fn white_space_is_the_same_as_this_compilers() {
        let differs = |&c: &char| c.is_whitespace() != is_white_space(c);
        assert_eq!(('\0'..='\u{FFFF}').find(differs), None);
    }
}
