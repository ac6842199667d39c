//! The public methods for values.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::hash::Hasher;

use super::Collator;
use crate::ops::values::Collate;
#[cfg(feature = "alloc")]
use crate::{
    ops::sort::{self, Slot},
    ops::values,
};

/// # Values
///
/// Records, paths and whatever else implements [`Collate`]. The sorts are stable, and as quick as
/// those of strings: they read a column only where those before it are equal.
impl Collator<'_> {
    /// Compares two values. It allocates nothing.
    ///
    /// ```
    /// use std::cmp::Reverse;
    ///
    /// let root = collation::collation!();
    /// assert!(root.compare_values(&("Émile", Reverse(54)), &("Émile", Reverse(9))).is_lt());
    /// ```
    #[inline]
    #[must_use]
    pub fn compare_values<T: Collate + ?Sized>(&self, a: &T, b: &T) -> Ordering {
        a.__compare(b, &self.engine)
    }

    /// Sorts values.
    ///
    /// ```
    /// let mut stock = [("Öl", Some(2)), ("Zucker", None), ("Öl", None)];
    /// collation::collation!().sort_values(&mut stock);
    /// assert_eq!(stock, [("Öl", None), ("Öl", Some(2)), ("Zucker", None)]);
    /// ```
    ///
    /// Needs the `alloc` feature.
    #[cfg(feature = "alloc")]
    pub fn sort_values<T: Collate>(&self, values: &mut [T]) {
        let order = values::order_of(&self.engine, values);
        sort::permute(values, order);
    }

    /// Sorts items by the value that `key` makes of each. It is called once an item.
    ///
    /// The value cannot borrow from its item. For one that does, use
    /// [`sort_by_columns!`](crate::sort_by_columns).
    ///
    /// ```
    /// let mut names = [("Åsa", "Berg"), ("Bo", "Berg"), ("Eva", "Ahl")];
    /// collation::collation!(locale = "sv")
    ///     .sort_by_cached_key(&mut names, |(first, last)| format!("{last} {first}"));
    /// assert_eq!(names.map(|name| name.0), ["Eva", "Bo", "Åsa"]);
    /// ```
    ///
    /// Needs the `alloc` feature.
    #[cfg(feature = "alloc")]
    pub fn sort_by_cached_key<T, K: Collate>(&self, items: &mut [T], key: impl FnMut(&T) -> K) {
        let order = values::order_of(&self.engine, &items.iter().map(key).collect::<Vec<K>>());
        sort::permute(items, order);
    }

    /// The positions of the values, from that of the first in order to that of the last.
    ///
    /// [`permute`] puts a slice in that order.
    ///
    /// ```
    /// use std::cmp::Reverse;
    ///
    /// let mut people = vec![("Zoë".to_owned(), 31), ("Émile".into(), 9), ("Émile".into(), 54)];
    /// let columns = people.iter().map(|(name, age)| (name, Reverse(age)));
    /// let order = collation::collation!().sort_indices(columns);
    /// assert_eq!(order, [2, 1, 0]);
    ///
    /// collation::permute(&mut people, &order);
    /// assert_eq!(people[0].1, 54);
    /// ```
    ///
    /// Needs the `alloc` feature.
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn sort_indices<T: Collate>(&self, values: impl IntoIterator<Item = T>) -> Vec<usize> {
        let order = values::order_of(&self.engine, &Vec::from_iter(values));
        order.into_iter().map(Slot::position).collect()
    }

    /// Bytes that compare as [`compare_values`](Self::compare_values) compares values of this type.
    ///
    /// The key of a lone text is its [`sort_key`](Self::sort_key). Others may hold zero bytes. They
    /// can be stored: they change only if the [`fingerprint`](Self::fingerprint) does.
    ///
    /// Bytes in a value are read as text. Wrap an id or a digest in [`Raw`](crate::Raw), or different
    /// ones will have the same key.
    ///
    /// ```
    /// use std::cmp::Reverse;
    ///
    /// let root = collation::collation!();
    /// let key = root.sort_key_of(&("Berg", Reverse("Bodil")));
    /// assert!(key < root.sort_key_of(&("Berg", Reverse("Bo"))));
    /// assert!(key.starts_with(&root.sort_key_of(&("Berg",))));
    /// ```
    ///
    /// Needs the `alloc` feature.
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn sort_key_of<T: Collate + ?Sized>(&self, value: &T) -> Vec<u8> {
        let mut key = Vec::new();
        self.append_sort_key_of(value, &mut key);
        key
    }

    /// Appends the [key](Self::sort_key_of) of a value, so that one allocation can serve many keys.
    ///
    /// ```
    /// let (root, mut key) = (collation::collation!(), b"users/".to_vec());
    /// root.append_sort_key_of(&("Berg", 7), &mut key);
    /// assert_eq!(key[6..], root.sort_key_of(&("Berg", 7)));
    /// ```
    ///
    /// Needs the `alloc` feature.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn append_sort_key_of<T: Collate + ?Sized>(&self, value: &T, out: &mut Vec<u8>) {
        values::append_key(&self.engine, value, out);
    }

    /// Feeds a value to a hasher, so that values of this type that compare equal hash alike.
    ///
    /// It allocates nothing. Unlike a key, what is fed may change between releases.
    ///
    /// ```
    /// use std::hash::{DefaultHasher, Hasher};
    ///
    /// use collation::{Order, orders::Caseless};
    ///
    /// let [one, other] = [("Maß", 1), ("MASS", 1)].map(|row| {
    ///     let mut hasher = DefaultHasher::new();
    ///     Caseless::COLLATOR.hash_value(&row, &mut hasher);
    ///     hasher.finish()
    /// });
    /// assert_eq!(one, other);
    /// ```
    #[inline]
    pub fn hash_value<T: Collate + ?Sized, H: Hasher>(&self, value: &T, hasher: &mut H) {
        value.__hash(&self.engine, hasher);
    }

    /// Whether no value sorts after the next.
    #[must_use]
    pub fn is_sorted_values<T: Collate>(&self, values: &[T]) -> bool {
        values.is_sorted_by(|a, b| self.compare_values(a, b).is_le())
    }

    /// Finds the first value equal to `wanted` in a list that is in this order.
    ///
    /// `wanted` may be a borrowed form with the same order, such as a `str` among `String`s.
    ///
    /// ```
    /// let swedish = collation::collation!(locale = "sv");
    /// let towns: Vec<String> = vec!["Visby".into(), "Åre".into(), "Örebro".into()];
    /// assert!(swedish.is_sorted_values(&towns));
    /// assert_eq!(swedish.binary_search_values(&towns, "Åre"), Ok(1));
    /// assert_eq!(swedish.binary_search_values(&towns, "Älmhult"), Err(2));
    /// ```
    ///
    /// # Errors
    ///
    /// If there is none, the position at which `wanted` would keep the list in order.
    pub fn binary_search_values<T: Borrow<Q>, Q: Collate + ?Sized>(
        &self,
        values: &[T],
        wanted: &Q,
    ) -> Result<usize, usize> {
        let order = |value: &T| self.compare_values(value.borrow(), wanted);
        let at = values.partition_point(|value| order(value).is_lt());
        if values.get(at).is_some_and(|value| order(value).is_eq()) { Ok(at) } else { Err(at) }
    }
}

