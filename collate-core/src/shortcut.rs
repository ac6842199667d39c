//! The fast path: characters that can be weighed without normalizing or matching.
//!
//! Each function here answers as the plain engine would, or not at all.

use core::cmp::Ordering;

use crate::layout::{Contractions, Direction, Kind, Node, OverlayField, Style, Ties};
use crate::matcher::follow;
use crate::normalize::hangul;
use crate::stream::Pending;
use crate::tables::{Mapping, Origin};
use crate::text::{Decoded, Text};
use crate::{Collator, Element};

/// What a glance at one character gives.
pub enum Shortcut {
    One(Element),
    /// A letter and its accent.
    Two(Element, Element),
    /// Its mapping, which needs a closer look.
    Other(Mapping),
}

impl Collator<'_> {
    /// The elements of the character `decoded`, which starts a mapping.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn shortcut(&self, text: &Text<'_>, decoded: Decoded) -> Shortcut {
        let mapping = self.tables.lookup(decoded.code_point);
        let Mapping { entry, style, origin } = mapping;
        if !style.stands_alone(self.ties) {
            let direct = style.stands_alone(self.digit_ties());
            let mark = style.is(Kind::Minor) && !style.has_context() && !style.is_digit();
            if !(direct || mark) || !self.ends_cleanly(text, style, decoded.end) {
                return Shortcut::Other(mapping);
            }
            if mark {
                return Shortcut::One(Element::new(0, entry.weight()));
            }
        }
        let element = Element::new(self.tables.reordered(origin, entry.weight()), style.minor());
        if style.is(Kind::Accented) {
            Shortcut::Two(element, style.accent())
        } else {
            Shortcut::One(element)
        }
    }

    /// The mapping that starts with `decoded` and where it ends, if it is of one or two characters.
    #[inline]
    pub(crate) const fn whole_mapping(
        &self,
        text: &Text<'_>,
        decoded: Decoded,
        mapping: Mapping,
    ) -> Option<(Mapping, usize)> {
        let style = mapping.style;
        let in_number = !style.after().and(self.digit_ties()).is_empty();
        if style.is(Kind::Decomposed) || style.has_context() || in_number {
            return None;
        }
        if self.ends_cleanly(text, style, decoded.end) {
            return Some((mapping, decoded.end));
        }
        // A contraction of a starter and one more character, which nothing can extend or reorder.
        let origin = match style.contractions() {
            Contractions::None => return None,
            Contractions::Root => Origin::Root,
            Contractions::Overlay => Origin::Overlay,
        };
        let Some(second) = text.decode(decoded.end) else { return None };
        let node = Node(decoded.code_point);
        let Some(edge) = follow(&self.tables, origin, node, Direction::Forward, second.code_point)
        else {
            return None;
        };
        let last = self.tables.lookup(second.code_point).style;
        let starts_with_mark = !style.before().and(Ties::MARK).is_empty();
        if starts_with_mark || edge.entry.is_none() || !self.ends_cleanly(text, last, second.end) {
            return None;
        }
        Some((self.tables.mapping(origin, edge.entry), second.end))
    }

    /// The elements of a Hangul syllable, if each of its jamo is one element in any text.
    #[inline]
    pub(crate) const fn syllable(&self, code_point: u32) -> Option<(Element, Pending)> {
        let [lead, vowel, trail] = hangul::jamo(code_point);
        let (Some(lead), Some(vowel)) = (self.jamo(lead), self.jamo(vowel)) else { return None };
        if trail == 0 {
            return Some((lead, Pending::One(vowel)));
        }
        let Some(trail) = self.jamo(trail) else { return None };
        Some((lead, Pending::Two(vowel, trail)))
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn jamo(&self, code_point: u32) -> Option<Element> {
        let Mapping { entry, style, origin } = self.tables.lookup(code_point);
        if !style.is(Kind::Primary) || !matches!(style.contractions(), Contractions::None) {
            return None;
        }
        Some(Element::new(self.tables.reordered(origin, entry.weight()), style.minor()))
    }

    /// The order of two texts that are the same before `at`, if the characters there decide it.
    #[inline(always)]
    pub(crate) const fn order_at(&self, a: Text<'_>, b: Text<'_>, at: usize) -> Option<Ordering> {
        let (Some(x), Some(y)) = (a.decode(at), b.decode(at)) else { return None };
        let (first, second) = (self.sure_primary(a, at, x), self.sure_primary(b, at, y));
        if first > self.last_variable && second > self.last_variable && first != second {
            return Some(if first < second { Ordering::Less } else { Ordering::Greater });
        }
        self.order_of_syllables(x.code_point, y.code_point)
    }

    /// The first primary weight of the character `decoded` at `at`, or zero if that is not sure.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn sure_primary(&self, text: Text<'_>, at: usize, decoded: Decoded) -> u32 {
        let mapping = self.tables.lookup(decoded.code_point);
        if mapping.style.is_settled(self.ties) {
            return self.tables.reordered(mapping.origin, mapping.entry.weight());
        }
        self.primary_among_neighbours(&text, at, decoded, mapping)
    }

    #[inline(never)]
    const fn primary_among_neighbours(
        &self,
        text: &Text<'_>,
        at: usize,
        decoded: Decoded,
        mapping: Mapping,
    ) -> u32 {
        if mapping.style.is(Kind::Hangul) || !self.starts_cleanly(text, mapping.style.before(), at)
        {
            return 0;
        }
        let Some((mapping, _)) = self.whole_mapping(text, decoded, mapping) else { return 0 };
        if mapping.style.is(Kind::Expansion) {
            return self.tables.expanded(mapping.origin, mapping.entry.expansion_start()).primary();
        }
        self.tables.element(mapping, decoded.code_point).primary()
    }

    #[inline(always)]
    const fn order_of_syllables(&self, x: u32, y: u32) -> Option<Ordering> {
        let (x, y) = (x.wrapping_sub(hangul::FIRST), y.wrapping_sub(hangul::FIRST));
        let (low, high) = if x < y { (x, y) } else { (y, x) };
        // The first syllables continue a contraction in the root: the boundary of their script.
        if high >= hangul::COUNT || low < hangul::TRAILS {
            return None;
        }
        // When one is the start of the other, what follows the shorter decides.
        let is_start = low % hangul::TRAILS == 0 && high - low < hangul::TRAILS;
        if is_start || x == y || self.tables.overlay.field(OverlayField::PlainHangul) == 0 {
            return None;
        }
        Some(if x < y { Ordering::Less } else { Ordering::Greater })
    }

    /// The last offset, at or before `at`, where both texts can be cut without changing an element.
    /// They are the same before `at`.
    pub(crate) const fn cut_before(&self, a: &Text<'_>, b: &Text<'_>, mut at: usize) -> usize {
        let mut ties = self.ties_before(a, at).or(self.ties_before(b, at));
        while !self.starts_cleanly(a, ties, at) {
            at = a.start_before(at);
            ties = self.ties_before(a, at);
        }
        at
    }

    /// Whether none of `ties` holds the character at `at` to the one before it.
    #[inline]
    const fn starts_cleanly(&self, text: &Text<'_>, ties: Ties, at: usize) -> bool {
        let ties = ties.and(self.ties);
        if ties.is_empty() || at == 0 {
            return true;
        }
        let Some(previous) = text.decode(text.start_before(at)) else { return true };
        self.tables.lookup(previous.code_point).style.after().and(ties).is_empty()
    }

    /// Whether nothing holds a character of this style, which ends at `end`, to the next.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn ends_cleanly(&self, text: &Text<'_>, style: Style, end: usize) -> bool {
        let ties = style.after().and(Ties::TEXT);
        ties.is_empty() || ties.and(self.ties_before(text, end)).is_empty()
    }

    /// The ties that the character at `at` has to whatever precedes it.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn ties_before(&self, text: &Text<'_>, at: usize) -> Ties {
        let Some(decoded) = text.decode(at) else { return Ties::NONE };
        let mapping = self.tables.lookup(decoded.code_point);
        if mapping.style.is(Kind::Decomposed) || mapping.style.is(Kind::Hangul) {
            return self.ties_before_composite(mapping, decoded.code_point);
        }
        mapping.style.before()
    }

    /// The root cannot know whether a tailoring has tied the first part of a decomposition.
    #[inline(never)]
    const fn ties_before_composite(&self, mapping: Mapping, code_point: u32) -> Ties {
        let first = if mapping.style.is(Kind::Hangul) {
            hangul::jamo(code_point)[0]
        } else {
            mapping.entry.decomposition_first(mapping.style)
        };
        self.tables.lookup(first).style.before()
    }

    #[inline(always)]
    const fn digit_ties(&self) -> Ties {
        self.ties.and(Ties::DIGIT)
    }
}
