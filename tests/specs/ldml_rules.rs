//! LDML part 5, sections 3.5 to 3.15.

use collation::Tailoring;

use crate::{by_either, by_rules, in_locale, refusal};

#[test]
fn s3_5_escaped_syntax_still_needs_quotes() {
    by_rules(r"&'\u0020'='\u3000'", "a b = a\u{3000}b");
    by_rules(r"&'\u0022'<<<x", "\" <3 x");
    by_rules("&z < '' < 'a''b'", "z <1 ' <1 a'b");
    by_rules("# first\n&a # reset\n< z # relation\n[strength 2] # setting", "a = A <1 z <1 b");
    assert!(refusal("[Strength 2]").contains("strength"));
}

#[test]
fn s3_6_each_operator_makes_its_difference() {
    by_rules("& Z < b", "Z <1 b");
    by_rules("& a << ä", "a <2 ä <1 b");
    by_rules("& a <<< A", "a <3 A <3 ａ");
    by_rules("[strength 4] & か <<<< カ", "か <4 カ");
    by_rules("& v = w", "v = w");
}

#[test]
fn s3_6_a_rule_builds_on_those_before_it() {
    by_rules("& a < g", "a <1 g <1 b");
    by_rules("& a < g & a < h < k", "a <1 h <1 k <1 g <1 b");
    by_either(
        "& b < q <<< Q & a < x <<< X << q <<< Q < z",
        "& b < q & q <<< Q & a < x & x <<< X & X << q & q <<< Q & Q < z",
        "a <1 x <3 X <2 q <3 Q <1 z <1 b",
    );
}

#[test]
fn s3_6_outdated_the_third_serial_rule_makes_a_secondary_difference() {
    by_rules("& a < g & a < h < k & h << g", "a <1 h <2 g <1 k <1 b");
}

#[test]
fn s3_6_a_relation_changes_the_last_element_of_the_reset() {
    by_rules("&ae<x", "ae <1 aez <1 x <1 af");
}

#[test]
fn s3_6_a_star_stands_for_a_relation_before_each_character() {
    by_rules("& a <* bcd-gp-s", "a <1 b <1 c <1 d <1 e <1 f <1 g <1 p <1 q <1 r <1 s <1 B");
    by_rules("& a <<* æᶏɐ", "a <2 æ <2 ᶏ <2 ɐ");
    by_rules("& p <<<* PｐＰ", "p <3 P <3 ｐ <3 Ｐ");
    by_rules("[strength 4] & k <<<<* qQ", "k <4 q <4 Q");
    by_rules("& v =* VwW", "v = V = w = W");
    refusal("&x <*a-d-g");
}

#[test]
fn s3_7_a_string_of_several_characters_is_a_contraction() {
    by_rules("& k < ch", "ci <1 kz <1 ch <1 l");
}

#[test]
fn s3_8_an_extension_is_not_quite_a_longer_reset() {
    by_rules("&ae<x &a<z/e", "ae <1 x <1 af <1 ag <1 ay <1 z <1 b");
    by_rules("&L·=x", "L <2 x");
    by_rules("&L=x/·", "L <1 x");
    by_rules("[caseLevel on] &aE=Ch", "aE <c Ch <3 Ae");
    by_rules("[caseLevel on] &a=Ch/E", "aE <c Ch <c Ae");
}

#[test]
fn s3_9_a_context_chooses_a_mapping() {
    by_rules("& a <<< a | '-' & e <<< e | '-'", "aa <3 a- <1 ab <1 b- <1 ba <1 ee <3 e-");
    by_rules("&x < abc | def / ghi", "abcxz <1 abcdef <1 abcy <1 def <1 e");
    by_rules("&x < def / ghi", "xz <1 def <1 y");
    by_rules("&x < abc | def", "abcxz <1 abcdef <1 abcy");
}

#[test]
fn s3_10_before_needs_a_relation_of_its_own_strength() {
    by_rules("&[before 2] a << à", "9 <1 à <2 a");
    refusal("&[before 2] a < à");
    refusal("&[before 2] a <<< à");
}

#[test]
fn s3_11_logical_positions_name_the_ends_of_each_region() {
    by_rules("& [first tertiary ignorable] << à", "b <2 bà <2 b\u{332}");
    by_rules("& [last tertiary ignorable] = x", "b = bx");
    by_rules("& [last secondary ignorable] <<< x", "b <3 bx <2 b\u{332}");
    by_rules("& [first primary ignorable] << x", "\u{332} <2 x <2 \u{301}");
    by_rules("& [last primary ignorable] << x", "\u{301} <2 x <1 \t");
    by_rules("& [first variable] < x", "\t <1 x <1 \n");
    by_rules("& [first regular] < x", "` <1 x <1 ´");
    by_rules("& [first implicit] < x", "一 <1 x <1 丁");
    by_rules("& [last regular] <*亜唖娃阿", "\u{18CFF} <1 亜 <1 唖 <1 娃 <1 阿 <1 一");
    refusal("& [last trailing] < x");
}

