//! A million rows: ranks, keys and the parallel sort beside `sort_indices`.

mod memory;

use std::cmp::Reverse;
use std::fs;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use collation::orders::Root;
use collation::{Collate, Collator, Order};
use cpu_time::ProcessTime;
use fastrand::Rng;

const ROOT: Collator = Root::COLLATOR;

/// Times the calls for whole columns, and prints a Markdown table
#[derive(Parser)]
struct Options {
    /// A list with one word a line
    words: PathBuf,
    #[arg(long, default_value_t = 1_000_000)]
    rows: usize,
    /// Report the best of this many interleaved rounds
    #[arg(long, short, default_value_t = 7, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
}

fn main() -> Result<()> {
    let Options { words: path, rows, rounds } = Options::parse();
    let text =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let words: Vec<&str> = text.trim_start_matches('\u{FEFF}').lines().collect();
    ensure!(!words.is_empty(), "{} is empty", path.display());

    let mut rng = Rng::with_seed(27);
    let mut word = || words[rng.usize(..words.len())];
    let pairs: Vec<String> = (0..rows).map(|_| format!("{} {}", word(), word())).collect();
    let repeats: Vec<String> = (0..rows).map(|_| word().to_owned()).collect();
    let records: Vec<_> = (repeats.iter().zip(0_u32..))
        .map(|(word, row)| ((row % 10 > 0).then_some(word), Reverse(row % 97)))
        .collect();

    println!("{rows} rows, {} threads\n", rayon::current_num_threads());
    println!(
        "| Column | Call | ms | ms of CPU | Time ÷ `sort_indices`'s | CPU ÷ its | Allocations | Peak MB |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    race("Pairs of words", &pairs, rounds)?;
    race("Single words, repeated", &repeats, rounds)?;
    race("A word or null, and a number", &records, rounds)
}

fn race<T: Collate + Sync>(column: &str, rows: &[T], rounds: u32) -> Result<()> {
    let (order, ranks, keys) = (ROOT.sort_indices(rows), ROOT.ranks(rows), ROOT.sort_keys(rows));
    ensure!(ROOT.par_sort_indices(rows) == order, "{column}: the threads give another order");
    let agree = |&a: &usize, &b: &usize| {
        keys[a] <= keys[b] && ranks[b] == ranks[a] + usize::from(keys[a] < keys[b])
    };
    ensure!(order.is_sorted_by(agree), "{column}: the order, the keys and the ranks disagree");

    let key_of_each = || Vec::from_iter(rows.iter().map(|row| ROOT.sort_key_of(row)));
    let calls: [(&str, &dyn Fn()); 5] = [
        ("`sort_indices`", &|| drop(black_box(ROOT.sort_indices(rows)))),
        ("`par_sort_indices`", &|| drop(black_box(ROOT.par_sort_indices(rows)))),
        ("`ranks`", &|| drop(black_box(ROOT.ranks(rows)))),
        ("`sort_keys`", &|| drop(black_box(ROOT.sort_keys(rows)))),
        ("`sort_key_of` for each", &|| drop(black_box(key_of_each()))),
    ];
    let mut best = [Cost { wall: f64::INFINITY, cpu: f64::INFINITY }; 5];
    for _ in 0..rounds {
        for ((_, call), best) in calls.iter().zip(&mut best) {
            let (wall, cpu) = (Instant::now(), ProcessTime::now());
            call();
            best.wall = best.wall.min(wall.elapsed().as_secs_f64() * 1e3);
            best.cpu = best.cpu.min(cpu.elapsed().as_secs_f64() * 1e3);
        }
    }
    for ((name, call), Cost { wall, cpu }) in calls.into_iter().zip(best) {
        let (memory, ratios) = (memory::usage(call), [wall / best[0].wall, cpu / best[0].cpu]);
        println!(
            "| {column} | {name} | {wall:.0} | {cpu:.0} | {:.2} | {:.2} | {} | {:.0} |",
            ratios[0],
            ratios[1],
            memory.calls,
            memory.peak as f64 / 1e6,
        );
    }
    Ok(())
}

/// In milliseconds.
#[derive(Clone, Copy)]
struct Cost {
    wall: f64,
    cpu: f64,
}
