//! Sorts a long list as ranges of the order, which fit the caches and can go to different cores.
//!
//! `Collator::par_sort_indices` holds the lines and their positions at once, which takes a fifth
//! more time and memory.

use collate_core::Collator;
use rayon::prelude::*;

const RANGES: usize = 16;
/// So many lines for each range are enough to make the ranges about equal.
const SAMPLES: usize = 64;
const LONG_LIST: usize = 50_000;

/// The lines in order. Equal ones keep theirs.
pub fn sort<'a>(collator: &Collator<'_>, mut lines: Vec<&'a str>) -> Vec<&'a str> {
    if lines.len() < LONG_LIST {
        collator.sort(&mut lines);
        return lines;
    }
    let mut samples: Vec<&str> =
        lines.iter().step_by(lines.len() / (RANGES * SAMPLES)).copied().collect();
    collator.sort(&mut samples);
    let bounds: Vec<&str> =
        (1..RANGES).map(|range| samples[range * samples.len() / RANGES]).collect();

    let range_of =
        |line| bounds.partition_point(|bound| collator.compare(bound, line).is_le()) as u8;
    let ranges: Vec<u8> = lines.par_iter().map(|line| range_of(line)).collect();

    let mut lens = [0; RANGES];
    ranges.iter().for_each(|&range| lens[usize::from(range)] += 1);
    let mut parts = lens.map(Vec::with_capacity);
    for (line, range) in lines.into_iter().zip(ranges) {
        parts[usize::from(range)].push(line);
    }
    parts.par_iter_mut().for_each(|part| collator.sort(part));
    parts.concat()
}
