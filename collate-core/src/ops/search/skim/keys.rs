//! Sets of characters by their last bits, which take no decoding to ask.

use core::hint::select_unpredictable;
use core::ops::{BitAnd, BitOr};

/// The low bits of a code point, which its last two bytes show.
#[derive(Clone, Copy)]
pub struct Key(usize);

impl Key {
    const COUNT: usize = 1 << 10;

    #[inline(always)]
    pub fn of(code_point: u32) -> Self {
        Self(code_point as usize % Self::COUNT)
    }

    /// The key of the character that ends with these two.
    #[inline(always)]
    pub fn ending_in(previous: u8, last: u8) -> Self {
        let (previous, last) = (u32::from(previous), u32::from(last));
        Self::of(select_unpredictable(last < 0x80, last, previous << 6 | last & 0x3F))
    }

    /// The key of the character that starts with these, unless it has four.
    #[inline(always)]
    pub fn starting_with([first, second, third]: [u8; 3]) -> Self {
        let [previous, last] = select_unpredictable(first < 0xE0, [first, second], [second, third]);
        Self::of(select_unpredictable(
            first < 0x80,
            first.into(),
            u32::from(previous) << 6 | u32::from(last) & 0x3F,
        ))
    }
}

/// A set of keys.
#[derive(Clone, Copy, Debug, Default)]
pub struct Keys([u64; Key::COUNT / 64]);

impl Keys {
    pub fn insert(&mut self, Key(key): Key) {
        self.0[key / 64] |= 1 << (key % 64);
    }

    #[inline(always)]
    pub fn has(&self, key: Key) -> bool {
        self.bits_from(key) & 1 != 0
    }

    /// Bits of which the lowest is that of `key`.
    #[inline(always)]
    fn bits_from(&self, Key(key): Key) -> u64 {
        self.0[key / 64] >> (key % 64)
    }
}

impl BitOr for Keys {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(core::array::from_fn(|at| self.0[at] | other.0[at]))
    }
}

impl BitAnd for Keys {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(core::array::from_fn(|at| self.0[at] & other.0[at]))
    }
}

/// Which finds are worth a stop, by the keys of a character and the next.
#[derive(Clone, Copy, Debug)]
pub struct Filter {
    pub wanted: Keys,
    /// Those of them after which anything will do.
    pub enough: Keys,
    /// What must follow the others.
    pub next: Keys,
}

impl Filter {
    #[inline(always)]
    pub fn takes(&self, this: Key, next: Key) -> bool {
        (self.enough.bits_from(this) | self.wanted.bits_from(this) & self.next.bits_from(next)) & 1
            != 0
    }
}
