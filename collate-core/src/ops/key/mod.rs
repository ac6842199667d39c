//! Sort keys (UTS #10 4.3). Users store these bytes: `docs/keys.md` has the format.
//!
//! One pass gives the first level, and the uncommon weights from which `levels` writes the others.

mod backwards;
pub mod levels;
pub mod room;
mod sink;
mod tokens;

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use self::room::Room;
use crate::meta::{Elements, Engine, read_blocks, read_units};
use crate::uca::compress::{Compressed, PrimaryBytes};
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// Writes as much of the key as fits, and returns its whole length.
pub const fn write(engine: &Engine<'_>, fields: Fields<'_>, buffer: &mut [u8]) -> usize {
    /// Reads on, and writes all but the last primary bytes. Returns how many that were.
    #[inline(never)]
    const fn read_rest(
        engine: &Engine<'_>,
        from: Bookmark<'_>,
        key: &mut Compressed<'_>,
        buffer: &mut [u8],
    ) -> usize {
        let (mut elements, mut written) = (Elements::new(engine, from), 0_usize);
        loop {
            elements.read(engine, key);
            if !key.is_full() {
                return written;
            }
            copy(&key.primaries.bytes, part(buffer, written, key.primaries.len));
            (written, key.primaries.len) = (written.saturating_add(key.primaries.len), 0);
        }
    }
    /// What `buffer` has of the `len` bytes from `start` on.
    #[inline]
    const fn part(buffer: &mut [u8], start: usize, len: usize) -> &mut [u8] {
        let Some((_, rest)) = buffer.split_at_mut_checked(start) else { return &mut [] };
        let len = if len < rest.len() { len } else { rest.len() };
        rest.split_at_mut(len).0
    }
    /// Copies as much as both have.
    #[inline]
    const fn copy(from: &[u8], to: &mut [u8]) {
        let to = part(to, 0, from.len());
        to.copy_from_slice(from.split_at(to.len()).0);
    }
    let (mut room, mut written) = (Room::None, 0);
    let mut key = Compressed::new(engine.lowered(), room.for_text(fields.text.len()));
    let at = read_units(engine, fields.text, 0, &mut key);
    if at < fields.text.len() || !fields.rest.is_empty() {
        written = read_rest(engine, Bookmark { fields, at }, &mut key, buffer);
    }
    let len = levels::write_behind(engine, &fields, &mut key);
    let rest = part(buffer, written, len);
    copy(&key.primaries.bytes, rest);
    if rest.len() > PrimaryBytes::CAPACITY {
        levels::write(engine, &fields, &key.lower, rest, key.primaries.len);
    }
    written.saturating_add(len)
}

/// Appends the key of a text that may be ill-formed, in the order of `compare::order`.
#[cfg(feature = "alloc")]
pub fn append_any(engine: &Engine<'_>, text: Text<'_>, out: &mut Vec<u8>) {
    append(engine, Fields::one(text), out);
    let (bytes, start) = (tie_break_bytes(engine, text), out.len());
    if !bytes.is_empty() {
        out.resize(start + 1 + 2 * bytes.len(), 0);
        write_ill_formed(bytes, out, start);
    }
}

/// [`append_any`], as [`write`] does it.
pub const fn write_any(engine: &Engine<'_>, text: Text<'_>, buffer: &mut [u8]) -> usize {
    let len = write(engine, Fields::one(text), buffer);
    match tie_break_bytes(engine, text) {
        [] => len,
        bytes => write_ill_formed(bytes, buffer, len),
    }
}

#[inline]
const fn tie_break_bytes<'a>(engine: &Engine<'_>, text: Text<'a>) -> &'a [u8] {
    if engine.uca.settings.tie_break { text.ill_formed_bytes() } else { &[] }
}

/// Writes what fits of a last level at `start`, with a byte for each nibble. Returns its end.
const fn write_ill_formed(bytes: &[u8], buffer: &mut [u8], start: usize) -> usize {
    let (mut at, mut rest) = (start.saturating_add(1), bytes);
    if start < buffer.len() {
        buffer[start] = tokens::LEVEL_SEPARATOR;
    }
    while let [byte, later @ ..] = rest {
        if let Some((_, [high, after @ ..])) = buffer.split_at_mut_checked(at) {
            *high = 0x10 | *byte >> 4;
            if let [low, ..] = after {
                *low = 0x10 | *byte & 0xF;
            }
        }
        (at, rest) = (at.saturating_add(2), later);
    }
    at
}

/// Appends a key. Unlike [`write`] it is not `const`, and so can read blocks.
#[cfg(feature = "alloc")]
pub fn append(engine: &Engine<'_>, fields: Fields<'_>, out: &mut Vec<u8>) {
    const SHORT_KEY: usize = 32;
    let (mut on_stack, mut on_heap) = (Room::None, Vec::new());
    let room = match fields.text.len() {
        len if len <= room::LONG => on_stack.for_text(len),
        len => {
            // No place is higher, so more would be of no use.
            on_heap.resize(2 * len.min(u16::MAX.into()), crate::uca::compress::Weight::BLANK);
            &mut on_heap
        }
    };
    let mut key = Compressed::new(engine.lowered(), room);
    read(engine, &fields, &mut key, &mut |primaries| {
        out.extend_from_slice(primaries.as_slice());
        primaries.len = 0;
    });
    // The lower levels mostly fit behind the last primary bytes, so that one copy takes both.
    let (start, len) = (out.len(), levels::write_behind(engine, &fields, &mut key));
    if len <= SHORT_KEY && out.capacity() - start >= SHORT_KEY {
        // A copy of a fixed size has no branch on the length.
        out.extend_from_slice(&key.primaries.bytes[..SHORT_KEY]);
        out.truncate(start + len);
    } else if let Some(rest) = key.primaries.bytes.get(..len) {
        out.extend_from_slice(rest);
    } else {
        out.extend_from_slice(&key.primaries.bytes);
        out.resize(start + len, 0);
        levels::write(engine, &fields, &key.lower, &mut out[start..], key.primaries.len);
    }
}

/// Reads all of `fields`. Each time that `key` is full, `take` must take bytes out of it.
#[inline(always)]
pub fn read(
    engine: &Engine<'_>,
    fields: &Fields<'_>,
    key: &mut Compressed<'_>,
    take: &mut dyn FnMut(&mut PrimaryBytes),
) {
    #[inline(never)]
    fn read_rest(
        engine: &Engine<'_>,
        from: Bookmark<'_>,
        key: &mut Compressed<'_>,
        take: &mut dyn FnMut(&mut PrimaryBytes),
    ) {
        let mut elements = Elements::new(engine, from);
        loop {
            elements.read_blocks(engine, key);
            if !key.is_full() {
                return;
            }
            take(&mut key.primaries);
        }
    }
    let at = read_blocks(engine, fields.text, 0, key);
    if at < fields.text.len() || !fields.rest.is_empty() || key.is_full() {
        read_rest(engine, Bookmark { fields: *fields, at }, key, take);
    }
}
