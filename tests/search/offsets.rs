//! Find next and find previous, and matches whose context hides them.

use collation::{Collator, MatchBoundary, Searcher, Strength, collation};

use crate::properties::suits_brute_force;
use crate::{BOUNDARIES, rounds, text_and_pattern};

#[test]
fn a_search_from_an_offset_sees_what_is_before_it() {
    let czech = collation!(locale = "cs").searcher("hata");
    assert_eq!((czech.find_at("chata", 1), czech.rfind_at("chata", 1)), (None, None));
    let word = collation!().searcher("b").with_boundary(MatchBoundary::WholeWord);
    assert_eq!(word.find_at("ab b", 1), Some(3..4));
}

#[test]
fn any_offset_is_allowed() {
    let searcher = collation!().searcher("é");
    let next = [0, 1, 2, 3, 4, usize::MAX].map(|at| searcher.find_at("éé", at));
    assert_eq!(next, [Some(0..2), Some(2..4), Some(2..4), None, None, None]);
    let previous = [0, 1, 2, usize::MAX].map(|at| searcher.rfind_at("éé", at));
    assert_eq!(previous, [Some(0..2), Some(0..2), Some(2..4), Some(2..4)]);
}

/// Returns the number of matches.
fn assert_steps(searcher: Searcher, text: &str) -> usize {
    let forwards = Vec::from_iter(std::iter::successors(searcher.find(text), |found| {
        searcher.find_at(text, found.start + 1)
    }));
    for at in 0..=text.len() {
        let next = forwards.iter().find(|found| found.start >= at);
        assert_eq!(searcher.find_at(text, at).as_ref(), next, "from {at}: {searcher:?}");
        let previous = forwards.iter().rfind(|found| found.start <= at);
        assert_eq!(searcher.rfind_at(text, at).as_ref(), previous, "up to {at}: {searcher:?}");
    }
    assert_eq!(forwards.last(), searcher.rfind(text).as_ref(), "{searcher:?}");
    forwards.len()
}

#[test]
fn both_directions_step_through_the_same_matches() {
    let mut hits = 0;
    for mut round in rounds(600) {
        let input = text_and_pattern(&round.alphabet, &mut round.rng);
        hits += round.check(input, |collator, (text, pattern)| {
            let text = text.repeat(2);
            if !suits_brute_force(&round.name, collator, &text, &pattern) {
                return 0;
            }
            let step =
                |boundary| assert_steps(collator.searcher(&pattern).with_boundary(boundary), &text);
            BOUNDARIES.into_iter().map(step).sum()
        });
    }
    assert!(hits > 0);
}

#[test]
fn a_looser_search_finds_what_a_context_hides_from_it() {
    let cases: [(Collator, _, _); 4] = [
        (collation!(), "col·legi", "·legi"),
        (collation!(r"&\u0301<<a|x"), "banaxo", "xo"),
        (collation!(r"&\u0000=a|x"), "banaxo", "x"),
        (collation!(r"&\u0000=a|x &\u0301<<x"), "banaxo", "xo"),
    ];
    for (collator, word, pattern) in cases {
        for strength in [Strength::Tertiary, Strength::Secondary, Strength::Primary] {
            // A long text takes the quick reject.
            for padding in [0, 40, 20_000] {
                let text = format!("{}{word}{}", "um ".repeat(padding), " um".repeat(padding));
                let searcher = collator.with_strength(strength).searcher(pattern);
                let found = searcher.find(&text);
                let case = format!("{pattern} in {word}, {strength:?}, {padding}");
                assert!(
                    found
                        .clone()
                        .is_some_and(|found| text[found].ends_with(&pattern[pattern.len() - 1..])),
                    "{case}"
                );
                assert_eq!(searcher.rfind(&text), found, "{case}");
            }
        }
    }
    let letters = collation!().with_strength(Strength::Primary);
    assert_eq!(letters.find("col·legi", "·legi"), Some(3..9));
}
