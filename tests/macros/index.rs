//! `index!` puts names under the tabs that LDML 3.16 gives them.

use collation::{Index, index};

fn tabs(index: Index) -> String {
    index.labels().map(|label| label.unwrap_or("…")).collect::<Vec<_>>().join(" ")
}

/// Each case is a label, or `<` for underflow, `>` for overflow, `…` for inflow, then its names.
fn assert_buckets(index: Index, cases: &[(&str, &str)]) {
    for (expected, names) in cases {
        for name in names.split(' ') {
            let tab = match index.bucket(name) {
                0 => "<",
                last if last == index.len() - 1 => ">",
                bucket => index.label(bucket).unwrap_or("…"),
            };
            assert_eq!(tab, *expected, "{name}");
        }
    }
}

#[test]
fn a_locale_has_its_own_letters_between_underflow_and_overflow() {
    const TABS: Index = index!(locale = "sv");
    const ASA: usize = TABS.bucket("Åsa");
    assert_eq!(tabs(TABS), "… A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Å Ä Ö …");
    assert_eq!((TABS.label(ASA), TABS.label(TABS.len())), (Some("Å"), None));
    assert_buckets(
        TABS,
        &[("<", " 1st _x"), ("Ö", "Øst öl"), ("Y", "Über"), (">", "Ω 中 \u{FFFF}")],
    );
}

#[test]
fn a_contraction_is_a_label_only_where_it_sorts_as_one() {
    assert_buckets(index!(locale = "cs"), &[("CH", "Chata"), ("C", "Cz"), ("H", "Hz")]);
    assert!(!tabs(index!(locale = "cs-u-co-eor")).contains("CH"));
}

#[test]
fn labels_with_one_primary_weight_are_one_tab() {
    assert_buckets(index!(locale = "ru"), &[("Е", "Ёж Ель"), (">", "Abc")]);
    assert_buckets(index!(locale = "ru", "&е < ё <<< Ё"), &[("Ё", "Ёж"), ("Е", "Ель")]);
}

#[test]
fn a_label_of_several_letters_takes_only_the_names_that_start_with_it() {
    const TABS: Index = index!(labels = "A Æ B R S Sch* St* T", "&ae << æ <<< Æ");
    assert_eq!(tabs(TABS), "… A Æ B R S Sch St T …");
    assert_buckets(
        TABS,
        &[
            ("A", "Adelbert Afrika"),
            ("Æ", "Æsculap Aesthet"),
            ("S", "Sacher Seiler Sultan Sc"),
            ("Sch", "Schiller Sch Sch中"),
            ("St", "Steiff"),
        ],
    );
}

#[test]
fn labels_of_several_letters_nest() {
    const TABS: Index = index!(locale = "de", add_labels = "Sch Schw");
    assert_buckets(TABS, &[("Schw", "Schwarz"), ("Sch", "Schulz Schyns"), ("S", "Scott")]);
    assert_buckets(
        index!(locale = "de-u-co-ducet", add_labels = "Sch"),
        &[("Sch", "Sch\u{10FFFD}")],
    );
}

#[test]
fn scripts_that_are_skipped_between_labels_get_an_inflow_bucket() {
    const APART: Index = index!(labels = "A Z А Я");
    assert_eq!(tabs(APART), "… A Z … А Я …");
    assert_buckets(APART, &[("Z", "Þór"), ("…", "Ωμέγα"), (">", "中")]);
    assert_eq!(tabs(index!(labels = "A Z Α Ω")), "… A Z Α Ω …");
    assert!(tabs(index!(locale = "ru", add_locales = "en")).starts_with("… А Б"));
    assert!(tabs(index!(locale = "ru", add_locales = "en")).contains("Я A B"));
}

#[test]
fn the_ducet_has_script_boundaries_too() {
    const TABS: Index = index!(locale = "und-u-co-ducet", add_locales = "ru");
    assert_buckets(
        TABS,
        &[("<", "1 $"), ("Z", "Zoe"), ("…", "Ω"), ("Я", "Яна"), (">", "中 \u{378}")],
    );
}

#[test]
fn the_ducet_s_boundaries_follow_rules_and_reordering() {
    const TABS: Index =
        index!(locale = "und-u-co-ducet-kr-latn-digit-grek-kn", "&[before 1]α < x", labels = "A Ω");
    assert_eq!(tabs(TABS), "… A … Ω …");
    assert_buckets(TABS, &[("A", "z"), ("…", "0 9 x α"), ("Ω", "ω"), (">", "я")]);
}

