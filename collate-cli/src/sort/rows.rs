//! The inputs → their rows, with the header set aside.

use std::io::{self, Write};

use anyhow::{Context, Result, ensure};

use super::keyed::{Batch, KeyWriter};
use super::table::Table;
use crate::list::{List, Terminator};

#[derive(Default)]
pub struct Rows<'a> {
    pub header: Option<&'a str>,
    pub texts: Vec<&'a str>,
    /// Their keys, unless they are compared whole.
    pub batches: Option<Vec<Batch>>,
    /// The first input, if it is CSV. The output is saved as it was.
    table: Option<Table<'a>>,
}

impl<'a> Rows<'a> {
    pub fn of_lines(lists: &'a [List], has_header: bool) -> Result<Self> {
        let mut rows = Self::default();
        for list in lists {
            let mut lines = list.lines();
            if has_header {
                rows.set_header(lines.next(), list)?;
            }
            for line in lines {
                rows.texts.try_reserve(1).ok().context(super::OUT_OF_MEMORY)?;
                rows.texts.push(line);
            }
        }
        Ok(rows)
    }

    pub fn of_csv(
        lists: &'a [List],
        has_header: bool,
        separator: Option<char>,
        writer: &KeyWriter<'_>,
    ) -> Result<Self> {
        let (mut rows, mut batch) = (Self::default(), Batch::default());
        for list in lists {
            let (table, mut header) = (Table::new(list, separator)?, None);
            table.rows(&writer.keys, has_header, |row, fields| {
                if has_header && header.is_none() {
                    header = Some(row);
                } else {
                    rows.texts.push(row);
                    writer.record(row, fields, &mut batch);
                }
            })?;
            rows.set_header(header, list)?;
            let separator = table.separator;
            ensure!(
                rows.table.get_or_insert(table).separator == separator,
                "the separator of {} is not that of the files before it",
                list.name
            );
        }
        Ok(Self { batches: Some(vec![batch]), ..rows })
    }

    fn set_header(&mut self, header: Option<&'a str>, list: &List) -> Result<()> {
        self.header = self.header.or(header);
        ensure!(
            header.is_none() || header == self.header,
            "the header of {} is not that of the files before it",
            list.name
        );
        Ok(())
    }

    /// The line that a row of the only input starts in.
    pub fn line_of(&self, position: usize) -> usize {
        match &self.table {
            Some(table) => table.line_of(self.texts[position]),
            None => position + 1 + usize::from(self.header.is_some()),
        }
    }

    pub fn write(&self, terminator: Terminator, out: &mut impl Write) -> io::Result<()> {
        let mut rows = self.header.iter().chain(&self.texts);
        let Some(table) = &self.table else {
            return rows.try_for_each(|row| terminator.write(row, out));
        };
        let end = table.line_end();
        out.write_all(table.preamble().as_bytes())?;
        rows.try_for_each(|row| write!(out, "{row}{end}"))
    }
}
