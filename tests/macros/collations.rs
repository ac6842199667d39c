//! `Collations::get` finds the nearest of a program's own locales.

use collation::{Collations, Strength, collations};

/// Each listed tag is given a reordering of its own, so that the fingerprint tells which was found.
fn assert_finds(list: &Collations, cases: &[(&str, Option<&str>)]) {
    for (tags, expected) in cases {
        for tag in tags.split(' ') {
            let found = list.get(tag).map(|collator| {
                let mut same =
                    list.iter().filter(|own| own.1.fingerprint() == collator.fingerprint());
                let own = same.next().unwrap_or_else(|| panic!("{tag} got a stranger")).0;
                assert!(same.next().is_none(), "{own} cannot be told from another");
                own
            });
            assert_eq!(found, *expected, "{tag}");
        }
    }
}

#[test]
fn tags_fall_back_along_the_compiler_s_chain() {
    static LIST: Collations =
        collations!("en", "sv", "no", "he", "sr", "sr-Latn", "fr-CA", "es-419");
    assert_finds(
        &LIST,
        &[
            ("en en-GB en_US.utf8 C POSIX eng hi-Latn", Some("en")),
            ("sv sv_FI.UTF-8 SV-se sv_FI@euro swe sv-Latn sv-u-ca-gregory-x-y", Some("sv")),
            ("nb nn-NO no_NO nob no-nyn", Some("no")),
            ("iw iw_IL he", Some("he")),
            ("sr sr-RS sr-Cyrl-ME", Some("sr")),
            ("sr-ME sr_RS@latin sh cnr sr-499 sr-Latn-BA", Some("sr-Latn")),
            ("fr-CA fr-Latn-CA fra_CA fr-124", Some("fr-CA")),
            ("es-MX es_AR es-419 es_MEX es-rUS b+es+419", Some("es-419")),
            ("sv-rSE sv_SWE sv_SE.UTF-8@cjknarrow sv@quot", Some("sv")),
            ("sr_Latn_SRB sr_MNE sr-rME b+sr+Latn", Some("sr-Latn")),
            ("fr_CAN fr-rCA", Some("fr-CA")),
            ("zh-swe ar_NOR es_RUS sv_CI_AI utf8mb4_sv_0900_ai_ci", None),
            ("fr fr-FR es es-ES hi und de cz", None),
        ],
    );
}

#[test]
fn a_malformed_tag_finds_nothing_even_beside_the_root() {
    static LIST: Collations = collations!("und", "sv");
    assert_finds(
        &LIST,
        &[("fr und root tlh", Some("und")), (" sv- sv--x é sv-å swedish - . \0", None)],
    );
}

#[test]
fn types_fall_back_as_in_ldml() {
    static LIST: Collations = collations!(
        "de",
        "de-u-co-phonebk",
        "de-AT-u-co-phonebk",
        "de-u-co-search",
        "es-u-co-trad"
    );
    assert_finds(
        &LIST,
        &[
            ("de de-AT de-u-co-standard de-u-co-pinyin de-u-co-nonsense", Some("de")),
            ("de-CH-u-co-phonebk de@collation=PhoneBook", Some("de-u-co-phonebk")),
            ("de_AT@collation=phonebook", Some("de-AT-u-co-phonebk")),
            ("de-u-co-search de-u-co-searchjl", Some("de-u-co-search")),
            ("es-MX-u-co-trad", Some("es-u-co-trad")),
            ("es", None),
        ],
    );
}

#[test]
fn chinese_is_found_by_script_and_type() {
    static BOTH: Collations = collations!("zh", "zh-Hant", repertoire = "[一丁阿中]");
    assert_finds(
        &BOTH,
        &[
            ("zh zh-CN zh_CHN zh-swe zh-Hans-TW yue-CN cmn zh-TW-u-co-pinyin", Some("zh")),
            ("ZH-tw zh_TWN zh-rTW zh_MAC zh_HK zh-MO zh-Hant-CN yue zh-yue", Some("zh-Hant")),
        ],
    );
    static HANT: Collations = collations!("zh-Hant", repertoire = "[一丁阿中]");
    assert_finds(&HANT, &[("zh-TW", Some("zh-Hant")), ("zh zh-CN", None)]);
    static HANS: Collations = collations!("zh-Hans", repertoire = "[一丁阿中]");
    assert_finds(&HANS, &[("zh zh-SG", Some("zh-Hans")), ("zh-TW zh-Latn", None)]);
}

#[test]
fn a_member_is_picked_in_const_by_its_tag_or_its_position() {
    static LIST: Collations = collations!("en", "fr-CA", "de-u-co-phonebk-kn");
    const CANADIAN: collation::Collator = LIST.get_listed("FR_ca").unwrap();
    const _: () = assert!(CANADIAN.backwards() && LIST.get_index(2).unwrap().numeric());
    for (position, (tag, collator)) in LIST.iter().enumerate() {
        for picked in [LIST.get(tag), LIST.get_listed(tag), LIST.get_index(position)] {
            assert_eq!(picked.unwrap().fingerprint(), collator.fingerprint(), "{tag}");
        }
    }
    assert!(["", "fr", "en-US", "de"].iter().all(|tag| LIST.get_listed(tag).is_none()));
    assert!(LIST.get_index(3).is_none() && LIST.get_index(usize::MAX).is_none());
}

