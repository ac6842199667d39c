//! The project's own tooling: `cargo xtask --help`.

mod compile_time;
mod conformance;
mod generate;
mod project;
mod scale;
mod size;
mod sort_speed;

use std::path::{Path, PathBuf};

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Time the macro's expansion, and a clean build beside icu_collator's
    CompileTime(compile_time::Options),
    /// Write collate-data from CLDR's `common` folder
    Generate {
        /// CLDR's `common` folder
        common: PathBuf,
        /// Write nothing, and fail if the committed data is stale
        #[arg(long)]
        check: bool,
    },
    /// Run Unicode's test files and the vectors computed by ICU
    Conformance(conformance::Options),
    /// Measure how time grows with the size of awkward text and of rules
    Scale {
        /// Measure only these
        parts: Vec<scale::Part>,
    },
    /// Measure firmware and `collations!(all)`, and fail if a budget is passed
    Size(size::Options),
    /// Time `collate sort` beside GNU sort on a million lines
    SortSpeed(sort_speed::Args),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::CompileTime(options) => compile_time::run(&options),
        Task::Generate { common, check } => generate::run(&common, check),
        Task::Conformance(options) => conformance::run(&options),
        Task::Scale { parts } => scale::run(&parts),
        Task::Size(options) => size::run(&options),
        Task::SortSpeed(args) => sort_speed::run(&args),
    }
}

/// The top of the checkout.
fn workspace() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}