#[test]
fn labels_can_be_a_set_as_in_cldr() {
    assert_eq!(tabs(index!(labels = "[A-C S {Sch*}]")), "… A B C S Sch …");
}

#[test]
fn an_ldml_file_s_index_characters_replace_the_locale_s() {
    macro_rules! qaa {
        ($($more:tt)*) => { index!(file = "collate-macros/tests/rules/qaa.xml", $($more)*) };
    }
    assert_eq!(tabs(qaa!()), "… A B C CH D S Z …");
    assert_eq!(tabs(qaa!(locale = "sv", type = "phonetic")), "… A B C CH D S SH Z …");
    assert_eq!(tabs(qaa!(add_labels = "E")), "… A B C CH D E S Z …");
    assert_eq!(tabs(qaa!(labels = "E")), "… E …");
    assert_buckets(qaa!(), &[("CH", "Chata"), ("S", "Shona Tom")]);
}

#[test]
fn digits_are_a_script_of_their_own() {
    assert_buckets(index!(locale = "en-u-kr-latn-digit"), &[("Z", "Zoe"), (">", "1st")]);
    const NUMBERS: Index = index!(locale = "en-u-kn", add_labels = "0 10 100");
    assert_buckets(
        NUMBERS,
        &[("<", "$"), ("0", "9"), ("10", "10 99"), ("100", "2001"), ("A", "a")],
    );
}

#[test]
fn settings_beyond_the_primary_level_change_no_bucket() {
    assert_buckets(index!("[caseLevel on] [strength I]"), &[("B", "b B ḃ")]);
    assert_buckets(index!(locale = "en-u-ka-shifted"), &[("T", "'t_Hooft"), ("<", "- 1")]);
}

#[test]
fn pinyin_shares_the_latin_tabs() {
    const TABS: Index = index!(locale = "zh");
    assert_eq!(tabs(TABS), tabs(index!()));
    assert_buckets(TABS, &[("Z", "中 Zoe"), ("A", "阿"), ("I", "Ivan"), ("<", "1"), (">", "Ω")]);
}

#[test]
fn strokes_zhuyin_and_radicals_have_their_markers() {
    assert_buckets(index!(locale = "zh-Hant"), &[("1劃", "一"), ("4劃", "中")]);
    assert_buckets(index!(locale = "zh-u-co-zhuyin"), &[("ㄓ", "中")]);
    assert_buckets(index!(locale = "zh-u-co-unihan"), &[("水", "河"), ("丨", "中")]);
    assert_buckets(
        index!(locale = "zh-u-co-unihan", han = "implicit"),
        &[("水", "河"), (">", "a")],
    );
}

#[test]
fn a_locale_without_index_characters_is_indexed_by_its_alphabet() {
    assert_buckets(index!(locale = "blt"), &[("<", "Abc")]);
    assert_eq!(tabs(index!(locale = "tlh")), tabs(index!(locale = "en")));
}

#[test]
fn under_a_repertoire_what_is_outside_overflows() {
    const LATIN: Index = index!(locale = "cs", repertoire = r"[\u0000-\u017F]");
    assert_eq!(tabs(LATIN), tabs(index!(locale = "cs")));
    assert_buckets(LATIN, &[("CH", "Chata"), ("Ž", "Žena"), ("<", "1"), (">", "Ω ƀ 😀")]);

    const FEW: Index = index!(repertoire = "[a-c1αω]", add_labels = "Ab");
    assert_eq!(tabs(FEW), "… A Ab B C …");
    assert_buckets(FEW, &[("<", "1"), ("A", "ac"), ("Ab", "ab😀"), ("C", "c"), (">", "α z \0")]);

    const HAN: Index = index!(locale = "zh", repertoire = "[a-zA-Z阿中]");
    assert_buckets(HAN, &[("A", "阿 Amy"), ("Z", "中"), (">", "\u{20000}")]);
}

/// Unicode 18 gives U+1DF95 a compatibility decomposition, which would make it the plainer label.
#[test]
fn a_label_is_chosen_by_unicode_17_alone() {
    let tabs = index!("&z < \u{1DF95} <<< ж", labels = "[\u{1DF95} ж]");
    assert!(tabs.labels().eq([None, Some("ж"), None]));
}
