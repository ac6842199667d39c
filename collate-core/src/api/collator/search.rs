//! The public methods for searching and for letters.

use core::ops::Range;

use super::Collator;
use crate::ops::search::Searcher;
use crate::ops::search::filter::Filter;
use crate::ops::search::graphemes::Graphemes;

/// # Searching
///
/// A match is a part of the text that compares equal to the pattern. These methods find minimal
/// matches of whole characters, and [`searcher`](Self::searcher) has the other options. None
/// allocates, and for a given pattern the time is linear in the text.
///
/// A match ends where a letter does, so these miss a word whose last letter is half typed. For a
/// search box, use [`filter`](Self::filter).
///
/// A pattern in which nothing counts matches as `""` does in [`str::find`]: everywhere, with an
/// empty range.
impl<'t> Collator<'t> {
    /// The bytes of `text` that are the first match of `pattern`.
    ///
    /// ```
    /// use collation::{Collator, Strength, collation};
    ///
    /// const LOOSE: Collator = collation!().with_strength(Strength::Primary);
    /// assert_eq!(LOOSE.find("Herr Müller", "muller"), Some(5..12));
    /// assert_eq!(LOOSE.find("Maß", "ss"), Some(2..4));
    /// assert_eq!(LOOSE.find("Maß", "s"), None);
    /// ```
    #[must_use]
    pub fn find(&self, text: &str, pattern: &str) -> Option<Range<usize>> {
        Searcher::for_text(&self.engine, pattern.into(), text.len()).find(text)
    }

    /// The bytes of `text` that are the last match of `pattern`.
    #[must_use]
    pub fn rfind(&self, text: &str, pattern: &str) -> Option<Range<usize>> {
        Searcher::for_text(&self.engine, pattern.into(), text.len()).rfind(text)
    }

    /// Whether `pattern` has a match in `text`.
    #[must_use]
    pub fn contains(&self, text: &str, pattern: &str) -> bool {
        Searcher::for_text(&self.engine, pattern.into(), text.len()).contains(text)
    }

    /// Whether `pattern` has a match with only ignorable text before it.
    ///
    /// ```
    /// let czech = collation::collation!(locale = "cs");
    /// assert!(czech.starts_with("chata", "ch"));
    /// assert!(!czech.starts_with("chata", "c"));
    /// ```
    #[must_use]
    pub fn starts_with(&self, text: &str, pattern: &str) -> bool {
        Searcher::for_text(&self.engine, pattern.into(), 0).starts_with(text)
    }

    /// Whether `pattern` has a match with only ignorable text after it.
    #[must_use]
    pub fn ends_with(&self, text: &str, pattern: &str) -> bool {
        Searcher::for_text(&self.engine, pattern.into(), 0).ends_with(text)
    }

    /// Prepares `pattern` for any number of searches, with a choice of options.
    ///
    /// That takes about a microsecond, so make the searcher outside a loop over rows.
    ///
    /// ```
    /// use collation::{MatchBoundary, collation};
    ///
    /// let searcher = collation!()
    ///     .searcher("resume")
    ///     .with_asymmetric(true)
    ///     .with_boundary(MatchBoundary::WholeWord);
    /// let text = "Résumé, presumed, resume";
    /// assert!(searcher.find_iter(text).map(|found| &text[found]).eq(["Résumé", "resume"]));
    /// ```
    pub fn searcher<'p>(&self, pattern: &'p str) -> Searcher<'t, 'p> {
        Searcher::for_text(&self.engine, pattern.into(), usize::MAX)
    }
}

/// # Filtering a list
impl<'t> Collator<'t> {
    /// Prepares what someone has typed into the box above a list.
    ///
    /// - A row matches if it has each typed word, in any order. Nothing typed matches every row.
    /// - A word is found at the start of one of the row's, and in scripts without spaces anywhere.
    /// - Case, width and accents do not count. A plain letter finds the locale's letters that are
    ///   made from it, but those find only themselves.
    /// - Punctuation may be left out, and so may the spaces in a number.
    /// - Every prefix of a row finds that row.
    ///
    /// The collator's settings make no difference.
    ///
    /// ```
    /// let swedish = collation::collation!(locale = "sv");
    /// assert!(swedish.filter("motor").matches("Motörhead"));
    /// assert!(!swedish.filter("motör").matches("Motorpsycho"));
    /// assert!(!swedish.filter("head").matches("Motörhead"));
    /// ```
    pub fn filter(&self, typed: &str) -> Filter<'t> {
        Filter::new(&self.engine, typed.into())
    }
}

/// # Letters
impl<'t> Collator<'t> {
    /// Splits `text` into what this order treats as letters: each character or contraction with a
    /// primary weight, together with the accents and ignorable characters after it.
    ///
    /// Of the settings, only numeric order changes the result: it makes a number one letter.
    ///
    /// ```
    /// let czech = collation::collation!(locale = "cs");
    /// assert!(czech.graphemes("chle\u{301}b").eq(["ch", "l", "e\u{301}", "b"]));
    /// ```
    pub fn graphemes<'a>(&self, text: &'a str) -> Graphemes<'t, 'a> {
        Graphemes::new(&self.engine, text)
    }
}
