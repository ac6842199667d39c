//! The `collate` command: try collation rules without building a program.

mod cause;
mod check;
mod explain;
mod list;
mod locales;
mod minimal;
mod order;
mod parallel;
mod rules;
mod sort;
mod style;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

const AFTER_HELP: &str = "\
Examples:
  collate sort --locale sv names.txt
  collate explain --rules '&h < ch' chata hrad
  collate check --rules-file ours.txt wanted.txt

Exit status: 0 for success, 1 if `check` finds a fault, 2 for any other trouble.";

/// Sort, explain and check with Unicode collation rules
#[derive(Parser)]
#[command(name = "collate", version, after_help = AFTER_HELP)]
enum Command {
    /// Sort lines
    Sort(sort::Args),
    /// Show why one string sorts before another
    Explain(explain::Args),
    /// Report errors, lints and table size, and test a list that is in the wanted order
    Check(check::Args),
    /// Print rules with their imports resolved, or without what is redundant
    Rules(rules::Args),
    /// List the built-in collations
    Locales(locales::Args),
}

const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    let done = |()| ExitCode::SUCCESS;
    let outcome = match Command::parse() {
        Command::Sort(args) => sort::run(&args).map(done),
        Command::Explain(args) => explain::run(&args).map(done),
        Command::Check(args) => check::run(&args),
        Command::Rules(args) => rules::run(&args).map(done),
        Command::Locales(args) => locales::run(&args).map(done),
    };
    outcome.unwrap_or_else(|error| {
        if error.downcast_ref().is_some_and(is_closed_pipe) {
            return ExitCode::SUCCESS;
        }
        match error.downcast_ref() {
            Some(order::Invalid(reports)) => style::reports(style::Severity::Error, reports),
            None => _ = writeln!(anstream::stderr(), "{} {error:#}", style::Severity::Error),
        }
        ExitCode::from(TROUBLE)
    })
}

/// Whether the reader has seen enough, as `head` does.
fn is_closed_pipe(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}
