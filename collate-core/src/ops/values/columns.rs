//! Tuples, `Option` and `Reverse`.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::{Ordering, Reverse};
use core::hash::Hasher;

use super::collate::Collate;
#[cfg(feature = "alloc")]
use super::{collate::sort, key::Key, runs};
use crate::meta::Engine;
#[cfg(feature = "alloc")]
use crate::ops::sort::{OnEqual, Slot};

/// Sorts by the first of these fields, and each run of equal ones by the others.
#[cfg(feature = "alloc")]
macro_rules! sort_by_fields {
    ($engine:ident, $slots:ident, $value:ident, $on_equal:ident; $last:tt) => {
        sort($engine, $slots, |at| &$value(at).$last, runs::lend(&mut $on_equal))
    };
    ($engine:ident, $slots:ident, $value:ident, $on_equal:ident; $first:tt $($others:tt)+) => {{
        let mut by_others =
            |run: &mut [Slot]| sort_by_fields!($engine, run, $value, $on_equal; $($others)+);
        sort($engine, $slots, |at| &$value(at).$first, Some(&mut by_others))
    }};
}

/// Implements the trait for the tuple of the columns in brackets and the next, and so on.
macro_rules! tuples {
    ([$($known:tt)*]) => {};
    ([$($known:tt)*] $field:tt $type:ident $($more:tt)*) => {
        tuples!(@ $($known)* $field $type);
        tuples!([$($known)* $field $type] $($more)*);
    };
    (@ $($field:tt $type:ident)+) => {
        impl<$($type: Collate),+> Collate for ($($type,)+) {
            fn columns(&self) -> impl Collate {
                self
            }

            #[inline]
            fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
                Ordering::Equal$(.then_with(|| self.$field.__compare(&other.$field, engine)))+
            }

            #[inline]
            fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
                $(self.$field.__hash(engine, hasher);)+
            }

            #[cfg(feature = "alloc")]
            fn __write(&self, mut key: Key<'_>) {
                $(self.$field.__write(key.column());)+
            }

            #[cfg(feature = "alloc")]
            fn __sort<'a>(
                engine: &Engine<'_>,
                slots: &mut [Slot],
                value: impl Fn(usize) -> &'a Self,
                mut on_equal: Option<OnEqual<'_>>,
            ) where
                Self: 'a,
            {
                sort_by_fields!(engine, slots, value, on_equal; $($field)+);
            }
        }
    };
}

tuples!([] 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);

impl Collate for () {
    fn columns(&self) -> impl Collate {}

    #[inline]
    fn __compare(&self, _: &Self, _: &Engine<'_>) -> Ordering {
        Ordering::Equal
    }

    #[inline]
    fn __hash<State: Hasher>(&self, _: &Engine<'_>, _: &mut State) {}

    #[cfg(feature = "alloc")]
    #[inline]
    fn __write(&self, _: Key<'_>) {}

    #[cfg(feature = "alloc")]
    fn __sort<'a>(
        _: &Engine<'_>,
        slots: &mut [Slot],
        _: impl Fn(usize) -> &'a Self,
        on_equal: Option<OnEqual<'_>>,
    ) {
        runs::report(slots, on_equal);
    }
}

impl<T: Collate> Collate for Option<T> {
    fn columns(&self) -> impl Collate {
        self
    }

    #[inline]
    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        match (self, other) {
            (Some(a), Some(b)) => a.__compare(b, engine),
            _ => self.is_some().cmp(&other.is_some()),
        }
    }

    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        hasher.write_u8(self.is_some().into());
        if let Some(value) = self {
            value.__hash(engine, hasher);
        }
    }

    #[cfg(feature = "alloc")]
    fn __write(&self, mut key: Key<'_>) {
        key.presence(self.is_some());
        if let Some(value) = self {
            value.__write(key.column());
        }
    }

    #[cfg(feature = "alloc")]
    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        mut on_equal: Option<OnEqual<'_>>,
    ) where
        Self: 'a,
    {
        let mut present = Vec::new();
        let mut absent = 0;
        for place in 0..slots.len() {
            let slot = slots[place];
            if value(slot.position()).is_some() {
                present.push(slot);
            } else {
                slots[absent] = slot;
                absent += 1;
            }
        }
        let (nones, somes) = slots.split_at_mut(absent);
        somes.copy_from_slice(&present);
        drop(present);
        runs::report(nones, runs::lend(&mut on_equal));
        sort(engine, somes, |at| value(at).as_ref().expect("the others are set aside"), on_equal);
    }
}

impl<T: Collate> Collate for Reverse<T> {
    fn columns(&self) -> impl Collate {
        self
    }

    #[inline]
    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        other.0.__compare(&self.0, engine)
    }

    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        self.0.__hash(engine, hasher);
    }

    #[cfg(feature = "alloc")]
    fn __write(&self, key: Key<'_>) {
        key.reversed(|key| self.0.__write(key));
    }

    #[cfg(feature = "alloc")]
    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        mut on_equal: Option<OnEqual<'_>>,
    ) where
        Self: 'a,
    {
        // Runs of equal values are turned twice, and so keep their order.
        let mut turn = |run: &mut [Slot]| {
            runs::report(run, runs::lend(&mut on_equal));
            run.reverse();
        };
        sort(engine, slots, |at| &value(at).0, Some(&mut turn));
        slots.reverse();
    }
}
