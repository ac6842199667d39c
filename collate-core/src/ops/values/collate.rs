//! The trait, and what it does for a type that only names its columns.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hash::Hasher;

#[cfg(feature = "alloc")]
use super::{
    key::Key,
    runs::{self, Sublist},
};
use crate::meta::Engine;
#[cfg(feature = "alloc")]
use crate::ops::sort::{OnEqual, Slot};
use crate::uca::text::Text;

/// A value whose order needs a collator, because it may hold text.
///
/// [`Collator::compare_values`](crate::Collator::compare_values) compares such values. With the
/// `alloc` feature, `sort_values`, `sort_by_cached_key` and `sort_indices` sort them, and
/// `sort_key_of` gives keys in the same order.
///
/// | Type | Order |
/// |---|---|
/// | `str`, `String`, `char` | The collator's |
/// | Slices, arrays and vectors of `u8` or `u16` | The collator's, **read as UTF-8 or UTF-16** |
/// | [`Raw`](crate::Raw) | That of its bytes or code units |
/// | Integers, `bool`, `Duration`, `SystemTime` (feature `std`) | Ascending, `false` first |
/// | `f32`, `f64` | That of `total_cmp`: `-0.0` before `0.0`, and a NaN at the end that its sign gives |
/// | [`Collated`](crate::Collated) | Its own, whatever the collator |
/// | Tuples of up to 12 | Column by column, as in SQL: the second counts only where the first is equal |
/// | `Option` | `None` first |
/// | [`Reverse`](core::cmp::Reverse) | Descending. Equal values still keep their order in a sort. |
/// | Other slices, arrays and vectors | Item by item, and the shorter first |
/// | References, `Box`, `Rc`, `Arc`, `Cow` | That of the value inside |
/// | `OsStr`, `OsString` (feature `std`) | The collator's |
/// | `Path`, `PathBuf` (feature `std`) | Component by component, so a folder's contents stay together. The root, `.` and `..` come before names. A drive letter is text, so `c:` and `C:` differ if case counts. |
///
/// <div class="warning">
///
/// Bytes are text here, and a collator ignores control characters: `[1_u8, 2]` equals `[2_u8, 1]`
/// and has the same key. Wrap a digest, a UUID or other binary data in [`Raw`](crate::Raw).
///
/// </div>
///
/// # Your own types
///
/// With the `derive` feature of `collation`, `#[derive(Collate)]` orders a type by its fields.
/// Otherwise name what it is ordered by. Comparisons, sorts, keys and hashes all follow from that.
///
/// ```
/// use std::cmp::Reverse;
///
/// use collation::{Collate, collation};
///
/// struct Person {
///     name: String,
///     age: u8,
/// }
///
/// impl Collate for Person {
///     fn columns(&self) -> impl Collate {
///         (&self.name, Reverse(self.age))
///     }
/// }
///
/// let mut people = [("Zoë", 31), ("Émile", 9), ("Émile", 54)]
///     .map(|(name, age)| Person { name: name.into(), age });
/// collation!().sort_values(&mut people);
/// assert_eq!(people.map(|person| person.age), [54, 9, 31]);
/// ```
///
/// An enum gives each variant a number, and what only some variants have as an `Option`.
///
/// ```
/// use collation::{Collate, collation};
///
/// enum Cell {
///     Number(i64),
///     Text(String),
/// }
///
/// impl Collate for Cell {
///     fn columns(&self) -> impl Collate {
///         match self {
///             Self::Number(number) => (0, Some(number), None),
///             Self::Text(text) => (1, None, Some(text)),
///         }
///     }
/// }
///
/// assert!(collation!().compare_values(&Cell::Number(7), &Cell::Text("a".into())).is_lt());
/// ```
#[diagnostic::on_unimplemented(
    note = "for a type of your own, implement `Collate` with its one method, `columns`, or derive it",
    note = "to leave a field out of a derived order, mark it `#[collate(skip)]`",
    note = "`Path`, `OsStr` and `SystemTime` need the `std` feature"
)]
pub trait Collate {
    /// What this value is ordered by: usually a tuple of references to its fields.
    ///
    /// It is called for each comparison, so it should be cheap, and it must give the same answer
    /// each time. The columns may hold other values of this type, but not `self` again.
    fn columns(&self) -> impl Collate;

    // The crate's own types replace the methods below. No one else can name their parameters.

    #[doc(hidden)]
    #[inline]
    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        self.columns().__compare(&other.columns(), engine)
    }

    /// Equal values feed the same, and no value feeds the start of what another does.
    #[doc(hidden)]
    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        self.columns().__hash(engine, hasher);
    }

    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    #[inline]
    fn __write(&self, key: Key<'_>) {
        self.columns().__write(key);
    }

    /// Sorts as `sort::sort` does. The slots come in ascending order.
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        on_equal: Option<OnEqual<'_>>,
    ) where
        Self: 'a,
    {
        sort_by_columns(engine, slots, &value, on_equal);
    }

    /// The text that a slice of these is, if they are code units.
    #[doc(hidden)]
    #[inline]
    fn __text(_: &[Self]) -> Option<Text<'_>>
    where
        Self: Sized,
    {
        None
    }
}

/// `value` is a trait object, or a type that holds itself would need instances of this without end.
#[cfg(feature = "alloc")]
fn sort_by_columns<'a, T: Collate + ?Sized + 'a>(
    engine: &Engine<'_>,
    slots: &mut [Slot],
    value: &dyn Fn(usize) -> &'a T,
    on_equal: Option<OnEqual<'_>>,
) {
    let columns: Vec<_> = slots.iter().map(|slot| value(slot.position()).columns()).collect();
    let mut list = Sublist::new(slots.len());
    list.refine(0..slots.len(), |run, note| {
        sort(engine, run, |at| &columns[at], on_equal.is_some().then_some(note));
    });
    drop(columns);
    list.apply(slots, on_equal);
}

/// Sorts slots by the value at each position, and hands on each run of equal values.
#[cfg(feature = "alloc")]
pub fn sort<'a, T: Collate + ?Sized + 'a>(
    engine: &Engine<'_>,
    slots: &mut [Slot],
    value: impl Fn(usize) -> &'a T,
    on_equal: Option<OnEqual<'_>>,
) {
    /// So few values are quicker to compare than to take apart.
    const FEW: usize = 4;
    if slots.len() <= FEW {
        runs::by_comparing(slots, &|a, b| value(a).__compare(value(b), engine), on_equal);
    } else {
        T::__sort(engine, slots, value, on_equal);
    }
}

/// The positions of the values, in their stable order.
#[cfg(feature = "alloc")]
pub fn order_of<T: Collate>(engine: &Engine<'_>, values: &[T]) -> Vec<Slot> {
    let mut order = Slot::all(values.len());
    // For a list that is not in order, this is a comparison or two.
    if !values.is_sorted_by(|a, b| a.__compare(b, engine).is_le()) {
        sort(engine, &mut order, |at| &values[at], None);
    }
    order
}

/// Appends the key of a value.
#[cfg(feature = "alloc")]
#[inline]
pub fn append_key<T: Collate + ?Sized>(engine: &Engine<'_>, value: &T, out: &mut Vec<u8>) {
    value.__write(Key::whole(engine, out));
}
