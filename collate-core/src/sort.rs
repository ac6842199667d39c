//! Bulk sorting, which hardly compares strings at all.
//!
//! Each string's first weights and its position are packed into one integer, the integers are
//! sorted, and only the ties are looked at again.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::black_box;
use core::ops::Range;

use crate::Collator;
use crate::key::WINDOW_REACH;
use crate::stream::Bookmark;
use crate::text::{Fields, Text};

/// Ties of at most this many strings are quicker to compare.
const FEW: usize = 3;
/// The strings that are fetched from memory together.
const BATCH: usize = 64;

/// # Sorting
///
/// These are several times as fast as `sort_by` with [`compare`](Self::compare). Both are stable,
/// and take at most 32 bytes of memory a string, however long the strings are.
impl Collator<'_> {
    /// Sorts strings.
    ///
    /// ```
    /// let mut names = vec!["Zoë", "Émile", "adam"];
    /// collation::collation!().sort(&mut names);
    /// assert_eq!(names, ["adam", "Émile", "Zoë"]);
    /// ```
    pub fn sort<S: AsRef<str>>(&self, strings: &mut [S]) {
        self.sort_by_key(strings, |string| string.as_ref());
    }

    /// Sorts items by the string that `key` borrows from each. It is called once an item.
    ///
    /// ```
    /// let mut towns = [("Örebro", 126), ("Uppsala", 177)];
    /// collation::collation!(locale = "sv").sort_by_key(&mut towns, |town| town.0);
    /// assert_eq!(towns[0].0, "Uppsala");
    /// ```
    pub fn sort_by_key<T>(&self, items: &mut [T], key: impl FnMut(&T) -> &str) {
        let strings: Vec<&str> = items.iter().map(key).collect();
        // For a list that is not in order, this is a comparison or two.
        if strings.is_sorted_by(|a, b| self.compare(a, b).is_le()) {
            return;
        }
        let order = Sorter::new(self, &strings).order();
        drop(strings);
        permute(items, order);
    }
}

/// Moves the item at `order[i]` to `i`.
fn permute<T>(items: &mut [T], mut order: Vec<u64>) {
    for start in 0..items.len() {
        let mut hole = start;
        loop {
            let from = core::mem::replace(&mut order[hole], hole as u64) as usize;
            if from == start || from == hole {
                break;
            }
            items.swap(hole, from);
            hole = from;
        }
    }
}

/// Strings whose order is still open.
struct Tie {
    places: Range<usize>,
    /// They have the same text before this offset, where all can be cut.
    at: usize,
    /// They have so many bytes of key in common from there on.
    skip: usize,
}

struct Sorter<'a> {
    collator: &'a Collator<'a>,
    strings: &'a [&'a str],
    /// The bits of an integer that hold the string's position.
    position_mask: u64,
}

impl<'a> Sorter<'a> {
    fn new(collator: &'a Collator<'a>, strings: &'a [&'a str]) -> Self {
        let position_mask = (strings.len() as u64).next_power_of_two() - 1;
        Self { collator, strings, position_mask }
    }

    fn text(&self, packed: u64) -> &'a str {
        self.strings[(packed & self.position_mask) as usize]
    }

    /// The strings' positions, in the order of the strings.
    fn order(&self) -> Vec<u64> {
        let mut packed: Vec<u64> = (0..self.strings.len() as u64).collect();
        let mut ties = vec![Tie { places: 0..packed.len(), at: 0, skip: 0 }];
        while let Some(tie) = ties.pop() {
            self.refine(&mut packed[tie.places.clone()], tie, &mut ties);
        }
        packed.iter_mut().for_each(|packed| *packed &= self.position_mask);
        packed
    }

    fn refine(&self, packed: &mut [u64], mut tie: Tie, ties: &mut Vec<Tie>) {
        let key_bits = self.position_mask.leading_zeros() as usize;
        let (window, whole_bytes) = (key_bits.div_ceil(8), key_bits / 8);
        if packed.len() <= FEW || !self.collator.shortcuts {
            return self.compare(packed);
        }
        let shared = self.shared_prefix(packed, tie.at);
        if shared > tie.at {
            (tie.at, tie.skip) = (shared, 0);
        }
        if tie.skip + window > WINDOW_REACH {
            return self.compare(packed);
        }
        for batch in packed.chunks_mut(BATCH) {
            // A tight loop waits for all its cache misses at once.
            let first_bytes = batch.iter().filter_map(|&one| self.text(one).as_bytes().get(tie.at));
            black_box(first_bytes.fold(0, |all, byte| all | byte));
            for packed in batch {
                let from = Bookmark { fields: Fields::str(self.text(*packed)), at: tie.at };
                let key = self.collator.key_window(from, tie.skip, window);
                *packed = key & !self.position_mask | *packed & self.position_mask;
            }
        }
        packed.sort_unstable();

        let mut start = tie.places.start;
        for same in packed.chunk_by_mut(|a, b| a ^ b <= self.position_mask) {
            let places = start..start + same.len();
            start = places.end;
            // No key has a zero byte, so one here means that the first level has ended.
            let ended = (same[0] >> (64 - 8 * whole_bytes)) as u8 == 0;
            if ended || same.len() <= FEW {
                self.compare(same);
            } else {
                ties.push(Tie { places, at: tie.at, skip: tie.skip + whole_bytes });
            }
        }
    }

    /// Sorts integers with the same key bits by comparing their strings.
    #[inline]
    fn compare(&self, packed: &mut [u64]) {
        if packed.len() > 1 {
            packed.sort_unstable_by(|&a, &b| {
                self.collator.compare(self.text(a), self.text(b)).then(a.cmp(&b))
            });
        }
    }

    /// The last offset before which all the strings are the same and where each can be cut.
    fn shared_prefix(&self, packed: &[u64], known: usize) -> usize {
        let text = |packed: u64| Text::Utf8(self.text(packed).as_bytes());
        let rest = |packed: u64| Text::Utf8(&self.text(packed).as_bytes()[known..]);
        let first = &self.text(packed[0]).as_bytes()[known..];
        let mut shared = first.len();
        for &other in &packed[1..] {
            let (first, other) = (Text::Utf8(&first[..shared]), rest(other));
            shared = first.shared_start(other, first.shared_units(other));
            if shared == 0 {
                return known;
            }
        }
        // A cut that suits one string may not suit another, which then moves it back for all.
        let mut at = known + shared;
        for &other in packed {
            at = self.collator.cut_before(text(other), text(other), at);
        }
        at.max(known)
    }
}
