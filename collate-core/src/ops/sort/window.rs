//! A few bytes that are in the order of a text's first level.
//!
//! They are like those of a key, but one lead byte is left out for all the texts alike. So a letter
//! is spelled the same wherever it stands, and most take one byte.

use core::cmp::Ordering;

use crate::meta::{Batches, Elements, Engine};
use crate::table::{Batch, Cell, Then};
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;

/// How many bytes of a text can be asked for.
pub const REACH: usize = 32;
/// Stands before a weight with a lower lead byte than the one left out. No second byte is as low.
const LOWER: u64 = 0x03;
/// The same before a higher one.
const HIGHER: u64 = 0xFF;

/// Room for them, and for the longest weight after them.
type Bytes = [u8; REACH + 8];

/// How primary weights become bytes, none of them zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Code {
    /// The lead byte that is left out, or zero.
    lead: u8,
}

impl Code {
    /// Every weight in full.
    pub const FULL: Self = Self { lead: 0 };

    /// The code that suits a text's next letter.
    pub fn of(engine: &Engine<'_>, from: Bookmark<'_>) -> Self {
        let primary = Elements::new(engine, from).next_weight(engine, Level::Primary);
        let lead = (primary >> 24) as u8;
        let is_shared = engine.uca.tables.overlay.is_compressible(lead) && primary << 8 != 0;
        if is_shared { Self { lead } } else { Self::FULL }
    }

    /// `len` of a text's bytes after `skip` of them. Together they are at most
    /// [`REACH`], and `len` is 1 to 8.
    #[inline(always)]
    pub fn window(
        self,
        engine: &Engine<'_>,
        from: Bookmark<'_>,
        skip: usize,
        len: usize,
    ) -> Window {
        let mut spelling =
            Spelling { code: self, bytes: [0; REACH + 8], len: 0, wanted: skip + len, wasted: 0 };
        let mut batches = Batches::new(from, false);
        let bytes = &mut spelling.bytes;
        spelling.len = batches.pour(engine, 0..skip + len, move |len, cell| {
            Some(self.put(bytes, len, cell.primary()))
        });
        if spelling.len < spelling.wanted && !batches.have_ended() {
            spelling.read_on(engine, &mut batches);
        }
        let window = spelling.bytes[skip % REACH..]
            .first_chunk()
            .map_or(0, |bytes| u64::from_be_bytes(*bytes));
        let kept = 8 * spelling.len.saturating_sub(skip).min(len) as u32;
        Window { bytes: window & !u64::MAX.checked_shr(kept).unwrap_or(0), wasted: spelling.wasted }
    }

    /// Spells a weight that is not zero after `len` bytes, and returns how many there are then.
    #[inline(always)]
    fn put(self, out: &mut Bytes, len: usize, primary: u32) -> usize {
        let (at, own) = (len % REACH, u32::from(self.lead) << 24);
        if own == 0 && primary << 8 == 0 {
            out[at] = (primary >> 24) as u8;
            return len + 1;
        }
        if primary & 0xFF00_FFFF == own {
            out[at] = (primary >> 16) as u8;
            return len + 1;
        }
        let bytes = u64::from(primary.swap_bytes());
        let bytes = match (primary >> 24).cmp(&(own >> 24)) {
            _ if own == 0 => bytes,
            Ordering::Less => bytes << 8 | LOWER,
            Ordering::Equal => bytes >> 8,
            Ordering::Greater => bytes << 8 | HIGHER,
        };
        out[at..at + 8].copy_from_slice(&bytes.to_le_bytes());
        len + (bytes | 1).ilog2() as usize / 8 + 1
    }
}

/// Some of a text's bytes.
pub struct Window {
    /// From the top. Zeros follow the text's last.
    pub bytes: u64,
    /// How many elements without a primary weight the plain engine read for them.
    pub wasted: usize,
}

struct Spelling {
    code: Code,
    bytes: Bytes,
    len: usize,
    wanted: usize,
    wasted: usize,
}

impl Spelling {
    #[inline(never)]
    fn read_on(&mut self, engine: &Engine<'_>, batches: &mut Batches<'_>) {
        let mut room = [Cell::EMPTY; 11];
        while self.len < self.wanted {
            let Batch { cells, then } = batches.next(engine, &mut room);
            cells.iter().for_each(|cell| self.add(cell.primary()));
            match then {
                Then::Element(element) if element.primary() == 0 => self.wasted += 1,
                Then::Element(element) => self.add(element.primary()),
                Then::More => {}
                Then::End => break,
            }
        }
    }

    #[inline]
    fn add(&mut self, primary: u32) {
        if primary != 0 && self.len < self.wanted {
            self.len = self.code.put(&mut self.bytes, self.len, primary);
        }
    }
}
