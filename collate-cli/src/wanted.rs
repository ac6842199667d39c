//! The options that say where a list in the wanted order has its strings.

use std::num::NonZero;

use anyhow::{Context, Result};
use collate_compiler::lint::Severity;
use collate_workbench::wanted::{self, Entry, Layout};

use crate::list::List;
use crate::{sort, style};

/// Each needs the argument with the id `list`.
#[derive(clap::Args)]
#[group(requires = "list")]
#[command(next_help_heading = "List")]
pub struct Columns {
    /// Read only this column, counted from 1, and leave out the others, such as glosses
    #[arg(long, value_name = "NUMBER")]
    column: Option<NonZero<usize>>,
    /// The character between columns, if not a tab, or with --csv a comma
    #[arg(short = 't', long, value_name = "CHARACTER", value_parser = sort::separator)]
    #[arg(allow_hyphen_values = true)]
    field_separator: Option<char>,
    /// Read the list as CSV, whose fields may stand in quotes
    #[arg(long)]
    csv: bool,
    /// Leave out the first row
    #[arg(long)]
    header: bool,
    /// Require the marks that `sort --levels` writes; they are read anyway if most lines have one
    #[arg(long)]
    levels: bool,
}

impl Columns {
    pub fn entries<'a>(&self, list: &'a List) -> Result<Vec<Entry<'a>>> {
        let layout = Layout {
            column: self.column,
            separator: self.field_separator,
            is_csv: self.csv,
            has_header: self.header,
            has_levels: self.levels,
        };
        let entries = wanted::entries(&Vec::from_iter(list.lines()), layout);
        let entries = entries.with_context(|| format!("cannot read {}", list.name))?;
        if wanted::seem_glossed(&entries) {
            let help = "= help: write `--column 1` to leave out what follows the first";
            let message = format!("{} has tabs, and each line is read whole\n  {help}", list.name);
            style::say(Severity::Warning, message);
        }
        Ok(entries)
    }
}
