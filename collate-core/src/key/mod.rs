//! Sort keys (UTS #10 4.3). Users store these bytes: `docs/keys.md` has the format.

mod api;
mod primaries;
mod runs;
mod sink;

pub use api::{Truncated, mix_fingerprint};
pub use primaries::Primaries;
use runs::{Code, Token};
pub use sink::Sink;

use crate::layout::OverlayField;
use crate::levels::{CodePoints, LOWER_LEVELS, Segment};
use crate::stream::{Bookmark, Stream};
use crate::text::Fields;
use crate::{Alternate, CaseFirst, Collator, Element, Level};

/// Below every byte that can start a weight.
const LEVEL_SEPARATOR: u8 = 0x01;

/// What the pass for the first level notes for the others: the elements that are not plain.
///
/// Most words have few or none, and so need no further pass.
struct Notes {
    marked: [Element; Self::ROOM],
    /// The plain elements between each of those and the one before.
    before: [u32; Self::ROOM],
    /// How many there are, which may be more than there is room for.
    len: usize,
    /// The plain elements after the last of them.
    plain: usize,
    /// Whether a text with these primary weights can have weights below the common ones.
    lowered: bool,
}

impl Notes {
    const ROOM: usize = 16;

    #[inline(always)]
    const fn add(&mut self, element: Element) {
        if element.minor() == Element::PLAIN {
            self.plain += 1;
        } else if element.minor() != 0 {
            if self.len < Self::ROOM && self.plain <= u32::MAX as usize {
                self.marked[self.len] = element;
                self.before[self.len] = self.plain as u32;
                self.len += 1;
            } else {
                self.len = usize::MAX;
            }
            self.plain = 0;
        }
    }
}

