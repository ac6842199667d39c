//! The ways to pass over text quickly, against the plain engine, which a small build has alone.

use collate_naive::random::{Alphabet, Rng};
use collation::{Collator, MatchBoundary, Searcher};

use crate::{BOUNDARIES, STYLES, rounds, text_and_pattern, under_any_rules};

/// Text in which the patterns' letters are rare, and how much of it to search.
const FILLERS: [(&str, usize); 8] = [
    ("qx ", 18_000),
    ("qxqx", 18_000),
    ("ğþ qx ", 18_000),
    ("щю ", 18_000),
    ("ฮฬ", 18_000),
    ("qщխฮঝ ", 18_000),
    ("쮸퓽", 36_000),
    ("ぬ鬱", 68_000),
];

/// A searcher with random options, and the same without shortcuts.
fn searchers<'s>(collator: Collator<'s>, pattern: &'s str, rng: &mut Rng) -> [Searcher<'s, 's>; 2] {
    let boundary = if rng.bool() { MatchBoundary::default() } else { BOUNDARIES[rng.usize(..3)] };
    let (style, partial, asymmetric) = (STYLES[rng.usize(..3)], rng.bool(), rng.u8(..4) == 0);
    [collator, collator.without_shortcuts()].map(|collator| {
        let searcher = collator.searcher(pattern).with_boundary(boundary).with_style(style);
        searcher.with_partial(partial).with_asymmetric(asymmetric)
    })
}

/// Returns how many rows had a match.
fn assert_rows_agree(name: &str, collator: Collator, alphabet: &Alphabet, rng: &mut Rng) -> usize {
    let (mut text, mut pattern) = text_and_pattern(alphabet, rng);
    if rng.u8(..4) == 0 {
        // The needle prefix is only this start.
        [&mut text, &mut pattern].into_iter().for_each(|each| each.insert_str(0, "qwqwqwqv"));
    }
    let [quick, plain] = searchers(collator, &pattern, rng);
    let rows = [alphabet.near(rng, &text), alphabet.near(rng, &pattern), text, pattern.clone()];
    let check = |row: &&String| {
        let case = format!("{row:?} by {quick:?}, {name}");
        let [found, wanted] = [quick, plain].map(|searcher| {
            let ends = (searcher.starts_with(row), searcher.ends_with(row));
            let all = Vec::from_iter(searcher.find_iter(row));
            (searcher.contains(row), searcher.find(row), searcher.rfind(row), ends, all)
        });
        assert_eq!(found, wanted, "{case}");
        let first = collator.without_shortcuts().find(row, &pattern);
        assert_eq!(collator.find(row, &pattern), first, "unprepared: {case}");
        found.0
    };
    rows.iter().filter(check).count()
}

#[test]
fn no_row_is_ruled_out_wrongly() {
    let mut hits = 0;
    for mut round in rounds(1000) {
        hits += assert_rows_agree(&round.name, round.collator, &round.alphabet, &mut round.rng);
    }
    under_any_rules(60, |name, collator, alphabet, _, rng| {
        hits += assert_rows_agree(name, collator, alphabet, rng);
    });
    assert!(hits > 0);
}

/// Returns how many matches there were.
fn assert_long_agrees(name: &str, collator: Collator, alphabet: &Alphabet, rng: &mut Rng) -> usize {
    let (word, pattern) = text_and_pattern(alphabet, rng);
    let ((filler, len), mut text) = (FILLERS[rng.usize(..FILLERS.len())], String::new());
    while text.len() < len {
        text.extend([filler.repeat(rng.usize(20..100)), alphabet.near(rng, &word)]);
    }
    let searchers = searchers(collator, &pattern, rng);
    let [all, plain] = searchers.map(|searcher| Vec::from_iter(searcher.find_iter(&text)));
    let case = format!("near {word:?} in {filler:?} by {:?}, {name}", searchers[0]);
    for (found, wanted) in all.iter().zip(&plain) {
        assert_eq!(found, wanted, "{:?}: {case}", &text[wanted.clone()]);
    }
    assert_eq!(all.len(), plain.len(), "{case}");
    all.len()
}

#[test]
fn skipping_through_a_long_text_misses_nothing() {
    let mut hits = 0;
    for mut round in rounds(50) {
        hits += assert_long_agrees(&round.name, round.collator, &round.alphabet, &mut round.rng);
    }
    under_any_rules(6, |name, collator, alphabet, _, rng| {
        hits += assert_long_agrees(name, collator, alphabet, rng);
    });
    assert!(hits > 0);
}
