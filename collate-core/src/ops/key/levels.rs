//! The levels of a key after the first.

use super::backwards;
use super::notes::Notes;
use super::runs::{Code, LEVEL_SEPARATOR};
use super::sink::Sink;
use crate::meta::{Elements, Engine};
use crate::uca::identical::CodePoints;
use crate::uca::settings::{Alternate, CaseFirst, Level};
use crate::uca::stream::Bookmark;

/// Writes them from the notes where it can, and else by a pass over the text for each.
#[inline(never)]
pub const fn write(
    engine: &Engine<'_>,
    from: &Bookmark<'_>,
    notes: &Notes<'_>,
    sink: &mut Sink<'_>,
) {
    write_level(engine, from, notes, Level::Secondary, sink);
    write_level(engine, from, notes, Level::Case, sink);
    write_level(engine, from, notes, Level::Tertiary, sink);
    if engine.uca.has_level(Level::Quaternary) {
        write_fourth_level(engine, from, sink);
    }
    if engine.uca.has_level(Level::Identical) {
        write_code_points(engine, from, Level::Identical, sink);
    }
    if engine.uca.has_level(Level::TieBreak) {
        write_code_points(engine, from, Level::TieBreak, sink);
    }
}

#[inline(always)]
const fn write_level(
    engine: &Engine<'_>,
    from: &Bookmark<'_>,
    notes: &Notes<'_>,
    level: Level,
    sink: &mut Sink<'_>,
) {
    if !engine.uca.has_level(level) {
        return;
    }
    let code = Code::new(&engine.uca, level);
    let noted = notes.marked(level);
    match (noted, engine.uca.is_backwards(level)) {
        (Some(mut marked), false) => {
            let mut commons = 0;
            while let [note, later @ ..] = marked {
                let weight = engine.uca.weight(note.element(), level);
                commons = code.add(commons + note.plain_before(), weight, sink);
                marked = later;
            }
        }
        (Some(marked), true) if !notes.separated => {
            backwards::write_noted(marked, notes.plain, code, sink);
        }
        (_, true) => backwards::write(engine, from, code, sink),
        (None, false) => _ = write_tokens(engine, from, level, code, sink),
    }
    sink.owe(code.end());
    // The end of a level can go unwritten only where nothing sorts below it.
    let upper_first = matches!(engine.uca.settings.case_first, CaseFirst::Upper);
    let can_be_lower = match level {
        Level::Case => upper_first,
        Level::Tertiary => notes.can_be_lowered() || upper_first && !engine.uca.settings.case_level,
        _ => notes.can_be_lowered(),
    };
    if can_be_lower {
        sink.settle();
    }
}

/// Writes a level from the text, but for its last run, whose length it returns.
#[inline(never)]
const fn write_tokens(
    engine: &Engine<'_>,
    from: &Bookmark<'_>,
    level: Level,
    code: Code,
    sink: &mut Sink<'_>,
) -> usize {
    let (mut stream, mut commons) = (Elements::new(engine, *from), 0);
    while let weight @ 1.. = stream.next_weight(engine, level) {
        commons = code.add(commons, weight, sink);
    }
    commons
}

const fn write_fourth_level(engine: &Engine<'_>, from: &Bookmark<'_>, sink: &mut Sink<'_>) {
    let code = Code::new(&engine.uca, Level::Quaternary);
    let commons = write_tokens(engine, from, Level::Quaternary, code, sink);
    match engine.uca.settings.alternate {
        Alternate::Shifted => code.write_last_run(commons, sink),
        Alternate::ShiftTrimmed => code.write_last_run(0, sink),
        _ => sink.owe(code.end()),
    }
}

/// Writes code points in the order-keeping bytes of UTF-8, which no weight makes zero.
const fn write_code_points(
    engine: &Engine<'_>,
    from: &Bookmark<'_>,
    level: Level,
    sink: &mut Sink<'_>,
) {
    let mut code_points = CodePoints::new(from, level);
    while let weight @ 1.. = code_points.next_weight(&engine.uca) {
        // One more, to stay above the separator.
        let value = weight + 1;
        let (lead, mut trailing) = match value {
            ..0x80 => (0, 0),
            0x80..0x800 => (0xC0, 1),
            0x800..0x1_0000 => (0xE0, 2),
            _ => (0xF0, 3),
        };
        sink.settle();
        sink.push(lead | (value >> (6 * trailing)) as u8);
        while trailing > 0 {
            trailing -= 1;
            sink.push(0x80 | (value >> (6 * trailing)) as u8 & 0x3F);
        }
    }
    sink.owe(LEVEL_SEPARATOR);
}
