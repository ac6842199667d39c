//! Room on the stack for a text's uncommon weights. Zeroing more than it can need would dominate on a word.

use crate::meta::choose;
use crate::uca::compress::Weight;

const SHORT: usize = choose! { fast: 48, small: 32 };
const MEDIUM: usize = choose! { fast: 160, small: SHORT };
/// The most weights that there is room for.
pub const LONG: usize = choose! { fast: 512, small: SHORT };

#[allow(clippy::large_enum_variant, reason = "only the variant in use is written")]
pub enum Room {
    None,
    Short([Weight; SHORT]),
    Medium([Weight; MEDIUM]),
    Long([Weight; LONG]),
}

impl Room {
    /// Makes room for a text of `len` units.
    #[inline(always)]
    pub const fn for_text(&mut self, len: usize) -> &mut [Weight] {
        if len <= SHORT || LONG == SHORT {
            *self = Self::Short([Weight::BLANK; SHORT]);
        } else if len <= MEDIUM {
            *self = Self::Medium([Weight::BLANK; MEDIUM]);
        } else {
            *self = Self::Long([Weight::BLANK; LONG]);
        }
        match self {
            Self::None => &mut [],
            Self::Short(room) => room,
            Self::Medium(room) => room,
            Self::Long(room) => room,
        }
    }
}
