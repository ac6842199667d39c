//! Partial matches and prefix ranges, on seeded text and rules.

use std::collections::BTreeSet;

use collate_naive::random::{self, Alphabet, Rng};
use collation::{Alternate, CaseFirst, Collator, MatchBoundary, Strength};
use unicode_normalization::UnicodeNormalization;

use crate::definitions::stops;
use crate::properties::suits_brute_force;
use crate::{STYLES, TAILORED, rounds, text_and_pattern, under_any_rules};

fn assert_in_ranges(name: &str, collator: Collator, text: &str, prefix: &str) {
    let (ranges, key) = (collator.prefix_ranges(prefix), collator.sort_key(text));
    let bounds = ranges.iter().flat_map(|range| [&range.start, &range.end]);
    assert!(bounds.is_sorted_by(|a, b| a < b), "ranges of {prefix:?}, {name}");
    assert!(ranges.iter().any(|keys| keys.contains(&key)), "{text:?} for {prefix:?}, {name}");
}

fn assert_prefixes_find(name: &str, collator: Collator, alphabet: &Alphabet, rng: &mut Rng) {
    let pieces = rng.usize(1..5);
    let text = alphabet.string(rng, pieces);
    let mut forms = BTreeSet::from([text.clone()]);
    // Outside a repertoire, text is not normalized.
    if !collator.tie_break() && collator.compare("é", "e\u{301}").is_eq() {
        forms.extend([text.nfc().collect(), text.nfd().collect()]);
    }
    for form in &forms {
        for prefix in form.char_indices().map(|(at, c)| &form[..at + c.len_utf8()]) {
            let boundary = [MatchBoundary::None, MatchBoundary::WholeCharacter][rng.usize(..2)];
            let searcher = (collator.searcher(prefix).with_partial(true).with_boundary(boundary))
                .with_style(STYLES[rng.usize(..3)])
                .with_asymmetric(rng.u8(..4) == 0);
            let case = format!("{text:?} by {searcher:?}, {name}");
            assert!(searcher.starts_with(&text), "start: {case}");
            assert!(searcher.find(&text).is_some(), "first: {case}");
            assert!(searcher.rfind(&text).is_some(), "last: {case}");
            assert!(prefix != text || searcher.ends_with(&text), "end: {case}");
            assert_in_ranges(name, collator, &text, prefix);
        }
    }
}

#[test]
fn every_prefix_finds_its_text_and_its_key() {
    for mut round in rounds(1000) {
        assert_prefixes_find(&round.name, round.collator, &round.alphabet, &mut round.rng);
    }
    under_any_rules(100, |name, collator, alphabet, _, rng| {
        assert_prefixes_find(name, collator, alphabet, rng);
    });
}

#[test]
fn ranges_hold_whatever_partly_starts_with_the_prefix() {
    let mut hits = 0;
    under_any_rules(100, |name, collator, alphabet, _, rng| {
        let letters =
            collator.with_strength(Strength::Primary).with_case_level(false).with_tie_break(false);
        let strings = alphabet.strings(rng, 6);
        for prefix in random::sample(&strings) {
            let searcher = letters.searcher(prefix).with_partial(true);
            for text in strings.iter().filter(|text| searcher.starts_with(text)) {
                assert_in_ranges(name, collator, text, prefix);
                hits += usize::from(text != prefix);
            }
        }
    });
    assert!(hits > 0);
}

/// The weights that count up to the third level, with nothing shifted and no case settings.
fn weights(collator: Collator, text: &str) -> Vec<Vec<u32>> {
    let levels = collator.strength() as usize + 1;
    let all = collator.elements(text).map(|e| [e.primary(), e.secondary(), e.tertiary()]);
    all.map(|all| all[..levels].to_vec()).filter(|all| all.iter().any(|&w| w != 0)).collect()
}

/// What may follow a pattern: any part of the text or of a rule, and any character of the themes.
fn continuations(text: &str, pattern: &str, strings: &[String]) -> BTreeSet<String> {
    let mut all: BTreeSet<String> =
        random::all_pieces().flat_map(|piece| piece.nfd().map(String::from)).collect();
    // Such as U+0F77 weigh as the contraction that is their compatibility form.
    let loose: String = text.nfkd().collect();
    // The pattern's marks may stand anywhere among the text's.
    let others =
        pattern.nfd().fold(text.nfd().collect(), |rest: String, c| rest.replacen(c, "", 1));
    for whole in strings.iter().map(String::as_str).chain([text, &loose, &others]) {
        let chars: Vec<char> = whole.nfd().collect();
        let parts = (0..=chars.len()).flat_map(|end| (0..=end).map(move |start| start..end));
        all.extend(parts.map(|part| String::from_iter(&chars[part])));
    }
    all
}

