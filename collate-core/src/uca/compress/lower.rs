//! The lower levels as sparse lists: only the weights that are not common, with their places.
//!
//! `Ärger` has six elements. The secondary list is the umlaut at place 1, and the tertiary list the
//! capital at place 0. Unless a list overflows, a key needs no second pass over the text.

use crate::table::Element;
use crate::uca::levels::Uca;
use crate::uca::settings::{CaseFirst, Level};

/// A weight that is not common, and how many elements are before its own.
#[derive(Clone, Copy)]
pub struct Weight {
    pub place: u16,
    /// A secondary weight, or an element's bits for the case and the tertiary weight.
    pub bits: u16,
}

impl Weight {
    pub const BLANK: Self = Self { place: 0, bits: 0 };
}

/// The weights of one level that are not common.
pub struct UncommonList<'r> {
    room: &'r mut [Weight],
    /// How many there are, which may be more than there is room for.
    len: usize,
}

impl UncommonList<'_> {
    #[inline(always)]
    pub const fn push(&mut self, place: usize, bits: u32) {
        if self.len < self.room.len() {
            self.room[self.len] = Weight { place: place as u16, bits: bits as u16 };
        }
        self.len += 1;
    }
}

/// What one pass over a text has learnt of its lower levels.
pub struct Uncommon<'r> {
    pub secondary: UncommonList<'r>,
    /// For the case level too.
    pub tertiary: UncommonList<'r>,
    /// How many elements count at both levels. More than fit a place spoil both lists.
    pub count: usize,
    /// How many more count at the tertiary level.
    pub only_tertiary: usize,
    /// Whether there is a separator of fields.
    pub is_separated: bool,
    /// Whether the text has a primary weight that has a variant below the common weights.
    pub can_be_lowered: bool,
    /// The first and the last such weight.
    pub lowered: [u32; 2],
}

impl<'r> Uncommon<'r> {
    const TOO_MANY: usize = u16::MAX as usize;

    /// Each list gets half the room.
    #[inline]
    pub const fn new(lowered: [u32; 2], room: &'r mut [Weight]) -> Self {
        let (first, second) = room.split_at_mut(room.len() / 2);
        Self {
            secondary: UncommonList { room: first, len: 0 },
            tertiary: UncommonList { room: second, len: 0 },
            count: 0,
            only_tertiary: 0,
            is_separated: false,
            can_be_lowered: lowered[0] == 0,
            lowered,
        }
    }

    /// The bits of an element's lower half that count at the secondary, case and tertiary levels.
    #[inline]
    pub const fn counted_bits(uca: &Uca<'_>) -> u32 {
        let tertiary = uca.has_level(Level::Tertiary);
        let case = uca.settings.case_level
            || tertiary && !matches!(uca.settings.case_first, CaseFirst::Off);
        let secondary = uca.has_level(Level::Secondary);
        (secondary as u32 * 0xFFFF_0000) | (case as u32 * 0xC000) | (tertiary as u32 * 0x3FFC)
    }

    /// Whether a weight may have a variant below the common weights.
    #[inline(always)]
    pub const fn is_lowered(&self, primary: u32) -> bool {
        self.lowered[0] <= primary && primary <= self.lowered[1]
    }

    /// Whether a weight with this lead byte may still be the text's first such one.
    #[allow(dead_code, reason = "the small build looks at every weight")]
    #[inline(always)]
    pub const fn is_watching(&self, lead: u8) -> bool {
        !self.can_be_lowered
            && self.lowered[0] >> 24 <= lead as u32
            && lead as u32 <= self.lowered[1] >> 24
    }

    /// Takes an element that variable weighting has left its lower weights.
    #[inline(always)]
    pub const fn add(&mut self, uca: &Uca<'_>, element: Element) {
        let primary = element.primary();
        self.can_be_lowered |= self.is_lowered(primary);
        if element.minor() == Element::PLAIN && primary != Element::SEPARATOR.primary() {
            self.count = self.count.saturating_add(1);
        } else {
            self.add_uncommon(uca, element);
        }
    }

    #[inline(never)]
    const fn add_uncommon(&mut self, uca: &Uca<'_>, element: Element) {
        self.is_separated |= element.primary() == Element::SEPARATOR.primary();
        if element.primary() == 0 && !uca.has_level(Level::Secondary) {
            return;
        }
        if element.secondary() == 0 {
            return self.add_tertiary(uca, element);
        }
        let uncommon = (element.minor() ^ Element::PLAIN) & Self::counted_bits(uca);
        if uncommon >> 16 != 0 {
            self.secondary.push(self.count, element.secondary());
        }
        if uncommon as u16 != 0 {
            self.tertiary.push(self.count.wrapping_add(self.only_tertiary), element.minor());
        }
        self.count = self.count.saturating_add(1);
    }

    /// Takes an element that has no weight before the tertiary level.
    #[inline]
    pub const fn add_tertiary(&mut self, uca: &Uca<'_>, element: Element) {
        // Where case counts, such an element weighs in a way of its own.
        if uca.settings.case_level || !matches!(uca.settings.case_first, CaseFirst::Off) {
            self.count = Self::TOO_MANY;
        } else if element.tertiary() != 0 && uca.has_level(Level::Tertiary) {
            self.tertiary.push(self.count.wrapping_add(self.only_tertiary), element.minor());
            self.only_tertiary = self.only_tertiary.saturating_add(1);
        }
    }

    const fn places_fit(&self) -> bool {
        self.count.saturating_add(self.only_tertiary) < Self::TOO_MANY
    }

    /// Whether each element is common at each level, and so is each with the same primary weights.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.secondary.len | self.tertiary.len == 0
            && self.count < Self::TOO_MANY
            && !(self.can_be_lowered | self.is_separated)
    }

    /// The list for `level`, unless it is incomplete.
    #[inline]
    pub const fn list(&self, level: Level) -> Option<&[Weight]> {
        let list = if matches!(level, Level::Secondary) { &self.secondary } else { &self.tertiary };
        match list.room.split_at_checked(list.len) {
            Some((weights, _)) if self.places_fit() => Some(weights),
            _ => None,
        }
    }
}
