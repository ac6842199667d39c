//! LDML part 5, sections 1, 2 and 3.1 to 3.4, and the description of the UCA auxiliary files.

use collation::Tailoring;

use crate::{by_rules, in_locale, in_root, locale, refusal};

#[test]
fn s1_1_1_u_fffe_keeps_fields_apart() {
    in_root("Li\u{FFFE}Zoe <1 Li Na\u{FFFE}Al <1 Lia\u{FFFE}Al");
    in_locale("und-u-ka-shifted", "a\u{FFFE}b <1 ab");
    in_locale("und-u-ks-identic", "a\u{FFFE}\0 <i a\0\u{FFFE}");
    in_locale("fr-CA", "côte\u{FFFE}coté <2 coté\u{FFFE}cote");
}

#[test]
fn s1_1_2_a_middle_dot_after_l_is_an_accent() {
    in_root("l <2 l· <3 L·");
    in_root("k <1 k·");
}

#[test]
fn s1_1_2_a_context_matches_text_that_a_contraction_has_used() {
    by_rules("&1 = op &2 = px", "opx = 1x");
    by_rules("&1 = op &2 = p|x", "opx = 12");
}

#[test]
fn s1_1_2_the_longest_context_with_a_match_wins() {
    let without_pc = "&d = ch &v = p|ci &w = p|ĉ &x = op|ck";
    let all = format!("{without_pc} &u = p|c");
    for chain in [
        "pc = pu",
        "pci = pv",
        "pch = puh",
        "pĉ = pw",
        "pĉ\u{323} = pw\u{323}",
        "opck = opx",
        "opch = opuh",
    ] {
        by_rules(&all, chain);
    }
    for chain in ["pch = pd", "opch = opd", "pĉ\u{323} = p\u{34F}c\u{323}\u{302}"] {
        by_rules(without_pc, chain);
    }
}

#[test]
fn s1_1_5_the_emoji_order_replaces_a_language_unless_both_are_imported() {
    in_locale("en", ", <1 ☹ <1 ✈ <1 😀 <1 a <1 ü <1 y <1 Z <1 글");
    in_locale("da", ", <1 ☹ <1 ✈ <1 😀 <1 a <1 y <2 ü <1 Z <1 글");
    for tag in ["en-u-co-emoji", "da-u-co-emoji"] {
        in_locale(tag, ", <1 😀 <1 ☹ <1 ✈ <1 a <1 ü <1 y <1 Z <1 글");
    }
    by_rules("[import da][import und-u-co-emoji]", ", <1 😀 <1 ☹ <1 ✈ <1 a <1 y <2 ü <1 Z <1 글");
}

#[test]
fn s2_1_common_characters_are_grouped_by_category() {
    in_root("\t <1 ! <1 \u{10A7F} <1 ` <1 $ <1 0 <1 a");
}

#[test]
fn s2_1_outdated_other_numbers_follow_the_digits_and_two_currency_signs_are_words() {
    in_root("Rs <3 ₨");
    in_root("ر <1 ﷼ <1 ز");
    in_root("9 <1 \u{9F4} <1 \u{1D371} <1 a");
}

#[test]
fn s2_2_symbols_are_variable_only_on_request_or_in_the_ducet() {
    in_locale("und-u-ka-shifted", "a♥b <1 ab = a-b");
    in_locale("und-u-ka-shifted-kv-symbol", "a♥b = ab");
    in_locale("und-u-co-ducet-ka-shifted", "a♥b = ab");
}

#[test]
fn s2_2_outdated_the_vt_keyword_points_to_its_replacement() {
    let Err(error) = Tailoring::from_locale("und-u-vt-0061") else { panic!("vt was accepted") };
    assert!(error.to_string().contains("kv"), "{error}");
}

#[test]
fn s2_3_tibetan_contractions_match_across_a_mark() {
    in_root("\u{FB2}\u{F71}\u{F80} <2 \u{FB2}\u{334}\u{F71}\u{F80}");
    in_root("\u{FB2}\u{34F}\u{F71}\u{F72} = \u{FB2}\u{F71}\u{F72} = \u{FB2}\u{F73}");
}

#[test]
fn s2_4_u_ffff_bounds_a_prefix_and_cannot_be_tailored() {
    in_root("Sch <1 Schule <1 sch中 <1 sch\u{10FFFF} <1 sch\u{FFFD} <1 Sch\u{FFFF} <1 Sci");
    for rules in [r"&\uFFFF < x", r"&x <\uFFFF"] {
        assert!(refusal(rules).contains("U+FFFF"));
    }
}

