//! `Indexes::get` and `Tailoring::index` give what `index!` does.

use collation::{Index, Indexes, Tailoring, index, indexes};

static ALL: Indexes = indexes!(all);

const NAMES: &str = " 1 $ Aa Åsa Chata Cz Dzsungel Ñu Øst Zoe Ωμέγα Ғафур Ёж Яна Ђорђе أحمد किताब ሀገር \
                     ไทย さとう 김철수 阿 中 \u{FFFF}";

#[track_caller]
fn assert_same(found: Index, expected: Index, tag: &str) {
    assert_eq!(found.collator().fingerprint(), expected.collator().fingerprint(), "{tag}");
    assert_eq!(Vec::from_iter(found.labels()), Vec::from_iter(expected.labels()), "{tag}");
    for name in NAMES.split(' ').chain(expected.labels().flatten()) {
        assert_eq!(found.bucket(name), expected.bucket(name), "{name} in {tag}");
    }
}

/// `cargo xtask conformance` does this for every locale.
#[test]
fn all_has_the_tabs_of_each_locale_also_where_the_order_is_shared() {
    macro_rules! assert_each {
        ($($tag:literal)*) => {$(
            assert_same(ALL.get($tag).expect($tag), index!(locale = $tag), $tag);
        )*};
    }
    assert_each!(
        "und" "C" "tlh" "de" "tg" "ti" "sv_SE.UTF-8" "nb" "iw" "hu" "fr_CAN" "sr" "sr-ME" "sr-Cyrl-ME"
        "ru-Latn" "hi-Latn" "uz-AF" "ja" "ko" "zh-rTW" "de-AT-u-co-phonebk" "cs-u-co-search"
        "cs-u-co-eor" "el-u-co-ducet" "ru-u-co-emoji" "cs-u-co-digits-after-ka-shifted" "sv-u-kn"
    );
    assert!(ALL.collations().iter().all(|(tag, _)| ALL.get(tag).is_some()));
    assert!(["", "cz", "sv-u-ks-level9"].iter().all(|tag| ALL.get(tag).is_none()));
}

#[test]
fn a_header_gets_the_tabs_of_its_language_and_not_of_its_order() {
    assert_same(ALL.negotiate("xx, tg;q=0.5, de;q=0.4").unwrap(), index!(locale = "tg"), "tg");
    assert_same(ALL.negotiate("xx, *").unwrap(), index!(), "*");
}

#[test]
fn a_list_gives_the_index_of_the_nearest_listed_locale() {
    static LIST: Indexes = indexes!("und", "no", "tg", "de", "de-u-co-phonebk");
    assert_same(LIST.get("nn_NO").unwrap(), index!(locale = "no"), "nn");
    assert_same(LIST.get("tg-TJ-u-kn").unwrap(), index!(locale = "tg-u-kn"), "tg");
    assert_same(LIST.get("de-CH-u-co-phonebk").unwrap(), index!(locale = "de-u-co-phonebk"), "de");
    assert_same(LIST.get("ru").unwrap(), index!(), "ru");
    assert!(indexes!("sv").get("en").is_none());
}

#[test]
fn named_arguments_apply_to_each_locale() {
    let list = indexes!("ru", "cs", add_locales = "en", add_labels = "0", repertoire = "[0a-zа-я]");
    let expected =
        index!(locale = "ru", add_locales = "en", add_labels = "0", repertoire = "[0a-zа-я]");
    assert_same(list.get("ru").unwrap(), expected, "ru");
}

#[test]
fn a_tailoring_has_the_index_of_its_locale_or_rules() {
    for tag in ["sv", "tg", "es-u-co-trad", "el-u-co-ducet", "ko-u-co-unihan"] {
        assert_same(Tailoring::from_locale(tag).unwrap().index(), ALL.get(tag).unwrap(), tag);
    }
    let rules = Tailoring::from_rules("&h < ch").unwrap();
    assert_same(rules.index(), index!("&h < ch"), "rules");
    let labelled = rules.clone().with_labels("[A H {ch} Z]").unwrap();
    assert_same(labelled.index(), index!("&h < ch", labels = "A H ch Z"), "labels");
    assert_eq!(rules.with_labels("A \u{301}").unwrap_err().range(), 2..4);
}
