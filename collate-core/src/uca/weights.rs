//! What is left of an element for telling whether texts are equal, when their order is of no use.
//!
//! In a well-formed table (UTS #10 3.3) the weights of each level tell how the levels interleave.
//! So two texts are equal on the levels of elements exactly when these sequences are.

use super::levels::Uca;
use super::settings::Level;
use super::stream::{Bookmark, Stream};
use super::text::Fields;
use crate::table::Element;

/// An element's weights at the levels that the settings include.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weights(pub u64);

impl Weights {
    /// The bits of each level past the first: secondary, case, tertiary and quaternary.
    const LOWER_LEVELS: [u64; 4] = [0xFFFF_0000, 0xC000, 0x3FFC, 3];

    /// The primary weight. A shifted element keeps its own if the fourth level counts.
    #[inline(always)]
    pub const fn primary(self) -> u32 {
        (self.0 >> 32) as u32
    }

    /// Whether the secondary weight is that of `unmarked`.
    pub fn is_unaccented(self, unmarked: Self) -> bool {
        (self.0 ^ unmarked.0) & Self::LOWER_LEVELS[0] == 0
    }

    /// Whether `other` is the same, but for the levels at which this is as `unmarked`.
    pub fn admits(self, other: Self, unmarked: Self) -> bool {
        let agrees = |level| (self.0 ^ other.0) & level == 0 || (self.0 ^ unmarked.0) & level == 0;
        self.primary() == other.primary() && Self::LOWER_LEVELS.into_iter().all(agrees)
    }
}

impl Uca<'_> {
    /// Whether this is a primary weight, and [`Self::weights`] keeps it.
    #[inline]
    pub fn counts(&self, primary: u32) -> bool {
        primary != 0
            && (!self.is_variable(primary) || self.weights(Element::new(primary, 0)).is_some())
    }

    /// The weights of an element that has been through variable weighting, unless none counts.
    #[inline]
    pub fn weights(&self, element: Element) -> Option<Weights> {
        let at = |level| if self.has_level(level) { self.weight(element, level) } else { 0 };
        let counted = if element.minor() == 0 {
            Element::new(at(Level::Quaternary), 0)
        } else {
            // The tertiary weight holds the case only when the case level does not.
            let tertiary = at(Level::Tertiary) | at(Level::Case) >> 8 << 14;
            let fourth = at(Level::Quaternary) & Element::MAX_QUATERNARY;
            Element::from_weights(element.primary(), at(Level::Secondary), tertiary, fourth)
        };
        (counted != Element::IGNORABLE).then_some(Weights(counted.bits()))
    }
}

/// The weights of a text, with the places they come from.
pub struct Weighed<'c, 'a> {
    uca: &'c Uca<'c>,
    stream: Stream<'a>,
    start: usize,
}

impl<'c, 'a> Weighed<'c, 'a> {
    /// Reads `text` from the safe boundary `at`. What comes before is only context.
    #[inline]
    pub fn new(uca: &'c Uca<'c>, text: &'a str, at: usize) -> Self {
        let stream = Stream::new(Bookmark { fields: Fields::str(text), at });
        Self { uca, stream, start: at }
    }

    /// The stream's last boundary before the latest weights. After the last, the end of the text.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }
}

impl Iterator for Weighed<'_, '_> {
    type Item = Weights;

    fn next(&mut self) -> Option<Weights> {
        loop {
            self.start = self.stream.boundary().unwrap_or(self.start);
            let element = self.stream.next_weighted(self.uca)?;
            if let Some(weights) = self.uca.weights(element) {
                return Some(weights);
            }
        }
    }
}
