//! The public methods for keys.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::fmt;
#[cfg(feature = "alloc")]
use core::ops::Range;

use super::Collator;
use crate::ops::key;
use crate::uca::text::Fields;

/// A key did not fit its buffer.
///
/// The buffer holds the start of the key. Where two such starts differ, they are in the order of
/// their texts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Truncated {
    needed: usize,
}

impl Truncated {
    /// The length of the whole key.
    #[must_use]
    pub const fn needed(&self) -> usize {
        self.needed
    }
}

impl fmt::Display for Truncated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the sort key needs a buffer of {} bytes", self.needed)
    }
}

impl core::error::Error for Truncated {}

/// # Sort keys
///
/// Keys compare as bytes in the order of their texts, and hold no zero byte. They can be stored:
/// they change only if the [`fingerprint`](Self::fingerprint) does.
impl Collator<'_> {
    /// Writes the key of `text` at the start of `buffer` and returns its length.
    ///
    /// ```
    /// let mut key = [0; 16];
    /// assert_eq!(collation::collation!().write_sort_key("apple", &mut key), Ok(5));
    /// let short = collation::collation!().write_sort_key("apple", &mut key[..2]);
    /// assert_eq!(short.unwrap_err().needed(), 5);
    /// ```
    ///
    /// # Errors
    ///
    /// If the key is longer than `buffer`, which then holds as much of it as fits.
    #[inline]
    pub const fn write_sort_key(&self, text: &str, buffer: &mut [u8]) -> Result<usize, Truncated> {
        fitted(key::write(&self.engine, Fields::str(text), buffer), buffer)
    }

    /// Like [`write_sort_key`](Self::write_sort_key), in the order of
    /// [`compare_fields`](Self::compare_fields).
    ///
    /// # Errors
    ///
    /// If the key is longer than `buffer`, which then holds as much of it as fits.
    pub const fn write_sort_key_of_fields(
        &self,
        fields: &[&str],
        buffer: &mut [u8],
    ) -> Result<usize, Truncated> {
        fitted(key::write(&self.engine, Fields::many(fields), buffer), buffer)
    }

    /// A hash of everything that decides the keys: data, rules, settings and key format.
    ///
    /// Store it beside the keys, and rebuild them when it differs. It is the same on every host
    /// and with every compiler.
    #[must_use]
    pub const fn fingerprint(&self) -> u64 {
        self.engine.fingerprint()
    }
}

#[inline(always)]
pub(super) const fn fitted(needed: usize, buffer: &[u8]) -> Result<usize, Truncated> {
    if needed <= buffer.len() { Ok(needed) } else { Err(Truncated { needed }) }
}

#[cfg(feature = "alloc")]
impl Collator<'_> {
    /// The key of `text`.
    ///
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// let german = collation::collation!(locale = "de");
    /// assert!(german.sort_key("Äpfel") < german.sort_key("Birnen"));
    /// ```
    #[must_use]
    pub fn sort_key(&self, text: &str) -> Vec<u8> {
        let mut key = Vec::new();
        self.append_sort_key(text, &mut key);
        key
    }

    /// Appends the key of `text` to `out`, so that one allocation can serve many keys.
    ///
    /// Needs the `alloc` feature.
    #[inline]
    pub fn append_sort_key(&self, text: &str, out: &mut Vec<u8>) {
        key::append(&self.engine, Fields::str(text), out);
    }

    /// The key of a record, in the order of [`compare_fields`](Self::compare_fields).
    ///
    /// Needs the `alloc` feature.
    #[must_use]
    pub fn sort_key_of_fields(&self, fields: &[&str]) -> Vec<u8> {
        let mut key = Vec::new();
        key::append(&self.engine, Fields::many(fields), &mut key);
        key
    }

    /// Ascending, disjoint ranges that hold the key of every text that starts with `prefix`, accents
    /// and case aside. The prefix's last letter or number may be half typed, as under
    /// [`Searcher::with_partial`](crate::Searcher::with_partial).
    ///
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// let czech = collation::collation!(locale = "cs");
    /// let ranges = czech.prefix_ranges("c");
    /// let holds = |word| ranges.iter().any(|keys| keys.contains(&czech.sort_key(word)));
    /// assert!(holds("Cena") && holds("chata") && !holds("hrad"));
    /// ```
    #[must_use]
    pub fn prefix_ranges(&self, prefix: &str) -> Vec<Range<Vec<u8>>> {
        crate::ops::search::prefix_ranges(&self.engine, prefix)
    }

    /// The range of the keys of all texts that start with the whole letters of `prefix`, accents and
    /// case aside.
    ///
    /// In Czech that misses "chata" for "c", and in numeric order "12" for "1". To complete what
    /// someone types, use [`prefix_ranges`](Self::prefix_ranges).
    ///
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// let root = collation::collation!();
    /// let bounds = root.prefix_bounds("mul");
    /// assert!(bounds.contains(&root.sort_key("Müller")));
    /// assert!(!bounds.contains(&root.sort_key("Munch")));
    /// ```
    #[must_use]
    pub fn prefix_bounds(&self, prefix: &str) -> Range<Vec<u8>> {
        crate::ops::search::prefix_bounds(&self.engine, prefix)
    }
}
