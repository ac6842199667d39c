//! Bytes and code units that are no text.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::collate::Collate;
#[cfg(feature = "alloc")]
use super::{key::Key, runs};
use crate::meta::Engine;
#[cfg(feature = "alloc")]
use crate::ops::sort::{OnEqual, Slot};

/// Bytes or code units that are no text, in their own order. Only the same ones are equal.
///
/// Without this, [`Collate`] reads bytes as UTF-8, so that many different digests or UUIDs are equal.
///
/// ```
/// use collation::{Raw, collation};
///
/// let (root, one, other) = (collation!(), [1_u8, 2, 3], [3_u8, 2, 1]);
/// assert_eq!(root.sort_key_of(&("Ada", one)), root.sort_key_of(&("Ada", other)));
/// assert!(root.sort_key_of(&("Ada", Raw(one))) < root.sort_key_of(&("Ada", Raw(other))));
/// ```
///
/// It takes a slice, an array or a vector of `u8` or `u16`, a string as its bytes, and a reference,
/// a smart pointer or an `Option` of any of these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Raw<T>(pub T);

impl<T: CodeUnits> Collate for Raw<T> {
    #[inline]
    fn columns(&self) -> impl Collate {
        self.0.units()
    }
}

/// What [`Raw`] takes. No one outside the crate can name this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not made of bytes or code units",
    label = "`Raw` and `#[collate(raw)]` do not take this",
    note = "they take strings, and slices, arrays and vectors of `u8` or `u16`",
    note = "give them the value's bytes, as in `Raw(id.as_bytes())`"
)]
pub trait CodeUnits {
    /// The value in the order of its code units.
    fn units(&self) -> impl Collate;
}

struct Units<'u, U>(&'u [U]);

macro_rules! units {
    ($($unit:ty),*) => {$(
        impl CodeUnits for [$unit] {
            #[inline]
            fn units(&self) -> impl Collate {
                Units(self)
            }
        }

        impl<'u> Collate for Units<'u, $unit> {
            fn columns(&self) -> impl Collate {
                self
            }

            #[inline]
            fn __compare(&self, other: &Self, _: &Engine<'_>) -> Ordering {
                self.0.cmp(other.0)
            }

            #[inline]
            fn __hash<State: Hasher>(&self, _: &Engine<'_>, hasher: &mut State) {
                self.0.hash(hasher);
            }

            #[cfg(feature = "alloc")]
            #[inline]
            fn __write(&self, key: Key<'_>) {
                key.raw(self.0.iter().flat_map(|unit| unit.to_be_bytes()));
            }

            #[cfg(feature = "alloc")]
            fn __sort<'a>(
                _: &Engine<'_>,
                slots: &mut [Slot],
                value: impl Fn(usize) -> &'a Self,
                on_equal: Option<OnEqual<'_>>,
            ) where
                Self: 'a,
            {
                runs::by_ord(slots, |at| value(at).0, on_equal);
            }
        }
    )*};
}

units!(u8, u16);

macro_rules! holders {
    ($($(#[$when:meta])* [$($generics:tt)*] $type:ty => $target:ty $(: $method:ident)?;)*) => {$(
        $(#[$when])*
        impl<$($generics)*> CodeUnits for $type
        where
            $target: CodeUnits,
        {
            #[inline]
            fn units(&self) -> impl Collate {
                <$target>::units(self$(.$method())?)
            }
        }
    )*};
}

holders! {
    [] str => [u8]: as_bytes;
    [T: ?Sized] &T => T;
    [T: ?Sized] &mut T => T;
    [T, const N: usize] [T; N] => [T];
    #[cfg(feature = "alloc")] [] String => str;
    #[cfg(feature = "alloc")] [T] Vec<T> => [T];
    #[cfg(feature = "alloc")] [T: ?Sized] Box<T> => T;
    #[cfg(feature = "alloc")] [T: ?Sized] Rc<T> => T;
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))] [T: ?Sized] Arc<T> => T;
    #[cfg(feature = "alloc")] [T: ToOwned + ?Sized] Cow<'_, T> => T;
}

impl<T: CodeUnits> CodeUnits for Option<T> {
    #[inline]
    fn units(&self) -> impl Collate {
        self.as_ref().map(T::units)
    }
}
