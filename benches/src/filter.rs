//! `Collator::filter` beside the plain search that it is built on.

use anyhow::{Result, ensure};
use collation::Collator;

use crate::race::{Contender, Figures, Race};

/// Types the first one to six characters of a dozen rows. Preparing each query is timed too.
pub fn run(collator: Collator, rows: &[String], rounds: u32) -> Result<Figures> {
    let start = |(row, len): (&String, usize)| {
        String::from_iter(row.split(' ').next().unwrap_or_default().chars().take(len))
    };
    let queries = Vec::from_iter(rows.iter().zip((1..=6).cycle()).take(12).map(start));
    for typed in &queries {
        ensure!(timed_filter(collator, typed, rows) > 0, "{typed:?} does not find its own row");
    }
    let mut race = Race::default();
    race.enter(Contender::Product, &queries, |queries| {
        queries.iter().map(|typed| timed_filter(collator, typed, rows)).sum::<usize>()
    });
    race.enter(Contender::PartialSearch, &queries, |queries| {
        queries.iter().map(|typed| timed_search(collator, typed, rows)).sum::<usize>()
    });
    // The figures are for one query over 100,000 rows.
    let scale = 1e5 / (queries.len() * rows.len()) as f64;
    Ok(race.run(rounds).into_iter().map(|(contender, time)| (contender, time * scale)).collect())
}

#[inline(never)]
fn timed_filter(collator: Collator, typed: &str, rows: &[String]) -> usize {
    let filter = collator.filter(typed);
    rows.iter().filter(|row| filter.matches(row)).count()
}

#[inline(never)]
fn timed_search(collator: Collator, typed: &str, rows: &[String]) -> usize {
    let searcher = collator.searcher(typed).with_partial(true);
    rows.iter().filter(|row| searcher.contains(row)).count()
}
