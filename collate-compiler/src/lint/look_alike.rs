//! Letters of one script that stand for those of another, which look the same.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use super::findings::Finding;
use super::rules;
use super::shapes::{Script, double, respell, script};
use crate::recipe::{Chain, Recipe};
use crate::report::wording::{character, code};
use crate::report::{Diagnostic, Lint};
use crate::sorted;
use crate::syntax::print;
use crate::unicode::properties;

/// How many letters each script has in some chains.
type Census = HashMap<Script, usize>;

fn census(chains: &[&Chain]) -> Census {
    let mut counts = Census::new();
    for (text, _) in chains.iter().flat_map(|chain| rules::strings_of(chain)) {
        for script in properties::nfd(text).chars().filter_map(script) {
            *counts.entry(script).or_default() += 1;
        }
    }
    counts
}

/// `&с < č`, with a Cyrillic `с`.
pub(super) fn among_others(recipe: &Recipe) -> impl Iterator<Item = Finding> {
    let chains = rules::own_chains(recipe);
    let totals = census(&chains);
    let relations = recipe.chains().flat_map(|chain| &chain.relations);
    let tailored: HashSet<_> = relations.map(|relation| properties::nfd(&relation.text)).collect();
    chains.into_iter().flat_map(move |chain| in_chain(chain, &totals, &tailored))
}

fn in_chain(chain: &Chain, totals: &Census, tailored: &HashSet<String>) -> Vec<Finding> {
    let mut present: Vec<Script> = census(&[chain]).into_keys().collect();
    if present.len() < 2 {
        return Vec::new();
    }
    let strings: Vec<_> = rules::strings_of(chain)
        .into_iter()
        .map(|(text, span)| (properties::nfd(text), span))
        .collect();
    let letters = || strings.iter().flat_map(|(text, _)| text.chars());
    // The likelier script first. Between equals, the relations outweigh the reset.
    let last = letters().filter_map(script).next_back();
    sorted::by_key(&mut present, |&script| {
        (Reverse((totals[&script], last == Some(script))), script)
    });
    // A chain with a letter that has no double in the script mixes them on purpose.
    let fits = |&meant: &Script| {
        letters().all(|c| script(c).is_none_or(|own| own == meant) || double(c, meant).is_some())
    };
    let Some(meant) = present.into_iter().find(fits) else { return Vec::new() };

    let in_chain: HashSet<&String> = strings.iter().map(|(text, _)| text).collect();
    let reset = chain.reset.target_span;
    let finding = |(text, span): &(String, _)| {
        let odd = text.chars().find(|&c| script(c).is_some_and(|own| own != meant))?;
        let mended = respell(text, meant);
        // Rules that have both spellings mean to bring them together.
        if in_chain.contains(&mended) || (*span != reset && tailored.contains(&mended)) {
            return None;
        }
        let found = script(odd)?;
        let message = format!("{} is {found:?}, in a chain of {meant:?} letters", character(odd));
        let help = format!(
            "write {}, with the {meant:?} {}",
            code(&print::string(&properties::nfc(&mended))),
            character(double(odd, meant)?)
        );
        let diagnostic = Diagnostic::new(*span, message).help(help);
        Some(Finding::slip(Lint::LOOK_ALIKE, &properties::nfc(text), diagnostic))
    };
    strings.iter().filter_map(finding).collect()
}
