//! A map whose keys are known when the program is built.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Index;

use super::collator::Collator;
use crate::ops::map::{AsciiTable, PreparedKey, Storage, Table};

/// Builds a [`Map`](crate::Map) at compile time, from a collator and pairs of a key and a value.
///
/// ```
/// use collation::orders::Caseless;
/// use collation::{Map, Order, map};
///
/// #[derive(Debug, PartialEq)]
/// enum Token {
///     Select,
///     From,
/// }
///
/// static KEYWORDS: Map<Token> = map!(Caseless::COLLATOR;
///     "select" => Token::Select,
///     "from" => Token::From,
/// );
/// assert_eq!(KEYWORDS.get("SELECT"), Some(&Token::Select));
/// assert_eq!(KEYWORDS.get("selected"), None);
/// ```
///
/// All three are constant expressions. The collator and the keys cannot name `Self` or a generic
/// parameter. A map holds at most 65,535 keys.
///
/// Two keys that the collator finds equal fail the build:
/// `the map has equal keys: "select" (index 0) and "SELECT" (index 1)`.
///
/// ```compile_fail,E0080
/// # use collation::{Map, Order, map, orders::Caseless};
/// static KEYWORDS: Map<u8> = map!(Caseless::COLLATOR; "select" => 1, "SELECT" => 2);
/// ```
#[macro_export]
macro_rules! map {
    ($collator:expr $(; $($key:expr => $value:expr),* $(,)?)?) => {{
        // The caller's expressions can see these names.
        const __MAP_COLLATOR: &$crate::Collator<'static> = &$collator;
        const __MAP_ASCII: $crate::internal::AsciiTable = __MAP_COLLATOR.__map_ascii();
        const __MAP_KEYS: &[$crate::internal::PreparedKey] = &[$($({
            const __MAP_KEY: $crate::internal::PreparedKey =
                __MAP_COLLATOR.__map_key(&__MAP_ASCII, $key);
            __MAP_KEY
        }),*)?];
        #[allow(long_running_const_eval)]
        static __MAP_STORAGE: $crate::internal::Storage<{ __MAP_KEYS.len() }> =
            __MAP_COLLATOR.__map_storage(__MAP_ASCII, __MAP_KEYS);
        $crate::Map::from_parts(__MAP_COLLATOR, &__MAP_STORAGE, const { &[$($($value),*)?] })
    }};
}

/// The steps of `map!`. Not a stable interface.
#[doc(hidden)]
impl Collator<'_> {
    pub const fn __map_ascii(&self) -> AsciiTable {
        AsciiTable::new(&self.engine)
    }

    pub const fn __map_key(&self, ascii: &AsciiTable, text: &'static str) -> PreparedKey {
        PreparedKey::new(&self.engine, ascii, text)
    }

    #[track_caller]
    pub const fn __map_storage<const N: usize>(
        &self,
        ascii: AsciiTable,
        keys: &[PreparedKey],
    ) -> Storage<N> {
        Storage::new(&self.engine, ascii, keys)
    }
}

/// A perfect hash from strings to values, made by [`map!`](crate::map).
///
/// A text finds the key that the map's collator takes as equal to it. That costs one hash and at
/// most one comparison, allocates nothing, and works in `const`.
///
/// ```
/// use collation::{Map, Strength, collation, map};
///
/// static TOWNS: Map<u32> = map!(collation!(locale = "sv").with_strength(Strength::Primary);
///     "Örebro" => 126,
///     "Visby" => 24,
/// );
/// assert_eq!(TOWNS["visby"], 24);
/// assert_eq!(TOWNS.get_key("ÖREBRO"), Some("Örebro"));
/// assert!(!TOWNS.contains_key("Orebro"));
/// assert!(TOWNS.iter().eq([("Visby", &24), ("Örebro", &126)]));
/// ```
pub struct Map<V: 'static> {
    /// Only [`Map::new`] has none.
    collator: Option<&'static Collator<'static>>,
    table: Table,
    /// As they were written.
    values: &'static [V],
}

