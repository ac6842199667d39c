//! A local search: move the unit that mends most, until none mends any. Then try other ways for the
//! multigraphs of each letter, and of all at once, which no single move reaches.

use super::fit::Fit;
use super::moves::{Cleared, place_again, round, switch};
use super::place::{self, Place};
use super::sections;
use super::simplify::simplify;
use super::suspects::{can_be_tailored, suspects};
use super::table::Table;
use super::words::{Symbol, bases};

/// How many digraphs are tried against the evidence of a single move.
const FORCED: usize = 12;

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
    if has_changed {
        grow(fit);
    } else {
        tidy(fit);
    }
    simplify(fit);
    for seed in [|_: &mut Fit<'_>| (), seed_digraphs] {
        let has_multigraphs = fit.table.tailored_texts().iter().any(|text| bases(text) > 1);
        if fit.has_time() && (has_multigraphs || fit.errors() > 0) {
            restart(fit, seed);
        }
    }
}

/// Searches again from the root order: first for single letters, then from what
/// `seed` adds. Keeps the better result.
fn restart(fit: &mut Fit<'_>, seed: fn(&mut Fit<'_>)) {
    let cost = |fit: &Fit<'_>| {
        let misplaced = fit.misplaced();
        (misplaced > 0, 2 * misplaced + fit.table.tailored_texts().len())
    };
    let (old_table, old_cost) = (fit.table.clone(), cost(fit));
    let mut old = fit.table.tailored_texts();
    let firsts = Vec::from_iter(old.iter().filter(|text| bases(text) > 1).map(|text| text[0]));
    // A plain letter may have moved in place of what starts with it, as `a` for `å` and `aa`.
    let is_stand_in =
        |text: &[Symbol]| matches!(text, [it] if it.c.is_ascii() && firsts.contains(it));
    old.retain(|text| fit.words.pinned().is_none_or(|pinned| *text != [pinned]));
    old.iter().for_each(|text| place::apply(fit, text, Place::Root));
    loop {
        let (table, errors) = (fit.table.clone(), fit.errors());
        round(fit, &mut Cleared::new(), |text| bases(text) == 1 && !is_stand_in(text));
        // While the multigraphs are missing, a small gain is chance.
        if fit.errors() * 20 >= errors * 19 {
            break fit.restore(table);
        }
    }
    seed(fit);
    grow(fit);
    simplify(fit);
    if cost(fit) >= old_cost {
        fit.restore(old_table);
    }
}

/// Makes letters of the likeliest digraphs all at once. Igbo `gb`, `gh` and `gw` each wait for the
/// others, so single moves put their words right by rules for what follows the `g`.
fn seed_digraphs(fit: &mut Fit<'_>) {
    let shown = fit.words.symbols.iter().flat_map(|&letter| sections::multigraphs(fit, letter));
    Vec::from_iter(shown).iter().rev().for_each(|text| place::set_apart(fit, text));
    place_again(fit, |text| bases(text) > 1);
    force_digraphs(fit);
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
/// Breton `c'h` must follow `ch`.
fn force_digraphs(fit: &mut Fit<'_>) {
    let mut tried = Vec::new();
    while tried.len() < FORCED && fit.has_time() {
        let is_new = |(text, _): &(Vec<Symbol>, usize)| {
            bases(text) == 2 && fit.table.unit(text).is_none() && !tried.contains(text)
        };
        let digraphs = suspects(fit).into_iter().filter(is_new);
        let Some((_, text)) = digraphs.map(|(text, pairs)| (pairs, text)).max() else { return };
        try_family(fit, text[0], |fit| {
            match place::choose(fit, &text) {
                choice if choice.gain > 0 => place::apply(fit, &text, choice.place),
                _ => place::set_apart(fit, &text),
            }
            let is_free = |other: &[Symbol]| other[0] == text[0] && other != text;
            while round(fit, &mut Cleared::new(), is_free) {}
        });
        tried.push(text);
    }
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
        fit.restore(old_table);
    }
    is_better
}

fn tidy(fit: &mut Fit<'_>) {
    place_again(fit, |_| true);
    switch(fit);
}
