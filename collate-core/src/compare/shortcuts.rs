//! Most comparisons end at the first primary weights after a shared prefix. These find them.
//!
//! Each answers as the plain engine would, or not at all.

use core::cmp::Ordering;

use crate::Collator;
use crate::layout::{Head, PAGE_LEN, Ties};
use crate::letter::possible_ties;
use crate::normalize::hangul;
use crate::text::{Decoded, Text};

/// What a shortcut finds.
pub enum Found {
    Order(Ordering),
    /// The texts have the same primary weights up to these cuts.
    Alike([usize; 2]),
    Nothing,
}

#[inline(always)]
pub const fn order(x: u32, y: u32) -> Ordering {
    if x < y { Ordering::Less } else { Ordering::Greater }
}

impl Collator<'_> {
    /// The order of two texts that are the same before `at`, if ASCII letters there decide it.
    /// Otherwise, the offset after those that have the same primary weights.
    #[inline(always)]
    pub(super) const fn order_of_ascii(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        mut at: usize,
    ) -> Result<Ordering, usize> {
        let overlay = self.tables.overlay;
        // A mark that follows is not ASCII, and so ends the loop.
        while overlay.has_heads() && at < a.len() && at < b.len() {
            let (x, y) = (a.unit(at), b.unit(at));
            if x | y >= 0x80 {
                break;
            }
            let (x, y) = (overlay.head(x & 0x7F), overlay.head(y & 0x7F));
            if !self.are_ordinary(x, y) || Head(x.0 | y.0).yields_to(Ties::STARTER) {
                break;
            }
            if x.primary() != y.primary() {
                if self.marked_ascii && a.may_have_mark_at(at + 1) | b.may_have_mark_at(at + 1) {
                    break;
                }
                return Ok(order(x.0, y.0));
            }
            at += 1;
        }
        Err(at)
    }

    /// The order of two texts that are alike before `at`, if the heads from there on decide it.
    #[inline(always)]
    pub(super) const fn order_of_heads(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        at: usize,
    ) -> Option<Ordering> {
        let overlay = self.tables.overlay;
        let (mut at_a, mut at_b) = (at, at);
        loop {
            let (first, second) = (a.decode_short(at_a), b.decode_short(at_b));
            let (x, y) = (overlay.head(first.code_point), overlay.head(second.code_point));
            (at_a, at_b) = (first.end, second.end);
            if !self.are_ordinary(x, y)
                || x.yields_to(possible_ties(a, at_a)) && !self.is_head_or_end(a, at_a)
                || y.yields_to(possible_ties(b, at_b)) && !self.is_head_or_end(b, at_b)
            {
                return None;
            }
            if x.primary() != y.primary() {
                return Some(order(x.0, y.0));
            }
        }
    }

    #[inline(always)]
    const fn are_ordinary(&self, x: Head, y: Head) -> bool {
        x.0 > self.last_special && y.0 > self.last_special
    }

    /// Then the text can be cut at `at`, as no character with a head is tied to the one before.
    #[inline(always)]
    const fn is_head_or_end(&self, text: Text<'_>, at: usize) -> bool {
        at >= text.len() || self.tables.overlay.head(text.decode_short(at).code_point).0 != 0
    }

    /// What the two characters at `at` say of texts that are alike before it.
    #[inline(always)]
    pub(super) const fn order_of_letters(&self, a: Text<'_>, b: Text<'_>, at: usize) -> Found {
        if !self.shortcuts {
            return Found::Nothing;
        }
        let Some(x) = self.glance(a, at) else { return Found::Nothing };
        let Some(y) = self.glance(b, at) else { return Found::Nothing };
        if !x.is_known() || !y.is_known() {
            return Found::Nothing;
        }
        // One look back serves both, unless the characters before are ASCII in different cases.
        let ties = x.style.before().or(y.style.before());
        if !ties.and(self.ties).is_empty()
            && (a.unit(at.wrapping_sub(1)) != b.unit(at.wrapping_sub(1))
                || !self.starts_cleanly(a, ties, at))
        {
            return Found::Nothing;
        }
        if let Some(x) = self.as_letter(a, x)
            && let Some(y) = self.as_letter(b, y)
        {
            if x.primary() == y.primary() {
                return Found::Alike([x.end(), y.end()]);
            }
            if x.primary() > self.last_variable && y.primary() > self.last_variable {
                return Found::Order(order(x.primary(), y.primary()));
            }
        }
        Found::Alike([at, at])
    }

    /// The order of two texts that are alike before `at`, if two characters of three bytes there
    /// decide it and have no ties: ideographs, syllables and most kana.
    #[inline(always)]
    pub(super) const fn order_of_wide(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        at: usize,
    ) -> Option<Ordering> {
        let (Some(first), Some(second), true) =
            (a.decode_wide(at), b.decode_wide(at), self.shortcuts)
        else {
            return None;
        };
        if hangul::is_syllable(first.code_point) {
            return self.order_of_syllables(a, b, at, [first, second]);
        }
        let (x, y) =
            (self.untied_primary(first.code_point), self.untied_primary(second.code_point));
        if x != y && x > self.last_variable && y > self.last_variable {
            Some(order(x, y))
        } else {
            None
        }
    }

    /// The only primary weight of a dense character without ties, or else zero.
    #[inline(always)]
    const fn untied_primary(&self, code_point: u32) -> u32 {
        let entry = self.tables.overlay.in_page(code_point / PAGE_LEN, code_point % PAGE_LEN);
        if self.tables.overlay.style(entry).stands_alone(Ties::ALL, Ties::ALL) {
            entry.weight()
        } else {
            0
        }
    }

    /// Plain syllables sort as their code points do, unless one is the start of the other.
    #[inline(always)]
    const fn order_of_syllables(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        at: usize,
        [x, y]: [Decoded; 2],
    ) -> Option<Ordering> {
        let (x_index, y_index) =
            (x.code_point.wrapping_sub(hangul::FIRST), y.code_point.wrapping_sub(hangul::FIRST));
        let (low, high) = if x_index < y_index { (x_index, y_index) } else { (y_index, x_index) };
        if high >= hangul::COUNT || low == high || !self.has_plain_hangul() {
            return None;
        }
        // The first syllables can continue a contraction in the root: the boundary of their script.
        if (low < hangul::TRAILS) & (at > 0)
            && a.unit(at - 1) >= 0x80
            && !is_syllable_at(a, at.wrapping_sub(x.end - at))
        {
            return None;
        }
        // What follows the shorter one meets a trailing consonant. Those sort after leading ones.
        let shorter = if x_index < y_index { a } else { b };
        if (low % hangul::TRAILS == 0) & (high - low < hangul::TRAILS)
            && x.end < shorter.len()
            && !is_syllable_at(shorter, x.end)
        {
            return None;
        }
        Some(order(x_index, y_index))
    }
}

#[inline(always)]
const fn is_syllable_at(text: Text<'_>, at: usize) -> bool {
    matches!(text.decode_wide(at), Some(decoded) if hangul::is_syllable(decoded.code_point))
}
