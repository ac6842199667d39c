//! The ICU guide's chapter on customization, by heading.

use crate::{by_either, by_rules, in_root, refusal};

#[test]
fn a_rule_moves_only_what_it_names_and_its_canonical_equivalents() {
    in_root("Abernathy <1 apple <1 bird <1 Boston <1 Graham <1 green");
    by_rules("&a < g", "Abernathy <1 apple <1 green <1 bird <1 Boston <1 Graham");
    by_rules("&a < g <<< G", "apple <1 Graham <1 green <1 bird");
    by_rules("&e<a", "A <3 ª <1 é <1 à <1 f");
    by_rules("&b < a", "ⓐ <1 b <1 a");
    by_rules(" # nothing\n", "a <3 A <1 b");
}

#[test]
fn three_quaternary_relations_may_follow_one_another() {
    by_rules("[strength 4] &a <<<< b = c <<<< d <<<< e", "a <4 b = c <4 d <4 e <3 A");
}

#[test]
fn syntax_characters_can_be_escaped_in_three_ways() {
    by_rules(r"&z < \& < 'like this' < '' < 'it''s'", "z <1 & <1 like this <1 ' <1 it's");
}

#[test]
fn serbian_accents_become_letters() {
    in_root("CUKIĆ R <1 ČUKIĆ SL <1 CUKIĆ SV <1 ČUKIĆ Z <1 CURIĆ <2 ĆURIĆ <1 CVRKALJ");
    by_rules(
        "& C < č <<< Č < ć <<< Ć",
        "CUKIĆ R <1 CUKIĆ SV <1 CURIĆ <1 CVRKALJ <1 ČUKIĆ SL <1 ČUKIĆ Z <1 ĆURIĆ",
    );
}

#[test]
fn outdated_d_with_stroke_is_no_longer_a_letter_of_its_own_in_the_root() {
    in_root("đak <1 dan <1 dubok <1 džabe <1 džin <3 Džin <3 DŽIN <1 Evropa");
    by_rules(
        "& Đ < dž <<< Dž <<< DŽ",
        "đak <1 dan <1 dubok <1 džabe <1 džin <3 Džin <3 DŽIN <1 Evropa",
    );
}

#[test]
fn danish_w_is_a_variant_of_v() {
    in_root("va <3 Va <3 VA <1 vb <1 VZ <1 wa <3 Wa <3 WA <1 wb");
    by_rules(
        "&V <<< w <<< W",
        "va <3 Va <3 VA <3 wa <3 Wa <3 WA <1 vb <3 Vb <3 VB <3 wb <3 Wb <3 WB <1 vz <3 WZ",
    );
}

#[test]
fn options_stand_alone_or_before_rules() {
    by_rules("[normalization on][reorder Grek]", "1 <1 α <1 a");
    by_rules("[reorder Grek Hani space]", "! <1 1 <1 α <1 中 <1 \t <1 a");
    by_rules("[reorder Zzzz]", "1 <1 a <1 α");
    by_rules("[reorder Hang Hani]", "가 <1 中 <1 a");
    by_rules("[reorder Copt]", "ⲁ <1 a <1 α");
    by_rules(
        "[caseFirst upper] [backwards 2] & C < č , Č & G < ģ , Ģ & I < y, Y & Z < ž , Ž",
        "côte <2 coté <1 Č <3 č <1 Ģ <3 ģ <1 i <1 Y <3 y <1 j <1 z <1 Ž",
    );
}

#[test]
fn outdated_variable_top_cannot_be_placed_by_a_relation() {
    assert!(refusal("& X < [variable top]").contains("maxVariable"));
    by_rules("[alternate shifted] & \u{2010} < x", "a <1 b = -b = xb <1 c");
}

#[test]
fn outdated_before_2_cannot_start_a_primary_chain() {
    refusal("&[before 2]a<ā<á<ǎ<à");
    by_rules("&[before 2]a<<ā<<á<<ǎ<<à", "ā <2 á <2 ǎ <2 à <2 a");
}

#[test]
fn top_is_the_last_regular_position() {
    by_either("&[top] < a < b < c", "&[last regular] < a < b < c", "ㄅ <1 a <1 b <1 c <1 一");
    by_rules("&[before 1][first regular] < x", "! <1 x <1 `");
    by_rules("&[first trailing] < x", "\u{10FFFF} <1 x <1 \u{FFFF}");
    refusal("&[last implicit] < x");
}

#[test]
fn thorn_expands_to_th() {
    in_root("az <3 Az <1 tha <3 Tha <3 THa <1 thz <1 za <3 Za <1 zz <1 þa <3 Þa <1 þz");
    by_rules("&t<<<þ/h &T<<<Þ/H", "Az <1 tha <3 þa <3 Tha <3 THa <3 Þa <1 thz <3 þz <1 za");
}

