//! Comparison (UTS #10 4.4), level by level and without keys (6.7).

mod pair;
mod shortcuts;
mod steps;
mod walk;

use core::cmp::Ordering;

use pair::Pair;

use crate::levels::{CodePoints, LEVELS};
use crate::stream::{Bookmark, Stream};
use crate::text::Text;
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
    #[inline(always)]
    const fn last_shared_cut(&self, a: Text<'_>, b: Text<'_>) -> usize {
        self.cut_before(a, b, a.shared_start(b, a.shared_units(b)))
    }

    /// Compares texts that have the same primary weights before the bookmarks.
    #[inline(never)]
    pub(crate) const fn differ_from(&self, from: &mut [Bookmark<'_>; 2]) -> Option<Difference> {
        let [Bookmark { fields: a, at: at_a }, Bookmark { fields: b, at: at_b }] = from;
        let mut shared = if self.shortcuts { self.last_shared_cut(a.text, b.text) } else { 0 };
        if *at_a < shared {
            (*at_a, *at_b) = (shared, shared);
        }
        // Under these settings, what a shared prefix weighs can depend on what follows it.
        if self.settings.backwards || self.last_variable != 0 {
            shared = 0;
        }
        let mut pair = Pair { a: &mut Stream::new(from[0]), b: &mut Stream::new(from[1]) };
        let mut rest = LEVELS;
        while let [level, later @ ..] = rest {
            let difference = match *level {
                level if !self.has_level(level) => None,
                Level::Identical | Level::TieBreak => self.differ_in_code_points(from, *level),
                level if self.is_backwards(level) => pair.differ_backwards(self, from),
                level => pair.differ_at(self, from, level),
            };
            if difference.is_some() {
                return difference;
            }
            (from[0].at, from[1].at, rest) = (shared, shared, later);
        }
        None
    }

    #[inline(never)]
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
