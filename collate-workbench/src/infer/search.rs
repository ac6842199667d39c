//! A greedy search: move the unit that mends most, until none mends any. Then try other ways for
//! the multigraphs of each letter, and take back the moves that the list does not need.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use collate_compiler::properties::script;

use super::fit::Fit;
use super::place::{self, Place};
use super::sections;
use super::suspects::{can_be_tailored, suspects};
use super::table::Table;
use super::weights::Weight;
use super::words::{Casing, Symbol, bases};

/// The pairs that the search may look at, for each line of the list and for any list. Real
/// alphabets take a fraction of it; a list in no order would take any amount.
const WORK_PER_LINE: u64 = 10_000;
const LEAST_WORK: u64 = 10_000_000;

/// How many times the gain of a usual move counts, against that of an unusual one.
const USUAL: usize = 4;

/// The suspects that no move helped, each with the number of wrong pairs that it stood for.
type Cleared = HashMap<Vec<Symbol>, usize>;

/// The settings that can be tried at any time, since they leave the weights as they are.
const SWITCHES: [fn(&mut Table) -> &mut bool; 3] = [
    |table| &mut table.shifted,
    |table| &mut table.order.upper_first,
    |table| &mut table.order.backwards,
];

/// Tailors the table of `fit` to its list.
pub fn search(fit: &mut Fit<'_>) {
    let limit = LEAST_WORK + WORK_PER_LINE * fit.words.list.len() as u64;
    if is_shuffled(fit) {
        return;
    }
    if let Some(dotless) = pinned(fit) {
        place::set_apart(fit, &[dotless]);
    }
    grow(fit, limit);
    name_doubled(fit);
    let mut has_changed = false;
    for &letter in &fit.words.symbols {
        if fit.errors() > 0 || is_doubtful(&fit.table, letter) {
            has_changed |= fit.work < limit && regrow(fit, letter, limit);
        }
    }
    if has_changed {
        grow(fit, limit);
    } else {
        tidy(fit);
    }
    prune(fit, |table, text| usize::from(is_word_start(table, text)));
    // Where some lines are misplaced anyway, one more is likelier than a rule for that line alone.
    if fit.misplaced() > 0 {
        prune(fit, |table, text| usize::from(is_far_fetched(table, text)));
    }
    name_doubled(fit);
    order_forms(fit);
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

fn grow(fit: &mut Fit<'_>, limit: u64) {
    let mut cleared = Cleared::new();
    loop {
        let errors = fit.errors();
        while switch(fit) | round(fit, limit, &mut cleared, |_| true) {}
        tidy(fit);
        // Misplaced lines keep their suspects for good, so only much progress reopens the cases.
        if fit.errors() * 2 < errors {
            cleared.clear();
        }
        if fit.errors() == 0 || fit.errors() >= errors || fit.work >= limit {
            break;
        }
    }
}

/// Whether `letter` starts several tailored units, or one that expands. One wrong move there may
/// have needed others to make up for it.
fn is_doubtful(table: &Table, letter: Symbol) -> bool {
    let mut family = tailored(table);
    family.retain(|text| text[0] == letter && place::doubled(text).is_none());
    family.iter().any(|text| expands(table, text) || family.len() > 1 && bases(text) > 1)
}

/// Starts afresh with the units that start with `letter`, from the multigraphs that its part of
/// the list shows. Keeps the result if it is better, and says so.
fn regrow(fit: &mut Fit<'_>, letter: Symbol, limit: u64) -> bool {
    let mut old = tailored(&fit.table);
    old.retain(|text| text[0] == letter && !is_pinned(fit, text));
    let shown = sections::multigraphs(fit, letter);
    if shown.iter().all(|text| old.contains(text)) && !is_doubtful(&fit.table, letter) {
        return false;
    }
    let cost = |fit: &Fit<'_>| fit.errors() + tailored(&fit.table).len();
    let (old_table, old_cost) = (fit.table.clone(), cost(fit));
    old.iter().for_each(|text| place::apply(fit, text, Place::Root));
    shown.iter().rev().for_each(|text| place::set_apart(fit, text));
    let (cleared, is_free) = (&mut Cleared::new(), |text: &[Symbol]| text[0] == letter);
    while round(fit, limit, cleared, is_free) {}
    place_again(fit, is_free);
    let is_better = cost(fit) < old_cost;
    if !is_better {
        fit.table = old_table;
        fit.refresh(&fit.everything());
    }
    is_better
}

fn expands(table: &Table, text: &[Symbol]) -> bool {
    table.unit(text).is_some_and(|unit| !unit.expansion().is_empty())
}

/// With dotless casing, `ı` always needs a rule, which takes `I` away from `i`.
fn pinned(fit: &Fit<'_>) -> Option<Symbol> {
    fit.words.symbol('ı').filter(|_| fit.words.casing == Casing::Dotless)
}

/// Flips each setting that is better the other way, or is on and no use. Says whether any helped.
fn switch(fit: &mut Fit<'_>) -> bool {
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
    simplicity: Reverse<(usize, bool, bool, usize)>,
    text: Vec<Symbol>,
}

/// Makes the best moves for the present suspects, and says whether there were any.
///
/// Gains are worked out lazily: only the head of the queue is tried, and moves if it stays there.
fn round(
    fit: &mut Fit<'_>,
    limit: u64,
    cleared: &mut Cleared,
    is_free: impl Fn(&[Symbol]) -> bool,
) -> bool {
    let candidate = |(text, gain): (Vec<Symbol>, usize)| {
        let is_ascii = text.iter().all(|symbol| symbol.c.is_ascii());
        let has_signs = text.iter().any(is_sign);
        let letters = bases(place::doubled(&text).unwrap_or(&text));
        let simplicity = Reverse((letters, has_signs && letters > 1, is_ascii, text.len()));
        Candidate { worth: gain * USUAL, simplicity, text }
    };
    let mut suspects = suspects(fit);
    suspects
        .retain(|text, pairs| is_free(text) && cleared.get(text).is_none_or(|was| *pairs > *was));
    let mut queue: BinaryHeap<Candidate> = suspects.clone().into_iter().map(candidate).collect();
    let mut greatest = 0;
    // Much smaller gains wait for the next round, whose suspects may explain them better.
    while let Some(head) = queue.pop().filter(|it| it.worth * 2 > greatest && fit.work < limit) {
        let choice = place::choose(fit, &head.text);
        let gain = usize::try_from(choice.gain).unwrap_or(0);
        let head = Candidate { worth: if choice.is_unusual { gain } else { gain * USUAL }, ..head };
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

fn is_sign(symbol: &Symbol) -> bool {
    !symbol.is_mark && script(symbol.c) == "Zyyy"
}

fn is_allowed(fit: &Fit<'_>, text: &[Symbol], place: &Place) -> bool {
    !(matches!(place, Place::Root) && is_pinned(fit, text))
}

fn is_pinned(fit: &Fit<'_>, text: &[Symbol]) -> bool {
    pinned(fit).is_some_and(|symbol| text == [symbol])
}

/// The tailored units, the longest first.
fn tailored(table: &Table) -> Vec<Vec<Symbol>> {
    let units = table.units().filter(|unit| unit.tailored.is_some());
    let mut texts: Vec<_> = units.map(|unit| unit.text.clone()).collect();
    texts.sort_by_key(|text| Reverse((bases(text), text.len())));
    texts
}

/// Places each unit again, now that the others are known, and as plainly as the list allows.
fn place_again(fit: &mut Fit<'_>, is_free: impl Fn(&[Symbol]) -> bool) {
    for text in tailored(&fit.table).into_iter().filter(|text| is_free(text)) {
        let choice = place::choose(fit, &text);
        if choice.gain >= 0 && is_allowed(fit, &text, &choice.place) {
            place::apply(fit, &text, choice.place);
        }
    }
}

fn tidy(fit: &mut Fit<'_>) {
    place_again(fit, |_| true);
    switch(fit);
}

/// Takes back each move that saves no more lines than its `price`.
fn prune(fit: &mut Fit<'_>, price: impl Fn(&Table, &[Symbol]) -> usize) {
    let mut misplaced = fit.misplaced();
    for text in
        tailored(&fit.table).into_iter().filter(|text| !is_pinned(fit, text)).collect::<Vec<_>>()
    {
        let (scope, price) = (fit.scope(&text), price(&fit.table, &text));
        let mapping = fit.table.tailored(&text).cloned();
        fit.assume(&text, None, &scope);
        match fit.misplaced() {
            without if without <= misplaced + price => misplaced = without,
            _ => fit.table.tailor(&text, mapping),
        }
        fit.refresh(&scope);
    }
}

/// Whether `text` is three letters or more that sort far from their first. Any one line can be put
/// right by such a rule for its start.
fn is_word_start(table: &Table, text: &[Symbol]) -> bool {
    let rank = |text: &[Symbol]| {
        let mapping = table.unit(text).map(|unit| table.elements(unit)).unwrap_or_default();
        mapping.first().map_or(0, |first| table.order.primaries.rank(first.primary))
    };
    let (own, home) = (rank(text), rank(&text[..1]));
    let unmoved = table.units().filter(|unit| unit.tailored.is_none());
    let mut others = unmoved.map(|unit| rank(&unit.text));
    let is_far = own < home || others.any(|other| home < other && other <= own);
    bases(text) > 2 && is_far && place::doubled(text).is_none()
}

/// Whether the rule for `text` is of a kind that fits a misplaced line by chance.
fn is_far_fetched(table: &Table, text: &[Symbol]) -> bool {
    let is_plain_letter = matches!(text, [only] if only.c.is_ascii_alphanumeric());
    (bases(text) > 1 || expands(table, text) || is_plain_letter) && place::doubled(text).is_none()
}

/// What is written doubled is a letter, even if no two lines show it.
fn name_doubled(fit: &mut Fit<'_>) {
    for text in tailored(&fit.table) {
        let Some(single) = place::doubled(&text).filter(|it| fit.table.unit(it).is_none()) else {
            continue;
        };
        let errors = fit.errors();
        if fit.table.tailored(&text).is_some_and(|mapping| mapping.expansion == single.repeat(2)) {
            place::set_apart(fit, single);
        }
        if fit.errors() > errors {
            place::apply(fit, single, Place::Root);
        }
    }
}

/// Few pairs of words differ only in the form of a letter. Where none does, the commoner form is
/// taken for the plain one: `ö`, and then `ő`.
fn order_forms(fit: &mut Fit<'_>) {
    let mut texts = tailored(&fit.table);
    texts.sort_by_cached_key(|text| Reverse(fit.occurrences(text).count()));
    for (index, common) in texts.iter().enumerate() {
        for rare in &texts[index + 1..] {
            let [a, b] =
                [common, rare].map(|text| fit.table.tailored(text).map(|it| &*it.elements));
            let (Some(a @ [first]), Some(b @ [second])) = (a, b) else { continue };
            let is_one_letter = first.primary == second.primary && first.primary != Weight::NONE;
            if is_one_letter && fit.table.order.compare(a, b).is_gt() {
                let errors = fit.errors();
                swap(fit, common, rare);
                if fit.errors() > errors {
                    swap(fit, common, rare);
                }
            }
        }
    }
}

fn swap(fit: &mut Fit<'_>, a: &[Symbol], b: &[Symbol]) {
    let mappings = [b, a].map(|text| fit.table.tailored(text).cloned());
    for (text, mapping) in [a, b].into_iter().zip(mappings) {
        fit.tailor(text, mapping);
    }
}
