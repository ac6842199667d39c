//! CLDR's collation guidelines, by heading.

use crate::{by_either, by_rules, in_root};

#[test]
fn a_doubled_digraph_expands() {
    by_rules("& c < cs & cs <<< ccs / cs", "c <1 cz <1 cs <1 cscs <3 ccs <1 csd <1 d");
}

#[test]
fn a_suffix_shows_the_level_of_a_difference() {
    in_root("cina <3 Cina <2 çina <3 Çina <1 dina");
    by_rules("&x < y", "xZ <1 yA");
    by_rules("&x << y", "yA <1 xZ");
    by_rules("&x << y", "xÁ <2 yA");
    by_rules("&x << y", "Bx <2 by");
    by_rules("&x <<< y", "yA <2 xÁ");
    by_rules("&x <<< y", "xB <3 yb");
    by_rules("&x = y", "yb <3 xB");
}

#[test]
fn vowels_after_consonants_do_the_work_of_syllable_contractions() {
    by_either("&k < ka < ke < ki", "&z < a < e < i", "k <1 kb <1 kz <1 ka <1 ke <1 ki <1 l");
}

#[test]
fn minimal_rules_leave_related_letters_in_place() {
    let minimal = "& A < ä <<< Ä & C < č <<< Č & D < đ <<< Đ & H < ch <<< cH <<< Ch <<< CH";
    let maximal = "& A << á <<< Á < ä <<< Ä < b <<< B < c <<< C < č <<< Č < d";
    by_either(minimal, maximal, "a <2 á <1 ä <3 Ä <1 b <1 c <1 č <1 d");
    by_rules(minimal, "b <1 ƀ <1 c <1 d <1 đ <1 h <1 ch <3 cH <3 Ch <3 CH <1 i");
    by_rules(maximal, "d <1 ƀ");
    by_rules("& \u{D96} < \u{D89} < \u{D8A}", "\u{D8B} <1 \u{D96} <1 \u{D89} <1 \u{D8A}");
}

#[test]
fn full_width_twins_are_not_tailored_along() {
    by_rules("& C < cs <<< CS", "ＣＳ <1 cz <1 CS");
}

#[test]
fn a_trailing_contraction_matters_before_another_script() {
    in_root("dz <1 dα");
    by_rules("& d < dz", "dα <1 dz <1 e");
}

#[test]
fn a_reset_to_several_letters_expands() {
    by_rules("&cs < d", "cs <1 csz <1 d <1 ct");
    let letters = "& C < cs <<< Cs <<< CS";
    let chained = format!("{letters} & cscs <<< ccs <<< Cscs <<< Ccs <<< CSCS <<< CCS");
    let separate = format!("{letters} & cscs <<< ccs & Cscs <<< Ccs & CSCS <<< CCS");
    by_rules(&chained, "cscs <3 ccs <3 Cscs <3 Ccs <3 CSCS <3 CCS <3 csCs");
    by_rules(&separate, "cscs <3 ccs <3 csCs <3 Cscs <3 Ccs <3 CSCS <3 CCS");
}

#[test]
fn maltese_letters_go_before_their_base() {
    by_either("& B < ċ <<<Ċ < c <<<C", "& [before 1] c < ċ <<< Ċ", "b <1 ċ <3 Ċ <1 c <3 C <1 d");
    by_rules("& [before 1] c < ċ <<< Ċ", "b <1 ƀ <1 ċ");
}

#[test]
fn a_contraction_needs_each_of_its_cases_and_can_be_blocked() {
    let rules = "& h < ch <<< Ch <<< CH";
    by_rules(rules, "McHugh <1 mchugh <3 MCHUGH");
    by_rules(rules, "c\u{34F}h <1 d <1 ch");
}
