//! How the wrapper compares and hashes.
//!
//! It takes any string under any order, and also any `Collate` value. Rust allows no two impls that
//! might overlap, and any type might come to be both. So the order tells them apart: strings go
//! with every `Sized` order, and values with the unsized ones in `orders`.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::wrapper::{Collated, Order};
use crate::meta::Engine;
use crate::ops::values::Collate;
#[cfg(feature = "alloc")]
use crate::ops::{
    sort::{OnEqual, Slot},
    values::Key,
};

/// An order that takes a `T`. No one outside the crate can name this.
#[diagnostic::on_unimplemented(
    message = "`Collated<{T}, {Self}>` has no order",
    note = "an order of your own takes strings; `orders::ByValue<…>` makes it take any `Collate` value"
)]
pub trait Takes<T>: Order {
    fn compare(a: &T, b: &T) -> Ordering;
    fn hash(value: &T, hasher: &mut impl Hasher);
}

impl<S: AsRef<str>, O: Order> Takes<S> for O {
    #[inline]
    fn compare(a: &S, b: &S) -> Ordering {
        O::COLLATOR.compare(a.as_ref(), b.as_ref())
    }

    #[inline]
    fn hash(text: &S, hasher: &mut impl Hasher) {
        O::COLLATOR.hash(text.as_ref(), hasher);
    }
}

macro_rules! take_values {
    ($($order:ident $(<$inner:ident>)?),*) => {$(
        #[cfg(not(target_pointer_width = "16"))]
        impl<T: Collate $(, $inner: Order + ?Sized)?> Takes<T> for crate::orders::$order $(<$inner>)? {
            #[inline]
            fn compare(a: &T, b: &T) -> Ordering {
                Self::COLLATOR.compare_values(a, b)
            }

            #[inline]
            fn hash(value: &T, hasher: &mut impl Hasher) {
                Self::COLLATOR.hash_value(value, hasher);
            }
        }
    )*};
}

take_values!(Root, Caseless, Natural, ByValue<O>);

impl<T, O: Takes<T> + ?Sized> Ord for Collated<T, O> {
    fn cmp(&self, other: &Self) -> Ordering {
        O::compare(self.get(), other.get())
    }
}

impl<T, O: Takes<T> + ?Sized> PartialOrd for Collated<T, O> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T, O: Takes<T> + ?Sized> PartialEq for Collated<T, O> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T, O: Takes<T> + ?Sized> Eq for Collated<T, O> {}

impl<T, O: Takes<T> + ?Sized> Hash for Collated<T, O> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        O::hash(self.get(), hasher);
    }
}

/// Comparisons with plain strings, which take on the order.
macro_rules! against {
    ($($plain:ty),*) => {$(
        impl<S: AsRef<str>, O: Order + ?Sized> PartialEq<$plain> for Collated<S, O> {
            fn eq(&self, other: &$plain) -> bool {
                O::COLLATOR.compare(self.as_str(), other).is_eq()
            }
        }

        impl<S: AsRef<str>, O: Order + ?Sized> PartialOrd<$plain> for Collated<S, O> {
            fn partial_cmp(&self, other: &$plain) -> Option<Ordering> {
                Some(O::COLLATOR.compare(self.as_str(), other))
            }
        }
    )*};
}

against!(str, &str);

// No more than this with the plain string on the left: where `str` has a single impl of a trait,
// programs that never name `Collated` infer types from it.
impl<S: AsRef<str>, O: Order + ?Sized> PartialEq<Collated<S, O>> for &str {
    fn eq(&self, other: &Collated<S, O>) -> bool {
        other == self
    }
}

/// As a column it keeps its own order, like a column with a collation in SQL.
impl<T: Collate, O: Order + ?Sized> Collate for Collated<T, O> {
    fn columns(&self) -> impl Collate {
        self
    }

    #[inline]
    fn __compare(&self, other: &Self, _: &Engine<'_>) -> Ordering {
        O::COLLATOR.compare_values(self.get(), other.get())
    }

    #[inline]
    fn __hash<State: Hasher>(&self, _: &Engine<'_>, hasher: &mut State) {
        O::COLLATOR.hash_value(self.get(), hasher);
    }

    #[cfg(feature = "alloc")]
    fn __write(&self, key: Key<'_>) {
        self.get().__write(key.under(const { &O::COLLATOR.engine }));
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
        T::__sort(&O::COLLATOR.engine, slots, |at| value(at).get(), on_equal);
    }
}
