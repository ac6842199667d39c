//! Sort keys: the time to write them, and their size.

use std::hint::black_box;

use anyhow::Result;
use collation::Collator;

use crate::collators::Collators;
use crate::inputs;
use crate::race::{Contender, Figures, Race};
use crate::sorting::{Order, canonical_order};

/// Every side writes into one buffer that it reuses, and ICU4C gets UTF-16 that is ready made.
pub fn speed(collators: &Collators, words: &[String], rounds: u32) -> Result<Figures> {
    let product = collators.product;
    let utf16 = inputs::utf16(words);
    let utf16: Vec<&[u16]> = utf16.iter().map(Vec::as_slice).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let room = words.iter().map(|word| 32 * word.len() + 32).max().unwrap_or_default();

    let mut race = Race::default();
    let mut key = vec![0; room];
    race.enter(Contender::ProductConst, &words, move |list| {
        timed_const_keys(product, list, &mut key)
    });
    let mut key = Vec::with_capacity(room);
    race.enter(Contender::Product, &words, move |list| timed_keys(product, list, &mut key));
    if let Some(peers) = &collators.peers {
        let order = Order::new(&words, |a, b| product.sort_key(a).cmp(&product.sort_key(b)));
        peers.agreement(order.check("ICU4C", |a, b| canonical_order(&peers.icu4c, a, b)))?;

        let mut key = vec![0; room];
        race.enter(Contender::Icu4c, &utf16, move |list| {
            for word in list {
                black_box(peers.icu4c.write_sort_key(word, black_box(&mut key)));
            }
        });
        let mut key = Vec::with_capacity(room);
        race.enter(Contender::Icu4x, &words, move |list| {
            for word in list {
                key.clear();
                let Ok(()) = peers.icu4x.write_sort_key_to(word, black_box(&mut key));
            }
        });
    }
    Ok(race.run(rounds))
}

#[inline(never)]
fn timed_keys(collator: Collator, list: &[&str], key: &mut Vec<u8>) {
    for word in list {
        key.clear();
        collator.append_sort_key(word, black_box(key));
    }
}

#[inline(never)]
fn timed_const_keys(collator: Collator, list: &[&str], key: &mut [u8]) {
    for word in list {
        black_box(collator.write_sort_key(word, black_box(key)).expect("the buffer is ample"));
    }
}

/// Mean bytes a key.
pub fn size(collators: &Collators, words: &[String]) -> Figures {
    let mean = |total: usize| total as f64 / words.len() as f64;
    let ours = words.iter().map(|word| collators.product.sort_key(word).len()).sum();
    let mut figures = Figures::from([(Contender::Product, mean(ours))]);
    if let Some(peers) = &collators.peers {
        let utf16 = inputs::utf16(words);
        let theirs = utf16.iter().map(|word| peers.icu4c.write_sort_key(word, &mut [])).sum();
        figures.insert(Contender::Icu4c, mean(theirs));
    }
    figures
}
