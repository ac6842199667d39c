//! The public methods for whole columns.

use alloc::vec::Vec;

use super::Collator;
use crate::api::sort_keys::{Offset, SortKeys};
use crate::ops::values::{self, Collate};

/// # Tables
///
/// For grouping, joining and sorting many rows. A row is any [`Collate`] value: a string, an
/// `Option` for a column with nulls, or a tuple for several columns.
impl Collator<'_> {
    /// The [key](Self::sort_key_of) of each value, all in one buffer.
    ///
    /// ```
    /// let swedish = collation::collation!(locale = "sv");
    /// let keys = swedish.sort_keys([Some("Öberg"), None, Some("Zorn")]);
    /// assert!(keys[1] < keys[2] && keys[2] < keys[0]);
    /// assert_eq!(keys.iter().len(), 3);
    /// ```
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Panics
    ///
    /// If the keys have more than 2 GiB together. A `SortKeys<i64>` holds more.
    #[must_use]
    #[track_caller]
    pub fn sort_keys<T: Collate>(&self, values: impl IntoIterator<Item = T>) -> SortKeys {
        let mut keys = SortKeys::default();
        self.append_sort_keys(values, &mut keys);
        keys
    }

    /// Appends the key of each value, so that one [`SortKeys`] can serve many batches.
    ///
    /// ```
    /// let root = collation::collation!();
    /// let mut keys = root.sort_keys(["Bo", "Åsa"]);
    /// root.append_sort_keys(["Cia"], &mut keys);
    /// assert_eq!(keys[2], root.sort_key("Cia"));
    /// ```
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Panics
    ///
    /// If the offsets are `i32`, and the keys come to more than 2 GiB.
    #[track_caller]
    pub fn append_sort_keys<T: Collate, O: Offset>(
        &self,
        values: impl IntoIterator<Item = T>,
        keys: &mut SortKeys<O>,
    ) {
        keys.extend(values.into_iter(), |value, out| self.append_sort_key_of(&value, out));
    }

    /// For each value, how many different values sort before it. Equal values share a rank.
    ///
    /// Ranks stand for their values in sorting and grouping, but only within one call.
    ///
    /// ```
    /// use collation::{Order, orders::Caseless};
    ///
    /// assert_eq!(Caseless::COLLATOR.ranks(["oak", "Ash", "OAK", "yew"]), [1, 0, 1, 2]);
    /// ```
    ///
    /// Needs the `alloc` feature.
    #[must_use]
    pub fn ranks<T: Collate>(&self, values: impl IntoIterator<Item = T>) -> Vec<usize> {
        values::ranks(&self.engine, &Vec::from_iter(values))
    }

    /// The result of [`sort_indices`](Self::sort_indices), from all threads of rayon's current pool.
    ///
    /// ```
    /// let names = ["Öberg", "Berg", "Zorn"];
    /// assert_eq!(collation::collation!(locale = "sv").par_sort_indices(names), [1, 2, 0]);
    /// ```
    ///
    /// Needs the `rayon` feature.
    #[cfg(feature = "rayon")]
    #[must_use]
    pub fn par_sort_indices<T: Collate + Sync>(
        &self,
        values: impl IntoIterator<Item = T>,
    ) -> Vec<usize> {
        values::par_order_of(&self.engine, &Vec::from_iter(values))
    }
}
