//! `collate explain`.

use std::io::{self, Write};

use anyhow::Result;
use collate_compiler::{Compilation, Sources};
use collate_workbench::cause::Causes;
use collate_workbench::explain::{Explanation, explain};

use crate::order::Order;
use crate::style::STRONG;

#[derive(clap::Args)]
pub struct Args {
    /// A string; put -- before the two if one starts with a hyphen
    a: String,
    /// The string to compare it with
    b: String,
    #[command(flatten)]
    order: Order,
}

pub fn run(Args { a, b, order }: &Args) -> Result<()> {
    let (request, Compilation { recipe, compiled, .. }) = order.build()?;
    let sources = Sources::new(&request);
    let causes = Causes::new(&recipe, compiled.collator(), &sources);
    let Explanation { sides, sign, level, causes, otherwise, settings } =
        explain(&recipe, &causes, a, b);

    let out = &mut anstream::stdout().lock();
    for side in &sides {
        writeln!(out, "{STRONG}{}{STRONG:#}", side.text)?;
        row(out, "text", &side.code_points)?;
        row(out, "elements", &side.elements)?;
        row(out, "key", &side.key)?;
        writeln!(out)?;
    }
    writeln!(out, "{STRONG}{} {sign} {}{STRONG:#}", sides[0].text, sides[1].text)?;
    row(out, "level", &level)?;
    causes.iter().try_for_each(|cause| row(out, "rule", &cause.to_string()))?;
    if let Some(why) = otherwise {
        row(out, "rule", &format!("none: {why}"))?;
    }
    if !settings.is_empty() {
        row(out, "settings", &settings)?;
    }
    Ok(())
}

fn row(out: &mut impl Write, label: &str, value: &str) -> io::Result<()> {
    writeln!(out, "{}", format!("  {label:10}{value}").trim_end())
}
