//! Testing names for equality, and hashing them.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;

use anyhow::{Result, ensure};
use collation::Collator;

use crate::collators::Collators;
use crate::race::{Contender, Figures, Race};
use crate::sorting::canonical_order;

/// Each word against its upper case.
pub fn upper_case(collators: &Collators, words: &[String], rounds: u32) -> Result<Figures> {
    let product = collators.product;
    let owned = Vec::from_iter(words.iter().map(|word| [word.to_uppercase(), word.clone()]));
    let pairs: Vec<[&str; 2]> = owned.iter().map(|[upper, word]| [&**word, &**upper]).collect();
    let mut race = Race::default();
    race.enter(Contender::Product, &pairs, |pairs| timed_pairs(product, pairs));
    if let Some(peers) = &collators.peers {
        peers.agreement(pairs.iter().try_for_each(|[a, b]| {
            let (ours, theirs) = (product.compare(a, b), canonical_order(&peers.icu4c, a, b));
            ensure!(ours == theirs, "{a:?} and {b:?} compare {ours:?}, but {theirs:?} by ICU4C");
            Ok(())
        }))?;
        race.enter(Contender::Icu4c, &pairs, |pairs| {
            count_equal(pairs, |a, b| peers.icu4c.compare(a, b))
        });
    }
    Ok(race.run(rounds))
}

fn count_equal(pairs: &[[&str; 2]], compare: impl Fn(&str, &str) -> Ordering) -> usize {
    pairs.iter().filter(|[a, b]| compare(a, b).is_eq()).count()
}

#[inline(never)]
fn timed_pairs(collator: Collator, pairs: &[[&str; 2]]) -> usize {
    count_equal(pairs, |a, b| collator.compare(a, b))
}

/// Each word through the standard library's hasher.
pub fn hash(collators: &Collators, words: &[String], rounds: u32) -> Figures {
    let product = collators.product;
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let mut race = Race::default();
    race.enter(Contender::Product, &words, |words| timed_hash(product, words));
    if collators.peers.is_some() {
        race.enter(Contender::Lowercase, &words, |words| {
            hash_each(words, |word, hasher| word.to_lowercase().hash(hasher))
        });
    }
    race.run(rounds)
}

fn hash_each(words: &[&str], feed: impl Fn(&str, &mut DefaultHasher)) {
    for word in words {
        let mut hasher = DefaultHasher::new();
        feed(word, &mut hasher);
        black_box(hasher.finish());
    }
}

#[inline(never)]
fn timed_hash(collator: Collator, words: &[&str]) {
    hash_each(words, |word, hasher| collator.hash(word, hasher));
}
