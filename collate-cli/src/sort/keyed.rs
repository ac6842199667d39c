//! Rows that are ordered by the bytes of their keys.

use std::iter;

use collate_cli::fields::Keys;
use collate_core::Collator;
use rayon::prelude::*;

/// So many lines are one job for a thread.
const BATCH: usize = 1 << 14;

/// Writes the bytes that a row is compared by.
pub struct KeyWriter<'a> {
    pub keys: Keys,
    pub collator: Collator<'a>,
    /// Whether rows with equal keys go by their code points.
    pub tie_break: bool,
    pub reverse: bool,
}

impl KeyWriter<'_> {
    pub fn lines(&self, lines: &[&str]) -> Vec<Batch> {
        let batch = |lines: &[&str]| {
            let mut batch = Batch::default();
            for line in lines {
                self.keys.append_line(&self.collator, line, &mut batch.bytes);
                self.finish(line, &mut batch);
            }
            batch.bytes.shrink_to_fit();
            batch
        };
        lines.par_chunks(BATCH).map(batch).collect()
    }

    pub fn record(&self, row: &str, fields: &[&str], batch: &mut Batch) {
        self.keys.append_record(&self.collator, fields, &mut batch.bytes);
        self.finish(row, batch);
    }

    fn finish(&self, row: &str, batch: &mut Batch) {
        if self.tie_break {
            // UTF-8 has no byte 0xFF, so one can be added to each to leave zero for the end.
            let bytes = row.bytes().map(|byte| byte + 1).chain([0]);
            batch.bytes.push(0);
            batch.bytes.extend(bytes.map(|byte| if self.reverse { !byte } else { byte }));
        }
        batch.ends.push(batch.bytes.len());
    }
}

/// The keys of successive rows, end to end.
#[derive(Default)]
pub struct Batch {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

/// The key of each row.
pub fn keys(batches: &[Batch]) -> impl Iterator<Item = &[u8]> {
    batches.iter().flat_map(|Batch { bytes, ends }| {
        iter::once(&0).chain(ends).zip(ends).map(|(&start, &end)| &bytes[start..end])
    })
}

/// The derived order is the rows' stable one.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry<'a> {
    /// The key's first bytes, which settle most comparisons without a look at the rest.
    abbreviated: u64,
    key: &'a [u8],
    position: usize,
}

/// The rows in order. If `unique`, only the first of those with equal keys.
pub fn sorted<'a>(rows: &[&'a str], batches: &[Batch], unique: bool) -> Vec<&'a str> {
    let mut entries = Vec::with_capacity(rows.len());
    entries.extend(keys(batches).enumerate().map(|(position, key)| {
        let (mut start, len) = ([0; 8], key.len().min(8));
        start[..len].copy_from_slice(&key[..len]);
        Entry { abbreviated: u64::from_be_bytes(start), key, position }
    }));
    entries.par_sort_unstable();
    if unique {
        entries.dedup_by_key(|entry| entry.key);
    }
    entries.into_iter().map(|entry| rows[entry.position]).collect()
}
