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

/// Takes the next element of a text, after variable weighting.
#[inline(always)]
pub const fn add(
    uca: &Uca<'_>,
    compressible: &[u8; 32],
    element: Element,
    primaries: &mut PrimaryBytes,
    lower: &mut Option<&mut Uncommon<'_>>,
) {
    if element.minor() != 0 {
        primaries.push(compressible, element.primary());
        if let Some(lower) = lower {
            lower.add(uca, element);
        }
    }
}
