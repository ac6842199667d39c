//! WebAssembly with `simd128`, which the build has promised.

use core::arch::wasm32::*;

use super::{LANES, Task, Vector};

#[inline]
pub fn run<T: Task>(task: T) -> T::Output {
    task.with_vectors::<Simd128>()
}

#[derive(Clone, Copy)]
struct Simd128(v128);

/// Defines methods that are always inlined.
macro_rules! methods {
    ($(fn $name:ident($($parameters:tt)*) -> $output:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $output $body
    )*};
}

impl Vector for Simd128 {
    methods! {
        fn load(bytes: &[u8; LANES]) -> Self {
            let bits = u128::from_le_bytes(*bytes);
            Self(u64x2(bits as u64, (bits >> 64) as u64))
        }
        fn load_half(bytes: [u8; 8]) -> Self { Self(u64x2(u64::from_le_bytes(bytes), 0)) }
        fn splat(byte: u8) -> Self { Self(u8x16_splat(byte)) }
        fn bytes(self) -> [u8; LANES] {
            let (low, high) = (u64x2_extract_lane::<0>(self.0), u64x2_extract_lane::<1>(self.0));
            (u128::from(low) | u128::from(high) << 64).to_le_bytes()
        }
        fn and(self, other: Self) -> Self { Self(v128_and(self.0, other.0)) }
        fn without(self, other: Self) -> Self { Self(v128_andnot(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(v128_or(self.0, other.0)) }
        fn xor(self, other: Self) -> Self { Self(v128_xor(self.0, other.0)) }
        fn wrapping_add(self, other: Self) -> Self { Self(u8x16_add(self.0, other.0)) }
        fn at_least(self, other: Self) -> Self { Self(u8x16_ge(self.0, other.0)) }
        fn shl(self, bits: u8) -> Self { Self(u8x16_shl(self.0, bits.into())) }
        fn shr(self, bits: u8) -> Self { Self(u8x16_shr(self.0, bits.into())) }
        fn eq(self, other: Self) -> Self { Self(u8x16_eq(self.0, other.0)) }
        fn signed_less(self, other: Self) -> Self { Self(i8x16_lt(self.0, other.0)) }
        fn mask(self) -> u32 { u8x16_bitmask(self.0).into() }
        fn shuffle(self, indexes: Self) -> Self { Self(u8x16_swizzle(self.0, indexes.0)) }
        fn zip(self, other: Self) -> [Self; 2] {
            let (a, b) = (self.0, other.0);
            [
                Self(u8x16_shuffle::<0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23>(a, b)),
                Self(u8x16_shuffle::<8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31>(a, b)),
            ]
        }
    }
}
