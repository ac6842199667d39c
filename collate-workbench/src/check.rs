//! Where rules disagree with a list that is in the wanted order.

use std::cmp::Ordering;

use collate_compiler::{Compilation, Table};
use collate_core::Level;

use crate::cause::{Cause, Causes};
use crate::wanted::Entry;
use crate::wording::{self, Mark, count, quoted};

/// Two entries that the rules do not put as the list has them.
#[derive(Debug)]
pub struct Disagreement {
    /// Their positions among the entries.
    pub entries: [usize; 2],
    /// The line that the message is about.
    pub line: usize,
    /// What is wrong.
    pub message: String,
    /// The rules that decide between the two.
    pub causes: Vec<Cause>,
    /// What to do, if the fault may be the list's.
    pub help: Option<String>,
}

/// The position of each entry that does not follow the one before it as the list says.
pub fn wrong_neighbours(causes: &Causes<'_>, entries: &[Entry<'_>]) -> Vec<usize> {
    let is_wrong = |&at: &usize| {
        let (a, b) = (&entries[at - 1], &entries[at]);
        match b.mark {
            Some(wanted) => found(causes, a, b) != wanted,
            None => causes.collator().compare(&a.text, &b.text).is_gt(),
        }
    };
    (1..entries.len()).filter(is_wrong).collect()
}

fn found(causes: &Causes<'_>, a: &Entry<'_>, b: &Entry<'_>) -> Mark {
    // The tie-break is an option of `sort`, and no part of the rules.
    let breaks_ties = b.mark.is_some_and(|mark| mark.level == Some(Level::TieBreak));
    Mark::between(&causes.collator().with_tie_break(breaks_ties), &a.text, &b.text)
}

/// What is wrong at one of the [`wrong_neighbours`].
pub fn neighbours(causes: &Causes<'_>, entries: &[Entry<'_>], at: usize) -> Disagreement {
    let (a, b) = (&entries[at - 1], &entries[at]);
    let (first, second, found) = (quoted(&a.text), quoted(&b.text), found(causes, a, b));
    let at_level = |mark: Mark| {
        let name = |level| format!(" at the {} level", wording::level(level).name);
        mark.level.map(name).unwrap_or_default()
    };
    let wish = match b.mark.map(|mark| mark.order) {
        None | Some(Ordering::Less) => "follow",
        Some(Ordering::Equal) => "equal",
        Some(Ordering::Greater) => "precede",
    };
    let fact = match found.order {
        Ordering::Less => "sorts after it",
        Ordering::Equal => "equals it",
        Ordering::Greater => "sorts before it",
    };
    let wanted_level = b.mark.map(at_level).unwrap_or_default();
    let message =
        format!("{second} should {wish} {first}{wanted_level}, but {fact}{}", at_level(found));
    disagreement(causes, entries, [at - 1, at], b.line, message)
}

/// What is wrong with each of the `misplaced` entries, without which the others are in order.
pub fn outliers(
    causes: &Causes<'_>,
    entries: &[Entry<'_>],
    misplaced: &[usize],
) -> Vec<Disagreement> {
    let kept = Vec::from_iter((0..entries.len()).filter(|at| misplaced.binary_search(at).is_err()));
    let outlier = |&at: &usize| {
        let (above, below) = kept.split_at(kept.partition_point(|&other| other < at));
        let Entry { line, text, .. } = &entries[at];
        let is_after =
            |&&other: &&usize| causes.collator().compare(&entries[other].text, text).is_gt();
        let (side, other) = match above.last().filter(is_after) {
            Some(&other) => ("before", other),
            None => ("after", *below.first()?),
        };
        let message = format!(
            "{} is out of place: the rest of the list puts it {side} {} (line {})",
            quoted(text),
            quoted(&entries[other].text),
            entries[other].line,
        );
        Some(disagreement(causes, entries, [at.min(other), at.max(other)], *line, message))
    };
    misplaced.iter().filter_map(outlier).collect()
}

fn disagreement(
    causes: &Causes<'_>,
    entries: &[Entry<'_>],
    pair: [usize; 2],
    line: usize,
    message: String,
) -> Disagreement {
    let [a, b] = pair.map(|at| &*entries[at].text);
    let help = causes.false_multigraph(a, b);
    Disagreement { entries: pair, line, message, causes: causes.between(a, b), help }
}

/// `2 of 40 pairs out of order`.
pub fn verdict(wrong: usize, entries: &[Entry<'_>]) -> String {
    format!("{wrong} of {} out of order", count(entries.len().saturating_sub(1), "pair"))
}

/// What to say of a list that has so many [`outliers`].
pub fn outlier_verdict(outliers: usize, entries: &[Entry<'_>]) -> String {
    let lines = count(entries.len(), "line");
    format!("the rules are for the rest of the list, without {outliers} of its {lines}")
}

/// A line about valid rules, and one about their tables.
pub fn summary(Compilation { recipe, compiled, .. }: &Compilation, lints: usize) -> [String; 2] {
    let relations = recipe.chains().map(|chain| chain.relations.len()).sum();
    let tables = [&compiled.tailoring, &compiled.root, &compiled.han];
    let [own, shared] = [true, false].map(|own| -> usize {
        let wanted = tables.iter().filter(|table| matches!(table, Table::Own(_)) == own);
        wanted.map(|table| table.bytes().len()).sum()
    });
    [
        format!("rules: {}, no errors, {}", count(relations, "relation"), count(lints, "lint")),
        format!("tables: {own} bytes of its own, {shared} shared with other collators"),
    ]
}
