//! `collate rules`.

mod minimal;
mod proof;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, anyhow};
use collate_compiler::Request;
use collate_compiler::lint::{Policy, Severity};
use collate_workbench::export::{self, Identity};
use collate_workbench::infer::{self, Proposal};
use collate_workbench::{alphabet, check};

use crate::list::{List, Terminator};
use crate::order::{self, Order};
use crate::style;
use crate::wanted::Columns;

#[derive(clap::Args)]
pub struct Args {
    /// Find the rules from words in the wanted order, one a line; - is standard input
    #[arg(id = "list", long = "from-list", value_name = "FILE")]
    #[arg(conflicts_with_all = ["alphabet", "locale", "rules_file", "rules", "strict"])]
    from_list: Option<PathBuf>,
    /// Leave out each relation without which all text, or all in --repertoire, sorts the same
    #[arg(long)]
    minimal: bool,
    /// Write an LDML file, as CLDR and SIL's Locale Data Repository keep them
    #[arg(long)]
    ldml: bool,
    /// The language that the LDML file is for, such as cy or ess-Cyrl, if not that of --locale
    #[arg(long, value_name = "TAG", requires = "ldml")]
    language: Option<Identity>,
    #[command(flatten)]
    columns: Columns,
    #[command(flatten)]
    order: Order,
}

pub fn run(args: &Args) -> Result<()> {
    let (request, compilation) = match &args.from_list {
        Some(path) => {
            let rules = vec![from_list(path, args)?];
            let request = Request { rules, ..args.order.request(&Policy::default())? };
            let compilation = order::compile(&request)?;
            (request, compilation)
        }
        None => args.order.build()?,
    };
    let mut recipe = compilation.recipe;
    if args.minimal {
        recipe.steps = minimal::steps(&recipe)?;
    }
    let text = if args.ldml {
        let of_locale = || request.locale.as_ref()?.parse().ok();
        let identity = args.language.clone().or_else(of_locale).unwrap_or_default();
        export::ldml(&recipe, None, &identity).map_err(Error::msg)?
    } else {
        match export::rule_text(&recipe) {
            text if text.is_empty() && args.from_list.is_some() => infer::NO_RULES.into(),
            text if text.is_empty() && args.order.alphabet.is_some() => alphabet::NO_RULES.into(),
            text => text,
        }
    };
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())?;
    Ok(out.flush()?)
}

/// The rules for a list. The lines that contradict them go to standard error.
fn from_list(path: &Path, args: &Args) -> Result<String> {
    let list = List::read(path, args.order.encoding, Terminator::Newline)?;
    let entries = args.columns.entries(&list)?;
    let Proposal { rules, outliers } =
        infer::propose(&entries).map_err(|cause| anyhow!("no rules for {}: {cause}", list.name))?;
    if !outliers.is_empty() {
        let mut out = anstream::stderr();
        _ = outliers
            .iter()
            .try_for_each(|found| style::disagreement(&mut out, &list.name, found, []));
        let verdict = check::outlier_verdict(outliers.len(), &entries);
        style::say(Severity::Warning, format!("{}: {verdict}", list.name));
    }
    Ok(rules)
}
