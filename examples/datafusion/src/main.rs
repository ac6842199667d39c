//! Collated `ORDER BY`, `GROUP BY` and joins, on DataFusion and on Ballista.
//!
//! `cargo run -- WORDS TAG [ROWS]` makes a table of names from the words in a file. It runs
//! each query by collation keys and by bytes, checks the results, and prints the times.

mod cluster;
mod queries;

use std::fs::{self, File};
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};
use collation::{Raw, Tailoring};
use cpu_time::ProcessTime;
use datafusion::arrow::array::{ArrayRef, AsArray, Int64Array, RecordBatch, StringArray};
use datafusion::arrow::datatypes::Int64Type;
use datafusion::arrow::ipc::writer::FileWriter;
use datafusion::prelude::SessionContext;

use crate::queries::Query;

const FILES: usize = 4;
const BATCH: usize = 8192;

#[tokio::main]
async fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (path, tag, rows) = match &arguments[..] {
        [path, tag] => (path, tag, 1_000_000),
        [path, tag, rows] => (path, tag, rows.parse().context("ROWS is not a number")?),
        _ => bail!("usage: cargo run -- WORDS TAG [ROWS], as in `words.txt sv-u-ks-level2`"),
    };
    let tailoring = Tailoring::from_locale(tag)?;
    let text = fs::read_to_string(path).with_context(|| format!("cannot read {path} as UTF-8"))?;
    let words: Vec<&str> = text.trim_start_matches('\u{FEFF}').split_whitespace().collect();
    ensure!(!words.is_empty() && rows > 0, "the table needs a word in {path}, and a row");

    let (folder, names) = (tempfile::tempdir()?, names(&words, rows));
    let table = folder.path().join("people");
    write_table(&table, &names)?;

    let (collator, tag) = (tailoring.collator(), tag.replace('\'', "''"));
    let by_keys = queries::all(|name| format!("collation_key({name}, '{tag}')"), collator, &names);
    let bytes = Vec::from_iter(names.iter().map(|name| name.as_ref().map(Raw)));
    let by_bytes = queries::all(str::to_owned, collator, &bytes);

    let local = SessionContext::new();
    local.register_udf(collation_key::collation_key());
    println!("| Engine | Query | By `collation_key` | By bytes |\n|---|---|--:|--:|");
    for (engine, session) in
        [("DataFusion", local), ("Ballista", cluster::start(folder.path()).await?)]
    {
        session.register_arrow("people", &table.to_string_lossy(), Default::default()).await?;
        for (collated, plain) in by_keys.iter().zip(&by_bytes) {
            let (time, plain_time) = (run(&session, collated).await?, run(&session, plain).await?);
            println!("| {engine} | `{}` | {time} | {plain_time} |", collated.name);
        }
    }
    Ok(())
}

/// Pairs of words, with repeats, and some in capitals or missing.
fn names(words: &[&str], rows: usize) -> Vec<Option<String>> {
    let name = |row: u64| {
        let bits = row.wrapping_mul(row).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        let (first, second) = (bits as usize / 8 % words.len(), bits as usize % 8 % words.len());
        let name = format!("{} {}", words[first], words[second]);
        (row % 50 != 7).then(|| if row % 5 == 1 { name.to_uppercase() } else { name })
    };
    (0..rows as u64).map(name).collect()
}

/// Writes the columns `id` and `name` as Arrow files, which every executor can read.
fn write_table(folder: &Path, names: &[Option<String>]) -> Result<()> {
    let columns: [(&str, ArrayRef, bool); 2] = [
        ("id", Arc::new(Int64Array::from_iter_values(0..names.len() as i64)), false),
        ("name", Arc::new(StringArray::from_iter(names)), true),
    ];
    let table = RecordBatch::try_from_iter_with_nullable(columns)?;
    fs::create_dir(folder)?;
    for part in 0..FILES {
        let file = File::create(folder.join(format!("{part}.arrow")))?;
        let mut writer = FileWriter::try_new_buffered(file, &table.schema())?;
        for start in (0..names.len()).step_by(BATCH).skip(part).step_by(FILES) {
            writer.write(&table.slice(start, BATCH.min(names.len() - start)))?;
        }
        writer.finish()?;
    }
    Ok(())
}

/// How long a query takes, as text. Its result must be the expected one.
async fn run(session: &SessionContext, query: &Query) -> Result<String> {
    let (wall, cpu) = (Instant::now(), ProcessTime::now());
    let batches = session.sql(&query.sql).await?.collect().await?;
    let (wall, cpu) = (wall.elapsed().as_secs_f64(), cpu.elapsed().as_secs_f64());

    let mut found = Vec::new();
    for batch in &batches {
        let columns =
            Vec::from_iter(batch.columns().iter().map(AsArray::as_primitive::<Int64Type>));
        for row in 0..batch.num_rows() {
            found.extend(columns.iter().map(|column| column.value(row) as usize));
        }
    }
    ensure!(found == query.expected, "the library gives another result than {}", query.sql);
    Ok(format!("{wall:.1} s ({cpu:.1} s of CPU)"))
}
