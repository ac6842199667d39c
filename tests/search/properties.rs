//! Search against the definitions, on seeded text.

use collate_naive::{Settings, random};
use collation::{Alternate, CaseFirst, Collator, Searcher, Strength};

use crate::definitions::{Equality, Matches, matches_asymmetrically, stops};
use crate::{BOUNDARIES, STYLES, rounds, text_and_pattern, under_any_rules};

/// The brute force cannot tell a context from a contraction, and takes an accent on a shifted
/// character for one that counts. The test of any rules has those cases, as have the examples.
pub fn suits_brute_force(name: &str, collator: Collator, text: &str, pattern: &str) -> bool {
    let has_context = |c| match c {
        '·' | '\u{387}' => true,
        'ー' | 'ゝ' | 'ゞ' | 'ヽ' => name.starts_with("ja"),
        '\u{1100}'..='\u{1112}' | '가'..='힣' => name.starts_with("searchjl"),
        _ => false,
    };
    let starts_with_accent =
        collator.elements(pattern).next().is_some_and(|first| first.primary() == 0);
    let may_start_on_shifted = starts_with_accent
        && collator.alternate() != Alternate::NonIgnorable
        && collator.strength() != Strength::Primary;
    !(text.contains(has_context) || pattern.contains(has_context) || may_start_on_shifted)
}

/// Returns whether there was a match.
fn assert_as_defined(
    collator: Collator,
    searcher: Searcher,
    text: &str,
    pattern: &str,
    equal: Equality,
) -> bool {
    let mut has_match = false;
    for boundary in BOUNDARIES {
        let searcher = searcher.with_boundary(boundary);
        let case = format!("{boundary:?}");
        if equal("", pattern) {
            let empty = stops(collator, text, boundary).into_iter().map(|at| at..at);
            assert_eq!(Vec::from_iter(searcher.find_iter(text)), Vec::from_iter(empty), "{case}");
            continue;
        }
        let defined = Matches::new(collator, text, pattern, boundary, equal);
        assert_eq!(searcher.starts_with(text), defined.is_at_start(), "start: {case}");
        assert_eq!(searcher.ends_with(text), defined.is_at_end(), "end: {case}");
        for style in STYLES {
            let searcher = searcher.with_style(style);
            assert_eq!(searcher.find(text), defined.first(0, style), "first {style:?}: {case}");
            assert_eq!(searcher.rfind(text), defined.last(style), "last {style:?}: {case}");
            let all: Vec<_> = searcher.find_iter(text).collect();
            assert_eq!(all, defined.in_turn(style), "all {style:?}: {case}");
            assert_eq!(searcher.contains(text), !all.is_empty(), "{case}");
            has_match |= !all.is_empty();
        }
    }
    has_match
}

#[test]
fn every_style_and_boundary_is_as_defined() {
    let (mut cases, mut hits) = (0, 0);
    for mut round in rounds(1500) {
        let input = text_and_pattern(&round.alphabet, &mut round.rng);
        let has_match = round.check(input, |collator, (text, pattern)| {
            let equal = |text: &str, pattern: &str| collator.compare(text, pattern).is_eq();
            suits_brute_force(&round.name, collator, &text, &pattern).then(|| {
                assert_as_defined(collator, collator.searcher(&pattern), &text, &pattern, &equal)
            })
        });
        cases += usize::from(has_match.is_some());
        hits += usize::from(has_match == Some(true));
    }
    assert!(
        cases > random::length(1000) && hits > cases / 3,
        "only {hits} of {cases} cases had a match"
    );
}