#[test]
fn under_locales_each_member_sorts_the_names_of_all_as_the_full_tables_do() {
    static SMALL: collation::Indexes =
        collation::indexes!("en", "pl", "el", "ru", repertoire = "locales");
    static FULL: collation::Indexes = collation::indexes!("en", "pl", "el", "ru");
    let names = "Zoe \u{FEFF}Anna \u{202A}Berg O’Brien Ozzy Łukasz Lutz Ωμέγα άλφα Ёлка Жуков Ель";
    for (position, (tag, _)) in FULL.collations().iter().enumerate() {
        let (small, full) = (SMALL.get_index(position).unwrap(), FULL.get(tag).unwrap());
        for name in names.split(' ') {
            assert_eq!(small.collator().sort_key(name), full.collator().sort_key(name), "{tag}");
            assert_eq!(small.label(small.bucket(name)), full.label(full.bucket(name)), "{name}");
        }
    }
    let added = collation::index!(locale = "en", add_locales = "el", repertoire = "locales");
    assert_eq!(added.label(added.bucket("ώρα")), Some("Ω"));
}

#[test]
fn keywords_choose_among_twins_and_are_applied() {
    static LIST: Collations = collations!("ru-u-kn", "ru-u-kr-latn", "ru");
    let get = |tag| LIST.get(tag).unwrap();
    assert!(!get("ru-RU").numeric() && get("ru-u-kn").numeric());
    assert!(get("ru").is_sorted(&["я", "a"]) && get("ru-u-kr-Latn").is_sorted(&["a", "я"]));
    let loose = get("ru-u-ks-level1");
    assert_eq!((loose.strength(), loose.numeric()), (Strength::Primary, false));
}

#[test]
fn other_systems_names_are_read_as_the_compiler_reads_them() {
    static LIST: Collations = collations!("und", "sr", "sr-Latn", "hu", "th");
    assert_finds(
        &LIST,
        &[
            ("sr_RS_#Latn sr-u-attr-kk@latin", Some("sr-Latn")),
            ("hu-HU_technl", Some("hu")),
            ("th_TH_TH th_TH_TH_#u-nu-thai", Some("th")),
            ("unicode x-private i-klingon en-GB-oed", Some("und")),
            ("ucs_basic pg_c_utf8 pg_unicode_fast pg_catalog.ucs_basic BINARY", None),
        ],
    );
}

fn assert_negotiates(list: &Collations, cases: &[(&str, Option<&str>)]) {
    for (header, expected) in cases {
        assert_eq!(list.negotiate_with_tag(header).map(|(tag, _)| tag), *expected, "{header}");
    }
}

static NORDIC: Collations = collations!("sv", "no", "fi");

#[test]
fn the_heaviest_listed_language_wins_and_then_the_first() {
    assert_negotiates(
        &NORDIC,
        &[
            ("fr-CH, nb;q=0.8, *;q=0.1", Some("no")),
            ("sv;q=0.5,fi;q=0.501", Some("fi")),
            ("fi ; Q=0.5, sv;q=0.50", Some("fi")),
            ("sv;q=0.999, fi;q=1.000, no", Some("fi")),
            ("fr_FR.UTF-8::nn_NO:sv", Some("no")),
            ("sv;q=0, fi;q=0.001", Some("fi")),
            ("sv;q=0.0", None),
            ("fr, de", None),
            ("", None),
        ],
    );
    assert!(NORDIC.negotiate("fr, sv@collation=standard;colNumeric=yes;q=0.5").unwrap().numeric());
}

#[test]
fn a_malformed_header_loses_only_its_bad_entries() {
    let weights = ["", "2", "1.001", "-1", "+1", "NaN", "0.12345", "0.5x", "0..", "é", "1;q=1"];
    let entries = ["sv-", "s v", "sv;", "sv;level=1", ";q=1", "\0", "å", "ucs_basic"];
    for bad in
        weights.map(|weight| format!("sv;q={weight}")).iter().map(|bad| &**bad).chain(entries)
    {
        assert_negotiates(
            &NORDIC,
            &[(&format!("{bad}, fi;q=0.001,{bad}"), Some("fi")), (bad, None)],
        );
    }
}

#[test]
fn the_root_and_the_wildcard_are_the_last_resort() {
    assert_negotiates(
        &NORDIC,
        &[
            ("fr, *;q=0.1", Some("sv")),
            ("*, fi;q=0.1", Some("fi")),
            ("sv;q=0, *", Some("no")),
            ("sv-FI;q=0, *", Some("sv")),
            ("sv;q=0, no;q=0, fi;q=0, *", None),
            ("*;q=0", None),
        ],
    );
    static WITH_ROOT: Collations = collations!("sv", "und");
    assert_negotiates(
        &WITH_ROOT,
        &[
            ("fr, sv;q=0.1", Some("sv")),
            ("und, sv", Some("und")),
            ("fr", Some("und")),
            ("*", Some("und")),
        ],
    );
}