/// Checks a match at the start against every way to finish the pattern, and says if there is one.
fn assert_as_defined(
    name: &str,
    collator: Collator,
    (text, pattern): (&str, &str),
    strings: &[String],
) -> bool {
    let collator = (collator.with_alternate(Alternate::NonIgnorable))
        .with_strength(collator.strength().min(Strength::Tertiary))
        .with_case_first(CaseFirst::Off)
        .with_case_level(false)
        .with_tie_break(false);
    let letters = |text: &str| stops(collator, text, MatchBoundary::WholeCharacter);
    let (ends, whole) = (letters(text), weights(collator, text));
    let (mut allowed, mut is_required) = (BTreeSet::new(), false);
    for more in continuations(text, pattern, strings) {
        let finished = format!("{pattern}{more}");
        let wanted = weights(collator, &finished);
        let is_next_letter = |stop: &usize| (pattern.len()..finished.len()).contains(stop);
        if !whole.starts_with(&wanted) || letters(&finished).iter().any(is_next_letter) {
            continue;
        }
        if wanted.is_empty() {
            // The properties above have the patterns in which nothing counts.
            return false;
        }
        // The last letter may be a contraction in which nothing counts.
        let held = ends.iter().map(|&end| (end, weights(collator, &text[..end])));
        let held = Vec::from_iter(held.filter(|(_, held)| held.starts_with(&wanted)));
        allowed.extend(held.iter().filter(|(_, each)| *each == held[0].1).map(|&(end, _)| end));
        // Marks that go in before the pattern's must be the text's own.
        is_required |= pattern.nfd().chain(more.nfd()).eq(finished.nfd());
    }
    let searcher = collator.searcher(pattern).with_partial(true);
    let case = format!("{pattern:?} in {text:?}, {name}");
    let is_found = searcher.starts_with(text);
    assert!(is_found || !is_required, "missed: {case}");
    let end = searcher.find(text).filter(|_| is_found).map(|found| found.end);
    assert!(!is_found || allowed.iter().any(|&allowed| Some(allowed) == end), "{end:?}: {case}");
    let is_anywhere = ends.iter().any(|&start| searcher.starts_with(&text[start..]));
    assert_eq!(searcher.contains(text), is_anywhere, "{case}");
    is_found
}

/// A text, and a pattern that is its start or nearly so.
fn text_and_start(alphabet: &Alphabet, rng: &mut Rng) -> (String, String) {
    let (_, text) = text_and_pattern(alphabet, rng);
    let start: String = text.nfd().take(rng.usize(1..4)).collect();
    if rng.bool() { (alphabet.near(rng, &text), start) } else { (text, alphabet.near(rng, &start)) }
}

#[test]
fn partial_matches_are_as_defined() {
    let (mut cases, mut hits) = (0, 0);
    let pieces = TAILORED.iter().flat_map(|(_, _, pieces)| pieces.split('|').map(String::from));
    let pieces = Vec::from_iter(pieces);
    for mut round in rounds(700) {
        let (text, pattern) = text_and_start(&round.alphabet, &mut round.rng);
        if suits_brute_force(&round.name, round.collator, &text, &pattern)
            && !round.name.starts_with("ASCII")
        {
            let case = (text.as_str(), pattern.as_str());
            hits += usize::from(assert_as_defined(&round.name, round.collator, case, &pieces));
            cases += 1;
        }
    }
    under_any_rules(100, |name, collator, alphabet, strings, rng| {
        let (text, pattern) = text_and_start(alphabet, rng);
        // The brute force cannot tell a context from a contraction.
        if !name.contains('|') && !text.contains(['·', '\u{387}']) {
            hits += usize::from(assert_as_defined(name, collator, (&text, &pattern), strings));
            cases += 1;
        }
    });
    assert!(hits > cases / 5 && hits < cases, "{hits} of {cases} cases had a match");
}
