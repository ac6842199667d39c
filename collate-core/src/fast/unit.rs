//! The elements of one unit of text: a character, a contraction, a syllable or a number.
//!
//! Contractions are found by the longest match in a trie (UTS #10 S2.1). That is enough while the
//! text is in NFD, as Czech `ch` and Thai `เก` are. Where it may not be, `sequence` takes over.

use super::engine::Engine;
use super::lookup::Character;
use crate::table::{Element, Expansion, Kind, Packed, Page, Special, State, Transition};
use crate::uca::normalize::hangul;
use crate::uca::numeric::{CHUNK_DIGITS, SHORT_DIGITS, chunk_element, first_element};
use crate::uca::text::Text;

/// The elements of a unit.
pub struct Unit {
    elements: [Element; Expansion::LIMIT],
    /// How many there are, which may be more than there is room for.
    pub len: usize,
}

impl Unit {
    pub const EMPTY: Self = Self { elements: [Element::IGNORABLE; Expansion::LIMIT], len: 0 };

    #[inline(always)]
    pub const fn get(&self, index: usize) -> Element {
        self.elements[index % Expansion::LIMIT]
    }

    #[inline(always)]
    const fn push(&mut self, element: Element) {
        self.elements[self.len % Expansion::LIMIT] = element;
        self.len += 1;
    }

    /// Adds what `packed` stands for, unless only the plain engine knows or there is no room.
    #[inline(always)]
    pub const fn add(&mut self, engine: &Engine<'_>, packed: Packed) -> bool {
        if packed.has(Packed::SPECIAL) {
            let Special::Expansion(expansion) = packed.special() else { return false };
            self.expand(engine, expansion);
        } else {
            if packed.primary() != 0 {
                self.push(packed.base());
            }
            if packed.has(Packed::ACCENTS) {
                let [first, second] = packed.marks();
                self.push(first);
                if second.bits() != 0 {
                    self.push(second);
                }
            }
        }
        self.len <= Expansion::LIMIT
    }

    #[inline(never)]
    const fn expand(&mut self, engine: &Engine<'_>, expansion: Expansion) {
        let mut index = 0;
        while index < expansion.len {
            self.push(engine.expanded(expansion, index));
            index += 1;
        }
    }
}

/// A run of ASCII digits that takes no more than three elements.
pub struct Number {
    pub value: u64,
    /// Without leading zeros.
    pub digits: usize,
    pub end: usize,
}

