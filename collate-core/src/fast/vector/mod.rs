//! Sixteen bytes side by side, and the choice of an instruction set for them.
//!
//! All `unsafe` of the crate is in the files of this folder. Each operation is safe to call: none
//! takes a pointer, and a vector's type is private to the file that checks for its instructions.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "avx2.rs"]
mod native;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[path = "neon.rs"]
mod native;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[path = "simd128.rs"]
mod native;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "wasm32", target_feature = "simd128"),
)))]
#[path = "portable.rs"]
mod native;

pub use native::run;

/// The bytes in a vector.
pub const LANES: usize = 16;

/// Work that can be done with any kind of vector, or without.
pub trait Task {
    type Output;

    /// It must be inlined, so that it is compiled with the instructions of its caller.
    #[allow(dead_code, reason = "some targets have no vectors")]
    fn with_vectors<V: Vector>(self) -> Self::Output;

    #[allow(dead_code, reason = "some targets always have vectors")]
    fn without_vectors(self) -> Self::Output;
}

/// Sixteen bytes. A comparison gives `0xFF` in the lanes where it holds, and else zero.
pub trait Vector: Copy {
    fn load(bytes: &[u8; LANES]) -> Self;
    /// Eight bytes, and then zeros.
    fn load_half(bytes: [u8; LANES / 2]) -> Self;
    /// The bytes of four numbers, little-endian.
    #[inline(always)]
    fn from_words(words: [u32; 4]) -> Self {
        Self::load(words.map(u32::to_le_bytes).as_flattened().first_chunk().unwrap_or(&[0; LANES]))
    }
    fn splat(byte: u8) -> Self;
    fn bytes(self) -> [u8; LANES];

    fn and(self, other: Self) -> Self;
    /// The bits that are not in `other`.
    fn without(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
    fn shl(self, bits: u8) -> Self;
    fn shr(self, bits: u8) -> Self;

    fn eq(self, other: Self) -> Self;
    fn at_least(self, other: Self) -> Self;
    /// Compares the bytes as `i8`.
    fn signed_less(self, other: Self) -> Self;
    /// The top bit of each byte, the first lowest.
    fn mask(self) -> u32;

    /// The byte that each index names. An index is below 16, or else at least 0x80 for a zero.
    fn shuffle(self, indexes: Self) -> Self;
    /// The bytes of both in turn.
    fn zip(self, other: Self) -> [Self; 2];

    /// The entries of a table at the indexes with these low and high bytes. The last entry stands
    /// for any past the end.
    #[inline(always)]
    fn gather<T>(table: Table<'_, T>, low: Self, high: Self) -> [&T; LANES] {
        let ([first, second], mut entries) = (low.zip(high), [&table.0[0]; LANES]);
        let indexes = [first.bytes(), second.bytes()];
        for (entry, index) in entries.iter_mut().zip(indexes.as_flattened().as_chunks().0) {
            *entry = table.get(u16::from_le_bytes(*index));
        }
        entries
    }

    /// The bytes of a table at indexes below 32.
    #[inline(always)]
    fn lookup(table: &[u8; 2 * LANES], indexes: Self) -> Self {
        let [low, high] = table.as_chunks().0 else { return indexes };
        let low = Self::load(low).shuffle(indexes.wrapping_add(Self::splat(0x70)).bits(0x8F));
        low.or(Self::load(high).shuffle(indexes.wrapping_add(Self::splat(0xF0))))
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        self.eq(Self::splat(byte))
    }

    #[inline(always)]
    fn bits(self, bits: u8) -> Self {
        self.and(Self::splat(bits))
    }

    /// The bit that each lane's last three bits name.
    #[inline(always)]
    fn bit_of_byte(self) -> Self {
        Self::load_half([1, 2, 4, 8, 16, 32, 64, 128]).shuffle(self.bits(7))
    }

    /// A bit for each lane that is not zero.
    #[inline(always)]
    fn nonzero(self) -> u32 {
        self.is(0).mask() ^ 0xFFFF
    }

    /// Moves each byte so many lanes on, or back if `lanes` is negative, and fills in zeros.
    #[inline(always)]
    fn slide(self, lanes: isize) -> Self {
        const INDEXES: [u8; 3 * LANES] = {
            let (mut indexes, mut lane) = ([0x80; 3 * LANES], 0);
            while lane < LANES {
                indexes[LANES + lane] = lane as u8;
                lane += 1;
            }
            indexes
        };
        let start = (LANES.wrapping_sub(lanes as usize)).min(2 * LANES);
        self.shuffle(Self::load(INDEXES[start..].first_chunk().unwrap_or(&[0x80; LANES])))
    }

    /// `0xFF` in the lanes whose bits are set: the reverse of [`Self::mask`].
    #[inline(always)]
    fn from_mask(mask: u32) -> Self {
        let bit = Self::load(&[0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7]).bit_of_byte();
        let half = Self::load(&[0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1]);
        Self::load_half(u64::from(mask).to_le_bytes()).shuffle(half).and(bit).eq(bit)
    }
}

/// A table that is not empty.
#[derive(Clone, Copy)]
pub struct Table<'t, T>(&'t [T]);

impl<'t, T> Table<'t, T> {
    #[inline(always)]
    pub fn new(entries: &'t [T]) -> Option<Self> {
        (!entries.is_empty()).then_some(Self(entries))
    }

    /// The last entry stands for any past the end.
    #[inline(always)]
    pub fn get(&self, index: u16) -> &'t T {
        &self.0[usize::from(index).min(self.0.len() - 1)]
    }
}

/// For each mask of eight bits, the places of those that are set.
pub const SET_BITS: &[[u8; 8]; 256] = &{
    let (mut table, mut mask) = ([[0; 8]; 256], 0);
    while mask < table.len() {
        let (mut rest, mut len) = (mask, 0);
        while rest != 0 {
            table[mask][len] = rest.trailing_zeros() as u8;
            (rest, len) = (rest & (rest - 1), len + 1);
        }
        mask += 1;
    }
    table
};

/// The lanes of a mask, ascending.
pub struct Lanes(pub u32);

impl Iterator for Lanes {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let lane = (self.0 != 0).then_some(self.0.trailing_zeros() as usize % LANES);
        self.0 &= self.0.wrapping_sub(1);
        lane
    }
}
