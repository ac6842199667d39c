//! Canonical ordering and discontiguous contractions (UTS #10 S2.1.1 to S2.1.3), in a small buffer.
//!
//! The buffer holds whole combining character sequences in NFD. So Vietnamese `â` with a dot below
//! becomes `a`, dot, circumflex, in which `a` contracts with the circumflex past the dot. What does
//! not fit is left to the plain engine, which needs no buffer but reads marks several times.

use super::engine::Engine;
use super::lookup::Character;
use super::unit::Unit;
use crate::table::{Packed, State};
use crate::uca::normalize::hangul;
use crate::uca::text::Text;

const ROOM: usize = 12;

/// A code point in NFD.
#[derive(Clone, Copy)]
struct Part {
    packed: Packed,
    code_point: u32,
    class: u8,
    /// Whether a contraction has taken it out of its place.
    is_taken: bool,
}

/// The sequences that have been read.
struct Buffer {
    parts: [Part; ROOM],
    len: usize,
    /// The offset after them.
    end: usize,
}

impl Buffer {
    /// Adds the next character and the marks after it, unless that takes the plain engine.
    #[inline(never)]
    const fn read(&mut self, engine: &Engine<'_>, text: &Text<'_>) -> bool {
        let (root, mut next) = (engine.uca.tables.root, engine.lookup(text, self.end));
        while next.packed.0 != Packed::UNKNOWN.0 && self.len + 4 <= ROOM {
            match next.packed {
                packed if !packed.has(Packed::COMPOSITE) => {
                    self.insert(engine, packed, next.code_point)
                }
                _ if !hangul::is_syllable(next.code_point) => {
                    let mapping = root.lookup(next.code_point);
                    let (mut index, mut is_done) = (0, false);
                    while index < 4 && !is_done {
                        let link = root.decomposed(mapping, index);
                        self.insert_code_point(engine, link.value());
                        (index, is_done) = (index + 1, link.is_last());
                    }
                }
                _ => {
                    let [lead, vowel, trail] = hangul::jamo(next.code_point);
                    self.insert_code_point(engine, lead);
                    self.insert_code_point(engine, vowel);
                    if trail != 0 {
                        self.insert_code_point(engine, trail);
                    }
                }
            }
            self.end = next.end;
            next = engine.lookup(text, self.end);
            if !next.packed.has(Packed::MARK) {
                return true;
            }
        }
        false
    }

    #[inline(never)]
    const fn insert_code_point(&mut self, engine: &Engine<'_>, code_point: u32) {
        self.insert(engine, engine.packed(code_point), code_point);
    }

    /// Canonical ordering, as an insertion sort.
    #[inline]
    const fn insert(&mut self, engine: &Engine<'_>, packed: Packed, code_point: u32) {
        let is_mark = packed.has(Packed::MARK);
        let class = if is_mark {
            engine.uca.tables.root.lookup(code_point).style.combining_class()
        } else {
            0
        };
        let mut at = self.len % ROOM;
        while class != 0 && at > 0 && self.parts[at - 1].class > class {
            self.parts[at] = self.parts[at - 1];
            at -= 1;
        }
        self.parts[at] = Part { packed, code_point, class, is_taken: false };
        self.len += 1;
    }

    /// The first part from `index` on that is still in its place.
    #[inline(always)]
    const fn skip_taken(&self, mut index: usize) -> usize {
        while index < self.len && self.parts[index % ROOM].is_taken {
            index += 1;
        }
        index
    }
}

impl Engine<'_> {
    /// `first` and the marks after it, if there are some and their order cannot change the first level.
    pub(super) const fn with_inert_marks(
        &self,
        text: &Text<'_>,
        first: Character,
    ) -> Option<Character> {
        let is_complex = self.stops.or(Packed::COMPOSITE);
        let active = is_complex.or(Packed::PRIMARY).or(Packed::CONTINUES).or(Packed::TAKES_STARTER);
        let (mut end, mut next) = (first.end, self.lookup(text, first.end));
        while next.packed.has(Packed::MARK) && !next.packed.has(active) {
            (end, next) = (next.end, self.lookup(text, next.end));
        }
        let is_simple =
            !first.packed.has(if first.packed.has(Packed::MARK) { active } else { is_complex });
        let is_whole = end > first.end && !next.packed.has(Packed::MARK);
        if is_simple && is_whole { Some(Character { end, ..first }) } else { None }
    }

    /// Like [`Self::unit`], for all that it takes to reach a boundary between two sequences.
    #[inline(never)]
    pub(super) const fn sequences(
        &self,
        text: &Text<'_>,
        at: usize,
        unit: &mut Unit,
    ) -> Option<usize> {
        const BLANK: Part =
            Part { packed: Packed::EMPTY, code_point: 0, class: 0, is_taken: false };
        let mut buffer = Buffer { parts: [BLANK; ROOM], len: 0, end: at };
        if !buffer.read(self, text) {
            return None;
        }
        // The parts up to `len` belong to the unit, and the text up to `end`.
        let (mut index, mut len, mut end) = (0, buffer.len, buffer.end);
        unit.len = 0;
        while index < len {
            let first = buffer.parts[index % ROOM];
            if first.packed.is(Packed::PLAIN) || first.packed.has(self.in_number) {
                return None;
            }
            // S2.1: the longest match, which may reach into further sequences.
            let (mut best, mut best_state) = (first.packed, State(first.code_point));
            let (mut so_far, mut state) = (best, best_state);
            index = buffer.skip_taken(index + 1);
            let mut ahead = index;
            while so_far.has(Packed::FORWARD) {
                if ahead == buffer.len {
                    if !so_far.has(Packed::TAKES_STARTER)
                        || !self.lookup(text, buffer.end).packed.has(Packed::CONTINUES)
                    {
                        break;
                    }
                    if !buffer.read(self, text) {
                        return None;
                    }
                }
                let next = buffer.parts[ahead % ROOM];
                if !next.packed.has(Packed::CONTINUES) {
                    break;
                }
                let Some(transition) = self.transition(state, next.code_point) else { break };
                (so_far, state, ahead) =
                    (transition.packed, transition.to, buffer.skip_taken(ahead + 1));
                if !so_far.is(Packed::INCOMPLETE) {
                    (best, best_state, index) = (so_far, state, ahead);
                }
            }
            if index > len {
                (len, end) = (buffer.len, buffer.end);
            }
            // S2.1.1 to S2.1.3: the marks after it that no mark of their class blocks.
            let (mut ahead, mut blocking) = (index, 0);
            while ahead < len && buffer.parts[ahead % ROOM].class != 0 {
                let mark = &mut buffer.parts[ahead % ROOM];
                if mark.class > blocking
                    && mark.packed.has(Packed::CONTINUES)
                    && let Some(transition) = self.transition(best_state, mark.code_point)
                    && !transition.packed.is(Packed::INCOMPLETE)
                {
                    (best, best_state, mark.is_taken) = (transition.packed, transition.to, true);
                } else {
                    blocking = mark.class;
                }
                ahead = buffer.skip_taken(ahead + 1);
            }
            if !unit.add(self, best) {
                return None;
            }
            index = buffer.skip_taken(index);
        }
        Some(end)
    }
}
