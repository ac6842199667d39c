//! The public methods for sorting and comparing strings.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Collator;
use crate::ops::compare;
#[cfg(feature = "alloc")]
use crate::ops::sort::{self, Slot};
use crate::uca::compare::Difference;
use crate::uca::settings::Level;
use crate::uca::text::{Fields, Text};

/// # Sorting and comparing
impl Collator<'_> {
    /// Sorts strings, several times as fast as `sort_by` with [`compare`](Self::compare).
    ///
    /// The sort is stable, and takes at most 32 bytes of memory a string, however long the strings
    /// are. Needs the `alloc` feature.
    ///
    /// ```
    /// let mut names = vec!["Zoë", "Émile", "adam"];
    /// collation::collation!().sort(&mut names);
    /// assert_eq!(names, ["adam", "Émile", "Zoë"]);
    /// ```
    #[cfg(feature = "alloc")]
    pub fn sort<S: AsRef<str>>(&self, strings: &mut [S]) {
        self.sort_by_key(strings, |string| string.as_ref());
    }

    /// Compares two strings.
    ///
    /// ```
    /// use collation::{Collator, collation};
    ///
    /// const ORDER: Collator = collation!("&c < ch <<< Ch <<< CH");
    /// const _: () = assert!(ORDER.compare("cz", "ch").is_lt());
    ///
    /// let mut words = ["d", "Ch", "ch", "cz"];
    /// words.sort_unstable_by(|a, b| ORDER.compare(a, b));
    /// assert_eq!(words, ["cz", "ch", "Ch", "d"]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn compare(&self, a: &str, b: &str) -> Ordering {
        Difference::order(compare::differ(
            &self.engine,
            Text::Utf8(a.as_bytes()),
            Text::Utf8(b.as_bytes()),
        ))
    }

    /// Sorts items by the string that `key` borrows from each. It is called once an item.
    ///
    /// This is as fast and as stable as [`sort`](Self::sort). Needs the `alloc` feature.
    ///
    /// ```
    /// let mut towns = [("Örebro", 126), ("Uppsala", 177)];
    /// collation::collation!(locale = "sv").sort_by_key(&mut towns, |town| town.0);
    /// assert_eq!(towns[0].0, "Uppsala");
    /// ```
    #[cfg(feature = "alloc")]
    pub fn sort_by_key<T>(&self, items: &mut [T], key: impl FnMut(&T) -> &str) {
        let strings: Vec<&str> = items.iter().map(key).collect();
        // For a list that is not in order, this is a comparison or two.
        if strings.is_sorted_by(|a, b| self.compare(a, b).is_le()) {
            return;
        }
        let mut order = Slot::all(strings.len());
        sort::sort(&self.engine, &mut order, |at| Text::Utf8(strings[at].as_bytes()), None);
        drop(strings);
        sort::permute(items, order);
    }

    /// Compares bytes as UTF-8. What is ill-formed weighs as the U+FFFD that
    /// `String::from_utf8_lossy` puts in its place. Under the tie-break, only the same bytes are equal.
    #[inline]
    #[must_use]
    pub const fn compare_utf8(&self, a: &[u8], b: &[u8]) -> Ordering {
        compare::order(&self.engine, Text::Utf8(a), Text::Utf8(b))
    }

    /// Compares UTF-16. A lone surrogate weighs as an unassigned code point.
    #[inline]
    #[must_use]
    pub const fn compare_utf16(&self, a: &[u16], b: &[u16]) -> Ordering {
        Difference::order(compare::differ(&self.engine, Text::Utf16(a), Text::Utf16(b)))
    }

    /// Compares records of several fields, level by level across all of them.
    ///
    /// Different letters in a later field outweigh different accents or case in an earlier one.
    /// This is the order of the fields joined by U+FFFE.
    ///
    /// ```
    /// let root = collation::collation!();
    /// assert!(root.compare_fields(&["Li", "Zoe"], &["Lin", "Amy"]).is_lt());
    /// assert!(root.compare_fields(&["Lí", "Amy"], &["Li", "Zoe"]).is_lt());
    /// ```
    #[must_use]
    pub const fn compare_fields(&self, a: &[&str], b: &[&str]) -> Ordering {
        Difference::order(compare::differ_fields(&self.engine, Fields::many(a), Fields::many(b)))
    }

    /// The first level at which two strings differ, or `None` if they compare equal.
    ///
    /// ```
    /// use collation::{Level, collation};
    ///
    /// assert_eq!(collation!().difference("role", "rôle"), Some(Level::Secondary));
    /// assert_eq!(collation!().difference("role", "Role"), Some(Level::Tertiary));
    /// ```
    #[must_use]
    pub const fn difference(&self, a: &str, b: &str) -> Option<Level> {
        match compare::differ(&self.engine, Text::Utf8(a.as_bytes()), Text::Utf8(b.as_bytes())) {
            Some(difference) => Some(difference.level),
            None => None,
        }
    }
}
