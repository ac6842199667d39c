//! After the search: no rule that the list does not need, and the usual choice where it is silent.

use std::cmp::Reverse;

use super::fit::Fit;
use super::place;
use super::table::Table;
use super::weights::Weight;
use super::words::{Symbol, bases};

pub fn simplify(fit: &mut Fit<'_>) {
    let first_line = fit.words.list.first().map_or(&[][..], |word| &word.symbols);
    prune(fit, |table, text| {
        // The first line may be a heading.
        let shortest = if first_line.starts_with(text) { 2 } else { 3 };
        usize::from(bases(text) >= shortest && is_far_from_home(table, text))
    });
    // Where some lines are misplaced anyway, one more is likelier than a rule for that line alone.
    if fit.misplaced() > 0 {
        prune(fit, |table, text| usize::from(is_far_fetched(table, text)));
    }
    order_forms(fit);
}

/// Takes back each move that saves no more lines than its `price`.
fn prune(fit: &mut Fit<'_>, price: impl Fn(&Table, &[Symbol]) -> usize) {
    // A move may have been needed only to make up for one that is taken back after it.
    while prune_once(fit, &price) {}
}

fn prune_once(fit: &mut Fit<'_>, price: impl Fn(&Table, &[Symbol]) -> usize) -> bool {
    let (mut misplaced, texts) = (fit.misplaced(), fit.table.tailored_texts());
    for text in &texts {
        if fit.is_pinned(text) {
            continue;
        }
        let (scope, price) = (fit.scope(text), price(&fit.table, text));
        let mapping = fit.table.tailored(text).cloned();
        fit.assume(text, None, &scope);
        match fit.misplaced() {
            without if without <= misplaced + price => misplaced = without,
            _ => fit.table.tailor(text, mapping),
        }
        fit.refresh(&scope);
    }
    fit.table.tailored_texts().len() < texts.len()
}

/// Whether `text` sorts far from its first letter. Any one line can be put right by such a rule
/// for its start.
fn is_far_from_home(table: &Table, text: &[Symbol]) -> bool {
    let rank = |text: &[Symbol]| {
        let mapping = table.unit(text).map(|unit| table.elements(unit)).unwrap_or_default();
        mapping.first().map_or(0, |first| table.order.primaries.rank(first.primary))
    };
    let (own, home) = (rank(text), rank(&text[..1]));
    let unmoved = table.units().filter(|unit| unit.tailored.is_none());
    let mut others = unmoved.map(|unit| rank(&unit.text));
    let is_far = own < home || others.any(|other| home < other && other <= own);
    is_far && !is_doubling(table, text)
}

/// Whether the rule for `text` is of a kind that fits a misplaced line by chance.
fn is_far_fetched(table: &Table, text: &[Symbol]) -> bool {
    let is_plain_letter = matches!(text, [only] if only.c.is_ascii_alphanumeric());
    (bases(text) > 1 || table.expands(text) || is_plain_letter) && !is_doubling(table, text)
}

/// Whether `text` sorts as the multigraph that it doubles, twice.
fn is_doubling(table: &Table, text: &[Symbol]) -> bool {
    let both = place::doubled(text).zip(table.unit(text));
    both.is_some_and(|(single, unit)| unit.expansion() == single.repeat(2))
}

/// Few pairs of words differ only in the form of a letter. Where none does, the commoner form is
/// taken for the plain one: `ö`, and then `ő`.
fn order_forms(fit: &mut Fit<'_>) {
    let mut texts = fit.table.tailored_texts();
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
