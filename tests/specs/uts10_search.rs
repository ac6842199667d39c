//! UTS #10, sections 3.1.5 and 8.

use collation::{
    Alternate, Collator, MatchBoundary, MatchStyle, MaxVariable, Searcher, Strength, collation,
};

use crate::{in_locale, in_root};

const LOOSE: Collator = collation!()
    .with_strength(Strength::Primary)
    .with_alternate(Alternate::Shifted)
    .with_max_variable(MaxVariable::Currency);

fn found<'a>(searcher: Searcher, text: &'a str) -> Option<&'a str> {
    searcher.find(text).map(|range| &text[range])
}

#[test]
fn s3_1_5_a_contraction_and_its_ignorables_are_one_grapheme() {
    let graphemes = collation!(locale = "es-u-co-trad").graphemes("cha\u{301}c");
    assert_eq!(graphemes.collect::<Vec<_>>(), ["ch", "a\u{301}", "c"]);
}

#[test]
fn s8_matching_is_equality_at_a_strength() {
    in_locale("und-u-ks-level1", "ß = ss");
    in_locale("da-u-ks-level1", "aa = å");
    in_locale("da-u-ks-level1", "Gård = gaard");
    in_locale("und-u-ks-level1", "Resume = résumé");
    in_root("SS <2 ß");
    in_root("α <2 α\u{345} <1 αι");
    in_root("\u{A0}\u{301} <1 ´");
}

#[test]
fn s8_containing_starting_and_ending_are_matches_of_a_part() {
    assert!(LOOSE.contains("Straße", "ss") && !LOOSE.contains("Straße", "sss"));
    assert!(LOOSE.starts_with("-abc", "ABC") && !LOOSE.starts_with("xabc", "ABC"));
    assert!(LOOSE.ends_with("abc-", "ABC") && !LOOSE.ends_with("abcx", "ABC"));
    let danish = collation!(locale = "da-u-ks-level1");
    assert_eq!(found(danish.searcher("aa"), "Gård"), Some("å"));
}

#[test]
fn s8_a_match_splits_neither_a_contraction_nor_a_character() {
    assert!(collation!().contains("bach", "bac"));
    assert!(!collation!(locale = "sk").contains("bach", "bac"));
    assert!(!collation!().contains("abc\u{327}", "abc"));
    assert!(!collation!().contains("x\u{327}\u{302}", "x\u{302}"));
    let words = LOOSE.searcher("abc").with_boundary(MatchBoundary::WholeWord);
    assert_eq!(words.find("abcd abc"), Some(5..8));
}

#[test]
fn s8_ds4_the_style_says_how_much_ignorable_text_a_match_takes() {
    let in_style = |style| found(LOOSE.searcher("*!abc!*").with_style(style), "def$!Abc%$ghi");
    assert_eq!(in_style(MatchStyle::Minimal), Some("Abc"));
    assert_eq!(in_style(MatchStyle::Medial), Some("!Abc"));
    assert_eq!(in_style(MatchStyle::Maximal), Some("$!Abc%$"));
}

#[test]
fn s8_ds4_the_boundary_narrows_the_ends_to_choose_from() {
    let (searcher, text) = (LOOSE.searcher("abc"), "abc\u{327}-\u{30A}d");
    assert_eq!(found(searcher.with_boundary(MatchBoundary::None), text), Some("abc"));
    assert_eq!(found(searcher, text), Some("abc\u{327}"));
    let maximal = searcher.with_style(MatchStyle::Maximal);
    assert_eq!(found(maximal, text), Some("abc\u{327}-\u{30A}"));
}

#[test]
fn s8_ds6_and_ds7_a_search_runs_from_either_end() {
    assert_eq!(LOOSE.find("abc ABC", "abc"), Some(0..3));
    assert_eq!(LOOSE.rfind("abc ABC", "abc"), Some(4..7));
}
