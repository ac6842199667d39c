//! AArch64 with NEON, which the build has promised.

#![allow(unsafe_code)]

use core::arch::aarch64::*;
use core::mem::transmute;

use super::{LANES, Task, Vector};

#[inline]
pub fn run<T: Task>(task: T) -> T::Output {
    task.with_vectors::<Neon>()
}

#[derive(Clone, Copy)]
struct Neon(uint8x16_t);

/// Defines methods whose bodies use instructions on registers alone.
macro_rules! methods {
    ($(fn $name:ident($($parameters:tt)*) -> $output:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $output {
            // SAFETY: this file is compiled only for targets with NEON. Any 16 bytes are a vector,
            // and the reverse.
            unsafe { $body }
        }
    )*};
}

impl Vector for Neon {
    methods! {
        fn load(bytes: &[u8; LANES]) -> Self { Self(transmute::<[u8; LANES], uint8x16_t>(*bytes)) }
        fn load_half(bytes: [u8; 8]) -> Self {
            Self(vcombine_u8(vcreate_u8(u64::from_le_bytes(bytes)), vdup_n_u8(0)))
        }
        fn splat(byte: u8) -> Self { Self(vdupq_n_u8(byte)) }
        fn bytes(self) -> [u8; LANES] { transmute::<uint8x16_t, [u8; LANES]>(self.0) }
        fn and(self, other: Self) -> Self { Self(vandq_u8(self.0, other.0)) }
        fn without(self, other: Self) -> Self { Self(vbicq_u8(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(vorrq_u8(self.0, other.0)) }
        fn xor(self, other: Self) -> Self { Self(veorq_u8(self.0, other.0)) }
        fn wrapping_add(self, other: Self) -> Self { Self(vaddq_u8(self.0, other.0)) }
        fn at_least(self, other: Self) -> Self { Self(vcgeq_u8(self.0, other.0)) }
        fn shl(self, bits: u8) -> Self { Self(vshlq_u8(self.0, vdupq_n_s8(bits as i8))) }
        fn shr(self, bits: u8) -> Self { Self(vshlq_u8(self.0, vdupq_n_s8(-(bits as i8)))) }
        fn eq(self, other: Self) -> Self { Self(vceqq_u8(self.0, other.0)) }
        fn signed_less(self, other: Self) -> Self {
            Self(vcltq_s8(vreinterpretq_s8_u8(self.0), vreinterpretq_s8_u8(other.0)))
        }
        fn mask(self) -> u32 {
            // Each lane keeps its own bit, and the two halves are summed side by side.
            let bit = Self::load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
            let bits = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(self.0)), bit.0);
            vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(bits, vextq_u8::<8>(bits, bits)))).into()
        }
        fn shuffle(self, indexes: Self) -> Self { Self(vqtbl1q_u8(self.0, indexes.0)) }
        fn zip(self, other: Self) -> [Self; 2] {
            [Self(vzip1q_u8(self.0, other.0)), Self(vzip2q_u8(self.0, other.0))]
        }
    }
}
