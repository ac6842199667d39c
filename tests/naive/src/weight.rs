//! Weights and collation elements (UTS #10 3).

use std::collections::BTreeSet;

/// A fixed-point number. The root's weights are whole, and a tailoring's lie in between.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weight(u128);

const ONE: u128 = 1 << 95;
const HALF: u128 = ONE / 2;
/// No tailored weight comes this near to another, which leaves room for [`Weight::nudged`].
const CLEARANCE: u128 = 1 << 24;

impl Weight {
    pub const ZERO: Self = Self(0);

    pub const fn whole(value: u32) -> Self {
        Self(value as u128 * ONE)
    }

    /// The fence between this root weight and the one before it. What is tailored after the one
    /// stays below it, and what is tailored before the other stays above.
    pub const fn fence_below(self) -> Self {
        Self(self.0 - HALF)
    }

    pub fn nudged(self, by: usize) -> Self {
        Self(self.0 + by as u128)
    }

    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }
}

/// The weights that rules have made so far on one level.
#[derive(Default)]
pub struct Allocator(BTreeSet<u128>);

impl Allocator {
    pub fn just_after(&mut self, Weight(low): Weight) -> Option<Weight> {
        let limit = (low / HALF + 1) * HALF;
        self.between(low, self.0.range(low + 1..limit).next().copied().unwrap_or(limit))
    }

    pub fn just_before(&mut self, Weight(high): Weight) -> Option<Weight> {
        let limit = high.checked_sub(1)? / HALF * HALF;
        self.between(self.0.range(limit..high).next_back().copied().unwrap_or(limit), high)
    }

    fn between(&mut self, low: u128, high: u128) -> Option<Weight> {
        let middle = low.midpoint(high);
        (middle - low > CLEARANCE && self.0.insert(middle)).then_some(Weight(middle))
    }
}

/// LDML 3.14.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    #[default]
    Lower,
    Mixed,
    Upper,
}

/// The default is completely ignorable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Element {
    pub primary: Weight,
    pub secondary: Weight,
    pub tertiary: Weight,
    /// Zero unless `<<<<` made the element.
    pub quaternary: Weight,
    pub case: Case,
}

impl Element {
    /// Added to the secondary weights of marks, which must be above those of letters.
    pub const MARKS: u32 = 0x1000;
    pub const COMMON_SECONDARY: Weight = Weight::whole(0x20);
    pub const COMMON_TERTIARY: Weight = Weight::whole(0x02);

    /// A letter without accent or case.
    pub fn plain(primary: Weight) -> Self {
        let (secondary, tertiary) = (Self::COMMON_SECONDARY, Self::COMMON_TERTIARY);
        Self { primary, secondary, tertiary, ..Self::default() }
    }
}
