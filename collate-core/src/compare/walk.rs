//! The last shortcut: a walk over primary weights, through marks, short contractions and numbers.

use core::cmp::Ordering;
use core::num::NonZeroUsize;

use super::shortcuts::order;
use crate::Collator;
use crate::layout::Kind;
use crate::numeric::Number;
use crate::tables::Mapping;
use crate::text::Text;

/// A text's next primary weight, or zero at its end.
#[derive(Clone, Copy)]
struct Step {
    primary: u32,
    /// The cut after it, unless more weights of the same mapping follow.
    end: Option<NonZeroUsize>,
}

impl Step {
    #[inline(always)]
    const fn new(primary: u32, end: usize) -> Self {
        Self { primary, end: NonZeroUsize::new(end) }
    }
}

impl Collator<'_> {
    /// The order of two texts that are alike before these cuts, if primary weights that are quick
    /// to find decide it. Otherwise, the last cuts before which they are known to be alike.
    #[inline(always)]
    pub(super) const fn order_of_primaries(
        &self,
        a: Text<'_>,
        b: Text<'_>,
        mut cuts: [usize; 2],
    ) -> Result<Ordering, [usize; 2]> {
        loop {
            let Some(x) = self.step(a, cuts[0]) else { return Err(cuts) };
            let Some(y) = self.step(b, cuts[1]) else { return Err(cuts) };
            if x.primary != y.primary {
                return Ok(order(x.primary, y.primary));
            }
            let (Some(end_a), Some(end_b)) = (x.end, y.end) else { return Err(cuts) };
            cuts = [end_a.get(), end_b.get()];
        }
    }

    #[inline(always)]
    const fn step(&self, text: Text<'_>, at: usize) -> Option<Step> {
        match self.ordinary_letter(text, at) {
            Some(letter) => Some(Step::new(letter.primary(), letter.end())),
            None => self.step_by_detour(text, at),
        }
    }

    #[inline(always)]
    const fn step_by_detour(&self, text: Text<'_>, at: usize) -> Option<Step> {
        match text {
            Text::Utf8(bytes) => self.step_in_utf8(bytes, at),
            _ => self.step_in_any(&{ text }, at),
        }
    }

    #[inline(never)]
    const fn step_in_utf8(&self, bytes: &[u8], at: usize) -> Option<Step> {
        self.step_of_mapping(Text::Utf8(bytes), at)
    }

    #[inline(never)]
    const fn step_in_any(&self, text: &Text<'_>, at: usize) -> Option<Step> {
        self.step_of_mapping(*text, at)
    }

    #[inline(always)]
    const fn step_of_mapping(&self, text: Text<'_>, mut at: usize) -> Option<Step> {
        while let Some(decoded) = text.decode(at) {
            if self.settings.numeric
                && let Some(step) = self.step_of_number(text, at)
            {
                return Some(step);
            }
            let Some((mapping, end)) = self.whole_mapping(text, decoded) else { return None };
            let Mapping { entry, style, origin } = mapping;
            let primary = if style.is(Kind::Primary) {
                self.tables.reordered(origin, entry.weight())
            } else if style.is(Kind::Minor) {
                0
            } else if style.is(Kind::Expansion) {
                let primary = self.tables.expanded(origin, entry.expansion_start()).primary();
                return if self.counts_at_first_level(primary) {
                    Some(Step { primary, end: None })
                } else {
                    None
                };
            } else {
                self.tables.element(mapping, decoded.code_point).primary()
            };
            if self.counts_at_first_level(primary) {
                return Some(Step::new(primary, end));
            }
            at = end;
        }
        Some(Step { primary: 0, end: None })
    }

    #[inline(always)]
    const fn step_of_number(&self, text: Text<'_>, at: usize) -> Option<Step> {
        let number = Number::scan(&self.tables, text, at);
        match number.rest {
            _ if number.end == at => None,
            Some(_) => Some(Step { primary: number.first.primary(), end: None }),
            None => Some(Step::new(number.first.primary(), number.end)),
        }
    }
}
