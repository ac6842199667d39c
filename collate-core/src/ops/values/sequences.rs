//! Strings and slices: text if their items are code units, and otherwise as many columns as they have items.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hash::Hasher;

use super::collate::Collate;
#[cfg(feature = "alloc")]
use super::{
    collate,
    key::Key,
    runs::{self, Sublist},
};
use crate::meta::Engine;
use crate::ops::signature::Signature;
#[cfg(feature = "alloc")]
use crate::ops::sort::{self, OnEqual, Slot};
use crate::ops::{compare, hash};
use crate::uca::text::Text;

impl Collate for str {
    #[inline]
    fn columns(&self) -> impl Collate {
        self
    }

    #[inline]
    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        self.as_bytes().__compare(other.as_bytes(), engine)
    }

    // As `Collator::hash`, by which a plain string finds a `Collated`.
    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        hash::feed(engine, self, hasher);
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn __write(&self, key: Key<'_>) {
        self.as_bytes().__write(key);
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        on_equal: Option<OnEqual<'_>>,
    ) {
        <[u8]>::__sort(engine, slots, |at| value(at).as_bytes(), on_equal);
    }
}

impl<T: Collate> Collate for [T] {
    fn columns(&self) -> impl Collate {
        self
    }

    #[inline]
    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        match (T::__text(self), T::__text(other)) {
            (Some(a), Some(b)) => compare::order(engine, a, b),
            _ => compare_items(self.iter(), other.iter(), engine),
        }
    }

    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        match T::__text(self) {
            Some(text) => hash_text(engine, text, hasher),
            None => hash_items(self.iter(), engine, hasher),
        }
    }

    #[cfg(feature = "alloc")]
    fn __write(&self, key: Key<'_>) {
        match T::__text(self) {
            Some(text) => key.text(text),
            None => write_items(self.iter(), key),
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
        match T::__text(&[]) {
            Some(empty) => {
                sort_texts(engine, slots, |at| T::__text(value(at)).unwrap_or(empty), on_equal);
            }
            None => sort_by_items(engine, slots, |at| value(at).iter(), on_equal),
        }
    }
}

/// Code units may be ill-formed, which `ops::hash` does not read.
pub fn hash_text(engine: &Engine<'_>, text: Text<'_>, hasher: &mut impl Hasher) {
    let mut signature = Signature::new(engine, text);
    while let part @ 1.. = signature.next(engine) {
        hasher.write_u64(part);
    }
    hasher.write_u64(0);
}

#[cfg(feature = "alloc")]
fn sort_texts<'a>(
    engine: &Engine<'_>,
    slots: &mut [Slot],
    text: impl Fn(usize) -> Text<'a>,
    on_equal: Option<OnEqual<'_>>,
) {
    // Columns often hold one text throughout, as the first components of paths do.
    let is_same = |a: &Slot, b: &Slot| match (text(a.position()), text(b.position())) {
        (Text::Utf8(a), Text::Utf8(b)) => a == b,
        (Text::Utf16(a), Text::Utf16(b)) => a == b,
        _ => false,
    };
    if slots.is_sorted_by(is_same) {
        runs::report(slots, on_equal);
    } else {
        sort::sort(engine, slots, text, on_equal);
    }
}

pub fn compare_items<I: Iterator<Item: Collate>>(
    mut a: I,
    mut b: I,
    engine: &Engine<'_>,
) -> Ordering {
    loop {
        let next = a.next();
        let order = next.__compare(&b.next(), engine);
        if order.is_ne() || next.is_none() {
            return order;
        }
    }
}

pub fn hash_items(
    items: impl Iterator<Item: Collate>,
    engine: &Engine<'_>,
    hasher: &mut impl Hasher,
) {
    items.map(Some).chain([None]).for_each(|item| item.__hash(engine, hasher));
}

#[cfg(feature = "alloc")]
pub fn write_items(items: impl Iterator<Item: Collate>, mut key: Key<'_>) {
    items.map(Some).chain([None]).for_each(|item| item.__write(key.column()));
}

/// Sorts by the first item, each run of equal ones by the second, and so on. It does not recurse,
/// because the data decides how far that goes.
#[cfg(feature = "alloc")]
pub fn sort_by_items<I: Iterator<Item: Collate>>(
    engine: &Engine<'_>,
    slots: &mut [Slot],
    items: impl Fn(usize) -> I,
    on_equal: Option<OnEqual<'_>>,
) {
    let mut rests: Vec<I> = slots.iter().map(|slot| items(slot.position())).collect();
    let mut heads: Vec<Option<I::Item>> = slots.iter().map(|_| None).collect();
    let mut list = Sublist::new(slots.len());
    let mut open = Vec::new();
    open.push(0..slots.len());
    while let Some(places) = open.pop() {
        list.positions(places.clone()).for_each(|at| heads[at] = rests[at].next());
        list.refine(places.clone(), |run, note| {
            collate::sort(engine, run, |at| &heads[at], Some(note));
        });
        let goes_on = |at: usize| heads[at].is_some();
        open.extend(list.runs(places).filter(|run| list.positions(run.clone()).any(goes_on)));
    }
    drop((rests, heads));
    list.apply(slots, on_equal);
}
