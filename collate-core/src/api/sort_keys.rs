//! The keys of a column, laid out as in Apache Arrow.

use alloc::{vec, vec::Vec};
use core::fmt;
use core::ops::Index;

/// The keys of many values in one buffer, from [`Collator::sort_keys`](crate::Collator::sort_keys).
///
/// Key `i` is `bytes[offsets[i]..offsets[i + 1]]`. That is the layout of Arrow's `BinaryArray`, which
/// takes both vectors without a copy. Its offsets are `i32`, so the keys can have 2 GiB together.
/// `SortKeys<i64>` has no such limit, and is laid out as a `LargeBinaryArray`.
///
/// ```
/// use collation::{SortKeys, collation};
///
/// let (root, mut keys) = (collation!(), SortKeys::<i64>::default());
/// for batch in [["Bo", "Åsa"], ["Cia", "Eva"]] {
///     keys.clear();
///     root.append_sort_keys(batch, &mut keys);
///     assert_eq!(keys[1], root.sort_key(batch[1]));
/// }
/// let (bytes, offsets) = keys.into_parts();
/// assert_eq!(offsets, [0, 6, bytes.len() as i64]);
/// ```
///
/// Needs the `alloc` feature.
#[derive(Clone, PartialEq, Eq)]
pub struct SortKeys<O = i32> {
    bytes: Vec<u8>,
    /// Zero, and then the end of each key.
    offsets: Vec<O>,
}

/// The types of Arrow's offsets. No one outside the crate can name this.
#[diagnostic::on_unimplemented(message = "the offsets of `SortKeys` are `i32` or `i64`")]
pub trait Offset: Copy + Default + Into<i64> + TryFrom<usize> {}

impl Offset for i32 {}

impl Offset for i64 {}

impl<O: Offset> SortKeys<O> {
    /// No keys, in the memory of these vectors, such as those that Arrow has given back.
    ///
    /// ```
    /// let (bytes, offsets) = collation::collation!().sort_keys(["Bo", "Åsa"]).into_parts();
    /// assert!(collation::SortKeys::reusing(bytes, offsets).is_empty());
    /// ```
    #[must_use]
    pub fn reusing(bytes: Vec<u8>, offsets: Vec<O>) -> Self {
        let mut keys = Self { bytes, offsets };
        keys.clear();
        keys
    }

    /// The number of keys.
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// assert_eq!(keys.len(), 2);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Whether there is no key.
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// assert!(!keys.is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The key of the value at a position.
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// assert!(keys.get(1) < keys.get(0) && keys.get(2).is_none());
    /// ```
    #[must_use]
    pub fn get(&self, position: usize) -> Option<&[u8]> {
        self.offsets.get(position..)?.get(..2).map(|ends| self.between(ends))
    }

    /// The keys, in the order in which their values were given.
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// assert!(keys.iter().rev().is_sorted());
    /// ```
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[u8]> + ExactSizeIterator + Clone {
        self.offsets.windows(2).map(|ends| self.between(ends))
    }

    /// All keys, one after another.
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// assert_eq!(keys.bytes(), [&keys[0], &keys[1]].concat());
    /// ```
    #[must_use]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Zero, and then the end of each key.
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// assert_eq!(keys.offsets()[..2], [0, keys[0].len() as i32]);
    /// ```
    #[must_use]
    pub fn offsets(&self) -> &[O] {
        &self.offsets
    }

    /// The [`bytes`](Self::bytes) and the [`offsets`](Self::offsets).
    ///
    /// ```
    /// let keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// let (bytes, offsets) = keys.into_parts();
    /// assert_eq!(offsets[2], bytes.len() as i32);
    /// ```
    #[must_use]
    pub fn into_parts(self) -> (Vec<u8>, Vec<O>) {
        (self.bytes, self.offsets)
    }

    /// Removes the keys, and keeps their memory for the next.
    ///
    /// ```
    /// let mut keys = collation::collation!().sort_keys(["Bo", "Åsa"]);
    /// keys.clear();
    /// assert_eq!(keys.offsets(), [0]);
    /// ```
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.offsets.clear();
        self.offsets.push(O::default());
    }

    /// Adds the key that `write` appends for each value.
    #[track_caller]
    pub(super) fn extend<T>(
        &mut self,
        values: impl Iterator<Item = T>,
        write: impl Fn(T, &mut Vec<u8>),
    ) {
        self.offsets.reserve(values.size_hint().0);
        for value in values {
            let start = self.bytes.len();
            write(value, &mut self.bytes);
            let Ok(end) = O::try_from(self.bytes.len()) else {
                self.bytes.truncate(start);
                panic!("the keys have more than 2 GiB: use smaller batches, or `SortKeys<i64>`")
            };
            self.offsets.push(end);
        }
    }

    fn between(&self, ends: &[O]) -> &[u8] {
        &self.bytes[ends[0].into() as usize..ends[1].into() as usize]
    }
}

impl<O: Offset> Default for SortKeys<O> {
    fn default() -> Self {
        Self { bytes: Vec::new(), offsets: vec![O::default()] }
    }
}

impl<O: Offset> Index<usize> for SortKeys<O> {
    type Output = [u8];

    fn index(&self, position: usize) -> &[u8] {
        self.between(&self.offsets[position..=position + 1])
    }
}

impl<O: Offset> fmt::Debug for SortKeys<O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
