//! The layout of a reverse table: weights → the strings that have them.
//!
//! After the number of rows come the rows, ascending: a first weight, and where the row's record
//! ends. A record is a byte of flags, the further weights and the string. All is little-endian.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `spell` reads a table"))]

use super::heap::Heap;
use crate::uca::weights::Weights;

/// U+034F, which weighs nothing but keeps its neighbours apart (UTS #10 3.1.6). No row holds it.
pub const JOINER: char = '\u{34F}';

const ROW_LEN: usize = 12;
/// The rest of a record's first byte counts its further weights.
const FRAGILE: u8 = 0x80;

/// A string that has certain weights.
#[derive(Clone, Copy)]
pub struct Spelling<'t> {
    /// Empty if all the table says is that the first weight is no character's implicit one.
    pub text: &'t str,
    /// Whether text past a safe boundary can still change its weights.
    pub is_fragile: bool,
    further: &'t [[u8; 8]],
}

impl Spelling<'_> {
    /// How many weights it has.
    pub fn len(&self) -> usize {
        1 + self.further.len()
    }

    /// Whether it spells the start of `weights`, given that their first is its own.
    pub fn fits(&self, weights: &[Weights]) -> bool {
        let further = self.further.iter().map(|&bytes| Weights(u64::from_le_bytes(bytes)));
        !self.text.is_empty() && further.eq(weights.iter().copied().take(self.len()).skip(1))
    }
}

/// A view of a reverse table.
#[derive(Clone, Copy, Default)]
pub struct Table<'t> {
    rows: &'t [[u8; ROW_LEN]],
    records: &'t [u8],
}

impl<'t> Table<'t> {
    pub fn new(bytes: &'t [u8]) -> Self {
        let parts = bytes.split_first_chunk().and_then(|(count, rest)| {
            rest.split_at_checked((u32::from_le_bytes(*count) as usize).checked_mul(ROW_LEN)?)
        });
        parts.map_or_else(Self::default, |(rows, records)| Self {
            rows: rows.as_chunks().0,
            records,
        })
    }

    /// The spellings that start with `first`, in order of preference.
    pub fn spellings(self, first: Weights) -> impl Iterator<Item = Spelling<'t>> {
        let from = self.rows.partition_point(|row| read_row(row).0 < first);
        let mut start = from.checked_sub(1).map_or(0, |before| read_row(&self.rows[before]).1);
        let rows = self.rows[from..].iter().map(read_row);
        rows.take_while(move |&(weights, _)| weights == first).map_while(move |(_, end)| {
            let (flags, rest) = self.records.get(start..end)?.split_first()?;
            let (further, text) = rest.split_at_checked(8 * usize::from(flags & !FRAGILE))?;
            start = end;
            let text = str::from_utf8(text).ok()?;
            Some(Spelling {
                text,
                is_fragile: flags & FRAGILE != 0,
                further: further.as_chunks().0,
            })
        })
    }
}

#[inline]
fn read_row(&[ref first @ .., a, b, c, d]: &[u8; ROW_LEN]) -> (Weights, usize) {
    (Weights(u64::from_le_bytes(*first)), u32::from_le_bytes([a, b, c, d]) as usize)
}

/// Writes a reverse table.
pub struct TableWriter<H: Heap> {
    rows: H::List<u8>,
    records: H::List<u8>,
}

impl<H: Heap> TableWriter<H> {
    pub fn new() -> Self {
        Self { rows: H::List::default(), records: H::List::default() }
    }

    /// Adds a spelling. They come by ascending first weight, and then in order of preference.
    pub fn push(&mut self, weights: &[Weights], text: &str, is_fragile: bool) {
        let Some((first, further)) = weights.split_first() else { return };
        // A mapping has at most `Entry::MAX_EXPANSION` elements, so the count fits.
        self.records.extend([further.len() as u8 | if is_fragile { FRAGILE } else { 0 }]);
        self.records.extend(further.iter().flat_map(|weights| weights.0.to_le_bytes()));
        self.records.extend(text.bytes());
        self.rows.extend(first.0.to_le_bytes());
        self.rows.extend((self.records.len() as u32).to_le_bytes());
    }

    pub fn finish(self) -> H::List<u8> {
        let count = (self.rows.len() / ROW_LEN) as u32;
        count.to_le_bytes().iter().chain(&*self.rows).chain(&*self.records).copied().collect()
    }
}