impl Collator<'_> {
    /// Writes as much of the key as fits, and returns its whole length.
    #[inline]
    pub(crate) const fn write_key(&self, fields: Fields<'_>, buffer: &mut [u8]) -> usize {
        let from = Bookmark::start(fields);
        let mut sink = Sink::new(buffer);
        let notes = self.write_primaries(&from, &mut sink);
        sink.owe(LEVEL_SEPARATOR);
        let usual = !self.has_level(Level::Quaternary) && !self.settings.tie_break;
        let upper_first = matches!(self.settings.case_first, CaseFirst::Upper);
        if notes.len > 0 || notes.lowered || upper_first || !usual || !self.shortcuts {
            self.write_lower_levels(&from, &notes, &mut sink);
        }
        sink.len()
    }

    #[inline(always)]
    const fn write_primaries(&self, from: &Bookmark<'_>, sink: &mut Sink<'_>) -> Notes {
        let overlay = self.tables.overlay;
        let first_lowered = overlay.field(OverlayField::LoweredFirst);
        let lowered_span = overlay.field(OverlayField::LoweredLast).wrapping_sub(first_lowered);
        let mut notes = Notes {
            marked: [Element::IGNORABLE; Notes::ROOM],
            before: [0; Notes::ROOM],
            len: 0,
            plain: 0,
            lowered: first_lowered == 0,
        };
        let (mut stream, mut primaries) = (Stream::new(*from), Primaries::new());
        while let Some(element) = stream.next_weighted(self) {
            notes.add(element);
            if element.primary() != 0 && element.minor() != 0 {
                notes.lowered |= element.primary().wrapping_sub(first_lowered) <= lowered_span;
                primaries.push(overlay, element.primary(), sink);
            }
        }
        notes
    }

    #[inline(never)]
    const fn write_lower_levels(&self, from: &Bookmark<'_>, notes: &Notes, sink: &mut Sink<'_>) {
        let mut rest = LOWER_LEVELS;
        while let [level, later @ ..] = rest {
            rest = later;
            match *level {
                level if !self.has_level(level) => {}
                Level::Secondary => self.write_level(from, notes, Level::Secondary, sink),
                Level::Case => self.write_level(from, notes, Level::Case, sink),
                Level::Tertiary => self.write_level(from, notes, Level::Tertiary, sink),
                Level::Quaternary => self.write_fourth_level(from, sink),
                level => self.write_code_points(from, level, sink),
            }
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn write_level(
        &self,
        from: &Bookmark<'_>,
        notes: &Notes,
        level: Level,
        sink: &mut Sink<'_>,
    ) {
        let code = Code::new(self, level);
        if self.is_backwards(level) {
            self.write_backwards(from, code, sink);
        } else if notes.len > Notes::ROOM || !self.shortcuts {
            self.write_tokens(from, level, code, sink);
        } else {
            let (mut commons, mut index) = (0, 0);
            while index < notes.len {
                commons += notes.before[index] as usize;
                match self.weight(notes.marked[index], level) {
                    0 => {}
                    weight if weight == code.common => commons += 1,
                    weight => {
                        code.write(Token { commons, weight }, sink);
                        commons = 0;
                    }
                }
                index += 1;
            }
        }
        sink.owe(code.end());
        // The end of a level can go unwritten only where nothing sorts below it.
        let upper_first = matches!(self.settings.case_first, CaseFirst::Upper);
        let can_be_lower = match level {
            Level::Case => upper_first,
            Level::Tertiary => notes.lowered || upper_first && !self.settings.case_level,
            _ => notes.lowered,
        };
        if can_be_lower {
            sink.settle();
        }
    }

    /// Writes a level from the text, but for its last run, whose length it returns.
    const fn write_tokens(
        &self,
        from: &Bookmark<'_>,
        level: Level,
        code: Code,
        sink: &mut Sink<'_>,
    ) -> usize {
        let (mut stream, mut commons) = (Stream::new(*from), 0);
        loop {
            match stream.next_weight(self, level) {
                0 => return commons,
                weight if weight == code.common => commons += 1,
                weight => {
                    code.write(Token { commons, weight }, sink);
                    commons = 0;
                }
            }
        }
    }

    const fn write_fourth_level(&self, from: &Bookmark<'_>, sink: &mut Sink<'_>) {
        let code = Code::new(self, Level::Quaternary);
        let commons = self.write_tokens(from, Level::Quaternary, code, sink);
        match self.settings.alternate {
            Alternate::Shifted => code.write_last_run(commons, sink),
            Alternate::ShiftTrimmed => code.write_last_run(0, sink),
            _ => sink.owe(code.end()),
        }
    }

    /// Writes each segment's secondary weights from the end: one pass measures, one fills in.
    const fn write_backwards(&self, from: &Bookmark<'_>, code: Code, sink: &mut Sink<'_>) {
        let mut stream = Stream::new(*from);
        loop {
            let segment = stream.bookmark();
            let (mut tokens, mut len) = (BackwardTokens::new(code), 0);
            while let Some(token) = tokens.next(&mut stream, self) {
                len += Code::secondary_len(token);
            }
            if len > 0 {
                sink.settle();
                sink.skip(len);
                stream.restart(&segment);
                let (mut tokens, mut end) = (BackwardTokens::new(code), sink.len());
                while let Some(token) = tokens.next(&mut stream, self) {
                    end -= Code::secondary_len(token);
                    code.write(token, &mut sink.at(end));
                }
            }
            if matches!(tokens.step, Segment::LastEnd) {
                return;
            }
            sink.owe(code.end());
            sink.settle();
        }
    }

    /// Writes code points in the order-keeping bytes of UTF-8, which no weight makes zero.
    const fn write_code_points(&self, from: &Bookmark<'_>, level: Level, sink: &mut Sink<'_>) {
        let mut code_points = CodePoints::new(from, level);
        while let weight @ 1.. = code_points.next_weight(self) {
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
}

/// The tokens of a reversed segment, last first: each weight with the common ones after it.
struct BackwardTokens {
    common: u32,
    /// The step that was read last.
    step: Segment,
}

impl BackwardTokens {
    const fn new(code: Code) -> Self {
        Self { common: code.common, step: Segment::Weight(code.common) }
    }

    const fn next(&mut self, stream: &mut Stream<'_>, collator: &Collator<'_>) -> Option<Token> {
        while let Segment::Weight(weight) = self.step {
            let mut commons = 0;
            loop {
                self.step = stream.next_in_segment(collator);
                match self.step {
                    Segment::Weight(next) if next == self.common => commons += 1,
                    _ => break,
                }
            }
            if weight != self.common {
                return Some(Token { commons, weight });
            }
        }
        None
    }
}
