//! Collation graphemes (UTS #10 3.1.5).

use collation::{Collator, MatchBoundary, collation};

use crate::definitions::stops;
use crate::rounds;

fn split(collator: Collator, text: &str) -> String {
    collator.graphemes(text).collect::<Vec<_>>().join("|")
}

#[test]
fn a_contraction_is_one_letter() {
    assert_eq!(split(collation!(locale = "cs"), "Chuchle"), "Ch|u|ch|l|e");
    assert_eq!(split(collation!(), "Chuchle"), "C|h|u|c|h|l|e");
    assert_eq!(split(collation!(locale = "cs"), "c\u{34F}h"), "c\u{34F}|h");
    assert_eq!(split(collation!(locale = "hu"), "dzsessz"), "dzs|e|ssz");
    assert_eq!(split(collation!(locale = "sv"), "a\u{323}\u{30A}r"), "a\u{323}\u{30A}|r");
}

#[test]
fn ignorables_go_with_the_letter_before_them() {
    assert_eq!(
        split(collation!(), "\0\u{301}e\u{301}\u{AD}ß-l·l"),
        "\0\u{301}|e\u{301}\u{AD}|ß|-|l·|l"
    );
    assert_eq!(split(collation!(), "क\u{93C}\u{94D}"), "क\u{93C}|\u{94D}");
    assert_eq!(collation!().graphemes("").count(), 0);
}

#[test]
fn of_the_settings_only_numeric_order_counts() {
    assert_eq!(split(collation!("[alternate shifted]"), "a-10"), "a|-|1|0");
    assert_eq!(split(collation!("[numericOrdering on]"), "a-10"), "a|-|10");
}

#[test]
fn graphemes_start_at_each_mapping_with_a_primary_weight() {
    for mut round in rounds(600)
        .filter(|round| !round.name.starts_with("ja") && !round.name.starts_with("searchjl"))
    {
        // Without contexts, which the brute force cannot tell from contractions.
        let text = round.alphabet.string(&mut round.rng, 8).replace(['·', '\u{387}'], "");
        let mut expected: Vec<String> = Vec::new();
        for ends in stops(round.collator, &text, MatchBoundary::None).windows(2) {
            let mapped = &text[ends[0]..ends[1]];
            match expected.last_mut() {
                Some(last) if round.collator.elements(mapped).all(|e| e.primary() == 0) => {
                    *last += mapped
                }
                _ => expected.push(mapped.into()),
            }
        }
        assert_eq!(Vec::from_iter(round.collator.graphemes(&text)), expected, "{}", round.name);
    }
}
