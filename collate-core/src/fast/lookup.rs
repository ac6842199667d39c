//! A character's packed element: UTF-8 decoding, and a two-stage table lookup.
//!
//! The tailoring's table comes first. Where it lacks a page, the root's serves, reordered. So under
//! Swedish, `å` is found in the tailoring's page 3, and `д` in the root's page 16.

use core::hint::black_box;

use super::engine::Engine;
use super::unlikely;
use crate::table::{Packed, Page, State, Transition};
use crate::uca::text::{Decoded, Text};

/// A character of a text.
#[derive(Clone, Copy)]
pub struct Character {
    pub packed: Packed,
    /// It means nothing if the element is `Packed::UNKNOWN` or `Packed::END`.
    pub code_point: u32,
    /// The offset after it.
    pub end: usize,
}

/// A code point as a table is indexed by it, and how many units it has.
#[derive(Clone, Copy)]
pub struct Encoded {
    pub page: u32,
    pub place: u32,
    pub len: usize,
}

impl Encoded {
    #[inline(always)]
    const fn new(code_point: u32, len: usize) -> Self {
        Self { page: code_point / Page::LEN, place: code_point % Page::LEN, len }
    }

    #[inline(always)]
    pub const fn code_point(self) -> u32 {
        self.page * Page::LEN + self.place
    }
}

/// The sequence of two to four bytes of UTF-8 at `at`. Surrogates and code points past the last
/// pass, but are on no page.
#[inline(always)]
pub const fn decode(bytes: &[u8], at: usize) -> Option<Encoded> {
    /// The six bits of a continuation byte, or more for any other.
    #[inline(always)]
    const fn bits(byte: u8) -> u32 {
        byte as u32 ^ 0x80
    }
    /// The bits of a lead byte of three or four and of the next. An overlong form has too few.
    #[inline(always)]
    const fn join(lead: u8, second: u8) -> u32 {
        (lead as u32 & 0xF) << 6 | bits(second)
    }
    let (page, place, len) = match *bytes.split_at(at).1 {
        [lead @ 0xC2..0xE0, last, ..] if bits(last) < Page::LEN => {
            (lead as u32 - 0xC0, bits(last), 2)
        }
        [lead @ 0xE0..0xF0, second, last, ..]
            if bits(second) | bits(last) < Page::LEN && join(lead, second) >= 0x20 =>
        {
            (join(lead, second), bits(last), 3)
        }
        [lead @ 0xF0..=0xFF, second, third, last, ..]
            if bits(second) | bits(third) | bits(last) < Page::LEN
                && join(lead, second) >= 0x10 =>
        {
            (join(lead, second) << 6 | bits(third), bits(last), 4)
        }
        _ => return None,
    };
    Some(Encoded { page, place, len })
}

