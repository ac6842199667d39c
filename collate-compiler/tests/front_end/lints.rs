//! Each lint fires in its place and says what to write, and good rules pass in silence.

use collate_compiler::{Origin, Report, Request, compile};

use crate::{request, unmark};

#[track_caller]
fn lints(request: Request) -> Vec<Report> {
    compile(&Request { lints: true, ..request })
        .unwrap_or_else(|errors| panic!("{}", errors[0]))
        .lints
}

/// Rules with the place marked, a part of the cause, and a part of the remedy.
#[rustfmt::skip]
const PITFALLS: &[(&str, &str, &str)] = &[
    ("&h < ⟦ch⟧ <<< Ch", "`CH` is not", "`ch <<< Ch <<< CH`"),
    ("&h < ⟦ch⟧", "`Ch` and `CH` are not", "`ch <<< Ch <<< CH`"),
    ("&n < ⟦Ñ⟧", "`ñ` is not", "`ñ <<< Ñ`"),
    ("[strength 1] &o << ⟦o\u{308}⟧", "`Ö` is not", "`ö <<< Ö`"),
    ("&z < ⟦w⟧ <<< W", "full-width", "`&w <<< ｗ <<< ⓦ`"),
    ("&z < ⟦μ⟧ <<< Μ", "compatibility twin `µ` (U+00B5)", "`&μ <<< µ`"),
    ("&a < ⟦b <<< B < c <<< C⟧ < č <<< Č", "already has `a < b <<< B < c <<< C`", "`&C < č`"),
    ("&a <<< ⟦A⟧", "already has", "remove the chain"),
    ("&a < ⟦☃⟧ &z < ☄ << ☃", "undoes", "`&☄ << ☃`"),
    ("&a < ⟦ñ⟧ [import es]", "undoes", "`[import es]`"),
    ("&h < ⟦☃☃⟧ [suppressContractions [☃]]", "undoes", "before this chain"),
    ("&ω < ⟦σ⟧ <<< Σ", "`ς` is not", "`σ <<< ς <<< Σ`"),
    ("&z < ⟦ß⟧", "`ẞ` is not", "`ß <<< ẞ`"),
    ("&⟦ch⟧ < ☃", "not a contraction", "`&c < ☃/h`"),
    ("&⟦ks⟧ <<< x <<< ｘ <<< ⓧ <<< X <<< Ｘ <<< Ⓧ", "not a contraction", "`&k <<< x/s`"),
    ("&⟦ll⟧ <<< ☃ &l < ll <<< Ll <<< LL", "not a contraction", "after the one"),
    ("&n < ny <<< Ny <<< NY &nyny <<< nny <<< ⟦Nyny⟧ <<< Nny <<< NYNY <<< NNY", "expansion", "`&Nyny`"),
    ("&⟦dz⟧ < dzs <<< Dzs <<< DZS", "trailing contraction", "`&d < dz`"),
    ("&z < ⟦‘☃’⟧", "typographic", "`'☃'`"),
    ("&z <⟦\u{A0}☃⟧", "U+00A0", "delete"),
];

#[test]
fn each_pitfall_gives_one_lint_with_its_place_cause_and_remedy() {
    for (marked, cause, remedy) in PITFALLS {
        let (rules, places) = unmark(marked);
        let found = lints(request(&rules));
        assert_eq!(found.len(), 1, "{marked}: {found:#?}");
        assert_eq!(found[0].range, places[0], "{marked}");
        assert!(found[0].message.contains(cause), "{}", found[0]);
        assert!(found[0].help.as_ref().unwrap().contains(remedy), "{}", found[0]);
    }
}

#[test]
fn good_rules_have_no_lints() {
    for rules in [
        "&h < ch <<< Ch <<< CH",
        "&n < ŋ <<< Ŋ",
        "&n < ó <<< Ó",
        "&ss < ß <<< ẞ",
        "&ཀར < ཀརྐ",
        "&ae << ä <<< Ä &ss << ß",
        "&d < dz <<< Dz <<< DZ &dz < dzs <<< Dzs <<< DZS",
        "&c < cs <<< Cs <<< CS &cscs <<< ccs &Cscs <<< Ccs &CSCS <<< CCS",
        "&t <<< þ/h &T <<< Þ/H",
        "&[before 1]i < ı <<< I <<< Ｉ <<< Ⓘ &i <<< İ",
        "&a < ☃ &☃ < ☄ &z < ☃",
        "&a <<< a|ー",
        r"&z < \u00A0☃",
        "[import hu] [import sv]",
    ] {
        assert_eq!(lints(request(rules)), [], "{rules}");
    }
}

#[test]
fn a_rule_that_overrides_the_locale_is_no_lint() {
    let rules = "&a << å <<< Å";
    assert_eq!(lints(Request { locale: Some("sv".into()), ..request(rules) }), []);
}

#[test]
fn forms_outside_the_repertoire_are_not_missed() {
    assert_eq!(lints(Request { repertoire: Some("[a-z]".into()), ..request("&z < w") }), []);
}

#[test]
fn a_type_that_falls_back_is_a_lint_on_the_tag() {
    let found = lints(Request { locale: Some("sv-u-co-phonebk".into()), ..Request::default() });
    assert_eq!((found.len(), found[0].origin), (1, Origin::Locale));
}

#[test]
fn lints_are_off_unless_asked_for() {
    let request = Request { locale: Some("sv-u-co-phonebk".into()), ..request("&h < ch") };
    assert_eq!(compile(&request).unwrap().lints, []);
}
