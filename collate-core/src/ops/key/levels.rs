//! The levels of a key after the first.

use super::backwards;
use super::sink::Sink;
use super::tokens::{Code, LEVEL_SEPARATOR, Token};
use crate::meta::{Elements, Engine, choose};
use crate::table::Element;
use crate::uca::compress::{Compressed, Uncommon, Weight};
use crate::uca::identical::CodePoints;
use crate::uca::levels::Uca;
use crate::uca::settings::{Alternate, CaseFirst, Level, Settings};
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

/// Writes them after the first level's last bytes, as far as they fit, and returns the length of
/// both together.
#[inline(always)]
pub const fn write_behind(
    engine: &Engine<'_>,
    fields: &Fields<'_>,
    key: &mut Compressed<'_>,
) -> usize {
    /// The same code as for other settings, which the optimizer makes half as long.
    #[inline(never)]
    const fn write_usual(
        engine: &Engine<'_>,
        fields: &Fields<'_>,
        key: &mut Compressed<'_>,
    ) -> usize {
        let settings = Settings {
            case_first: CaseFirst::Off,
            case_level: false,
            backwards: false,
            ..engine.uca.settings
        };
        let sink = Sink::after(&mut key.primaries.bytes, key.primaries.len);
        write_levels(engine, &Uca { settings, ..engine.uca }, fields, &key.lower, sink).len()
    }
    if choose! { fast: !engine.has_usual_levels, small: true } {
        write(engine, fields, &key.lower, &mut key.primaries.bytes, key.primaries.len)
    } else if key.lower.is_empty() {
        key.primaries.len
    } else {
        write_usual(engine, fields, key)
    }
}

/// Writes them after `len` bytes of `buffer`, and returns the length then. They come from what the
/// first pass has left where that is enough, and else from a pass for each.
#[inline(never)]
pub const fn write(
    engine: &Engine<'_>,
    fields: &Fields<'_>,
    lower: &Uncommon<'_>,
    buffer: &mut [u8],
    len: usize,
) -> usize {
    let uca = &engine.uca;
    let has_last_levels = uca.has_level(Level::Quaternary) || uca.settings.tie_break;
    if lower.is_empty() && !has_last_levels && !matches!(uca.settings.case_first, CaseFirst::Upper)
    {
        return len;
    }
    let sink = write_levels(engine, uca, fields, lower, Sink::after(buffer, len));
    if has_last_levels {
        write_last_levels(engine, &Bookmark::start(*fields), sink)
    } else {
        sink.len()
    }
}

#[inline(always)]
const fn write_levels<'s>(
    engine: &Engine<'_>,
    uca: &Uca<'_>,
    fields: &Fields<'_>,
    lower: &Uncommon<'_>,
    mut sink: Sink<'s>,
) -> Sink<'s> {
    sink.owe(LEVEL_SEPARATOR);
    write_level(engine, uca, fields, lower, Level::Secondary, &mut sink);
    write_level(engine, uca, fields, lower, Level::Case, &mut sink);
    write_level(engine, uca, fields, lower, Level::Tertiary, &mut sink);
    sink
}

#[inline(never)]
const fn write_last_levels(engine: &Engine<'_>, from: &Bookmark<'_>, mut sink: Sink<'_>) -> usize {
    if engine.uca.has_level(Level::Quaternary) {
        write_fourth_level(engine, from, &mut sink);
    }
    if engine.uca.has_level(Level::Identical) {
        write_code_points(engine, from, Level::Identical, &mut sink);
    }
    if engine.uca.has_level(Level::TieBreak) {
        write_code_points(engine, from, Level::TieBreak, &mut sink);
    }
    sink.len()
}

#[inline(always)]
const fn write_level(
    engine: &Engine<'_>,
    uca: &Uca<'_>,
    fields: &Fields<'_>,
    lower: &Uncommon<'_>,
    level: Level,
    sink: &mut Sink<'_>,
) {
    if !uca.has_level(level) {
        return;
    }
    let code = Code::new(uca, level);
    match (lower.list(level), uca.is_backwards(level)) {
        (Some(mut weights), false) => {
            // The place after the last token.
            let mut next = 0;
            while let [Weight { place, bits }, later @ ..] = weights {
                let weight = match level {
                    Level::Secondary => *bits as u32,
                    _ => engine
                        .uca
                        .weight(Element::new(1, Element::PLAIN & !0xFFFF | *bits as u32), level),
                };
                if weight != code.common {
                    code.write(Token { commons: *place as usize - next, weight }, sink);
                    next = *place as usize + 1;
                }
                weights = later;
            }
        }
        (Some(weights), true) if !lower.is_separated => {
            backwards::write_list(weights, lower.count, code, sink)
        }
        // A sink of its own, so that this one can stay in registers.
        (_, is_backwards) => {
            let (from, mut own) = (&Bookmark::start(*fields), sink.reborrow());
            if is_backwards {
                backwards::write(engine, from, code, &mut own);
            } else {
                write_tokens(engine, from, level, code, &mut own);
            }
            let place = own.place();
            sink.resume(place);
        }
    }
    sink.owe(code.end());
    // The end of a level can go unwritten only where nothing sorts below it.
    let upper_first = matches!(uca.settings.case_first, CaseFirst::Upper);
    let can_be_lower = match level {
        Level::Case => upper_first,
        Level::Tertiary => lower.can_be_lowered || upper_first && !uca.settings.case_level,
        _ => lower.can_be_lowered,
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
        sink.push(lead | (value >> (6 * trailing)) as u8);
        while trailing > 0 {
            trailing -= 1;
            sink.push(0x80 | (value >> (6 * trailing)) as u8 & 0x3F);
        }
    }
    sink.owe(LEVEL_SEPARATOR);
}