impl Engine<'_> {
    /// Reads the unit at the safe boundary `at` into the empty `unit`. Its `first` character is
    /// known, and what [`Self::whole`] makes of that. Returns its end, or `None` if it takes the
    /// plain engine.
    #[inline(always)]
    pub(super) const fn unit(
        &self,
        text: &Text<'_>,
        at: usize,
        first: Character,
        whole: Option<Character>,
        unit: &mut Unit,
    ) -> Option<usize> {
        match whole {
            _ if first.packed.has(self.in_number) => self.number_unit(text, at, unit),
            _ if first.packed.is(Packed::PLAIN) => None,
            Some(whole)
                if whole.packed.is(Packed::SYLLABLE) && self.syllable(whole.code_point, unit) =>
            {
                Some(whole.end)
            }
            Some(whole) if unit.add(self, whole.packed) => Some(whole.end),
            _ => self.sequences(text, at, unit),
        }
    }

    /// The contraction that starts with `first`, or else that character, if nothing after it can
    /// change it. In numeric order a digit is neither.
    #[inline(always)]
    pub(super) const fn whole(&self, text: Text<'_>, first: Character) -> Option<Character> {
        if first.packed.has(self.in_number) {
            return None;
        }
        let next = text.unit(first.end);
        if !first.packed.has(Packed::FORWARD)
            || next < 0x80 && !first.packed.combines_with(self.ascii(next))
        {
            return Some(first);
        }
        let (packed, end) = self.contraction(&{ text }, first.packed, first.code_point, first.end);
        if packed.0 == Packed::UNKNOWN.0 { None } else { Some(Character { packed, end, ..first }) }
    }

    /// [`Self::longest_match`] as a call, with everything in registers.
    #[inline(never)]
    const fn contraction(
        &self,
        text: &Text<'_>,
        packed: Packed,
        code_point: u32,
        end: usize,
    ) -> (Packed, usize) {
        let mut next = self.lookup_inline(*text, end);
        match self.longest_match(text, Character { packed, code_point, end }, &mut next) {
            Some(whole) => (whole.packed, whole.end),
            None => (Packed::UNKNOWN, end),
        }
    }

    /// [`Self::whole`], given the `next` character. That is left as the last one looked at.
    #[inline(always)]
    pub(super) const fn longest_match(
        &self,
        text: &Text<'_>,
        first: Character,
        next: &mut Character,
    ) -> Option<Character> {
        let (mut longest, mut so_far, mut state) = (first, first.packed, State(first.code_point));
        let mut last = first;
        while so_far.combines_with(next.packed) {
            // A context may choose among the contractions, and nothing is known of the unknown.
            if first.packed.is(Packed::PLAIN) || next.packed.0 == Packed::UNKNOWN.0 {
                return None;
            }
            let transition = if next.packed.has(Packed::CONTINUES) {
                self.transition(state, next.code_point)
            } else {
                None
            };
            let Some(Transition { to, packed }) = transition else {
                let are_starters = !last.packed.or(next.packed).has(Packed::COMPOSITE)
                    && !next.packed.has(Packed::MARK);
                return if are_starters || self.is_in_nfd(text, last, *next) {
                    Some(longest)
                } else {
                    None
                };
            };
            (so_far, state, last) = (packed, to, *next);
            if !so_far.is(Packed::INCOMPLETE) {
                (longest.packed, longest.end) = (so_far, last.end);
            } else if last.packed.has(Packed::MARK) {
                return None;
            }
            if !so_far.has(Packed::FORWARD) {
                break;
            }
            *next = self.lookup(text, last.end);
        }
        Some(longest)
    }

    /// Whether a character and a single mark after it are in canonical order, and make no contraction
    /// that the trie has not shown.
    #[inline(never)]
    const fn is_in_nfd(&self, text: &Text<'_>, last: Character, next: Character) -> bool {
        if next.packed.has(Packed::COMPOSITE) || !next.packed.has(Packed::MARK) {
            return false;
        }
        if self.lookup(text, next.end).packed.has(Packed::MARK) {
            return false;
        }
        let root = self.uca.tables.root;
        let mut code_point = last.code_point;
        if last.packed.has(Packed::COMPOSITE) {
            // Only the parts of a composite are in the trie, so any of them may take this mark.
            let mapping = root.lookup(code_point);
            if next.packed.has(Packed::CONTINUES) || !mapping.style.is(Kind::Decomposed) {
                return false;
            }
            let mut index = 0;
            while index < 3 && !root.decomposed(mapping, index).is_last() {
                index += 1;
            }
            code_point = root.decomposed(mapping, index).value();
        } else if !last.packed.has(Packed::MARK) {
            return true;
        }
        root.lookup(code_point).style.combining_class()
            <= root.lookup(next.code_point).style.combining_class()
    }

    /// The first primary weight of what [`Self::whole`] gave, if that is a letter's. Else zero.
    #[inline(always)]
    pub(super) const fn first_letter(&self, packed: Packed) -> u32 {
        #[inline(never)]
        const fn of_special(engine: &Engine<'_>, packed: Packed) -> u32 {
            match packed.special() {
                Special::Expansion(expansion) => engine.expanded(expansion, 0).primary(),
                _ => 0,
            }
        }
        let primary =
            if packed.has(Packed::SPECIAL) { of_special(self, packed) } else { packed.primary() };
        if self.is_letter(Packed::letter(primary & !0xFF)) { primary } else { 0 }
    }

    #[inline]
    pub(super) const fn expanded(&self, expansion: Expansion, index: u8) -> Element {
        if !expansion.in_root {
            return self.own.expanded(expansion, index);
        }
        let element = self.root.expanded(expansion, index);
        element.with_primary(self.reordered(element.primary()))
    }

    /// Adds the jamo of a syllable, if each has a packed element.
    #[inline(never)]
    const fn syllable(&self, code_point: u32, unit: &mut Unit) -> bool {
        let [lead, vowel, trail] = hangul::jamo(code_point);
        unit.add(self, self.jamo(lead))
            && unit.add(self, self.jamo(vowel))
            && (trail == 0 || unit.add(self, self.jamo(trail)))
    }

    /// The elements from U+1100 on, if the collator's own table has those of the jamo in a row.
    #[inline(always)]
    pub(super) const fn jamo_table(&self) -> Option<&[[u8; 8]; 256]> {
        let (first, last) = (self.own.page(0x1100).0 as usize, self.own.page(0x11FF).0 as usize);
        match self.own.dense().split_at_checked(first) {
            Some((_, rest)) if last == first + 3 * Page::LEN as usize => rest.first_chunk(),
            _ => None,
        }
    }

    /// The element of a jamo. Korean's table has them all.
    #[inline(always)]
    pub(super) const fn jamo(&self, code_point: u32) -> Packed {
        match self.own.in_page(self.own.page(code_point), code_point) {
            Some(packed) => packed,
            None => self.packed(code_point),
        }
    }

    #[inline(never)]
    const fn number_unit(&self, text: &Text<'_>, at: usize, unit: &mut Unit) -> Option<usize> {
        let Some(Number { value, digits, end }) = self.number(*text, at) else { return None };
        let tables = &self.uca.tables;
        unit.push(first_element(tables, digits, value as u32));
        if digits > CHUNK_DIGITS {
            let rest = 10_u64.pow((digits - CHUNK_DIGITS) as u32);
            unit.push(chunk_element(tables, (value / rest) as u32));
            unit.push(chunk_element(tables, (value % rest) as u32));
        } else if digits > SHORT_DIGITS {
            unit.push(chunk_element(tables, value as u32));
        }
        Some(end)
    }

    /// The number at `at`, unless it is long, has other digits than ASCII's, or is not there.
    #[inline(always)]
    pub(super) const fn number(&self, text: Text<'_>, at: usize) -> Option<Number> {
        let Number { mut value, mut digits, mut end } = Number { value: 0, digits: 0, end: at };
        while let unit @ 0x30..=0x39 = text.unit(end)
            && self.ascii(unit).0 != Packed::UNKNOWN.0
            && digits < 2 * CHUNK_DIGITS
        {
            value = 10 * value + (unit & 0xF) as u64;
            (end, digits) = (end + 1, digits + (value != 0) as usize);
        }
        let next = self.lookup_dense(text, end).packed;
        if end == at || next.has(Packed::DIGIT) {
            None
        } else {
            Some(Number { value, digits, end })
        }
    }
}
