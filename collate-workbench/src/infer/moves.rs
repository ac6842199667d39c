//! The greedy steps of the search, each of which leaves no more pairs wrong than there were.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use collate_compiler::properties::script;

use super::fit::Fit;
use super::place::{self, Place};
use super::suspects::suspects;
use super::table::Table;
use super::words::{Symbol, bases};

/// How many times the gain of a usual move counts, against that of an unusual one. Each letter
/// after the second halves it.
const USUAL: usize = 4;

/// The suspects that no move helped, each with the number of wrong pairs that it stood for.
pub type Cleared = HashMap<Vec<Symbol>, usize>;

/// The settings that can be tried at any time, since they leave the weights as they are.
const SWITCHES: [fn(&mut Table) -> &mut bool; 3] = [
    |table| &mut table.shifted,
    |table| &mut table.order.upper_first,
    |table| &mut table.order.backwards,
];

/// Flips each setting that is better the other way, or is on and no use. Says whether any helped.
pub fn switch(fit: &mut Fit<'_>) -> bool {
    let (everything, at_first) = (fit.everything(), fit.errors());
    for switch in SWITCHES {
        let (was_on, errors) = (*switch(&mut fit.table), fit.errors());
        *switch(&mut fit.table) = !was_on;
        fit.refresh(&everything);
        if fit.errors() >= errors + usize::from(was_on) {
            *switch(&mut fit.table) = was_on;
            fit.refresh(&everything);
        }
    }
    fit.errors() < at_first
}

/// A suspect in the queue. The greatest gains most, and of equals is the simplest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// What its move was worth when it was last tried, or before that the most that it can be.
    worth: usize,
    simplicity: Reverse<Complexity>,
    text: Vec<Symbol>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Complexity {
    letters: usize,
    joins_punctuation: bool,
    /// Of `z` and `å`, it is `å` that should move.
    is_ascii: bool,
    symbols: usize,
}

impl Complexity {
    fn of(text: &[Symbol]) -> Self {
        let letters = bases(place::doubled(text).unwrap_or(text));
        let is_sign = |symbol: &Symbol| !symbol.is_mark && script(symbol.c) == "Zyyy";
        Self {
            letters,
            joins_punctuation: letters > 1 && text.iter().any(is_sign),
            is_ascii: text.iter().all(|symbol| symbol.c.is_ascii()),
            symbols: text.len(),
        }
    }
}

/// Makes the best moves for the present suspects, and says whether there were any.
///
/// Gains are worked out lazily: only the head of the queue is tried, and moves if it stays there.
pub fn round(
    fit: &mut Fit<'_>,
    cleared: &mut Cleared,
    is_free: impl Fn(&[Symbol]) -> bool,
) -> bool {
    let candidate = |(text, pairs): (Vec<Symbol>, usize)| Candidate {
        worth: pairs * USUAL,
        simplicity: Reverse(Complexity::of(&text)),
        text,
    };
    let mut suspects = suspects(fit);
    suspects
        .retain(|text, pairs| is_free(text) && cleared.get(text).is_none_or(|was| *pairs > *was));
    let mut queue: BinaryHeap<Candidate> = suspects.clone().into_iter().map(candidate).collect();
    let mut greatest = 0;
    // Much smaller gains wait for the next round, whose suspects may explain them better.
    while let Some(head) = queue.pop().filter(|it| it.worth * 2 > greatest && fit.has_time()) {
        name_single(fit, &head.text);
        let choice = place::choose(fit, &head.text);
        let gain = usize::try_from(choice.gain).unwrap_or(0);
        let Reverse(Complexity { letters, .. }) = head.simplicity;
        let factor = if choice.is_unusual { 1 } else { USUAL >> letters.saturating_sub(2) };
        let head = Candidate { worth: gain * factor, ..head };
        if gain == 0 || !is_allowed(fit, &head.text, &choice.place) {
            cleared.insert(head.text.clone(), suspects[&head.text]);
        } else if head.worth * 2 <= greatest {
            continue;
        } else if queue.peek().is_some_and(|next| *next > head) {
            queue.push(head);
        } else {
            place::apply(fit, &head.text, choice.place);
            greatest = greatest.max(head.worth);
        }
    }
    greatest > 0
}

/// If `text` may be a doubled multigraph, makes the single one a letter, unless that does harm.
fn name_single(fit: &mut Fit<'_>, text: &[Symbol]) {
    if let Some(single) = place::doubled(text).filter(|single| fit.table.unit(single).is_none()) {
        let errors = fit.errors();
        place::set_apart(fit, single);
        if fit.errors() > errors {
            place::apply(fit, single, Place::Root);
        }
    }
}

/// Places each unit again, now that the others are known, and as plainly as the list allows.
pub fn place_again(fit: &mut Fit<'_>, is_free: impl Fn(&[Symbol]) -> bool) {
    for text in fit.table.tailored_texts().into_iter().filter(|text| is_free(text)) {
        let choice = place::choose(fit, &text);
        if choice.gain >= 0 && is_allowed(fit, &text, &choice.place) {
            place::apply(fit, &text, choice.place);
        }
    }
}

fn is_allowed(fit: &Fit<'_>, text: &[Symbol], place: &Place) -> bool {
    !(matches!(place, Place::Root) && fit.is_pinned(text))
}
