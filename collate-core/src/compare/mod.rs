//! Comparison (UTS #10 4.4), level by level and without keys (6.7).

mod pair;
mod shortcuts;

use core::cmp::Ordering;

use pair::Pair;
use shortcuts::Found;

use crate::levels::{CodePoints, LEVELS};
use crate::stream::Bookmark;
use crate::text::{Fields, Text};
use crate::{Collator, Level};

/// The first level at which two texts differ, and which way.
#[derive(Clone, Copy)]
pub struct Difference {
    pub level: Level,
    pub order: Ordering,
}

impl Difference {
    #[inline(always)]
    const fn primary(order: Ordering) -> Option<Self> {
        Some(Self { level: Level::Primary, order })
    }

    /// The difference between two weights, if any.
    #[inline(always)]
    const fn between(a: u32, b: u32, level: Level) -> Option<Self> {
        if a == b {
            return None;
        }
        Some(Self { level, order: if a < b { Ordering::Less } else { Ordering::Greater } })
    }

    #[inline(always)]
    pub const fn order(difference: Option<Self>) -> Ordering {
        match difference {
            Some(difference) => difference.order,
            None => Ordering::Equal,
        }
    }
}

impl Collator<'_> {
    /// Each step handles more text than the one before, and costs more. The first is inlined, and
    /// the next two are compiled for each encoding.
    #[inline(always)]
    pub(crate) const fn differ(&self, a: Text<'_>, b: Text<'_>) -> Option<Difference> {
        let at = match self.order_of_ascii(a, b, a.shared_units(b)) {
            Ok(order) => return Difference::primary(order),
            Err(at) => at,
        };
        match (a, b) {
            (Text::Utf8(a), Text::Utf8(b)) => self.differ_at_utf8(a, b, at),
            (Text::Utf16(a), Text::Utf16(b)) => self.differ_at_utf16(a, b, at),
            _ => self.differ_wholly(&Fields::one(a), &Fields::one(b)),
        }
    }

    #[inline(never)]
    const fn differ_at_utf8(&self, a: &[u8], b: &[u8], at: usize) -> Option<Difference> {
        match self.order_of_letters(Text::Utf8(a), Text::Utf8(b), at) {
            Found::Order(order) => Difference::primary(order),
            Found::Alike(cuts) => self.differ_after_utf8(a, b, Some(cuts)),
            Found::Nothing => self.differ_after_utf8(a, b, None),
        }
    }

    #[inline(never)]
    const fn differ_after_utf8(
        &self,
        a: &[u8],
        b: &[u8],
        cuts: Option<[usize; 2]>,
    ) -> Option<Difference> {
        self.differ_after(Text::Utf8(a), Text::Utf8(b), cuts)
    }

    #[inline(never)]
    const fn differ_at_utf16(&self, a: &[u16], b: &[u16], at: usize) -> Option<Difference> {
        match self.order_of_letters(Text::Utf16(a), Text::Utf16(b), at) {
            Found::Order(order) => Difference::primary(order),
            Found::Alike(cuts) => self.differ_after_utf16(a, b, Some(cuts)),
            Found::Nothing => self.differ_after_utf16(a, b, None),
        }
    }

    #[inline(never)]
    const fn differ_after_utf16(
        &self,
        a: &[u16],
        b: &[u16],
        cuts: Option<[usize; 2]>,
    ) -> Option<Difference> {
        self.differ_after(Text::Utf16(a), Text::Utf16(b), cuts)
    }

    #[inline(always)]
    const fn differ_after(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        cuts: Option<[usize; 2]>,
    ) -> Option<Difference> {
        if !self.shortcuts {
            return self.differ_wholly(&Fields::one(a), &Fields::one(b));
        }
        let cuts = match cuts {
            Some(cuts) => cuts,
            None => [self.last_shared_cut(a, b); 2],
        };
        match self.order_of_primaries(a, b, cuts) {
            Ok(order) => Difference::primary(order),
            Err(cuts) => self.differ_by_levels(&{ a }, &{ b }, cuts),
        }
    }

    /// Compares texts that have the same primary weights before `cuts`.
    #[inline(never)]
    const fn differ_by_levels(
        &self,
        a: &Text<'_>,
        b: &Text<'_>,
        cuts: [usize; 2],
    ) -> Option<Difference> {
        // Under these settings, what a shared prefix weighs can depend on what follows it.
        let whole = self.settings.backwards || self.last_variable != 0;
        let shared = if whole { 0 } else { self.last_shared_cut(*a, *b) };
        self.differ_from(&Fields::one(*a), &Fields::one(*b), cuts, shared)
    }

    #[inline(always)]
    const fn last_shared_cut(&self, a: Text<'_>, b: Text<'_>) -> usize {
        self.cut_before(a, b, a.shared_start(b, a.shared_units(b)))
    }

    /// Compares texts level by level, without a shortcut.
    #[inline(always)]
    pub(crate) const fn differ_wholly<'a>(
        &self,
        a: &Fields<'a>,
        b: &Fields<'a>,
    ) -> Option<Difference> {
        self.differ_from(a, b, [0, 0], 0)
    }

    /// Compares the first level from `cuts` on, and the others from the cut `shared`.
    const fn differ_from<'a>(
        &self,
        a: &Fields<'a>,
        b: &Fields<'a>,
        cuts: [usize; 2],
        shared: usize,
    ) -> Option<Difference> {
        let mut from = [Bookmark { fields: *a, at: cuts[0] }, Bookmark { fields: *b, at: cuts[1] }];
        let mut pair = Pair::new(&from);
        let mut rest = LEVELS;
        while let [level, later @ ..] = rest {
            let difference = match *level {
                level if !self.has_level(level) => None,
                Level::Identical | Level::TieBreak => self.differ_in_code_points(&from, *level),
                level if self.is_backwards(level) => pair.differ_backwards(self, &from),
                level => pair.differ_at(self, &from, level),
            };
            if difference.is_some() {
                return difference;
            }
            (from[0].at, from[1].at, rest) = (shared, shared, later);
        }
        None
    }

    const fn differ_in_code_points(
        &self,
        from: &[Bookmark<'_>; 2],
        level: Level,
    ) -> Option<Difference> {
        let (mut a, mut b) = (CodePoints::new(&from[0], level), CodePoints::new(&from[1], level));
        loop {
            let (x, y) = (a.next_weight(self), b.next_weight(self));
            if x != y || x == 0 {
                return Difference::between(x, y, level);
            }
        }
    }
}
