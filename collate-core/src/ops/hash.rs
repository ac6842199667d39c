//! Hashing, so that texts that compare equal hash alike: the hasher gets the sort key.
//!
//! It gets the key in pieces whose ends depend on the key alone, as a hasher may tell two writes
//! from one. Lower levels that do not fit the last piece go as plain weights instead.

use core::hash::Hasher;

use crate::meta::{Elements, Engine};
use crate::ops::key::room::Room;
use crate::ops::key::{self, levels};
use crate::uca::compress::{Compressed, PrimaryBytes};
use crate::uca::identical::CodePoints;
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

#[inline]
pub fn feed<H: Hasher + ?Sized>(engine: &Engine<'_>, text: &str, hasher: &mut H) {
    const PIECE: usize = PrimaryBytes::FULL;
    let (fields, mut room) = (Fields::str(text), Room::None);
    let mut key = Compressed::new(engine.lowered(), room.for_text(text.len()));
    key::read(engine, &fields, &mut key, &mut |primaries| {
        hasher.write(&primaries.bytes[..PIECE]);
        primaries.bytes.copy_within(PIECE..2 * PIECE, 0);
        primaries.len -= PIECE;
    });
    let len = levels::write_behind(engine, &fields, &mut key);
    // No key holds a zero, so zeros end it. Hashers are quickest on whole words.
    match key.primaries.bytes.get_mut(len..).and_then(<[u8]>::first_chunk_mut) {
        Some(end) => {
            *end = [0; 8];
            hasher.write(&key.primaries.bytes[..len / 8 * 8 + 8]);
        }
        None => {
            hasher.write(key.primaries.as_slice());
            feed_weights(engine, &Bookmark::start(fields), &mut |bytes| hasher.write(bytes));
        }
    }
}

/// Writes the weights that count, and then the code points if those do.
#[cold]
fn feed_weights(engine: &Engine<'_>, from: &Bookmark<'_>, write: &mut dyn FnMut(&[u8])) {
    let (uca, mut elements) = (&engine.uca, Elements::new(engine, *from));
    while let Some(element) = elements.next_weighted(engine) {
        if let Some(weights) = uca.weights(element) {
            write(&weights.0.to_le_bytes());
        }
    }
    write(&[0; 8]);
    for level in
        [Level::Identical, Level::TieBreak].into_iter().filter(|&level| uca.has_level(level))
    {
        let (mut code_points, mut weight) = (CodePoints::new(from, level), 1);
        while weight != 0 {
            weight = code_points.next_weight(uca);
            write(&weight.to_le_bytes());
        }
    }
}
