//! The first primary weights of a match, which sift the candidates before anything costly is asked.
//!
//! Weights are hashed, so a sift may let through a text that does not match, but never the reverse.

use crate::meta::choose;
use crate::uca::levels::Uca;

const SLOTS: usize = choose! { fast: 128, small: 16 };

/// A set of places in a match. The lowest bit is that of the first primary weight.
pub type Places = u8;

/// Where the weights of one hash can stand.
#[derive(Clone, Copy, PartialEq)]
pub struct Slot {
    /// With more to follow.
    pub goes_on: Places,
    /// As the last that is sifted by.
    pub ends: Places,
}

/// How the text at a place that has passed the sift compares with the pattern, at a glance.
#[allow(dead_code, reason = "a small build is always unsure")]
pub enum Spelt {
    /// It has the pattern's weights up to this cut, with a letter at each end.
    Same {
        end: usize,
    },
    /// No match has its first weight before this cut.
    Other {
        next: usize,
    },
    Unsure,
}

/// The ways in which a match can start.
#[derive(Clone, Copy)]
pub struct Sift {
    pub slots: [Slot; SLOTS],
    /// A scan may pass over the weights up to this one, as none of them goes on.
    pub floor: u32,
    /// Where any number can stand, and the lead byte of numbers.
    pub number: (Places, u8),
}

impl Sift {
    /// A sift that admits nothing yet.
    #[inline]
    pub fn new(uca: &Uca<'_>) -> Self {
        let floor = if uca.counts(uca.last_variable) { 0 } else { uca.last_variable };
        Self { slots: [Slot { goes_on: 0, ends: 0 }; SLOTS], floor, number: (0, 0) }
    }

    /// Admits the texts that start with these weights, of which there are some.
    #[inline]
    pub fn add(&mut self, primaries: impl Iterator<Item = u32>) {
        self.add_then(primaries, |sift, place, last| sift.slots[hash(last)].ends |= place);
    }

    /// Like [`Self::add`], but the last weight is a number's, and stands for that of any.
    pub fn add_with_number(&mut self, primaries: impl Iterator<Item = u32>) {
        self.add_then(primaries, |sift, place, last| sift.number = (place, lead_byte(last)));
    }

    #[inline]
    fn add_then(
        &mut self,
        mut primaries: impl Iterator<Item = u32>,
        finish: impl FnOnce(&mut Self, Places, u32),
    ) {
        let (mut place, mut last) = (1, primaries.next().unwrap_or(0));
        for next in primaries {
            let slot = &mut self.slots[hash(last)];
            // Reordering can put weights that count among the variable ones.
            if place << 1 == 0 || last <= self.floor {
                return slot.ends |= place;
            }
            slot.goes_on |= place;
            (place, last) = (place << 1, next);
        }
        finish(self, place, last);
    }

    /// The slot of a weight that is not a number's.
    #[inline(always)]
    pub fn slot_of_letter(&self, primary: u32) -> Slot {
        self.slots[hash(primary)]
    }

    #[inline]
    pub fn slot(&self, primary: u32) -> Slot {
        let (slot, (place, lead)) = (self.slot_of_letter(primary), self.number);
        Slot { ends: slot.ends | if lead_byte(primary) == lead { place } else { 0 }, ..slot }
    }

    /// Whether a match can start with this weight.
    #[inline]
    pub fn has_first(&self, primary: u32) -> bool {
        let slot = self.slot(primary);
        primary != 0 && (slot.goes_on | slot.ends) & 1 != 0
    }

    /// Whether a text with these weights can start with a match.
    #[inline]
    pub fn admits(&self, primaries: impl Iterator<Item = u32>) -> bool {
        let mut place = 1;
        for slot in primaries.map(|primary| self.slot(primary)) {
            if slot.ends & place != 0 || slot.goes_on & place == 0 {
                return slot.ends & place != 0;
            }
            place <<= 1;
        }
        false
    }
}

#[inline(always)]
fn hash(primary: u32) -> usize {
    (primary.rotate_right(8).wrapping_mul(0x9E37_79B9) >> (u32::BITS - SLOTS.ilog2())) as usize
}

#[inline(always)]
fn lead_byte(primary: u32) -> u8 {
    primary.to_be_bytes()[0]
}
