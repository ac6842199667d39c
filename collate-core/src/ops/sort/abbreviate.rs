//! Abbreviated keys: a few bytes of a text's first level, which are in the order of the texts.
//!
//! They are those of a key, but start as if a run of the texts' lead byte were open. So in a list of
//! Russian words that byte takes no room.

use core::hint::black_box;

use super::slot::Slot;
use crate::meta::{Elements, Engine, read_blocks, shared_boundary};
use crate::uca::compress::Compressed;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// The most units of a text that are read for a digit. Comparing may need only the first.
pub const READ_LIMIT: usize = 160;
/// How many bytes of a key the digits can reach.
const REACH: usize = 32;
/// So many texts are worth a look at their script. Fewer keep the run that they had.
const MANY: usize = 24;
/// The texts that are fetched from memory together.
const BATCH: usize = 64;

/// Which bytes of the keys to sort by.
#[derive(Clone, Copy)]
pub struct Digit {
    /// The texts are the same before this safe boundary.
    pub at: usize,
    /// Their keys from there on have so many bytes in common.
    pub skip: usize,
    /// The lead byte of the run that those keys start in, or zero.
    pub run: u8,
}

impl Digit {
    pub const FIRST: Self = Self { at: 0, skip: 0, run: 0 };

    /// Puts `width` bytes above the `mask` of each slot, unless that takes too much reading.
    pub fn add_to<'a>(
        &mut self,
        slots: &mut [Slot],
        width: usize,
        mask: u64,
        engine: &Engine<'_>,
        text: impl Fn(Slot) -> Text<'a>,
    ) -> bool {
        if self.skip + width > REACH {
            return false;
        }
        let mut key = Compressed::first_level(1);
        if self.skip == 0 && slots.len() >= MANY {
            let [x, y, z] = [0, slots.len() / 2, slots.len() - 1].map(|index| {
                Self { run: 0, ..*self }.read(engine, text(slots[index]), &mut key);
                key.primaries.run
            });
            self.run = if x == y || x == z {
                x
            } else if y == z {
                y
            } else {
                0
            };
        }
        key.wanted = self.skip + width;
        for batch in slots.chunks_mut(BATCH) {
            // A tight loop waits for all its cache misses at once.
            black_box(batch.iter().fold(0, |all, &slot| all | text(slot).unit(self.at)));
            for slot in batch {
                if !self.read(engine, text(*slot), &mut key) {
                    return false;
                }
                let digit = key.primaries.abbreviated(self.skip) & !(u64::MAX >> (8 * width));
                slot.0 = digit | slot.0 & mask;
            }
        }
        true
    }

    /// Reads the bytes that `key` wants, or all that the text has, unless that takes too long.
    #[inline(always)]
    fn read(self, engine: &Engine<'_>, text: Text<'_>, key: &mut Compressed<'_>) -> bool {
        #[inline(never)]
        fn by_elements(
            engine: &Engine<'_>,
            mut text: Text<'_>,
            at: usize,
            key: &mut Compressed<'_>,
        ) -> bool {
            let is_long = text.len() - at > READ_LIMIT;
            if is_long {
                let rest = text.after(at);
                text = text.before(at + shared_boundary(engine, rest, rest.before(READ_LIMIT)));
            }
            Elements::new(engine, Bookmark { fields: Fields::one(text), at })
                .read_blocks(engine, key);
            !is_long || key.is_full()
        }
        (key.primaries.len, key.primaries.run) = (0, self.run);
        if text.len() - self.at > READ_LIMIT {
            return by_elements(engine, text, self.at, key);
        }
        let at = read_blocks(engine, text, self.at, key);
        at >= text.len() || key.is_full() || by_elements(engine, text, at, key)
    }
}