/// Sorts items by columns that borrow from them: `sort_by_columns!(collator, &mut items, |item| …)`.
///
/// The columns are any [`Collate`] value, and are made once an item. The sort is stable.
///
/// ```
/// use std::cmp::Reverse;
///
/// use collation::{collation, sort_by_columns};
///
/// struct Track {
///     artist: String,
///     year: u16,
/// }
///
/// let mut tracks = [("Zappa", 1969), ("Édith Piaf", 1947), ("Édith Piaf", 1960)]
///     .map(|(artist, year)| Track { artist: artist.into(), year });
/// sort_by_columns!(collation!(), &mut tracks, |t| (&t.artist, Reverse(t.year)));
/// assert_eq!(tracks.map(|track| track.year), [1960, 1947, 1969]);
/// ```
///
/// It is a macro because no method can name the type of such a closure's result. It calls
/// [`Collator::sort_indices`] and [`permute`].
///
/// Needs the `alloc` feature.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! sort_by_columns {
    ($collator:expr, $items:expr, $columns:expr $(,)?) => {{
        let items: &mut [_] = $items;
        let columns = ::core::iter::Iterator::map(items.iter(), $columns);
        let order = $crate::Collator::sort_indices(&$collator, columns);
        $crate::permute(items, &order);
    }};
}

/// Moves the item at `order[i]` to `i`, for an order from [`Collator::sort_indices`].
///
/// Needs the `alloc` feature.
///
/// # Panics
///
/// If `order` does not hold each position of `items` once. No item has moved then.
#[cfg(feature = "alloc")]
#[track_caller]
pub fn permute<T>(items: &mut [T], order: &[usize]) {
    let len = items.len();
    assert!(order.len() == len, "the order has {} positions for {len} items", order.len());
    let mut is_taken = alloc::vec![false; len];
    for &at in order {
        assert!(at < len, "the order has position {at}, but there are only {len} items");
        assert!(!core::mem::replace(&mut is_taken[at], true), "the order has position {at} twice");
    }
    let slots = Slot::all(len);
    sort::permute(items, order.iter().map(|&at| slots[at]).collect());
}
