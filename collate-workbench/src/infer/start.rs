//! The settings that change the root's weights, and so are chosen before the search: the order of
//! scripts, and numbers by value.

use std::collections::BTreeMap;

use collate_compiler::properties::script;
use collate_compiler::recipe::{Recipe, ReorderCode};
use collate_compiler::{Span, build};

use super::fit::Fit;
use super::table::Table;
use super::words::Words;

/// Of more scripts than this, either so few are named or all.
const NAMED: usize = 4;

/// The recipe without rules that fits `words` best, and its fit.
pub fn start(words: &Words) -> (Recipe, Fit<'_>) {
    let fit = |recipe: Recipe| {
        let table = Table::new(words, &build(&recipe).ok()?.collator());
        Some((recipe, Fit::new(words, table)))
    };
    let mut best = fit(Recipe::default()).expect("the root builds");
    let mut consider = |change: &dyn Fn(&mut Recipe)| {
        let mut recipe = best.0.clone();
        change(&mut recipe);
        if let Some(other) = fit(recipe).filter(|other| other.1.errors() < best.1.errors()) {
            best = other;
        }
    };
    let scripts = scripts(words);
    for count in (1..=scripts.len()).filter(|&count| count <= NAMED || count == scripts.len()) {
        consider(&|recipe| recipe.reorder = scripts[..count].to_vec());
    }
    if words.symbols.iter().any(|symbol| symbol.c.is_numeric()) {
        consider(&|recipe| recipe.settings.numeric = true);
    }
    best
}

/// The scripts that lines start with, by the middle one of those lines.
fn scripts(words: &Words) -> Vec<ReorderCode> {
    let mut lines: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    for (line, word) in words.list.iter().enumerate() {
        let name = match word.symbols.first().map(|symbol| (symbol.c, script(symbol.c))) {
            Some(('0'..='9', _)) => "digit",
            None | Some((_, "Zyyy" | "Zinh" | "Zzzz")) => continue,
            // The two move as one, and only one may be named.
            Some((_, "Kana")) => "Hira",
            Some((_, name)) => name,
        };
        lines.entry(name).or_default().push(line);
    }
    let mut names = Vec::from_iter(lines.keys().copied());
    names.sort_by_key(|name| lines[name][lines[name].len() / 2]);
    // Digits come first unless they are named.
    let names = names.strip_prefix(&["digit"]).unwrap_or(&names);
    let code = |&name: &&str| ReorderCode { name: name.to_owned(), span: Span::default() };
    let mut codes: Vec<_> = names.iter().map(code).collect();
    if codes.len() == 1 && words.symbols.iter().any(|symbol| symbol.c.is_ascii_digit()) {
        codes.push(code(&"digit"));
    }
    codes
}
