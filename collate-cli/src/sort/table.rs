//! The rows of a CSV file (RFC 4180), each with the text that it came as.

use std::io::Read;

use anyhow::{Context, Result, bail, ensure};
use collate_cli::fields::{Keys, Number};
use collate_compiler::lint::Severity;
use collate_compiler::{Location, wording};
use collate_workbench::wording::count;
use csv::{ReaderBuilder, StringRecord};

use crate::list::List;
use crate::style;

const LINE_ENDS: [char; 2] = ['\r', '\n'];
const CAUSES: &str = "a title, a stray quote or another separator (`-t`) can cause that";
/// Each with its name, and its spelling in a shell.
const OTHER_SEPARATORS: [(u8, &str, &str); 3] =
    [(b';', "semicolons", "';'"), (b'\t', "tabs", r"'\t'"), (b'|', "bars", "'|'")];

pub struct Table<'a> {
    list: &'a List,
    /// Excel's first line `sep=;` with its end, or nothing.
    hint: &'a str,
    pub separator: u8,
}

impl<'a> Table<'a> {
    pub fn new(list: &'a List, separator: Option<char>) -> Result<Self> {
        let first = list.text.split_inclusive(LINE_ENDS).next().unwrap_or_default();
        // With the LF of a CRLF.
        let first =
            &list.text[..first.len() + usize::from(list.text[first.len()..].starts_with('\n'))];
        let hinted = first
            .strip_prefix("sep=")
            .and_then(|rest| rest.trim_end_matches(LINE_ENDS).parse().ok());
        let named = separator.or(hinted);
        let separator = named.unwrap_or(',');
        ensure!(
            separator.is_ascii() && !"\"\r\n".contains(separator),
            "{} cannot separate the fields of CSV",
            wording::character(separator)
        );
        let table = Self { list, hint: hinted.map_or("", |_| first), separator: separator as u8 };
        if named.is_none() {
            table.refuse_other_separators(first)?;
        }
        Ok(table)
    }

    /// Spreadsheets that write `1,5` separate with semicolons, so commas prove nothing.
    fn refuse_other_separators(&self, first_line: &str) -> Result<()> {
        // `a;1,5` is in doubt, but `a,"b;c"` is not.
        let enough = (self.width() + usize::from(first_line.contains('"'))).max(2);
        for (separator, name, option) in OTHER_SEPARATORS {
            ensure!(
                Self { separator, ..*self }.width() < enough,
                "the fields of {} seem to be separated by {name}\n  \
                 = help: write `-t {option}` if they are, or `-t ,` if not",
                self.list.name
            );
        }
        Ok(())
    }

    /// What stands before the first row. A spreadsheet needs it to read the sorted file.
    pub fn preamble(&self) -> String {
        let mark = if self.list.has_byte_order_mark { "\u{FEFF}" } else { "" };
        format!("{mark}{}", self.hint)
    }

    /// What ends the first row.
    pub fn line_end(&self) -> &'static str {
        let mut reader = self.reader();
        _ = reader.read_record(&mut StringRecord::new());
        let last = (reader.position().byte() as usize).saturating_sub(1);
        let rest = self.text().get(last..).unwrap_or_default();
        ["\r\n", "\r"].into_iter().find(|end| rest.starts_with(end)).unwrap_or("\n")
    }

    /// Gives `each` the text and the fields of every row, and warns of the first that does not fit
    /// the others or `keys`. An empty line is a row only between those of a single column.
    pub fn rows(
        &self,
        keys: &Keys,
        has_header: bool,
        mut each: impl FnMut(&'a str, &[&str]),
    ) -> Result<()> {
        let (text, mut reader, mut record) = (self.text(), self.reader(), StringRecord::new());
        let (mut start, mut width, mut has_warned) = (0, None, false);
        while reader
            .read_record(&mut record)
            .with_context(|| format!("cannot read {}", self.list.name))?
        {
            let end = reader.position().byte() as usize;
            let row = text[start..end.min(text.len())].trim_matches(LINE_ENDS);
            if end > text.len() + 1 {
                bail!("{}: a quote in this row is never closed", self.place(row));
            }
            let fields = Vec::from_iter(&record);
            if width == Some(1) {
                // From the last byte of the row before, which starts its line end.
                let gap = &text[start - 1..];
                let gap = &gap[..gap.len() - gap.trim_start_matches(LINE_ENDS).len()];
                (1..gap.replace("\r\n", "\n").len()).for_each(|_| each(&row[..0], &[""]));
            }
            let is_header = has_header && width.is_none();
            let width = *width.get_or_insert(fields.len());
            let doubt = || if is_header { title(&fields) } else { doubt(&fields, width, keys) };
            if !has_warned && let Some(doubt) = doubt() {
                style::say(Severity::Warning, format!("{}: {doubt}", self.place(row)));
                has_warned = true;
            }
            each(row, &fields);
            start = end.min(text.len());
        }
        Ok(())
    }

    /// The line that `row`, a slice of the text, starts in.
    pub fn line_of(&self, row: &str) -> usize {
        Location::new(None, &self.list.text, row.as_ptr().addr() - self.list.text.as_ptr().addr())
            .line
    }

    fn place(&self, row: &str) -> String {
        format!("{}:{}", self.list.name, self.line_of(row))
    }

    fn text(&self) -> &'a str {
        &self.list.text[self.hint.len()..]
    }

    /// Two line feeds follow the text. Only a field whose quote is still open takes in both.
    fn reader(&self) -> csv::Reader<impl Read> {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(self.separator).has_headers(false).flexible(true);
        builder.from_reader(self.text().as_bytes().chain(&b"\n\n"[..]))
    }

    /// The fields in the first row.
    fn width(&self) -> usize {
        self.reader().byte_records().next().and_then(Result::ok).map_or(0, |record| record.len())
    }
}

/// A spreadsheet gives a title as many fields as the rows below it.
fn title(header: &[&str]) -> Option<String> {
    let is_title = header.len() > 1 && header[1..].iter().all(|name| name.is_empty());
    is_title.then(|| "the header names only one field: a title above it can cause that".into())
}

/// What suggests that a row is not read as its writer meant it.
fn doubt(fields: &[&str], width: usize, keys: &Keys) -> Option<String> {
    if fields.len() != width {
        return Some(format!(
            "the row has {}, and the first has {width}: {CAUSES}",
            count(fields.len(), "field")
        ));
    }
    let is_late_quote = |field: &&&str| field.starts_with(" \"") && field.ends_with('"');
    if let Some(field) = fields.iter().find(is_late_quote) {
        return Some(format!(
            "{} has a space before its quote, so both count",
            wording::code(field)
        ));
    }
    keys.each().iter().find_map(|key| {
        if key.first_field() >= width {
            let fields = count(width, "field");
            return Some(format!("a key starts after the row's {fields}: {CAUSES}"));
        }
        let text = key.in_record(fields).next().filter(|_| key.is_numeric())?;
        let (number, rest) = text.split_at(text.len() - Number::split(text).1.len());
        let number = if number.contains(|c: char| c.is_ascii_digit()) { number } else { "0" };
        let help = "`-n` reads numbers such as -1234.5; `--header` keeps a row of names in place";
        (!rest.trim().is_empty()).then(|| {
            format!(
                "{} is compared as {}\n  = help: {help}",
                wording::code(text),
                wording::code(number)
            )
        })
    })
}
