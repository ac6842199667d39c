//! A list as some rules sort it.

use collate_compiler::recipe::RootKind;
use collate_core::Collator;

use crate::misplaced::misplaced;
use crate::wanted::{Entry, is_blank, split_mark};
use crate::wording::Mark;

/// An entry in its sorted place.
#[derive(Debug)]
pub struct Row {
    /// Its position among the entries.
    pub entry: usize,
    /// How the row above stands to it, if there is one.
    pub mark: Option<Mark>,
    /// Whether it has left its place among the rows that are in the root order.
    pub has_moved: bool,
}

/// Sorts `entries`. Those that are equal keep their order.
pub fn rows(collator: &Collator<'_>, entries: &[Entry<'_>]) -> Vec<Row> {
    let texts = Vec::from_iter(entries.iter().map(|entry| &*entry.text));
    let order = collator.sort_indices(&texts);
    let row = |(at, &entry): (usize, &usize)| {
        let above = order[..at].last().map(|&above| texts[above]);
        let mark = above.map(|above| Mark::between(collator, above, texts[entry]));
        Row { entry, mark, has_moved: false }
    };
    let mut rows = Vec::from_iter(order.iter().enumerate().map(row));
    let sorted = Vec::from_iter(order.iter().map(|&entry| texts[entry]));
    for at in moved(collator, &sorted) {
        rows[at].has_moved = true;
    }
    rows
}

/// The `lines` that `entries` were read from, with their rows sorted. A heading stays on top, and a
/// line without an entry stays under the one above it. Blank lines between rows are dropped, and so
/// are marks of levels, which would no longer be true.
pub fn sorted_lines(collator: &Collator<'_>, entries: &[Entry<'_>], lines: &[&str]) -> String {
    let has_marks = entries.iter().any(|entry| entry.mark.is_some());
    let start = |at: usize| entries.get(at).map_or(lines.len(), |entry| entry.line - 1);
    let order = collator.sort_indices(Vec::from_iter(entries.iter().map(|entry| &*entry.text)));
    let rows = order.into_iter().map(|at| &lines[start(at)..start(at + 1)]);
    let mut out = String::new();
    for row in [&lines[..start(0)]].into_iter().chain(rows) {
        let end = row.iter().rposition(|line| !is_blank(line)).map_or(0, |last| last + 1);
        for &line in &row[..end] {
            out += split_mark(line).filter(|_| has_marks).map_or(line, |(_, text)| text);
            out.push('\n');
        }
    }
    out
}

/// The strings of `entries` as `sort --levels` writes them, for `check` to read.
pub fn with_levels(collator: &Collator<'_>, entries: &[Entry<'_>]) -> String {
    let line = |Row { entry, mark, .. }| {
        let mark = mark.map(|mark| mark.to_string()).unwrap_or_default();
        format!("{mark}\t{}\n", entries[entry].text)
    };
    rows(collator, entries).into_iter().map(line).collect()
}

/// The positions of few texts without which `sorted` is in the root order. If `chata` has passed
/// `hrad`, it is `chata` that has moved, since it has other weights than in the root.
fn moved(collator: &Collator<'_>, sorted: &[&str]) -> Vec<usize> {
    let root = RootKind::Cldr.untailored(Default::default());
    let root = root.collator();
    let compare = |a: &usize, b: &usize| root.compare(sorted[*a], sorted[*b]);
    let in_order = |all: Vec<usize>| {
        let out = misplaced(&all, compare);
        Vec::from_iter((0..all.len()).filter(|at| out.binary_search(at).is_err()).map(|at| all[at]))
    };
    let is_untouched = |&at: &usize| collator.elements(sorted[at]).eq(root.elements(sorted[at]));
    let fixed = in_order((0..sorted.len()).filter(is_untouched).collect());
    let fits = |at: &usize| {
        let (above, below) = fixed.split_at(fixed.partition_point(|other| other < at));
        above.last().is_none_or(|above| compare(above, at).is_le())
            && below.first().is_none_or(|below| compare(at, below).is_le())
    };
    let kept = in_order((0..sorted.len()).filter(fits).collect());
    (0..sorted.len()).filter(|at| kept.binary_search(at).is_err()).collect()
}
