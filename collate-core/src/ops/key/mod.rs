//! Sort keys (UTS #10 4.3). Users store these bytes: `docs/keys.md` has the format.
//!
//! One pass writes the first level, and takes `notes` from which `levels` writes the others.

mod backwards;
mod levels;
mod notes;
mod primaries;
mod runs;
mod sink;

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use notes::{Note, Notes};
pub use primaries::Primaries;
use runs::LEVEL_SEPARATOR;
pub use sink::Sink;

use crate::meta::{Batches, Engine, choose};
use crate::table::{Batch, Cell, Then};
use crate::uca::settings::{CaseFirst, Level};
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

/// Writes as much of the key as fits, and returns its whole length.
#[inline]
pub const fn write(engine: &Engine<'_>, fields: Fields<'_>, buffer: &mut [u8]) -> usize {
    const FEW: usize = 16;
    // Room for notes must be cleared, which a word would feel, and it takes a small device's stack.
    let is_long = choose! { fast: fields.text.len() > 2 * FEW && engine.has_cells(), small: false };
    if is_long {
        return write_with_room::<256, 64, { 4 * 65 }>(engine, fields, buffer);
    }
    write_with_room::<FEW, 32, { 4 * 33 }>(engine, fields, buffer)
}

/// Has room for so many notes, for so many cells at a time, and for their bytes.
#[inline(never)]
const fn write_with_room<const NOTES: usize, const CELLS: usize, const BYTES: usize>(
    engine: &Engine<'_>,
    fields: Fields<'_>,
    buffer: &mut [u8],
) -> usize {
    let (mut room, mut spelling) = ([Note::BLANK; NOTES], [0; BYTES]);
    let (uca, from) = (&engine.uca, Bookmark::start(fields));
    let (mut batches, mut cells) = (Batches::new(from, false), [Cell::EMPTY; CELLS]);
    let mut notes = Notes::new(uca.tables.overlay, &mut room);
    let (mut primaries, mut sink) = (Primaries::START, Sink::new(buffer));
    loop {
        let Batch { cells, then } = batches.next(engine, &mut cells);
        if !cells.is_empty() {
            let highest = notes.add_cells(cells, engine.marking()).lead();
            // A spelling ends in zeros, which must not reach the caller's buffer.
            let len = primaries.spell(&uca.tables.overlay, cells, highest, &mut spelling);
            sink.extend(spelling.split_at(len).0);
        }
        match then {
            Then::Element(element) if element.minor() != 0 => {
                primaries.push(&uca.tables.overlay, element.primary(), &mut sink);
                notes.add(element);
            }
            Then::End => break,
            _ => {}
        }
    }
    let is_usual = !uca.has_level(Level::Quaternary)
        && !uca.settings.tie_break
        && !matches!(uca.settings.case_first, CaseFirst::Upper);
    if !notes.are_empty() || !is_usual {
        sink.owe(LEVEL_SEPARATOR);
        levels::write(engine, &from, &notes, &mut sink);
    }
    sink.len()
}

/// Appends the key of a text that may be ill-formed, in the order of `compare::order`.
#[cfg(feature = "alloc")]
pub fn append_any(engine: &Engine<'_>, text: crate::uca::text::Text<'_>, out: &mut Vec<u8>) {
    append(engine, Fields::one(text), out);
    if engine.uca.settings.tie_break
        && let bytes @ [_, ..] = text.ill_formed_bytes()
    {
        out.push(LEVEL_SEPARATOR);
        out.extend(bytes.iter().flat_map(|byte| [0x10 | byte >> 4, 0x10 | byte & 0xF]));
    }
}

/// Appends a key.
#[cfg(feature = "alloc")]
#[inline]
pub fn append(engine: &Engine<'_>, fields: Fields<'_>, out: &mut Vec<u8>) {
    const SHORT: usize = 128;
    let start = out.len();
    let mut needed = fields.text.len().saturating_mul(2);
    if needed <= 2 * SHORT {
        let mut buffer = [0; SHORT];
        needed = write(engine, fields, &mut buffer);
        if let Some(key) = buffer.get(..needed) {
            return out.extend_from_slice(key);
        }
    }
    while out.len() < start + needed {
        out.resize(start + needed, 0);
        needed = write(engine, fields, &mut out[start..]);
    }
    out.truncate(start + needed);
}
