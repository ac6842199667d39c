//! The lints for rules that ICU is to read too. The verdicts are those of ICU 78.3.

use collate_compiler::lint::{Level, Lint, Policy, Severity};
use collate_compiler::{Report, Request, compile};

use crate::{request, unmark};

#[track_caller]
fn lints(rules: &str) -> Vec<Report> {
    let request = Request { lints: true, ..request(rules) };
    compile(&request).unwrap_or_else(|errors| panic!("{}", errors[0])).lints
}

#[track_caller]
fn for_icu(rules: &str) -> Vec<Report> {
    let mut lints = lints(rules);
    lints.retain(|report| report.lint.is_some_and(|lint| Lint::OF_ICU.contains(&lint)));
    lints
}

#[test]
fn what_icu_refuses_is_reported_at_its_place() {
    for marked in [
        "&a < ⟦가⟧",
        "&a = ⟦각⟧",
        "&a < ⟦x가⟧",
        r"&a < ⟦x\u1100⟧",
        r"&a < ⟦\u1161x⟧",
        "&a < ⟦ệệệệệ⟧",
        "&a < b ⟦[alternate blanked]⟧",
        "⟦[alternate shift-trimmed]⟧",
        "&⟦[before1]⟧a < x",
        "&⟦[ before 1]⟧a < x",
        "&⟦[before 1 ]⟧a < x",
        r"⟦[optimize \p{Lu}]⟧",
        "⟦[import de_DE]⟧",
        "⟦[import C]⟧",
        "⟦[import de-u-co-phonebook]⟧",
        "⟦\u{FEFF}⟧&a < x",
    ] {
        let (rules, places) = unmark(marked);
        let [report] = &for_icu(&rules)[..] else { panic!("not one report for {marked}") };
        assert_eq!((report.lint_name(), &report.range), (Some("icu-refuses"), &places[0]));
    }
}

#[test]
fn each_cause_gets_its_own_remedy() {
    let reports = for_icu("[alternate blanked] &a < 가 < 각");
    let [setting, hangul] = &Vec::from_iter(reports.iter().flat_map(|it| &it.help))[..] else {
        panic!("{reports:#?}")
    };
    assert!(setting.ends_with("up to strength 3") && hangul.ends_with("likewise for `각`"));
}

#[test]
fn what_icu_takes_is_not() {
    for rules in [
        "&가 < x",
        "&a < x/가",
        "&a < 가|x",
        "&a < x각",
        r"&a < \u1100 < \u11A8x < \uA960x",
        "&a < ệệệ",
        "[alternate shifted] [ strength  2 ]",
        "& [before  1] a < x",
        r"[suppressContractions [\p{Lu}]]",
        "[import de-DE-u-co-phonebk] [import ko]",
        "&a < x &[before 2]x << y",
    ] {
        assert_eq!(for_icu(rules), [], "{rules}");
    }
}

#[test]
fn a_reset_before_a_variant_differs() {
    for rules in ["&a << x &[before 2]x << y", "[import da] &[before 3]bþ <<< y"] {
        let names = Vec::from_iter(for_icu(rules).iter().filter_map(Report::lint_name));
        assert_eq!(names, ["icu-differs"], "{rules}");
    }
}

#[test]
fn they_are_off_unless_asked_for() {
    let lints = lints("[alternate blanked]");
    let shown = |level, asked| {
        let policy = Policy { level, ..Policy::default() };
        Vec::from_iter(policy.judge_with(asked, &lints).map(|(severity, _)| severity))
    };
    assert_eq!(shown(Level::Deny, &[]), []);
    assert_eq!(shown(Level::Deny, Lint::OF_ICU), [Severity::Warning]);
    assert_eq!(shown(Level::Strict, &[]), [Severity::Error]);
}

#[test]
fn cases_that_a_slash_parts_get_one_report_with_the_relation_to_write() {
    for (rules, remedy) in [
        (r"&[before 1][first regular] < a\/A", "`a <<< A`"),
        (r"&[before 1][first regular] < a\/A < b\/B", "`a <<< A`"),
        ("&c < ch'/'Ch'/'CH", "`ch <<< Ch <<< CH`"),
        ("&n < ŋ/Ŋ", "`ŋ <<< Ŋ`"),
    ] {
        let [report] = &lints(rules)[..] else { panic!("{rules}: {:#?}", lints(rules)) };
        assert!(report.help.as_ref().unwrap().contains(remedy), "{report}");
    }
}
