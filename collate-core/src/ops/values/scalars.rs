//! Numbers, times and single characters.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::time::Duration;

use super::collate::Collate;
#[cfg(feature = "alloc")]
use super::{key::Key, runs};
use crate::meta::Engine;
#[cfg(feature = "alloc")]
use crate::ops::sort::{OnEqual, Slot};
use crate::uca::text::Text;

macro_rules! integers {
    ($($type:ty $(as $encoding:ident)?),*) => {$(
        impl Collate for $type {
            fn columns(&self) -> impl Collate {
                self
            }

            #[inline]
            fn __compare(&self, other: &Self, _: &Engine<'_>) -> Ordering {
                self.cmp(other)
            }

            #[inline]
            fn __hash<State: Hasher>(&self, _: &Engine<'_>, hasher: &mut State) {
                self.hash(hasher);
            }

            #[cfg(feature = "alloc")]
            fn __write(&self, key: Key<'_>) {
                key.integer(*self < Self::default(), *self as u128);
            }

            #[cfg(feature = "alloc")]
            fn __sort<'a>(
                _: &Engine<'_>,
                slots: &mut [Slot],
                value: impl Fn(usize) -> &'a Self,
                on_equal: Option<OnEqual<'_>>,
            ) {
                runs::by_ord(slots, |at| *value(at), on_equal);
            }

            $(
                #[inline]
                fn __text(units: &[Self]) -> Option<Text<'_>> {
                    Some(Text::$encoding(units))
                }
            )?
        }
    )*};
}

integers!(bool, u8 as Utf8, u16 as Utf16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! floats {
    ($($type:ty as $signed:ty),*) => {$(
        impl Collate for $type {
            // The bits as an integer in the order of `total_cmp`. Stored keys hold this.
            #[inline]
            fn columns(&self) -> impl Collate {
                let magnitude = self.abs().to_bits() as $signed;
                if self.is_sign_negative() { !magnitude } else { magnitude }
            }
        }
    )*};
}

floats!(f32 as i32, f64 as i64);

impl Collate for Duration {
    #[inline]
    fn columns(&self) -> impl Collate {
        self.as_nanos()
    }
}

#[cfg(feature = "std")]
impl Collate for std::time::SystemTime {
    #[inline]
    fn columns(&self) -> impl Collate {
        match self.duration_since(std::time::UNIX_EPOCH) {
            Ok(after) => after.as_nanos() as i128,
            Err(before) => -(before.duration().as_nanos() as i128),
        }
    }
}

impl Collate for char {
    #[inline]
    fn columns(&self) -> impl Collate {
        let mut bytes = [0; 4];
        let len = self.encode_utf8(&mut bytes).len();
        EncodedChar { bytes, len }
    }
}

struct EncodedChar {
    bytes: [u8; 4],
    len: usize,
}

impl Collate for EncodedChar {
    #[inline]
    fn columns(&self) -> impl Collate {
        &self.bytes[..self.len]
    }
}
