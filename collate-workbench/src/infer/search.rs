//! A local search: move the unit that mends most, until none mends any. Then try other ways for the
//! multigraphs of each letter, which no single move reaches.

use super::fit::Fit;
use super::moves::{Cleared, place_again, round, switch};
use super::place::{self, Place};
use super::sections;
use super::simplify::simplify;
use super::suspects::{can_be_tailored, suspects};
use super::table::Table;
use super::words::{Symbol, bases};

/// How many digraphs are tried against the evidence of a single move.
const FORCED: usize = 4;

/// Tailors the table of `fit` to its list.
pub fn search(fit: &mut Fit<'_>) {
    if is_shuffled(fit) {
        return;
    }
    if let Some(dotless) = fit.words.pinned() {
        place::set_apart(fit, &[dotless]);
    }
    grow(fit);
    let mut has_changed = false;
    for &letter in &fit.words.symbols {
        if fit.errors() > 0 || is_doubtful(&fit.table, letter) {
            has_changed |= fit.has_time() && regrow(fit, letter);
        }
    }
    has_changed |= force_digraphs(fit);
    if has_changed {
        grow(fit);
    } else {
        tidy(fit);
    }
    simplify(fit);
}

/// Whether the lines are in no order. Then about half of the pairs are wrong, as they are under a
/// strange alphabet too, but no one letter is to blame for many.
fn is_shuffled(fit: &mut Fit<'_>) -> bool {
    let errors = fit.errors();
    errors * 3 > fit.pairs().count()
        && !fit.words.symbols.iter().any(|&symbol| {
            can_be_tailored(&[symbol]) && place::choose(fit, &[symbol]).gain * 50 > errors as isize
        })
}

fn grow(fit: &mut Fit<'_>) {
    let mut cleared = Cleared::new();
    loop {
        let errors = fit.errors();
        while switch(fit) | round(fit, &mut cleared, |_| true) {}
        tidy(fit);
        // Misplaced lines keep their suspects for good, so only much progress reopens the cases.
        if fit.errors() * 2 < errors {
            cleared.clear();
        }
        if fit.errors() == 0 || fit.errors() >= errors || !fit.has_time() {
            break;
        }
    }
}

/// Whether `letter` starts several tailored units, or one that expands. One wrong move there may
/// have needed others to make up for it.
fn is_doubtful(table: &Table, letter: Symbol) -> bool {
    let mut family = table.tailored_texts();
    family.retain(|text| text[0] == letter && place::doubled(text).is_none());
    family.iter().any(|text| table.expands(text) || family.len() > 1 && bases(text) > 1)
}

/// Starts afresh with the units that start with `letter`, from the multigraphs that its part of
/// the list shows. Says whether that has helped.
fn regrow(fit: &mut Fit<'_>, letter: Symbol) -> bool {
    let mut old = fit.table.tailored_texts();
    old.retain(|text| {
        text[0] == letter && fit.words.pinned().is_none_or(|pinned| *text != [pinned])
    });
    let shown = sections::multigraphs(fit, letter);
    if shown.iter().all(|text| old.contains(text)) && !is_doubtful(&fit.table, letter) {
        return false;
    }
    try_family(fit, letter, |fit| {
        old.iter().for_each(|text| place::apply(fit, text, Place::Root));
        shown.iter().rev().for_each(|text| place::set_apart(fit, text));
    })
}

/// Makes each of the likeliest digraphs a letter, even if that does harm until others follow it, as
/// Breton `c'h` must follow `ch`. Says whether any has helped.
fn force_digraphs(fit: &mut Fit<'_>) -> bool {
    let mut digraphs = Vec::from_iter(suspects(fit));
    digraphs.retain(|(text, _)| bases(text) == 2 && fit.table.unit(text).is_none());
    digraphs.sort_by(|(a, a_pairs), (b, b_pairs)| (b_pairs, a).cmp(&(a_pairs, b)));
    let mut has_helped = false;
    for (text, _) in digraphs.iter().take(FORCED) {
        has_helped |= fit.errors() > 0
            && fit.has_time()
            && try_family(fit, text[0], |fit| {
                place::set_apart(fit, text);
                while round(fit, &mut Cleared::new(), |other| other[0] == text[0] && other != text) {}
            });
    }
    has_helped
}

/// Makes a `change`, and then the best moves of the units that start with `letter`. Keeps the
/// result if it is better, and says so.
fn try_family(fit: &mut Fit<'_>, letter: Symbol, change: impl FnOnce(&mut Fit<'_>)) -> bool {
    let cost = |fit: &Fit<'_>| fit.errors() + fit.table.tailored_texts().len();
    let (old_table, old_cost) = (fit.table.clone(), cost(fit));
    change(fit);
    let (cleared, is_free) = (&mut Cleared::new(), |text: &[Symbol]| text[0] == letter);
    while round(fit, cleared, is_free) {}
    place_again(fit, is_free);
    let is_better = cost(fit) < old_cost;
    if !is_better {
        fit.table = old_table;
        fit.refresh(&fit.everything());
    }
    is_better
}

fn tidy(fit: &mut Fit<'_>) {
    place_again(fit, |_| true);
    switch(fit);
}
