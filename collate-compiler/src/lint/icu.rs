//! Rules that are valid here, and that ICU 78 refuses or reads otherwise.

use std::collections::HashMap;

use super::findings::Finding;
use super::rules;
use crate::limits::Budget;
use crate::recipe::{Operator, Recipe, Relation};
use crate::report::wording::code;
use crate::report::{Diagnostic, Lint, Origin};
use crate::request::Sources;
use crate::syntax::{self, Provenance, print};
use crate::unicode::properties::{nfc, nfd};

/// ICU maps every canonically equivalent spelling of a string. From so many accents on, that takes
/// minutes or exceeds its limit.
const TOO_MANY_ACCENTS: usize = 9;

/// Spellings that only this parser takes. A recipe no longer has them, so the texts are read again.
pub(super) fn spellings(sources: &Sources<'_>) -> Vec<Finding> {
    let literals = (0..sources.request.rules.len()).map(Origin::Rules);
    let mut findings = Vec::new();
    for origin in literals.chain([Origin::File]) {
        let (text, provenance) = (sources.text(origin), Provenance::Literal(origin.into()));
        for found in syntax::parse(text, provenance, &mut Budget::default()).refused_by_icu {
            findings.push(Finding::new(Lint::ICU_REFUSES, sources.written(found.span), found));
        }
    }
    findings
}

/// Strings that ICU cannot tailor.
pub(super) fn strings(recipe: &Recipe) -> Vec<Finding> {
    let mut findings = Vec::new();
    for chain in rules::own_chains(recipe) {
        findings.extend(chain.relations.iter().filter_map(string));
    }
    findings
}

fn string(Relation { context, text, span, .. }: &Relation) -> Option<Finding> {
    let is_leading = |c: &char| matches!(c, '\u{1100}'..='\u{1112}');
    let is_vowel = |c: &char| matches!(c, '\u{1161}'..='\u{1175}');
    let chars: Vec<char> = nfd(text).chars().collect();
    let splits_syllable = match &chars[..] {
        [first, _, ..] if is_leading(first) || is_vowel(first) => true,
        [_, .., last] if is_leading(last) => true,
        [.., leading, last] => is_leading(leading) && is_vowel(last),
        _ => false,
    };
    let accents =
        nfd(&format!("{context}{text}")).matches(|c| matches!(c, '\u{300}'..='\u{36F}')).count();
    let (cause, help) = if splits_syllable {
        (
            "it takes no contraction that starts or ends with Hangul",
            "tailor the jamo one by one, or reset to the syllable and move the other string",
        )
    } else if accents >= TOO_MANY_ACCENTS {
        ("it gives up on the many ways to spell its accents", "tailor its letters one by one")
    } else {
        return None;
    };
    let text = nfc(text);
    let message = format!("ICU refuses a rule for {}: {cause}", code(&text));
    Some(Finding::new(Lint::ICU_REFUSES, &text, Diagnostic::new(*span, message).help(help)))
}

/// `&[before 3]x`, where a rule has given `x` a tertiary difference, and the same at level 2.
pub(super) fn before_variants(recipe: &Recipe) -> Vec<Finding> {
    let (mut placed, mut findings) = (HashMap::new(), Vec::new());
    for chain in recipe.chains() {
        if let (Some(before), Some(text)) = (chain.reset.before, rules::reset_text(chain))
            && before != Operator::Primary
            && !chain.is_imported()
        {
            let text = nfd(text);
            let last = text.char_indices().find_map(|(at, _)| placed.get(&text[at..]));
            if last == Some(&before) {
                let (name, sign) = (code(&nfc(&text)), print::operator(before));
                let message = format!(
                    "ICU can weigh what goes before {name} otherwise, since `{sign}` has placed that"
                );
                let help = format!("reset to what stands before {name}, and leave `[before]` out");
                let diagnostic = Diagnostic::new(chain.reset.span, message).help(help);
                findings.push(Finding::new(Lint::ICU_DIFFERS, &nfc(&text), diagnostic));
            }
        }
        for relation in chain.relations.iter().filter(|relation| relation.context.is_empty()) {
            placed.insert(nfd(&relation.text), relation.operator);
        }
    }
    findings
}