impl Engine<'_> {
    #[inline(always)]
    pub(super) const fn ascii(&self, unit: u32) -> Packed {
        Packed(u64::from_le_bytes(self.ascii[unit as usize % 0x80]))
    }

    /// The character that starts at `at`.
    #[inline(never)]
    pub const fn lookup(&self, text: &Text<'_>, at: usize) -> Character {
        self.lookup_inline(*text, at)
    }

    /// [`Self::lookup`] for the innermost loops.
    #[inline(always)]
    pub const fn lookup_inline(&self, text: Text<'_>, at: usize) -> Character {
        let character = self.lookup_dense(text, at);
        if character.packed.0 == Packed::UNKNOWN.0 {
            self.lookup_cold(&{ text }, at)
        } else {
            character
        }
    }

    /// Like [`Self::lookup`], but without a call, which would cost a loop its registers. A character
    /// that needs one is `Packed::UNKNOWN`.
    // Its many copies would slow every debug build.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn lookup_dense(&self, text: Text<'_>, at: usize) -> Character {
        let encoded = match text {
            _ if at >= text.len() => {
                return Character { packed: Packed::END, code_point: 0, end: at };
            }
            _ if text.unit(at) < 0x80 => {
                return Character {
                    packed: self.ascii(text.unit(at)),
                    code_point: text.unit(at),
                    end: at + 1,
                };
            }
            Text::Utf8(bytes) => decode(bytes, at),
            _ => Some(Encoded::new(text.unit(at), 1)),
        };
        match encoded {
            Some(encoded) => Character {
                packed: self.dense(encoded),
                code_point: encoded.code_point(),
                end: at + encoded.len,
            },
            None => {
                unlikely();
                Character { packed: Packed::UNKNOWN, code_point: 0, end: at }
            }
        }
    }

    #[cold]
    #[inline(never)]
    const fn lookup_cold(&self, text: &Text<'_>, at: usize) -> Character {
        let Some(Decoded { code_point, end }) = text.decode(at) else {
            return Character { packed: Packed::END, code_point: 0, end: at };
        };
        Character { packed: self.packed(code_point), code_point, end }
    }

    /// The element of a code point.
    #[inline]
    pub const fn packed(&self, code_point: u32) -> Packed {
        match self.dense(Encoded::new(code_point, 1)) {
            Packed::UNKNOWN => self.inherited(code_point),
            packed => packed,
        }
    }

    /// The element of a character if a dense page has that, and else `Packed::UNKNOWN`.
    #[inline(always)]
    const fn dense(&self, encoded: Encoded) -> Packed {
        let Encoded { page: number, place, .. } = encoded;
        if let Some(packed) = self.own.in_dense_page(number, place) {
            return packed;
        }
        unlikely();
        // Or every loop would start by copying the other tables to the stack.
        let engine = black_box(self);
        if let Some(packed) = engine.ideograph(encoded.code_point()) {
            return packed;
        }
        if engine.own.numbered(number).0 == Page::ABSENT.0
            && let Some(packed) = engine.root.in_dense_page(number, place)
        {
            if engine.leads.is_empty() {
                return packed;
            }
            if let Some(primary) = engine.leads.apply(packed.primary()) {
                return packed.with_primary(primary);
            }
        }
        Packed::UNKNOWN
    }

    /// The element of a common ideograph that is an unmarked letter and combines with nothing.
    #[inline(always)]
    pub const fn ideograph(&self, code_point: u32) -> Option<Packed> {
        match self.ideographs.primary(code_point) {
            0 => None,
            primary => Some(Packed::letter(primary.wrapping_add(self.ideograph_shift))),
        }
    }

    /// The element of a code point, from any kind of page.
    #[inline(never)]
    pub(super) const fn inherited(&self, code_point: u32) -> Packed {
        if let Some(packed) = self.own.get(code_point) {
            return packed;
        }
        match self.root.get(code_point) {
            Some(packed) => packed.with_primary(self.reordered(packed.primary())),
            None => Packed::UNKNOWN,
        }
    }

    /// Where a next code point leads in the trie of contractions.
    #[inline(always)]
    pub(super) const fn transition(&self, from: State, code_point: u32) -> Option<Transition> {
        if let Some(own) = self.own.transition(from, code_point) {
            return if own.to.0 == State::NONE.0 { None } else { Some(own) };
        }
        if from.0 < State::FIRST_OF_TAILORING {
            self.inherited_transition(from, code_point)
        } else {
            None
        }
    }

    #[inline(never)]
    const fn inherited_transition(&self, from: State, code_point: u32) -> Option<Transition> {
        match self.root.transition(from, code_point) {
            Some(Transition { to, packed }) => Some(Transition {
                to,
                packed: packed.with_primary(self.reordered(packed.primary())),
            }),
            None => None,
        }
    }

    /// Where the reordering puts a primary weight of the root.
    #[inline]
    pub(super) const fn reordered(&self, primary: u32) -> u32 {
        match self.leads.apply(primary) {
            Some(primary) => primary,
            None => self.uca.tables.overlay.reorder(primary),
        }
    }
}
