//! A list in the wanted order: its strings, without any marks of levels before them or glosses
//! beside them.

use std::borrow::Cow;
use std::fmt;
use std::num::NonZero;

use collate_compiler::wording::code;

use crate::wording::{Mark, count};

/// One string of a list.
#[derive(Clone, Debug)]
pub struct Entry<'a> {
    /// Its line, from 1.
    pub line: usize,
    /// The string.
    pub text: Cow<'a, str>,
    /// How the string before it must stand to it, if the list says.
    pub mark: Option<Mark>,
    /// The other columns of its row, but for blank ones.
    pub glosses: Vec<String>,
}

impl<'a> Entry<'a> {
    fn new(line: usize, text: &'a str) -> Self {
        Self { line, text: text.into(), mark: None, glosses: Vec::new() }
    }

    /// The entry for a row of these `fields` that starts where `self` does.
    fn in_column(&self, mut fields: Vec<&str>, layout: Layout) -> Result<Entry<'static>, BadLine> {
        let (line, column) = (self.line, layout.column.map_or(1, NonZero::get));
        if fields.len() < column {
            let columns = count(fields.len(), "column");
            return Err(BadLine {
                line,
                message: format!("has {columns}, and so no column {column}"),
            });
        }
        let text = fields.remove(column - 1).trim_ascii().to_owned().into();
        let glosses = fields.into_iter().filter(|field| !is_blank(field)).map(str::to_owned);
        Ok(Entry { line, text, mark: self.mark, glosses: glosses.collect() })
    }
}

/// Where a list has its strings.
#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
    /// The column, from 1. If a separator or CSV is given, the default is the first, and otherwise
    /// the whole line.
    pub column: Option<NonZero<usize>>,
    /// What parts the columns. The default is a tab, or for CSV a comma.
    pub separator: Option<char>,
    /// Whether a field may stand in quotes.
    pub is_csv: bool,
    /// Whether the first row is a heading.
    pub has_header: bool,
    /// Whether every line but the first must have a mark. Marks are read anyway if most have one.
    pub has_levels: bool,
}

/// A line that does not fit the layout.
#[derive(Debug)]
pub struct BadLine {
    /// From 1.
    pub line: usize,
    /// What is wrong with it.
    pub message: String,
}

impl fmt::Display for BadLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {} {}", self.line, self.message)
    }
}

impl std::error::Error for BadLine {}

/// The entries of `lines`. Blank lines are skipped, and so are rows whose column is blank.
pub fn entries<'a>(lines: &[&'a str], layout: Layout) -> Result<Vec<Entry<'a>>, BadLine> {
    let mut entries: Vec<_> = (1..).zip(lines).map(|(line, text)| Entry::new(line, text)).collect();
    let marked = lines.iter().filter(|line| split_mark(line).is_some_and(|it| it.0.is_some()));
    let filled = lines.iter().filter(|line| !is_blank(line)).count();
    if layout.has_levels || marked.count() * 2 >= filled.max(2) {
        take_marks(&mut entries, lines, layout)?;
    }
    if layout.is_csv {
        entries = csv_column(&entries, layout)?;
    }
    let is_filled = |entry: &Entry<'_>| entry.mark.is_some() || !is_blank(&entry.text);
    entries.retain(is_filled);
    if layout.has_header && !layout.is_csv && !entries.is_empty() {
        entries.remove(0);
    }
    if !layout.is_csv && (layout.column.is_some() || layout.separator.is_some()) {
        for entry in &mut entries {
            let fields = Vec::from_iter(entry.text.split(layout.separator.unwrap_or('\t')));
            *entry = entry.in_column(fields, layout)?;
        }
        entries.retain(is_filled);
    }
    Ok(entries)
}

/// Whether most entries go on after a tab, as they do with a column of glosses.
pub fn seem_glossed(entries: &[Entry<'_>]) -> bool {
    entries.iter().filter(|entry| entry.text.trim().contains('\t')).count() * 2 > entries.len()
}

pub(crate) fn is_blank(text: &str) -> bool {
    text.trim_ascii().is_empty()
}

/// The mark of a line of `sort --levels`, which the first line lacks, and its text.
pub(crate) fn split_mark(line: &str) -> Option<(Option<Mark>, &str)> {
    match line.split_once('\t')? {
        ("", text) => Some((None, text)),
        (mark, text) => Some((Some(Mark::read(mark)?), text)),
    }
}

fn take_marks<'a>(
    entries: &mut [Entry<'a>],
    lines: &[&'a str],
    layout: Layout,
) -> Result<(), BadLine> {
    let filled = entries.iter_mut().zip(lines).filter(|(_, line)| !is_blank(line));
    for (index, (entry, line)) in filled.enumerate() {
        let start = line.split('\t').next().unwrap_or_default();
        let is_mistyped = start.len() < line.len() && start.starts_with(['<', '>', '=']);
        match split_mark(line) {
            Some((mark, text)) => (entry.mark, entry.text) = (mark, text.into()),
            None if is_mistyped || layout.has_levels && index > 0 => {
                let message = format!(
                    "starts with {}, and not with a mark such as `<1`, `<2`, `<3` or `=` and a tab",
                    code(start)
                );
                return Err(BadLine { line: entry.line, message });
            }
            None => {}
        }
    }
    Ok(())
}

fn csv_column(lines: &[Entry<'_>], layout: Layout) -> Result<Vec<Entry<'static>>, BadLine> {
    let separator = layout.separator.unwrap_or(',');
    let Some(separator) = u8::try_from(separator).ok().filter(u8::is_ascii) else {
        return Err(BadLine { line: 1, message: "is no CSV: the separator must be ASCII".into() });
    };
    let text = Vec::from_iter(lines.iter().map(|line| &*line.text)).join("\n");
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator).flexible(true).has_headers(layout.has_header);
    let mut entries = Vec::new();
    // The text is UTF-8 and rows may have any length, so no record is an error.
    for record in reader.from_reader(text.as_bytes()).records().flatten() {
        // A record's position is that of the empty lines before it.
        let start = record.position().map_or(0, |position| position.line() as usize - 1);
        let Some(first) = lines[start..].iter().find(|line| !line.text.is_empty()) else { break };
        if !record.iter().all(is_blank) {
            entries.push(first.in_column(Vec::from_iter(&record), layout)?);
        }
    }
    Ok(entries)
}
