//! The `collate` command: try collation rules without building a program.

mod check;
mod code_page;
mod explain;
mod key;
mod list;
mod locales;
mod order;
mod output;
mod rules;
mod sort;
mod style;
mod terminator;
mod wanted;

use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Read};
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::Parser;
use clap::error::{ContextKind, ErrorKind};
use collate_compiler::lint::Severity;
use collate_compiler::wording;

const AFTER_HELP: &str = "\
Examples:
  collate sort --locale sv names.txt
  collate sort --csv --header -k3,3 -k2,2nr people.csv
  collate explain --rules '&h < ch <<< Ch <<< CH' chata hrad
  collate rules --alphabet letters.txt > ours.txt
  collate rules --from-list wanted.txt --ldml --language cy > cy.xml
  collate check --rules-file ours.txt wanted.txt

Exit status: 0 for success, 1 if `check` or `sort -c` finds a fault, 2 for any other trouble.";

/// Sort, explain and check with Unicode collation rules
#[derive(Parser)]
#[command(name = "collate", version, after_help = AFTER_HELP)]
enum Command {
    /// Sort lines, or the rows of a table
    Sort(sort::Args),
    /// Print each line behind its sort key and a tab, for programs that compare bytes
    Key(key::Args),
    /// Show why one string sorts before another
    Explain(explain::Args),
    /// Report errors, lints and table size, and test a list that is in the wanted order
    Check(check::Args),
    /// Print rules with their imports resolved, or make them from an alphabet or a sorted list
    Rules(rules::Args),
    /// List the built-in collations, and the languages that use the root order
    Locales(locales::Args),
}

impl Command {
    fn run(self) -> Result<ExitCode> {
        let done = |()| ExitCode::SUCCESS;
        match self {
            Self::Sort(args) => sort::run(&args),
            Self::Key(args) => key::run(&args).map(done),
            Self::Explain(args) => explain::run(&args).map(done),
            Self::Check(args) => check::run(&args),
            Self::Rules(args) => rules::run(&args).map(done),
            Self::Locales(args) => locales::run(&args).map(done),
        }
    }
}

const TROUBLE: u8 = 2;

/// What to say in place of clap's tip, for an argument whose purpose is plain.
fn advice(error: &clap::Error) -> Option<String> {
    let argument = error.get(ContextKind::InvalidArg)?.to_string();
    match env::args_os().nth(1)?.to_str()? {
        _ if error.kind() != ErrorKind::UnknownArgument => None,
        "sort" | "key" => sort::advice(&argument),
        "rules" if !argument.starts_with('-') => Some(format!(
            "a file needs its option: `--rules-file {0}` for rules, `--alphabet {0}` for letters, \
             or `--from-list {0}` for sorted words",
            wording::visible(&argument)
        )),
        _ => None,
    }
}

/// The command line. With nothing to sort, a lone `-h` can only be a wish for help.
fn arguments() -> Vec<OsString> {
    let mut arguments = Vec::from_iter(env::args_os());
    if let [_, command, option] = &mut arguments[..]
        && (command == "sort" || command == "key")
        && option == "-h"
        && (io::stdin().is_terminal() || !matches!(io::stdin().read(&mut [0]), Ok(1)))
    {
        *option = "--help".into();
    }
    arguments
}

/// Makes the limits of `ulimit` end a run with a message and the status for trouble.
#[cfg(unix)]
fn catch_limits() {
    use std::sync::Arc;

    use signal_hook::consts::{SIGABRT, SIGXFSZ};
    use signal_hook::flag;

    // When an allocation fails, std says so and aborts.
    _ = flag::register_conditional_shutdown(SIGABRT, TROUBLE.into(), Arc::new(true.into()));
    // Once this is caught, the write fails as it does on a full disk.
    _ = flag::register(SIGXFSZ, Arc::default());
}

fn main() -> ExitCode {
    #[cfg(unix)]
    catch_limits();
    let outcome = match Command::try_parse_from(arguments()) {
        Ok(command) => command.run(),
        Err(error) => Err(anyhow!(advice(&error).unwrap_or_else(|| error.exit()))),
    };
    outcome.unwrap_or_else(|error| {
        if error.downcast_ref().is_some_and(output::is_closed_pipe) {
            return ExitCode::SUCCESS;
        }
        match error.downcast_ref() {
            Some(order::Invalid(errors)) => style::errors(errors),
            None => style::say(Severity::Error, format!("{error:#}")),
        }
        ExitCode::from(TROUBLE)
    })
}
