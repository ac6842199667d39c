//! Types that have the order of what they hold or point to.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::cmp::Ordering;
use core::hash::Hasher;
#[cfg(feature = "std")]
use std::{
    ffi::{OsStr, OsString},
    path::{Path, PathBuf},
};

use super::collate::Collate;
#[cfg(feature = "alloc")]
use super::key::Key;
use crate::meta::Engine;
#[cfg(feature = "alloc")]
use crate::ops::sort::{OnEqual, Slot};

/// Unlike `columns` alone, this sorts without a copy of each pointer.
macro_rules! pointers {
    ($($(#[$when:meta])* [$($generics:tt)*] $type:ty => $target:ty $(: $method:ident)?;)*) => {$(
        $(#[$when])*
        impl<$($generics)*> Collate for $type {
            #[inline]
            fn columns(&self) -> impl Collate {
                self
            }

            #[inline]
            fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
                <$target>::__compare(self$(.$method())?, other$(.$method())?, engine)
            }

            #[inline]
            fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
                <$target>::__hash(self$(.$method())?, engine, hasher);
            }

            #[cfg(feature = "alloc")]
            #[inline]
            fn __write(&self, key: Key<'_>) {
                <$target>::__write(self$(.$method())?, key);
            }

            #[cfg(feature = "alloc")]
            #[inline]
            fn __sort<'a>(
                engine: &Engine<'_>,
                slots: &mut [Slot],
                value: impl Fn(usize) -> &'a Self,
                on_equal: Option<OnEqual<'_>>,
            ) where
                Self: 'a,
            {
                <$target>::__sort(engine, slots, |at| -> &'a $target { value(at)$(.$method())? }, on_equal);
            }
        }
    )*};
}

pointers! {
    [T: Collate + ?Sized] &T => T;
    [T: Collate + ?Sized] &mut T => T;
    [T: Collate, const N: usize] [T; N] => [T];
    #[cfg(feature = "alloc")] [] String => str;
    #[cfg(feature = "alloc")] [T: Collate] Vec<T> => [T];
    #[cfg(feature = "alloc")] [T: Collate + ?Sized] Box<T> => T;
    #[cfg(feature = "alloc")] [T: Collate + ?Sized] Rc<T> => T;
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))] [T: Collate + ?Sized] Arc<T> => T;
    #[cfg(feature = "alloc")] [T: Collate + ToOwned + ?Sized] Cow<'_, T> => T;
    #[cfg(feature = "std")] [] OsStr => [u8]: as_encoded_bytes;
    #[cfg(feature = "std")] [] OsString => OsStr;
    #[cfg(feature = "std")] [] PathBuf => Path;
}
