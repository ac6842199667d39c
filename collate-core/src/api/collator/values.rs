//! The public methods for values.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Ordering;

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
    /// [`sort_indices`](Self::sort_indices).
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
        values::key_of(&self.engine, value)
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
