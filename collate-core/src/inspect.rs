//! A text's elements, and a hash of them.

use core::hash::Hasher;
use core::iter::FusedIterator;

use crate::levels::CodePoints;
use crate::stream::{Bookmark, Stream};
use crate::text::Fields;
use crate::weights::Weighed;
use crate::{Collator, Element, Level};

/// # Inspecting
impl<'t> Collator<'t> {
    /// Feeds `text` to a hasher, so that strings that compare equal hash alike. Allocates nothing.
    ///
    /// Unlike a sort key, what is fed may change between releases.
    pub fn hash<H: Hasher + ?Sized>(&self, text: &str, hasher: &mut H) {
        let from = Bookmark::start(Fields::str(text));
        for weights in Weighed::new(self, text, 0) {
            hasher.write_u64(weights.0);
        }
        hasher.write_u64(0);
        for level in [Level::Identical, Level::TieBreak] {
            if self.has_level(level) {
                let mut code_points = CodePoints::new(&from, level);
                while let weight @ 1.. = code_points.next_weight(self) {
                    hasher.write_u32(weight);
                }
                hasher.write_u32(0);
            }
        }
    }

    /// The collation elements of `text`, without those that are ignorable at every level.
    ///
    /// They are the table's: of the settings, only numeric order changes them.
    ///
    /// ```
    /// let czech = collation::collation!(locale = "cs");
    /// assert_eq!(czech.elements("ch").count(), 1);
    /// let accent = czech.elements("é").last().unwrap();
    /// assert_eq!(accent.primary(), 0);
    /// ```
    pub fn elements<'a>(&self, text: &'a str) -> Elements<'t, 'a> {
        Elements { collator: *self, stream: Stream::new(Bookmark::start(Fields::str(text))) }
    }
}

/// The iterator of [`Collator::elements`].
#[must_use = "iterators are lazy"]
pub struct Elements<'t, 'a> {
    collator: Collator<'t>,
    stream: Stream<'a>,
}

impl Iterator for Elements<'_, '_> {
    type Item = Element;

    fn next(&mut self) -> Option<Element> {
        core::iter::from_fn(|| self.stream.next(&self.collator))
            .find(|&element| element != Element::IGNORABLE)
    }
}

impl FusedIterator for Elements<'_, '_> {}

impl core::fmt::Debug for Elements<'_, '_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Elements").finish_non_exhaustive()
    }
}
