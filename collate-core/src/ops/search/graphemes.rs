//! Collation graphemes (UTS #10 3.1.5).
//!
//! They are grapheme clusters, joined where no safe boundary parts them: Czech `chata` has four.

use core::iter::FusedIterator;

use crate::meta::Engine;
use crate::uca::boundary::SafeBoundaries;

/// The iterator of [`Collator::graphemes`](crate::Collator::graphemes).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Graphemes<'t, 'a> {
    engine: Engine<'t>,
    text: &'a str,
    at: usize,
}

impl<'t, 'a> Graphemes<'t, 'a> {
    pub(crate) fn new(engine: &Engine<'t>, text: &'a str) -> Self {
        Self { engine: *engine, text, at: 0 }
    }
}

impl<'a> Iterator for Graphemes<'_, 'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let (uca, text, start) = (&self.engine.uca, self.text, self.at);
        let mut safe = SafeBoundaries::new(uca, text.into(), start);
        let ends = text[start..].char_indices().map(|(at, c)| start + at + c.len_utf8());
        let mut ends = ends.filter(|&end| safe.contains(end));
        self.at = ends.next()?;
        for end in ends {
            if uca.elements_in(text.into(), self.at..end).any(|element| element.primary() != 0) {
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
