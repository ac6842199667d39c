//! Searching text in other encodings.
//!
//! It gives the matches of the same text in UTF-8, as offsets in the text's own units.

use core::ops::Range;

use super::{Matches, Searcher, Source};
use crate::ops::encoded::EncodedText;

/// # Latin-1 and UTF-16
///
/// A match is a range of the slice that the text was made from.
///
/// ```
/// use collation::{EncodedText, collation};
///
/// let searcher = collation!(locale = "de-u-ks-level1").searcher("ue");
/// let text = EncodedText::latin1(b"\xDCe-Gr\xFCe");
/// assert_eq!(searcher.find_encoded(text), Some(0..2));
/// assert_eq!(searcher.rfind_encoded(text), Some(5..7));
/// assert_eq!(searcher.find_iter_encoded(text).count(), 2);
/// assert!(searcher.contains_encoded(text));
/// assert!(searcher.starts_with_encoded(text) && searcher.ends_with_encoded(text));
/// ```
impl<'t, 'p> Searcher<'t, 'p> {
    /// Like [`find`](Self::find).
    ///
    /// ```
    /// # use collation::{EncodedText, collation};
    /// let (searcher, title) = (collation!().searcher("ö"), EncodedText::latin1(b"\xF6l, Mot\xF6r"));
    /// assert_eq!(searcher.find_encoded(title), Some(0..1));
    /// ```
    #[must_use]
    pub fn find_encoded(&self, text: EncodedText<'_>) -> Option<Range<usize>> {
        self.first(text.into()).map(|found| text.in_slice(found))
    }

    /// Like [`rfind`](Self::rfind).
    ///
    /// ```
    /// # use collation::{EncodedText, collation};
    /// let (searcher, title) = (collation!().searcher("ö"), EncodedText::latin1(b"\xF6l, Mot\xF6r"));
    /// assert_eq!(searcher.rfind_encoded(title), Some(7..8));
    /// ```
    #[must_use]
    pub fn rfind_encoded(&self, text: EncodedText<'_>) -> Option<Range<usize>> {
        self.last(text.into()).map(|found| text.in_slice(found))
    }

    /// Like [`find_iter`](Self::find_iter).
    ///
    /// ```
    /// # use collation::{EncodedText, collation};
    /// let (searcher, title) = (collation!().searcher("ö"), EncodedText::latin1(b"\xF6l, Mot\xF6r"));
    /// assert!(searcher.find_iter_encoded(title).eq([0..1, 7..8]));
    /// ```
    pub fn find_iter_encoded<'a>(&self, text: EncodedText<'a>) -> Matches<'t, 'p, 'a> {
        Matches::new(self, text, Source::from(text))
    }

    /// Like [`contains`](Self::contains).
    ///
    /// ```
    /// # use collation::{EncodedText, collation};
    /// let (searcher, title) = (collation!().searcher("ö"), EncodedText::latin1(b"\xF6l, Mot\xF6r"));
    /// assert!(searcher.contains_encoded(title));
    /// ```
    #[must_use]
    pub fn contains_encoded(&self, text: EncodedText<'_>) -> bool {
        self.first_minimal(text.into()).is_some()
    }

    /// Like [`starts_with`](Self::starts_with).
    ///
    /// ```
    /// # use collation::{EncodedText, collation};
    /// let (searcher, title) = (collation!().searcher("ö"), EncodedText::latin1(b"\xF6l, Mot\xF6r"));
    /// assert!(searcher.starts_with_encoded(title));
    /// ```
    #[must_use]
    pub fn starts_with_encoded(&self, text: EncodedText<'_>) -> bool {
        self.search(text.into()).is_at_start()
    }

    /// Like [`ends_with`](Self::ends_with).
    ///
    /// ```
    /// # use collation::{EncodedText, collation};
    /// let (searcher, title) = (collation!().searcher("ö"), EncodedText::latin1(b"\xF6l, Mot\xF6r"));
    /// assert!(!searcher.ends_with_encoded(title));
    /// ```
    #[must_use]
    pub fn ends_with_encoded(&self, text: EncodedText<'_>) -> bool {
        self.search(text.into()).is_at_end()
    }
}
