//! Interleaved timing.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Contender {
    Product,
    /// `write_sort_key`, where `Product` is `append_sort_key`.
    ProductConst,
    /// `Collator::sort`, where `Product` is `sort_unstable_by(compare)`.
    ProductSort,
    /// `sort_values` or `sort_indices`.
    ProductValues,
    /// `contains` with `with_partial`, where `Product` is `filter`.
    PartialSearch,
    Icu4c,
    Icu4x,
    Feruca,
    Bytes,
    Lowercase,
    Regex,
}

impl Contender {
    pub fn name(self) -> &'static str {
        match self {
            Self::Product => "collation",
            Self::ProductConst => "`write_sort_key`",
            Self::ProductSort => "Collator::sort",
            Self::ProductValues => "Sorting values",
            Self::PartialSearch => "`with_partial`",
            Self::Icu4c => "ICU4C",
            Self::Icu4x => "ICU4X",
            Self::Feruca => "feruca",
            Self::Bytes => "byte order",
            Self::Lowercase => "`to_lowercase`",
            Self::Regex => "`regex`",
        }
    }
}

/// What each contender cost, in the workload's unit.
pub type Figures = BTreeMap<Contender, f64>;

type Lap<'a> = Box<dyn FnMut() -> Duration + 'a>;

#[derive(Default)]
pub struct Race<'a> {
    laps: Vec<(Contender, Lap<'a>)>,
}

impl<'a> Race<'a> {
    /// Each round times `work` on a fresh copy of `input`. The copying is not timed.
    pub fn enter<T: Clone, R>(
        &mut self,
        contender: Contender,
        input: &'a [T],
        mut work: impl FnMut(&mut [T]) -> R + 'a,
    ) {
        let lap = move || {
            let mut copy = input.to_vec();
            let start = Instant::now();
            black_box(work(black_box(&mut copy)));
            start.elapsed()
        };
        self.laps.push((contender, Box::new(lap)));
    }

    /// Each contender's best time, in milliseconds.
    pub fn run(mut self, rounds: u32) -> Figures {
        let mut best = Figures::new();
        for _ in 0..rounds {
            for (contender, lap) in &mut self.laps {
                let best = best.entry(*contender).or_insert(f64::INFINITY);
                *best = best.min(lap().as_secs_f64() * 1e3);
            }
            // So that no one always runs in the same rival's wake.
            self.laps.reverse();
        }
        best
    }
}
