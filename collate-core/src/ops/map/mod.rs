//! A perfect hash of strings under a collator, built in `const`.
//!
//! This is hash and displace, as in PTHash: a key's hash chooses a bucket, and the bucket's pilot
//! moves its keys to slots that no other key has. There is a bucket and two slots for each key, so
//! the search for a pilot ends after a few tries, which the compiler's evaluator can afford.

mod hash;

pub use hash::AsciiTable;

use super::list::{self, Message};
use crate::meta::{Elements, Engine};
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

/// So many pairs of primary weights order nearly all keys without a comparison of their texts.
const HEAD: usize = 64;

/// A key with what must be known of it.
///
/// The compiler limits the steps of each constant, so `map!` makes one of these for each key.
pub struct PreparedKey {
    text: &'static str,
    hash: u64,
    /// Its first primary weights, two in each integer.
    head: [u64; HEAD],
}

impl PreparedKey {
    pub(crate) const fn new(engine: &Engine<'_>, ascii: &AsciiTable, text: &'static str) -> Self {
        let mut elements = Elements::new(engine, Bookmark::start(Fields::str(text)));
        let (mut head, mut at) = ([0; HEAD], 0);
        while at < 2 * HEAD
            && let primary @ 1.. = elements.next_weight(engine, Level::Primary)
        {
            head[at / 2] |= (primary as u64) << 32 >> (32 * (at % 2));
            at += 1;
        }
        Self { text, hash: ascii.hash(engine, text), head }
    }
}

/// The place of one key in the hash table.
#[derive(Clone, Copy)]
struct Entry {
    /// The key's position, as it was written.
    position: u16,
    /// Some bits of its hash, which spare most other texts a comparison.
    tag: u16,
}

impl Entry {
    const VACANT: Self = Self { position: u16::MAX, tag: 0 };
}

/// The arrays of a `Table` of `N` keys.
pub struct Storage<const N: usize> {
    ascii: AsciiTable,
    keys: [&'static str; N],
    order: [u16; N],
    pilots: [u16; N],
    slots: [[Entry; 2]; N],
}

impl<const N: usize> Storage<N> {
    #[track_caller]
    pub(crate) const fn new(
        engine: &Engine<'_>,
        ascii: AsciiTable,
        prepared: &[PreparedKey],
    ) -> Self {
        assert!(N <= Entry::VACANT.position as usize, "a map holds at most 65,535 keys");
        let (mut keys, mut heads, mut at) = ([""; N], [[0; HEAD]; N], 0);
        while at < N {
            (keys[at], heads[at]) = (prepared[at].text, prepared[at].head);
            at += 1;
        }
        let sorted = list::order(engine, &heads, &keys);
        let mut order = [0; N];
        at = 0;
        while at < N {
            order[at] = sorted[at] as u16;
            if at > 0 && prepared[sorted[at - 1]].hash == prepared[sorted[at]].hash {
                let (first, second) = (sorted[at - 1], sorted[at]);
                if list::compare(engine, keys[first], keys[second]).is_eq() {
                    panic!("{}", Message::equal_keys(&keys, first, second).as_str());
                }
            }
            at += 1;
        }
        let (pilots, slots) = displace(prepared);
        Self { ascii, keys, order, pilots, slots }
    }

    pub(crate) const fn table(&'static self) -> Table {
        let Self { ascii, keys, order, pilots, slots } = self;
        Table { ascii, keys, order, pilots, slots: slots.as_flattened() }
    }
}

/// Finds each bucket's pilot, and fills the slots.
const fn displace<const N: usize>(keys: &[PreparedKey]) -> ([u16; N], [[Entry; 2]; N]) {
    // The keys of each bucket, as a linked list.
    let (mut first, mut next, mut at) = ([None; N], [None; N], 0);
    while at < N {
        let bucket = bucket(keys[at].hash, N);
        (next[at], first[bucket]) = (first[bucket], Some(at));
        at += 1;
    }

    let (mut pilots, mut pairs, mut bucket) = ([0; N], [[Entry::VACANT; 2]; N], 0);
    let slots = pairs.as_flattened_mut();
    while bucket < N {
        let mut unplaced = first[bucket];
        while let Some(key) = unplaced {
            let hash = keys[key].hash;
            let wanted = &mut slots[slot(hash, pilots[bucket], 2 * N)];
            if wanted.position == Entry::VACANT.position {
                (*wanted, unplaced) = (Entry { position: key as u16, tag: tag(hash) }, next[key]);
                continue;
            }
            // Take this bucket's keys out again, and try the next pilot.
            let mut placed = first[bucket];
            while let Some(other) = placed
                && other != key
            {
                slots[slot(keys[other].hash, pilots[bucket], 2 * N)] = Entry::VACANT;
                placed = next[other];
            }
            assert!(pilots[bucket] < u16::MAX, "two keys of the map have the same 64-bit hash");
            (pilots[bucket], unplaced) = (pilots[bucket] + 1, first[bucket]);
        }
        bucket += 1;
    }
    (pilots, pairs)
}

/// The keys of a map.
#[derive(Clone, Copy)]
pub struct Table {
    ascii: &'static AsciiTable,
    /// As they were written.
    pub keys: &'static [&'static str],
    /// Their positions, in the collator's order.
    pub order: &'static [u16],
    pilots: &'static [u16],
    slots: &'static [Entry],
}

impl Table {
    pub const EMPTY: Self =
        Self { ascii: &AsciiTable::EMPTY, keys: &[], order: &[], pilots: &[], slots: &[] };

    /// The position of the key that equals `text`.
    #[inline]
    pub const fn find(&self, engine: &Engine<'_>, text: &str) -> Option<usize> {
        if self.pilots.is_empty() {
            return None;
        }
        let hash = self.ascii.hash(engine, text);
        let pilot = self.pilots[bucket(hash, self.pilots.len())];
        let entry = self.slots[slot(hash, pilot, self.slots.len())];
        let position = entry.position as usize;
        if entry.tag != tag(hash) || position >= self.keys.len() {
            return None;
        }
        let key = self.keys[position];
        let is_equal =
            self.ascii.shows_equal(key, text) || list::compare(engine, key, text).is_eq();
        if is_equal { Some(position) } else { None }
    }
}

#[inline]
const fn bucket(hash: u64, buckets: usize) -> usize {
    below(buckets, hash)
}

#[inline]
const fn slot(hash: u64, pilot: u16, slots: usize) -> usize {
    below(slots, hash.wrapping_mul(hash::MULTIPLIER.wrapping_mul(2 * pilot as u64 + 1)))
}

#[inline]
const fn tag(hash: u64) -> u16 {
    hash as u16
}

/// A number below `limit`, from the top bits and without a division.
#[inline]
const fn below(limit: usize, bits: u64) -> usize {
    (((bits >> 32) * limit as u64) >> 32) as usize
}
