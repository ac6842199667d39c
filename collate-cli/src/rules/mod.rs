//! `collate rules`.

mod minimal;
mod proof;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use collate_cli::alphabet;
use collate_compiler::lint::Policy;
use collate_compiler::recipe::RootKind;
use collate_compiler::{Report, Request, print};

use crate::list::List;
use crate::order::{self, Invalid, Order};

/// Far more than the most letters take, with a comment on each.
const ALPHABET_BYTES: usize = 16 << 20;

#[derive(clap::Args)]
pub struct Args {
    /// Make the rules from a list of letters: one a line, with a space before each accented form
    /// and / before a capital, as in `a/A á/Á`; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with_all = ["locale", "rules_file", "rules", "strict"])]
    alphabet: Option<PathBuf>,
    /// Leave out each relation without which all text, or all in --repertoire, sorts the same
    #[arg(long)]
    minimal: bool,
    #[command(flatten)]
    order: Order,
}

pub fn run(args: &Args) -> Result<()> {
    let mut recipe = match &args.alphabet {
        Some(path) => {
            let rules =
                from_alphabet(&List::read_short(path, args.order.encoding, ALPHABET_BYTES)?)?;
            let request = Request { rules: vec![rules], ..args.order.request(&Policy::default())? };
            order::compile(&request)?.recipe
        }
        None => args.order.build()?.1.recipe,
    };
    if args.minimal {
        recipe.steps = minimal::steps(&recipe)?;
    }
    let mut out = io::stdout().lock();
    if recipe.root == RootKind::Ducet {
        writeln!(out, "# On the DUCET, which no rule can select: use the locale und-u-co-ducet.")?;
    }
    let rules = print::rules(&recipe);
    if rules.is_empty() && args.alphabet.is_some() {
        writeln!(out, "# The root order already sorts these letters as listed.")?;
    }
    out.write_all(rules.as_bytes())?;
    Ok(out.flush()?)
}

fn from_alphabet(List { name, text, .. }: &List) -> Result<String, Invalid> {
    let report = |error| Report::new(error, text, Some(name));
    alphabet::rules(text).map_err(|errors| Invalid(errors.into_iter().map(report).collect()))
}
