//! Grapheme and word boundaries, against `unicode-segmentation`.

use collate_naive::random::sample;
use collation::{Collator, MatchBoundary, collation};
use unicode_segmentation::UnicodeSegmentation;

use crate::seeds;

/// With no contraction and no normalization, only the boundary says where a match can be.
const BARE: Collator = collation!(repertoire = "[a]");

/// Characters of every class, and of each mix of classes.
const SAMPLES: &str = "a\r\n\u{1}\u{85}\u{AD}\u{301}\u{200C}\u{200D}\u{94D}\u{93F}\u{600}🇩🇪\
    \u{1100}\u{1161}\u{11A8}가각👩🏽©ℹক্যカא'\".:,1_ \u{3000}\u{2060}一";

fn assert_agrees(text: &str) {
    let found = |boundary| {
        BARE.searcher("").with_boundary(boundary).find_iter(text).map(|empty| empty.start)
    };
    let graphemes: Vec<_> =
        text.grapheme_indices(true).map(|(at, _)| at).chain([text.len()]).collect();
    // That crate leaves UAX #29 before a joined pictograph. The joiner is like the non-joiner but
    // for WB3c, and what that joins is no grapheme boundary after a pictograph either.
    let unjoined = text.replace('\u{200D}', "\u{200C}");
    let is_joined = |&at: &usize| {
        let next = String::from_iter(text[at..].chars().take(1));
        let is_pictograph = || format!("©\u{200D}{next}").graphemes(true).count() == 1;
        text[..at].ends_with('\u{200D}') && is_pictograph()
    };
    let words = unjoined.split_word_bound_indices().map(|(at, _)| at);
    let words = words.filter(|at| !is_joined(at)).chain([text.len()]);
    let words = words.filter(|at| graphemes.contains(at));
    assert!(found(MatchBoundary::WholeWord).eq(words), "words of {text:?}");
    assert!(found(MatchBoundary::WholeCharacter).eq(graphemes), "graphemes of {text:?}");
}

#[test]
fn every_character_has_its_classes_of_unicode_17() {
    assert_eq!(unicode_segmentation::UNICODE_VERSION, (17, 0, 0));
    for c in sample(sample(sample(char::MIN..=char::MAX))) {
        // No two classes are alike beside all of these.
        assert_agrees(&format!(
            "a{c}a.{c}{c}\u{301}1{c}1א{c}א{c} {c}\"אカ{c}क{c}क्{c}क©\u{200D}{c} {c}\u{1161}{c}\u{11A8}"
        ));
    }
}

#[test]
fn random_strings_are_split_as_in_unicode_17() {
    let samples: Vec<char> = SAMPLES.chars().collect();
    for mut rng in seeds(20_000) {
        // Few kinds at a time, so that the long rules apply.
        let kinds = [(); 4].map(|()| samples[rng.usize(..samples.len())]);
        assert_agrees(&(0..12).map(|_| kinds[rng.usize(..4)]).collect::<String>());
    }
}

#[test]
fn a_joined_pictograph_keeps_its_own_class() {
    let word = collation!().searcher("a").with_boundary(MatchBoundary::WholeWord);
    assert_eq!(word.find("a:\u{200D}😀"), Some(0..1));
    assert_eq!(word.find("©\u{200D}ℹa"), None);
    for text in ["©\u{200D}ℹa", "a:\u{200D}©a", "1,\u{301}\u{200D}©1", "א\"\u{200D}ℹא"] {
        assert_agrees(text);
    }
}

#[test]
fn a_conjunct_starts_with_a_consonant() {
    assert_eq!(collation!().find("অ্যাপ", "যা"), Some(6..12));
}
