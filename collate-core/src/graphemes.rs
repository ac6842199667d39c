//! Collation graphemes (UTS #10 3.1.5).

use core::iter::FusedIterator;

use crate::Collator;
use crate::cuts::Cuts;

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
        Graphemes { collator: *self, text, at: 0 }
    }
}

/// The iterator of [`Collator::graphemes`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Graphemes<'t, 'a> {
    collator: Collator<'t>,
    text: &'a str,
    at: usize,
}

impl<'a> Iterator for Graphemes<'_, 'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let (collator, text, start) = (&self.collator, self.text, self.at);
        let mut cuts = Cuts::new(collator, text, start);
        let ends = text[start..].char_indices().map(|(at, c)| start + at + c.len_utf8());
        let mut ends = ends.filter(|&end| cuts.contains(end));
        self.at = ends.next()?;
        for end in ends {
            if collator.elements_in(text, self.at..end).any(|element| element.primary() != 0) {
                break;
            }
            self.at = end;
        }
        Some(&text[start..self.at])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.text.len() - self.at;
        (left.min(1), Some(left))
    }
}

impl FusedIterator for Graphemes<'_, '_> {}
