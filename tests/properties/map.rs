//! A map finds what a linear search by `compare` finds.

use collate_naive::random::{self, Round};
use collation::{Collator, Map, collation};

use crate::rounds;

const KEYS: usize = 12;
static POSITIONS: [usize; KEYS] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

/// The steps of `map!`, at run time.
fn map_of(collator: Collator<'static>, keys: [&'static str; KEYS]) -> Map<usize> {
    let ascii = collator.__map_ascii();
    let prepared = keys.map(|key| collator.__map_key(&ascii, key));
    let storage = collator.__map_storage::<KEYS>(ascii, &prepared);
    Map::from_parts(Box::leak(Box::new(collator)), Box::leak(Box::new(storage)), &POSITIONS)
}

fn check(mut round: Round) {
    const ASCII: &[u8] = b"aAcChHlLsSxyz01 -_\0";
    let mut texts = round.strings(30);
    // ASCII takes a shortcut, and must meet the equal texts that do not.
    for _ in 0..10 {
        let len = round.rng.usize(..4);
        let ascii: String =
            (0..len).map(|_| char::from(*round.rng.choice(ASCII).unwrap())).collect();
        texts.extend([ascii.to_uppercase(), format!("\u{200B}{ascii}"), ascii]);
    }
    // Their sort keys are the same for longer than the map looks at those.
    texts.extend(round.strings(3).iter().map(|end| "m".repeat(130) + end));
    round.rng.shuffle(&mut texts);
    round.check(texts, assert_finds_as_a_linear_search);
}

fn assert_finds_as_a_linear_search(collator: Collator<'static>, mut texts: Vec<String>) {
    texts.extend((1..=KEYS).map(|len| "q".repeat(len)));

    let mut keys: Vec<&'static str> = Vec::new();
    for text in &texts {
        if keys.len() < KEYS && keys.iter().all(|key| collator.compare(key, text).is_ne()) {
            keys.push(text.clone().leak());
        }
    }
    let map = map_of(collator, keys[..].try_into().unwrap());
    for text in &texts {
        let expected = keys.iter().position(|key| collator.compare(key, text).is_eq());
        assert_eq!(map.get(text).copied(), expected, "{text:?} in {keys:?}");
    }
    assert!(map.values().eq(&collator.sort_indices(&keys)), "{keys:?}");
}

#[test]
fn a_map_agrees_with_a_linear_search_under_any_rules() {
    rounds(600).for_each(check);
}

#[test]
fn a_map_agrees_with_a_linear_search_under_all_settings() {
    random::sample(Round::under_all_settings(collation!())).for_each(check);
}

#[test]
fn a_context_in_ascii_is_not_taken_for_its_letters() {
    let collator = collation!("&b = a|c &e = xyz", lints = "allow");
    let map = map_of(collator, ["ab", "e", "c", "1", "2", "3", "4", "5", "6", "7", "8", "9"]);
    assert_eq!(
        ["ac", "xyz", "c", "b"].map(|text| map.get(text)),
        [Some(&0), Some(&1), Some(&2), None]
    );
}
