//! Comparison (UTS #10 4.4), level by level and without keys (6.7).

mod pair;
mod shortcuts;

use core::cmp::Ordering;

use pair::Pair;
use shortcuts::Found;

use crate::levels::{CodePoints, LEVELS};
use crate::stream::{Bookmark, Stream};
use crate::text::{Fields, Text};
use crate::{Collator, LEAN, Level};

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

/// Compiles the middle steps for one encoding, each as a function small enough for the registers.
macro_rules! steps {
    ($encoding:ident, $text:path, $unit:ty) => {
        mod $encoding {
            use super::{Collator, Difference, Found, Text};

            type Answer = Option<Difference>;

            /// The first character is a good guess at the script.
            #[inline(always)]
            pub const fn differ(c: &Collator<'_>, a: &[$unit], b: &[$unit], at: usize) -> Answer {
                if $text(a).may_be_short_at(0) {
                    by_heads(c, a, b, at)
                } else {
                    by_letters(c, a, b, at)
                }
            }

            #[inline(never)]
            const fn by_heads(c: &Collator<'_>, a: &[$unit], b: &[$unit], at: usize) -> Answer {
                match c.order_of_heads($text(a), $text(b), at) {
                    Some(order) => Difference::primary(order),
                    None => by_letters(c, a, b, at),
                }
            }

            #[inline(never)]
            const fn by_letters(c: &Collator<'_>, a: &[$unit], b: &[$unit], at: usize) -> Answer {
                match c.order_of_letters($text(a), $text(b), at) {
                    Found::Order(order) => Difference::primary(order),
                    Found::Alike(cuts) => by_primaries(c, a, b, Some(cuts)),
                    Found::Nothing => by_primaries(c, a, b, None),
                }
            }

            #[inline(never)]
            const fn by_primaries(
                c: &Collator<'_>,
                a: &[$unit],
                b: &[$unit],
                cuts: Option<[usize; 2]>,
            ) -> Answer {
                c.differ_by_primaries($text(a), $text(b), cuts)
            }
        }
    };
}

steps!(utf8, Text::Utf8, u8);
steps!(utf16, Text::Utf16, u16);

impl Collator<'_> {
    /// Each step handles more text than the one before, and costs more. Only the first is inlined.
    #[inline(always)]
    pub(crate) const fn differ(&self, a: Text<'_>, b: Text<'_>) -> Option<Difference> {
        if LEAN {
            return self.differ_by_levels(a, b, None);
        }
        let at = match self.order_of_ascii(a, b, a.shared_units(b)) {
            Ok(order) => return Difference::primary(order),
            Err(at) => at,
        };
        match (a, b) {
            (Text::Utf8(a), Text::Utf8(b)) => utf8::differ(self, a, b, at),
            (Text::Utf16(a), Text::Utf16(b)) => utf16::differ(self, a, b, at),
            _ => self.differ_by_levels(a, b, None),
        }
    }

    #[inline(always)]
    const fn differ_by_primaries(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        cuts: Option<[usize; 2]>,
    ) -> Option<Difference> {
        if !self.shortcuts {
            return self.differ_by_levels(a, b, None);
        }
        let cuts = match cuts {
            Some(cuts) => cuts,
            None => [self.last_shared_cut(a, b); 2],
        };
        match self.order_of_primaries(a, b, cuts) {
            Ok(order) => Difference::primary(order),
            Err(cuts) => self.differ_by_levels(a, b, Some(cuts)),
        }
    }

    /// Compares texts that have the same primary weights before `cuts`, if those are known.
    #[inline(always)]
    const fn differ_by_levels(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        cuts: Option<[usize; 2]>,
    ) -> Option<Difference> {
        let [at_a, at_b] = if let Some(cuts) = cuts { cuts } else { [0, 0] };
        self.differ_from(&mut [
            Bookmark { fields: Fields::one(a), at: at_a },
            Bookmark { fields: Fields::one(b), at: at_b },
        ])
    }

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
