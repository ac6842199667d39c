//! The entries of characters → a trie, with each block in its smallest form.

use std::collections::BTreeMap;

use collate_core::internal::{Block, Entry, Form, LayerField, Row};

use super::writer::{TableWriter, TooLarge};
use crate::sorted;

/// The entries of a block's code points, zero where there is none.
type Slots = [u32; Block::LEN as usize];
type Blocks = [Block; Row::BLOCKS as usize];

/// Writes the trie of `characters`, which are ascending.
pub fn write(characters: &[(char, Entry)], table: &mut TableWriter) -> Result<(), TooLarge> {
    let row_of = |c: char| (u32::from(c) / Row::LEN) as usize;
    let block_of = |c: char| u32::from(c) / Block::LEN;
    let len = characters.last().map_or(0, |&(last, _)| row_of(last) + 1);
    let mut rows = vec![Blocks::default(); len];
    let mut shared = Shared { start: table.0.len(), table, starts: BTreeMap::new() };
    for block in characters.chunk_by(|a, b| block_of(a.0) == block_of(b.0)) {
        let (mut slots, number) = (Slots::default(), block_of(block[0].0));
        for &(c, entry) in block {
            slots[(u32::from(c) % Block::LEN) as usize] = entry.0;
        }
        let Encoded { mask, form, words } = smallest(&slots, number * Block::LEN);
        rows[row_of(block[0].0)][(number % Row::BLOCKS) as usize] =
            Block::new(mask, form, shared.store(words, 1)?);
    }
    let rows = rows.iter().map(|blocks| shared.row(blocks)).collect::<Result<Vec<_>, _>>()?;
    let start = table.append(rows.iter().map(|row| row.0));
    table.set(LayerField::Rows as usize, &[start]);
    table.set(LayerField::RowsLen as usize, &[len as u32]);
    Ok(())
}

/// A table in which equal lists of words stand once.
struct Shared<'t> {
    table: &'t mut TableWriter,
    /// Where the first list is.
    start: usize,
    starts: BTreeMap<Vec<u32>, u32>,
}

impl Shared<'_> {
    /// Where `words` are. Their first `overlap` can be the last of the list before.
    fn store(&mut self, words: Vec<u32>, overlap: usize) -> Result<u32, TooLarge> {
        let start = *self.starts.entry(words).or_insert_with_key(|words| {
            let continues = self.table.0[self.start..].ends_with(&words[..overlap]);
            let skipped = if continues { overlap } else { 0 };
            self.table.append(words[skipped..].iter().copied()) - skipped as u32
        });
        if start >= Block::START_LIMIT {
            return Err(TooLarge {
                what: "words for characters",
                limit: Block::START_LIMIT as usize,
            });
        }
        Ok(start)
    }

    fn row(&mut self, blocks: &Blocks) -> Result<Row, TooLarge> {
        let differ = |pair: &[Block]| pair[0] != pair[1];
        let first = blocks.windows(2).position(differ).unwrap_or(0);
        let last = blocks.windows(2).rposition(differ).map_or(0, |before| before + 1);
        let words = blocks[first..=last].iter().flat_map(|block| block.words()).collect();
        Ok(Row::new(self.store(words, 2)?, first as u32, last as u32))
    }
}

/// A block, before its values have a place.
struct Encoded {
    mask: u32,
    form: Form,
    words: Vec<u32>,
}

/// The shortest encoding of the block that starts at the code point `first`.
fn smallest(slots: &Slots, first: u32) -> Encoded {
    let (sparse, runs) = (sparse(slots), runs(slots, first));
    let best = narrow(&sparse).filter(|narrow| narrow.words.len() < sparse.words.len());
    let best = best.unwrap_or(sparse);
    if runs.words.len() < best.words.len() { runs } else { best }
}

fn sparse(slots: &Slots) -> Encoded {
    let mask = slots.iter().rev().fold(0, |mask, &entry| mask << 1 | u32::from(entry != 0));
    let words = slots.iter().copied().filter(|&entry| entry != 0).collect();
    Encoded { mask, form: Form::Sparse, words }
}

fn narrow(sparse: &Encoded) -> Option<Encoded> {
    let least = *sparse.words.iter().min()?;
    let varying = sparse.words.iter().fold(0, |bits, entry| bits | (entry - least));
    let shift = varying.trailing_zeros() % u32::BITS;
    u16::try_from(varying >> shift).ok()?;
    let pair = |entries: &[u32]| {
        entries.iter().rev().fold(0, |word, entry| word << 16 | (entry - least) >> shift)
    };
    let words = [least].into_iter().chain(sparse.words.chunks(2).map(pair)).collect();
    Some(Encoded { mask: sparse.mask, form: Form::Narrow { shift }, words })
}

fn runs(slots: &Slots, first: u32) -> Encoded {
    let mut steps: Vec<u32> = (slots.windows(2))
        .filter(|pair| pair[0] != 0 && pair[1] != 0)
        .map(|pair| pair[1].wrapping_sub(pair[0]))
        .filter(|&step| Form::is_step(step))
        .collect();
    sorted::by(&mut steps, Ord::cmp);
    let step = steps.chunk_by(u32::eq).max_by_key(|same| same.len()).map_or(0, |same| same[0]);

    let mut encoded = Encoded { mask: 0, form: Form::Runs { step }, words: Vec::new() };
    for (bit, &entry) in (0..).zip(slots) {
        let value = if entry == 0 { 0 } else { entry.wrapping_sub(step.wrapping_mul(first + bit)) };
        if encoded.words.last() != Some(&value) {
            encoded.words.push(value);
            encoded.mask |= 1 << bit;
        }
    }
    encoded
}
