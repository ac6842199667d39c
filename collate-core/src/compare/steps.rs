//! The order in which a comparison tries its shortcuts.

use super::Difference;
use super::shortcuts::Found;
use crate::stream::Bookmark;
use crate::text::{Fields, Text};
use crate::{Collator, LEAN};

/// Compiles the middle steps for one encoding, each as a function small enough for the registers.
macro_rules! steps {
    ($encoding:ident, $text:path, $unit:ty) => {
        mod $encoding {
            use super::{Collator, Difference, Found, Text};

            type Answer = Option<Difference>;

            #[inline(never)]
            pub const fn differ(c: &Collator<'_>, a: &[$unit], b: &[$unit], at: usize) -> Answer {
                let at = $text(a).likely_start(at);
                if $text(a).may_be_short_at(at) {
                    by_heads(c, a, b, at)
                } else if $text(a).may_be_cjk_at(at) {
                    by_wide(c, a, b, at)
                } else {
                    by_letters(c, a, b, at)
                }
            }

            #[inline(never)]
            const fn by_wide(c: &Collator<'_>, a: &[$unit], b: &[$unit], at: usize) -> Answer {
                match c.order_of_wide($text(a), $text(b), at) {
                    Some(order) => Difference::primary(order),
                    None => by_letters(c, a, b, at),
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
}
