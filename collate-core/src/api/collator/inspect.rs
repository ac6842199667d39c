//! A text's elements, and a hash of them.

use core::hash::Hasher;
use core::iter::FusedIterator;

use super::Collator;
use crate::meta::{self, Engine};
use crate::ops::hash;
use crate::table::Element;
use crate::uca::stream::Bookmark;
use crate::uca::text::Fields;

/// # Inspecting
impl<'t> Collator<'t> {
    /// Feeds `text` to a hasher, so that strings that compare equal hash alike. Allocates nothing.
    ///
    /// Unlike a sort key, what is fed may change between releases.
    pub fn hash<H: Hasher + ?Sized>(&self, text: &str, hasher: &mut H) {
        hash::feed(&self.engine, text, hasher);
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
        Elements::new(self.engine, Bookmark::start(Fields::str(text)))
    }
}

/// The iterator of [`Collator::elements`].
#[must_use = "iterators are lazy"]
pub struct Elements<'t, 'a> {
    engine: Engine<'t>,
    stream: meta::Elements<'a>,
    /// The stream's latest boundary, from which a clone reads again.
    boundary: Bookmark<'a>,
    since_boundary: usize,
}

impl<'t, 'a> Elements<'t, 'a> {
    fn new(engine: Engine<'t>, from: Bookmark<'a>) -> Self {
        let stream = meta::Elements::new(&engine, from);
        Self { engine, stream, boundary: from, since_boundary: 0 }
    }
}

impl Iterator for Elements<'_, '_> {
    type Item = Element;

    fn next(&mut self) -> Option<Element> {
        if self.stream.boundary().is_some() {
            (self.boundary, self.since_boundary) = (self.stream.bookmark(), 0);
        }
        core::iter::from_fn(|| self.stream.next(&self.engine))
            .find(|&element| element != Element::IGNORABLE)
            .inspect(|_| self.since_boundary += 1)
    }
}

impl Clone for Elements<'_, '_> {
    fn clone(&self) -> Self {
        let mut clone = Self::new(self.engine, self.boundary);
        clone.by_ref().take(self.since_boundary).for_each(drop);
        clone
    }
}

impl FusedIterator for Elements<'_, '_> {}

impl core::fmt::Debug for Elements<'_, '_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Elements").finish_non_exhaustive()
    }
}
