//! The multigraphs that the sections of a dictionary show.
//!
//! If `dl`, `dr` and `dz` are letters, no one of them gains by moving while the others stay. But
//! the words with `d` show them all: their second letters run from `a` to `y`, and start again.

use std::collections::BTreeMap;

use super::fit::Fit;
use super::suspects::can_be_tailored;
use super::words::Symbol;

/// Fewer words with some start may all be misplaced.
const FEWEST_WORDS: usize = 3;

/// `letter` with each second letter that is outside their longest ascending run, in order.
pub fn multigraphs(fit: &Fit<'_>, letter: Symbol) -> Vec<Vec<Symbol>> {
    let mut sections: BTreeMap<&[Symbol], Vec<usize>> = BTreeMap::new();
    for &line in &fit.words.having[letter.index as usize] {
        if let Some(start @ [first, second]) = fit.words.list[line].symbols.get(..2)
            && *first == letter
            && !second.is_mark
            && can_be_tailored(start)
        {
            sections.entry(start).or_default().push(line);
        }
    }
    let mut sections = Vec::from_iter(sections);
    sections.retain(|(_, lines)| lines.len() >= FEWEST_WORDS);
    sections.sort_by_key(|(_, lines)| lines[lines.len() / 2]);
    let table = &fit.table;
    let rank = |start: &[Symbol]| {
        table.letters(&start[1..]).first().map(|second| table.order.primaries.rank(second.primary))
    };
    sections.retain(|(start, _)| rank(start).is_some());
    let mut runs = Vec::from_iter(sections.chunk_by(|a, b| rank(a.0) <= rank(b.0)));
    if let Some(plain) = (0..runs.len()).rev().max_by_key(|&run| runs[run].len()) {
        runs.remove(plain);
    }
    runs.into_iter().flatten().map(|(start, _)| start.to_vec()).collect()
}
