//! The marks that discontiguous contractions have taken out of a run (UTS #10 S2.1.3).

use super::parts::{Part, Spot, part_at, pass_mark};
use crate::table::{MAX_TAIL_CLASSES, Tables};
use crate::uca::text::Text;

/// An index into the tailoring's classes of marks that continue contractions.
pub type Slot = usize;

/// What is left of one run. Only the first remaining mark of a class is ever unblocked, so one spot
/// for each class says it all.
pub struct Taken {
    run: Option<Spot>,
    /// A bit for each slot that has a mark left.
    left: u32,
    // The spots, taken apart because their padding would cost a small device's stack.
    offsets: [usize; MAX_TAIL_CLASSES],
    /// Two bits for each slot.
    parts: [u8; MAX_TAIL_CLASSES / 4],
}

impl Taken {
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            run: None,
            left: 0,
            offsets: [0; MAX_TAIL_CLASSES],
            parts: [0; MAX_TAIL_CLASSES / 4],
        }
    }

    /// Gives the marks back, for a text that is read anew.
    #[inline]
    pub const fn clear(&mut self) {
        self.run = None;
    }

    /// Turns to the run that starts at `run`, unless this is about it already.
    pub const fn turn_to(&mut self, tables: &Tables<'_>, text: &Text<'_>, run: Spot) {
        if self.is_about(run) {
            return;
        }
        (self.run, self.left) = (Some(run), 0);
        let (mut at, mut after) = (run, run);
        while let class @ 1.. = pass_mark(tables, text, &mut after) {
            if let Some(slot) = tables.overlay.tail_slot(class)
                && self.first(slot).is_none()
            {
                self.set_first(slot, at);
            }
            at = after;
        }
    }

    /// Whether `slot` or a later one has a mark left.
    #[inline]
    pub const fn has_marks_from(&self, slot: Slot) -> bool {
        slot < MAX_TAIL_CLASSES && self.left >> slot != 0
    }

    /// The first remaining mark of the class in `slot`.
    #[inline]
    pub const fn candidate(
        &self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        slot: Slot,
    ) -> Option<Part> {
        let Some(spot) = self.first(slot) else { return None };
        part_at(tables, text, spot)
    }

    /// Takes `mark`, which is the candidate in `slot`.
    pub const fn take(&mut self, tables: &Tables<'_>, text: &Text<'_>, slot: Slot, mark: &Part) {
        self.left &= !1_u32.wrapping_shl(slot as u32);
        let (mut at, mut after) = (mark.next, mark.next);
        while let class @ 1.. = pass_mark(tables, text, &mut after) {
            if class == mark.class() {
                return self.set_first(slot, at);
            }
            at = after;
        }
    }

    /// Whether the mark of this class at `spot`, in the run that starts at `run`, has been taken.
    pub(super) const fn holds(
        &self,
        tables: &Tables<'_>,
        run: &Spot,
        spot: &Spot,
        class: u8,
    ) -> bool {
        if self.is_about(*run)
            && let Some(slot) = tables.overlay.tail_slot(class)
        {
            return !matches!(self.first(slot), Some(first) if !spot.precedes(first));
        }
        false
    }

    #[inline(always)]
    const fn is_about(&self, run: Spot) -> bool {
        matches!(self.run, Some(own) if own.is(run))
    }

    #[inline(always)]
    const fn first(&self, slot: Slot) -> Option<Spot> {
        if slot >= MAX_TAIL_CLASSES || self.left >> slot & 1 == 0 {
            return None;
        }
        Some(Spot { offset: self.offsets[slot], part: self.parts[slot / 4] >> (slot % 4 * 2) & 3 })
    }

    const fn set_first(&mut self, slot: Slot, spot: Spot) {
        if slot < MAX_TAIL_CLASSES {
            let (parts, shift) = (&mut self.parts[slot / 4], slot % 4 * 2);
            (self.offsets[slot], *parts) =
                (spot.offset, *parts & !(3 << shift) | spot.part << shift);
            self.left |= 1 << slot;
        }
    }
}
