//! Hashing, so that texts that compare equal hash alike.
//!
//! The hasher gets the weights that count as `bytes`, in blocks whose ends depend on those alone.

mod bytes;

use core::hash::Hasher;

use bytes::{BLOCK, Bytes, Counted, END, put, put_element};

use crate::meta::{Batches, Engine};
use crate::table::{Batch, Cell, Then};
use crate::uca::identical::CodePoints;
use crate::uca::settings::{Alternate, Level};
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

const OF_CODE_POINTS: [Level; 2] = [Level::Identical, Level::TieBreak];

type Write<'a> = &'a mut dyn FnMut(&[u8]);

#[inline]
pub fn feed<H: Hasher + ?Sized>(engine: &Engine<'_>, text: &str, hasher: &mut H) {
    let uca = &engine.uca;
    let keeps_variables =
        uca.has_level(Level::Quaternary) && uca.settings.alternate != Alternate::Blanked;
    let mut batches = Batches::new(Bookmark::start(Fields::str(text)), keeps_variables);
    let mut block = Block { bytes: [0; size_of::<Bytes>()], len: 0 };
    block.pour(engine, &mut batches);
    if !batches.have_ended()
        || block.len >= BLOCK
        || OF_CODE_POINTS.iter().any(|&level| uca.has_level(level))
    {
        block.read_on(engine, text, &mut batches, &mut |bytes| hasher.write(bytes));
    }
    // Hashers are quickest on whole words.
    put(&mut block.bytes, block.len, END);
    hasher.write(&block.bytes[..block.len % BLOCK / 8 * 8 + 8]);
}

/// The bytes that the hasher has yet to get.
struct Block {
    bytes: Bytes,
    len: usize,
}

impl Block {
    #[inline(always)]
    fn pour(&mut self, engine: &Engine<'_>, batches: &mut Batches<'_>) {
        let (counted, bytes) = (Counted::new(engine), &mut self.bytes);
        self.len = batches
            .pour(engine, self.len..BLOCK, move |len, cell| counted.put_letter(bytes, len, cell));
    }

    /// Adds the rest of the text, and leaves less than a block.
    #[inline(never)]
    fn read_on(
        &mut self,
        engine: &Engine<'_>,
        text: &str,
        batches: &mut Batches<'_>,
        write: Write<'_>,
    ) {
        let (uca, counted, mut room) = (&engine.uca, Counted::new(engine), [Cell::EMPTY; 20]);
        while !batches.have_ended() {
            if self.flush(write) {
                self.pour(engine, batches);
                continue;
            }
            let Batch { cells, then } = batches.next(engine, &mut room);
            let mut len = self.len;
            for &cell in cells {
                len = counted.put_cell(uca, &mut self.bytes, len, cell);
                if len >= BLOCK {
                    self.len = len;
                    self.flush(write);
                    len = self.len;
                }
            }
            self.len = len;
            match then {
                Then::Element(element) => {
                    self.len = put_element(uca, &mut self.bytes, len, element)
                }
                Then::More => self.pour(engine, batches),
                Then::End => break,
            }
        }
        for level in OF_CODE_POINTS.into_iter().filter(|&level| uca.has_level(level)) {
            let mut code_points = CodePoints::new(&Bookmark::start(Fields::str(text)), level);
            let mut next = END;
            while next != 0 {
                self.flush(write);
                put(&mut self.bytes, self.len, next);
                self.len += 4;
                next = u64::from(code_points.next_weight(uca)) << 8;
            }
        }
        self.flush(write);
    }

    /// Hands on a block, if there is one.
    #[inline(always)]
    fn flush(&mut self, write: Write<'_>) -> bool {
        let is_full = self.len >= BLOCK;
        if is_full {
            write(&self.bytes[..BLOCK]);
            self.bytes.copy_within(BLOCK.., 0);
            self.len -= BLOCK;
        }
        is_full
    }
}
