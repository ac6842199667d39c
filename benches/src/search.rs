//! Finding every match of a few words in a megabyte of text.

use anyhow::{Result, ensure};
use collation::{Collator, MatchBoundary};

use crate::collators::Collators;
use crate::inputs;
use crate::race::{Contender, Figures, Race};

const PATTERNS: usize = 4;

/// ICU4C gets UTF-16 that is ready made.
pub fn run(collators: &Collators, words: &[String], rounds: u32) -> Result<Figures> {
    let product = collators.product;
    let text = inputs::prose(words, 1 << 20, &mut inputs::rng());
    let patterns = &words[..PATTERNS.min(words.len())];
    let wide_text: Vec<u16> = text.encode_utf16().collect();
    let wide_patterns = inputs::utf16(patterns);

    let mut race = Race::default();
    race.enter(Contender::Product, patterns, |patterns| {
        patterns.iter().map(|pattern| timed_search(product, &text, pattern)).collect::<Vec<_>>()
    });
    if let Some(peers) = &collators.peers {
        for (pattern, wide) in patterns.iter().zip(&wide_patterns) {
            let ours = timed_search(product, &text, pattern).len();
            let theirs = peers.icu4c.find_all(&wide_text, wide)?.len();
            // ICU4C also accepts some matches that end inside an Indic grapheme cluster.
            let anywhere = product.searcher(pattern).with_boundary(MatchBoundary::None);
            let most = anywhere.find_iter(&text).count();
            ensure!(
                (ours..=most).contains(&theirs),
                "{pattern:?} has {ours} matches, but {theirs} by ICU4C"
            );
        }
        race.enter(Contender::Icu4c, &wide_patterns, |patterns| {
            let find = |pattern: &Vec<u16>| peers.icu4c.find_all(&wide_text, pattern);
            patterns.iter().map(find).collect::<Vec<_>>()
        });
    }
    Ok(race.run(rounds))
}

#[inline(never)]
fn timed_search(collator: Collator, text: &str, pattern: &str) -> Vec<usize> {
    collator.searcher(pattern).find_iter(text).map(|found| found.start).collect()
}