#[test]
fn s2_6_2_the_sample_lines_of_the_fractional_table_hold() {
    in_root("亅 <1 𠄌 <1 了 <1 亇 <1 予 <1 㐧 <1 争 <1 事 <1 齊 <1 齋");
    in_root("a = a\0 <1 a\t <1 a\u{1B60} <1 a1");
    in_root("ぁ <3 あ <3 ァ <3 ア");
    in_root("不 = \u{F967}");
    in_root("丶 <3 \u{2F02} <2 \u{2E80}");
    in_root("\u{FFFE} <1 \t <1 \u{FFFF}");
    in_root("dž <3 ǆ");
}

#[test]
fn s2_6_2_u_fdd1_marks_the_start_of_each_group() {
    in_root("` <1 \u{FDD1}€ <1 ¤ <1 \u{FDD1}4 <1 0 <1 9 <1 \u{FDD1}L <1 a");
    in_root("z <1 \u{FDD1}Ω <1 α <1 ω <1 \u{FDD1}Ϣ <1 ⲁ");
}

#[test]
fn s3_1_1_a_missing_type_falls_back() {
    let fingerprint = |tag| locale(tag).collator().fingerprint();
    for (requested, actual) in [
        ("da-u-co-phonebk", "da-u-co-standard"),
        ("zh", "zh-u-co-pinyin"),
        ("zh-u-co-standard", "und"),
        ("zh-u-co-phonebk", "zh-u-co-pinyin"),
        ("zh-Hant-u-co-phonebk", "zh-u-co-stroke"),
        ("da-u-co-searchjl", "da-u-co-search"),
        ("el-u-co-search", "und-u-co-search"),
        ("el-u-co-searchjl", "und-u-co-search"),
    ] {
        assert_eq!(fingerprint(requested), fingerprint(actual), "{requested}");
    }
    assert_ne!(fingerprint("ko-u-co-searchjl"), fingerprint("ko-u-co-search"));
}

#[test]
fn s3_3_rules_may_begin_with_settings() {
    by_rules("[caseLevel on]\n&c < k", "c <c C <1 k <1 d");
}

#[test]
fn s3_4_each_setting_works_as_a_keyword_and_as_a_rule() {
    for (keywords, rules, chain) in [
        ("ks-level1", "[strength 1]", "a = Á <1 b"),
        ("ks-level2", "[strength 2]", "a = A <2 á"),
        ("ks-level3", "[strength 3]", "a = a\0 <3 A"),
        ("ks-identic", "[strength I]", "a <i a\0 <3 A"),
        ("ka-noignore", "[alternate non-ignorable]", "a-c <1 ab"),
        ("ka-shifted", "[alternate shifted]", "a-b = ab <1 a-c"),
        ("ka-shifted-ks-level4", "[alternate shifted][strength 4]", "a b <4 a-b <4 ab"),
        ("kb-true", "[backwards 2]", "côte <2 coté"),
        ("kk-true", "[normalization on]", "a\u{301}\u{323} = a\u{323}\u{301}"),
        ("kk-false", "[normalization off]", "a\u{301}\u{323} = a\u{323}\u{301}"),
        ("kc-true", "[caseLevel on]", "a <3 ａ <c A"),
        ("kc-true-ks-level1", "[caseLevel on][strength 1]", "a = á <c A = Á"),
        ("kc-false", "[caseLevel off]", "a <3 A"),
        ("kf-upper", "[caseFirst upper]", "A <3 a <3 ª"),
        ("kf-lower", "[caseFirst lower]", "a <3 ª <3 A"),
        ("kf-false", "[caseFirst off]", "a <3 A <3 ª"),
        ("kh-false", "[hiraganaQ off]", "あ <3 ア"),
        ("kn-true", "[numericOrdering on]", "a$ <1 a0 <1 a2 <1 a12 <1 a⓪ <1 aa"),
        ("kn-false", "[numericOrdering off]", "a12 <1 a2"),
        ("kr-grek-digit", "[reorder Grek digit]", "$ <1 α <1 1 <1 a"),
        ("ka-shifted-kv-space", "[alternate shifted][maxVariable space]", "a-b <1 ab = a b"),
        ("ka-shifted-kv-punct", "[alternate shifted][maxVariable punct]", "a+b <1 ab = a-b"),
        ("ka-shifted-kv-symbol", "[alternate shifted][maxVariable symbol]", "a$b <1 ab = a+b"),
        ("ka-shifted-kv-currency", "[alternate shifted][maxVariable currency]", "a0b <1 ab = a$b"),
    ] {
        in_locale(&format!("de-u-{keywords}"), chain);
        by_rules(rules, chain);
    }
}

#[test]
fn s3_4_outdated_hiragana_quaternary_points_to_its_replacement() {
    assert!(refusal("[hiraganaQ on]").contains("<<<<"));
}

#[test]
fn s3_4_2_a_contraction_may_end_inside_a_composed_character() {
    in_locale("da", "z <1 aä = aa\u{308}");
    in_root("ә\u{344} = ӛ\u{301}");
}
