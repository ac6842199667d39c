//! The public methods for text in other encodings.

use core::cmp::Ordering;

use super::Collator;
use super::keys::{Truncated, fitted};
use crate::ops::encoded::EncodedText;
use crate::ops::search::filter::Filter;
use crate::ops::search::{Searcher, Source};
use crate::ops::{compare, key};

/// # Latin-1 and UTF-16
///
/// These take [`EncodedText`] in any mix of encodings, and need no buffer for it. So do the methods
/// of [`Searcher`], [`Filter`] and [`Index`](crate::Index) whose names end in `_encoded`.
impl<'t> Collator<'t> {
    /// Like [`compare`](Self::compare).
    ///
    /// ```
    /// use collation::{EncodedText, collation};
    ///
    /// let muller = EncodedText::latin1(b"M\xFCller");
    /// assert!(collation!().compare_encoded(muller, "Müller".into()).is_eq());
    /// assert!(collation!().compare_encoded(muller, EncodedText::latin1(b"M\xF6ller")).is_gt());
    /// ```
    #[inline]
    #[must_use]
    pub const fn compare_encoded(&self, a: EncodedText<'_>, b: EncodedText<'_>) -> Ordering {
        compare::order(&self.engine, a.text, b.text)
    }

    /// Like [`write_sort_key`](Self::write_sort_key).
    ///
    /// ```
    /// use collation::{EncodedText, collation};
    ///
    /// let mut key = [0; 16];
    /// let len = collation!().write_sort_key_encoded(EncodedText::latin1(b"Zo\xEB"), &mut key)?;
    /// assert_eq!(key[..len], collation!().sort_key("Zoë"));
    /// # Ok::<(), collation::Truncated>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the key is longer than `buffer`, which then holds as much of it as fits.
    pub const fn write_sort_key_encoded(
        &self,
        text: EncodedText<'_>,
        buffer: &mut [u8],
    ) -> Result<usize, Truncated> {
        fitted(key::write_any(&self.engine, text.text, buffer), buffer)
    }

    /// Like [`searcher`](Self::searcher). Any searcher takes text in any encoding, so this is only
    /// for a pattern that is no `str`.
    ///
    /// ```
    /// use collation::{EncodedText, collation};
    ///
    /// let searcher = collation!().searcher_encoded(EncodedText::latin1(b"\xFCll"));
    /// assert_eq!(searcher.find("Müller"), Some(1..5));
    /// ```
    pub fn searcher_encoded<'p>(&self, pattern: EncodedText<'p>) -> Searcher<'t, 'p> {
        Searcher::for_text(&self.engine, Source::from(pattern), usize::MAX)
    }

    /// Like [`filter`](Self::filter). Any filter takes rows in any encoding, so this is only for
    /// typed text that is no `str`.
    ///
    /// ```
    /// use collation::{EncodedText, collation};
    ///
    /// assert!(collation!().filter_encoded(EncodedText::utf16(&[0x7A, 0x6F])).matches("Zoë"));
    /// ```
    pub fn filter_encoded(&self, typed: EncodedText<'_>) -> Filter<'t> {
        Filter::new(&self.engine, typed.text)
    }
}