impl<V> Map<V> {
    /// A map without keys.
    ///
    /// ```
    /// static NONE: collation::Map<u8> = collation::Map::new();
    /// assert_eq!(NONE.get("small"), None);
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self { collator: None, table: Table::EMPTY, values: &[] }
    }

    /// The value of the key that equals `text`.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert_eq!((sizes.get("SMALL"), sizes.get("tiny")), (Some(&1), None));
    /// ```
    #[inline]
    #[must_use]
    pub const fn get(&self, text: &str) -> Option<&'static V> {
        match self.get_entry(text) {
            Some((_, value)) => Some(value),
            None => None,
        }
    }

    /// The key that equals `text`, as the map spells it.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert_eq!(sizes.get_key("SMALL"), Some("Small"));
    /// ```
    #[inline]
    #[must_use]
    pub const fn get_key(&self, text: &str) -> Option<&'static str> {
        match self.get_entry(text) {
            Some((key, _)) => Some(key),
            None => None,
        }
    }

    /// The key that equals `text`, and its value.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert_eq!(sizes.get_entry("SMALL"), Some(("Small", &1)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn get_entry(&self, text: &str) -> Option<(&'static str, &'static V)> {
        let Some(collator) = self.collator else { return None };
        match self.table.find(&collator.engine, text) {
            Some(position) => Some(self.entry(position)),
            None => None,
        }
    }

    /// Whether a key equals `text`.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert!(sizes.contains_key("large") && !sizes.contains_key("larger"));
    /// ```
    #[inline]
    #[must_use]
    pub const fn contains_key(&self, text: &str) -> bool {
        self.get_entry(text).is_some()
    }

    /// The number of keys.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert_eq!(sizes.len(), 2);
    /// ```
    #[must_use]
    pub const fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there is no key.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert!(!sizes.is_empty());
    /// ```
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// Each key with its value, in the collator's order.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert!(sizes.iter().eq([("Large", &3), ("Small", &1)]));
    /// ```
    pub fn iter(&self) -> Entries<V> {
        Entries { map: *self, positions: self.table.order.iter() }
    }

    /// The same as [`iter`](Self::iter), under the name that `phf::Map` has for it.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert_eq!(sizes.entries().next(), Some(("Large", &3)));
    /// ```
    pub fn entries(&self) -> Entries<V> {
        self.iter()
    }

    /// The keys, in the collator's order.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert!(sizes.keys().eq(["Large", "Small"]));
    /// ```
    pub fn keys(
        &self,
    ) -> impl DoubleEndedIterator<Item = &'static str> + ExactSizeIterator + Clone + use<V> {
        self.iter().map(|(key, _)| key)
    }

    /// The values, in the order of their keys.
    ///
    /// ```
    /// # use collation::{Order, map, orders::Caseless};
    /// let sizes = map!(Caseless::COLLATOR; "Small" => 1, "Large" => 3);
    /// assert!(sizes.values().eq(&[3, 1]));
    /// ```
    pub fn values(
        &self,
    ) -> impl DoubleEndedIterator<Item = &'static V> + ExactSizeIterator + Clone + use<V> {
        self.iter().map(|(_, value)| value)
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn from_parts<const N: usize>(
        collator: &'static Collator<'static>,
        storage: &'static Storage<N>,
        values: &'static [V],
    ) -> Self {
        Self { collator: Some(collator), table: storage.table(), values }
    }

    #[inline]
    const fn entry(&self, position: usize) -> (&'static str, &'static V) {
        (self.table.keys[position], &self.values[position])
    }
}

impl<V> Clone for Map<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for Map<V> {}

impl<V> Default for Map<V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<V: fmt::Debug> fmt::Debug for Map<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Maps are equal if they spell their keys alike, in the same order and with equal values.
impl<V: PartialEq> PartialEq for Map<V> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<V: Eq> Eq for Map<V> {}

/// Panics if no key equals the text.
impl<V, S: AsRef<str> + ?Sized> Index<&S> for Map<V> {
    type Output = V;

    #[track_caller]
    fn index(&self, text: &S) -> &V {
        let text = text.as_ref();
        let Some(value) = self.get(text) else { panic!("the map has no key {text:?}") };
        value
    }
}

impl<V> IntoIterator for &Map<V> {
    type Item = (&'static str, &'static V);
    type IntoIter = Entries<V>;

    fn into_iter(self) -> Entries<V> {
        self.iter()
    }
}

/// The iterator of [`Map::iter`].
///
/// ```
/// use collation::{Order, map, orders::Natural};
///
/// let mut entries = map!(Natural::COLLATOR; "A10" => 26, "A4" => 210).iter();
/// assert_eq!(entries.next(), Some(("A4", &210)));
/// assert_eq!(entries.len(), 1);
/// ```
#[must_use = "iterators are lazy"]
pub struct Entries<V: 'static> {
    map: Map<V>,
    positions: core::slice::Iter<'static, u16>,
}

impl<V> Iterator for Entries<V> {
    type Item = (&'static str, &'static V);

    fn next(&mut self) -> Option<Self::Item> {
        self.positions.next().map(|&position| self.map.entry(position.into()))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl<V> DoubleEndedIterator for Entries<V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.positions.next_back().map(|&position| self.map.entry(position.into()))
    }
}

impl<V> ExactSizeIterator for Entries<V> {}

impl<V> FusedIterator for Entries<V> {}

impl<V> Clone for Entries<V> {
    fn clone(&self) -> Self {
        Self { map: self.map, positions: self.positions.clone() }
    }
}

impl<V: fmt::Debug> fmt::Debug for Entries<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
