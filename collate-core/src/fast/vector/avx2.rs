//! x86-64 with AVX2, if the processor turns out to have it.

#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::{LANES, Table, Task, Vector};

cpufeatures::new!(features, "avx2", "bmi1", "bmi2", "popcnt");

#[inline]
pub fn run<T: Task>(task: T) -> T::Output {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn with_avx2<T: Task>(task: T) -> T::Output {
        task.with_vectors::<Avx2>()
    }
    // SAFETY: the processor has the features that the function is compiled with.
    if features::get() { unsafe { with_avx2(task) } } else { task.without_vectors() }
}

/// Only [`run`] can name this type, so its methods run only where their instructions exist.
#[derive(Clone, Copy)]
struct Avx2(__m128i);

/// Defines methods whose bodies use instructions on registers alone.
macro_rules! methods {
    ($(fn $name:ident($($parameters:tt)*) -> $output:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $output {
            // SAFETY: the instructions exist, as the type says. Any 16 bytes are a vector, and
            // the reverse.
            unsafe { $body }
        }
    )*};
}

impl Vector for Avx2 {
    methods! {
        fn load(bytes: &[u8; LANES]) -> Self { Self(transmute::<[u8; LANES], __m128i>(*bytes)) }
        fn load_half(bytes: [u8; 8]) -> Self { Self(_mm_cvtsi64_si128(i64::from_le_bytes(bytes))) }
        fn splat(byte: u8) -> Self { Self(_mm_set1_epi8(byte as i8)) }
        fn bytes(self) -> [u8; LANES] { transmute::<__m128i, [u8; LANES]>(self.0) }
        fn and(self, other: Self) -> Self { Self(_mm_and_si128(self.0, other.0)) }
        fn without(self, other: Self) -> Self { Self(_mm_andnot_si128(other.0, self.0)) }
        fn or(self, other: Self) -> Self { Self(_mm_or_si128(self.0, other.0)) }
        fn xor(self, other: Self) -> Self { Self(_mm_xor_si128(self.0, other.0)) }
        fn wrapping_add(self, other: Self) -> Self { Self(_mm_add_epi8(self.0, other.0)) }
        fn at_least(self, other: Self) -> Self { Self(_mm_max_epu8(self.0, other.0)).eq(self) }
        fn shl(self, bits: u8) -> Self {
            Self(_mm_sll_epi16(self.0, _mm_cvtsi32_si128(bits.into()))).bits(0xFF << bits)
        }
        fn shr(self, bits: u8) -> Self {
            Self(_mm_srl_epi16(self.0, _mm_cvtsi32_si128(bits.into()))).bits(0xFF >> bits)
        }
        fn eq(self, other: Self) -> Self { Self(_mm_cmpeq_epi8(self.0, other.0)) }
        fn signed_less(self, other: Self) -> Self { Self(_mm_cmplt_epi8(self.0, other.0)) }
        fn mask(self) -> u32 { _mm_movemask_epi8(self.0) as u32 }
        fn shuffle(self, indexes: Self) -> Self { Self(_mm_shuffle_epi8(self.0, indexes.0)) }
        fn zip(self, other: Self) -> [Self; 2] {
            [Self(_mm_unpacklo_epi8(self.0, other.0)), Self(_mm_unpackhi_epi8(self.0, other.0))]
        }
    }

    /// Plain loads, as the gather instructions are slow on many processors.
    #[inline(always)]
    fn gather<T>(Table(table): Table<'_, T>, low: Self, high: Self) -> [&T; LANES] {
        let ([first, second], mut entries) = (low.zip(high), [&table[0]; LANES]);
        let last = u16::try_from(table.len() - 1).unwrap_or(u16::MAX);
        // SAFETY: the instructions exist, and any 32 bytes are 16 numbers.
        let indexes: [u16; LANES] = unsafe {
            let last = _mm_set1_epi16(last as i16);
            transmute([_mm_min_epu16(first.0, last), _mm_min_epu16(second.0, last)])
        };
        // A load from memory is cheaper than taking each index out of its register.
        for (entry, &index) in entries.iter_mut().zip(core::hint::black_box(&indexes)) {
            // SAFETY: no index is above `last`, whatever the table holds.
            *entry = unsafe { table.get_unchecked(usize::from(index)) };
        }
        entries
    }
}
