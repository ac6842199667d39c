//! Integers and `bool`.

use core::cmp::Ordering;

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
                runs::by_number(slots, |at| *value(at), on_equal);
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
