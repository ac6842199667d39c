//! Mappings that can be read without normalizing or matching, and the places where text can be cut.
//!
//! Each function here answers as the plain engine would, or not at all.

use crate::layout::{Contractions, Direction, Kind, Node, OverlayField, Style, Ties};
use crate::normalize::hangul;
use crate::stream::Pending;
use crate::tables::{Mapping, Origin};
use crate::text::{Decoded, Text};
use crate::{Collator, Element};

impl Collator<'_> {
    /// The mapping that starts with `decoded` and where it ends, if it is of one or two characters.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn whole_mapping(
        &self,
        text: Text<'_>,
        decoded: Decoded,
    ) -> Option<(Mapping, usize)> {
        let mapping = self.tables.lookup(decoded.code_point);
        let style = mapping.style;
        let in_number = self.settings.numeric && style.is_digit();
        if style.is_composite() || style.has_context() || in_number {
            return None;
        }
        if self.ends_cleanly(text, style, decoded.end) {
            return Some((mapping, decoded.end));
        }
        self.tied_mapping(&{ text }, decoded, mapping)
    }

    /// The mapping of a character that is tied to the next: its own, or a contraction of the two.
    #[inline(never)]
    const fn tied_mapping(
        &self,
        text: &Text<'_>,
        first: Decoded,
        alone: Mapping,
    ) -> Option<(Mapping, usize)> {
        let Some(second) = text.decode(first.end) else { return None };
        let origin = match alone.style.contractions() {
            Contractions::None => None,
            Contractions::Root => Some(Origin::Root),
            Contractions::Overlay => Some(Origin::Overlay),
        };
        let Some(origin) = origin else {
            let in_order = self.marks_are_inert(text, first, None);
            return if in_order { Some((alone, first.end)) } else { None };
        };
        if !alone.style.before().and(Ties::MARK).is_empty() {
            return None;
        }
        let start = Node(first.code_point);
        match self.tables.follow(origin, start, Direction::Forward, second.code_point) {
            Some(edge) if edge.entry.is_none() => None,
            Some(edge) => {
                let last = self.tables.lookup(second.code_point).style;
                let node = if edge.to.is_leaf() { None } else { Some((origin, edge.to)) };
                let whole = self.ends_cleanly(*text, last, second.end)
                    || self.marks_are_inert(text, second, node);
                if whole {
                    Some((self.tables.mapping(origin, edge.entry), second.end))
                } else {
                    None
                }
            }
            None if self.marks_are_inert(text, first, Some((origin, start))) => {
                Some((alone, first.end))
            }
            None => None,
        }
    }

    /// Whether `last` and the characters after it, up to a starter, are a few that are in NFD and
    /// do not go on with a match that has reached `node`.
    const fn marks_are_inert(
        &self,
        text: &Text<'_>,
        last: Decoded,
        node: Option<(Origin, Node)>,
    ) -> bool {
        const FEW: usize = 4;
        let Some(mut previous) = self.class_in_nfd(last.code_point) else { return false };
        let (mut at, mut count) = (last.end, 0);
        while let Some(next) = text.decode(at) {
            if node.is_none() && self.ties_before(*text, at).and(Ties::MARK).is_empty() {
                break;
            }
            let Some(class) = self.class_in_nfd(next.code_point) else { return false };
            if let Some((origin, node)) = node
                && self.tables.follow(origin, node, Direction::Forward, next.code_point).is_some()
            {
                return false;
            }
            if class == 0 {
                break;
            }
            if class < previous || count == FEW {
                return false;
            }
            (previous, at, count) = (class, next.end, count + 1);
        }
        true
    }

    /// The combining class of a character that has no decomposition.
    #[inline]
    const fn class_in_nfd(&self, code_point: u32) -> Option<u8> {
        let style = self.tables.root.style(self.tables.root.entry(code_point));
        if style.is_composite() { None } else { Some(style.combining_class()) }
    }

    /// Whether each jamo of a syllable is one element in any text, and in the order of code points.
    #[inline(always)]
    pub(crate) const fn has_plain_hangul(&self) -> bool {
        self.tables.overlay.field(OverlayField::PlainHangul) != 0
    }

    /// The elements of a syllable of plain Hangul.
    #[inline]
    pub(crate) const fn syllable(&self, code_point: u32) -> (Element, Pending) {
        let [lead, vowel, trail] = hangul::jamo(code_point);
        let (lead, vowel) = (self.jamo(lead), self.jamo(vowel));
        (lead, if trail == 0 { Pending::One(vowel) } else { Pending::Two(vowel, self.jamo(trail)) })
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn jamo(&self, code_point: u32) -> Element {
        let Mapping { entry, style, origin } = self.tables.lookup(code_point);
        Element::new(self.tables.reordered(origin, entry.weight()), style.minor())
    }

    /// The last offset, at or before `at`, where both texts can be cut without changing an element.
    /// They are the same before `at`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn cut_before(&self, a: Text<'_>, b: Text<'_>, mut at: usize) -> usize {
        if at == 0 {
            return 0;
        }
        let mut ties = self.ties_before(a, at).or(self.ties_before(b, at));
        while !self.starts_cleanly(a, ties, at) {
            at = a.start_before(at);
            ties = self.ties_before(a, at);
        }
        at
    }

    /// Whether none of `ties` holds the character at `at` to the one before it.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn starts_cleanly(&self, text: Text<'_>, ties: Ties, at: usize) -> bool {
        let ties = ties.and(self.ties);
        if ties.is_empty() || at == 0 {
            return true;
        }
        let previous = match self.glance(text, text.likely_start(at - 1)) {
            Some(glance) if glance.end == at && glance.is_known() => glance.style,
            _ => self.style_at(&{ text }, text.start_before(at)),
        };
        previous.after().and(ties).is_empty()
    }

    /// Whether nothing holds a character of this style, which ends at `end`, to the next.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn ends_cleanly(&self, text: Text<'_>, style: Style, end: usize) -> bool {
        let ties = style.after().and(Ties::TEXT);
        ties.is_empty() || ties.and(self.ties_before(text, end)).is_empty()
    }

    /// The ties that the character at `at` has to whatever precedes it.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn ties_before(&self, text: Text<'_>, at: usize) -> Ties {
        match self.glance(text, at) {
            Some(glance) if glance.is_known() => glance.style.before(),
            _ if at >= text.len() => Ties::NONE,
            _ => self.leading_style_at(&{ text }, at).before(),
        }
    }

    #[inline(never)]
    const fn style_at(&self, text: &Text<'_>, at: usize) -> Style {
        let Some(decoded) = text.decode(at) else { return Style::NONE };
        self.tables.lookup(decoded.code_point).style
    }

    #[inline(never)]
    const fn leading_style_at(&self, text: &Text<'_>, at: usize) -> Style {
        let Some(decoded) = text.decode(at) else { return Style::NONE };
        self.leading_style(decoded.code_point)
    }

    /// The style of the first code point of a character's decomposition. The root cannot know
    /// whether a tailoring has tied that.
    #[inline]
    pub(crate) const fn leading_style(&self, code_point: u32) -> Style {
        let mapping = self.tables.lookup(code_point);
        let first = match mapping.style.kind() {
            Kind::Decomposed => mapping.entry.decomposition_first(mapping.style),
            Kind::Hangul => hangul::jamo(code_point)[0],
            _ => return mapping.style,
        };
        self.tables.lookup(first).style
    }
}