#[test]
fn outdated_a_longer_reset_changes_its_last_element_not_its_first() {
    by_rules("&ae << æ", "ae <2 æ <2 áe");
    by_rules("&a << æ/e", "ae <2 áe <2 æ");
    by_rules("&xyz << e <<< f", "xyz <2 e <3 f <2 xýz");
    by_rules("&ab = c <<< d << e <<< f < g <<< h", "ab = c <3 d <2 e <3 f <1 g <3 h <1 aC");
    by_rules("& ab <<< c", "ab <3 c <3 aB");
    by_rules("& à <<< d", "à <3 d <3 À");
}

#[test]
fn a_context_does_what_a_contraction_with_an_expansion_would() {
    by_rules("&[before 3]ァ <<< ァ|ー = ｧ|ー = ぁ|ー", "ぁー <3 ァー <3 ァァ <3 ｧー");
    by_rules("&[before 3]ァー <<< ァー = ｧー = ぁー", "ァー = ｧー = ぁー <3 ァ\u{34F}ー");
}

#[test]
fn an_extension_is_not_passed_on_to_the_next_relation() {
    by_rules("& J <<< K / B <<< M", "JA <3 MA <1 KA <1 KC <1 JC <3 MC");
}

#[test]
fn outdated_a_reset_to_an_extended_string_takes_the_extension_too() {
    by_rules("& J <<< K / B & K <<< M", "JA <1 KA <3 MA <1 KC <3 MC <1 JC");
}

#[test]
fn a_later_rule_wins_and_keeps_the_strengths_around_it() {
    let long = "& a < b <<< c << d <<< e";
    for (original, equivalent, chain) in [
        ("& a < b < c < d & r < c", "& a < b < d & r < c", "a <1 b <1 d <1 r <1 c"),
        ("& a < b < c < d & c < m", "& a < b < c < m < d", "a <1 b <1 c <1 m <1 d"),
        ("& a < b < c < d & a < m", "& a < m < b < c < d", "a <1 m <1 b <1 c <1 d"),
        ("& a <<< b << c < d & a < m", "& a <<< b << c < m < d", "a <3 b <2 c <1 m <1 d"),
        ("& a < b < c < d & [before 1] c < m", "& a < b < m < c < d", "a <1 b <1 m <1 c <1 d"),
        (
            &format!("{long} & [before 3] e <<< x"),
            "& a < b <<< c << d <<< x <<< e",
            "a <1 b <3 c <2 d <3 x <3 e",
        ),
        (
            &format!("{long} <<< f < g & [before 1] g < x"),
            "& a < b <<< c << d <<< e <<< f < x < g",
            "a <1 b <3 c <2 d <3 e <3 f <1 x <1 g",
        ),
    ] {
        by_either(original, equivalent, chain);
    }
}

#[test]
fn outdated_before_cannot_be_followed_by_a_weaker_relation() {
    refusal("& a < b <<< c << d <<< e & [before 2] e <<< x");
    refusal("& a < b <<< c << d <<< e & [before 1] e <<< x");
}

#[test]
fn an_extension_is_fixed_when_its_rule_is_read() {
    by_rules("& a = b / c & d = c / e", "b <1 add <1 adf");
    by_rules("& a <<< c / e & g <<< eh", "ad <1 c <1 ch <1 af <1 g <1 h");
    by_rules("&a = c / e &x = ae", "c <1 x = ae");
}

#[test]
fn outdated_nulls_and_normalization_no_longer_break_contractions() {
    by_rules(r"& a <<< '\u0000'\u0302", "a <3 \0\u{302}");
    by_rules(r"& e <<< \u0300b", "à <1 ad <1 ae <3 àb = a\u{300}b <1 af");
    by_rules("& g <<< ca", "f <1 ca <2 cà <1 h");
}

#[test]
fn outdated_mixed_case_contractions_sort_between_upper_and_lower() {
    by_rules("[caseFirst upper] & c < ch <<< cH <<< Ch <<< CH", "C <3 c <1 CH <3 cH <3 Ch <3 ch");
}

#[test]
fn rules_add_to_a_locale() {
    by_rules("[import da] & m < '%'", "a <1 m <1 % <1 z <1 aa");
}

#[test]
fn an_insertion_goes_before_the_next_difference_as_strong() {
    by_rules("& a < b & a < c", "a <1 c <1 b");
    by_either(
        "& m < a = c <<< d << e <<< f < g <<< h & a << x",
        "& m < a = c <<< d << x << e <<< f < g <<< h",
        "m <1 a = c <3 d <2 x <2 e <3 f <1 g <3 h",
    );
}

#[test]
fn tailoring_a_jamo_moves_its_syllables() {
    by_rules("&\u{1112} < \u{1100}", "나 <1 하 <1 가 <1 각");
}
