//! Hashing, so that texts that compare equal hash alike: the hasher gets the sort key.
//!
//! It gets the key in pieces whose ends depend on the key alone, as a hasher may tell two writes
//! from one. Lower levels that do not fit the last piece go as plain weights instead.

use core::hash::Hasher;

use crate::meta::{Elements, Engine};
use crate::ops::key::{LONG_ROOM, SHORT_ROOM, SHORT_TEXT, levels};
use crate::uca::compress::{PrimaryBytes, Uncommon, Weight};
use crate::uca::identical::CodePoints;
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

type Write<'a> = &'a mut dyn FnMut(&[u8]);

#[inline]
pub fn feed<H: Hasher + ?Sized>(engine: &Engine<'_>, text: &str, hasher: &mut H) {
    #[inline(never)]
    fn long(engine: &Engine<'_>, text: &str, write: Write<'_>) {
        feed_with(engine, text, &mut [Weight::BLANK; LONG_ROOM], write);
    }
    if text.len() > SHORT_TEXT {
        return long(engine, text, &mut |bytes| hasher.write(bytes));
    }
    feed_with(engine, text, &mut [Weight::BLANK; SHORT_ROOM], &mut |bytes| hasher.write(bytes));
}

#[inline]
fn feed_with(
    engine: &Engine<'_>,
    text: &str,
    room: &mut [Weight],
    write: &mut (impl FnMut(&[u8]) + ?Sized),
) {
    const PIECE: usize = PrimaryBytes::FULL;
    let from = Bookmark::start(Fields::str(text));
    let (mut lower, mut key) = (Uncommon::new(engine.lowered(), room), PrimaryBytes::new());
    let mut elements = Elements::new(engine, from);
    loop {
        elements.read_blocks(engine, &mut key, PIECE, Some(&mut lower));
        if key.len < PIECE {
            break;
        }
        write(&key.bytes[..PIECE]);
        key.bytes.copy_within(PIECE..2 * PIECE, 0);
        key.len -= PIECE;
    }
    let len = levels::write_behind(engine, &from, &lower, &mut key);
    // No key holds a zero, so zeros end it. Hashers are quickest on whole words.
    match key.bytes.get_mut(len..).and_then(<[u8]>::first_chunk_mut) {
        Some(end) => {
            *end = [0; 8];
            write(&key.bytes[..len / 8 * 8 + 8]);
        }
        None => {
            write(key.as_slice());
            feed_weights(engine, &from, &mut |bytes| write(bytes));
        }
    }
}

/// Writes the weights that count, and then the code points if those do.
#[cold]
fn feed_weights(engine: &Engine<'_>, from: &Bookmark<'_>, write: Write<'_>) {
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
