//! `alphabets.jsonl`: each alphabet gives rules under which it sorts as listed, or a fair error.

use std::collections::{BTreeMap, HashSet};

use anyhow::{Context, Result, bail, ensure};
use collate_compiler::Diagnostic;
use collate_compiler::properties::nfd;
use collate_workbench::alphabet;
use collation::{Level, Tailoring};
use serde_json::Value;

use super::tally::Tally;

pub fn run(file: &str) -> Result<Tally> {
    let mut tally = Tally::default();
    let (mut sorted, mut causes) = (0, BTreeMap::new());
    for (number, line) in (1..).zip(file.lines()) {
        let case: Value = serde_json::from_str(line).with_context(|| format!("line {number}"))?;
        let text =
            case["alphabet"].as_str().with_context(|| format!("line {number}: no alphabet"))?;
        let check = || match alphabet::rules(text) {
            _ if alphabet::holds_words(text).is_some() => bail!("it is taken for words"),
            Ok(rules) => check_order(text, &rules).map(|()| sorted += 1),
            Err(errors) => {
                cause(text, &errors[0]).map(|cause| *causes.entry(cause).or_insert(0) += 1)
            }
        };
        tally.case(|| case["file"].to_string(), check);
    }
    let refused = causes.iter().map(|(cause, count)| format!(", {count} {cause}"));
    tally.detail = format!("{sorted} sort as listed{}", refused.collect::<String>());
    Ok(tally)
}

fn forms(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || c == '/').filter(|form| !form.is_empty())
}

fn check_order(alphabet: &str, rules: &str) -> Result<()> {
    let tailoring = Tailoring::from_rules(rules)?;
    let (collator, mut seen) = (tailoring.collator(), HashSet::new());
    let listed = (0..)
        .zip(alphabet.lines())
        .flat_map(|(line, text)| forms(text).map(move |form| (line, form)));
    let listed: Vec<(usize, &str)> = listed.filter(|(_, form)| seen.insert(nfd(form))).collect();
    let last = listed.last().map_or("", |(_, form)| form);
    for (&(above, a), &(line, b)) in listed.iter().zip(&listed[1..]) {
        let is_primary = collator.difference(a, b) == Some(Level::Primary);
        ensure!(
            collator.compare(a, b).is_lt() && is_primary == (line > above),
            "{a} and {b}:\n{rules}"
        );
        // A letter sorts after all the words of the letter before, which a mere `ch` does not.
        let word = format!("{a}\u{34F}{last}");
        ensure!(!is_primary || collator.compare(&word, b).is_lt(), "{word} and {b}:\n{rules}");
    }
    Ok(())
}

/// The fault that the alphabet really has at the place of `error`.
fn cause(alphabet: &str, error: &Diagnostic) -> Result<&'static str> {
    let (before, marked) =
        (&alphabet[..error.span.start], &alphabet[error.span.start..error.span.end]);
    let causes = [
        ("list a letter twice", "twice", forms(before).any(|form| nfd(form) == nfd(marked))),
        ("are damaged", "damaged", marked.contains(|c: char| c.is_control() || c == '\u{FFFD}')),
        ("run letters together", "too long", marked.chars().count() > 20),
        ("have all letters on one line", "one line", !alphabet.contains('\n')),
    ];
    let found = causes.iter().find(|&&(_, words, holds)| holds && error.message.contains(words));
    found.map(|cause| cause.0).with_context(|| format!("refused without cause: {}", error.message))
}
