//! A packed collation element: the weights of one unit of text in 64 bits.
//!
//! It holds a base element and up to two accents, any of which may be missing. So `ä` is one, where
//! the table has two elements.
//!
//! | Byte | Meaning |
//! |---|---|
//! | 7 to 5 | The primary weight |
//! | 4 | Flags |
//! | 3 | The base's quaternary weight in one bit, and its secondary weight |
//! | 2 and 1 | The secondary weights of two accents, or one of two bytes |
//! | 0 | The base's case and tertiary weight. Accents have the common ones. |
//!
//! An element with a tertiary weight alone, such as a vowel mark in Arabic's order, has that in
//! bytes 0 and 1.
//!
//! No weight is the start of another, and accents weigh more than bases. So the secondary bytes of
//! two letters compare as their sequences of weights do.

use super::element::{Case, Element};

/// The weights and flags of a unit, or where else to find its weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Packed(pub u64);

/// How to read a special element, which has no weights of its own.
#[derive(Clone, Copy)]
pub enum Special {
    /// By the plain engine.
    Plain,
    /// As the jamo of a Hangul syllable.
    Syllable,
    /// There is no more text.
    End,
    /// As several elements.
    Expansion(Expansion),
    /// Only as a sequence in NFD, as when the characters so far merely start a contraction.
    Incomplete,
}

/// Where the elements of an expansion are.
#[derive(Clone, Copy)]
pub struct Expansion {
    /// Whether they are in the root's table, and so not yet reordered.
    pub in_root: bool,
    /// The first of them.
    pub start: u16,
    /// How many there are.
    pub len: u8,
}

impl Expansion {
    /// The most elements in one.
    pub const LIMIT: usize = 8;
}

impl Packed {
    /// A mark that follows may change the unit: it ends in a mark, or a contraction goes on with one.
    pub const TAKES_MARK: Self = Self::flag(0);
    /// A contraction may go on with a starter.
    pub const TAKES_STARTER: Self = Self::flag(1);
    /// The unit starts with a non-starter.
    pub const MARK: Self = Self::flag(2);
    /// The unit starts with a character that continues some contraction.
    pub const CONTINUES: Self = Self::flag(3);
    /// A decimal digit.
    pub const DIGIT: Self = Self::flag(4);
    /// Bytes 2 and 1 are an accent each.
    pub const TWO_ACCENTS: Self = Self::flag(5);
    /// The character has a canonical decomposition.
    pub const COMPOSITE: Self = Self::flag(6);
    /// The flag of a [`Special`] element.
    pub const SPECIAL: Self = Self::flag(7);
    /// The unit may combine with what follows.
    pub const FORWARD: Self = Self::TAKES_MARK.or(Self::TAKES_STARTER);
    /// It may combine with what precedes. Each of these flags is [`Self::FACING`] above its partner.
    pub const BACKWARD: Self = Self::MARK.or(Self::CONTINUES);
    /// The bits from a forward flag to the backward flag that it combines with.
    pub const FACING: u32 = 2;
    /// Every flag that can make a boundary unsafe.
    pub const COMBINING: Self = Self::FORWARD.or(Self::BACKWARD).or(Self::DIGIT);

    /// The bits of the primary weight.
    pub const PRIMARY: Self = Self(0xFF_FFFF << 40);
    /// Those of its first byte.
    pub const LEAD: Self = Self(0xFF << 56);
    /// The bits of the secondary weights.
    pub const SECONDARY: Self = Self(0x7FFF_FF00);
    /// Those of the accents alone. Some are set if it has any element without a primary weight.
    pub const ACCENTS: Self = Self(0xFF_FF00);
    /// The base is after the first `<<<<` relation.
    pub const QUATERNARY: Self = Self(1 << 31);
    /// The bits of the case.
    pub const CASE: Self = Self(0xC0);
    /// The bits of the tertiary weight.
    pub const TERTIARY: Self = Self(0x3F);
    /// The lower weights of an unmarked letter.
    pub const COMMON: Self = Self(0x0500_0005);

    /// No weights and no flags: an ignorable.
    pub const EMPTY: Self = Self(0);
    /// A unit that is left to the plain engine. Flags can be added, as to those below.
    pub const PLAIN: Self = Self::SPECIAL;
    /// A Hangul syllable, where no jamo starts a contraction.
    pub const SYLLABLE: Self = Self(Self::SPECIAL.0 | Self::COMPOSITE.0 | 1);
    /// The end of the text.
    pub const END: Self = Self(Self::SPECIAL.0 | 2);
    /// The start of a contraction that has no weights yet.
    pub const INCOMPLETE: Self = Self(Self::SPECIAL.0 | 3);
    /// A character of which nothing is known.
    pub const UNKNOWN: Self = Self::PLAIN.or(Self::COMBINING);
    const OWN_EXPANSION: u8 = 4;

    const fn flag(bit: u32) -> Self {
        Self(1 << (32 + bit))
    }

