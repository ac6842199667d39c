//! Builds a reverse table: for each weight that a mapping gives, the plainest string that has it.

use core::cmp::Reverse;

use super::heap::Heap;
use super::sources::{self, Source};
use super::table::{JOINER, TableWriter};
use crate::uca::levels::Uca;
use crate::uca::settings::Level;
use crate::uca::weights::Weights;

/// The table of a folding.
pub fn reverse_table<H: Heap>(uca: &Uca<'_>) -> H::List<u8> {
    if uca.has_level(Level::Identical) || uca.has_level(Level::TieBreak) {
        return H::List::default();
    }
    let mut sources = sources::all::<H>(uca);
    sources.sort_unstable_by(|a, b| rank(a).cmp(&rank(b)));
    let plainest = plainest::<H>(&sources);

    let mut rows: H::List<&Source<H>> =
        plainest.iter().copied().filter(|source| is_needed(uca, source, &plainest)).collect();
    let place = |row: &Source<H>| (row.weights[0], Reverse(row.weights.len()));
    rows.sort_unstable_by(|a, b| place(a).cmp(&place(b)).then_with(|| rank(a).cmp(&rank(b))));

    let mut mapped: H::List<Weights> =
        sources.iter().flat_map(|source| source.weights.iter().copied()).collect();
    mapped.sort_unstable();
    let (mut table, mut rows) = (TableWriter::<H>::new(), &rows[..]);
    for first in mapped.chunk_by(Weights::eq).map(|same| same[0]) {
        let own;
        (own, rows) = rows.split_at(rows.iter().take_while(|row| row.weights[0] == first).count());
        if own.is_empty() {
            table.push(&[first], "", false);
        }
        own.iter().for_each(|row| table.push(&row.weights, &row.text, row.is_fragile));
    }
    table.finish()
}

/// By weights, and among equals the plainest first.
fn rank<H: Heap>(source: &Source<H>) -> impl Ord {
    (&*source.weights, source.plainness, &*source.text, source.is_fragile)
}

/// The first source with each sequence of weights. If that needs a context, the others stay too.
fn plainest<H: Heap>(ranked: &[Source<H>]) -> H::List<&Source<H>> {
    let mut kept = H::List::<&Source<H>>::default();
    // The joiner is the speller's own, even where rules or a repertoire give it a weight.
    for source in ranked.iter().filter(|source| !source.text.contains(JOINER)) {
        let is_beaten = kept.last().is_some_and(|best| {
            *best.weights == *source.weights
                && (!best.plainness.needs_context || *best.text == *source.text)
        });
        kept.extend((!is_beaten).then_some(source));
    }
    kept
}

/// An expansion is better spelt weight by weight (`ﬁ` as `fi`), unless that cannot be done, would
/// take combining letters, or would only shuffle its characters, as with a Thai leading vowel.
fn is_needed<H: Heap>(uca: &Uca<'_>, source: &Source<H>, plainest: &[&Source<H>]) -> bool {
    if source.weights.len() == 1 {
        return true;
    }
    let spell = |weights: &[Weights]| {
        let found = plainest.binary_search_by(|other| (*other.weights).cmp(weights)).ok()?;
        let Source { text, plainness, .. } = plainest[found];
        (!plainness.needs_context && !plainness.ends_shifted).then_some(&**text)
    };
    let Some(parts) = source.weights.chunks(1).map(spell).collect::<Option<H::List<&str>>>() else {
        return true;
    };
    let spelt: H::Text = parts.iter().flat_map(|part| part.chars()).collect();
    let sorted = |text: &str| {
        let mut chars: H::List<char> = text.chars().collect();
        chars.sort_unstable();
        chars
    };
    let is_mark = |c| uca.is_mark(c);
    spelt.starts_with(is_mark) && !source.text.starts_with(is_mark)
        || *spelt != *source.text && *sorted(&spelt) == *sorted(&source.text)
}
