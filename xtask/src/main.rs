//! The project's own tooling: `cargo xtask --help`.

mod generate;

use std::path::{Path, PathBuf};

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Write collate-data from CLDR's `common` folder
    Generate {
        /// CLDR's `common` folder
        common: PathBuf,
        /// Write nothing, and fail if the committed data is stale
        #[arg(long)]
        check: bool,
    },
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Generate { common, check } => generate::run(&common, check),
    }
}

/// The top of the checkout.
fn workspace() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}