    /// All of `elements` in one, if they fit.
    pub const fn new(elements: &[Element]) -> Option<Self> {
        let (base, accents) = match elements {
            [base, accents @ ..] if base.primary() != 0 => {
                let fits = base.primary() as u8 == 0 && base.minor() & 0x80FF_00FE == 0;
                if !fits || base.secondary() == 0 {
                    return None;
                }
                let lower = base.secondary() << 16 | base.minor() >> 8 & 0xFF;
                let fourth = base.quaternary() as u64 * Self::QUATERNARY.0;
                ((base.primary() as u64) << 32 | fourth | lower as u64, accents)
            }
            [only]
                if only.bits() == Self::tertiary_alone(only.tertiary()).bits()
                    && only.tertiary() != 0 =>
            {
                return Some(Self((only.tertiary() as u16 | 1).swap_bytes() as u64));
            }
            _ => (0, elements),
        };
        const fn is_accent(element: Element) -> bool {
            element.secondary() >= 0x8000
                && element.bits() == Element::accent(element.secondary()).bits()
        }
        Some(Self(match *accents {
            [] => base,
            [only] if is_accent(only) => base | (only.secondary() as u64) << 8,
            [x, y]
                if is_accent(x) && is_accent(y) && (x.secondary() | y.secondary()) as u8 == 0 =>
            {
                base | (x.secondary() << 8 | y.secondary()) as u64 | Self::TWO_ACCENTS.0
            }
            _ => return None,
        }))
    }

    /// Rules give such an element the upper case (LDML 3.14.3).
    #[inline]
    const fn tertiary_alone(tertiary: u32) -> Element {
        Element::new(0, tertiary).with_case(Case::Upper)
    }

    /// An unmarked letter with a weight of up to three bytes.
    #[inline]
    pub const fn letter(primary: u32) -> Self {
        Self((primary as u64) << 32 | Self::COMMON.0)
    }

    /// The special element that leads to `expansion`.
    pub const fn expansion(Expansion { in_root, start, len }: Expansion) -> Self {
        let kind = Self::OWN_EXPANSION + in_root as u8;
        Self(Self::SPECIAL.0 | (start as u64) << 16 | (len as u64) << 8 | kind as u64)
    }

    /// The union of the bits.
    #[inline]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Only the bits of `mask`.
    #[inline]
    pub const fn and(self, mask: Self) -> Self {
        Self(self.0 & mask.0)
    }

    /// Whether any bit of `mask` is set.
    #[inline]
    pub const fn has(self, mask: Self) -> bool {
        self.0 & mask.0 != 0
    }

    /// Whether the two differ in any bit of `mask`.
    #[inline]
    pub const fn differs(self, other: Self, mask: Self) -> bool {
        (self.0 ^ other.0) & mask.0 != 0
    }

    /// Whether the two are the same but for the flags that describe the text.
    #[inline]
    pub const fn is(self, other: Self) -> bool {
        (self.0 ^ other.0) & !(Self::COMBINING.0 | Self::COMPOSITE.0) == 0
    }

    /// The byte of the flags.
    #[inline]
    pub const fn flags(self) -> u8 {
        (self.0 >> 32) as u8
    }

    /// Whether `next` may change this unit, numbers apart.
    #[inline]
    pub const fn combines_with(self, next: Self) -> bool {
        self.0 << Self::FACING & next.0 & Self::BACKWARD.0 != 0
    }

    /// How to read an element with the [`Self::SPECIAL`] flag.
    #[inline]
    pub const fn special(self) -> Special {
        match self.0 as u8 {
            0 => Special::Plain,
            1 => Special::Syllable,
            2 => Special::End,
            3 => Special::Incomplete,
            kind => Special::Expansion(Expansion {
                in_root: kind != Self::OWN_EXPANSION,
                start: (self.0 >> 16) as u16,
                len: (self.0 >> 8) as u8,
            }),
        }
    }

    /// The primary weight. It is zero for accents, ignorables and special elements.
    #[inline]
    pub const fn primary(self) -> u32 {
        (self.0 >> 32) as u32 & !0xFF
    }

    /// The same with another primary weight of up to three bytes.
    #[inline]
    pub const fn with_primary(self, primary: u32) -> Self {
        Self(self.0 & !Self::PRIMARY.0 | (primary as u64) << 32)
    }

    /// The base element, which is ignorable if there is none.
    #[inline]
    pub const fn base(self) -> Element {
        let lower = self.0 as u32;
        Element::new(self.primary(), lower & 0x7F00_0000 | (lower & 0xFF) << 8 | lower >> 31)
    }

    /// The elements without a primary weight, if it has some [`Self::ACCENTS`] bits. The second
    /// may be ignorable.
    #[inline]
    pub const fn marks(self) -> [Element; 2] {
        let bytes = (self.0 >> 8) as u32 & 0xFFFF;
        match bytes {
            ..0x100 => {
                [Self::tertiary_alone((self.0 as u16).swap_bytes() as u32 - 1), Element::IGNORABLE]
            }
            _ if self.has(Self::TWO_ACCENTS) => {
                [Element::accent(bytes & 0xFF00), Element::accent(bytes << 8 & 0xFF00)]
            }
            _ => [Element::accent(bytes), Element::IGNORABLE],
        }
    }

    /// Whether it has a common base and at most one accent, so that backwards it weighs the same.
    #[inline]
    pub const fn reads_both_ways(self) -> bool {
        !self.differs(Self::COMMON, Self(0x7F00_0000 | Self::TWO_ACCENTS.0))
    }
}

/// Each byte of a packed element, or of several side by side.
#[derive(Clone, Copy)]
pub struct PackedBytes<T> {
    /// Those of the primary weight, from the lead byte on.
    pub primary: [T; 3],
    /// The flags.
    pub flags: T,
    /// The base's secondary weight, below the bit of its quaternary weight.
    pub secondary: T,
    /// The accents' secondary weights.
    pub accents: [T; 2],
    /// The base's case and tertiary weight.
    pub tertiary: T,
}

impl<T: Copy> PackedBytes<T> {
    /// Names the bytes, which come in little-endian order.
    #[inline(always)]
    pub const fn new([tertiary, second, first, secondary, flags, z, y, x]: [T; 8]) -> Self {
        Self { primary: [x, y, z], flags, secondary, accents: [first, second], tertiary }
    }
}
