//! Sort keys (UTS #10 4.3). Users store these bytes: `docs/keys.md` has the format.
//!
//! One pass gives the first level, and the uncommon weights from which `levels` writes the others.

mod backwards;
pub mod levels;
mod sink;
mod tokens;

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::meta::{Elements, Engine, choose};
use crate::uca::compress::{PrimaryBytes, Uncommon, Weight};
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// Room for the uncommon weights of a short text. Zeroing more would dominate on a word.
pub const SHORT_ROOM: usize = choose! { fast: 48, small: 32 };
/// The most units of such a text.
pub const SHORT_TEXT: usize = choose! { fast: 48, small: usize::MAX };
/// Room on the stack for those of a longer one.
pub const LONG_ROOM: usize = 512;

/// Writes as much of the key as fits, and returns its whole length.
#[inline]
pub const fn write(engine: &Engine<'_>, fields: Fields<'_>, buffer: &mut [u8]) -> usize {
    #[inline(never)]
    const fn with_room<const ROOM: usize>(
        engine: &Engine<'_>,
        from: Bookmark<'_>,
        buffer: &mut [u8],
    ) -> usize {
        let mut room = [Weight::BLANK; ROOM];
        let mut primaries = PrimaryBytes::new();
        let mut lower = Uncommon::new(engine.lowered(), &mut room);
        let (mut elements, mut written) = (Elements::new(engine, from), 0_usize);
        loop {
            elements.read(engine, &mut primaries, PrimaryBytes::FULL, Some(&mut lower));
            if primaries.len < PrimaryBytes::FULL {
                break;
            }
            copy(&primaries.bytes, part(buffer, written, primaries.len));
            (written, primaries.len) = (written.saturating_add(primaries.len), 0);
        }
        let len = levels::write_behind(engine, &from, &lower, &mut primaries);
        let rest = part(buffer, written, len);
        copy(&primaries.bytes, rest);
        if rest.len() > PrimaryBytes::CAPACITY {
            levels::write(engine, &from, &lower, rest, primaries.len);
        }
        written.saturating_add(len)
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
    if choose! { fast: fields.text.len() > SHORT_TEXT, small: false } {
        return with_room::<LONG_ROOM>(engine, Bookmark::start(fields), buffer);
    }
    with_room::<SHORT_ROOM>(engine, Bookmark::start(fields), buffer)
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
#[inline]
pub fn append(engine: &Engine<'_>, fields: Fields<'_>, out: &mut Vec<u8>) {
    #[inline(never)]
    fn long(engine: &Engine<'_>, from: &Bookmark<'_>, out: &mut Vec<u8>) {
        match from.fields.text.len() {
            ..LONG_ROOM => append_with(engine, from, &mut [Weight::BLANK; LONG_ROOM], out),
            // No place is higher, so more would be of no use.
            len => append_with(
                engine,
                from,
                &mut alloc::vec![Weight::BLANK; 2 * len.min(u16::MAX.into())],
                out,
            ),
        }
    }
    let from = Bookmark::start(fields);
    if fields.text.len() > SHORT_TEXT {
        return long(engine, &from, out);
    }
    append_with(engine, &from, &mut [Weight::BLANK; SHORT_ROOM], out);
}

#[cfg(feature = "alloc")]
#[inline]
fn append_with(engine: &Engine<'_>, from: &Bookmark<'_>, room: &mut [Weight], out: &mut Vec<u8>) {
    let (mut lower, mut primaries) = (Uncommon::new(engine.lowered(), room), PrimaryBytes::new());
    let mut elements = Elements::new(engine, *from);
    loop {
        elements.read_blocks(engine, &mut primaries, PrimaryBytes::FULL, Some(&mut lower));
        if primaries.len < PrimaryBytes::FULL {
            break;
        }
        out.extend_from_slice(primaries.as_slice());
        primaries.len = 0;
    }
    // The lower levels mostly fit behind the last primary bytes, so that one copy takes both.
    let len = levels::write_behind(engine, from, &lower, &mut primaries);
    if let Some(rest) = primaries.bytes.get(..len) {
        return out.extend_from_slice(rest);
    }
    let start = out.len();
    out.extend_from_slice(&primaries.bytes);
    out.resize(start + len, 0);
    levels::write(engine, from, &lower, &mut out[start..], primaries.len);
}
