//! Sorting a list, after checking that everyone sorts it alike.

use std::cmp::Ordering;
use std::fmt::Debug;

use anyhow::{Result, bail, ensure};
use collation::Collator;
use unicode_normalization::UnicodeNormalization;

use crate::collators::Collators;
use crate::race::{Contender, Figures, Race};
use crate::{icu4c, inputs};

/// Which peers run.
#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    Icu4cOnly,
    Everyone,
}

pub fn utf8(collators: &Collators, words: &[String], field: Field, rounds: u32) -> Result<Figures> {
    let product = collators.product;
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let mut race = Race::default();
    race.enter(Contender::Product, &words, |list| timed_compare(product, list));
    race.enter(Contender::ProductSort, &words, |list| timed_sort(product, list));

    if let Some(peers) = &collators.peers {
        let order = Order::new(&words, |a, b| product.compare(a, b));
        peers.agreement(order.check("ICU4C", |a, b| canonical_order(&peers.icu4c, a, b)))?;
        let mut bulk = words.clone();
        product.sort(&mut bulk);
        ensure!(bulk == order.sorted, "`Collator::sort` and `sort_by(compare)` disagree");

        race.enter(Contender::Icu4c, &words, |list| {
            list.sort_unstable_by(|a, b| peers.icu4c.compare(a, b));
        });
        race.enter(Contender::Bytes, &words, |list| list.sort_unstable());
        if field == Field::Everyone {
            // ICU4X is on a later CLDR, so its order is not checked.
            race.enter(Contender::Icu4x, &words, |list| {
                list.sort_unstable_by(|a, b| peers.icu4x.compare(a, b));
            });
            let mut feruca = feruca::Collator::new(peers.feruca, false, false);
            if order.check("feruca", |a, b| feruca.collate(a, b)).is_ok() {
                race.enter(Contender::Feruca, &words, move |list| {
                    list.sort_unstable_by(|a, b| feruca.collate(*a, *b));
                });
            }
        }
    }
    Ok(race.run(rounds))
}

/// ICU4C's order. Where it tells a string from its own NFD, which is a fault, the NFD counts.
pub fn canonical_order(icu4c: &icu4c::Collator, a: &str, b: &str) -> Ordering {
    let [a, b] = [a, b].map(|text| {
        let nfd: String = text.nfd().collect();
        if icu4c.compare(text, &nfd).is_eq() {
            return text.to_owned();
        }
        eprintln!("ICU4C tells {text:.40?} from its NFD");
        nfd
    });
    icu4c.compare(&a, &b)
}

pub fn utf16(collators: &Collators, words: &[String], rounds: u32) -> Result<Figures> {
    let product = collators.product;
    let words = inputs::utf16(words);
    let words: Vec<&[u16]> = words.iter().map(Vec::as_slice).collect();
    let mut race = Race::default();
    race.enter(Contender::Product, &words, |list| timed_compare_utf16(product, list));
    if let Some(peers) = &collators.peers {
        let order = Order::new(&words, |a, b| product.compare_utf16(a, b));
        order.check("ICU4C", |a, b| peers.icu4c.compare_utf16(a, b))?;
        race.enter(Contender::Icu4c, &words, |list| {
            list.sort_unstable_by(|a, b| peers.icu4c.compare_utf16(a, b));
        });
    }
    Ok(race.run(rounds))
}

// The `timed_` functions stay out of line, so that a profiler can be told to count only them.

#[inline(never)]
fn timed_compare(collator: Collator, list: &mut [&str]) {
    list.sort_unstable_by(|a, b| collator.compare(a, b));
}

#[inline(never)]
fn timed_compare_utf16(collator: Collator, list: &mut [&[u16]]) {
    list.sort_unstable_by(|a, b| collator.compare_utf16(a, b));
}

#[inline(never)]
fn timed_sort(collator: Collator, list: &mut [&str]) {
    collator.sort(list);
}

/// A list in the product's order.
pub struct Order<T> {
    sorted: Vec<T>,
    /// How each string compares with the next.
    steps: Vec<Ordering>,
}

impl<T: Copy + Debug> Order<T> {
    pub fn new(list: &[T], compare: impl Fn(T, T) -> Ordering) -> Self {
        let mut sorted = list.to_vec();
        sorted.sort_by(|a, b| compare(*a, *b));
        let steps = sorted.windows(2).map(|pair| compare(pair[0], pair[1])).collect();
        Self { sorted, steps }
    }

    /// Fails unless `compare` gives the same order, with the same ties.
    pub fn check(&self, who: &str, mut compare: impl FnMut(T, T) -> Ordering) -> Result<()> {
        for (pair, &ours) in self.sorted.windows(2).zip(&self.steps) {
            let theirs = compare(pair[0], pair[1]);
            if theirs != ours {
                let [a, b] = [0, 1].map(|i| format!("{:?}", pair[i]));
                bail!("{a:.200} and {b:.200} compare {ours:?}, but {theirs:?} by {who}");
            }
        }
        Ok(())
    }
}
