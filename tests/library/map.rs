use std::sync::OnceLock;

use collation::orders::{Caseless, Natural, Root};
use collation::{Map, Order, collation, map};

static WORDS: Map<u8> = map!(Caseless::COLLATOR; "zoo" => 1, "Straße" => 2, "" => 3, "Äpfel" => 4);

#[test]
fn a_text_finds_the_key_that_equals_it() {
    assert_eq!(WORDS.get_entry("STRASSE"), Some(("Straße", &2)));
    assert_eq!(
        (WORDS.get("ｚｏｏ"), WORDS.get("\0"), WORDS.get("Apfel")),
        (Some(&1), Some(&3), None)
    );
    assert_eq!((WORDS["A\u{308}PFEL"], WORDS[&String::from("ZOO")]), (4, 1));
    const { assert!(matches!(WORDS.get("Zoo"), Some(1)) && !WORDS.contains_key("zo")) };
}

#[test]
#[should_panic = r#"the map has no key "zo""#]
fn indexing_names_a_missing_key() {
    _ = WORDS["zo"];
}

#[test]
fn entries_come_in_the_order_of_the_collator() {
    assert_eq!(format!("{WORDS:?}"), r#"{"": 3, "Äpfel": 4, "Straße": 2, "zoo": 1}"#);
    assert!(WORDS.keys().rev().eq(["zoo", "Straße", "Äpfel", ""]));
    assert!(WORDS.values().eq(&[3, 4, 2, 1]));
    assert_eq!((WORDS.len(), WORDS.entries().len()), (4, 4));
}

#[test]
fn keys_may_differ_at_the_last_level_alone() {
    let exact = map!(Natural::COLLATOR; "é" => 1, "e\u{301}" => 2, "É" => 3, "7" => 4, "07" => 5);
    assert_eq!(["é", "e\u{301}", "É", "7", "07"].map(|key| exact[key]), [1, 2, 3, 4, 5]);
    assert_eq!(exact.get("007"), None);
}

#[test]
fn values_have_any_type() {
    struct Owner(Vec<OnceLock<u8>>);
    const fn owner() -> Owner {
        Owner(Vec::new())
    }
    fn double(n: u8) -> u8 {
        2 * n
    }
    static OWNERS: Map<Owner> = map!(Root::COLLATOR; "a" => owner());
    static CALLS: Map<fn(u8) -> u8> = map!(Root::COLLATOR; "double" => double, "next" => |n| n + 1);
    const LISTS: Map<&[u8]> = map!(collation!(locale = "cs"); "ch" => &[1], "h" => &[2, 3],);
    static NESTED: Map<Map<u8>> = map!(Root::COLLATOR; "a" => map!(Caseless::COLLATOR; "b" => 7));

    assert!(OWNERS["a"].0.is_empty());
    assert_eq!((CALLS["double"](4), CALLS["next"](4), NESTED["a"]["B"]), (8, 5, 7));
    assert!(LISTS.values().copied().eq([&[2, 3][..], &[1]]));
}

#[test]
fn a_map_may_be_empty() {
    let maps: [Map<u8>; 3] = [map!(Root::COLLATOR), map!(Root::COLLATOR;), Map::default()];
    assert!(maps.iter().all(|map| map.is_empty() && map.get("").is_none() && *map == Map::new()));
}

/// A map of every string of three digits, each after a prefix that is longer than a word.
macro_rules! thousand {
    ([$($key:expr),*] []) => { map!(Caseless::COLLATOR; $($key => $key),*) };
    ([$($key:expr),*] [$_:tt $($more:tt)*]) => {
        thousand!([$(
            concat!($key, 7), concat!($key, 1), concat!($key, 4), concat!($key, 9), concat!($key, 0),
            concat!($key, 3), concat!($key, 8), concat!($key, 2), concat!($key, 6), concat!($key, 5)
        ),*] [$($more)*])
    };
}

#[test]
fn a_thousand_keys_need_no_lint_silenced() {
    static CODES: Map<&str> = thousand!(["Status-Code-"] [* * *]);
    let codes = Vec::from_iter((0..1000).map(|number| format!("Status-Code-{number:03}")));
    assert!(CODES.keys().eq(&codes));
    assert!(codes.iter().all(|code| CODES[&code.to_uppercase()] == code));
}
