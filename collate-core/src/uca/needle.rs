//! The needle prefix: a match's first primary weights, as the masks of Shift-And.
//!
//! For each weight, a mask has a bit for each place where it can stand: in `anna`, `a` has places 0
//! and 3. Weights are hashed, so the masks may admit a text that does not match, but never the reverse.

use super::levels::Uca;

/// A set of places in a match. The lowest bit is that of the first primary weight.
pub type Places = u8;

/// Where the weights of one hash can stand.
#[derive(Clone, Copy, PartialEq)]
pub struct Masks {
    /// With more to follow.
    pub goes_on: Places,
    /// As the last of the prefix.
    pub ends: Places,
}

/// How a candidate compares with the pattern, character for character.
#[allow(dead_code, reason = "a small build is always unsure")]
pub enum Literal {
    /// It has the pattern's weights up to this boundary, with a letter at each end.
    Match {
        end: usize,
    },
    /// No match has its first weight before this boundary.
    Mismatch {
        next: usize,
    },
    Unsure,
}

/// The ways in which a match can start.
#[derive(Clone, Copy)]
pub struct NeedlePrefix<const HASHES: usize> {
    pub masks: [Masks; HASHES],
    /// A scan may pass over the weights up to this one, as none of them goes on.
    pub floor: u32,
    /// Where any number can stand, and the lead byte of numbers.
    pub number: (Places, u8),
}

impl<const HASHES: usize> NeedlePrefix<HASHES> {
    /// It admits nothing yet.
    #[inline]
    pub fn new(uca: &Uca<'_>) -> Self {
        let floor = if uca.counts(uca.last_variable) { 0 } else { uca.last_variable };
        Self { masks: [Masks { goes_on: 0, ends: 0 }; HASHES], floor, number: (0, 0) }
    }

    /// Admits the texts that start with these weights, of which there are some.
    #[inline]
    pub fn add(&mut self, primaries: impl Iterator<Item = u32>) {
        self.add_then(primaries, |needle, place, last| {
            needle.masks[hash::<HASHES>(last)].ends |= place
        });
    }

    /// Like [`Self::add`], but the last weight is a number's, and stands for that of any.
    pub fn add_with_number(&mut self, primaries: impl Iterator<Item = u32>) {
        self.add_then(primaries, |needle, place, last| needle.number = (place, lead_byte(last)));
    }

    #[inline]
    fn add_then(
        &mut self,
        mut primaries: impl Iterator<Item = u32>,
        finish: impl FnOnce(&mut Self, Places, u32),
    ) {
        let (mut place, mut last) = (1, primaries.next().unwrap_or(0));
        for next in primaries {
            let masks = &mut self.masks[hash::<HASHES>(last)];
            // Reordering can put weights that count among the variable ones.
            if place << 1 == 0 || last <= self.floor {
                return masks.ends |= place;
            }
            masks.goes_on |= place;
            (place, last) = (place << 1, next);
        }
        finish(self, place, last);
    }

    /// The masks of a weight that is not a number's.
    #[inline(always)]
    pub fn masks_of_letter(&self, primary: u32) -> Masks {
        self.masks[hash::<HASHES>(primary)]
    }

    #[inline]
    pub fn masks(&self, primary: u32) -> Masks {
        let (masks, (place, lead)) = (self.masks_of_letter(primary), self.number);
        Masks { ends: masks.ends | if lead_byte(primary) == lead { place } else { 0 }, ..masks }
    }

    /// Whether a match can start with this weight.
    #[inline]
    pub fn has_first(&self, primary: u32) -> bool {
        let masks = self.masks(primary);
        primary != 0 && (masks.goes_on | masks.ends) & 1 != 0
    }

    /// Whether a text with these weights can start with a match.
    #[inline]
    pub fn admits(&self, primaries: impl Iterator<Item = u32>) -> bool {
        let mut place = 1;
        for masks in primaries.map(|primary| self.masks(primary)) {
            if masks.ends & place != 0 || masks.goes_on & place == 0 {
                return masks.ends & place != 0;
            }
            place <<= 1;
        }
        false
    }
}

#[inline(always)]
fn hash<const HASHES: usize>(primary: u32) -> usize {
    (primary.rotate_right(8).wrapping_mul(0x9E37_79B9) >> (u32::BITS - HASHES.ilog2())) as usize
}

#[inline(always)]
fn lead_byte(primary: u32) -> u8 {
    primary.to_be_bytes()[0]
}
