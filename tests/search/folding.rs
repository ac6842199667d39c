//! Collation folding (UTS #10 8.1).

use std::collections::HashMap;

use collate_naive::random::{self, Alphabet, Rng};
use collation::{Folding, Strength, Tailoring, collation, folding};
use unicode_normalization::UnicodeNormalization;

use crate::{rounds, seeds, settings};

const LETTERS: Folding = folding!(locale = "und-u-ks-level1");
const ESCAPE: &str = "\u{34F}\u{34F}";

/// Texts fold alike exactly when their sort keys are the same, as `compare` confirms.
fn assert_faithful(name: &str, folding: &Folding, texts: impl IntoIterator<Item = String>) {
    let collator = folding.collator();
    let joiner_is_ignorable = collator.elements("\u{34F}").next().is_none();
    let (mut by_key, mut by_fold) = (HashMap::new(), HashMap::new());
    for text in texts {
        let folded = folding.fold(&text);
        let equal = by_key
            .entry(collator.sort_key(&text))
            .or_insert_with(|| (text.clone(), folded.clone()));
        assert_eq!(folded, equal.1, "{text:?} equals {:?}: {name}", equal.0);
        let alike = by_fold.entry(folded.clone()).or_insert_with(|| text.clone());
        assert!(
            collator.compare(&text, alike).is_eq(),
            "{text:?} and {alike:?} fold to {folded:?}: {name}"
        );
        if joiner_is_ignorable && !folded.contains(ESCAPE) {
            assert!(
                collator.compare(&text, &folded).is_eq(),
                "{text:?} folds to {folded:?}: {name}"
            );
            assert!(
                collator.tie_break() || folded.nfd().eq(folded.chars()),
                "{folded:?} is not in NFD: {name}"
            );
        }
    }
}

fn texts(own: &Alphabet, rng: &mut Rng) -> Vec<String> {
    let mut texts = own.strings(rng, 400);
    (0..30).for_each(|_| texts.extend(Alphabet::new(rng).strings(rng, 40)));
    texts
}

#[test]
fn texts_fold_alike_exactly_when_they_are_equal() {
    // A folding takes long to build without optimization.
    for mut round in random::sample(rounds(28)) {
        assert_faithful(
            &round.name,
            &round.collator.folding(),
            texts(&round.alphabet, &mut round.rng),
        );
    }
}

#[test]
fn texts_fold_alike_exactly_when_they_are_equal_under_any_rules() {
    let (mut tried, mut built) = (0, 0);
    for mut rng in seeds(16) {
        tried += 1;
        let alphabet = Alphabet::new(&mut rng);
        let (rules, settings) = (alphabet.rules(&mut rng), settings(&mut rng));
        let Ok(tailoring) = Tailoring::from_rules(&rules.to_string()) else { continue };
        let texts = alphabet.with(rules.strings()).strings(&mut rng, 1500);
        let name = format!("{:?}, {settings:?}", rules.to_string());
        assert_faithful(&name, &settings.apply(tailoring.collator()).folding(), texts);
        built += 1;
    }
    assert!(built * 2 > tried, "only {built} of {tried} rule sets were valid");
}

#[test]
fn every_character_folds_to_a_text_that_equals_it() {
    for folding in [LETTERS, collation!().folding()] {
        let all = ('\0'..'\u{20000}').filter(|c| !('\u{3500}'..'\u{9F00}').contains(c));
        for text in random::sample(all).map(String::from) {
            let folded = folding.fold(&text);
            assert!(
                folding.collator().compare(&text, &folded).is_eq(),
                "{text:?} folds to {folded:?}"
            );
        }
    }
}

/// Folded text gets stored: a change here must come with a change of fingerprint.
#[test]
fn the_representative_is_the_plainest_spelling() {
    for (text, folded) in [
        ("Résumé", "resume"),
        ("STRAẞE ﬁnal Æon ①", "strasse final aeon 1"),
        ("Ὀδυσσεύς", "οδυσσευσ"),
        ("Ёлка", "елка"),
        ("ｶﾞラス", "からす"),
        ("เกเข", "เกเข"),
        ("⼀㍻\u{F967}中", "一平成不中"),
        ("한", "\u{1112}\u{1161}\u{11AB}"),
        ("a\0\u{AD}\u{E000}", "a\u{E000}"),
    ] {
        assert_eq!(LETTERS.fold(text), folded);
    }
}

#[test]
fn what_counts_is_kept() {
    let fold = |strength, text| collation!().with_strength(strength).folding().fold(text);
    assert_eq!(fold(Strength::Secondary, "Résumé Maß"), "re\u{301}sume\u{301} maß");
    assert_eq!(fold(Strength::Tertiary, "Ré\u{AD}ﬁ"), "Re\u{301}ﬁ");
    let blanked = collation!().with_alternate(collation::Alternate::Blanked);
    assert_eq!(blanked.folding().fold("Ĳ\u{301}"), "Ĳ\u{301}");
    assert_eq!(fold(Strength::Identical, "Ré\u{AD}"), "Re\u{301}\u{AD}");
    assert_eq!(collation!().with_tie_break(true).folding().fold("Ré"), "Ré");
}

#[test]
fn a_joiner_stands_for_whatever_kept_two_things_apart() {
    let folding = collation!(locale = "sk-u-ks-level2-ka-shifted-kn").folding();
    assert_eq!(folding.fold("CHata c\u{AD}h c-h"), "chatac\u{34F}hc\u{34F}h");
    assert_eq!(folding.fold("007 ٠٨,000"), "7\u{34F}8\u{34F}0");
    assert_eq!(folding.fold("e\u{301}\0\u{323}"), "e\u{301}\u{34F}\u{323}");
    assert_eq!(folding.fold("a-\u{301}"), "a");

    let run = random::length(30_000);
    let long = format!("{} a{}", "1".repeat(run), "\u{301}\u{323}".repeat(run / 2));
    assert!(folding.collator().compare(&long, &folding.fold(&long)).is_eq());
}

#[test]
fn a_weight_that_nothing_spells_is_written_in_digits() {
    // The weight of `y` after `x` is otherwise out of reach, and `x` folds to `a`.
    let folding = collation!("[strength 1] &a = x &b < x|y", repertoire = "[a-z]").folding();
    let folded = folding.fold("xy");
    let digits = folded.strip_prefix("a\u{34F}\u{34F}").unwrap();
    assert!(digits.len() == 16 && u64::from_str_radix(digits, 16).is_ok(), "{folded:?}");
    assert_faithful(
        "x|y",
        &folding,
        ["xy", "ay", "ab", &folded, digits, "\u{34F}", ""].map(String::from),
    );
}

#[test]
fn appending_looks_at_nothing_that_is_there() {
    let mut out = String::from("é");
    LETTERS.append_fold("И\u{306}", &mut out);
    LETTERS.append_fold("เ", &mut out);
    LETTERS.append_fold("ก", &mut out);
    assert_eq!(out, "éи\u{306}เก");
}
