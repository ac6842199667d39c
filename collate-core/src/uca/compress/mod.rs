//! Weights as a sort key wants them (UTS #10 6.1): what one pass over a text leaves behind.
//!
//! The first level is written as `primaries`, with each script's lead byte once. Of the `lower`
//! levels only the weights that are not common are kept.

mod lower;
mod primaries;

pub use lower::{Uncommon, Weight};
pub use primaries::PrimaryBytes;

use super::levels::Uca;
use crate::table::Element;

/// The weights of the text that has been read.
pub struct Compressed<'r> {
    pub primaries: PrimaryBytes,
    /// Reading pauses once there are so many of those, at most `PrimaryBytes::FULL`.
    pub wanted: usize,
    pub lower: Uncommon<'r>,
    /// If not, `lower` means nothing.
    pub has_lower: bool,
}

impl<'r> Compressed<'r> {
    /// For all levels. The arguments are those of [`Uncommon::new`].
    #[inline(always)]
    pub const fn new(lowered: [u32; 2], room: &'r mut [Weight]) -> Self {
        let lower = Uncommon::new(lowered, room);
        Self { primaries: PrimaryBytes::new(), wanted: PrimaryBytes::FULL, lower, has_lower: true }
    }

    /// For so many bytes of the first level alone.
    #[inline]
    pub const fn first_level(wanted: usize) -> Self {
        Self { wanted, has_lower: false, ..Self::new([0; 2], &mut []) }
    }

    #[inline(always)]
    pub const fn is_full(&self) -> bool {
        self.primaries.len >= self.wanted
    }

    /// Takes the next element of a text, after variable weighting.
    #[inline(always)]
    pub const fn add(&mut self, uca: &Uca<'_>, compressible: &[u8; 32], element: Element) {
        if element.minor() != 0 {
            self.primaries.push(compressible, element.primary());
            if self.has_lower {
                self.lower.add(uca, element);
            }
        }
    }
}
