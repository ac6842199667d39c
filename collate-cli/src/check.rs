//! `collate check`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use collate_compiler::lint::{Level, Lint};
use collate_compiler::{Sources, is_xml};
use collate_workbench::cause::Causes;
use collate_workbench::check;

use crate::list::{List, Terminator};
use crate::order::{self, Invalid, Order};
use crate::output::is_closed_pipe;
use crate::style;
use crate::wanted::Columns;

/// From so many pairs out of order on, it is less work to have the rules found.
const MANY: usize = 10;

#[derive(clap::Args)]
pub struct Args {
    /// A list in the wanted order, one string a line; - is standard input
    list: Option<PathBuf>,
    /// Fail on a fixed set of lints, which no later version adds to; the others still warn
    #[arg(long, help_heading = "Lints")]
    deny_lints: bool,
    /// Also warn of rules that ICU refuses or reads otherwise
    #[arg(long, help_heading = "Lints", conflicts_with = "alphabet")]
    icu: bool,
    #[command(flatten)]
    columns: Columns,
    #[command(flatten)]
    order: Order,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let policy = args.order.policy(if args.deny_lints { Level::Deny } else { Level::Warn });
    let built = args.order.request(&policy).and_then(|it| Ok((order::compile(&it)?, it)));
    let (compilation, request) = match built {
        Ok(built) => built,
        Err(error) => {
            style::errors(&error.downcast::<Invalid>()?.0);
            return Ok(ExitCode::FAILURE);
        }
    };
    let lints = order::show_lints(&policy, if args.icu { Lint::OF_ICU } else { &[] }, &compilation);
    let list = args
        .list
        .as_ref()
        .map(|path| List::read(path, args.order.encoding, Terminator::Newline))
        .transpose()?;
    if let (Some(path), Some(list), None) = (&args.list, &list, &request.file) {
        ensure!(
            !holds_rules(list),
            "{} holds rules, not a list of words\n  = help: write `collate check --rules-file {}`",
            list.name,
            path.display(),
        );
    }
    let entries = list.as_ref().map(|list| args.columns.entries(list)).transpose()?;
    let (entries, sources) = (entries.unwrap_or_default(), Sources::new(&request));
    let causes = Causes::new(&compilation.recipe, compilation.compiled.collator(), &sources);
    let wrong = check::wrong_neighbours(&causes, &entries);

    let mut out = anstream::stdout().lock();
    let summary = check::summary(&compilation, lints.count).join("\n");
    let written = writeln!(out, "{summary}").and_then(|()| {
        let (Some(List { name, .. }), Some(path)) = (&list, &args.list) else { return Ok(()) };
        for found in wrong.iter().map(|&at| check::neighbours(&causes, &entries, at)) {
            style::disagreement(&mut out, name, &found, &found.causes)?;
        }
        writeln!(out, "{name}: {}", check::verdict(wrong.len(), &entries))?;
        if wrong.len() >= MANY {
            let command = format!("collate rules --from-list {}", path.display());
            _ = writeln!(anstream::stderr(), "  = help: `{command}` finds rules for this order");
        }
        Ok(())
    });
    // The verdict stands even if nobody reads all the reasons.
    written.or_else(|error| if is_closed_pipe(&error) { Ok(()) } else { Err(error) })?;
    let passed = wrong.is_empty() && !lints.denied;
    Ok(if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Whether `list` starts as rules do, and mostly goes on so. A list of punctuation does not.
fn holds_rules(list: &List) -> bool {
    let lines =
        list.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let lines: Vec<&str> = lines.take(100).collect();
    let is_setting = |line: &str| line.starts_with('[') && line.contains(' ') && line.contains(']');
    let is_relation = |line: &str| {
        line.contains(['<', '=']) && line.contains(|c: char| !c.is_ascii_punctuation())
    };
    let is_rule = |line: &str| is_setting(line) || is_relation(line);
    let starts_so = lines
        .first()
        .is_some_and(|line| is_setting(line) || line.starts_with('&') && line.len() > 1);
    let rule_lines = lines.iter().filter(|line| is_rule(line) || line.starts_with('&')).count();
    let is_ldml =
        is_xml(&list.text) && ["<ldml", "<collation"].iter().any(|tag| list.text.contains(tag));
    is_ldml || starts_so && lines.iter().any(|line| is_rule(line)) && rule_lines * 2 > lines.len()
}
