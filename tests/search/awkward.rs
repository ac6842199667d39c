//! The matches in long runs of one kind of text. `cargo xtask scale` checks how the time grows.

use collation::{Alternate, Collator, Strength, collation};

use crate::{BOUNDARIES, STYLES};

const LOOSE: Collator = collation!("[strength 1][alternate shifted][numericOrdering on] &z < cc");
const ACCENTS: Collator = LOOSE.with_strength(Strength::Secondary);

/// Several times the longest stretch that a search looks back over or takes at a time.
const LONG: usize = 1000;

/// Asserts how many matches there are under each boundary, whichever way they are looked for.
fn assert_counts(collator: Collator, text: &str, pattern: &str, counts: [usize; 3]) {
    for (boundary, count) in BOUNDARIES.into_iter().zip(counts) {
        let searcher = collator.searcher(pattern).with_boundary(boundary);
        for style in STYLES {
            assert_eq!(
                searcher.with_style(style).find_iter(text).count(),
                count,
                "{pattern:?}, {boundary:?}, {style:?}"
            );
        }
        assert_eq!(searcher.rfind(text).is_some(), count > 0, "{pattern:?}, {boundary:?}");
        assert!(count > 0 || !searcher.ends_with(text), "{pattern:?}, {boundary:?}");
    }
}

#[test]
fn a_match_spans_runs_of_ignorables() {
    let run = "-\0".repeat(LONG / 2);
    assert_counts(LOOSE, &format!("{run}a{run}b{run}a{run}"), "ab", [1; 3]);
    assert_counts(ACCENTS, &"\n\u{301}".repeat(LONG), "\u{301}a", [0; 3]);
    assert_counts(LOOSE.with_strength(Strength::Quaternary), &run, "-a", [0; 3]);
    assert_counts(LOOSE.with_strength(Strength::Identical), &run, "\0a", [0; 3]);
}

#[test]
fn a_match_spans_a_run_of_marks() {
    let text = format!("a{}b", "\u{301}\u{323}".repeat(LONG / 2));
    assert_counts(LOOSE, &text, "ab", [1; 3]);
    assert_counts(ACCENTS.with_alternate(Alternate::NonIgnorable), &text, "\u{323}", [0; 3]);
    assert_eq!(LOOSE.graphemes(&text).count(), 2);
}

#[test]
fn no_match_splits_a_long_number_or_a_run_of_contractions() {
    let digits = "1".repeat(LONG);
    assert_counts(LOOSE, &digits, "1", [0; 3]);
    assert_counts(LOOSE, &digits, &digits, [1; 3]);
    assert_counts(LOOSE, &"c".repeat(LONG), "cc", [LONG / 2, LONG / 2, 0]);
    assert_eq!(LOOSE.graphemes(&"c".repeat(LONG)).count(), LONG / 2);
}

#[test]
fn flags_are_paired_from_the_start_of_their_run() {
    assert_counts(LOOSE, &"🇩🇪".repeat(LONG / 2), "🇪🇩", [LONG / 2 - 1, 0, 0]);
    assert_counts(LOOSE, &"🇩🇪".repeat(LONG / 2), "🇩🇪", [LONG / 2; 3]);
}

#[test]
fn text_without_spaces_has_its_word_boundaries() {
    assert_counts(LOOSE, &"a".repeat(LONG), "a", [LONG, LONG, 0]);
    assert_counts(LOOSE, &"ab,".repeat(LONG / 2), "b", [LONG / 2, LONG / 2, 0]);
}

#[test]
fn each_character_of_a_run_that_contexts_hide_is_a_match() {
    let hiding = collation!("&[last tertiary ignorable]=a|a [alternate shifted]");
    let text = "a".repeat(LONG) + &" ".repeat(LONG);
    assert_eq!(hiding.searcher("a").find_iter(&text).count(), LONG);
    assert_eq!(hiding.rfind(&text, "a"), Some(LONG - 1..LONG));
    assert_counts(hiding, &"a".repeat(LONG), "z", [0; 3]);
}