#[test]
fn s3_11_a_position_follows_earlier_rules_but_not_max_variable() {
    by_rules("&[last variable] < x &[last variable] < y", "! <1 x <1 y <1 `");
    by_rules("[alternate shifted] &[last variable] < x", "ab = axb");
    by_rules("[maxVariable currency] &[last variable] < x", "! <1 x <1 `");
}

#[test]
fn s3_12_commands_import_suppress_and_optimize() {
    by_rules("[import de-u-co-phonebk]", "ae <2 ä <1 af");
    by_rules("[import und-u-co-search]", "ขา <1 เก");
    by_rules("[import ja-u-co-private-kana]", "あ = ア");
    by_rules("", "ия <1 й");
    by_rules("[suppressContractions [Љ-ґ]]", "и <2 й <1 ия");
    by_rules("&z < ch [suppressContractions [c]] &y < ck", "ch <1 d <1 y <1 ck");
    by_rules("[optimize [Ά-ώ]]", "α <3 Α <2 ά <1 ω");
}

const COMBINED: &str = "[caseLevel on]
    &Z < æ <<< Æ < å <<< Å <<< aa <<< aA <<< Aa <<< AA < ä <<< Ä
    < ö <<< Ö << ű <<< Ű < ő <<< Ő << ø <<< Ø
    &V <<<* wW";

#[test]
fn s3_12_parts_of_several_tailorings_combine() {
    by_rules(
        &format!("{COMBINED} &Y <<< ü <<< Ü &[last regular] <* 亜唖娃阿 <* 鯵梓"),
        "v <3 w <c V <3 W <1 y <3 ü <1 Z <1 æ <1 å <3 aa <c aA <3 Aa <c Å <3 AA <1 ä \
         <1 ö <2 ű <1 ő <2 ø <1 亜 <1 阿 <1 鯵 <1 一",
    );
}

#[test]
fn s3_12_outdated_the_combined_example_breaks_two_of_the_sections_own_rules() {
    refusal(&format!("{COMBINED} &Y <<<* üÜ"));
    refusal(&format!("{COMBINED} &[last non-ignorable] <* 亜唖"));
}

#[test]
fn s3_13_a_reordering_list_is_completed_at_both_ends() {
    by_rules("[reorder Grek Latn digit]", "$ <1 α <1 a <1 1 <1 я");
    in_locale("en-u-kr-grek-latn-digit", "$ <1 α <1 a <1 1 <1 я");
    in_locale("en-u-kr-latn-digit", "a <1 1 <1 α <1 я");
    in_locale("en-u-kr-others-digit", "a <1 я <1 中 <1 \u{378} <1 1");
    in_locale("en-u-kr-arab-cyrl-others-symbol", "1 <1 ب <1 я <1 a <1 中 <1 +");
    in_locale("ru", "я <1 a");
    in_locale("ru-u-kr-others", "a <1 я");
    by_rules("[reorder Hani Zzzz Grek]", "\u{FFFE} <1 中 <1 a <1 я <1 \u{378} <1 α <1 \u{FFFD}");
    by_rules("[reorder Kana]", "あ <3 ア <1 a");
    for codes in ["Latn Latn", "Zyyy", "Zinh"] {
        refusal(&format!("[reorder {codes}]"));
    }
}

#[test]
fn s3_13_what_is_variable_is_settled_before_reordering() {
    by_rules(
        "[reorder Latn punct space][alternate shifted][strength 4]",
        "a+b <1 a-b <4 a b <4 ab",
    );
}

#[test]
fn s3_14_case_has_a_level_or_a_place_in_the_third() {
    by_rules("[strength 1][caseLevel on]", "a = ä <c A");
    by_rules("[strength 2][caseLevel on]", "a = ａ <c A <2 ä");
    by_rules("[strength 1][caseLevel on]", "ぁ = ァ <c あ = ア");
    by_rules("[caseFirst upper]", "a <2 Á <1 B");
    by_rules("[caseFirst upper] &\0 <<< x", "aA <3 aa <3 axa");
    by_rules("[caseLevel on] &c < CH <<< Ch <<< ch", "ch <c Ch <c CH");
}

#[test]
fn s3_15_a_private_type_is_not_a_locale() {
    // It either is refused or falls back, but never serves as an order by itself.
    let fingerprint = |tailoring: Tailoring| tailoring.collator().fingerprint();
    let private = crate::rules("[import ja-u-co-private-kana]");
    let asked = Tailoring::from_locale("ja-u-co-private-kana").map(fingerprint);
    assert_ne!(asked.ok(), Some(fingerprint(private)));
}