#[test]
fn asymmetric_search_is_as_defined() {
    let mut hits = 0;
    for mut round in rounds(700) {
        round.collator = (round.collator.with_alternate(Alternate::NonIgnorable))
            .with_case_first(CaseFirst::Off)
            .with_case_level(false)
            .with_strength([Strength::Secondary, Strength::Tertiary][round.rng.usize(..2)]);
        let input = text_and_pattern(&round.alphabet, &mut round.rng);
        hits += usize::from(round.check(input, |collator, (text, pattern)| {
            let equal = |text: &str, pattern: &str| matches_asymmetrically(collator, text, pattern);
            let searcher = collator.searcher(&pattern).with_asymmetric(true);
            suits_brute_force(&round.name, collator, &text, &pattern)
                && assert_as_defined(collator, searcher, &text, &pattern, &equal)
        }));
    }
    assert!(hits > random::length(200), "only {hits} cases had a match");
}

/// What holds whatever the rules are.
fn assert_sound(collator: Collator, text: &str, pattern: &str) {
    for (boundary, style) in
        BOUNDARIES.into_iter().flat_map(|boundary| STYLES.map(|style| (boundary, style)))
    {
        let case = format!("{pattern:?} in {text:?}, {boundary:?}, {style:?}");
        let searcher = |collator| {
            Collator::searcher(&collator, pattern).with_boundary(boundary).with_style(style)
        };
        let (searcher, plain) = (searcher(collator), searcher(collator.without_shortcuts()));
        let (all, last) = (Vec::from_iter(searcher.find_iter(text)), searcher.rfind(text));
        for found in all.iter().chain(&last) {
            assert!(collator.compare(&text[found.clone()], pattern).is_eq(), "{found:?}: {case}");
        }
        assert!(all.is_sorted_by(|a, b| a.end <= b.start), "{case}");
        assert_eq!(last.is_some(), !all.is_empty(), "{case}");
        assert!(last.map(|last| last.end) >= all.last().map(|found| found.end), "{case}");
        assert_eq!(all, Vec::from_iter(plain.find_iter(text)), "{case}");
        assert!(searcher.contains(pattern), "in itself: {case}");
        assert!(searcher.starts_with(pattern) && searcher.ends_with(pattern), "in itself: {case}");
        // Those levels count accents on shifted characters, which an asymmetric search does not.
        let by_code_point = collator.tie_break() || collator.strength() == Strength::Identical;
        assert!(
            all.is_empty() || by_code_point || searcher.with_asymmetric(true).contains(text),
            "asymmetric: {case}"
        );
    }
}

#[test]
fn matches_in_long_texts_equal_the_pattern() {
    for mut round in rounds(200) {
        let (middle, pattern) = text_and_pattern(&round.alphabet, &mut round.rng);
        let text = [round.string(70), middle, round.string(70)].concat();
        round.check((text, pattern), |collator, (text, pattern)| {
            assert_sound(collator, &text, &pattern)
        });
    }
}

#[test]
fn matches_equal_the_pattern_under_any_rules() {
    under_any_rules(75, |name, collator, alphabet, _, rng| {
        let input = (Settings::of(collator), text_and_pattern(alphabet, rng));
        random::check(name, input, |(settings, (text, pattern))| {
            assert_sound(settings.apply(collator), &text, &pattern);
        });
    });
}

#[test]
fn searching_and_graphemes_allocate_nothing() {
    for mut round in rounds(60) {
        let input = text_and_pattern(&round.alphabet, &mut round.rng);
        let (repeats, partial) = (round.rng.usize(1..20), round.rng.bool());
        let (style, boundary) = (STYLES[round.rng.usize(..3)], BOUNDARIES[round.rng.usize(..3)]);
        let asymmetric = round.rng.bool();
        round.check(input, |collator, (text, pattern)| {
            let (text, pattern) = (text.repeat(30), pattern.repeat(repeats));
            let searcher = collator.searcher(&pattern).with_style(style).with_boundary(boundary);
            let allocations = allocation_counter::measure(|| {
                let searcher = searcher.with_asymmetric(asymmetric).with_partial(partial);
                std::hint::black_box((searcher.find_iter(&text).count(), searcher.rfind(&text)));
                std::hint::black_box((searcher.starts_with(&text), searcher.ends_with(&text)));
                std::hint::black_box(collator.graphemes(&text).count());
            });
            assert_eq!(allocations.count_total, 0, "{searcher:?}");
        });
    }
}
