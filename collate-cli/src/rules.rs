//! `collate rules`.

use std::io::{self, Write};

use anyhow::Result;
use collate_compiler::print;
use collate_compiler::recipe::RootKind;

use crate::minimal;
use crate::order::{self, Order};

#[derive(clap::Args)]
pub struct Args {
    /// Leave out each relation without which all text, or all in --repertoire, sorts the same
    #[arg(long)]
    minimal: bool,
    #[command(flatten)]
    order: Order,
}

pub fn run(args: &Args) -> Result<()> {
    let mut recipe = order::compile(&args.order.request()?)?.recipe;
    if args.minimal {
        recipe.steps = minimal::steps(&recipe)?;
    }
    let mut out = io::stdout().lock();
    if recipe.root == RootKind::Ducet {
        writeln!(out, "# On the DUCET, which no rule can select: use the locale und-u-co-ducet.")?;
    }
    out.write_all(print::rules(&recipe).as_bytes())?;
    Ok(out.flush()?)
}
