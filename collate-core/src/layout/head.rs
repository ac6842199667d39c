//! The flat table with which a comparison starts, for the characters of one or two bytes.

use super::Ties;

/// A character's only primary weight, if nothing before it can change that, and the ties through
/// which what follows can. Zero for any other character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Head(pub u32);

impl Head {
    /// No head.
    pub const NONE: Self = Self(0);
    /// The first code point that cannot have one.
    pub const LIMIT: u32 = 0x800;

    /// The head with a weight of up to three bytes.
    pub const fn new(primary: u32, followers: Ties) -> Self {
        Self(primary | followers.bits() as u32)
    }

    /// The weight.
    #[inline(always)]
    pub const fn primary(self) -> u32 {
        self.0 & !0xFF
    }

    /// Whether a next character with one of these ties can change the weight.
    #[inline(always)]
    pub const fn yields_to(self, ties: Ties) -> bool {
        self.0 as u8 & ties.bits() != 0
    }
}
