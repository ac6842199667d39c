use collation::orders::{Caseless, Natural, Root};
use collation::{Order, collation};

#[test]
fn the_orders_are_what_the_macro_makes_of_their_rules() {
    let caseless = collation!(r"[strength 2] &ss<<<ß<<<ẞ &s<<<ſ &st<<<ﬅ &ι<<<\u0345");
    let natural = collation!().with_numeric(true).with_tie_break(true);
    assert_eq!(Root::COLLATOR.fingerprint(), collation!().fingerprint());
    assert_eq!(Caseless::COLLATOR.fingerprint(), caseless.fingerprint());
    assert_eq!(Natural::COLLATOR.fingerprint(), natural.fingerprint());
}

#[test]
fn every_character_but_dotless_i_equals_its_other_cases() {
    let differs = |&c: &char| {
        let forms = [String::from_iter(c.to_lowercase()), String::from_iter(c.to_uppercase())];
        forms.iter().any(|form| Caseless::COLLATOR.compare(&c.to_string(), form).is_ne())
    };
    let has_case = |&c: &char| !c.to_lowercase().eq([c]) || !c.to_uppercase().eq([c]);
    assert_eq!(String::from_iter(('\0'..=char::MAX).filter(has_case).filter(differs)), "ı");
}

#[test]
fn caseless_words_equal_their_other_cases_but_keep_their_accents() {
    for word in ["Straße", "ΟΔΥΣΣΕΎΣ", "İstanbul", "ǅungla", "ᾠδή", "ﬆop", "ŉ", "Ёлка"]
    {
        for form in [word.to_lowercase(), word.to_uppercase()] {
            assert!(Caseless::COLLATOR.compare(word, &form).is_eq(), "{word}, {form}");
        }
    }
    assert!(Caseless::COLLATOR.compare("resume", "RÉSUMÉ").is_lt());
}

#[test]
fn in_natural_order_only_the_same_text_is_equal() {
    let texts = ["09", "9", "10", "e\u{301}", "é", "x", "x\0", "X"];
    assert_eq!(Natural::COLLATOR.ranks(texts), [0, 1, 2, 3, 4, 5, 6, 7]);
}
