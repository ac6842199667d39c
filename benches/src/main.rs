//! The product beside ICU4C, ICU4X, feruca and byte order, in one process.

mod awkward;
mod chart;
mod collators;
mod columns;
mod equality;
mod filter;
mod icu4c;
mod inputs;
mod keys;
mod race;
mod records;
mod report;
mod search;
mod sorting;
mod workload;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};

use crate::collators::Collators;
use crate::icu4c::Icu4c;
use crate::inputs::{List, read_lists};
use crate::report::{Row, Table};
use crate::workload::{Source, Workload};

/// Times collation beside its peers, and prints Markdown tables
#[derive(Parser)]
struct Options {
    /// A folder of lists with one string a line, each named by its locale: `sv.txt`
    corpus: PathBuf,
    /// The folder that holds ICU 78's shared libraries
    #[arg(long, value_name = "FOLDER", required_unless_present = "product_only")]
    icu: Option<PathBuf>,
    /// A folder of lists in many languages, named like `sv.any.txt`. Without it, those workloads do not run
    #[arg(long, value_name = "FOLDER")]
    world: Option<PathBuf>,
    /// Only these lists, such as `en,de`
    #[arg(long, short, value_delimiter = ',')]
    lists: Vec<String>,
    /// Only these workloads
    #[arg(long, short, value_delimiter = ',')]
    workloads: Vec<Workload>,
    /// Use the root order for every list, on all sides
    #[arg(long)]
    root: bool,
    /// Report the best of this many interleaved rounds
    #[arg(long, short, default_value_t = 7, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// Run no peer and check no order, for a profiler. With callgrind, add
    /// `--toggle-collect='*timed_compare*'`, or `timed_sort`, `timed_keys` or `timed_search`
    #[arg(long, conflicts_with_all = ["icu", "chart"])]
    product_only: bool,
    /// Draw the shuffled workload into this SVG file
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

impl Options {
    fn lists(&self, source: Source) -> Result<Vec<List>> {
        let mut lists = match (source, &self.world) {
            (Source::Words, _) => read_lists(&self.corpus)?,
            (Source::World, Some(folder)) => read_lists(folder)?,
            (Source::World, None) => Vec::new(),
            (Source::Columns, _) => columns::lists(&self.words("en")?, &self.words("ar")?),
            (Source::Awkward, _) => awkward::lists(&self.words("en")?),
        };
        lists.retain(|list| self.lists.is_empty() || self.lists.contains(&list.name));
        Ok(lists)
    }

    fn words(&self, name: &str) -> Result<Vec<String>> {
        Ok(inputs::read_list(&self.corpus, name.into())?.words)
    }
}

fn main() -> Result<()> {
    let options = Options::parse();
    let workloads = match options.workloads.as_slice() {
        [] => Workload::value_variants(),
        chosen => chosen,
    };
    ensure!(
        options.chart.is_none() || workloads.contains(&Workload::Shuffled),
        "the chart shows the shuffled workload: add it to --workloads"
    );
    let icu = options.icu.as_deref().map(Icu4c::load).transpose()?;

    let mut tables = Vec::new();
    for &workload in workloads {
        let mut rows = Vec::new();
        for list in options.lists(workload.source())?.iter().filter(|list| workload.suits(list)) {
            let tag = if options.root { "und" } else { workload.locale(list.locale()) };
            let mut collators = Collators::new(tag, workload.tweak(), icu.as_ref())?;
            if let Some(peers) = &mut collators.peers {
                peers.must_agree = workload.source() != Source::World;
            }
            let figures = workload
                .measure(&collators, &list.words, options.rounds)
                .with_context(|| format!("{workload:?} workload, list {}", list.name))?;
            rows.push(Row { list: list.name.clone(), figures });
        }
        if rows.is_empty() {
            eprintln!("{workload:?} has no list, and does not run");
            continue;
        }
        let table = Table { workload, rows };
        println!("{table}");
        if let (Workload::Shuffled, Some(path)) = (workload, &options.chart) {
            fs::write(path, chart::Chart(&table).to_string())
                .with_context(|| format!("cannot write {}", path.display()))?;
        }
        tables.push(table);
    }
    if !options.product_only {
        print!("{}", report::Summary(&tables));
    }
    Ok(())
}
