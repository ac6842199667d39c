//! What the output of `#[derive(Collate)]` calls.

use core::cmp::Ordering;
use core::hash::Hasher;

use super::collate::Collate;
#[cfg(feature = "alloc")]
use super::key::Key;
pub use super::raw::CodeUnits;
use crate::meta::Engine;
#[cfg(feature = "alloc")]
use crate::ops::sort::{OnEqual, Slot};

/// A field. The opaque result keeps the error for a type without an order to this one place.
#[inline(always)]
pub fn column<T: Collate + ?Sized>(field: &T) -> impl Collate {
    field
}

/// A field that is marked `raw`.
#[inline(always)]
pub fn raw_column<T: CodeUnits + ?Sized>(field: &T) -> impl Collate {
    field.units()
}

/// One variant's fields, if the value is of that variant.
///
/// It follows the variant's number. So its key need not say whether it is there, and adding a
/// variant at the end changes no key.
pub struct VariantFields<T>(pub Option<T>);

impl<T: Collate> Collate for VariantFields<T> {
    fn columns(&self) -> impl Collate {
        self
    }

    #[inline]
    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        self.0.__compare(&other.0, engine)
    }

    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        if let Some(fields) = &self.0 {
            fields.__hash(engine, hasher);
        }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn __write(&self, key: Key<'_>) {
        if let Some(fields) = &self.0 {
            fields.__write(key);
        }
    }

    #[cfg(feature = "alloc")]
    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        on_equal: Option<OnEqual<'_>>,
    ) where
        Self: 'a,
    {
        Option::__sort(engine, slots, |at| &value(at).0, on_equal);
    }
}
