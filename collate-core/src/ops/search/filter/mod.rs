//! The box above a list.
//!
//! A searcher's prefilter skips to where a typed word may start, and its stops round a match to
//! whole letters. Only the rule for what is equal is the filter's own, since it reads each `letter`
//! in two ways. `starts` says where a `word` may be found.

mod letter;
mod starts;
mod word;

#[cfg(not(feature = "alloc"))]
mod inline;
#[cfg(feature = "alloc")]
mod prepared;
#[cfg(feature = "alloc")]
choose! { fast { mod prefilter; } }

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, Range};

#[cfg(not(feature = "alloc"))]
use self::inline::Terms;
#[cfg(feature = "alloc")]
use self::prepared::Terms;
use self::word::Word;
use super::pattern::Pattern;
use super::source::Source;
#[cfg(feature = "alloc")]
use super::stops::{Condition, Stops};
use crate::meta::Engine;
use crate::meta::PrefilterState;
#[cfg(feature = "alloc")]
use crate::meta::choose;
use crate::ops::encoded::EncodedText;
use crate::uca::settings::{Alternate, Settings, Strength};
use crate::uca::text::Text;

/// What someone has typed into the box above a list, from [`Collator::filter`](crate::Collator::filter).
///
/// It has its own copy of the text, so it can be kept until the next key. Without the `alloc`
/// feature that copy is of the first 128 bytes.
///
/// ```
/// use collation::{Filter, collation};
///
/// struct SearchBox {
///     filter: Filter<'static>,
/// }
///
/// let typed = String::from("beat the");
/// let search_box = SearchBox { filter: collation!().filter(&typed) };
/// drop(typed);
/// assert!(search_box.filter.matches("The Beatles"));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Filter<'t> {
    terms: Terms<'t>,
}

impl<'t> Filter<'t> {
    pub(crate) fn new(engine: &Engine<'t>, typed: Text<'_>) -> Self {
        Self { terms: Terms::new(engine, typed) }
    }

    /// Whether `row` has each typed word. It allocates nothing.
    ///
    /// ```
    /// let filter = collation::collation!(locale = "cs").filter("dvorak");
    /// assert!(filter.matches("Antonín Dvořák") && !filter.matches("Bedřich Smetana"));
    /// ```
    #[must_use]
    pub fn matches(&self, row: &str) -> bool {
        self.has_all(row.into())
    }

    /// Like [`matches`](Self::matches), for a row in any encoding.
    ///
    /// ```
    /// use collation::{EncodedText, collation};
    ///
    /// assert!(collation!().filter("mul").matches_encoded(EncodedText::latin1(b"Gerd M\xFCller")));
    /// ```
    #[must_use]
    pub fn matches_encoded(&self, row: EncodedText<'_>) -> bool {
        self.has_all(row.into())
    }

    #[inline(always)]
    fn has_all(&self, row: Source<'_>) -> bool {
        self.terms.all(
            #[inline(always)]
            |term| term.each_match(row, &mut |_| ControlFlow::Break(())).is_break(),
        )
    }

    /// The bytes of `row` that match: ascending, merged, and in whole letters. There are none if
    /// the row does not match.
    ///
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// let filter = collation::collation!().filter("lov beat");
    /// assert_eq!(filter.highlights("The Beatles: Love Me Do"), [4..8, 13..16]);
    /// assert_eq!(filter.highlights("The Beatles: Help!"), []);
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn highlights(&self, row: &str) -> Vec<Range<usize>> {
        self.parts(row.into())
    }

    /// Like [`highlights`](Self::highlights), as ranges of the slice that `row` was made from.
    ///
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// use collation::{EncodedText, collation};
    ///
    /// let row = EncodedText::utf16be(b"\0A\0 \0Z\0o\0\xEB");
    /// assert_eq!(collation!().filter("zoe").highlights_encoded(row), [4..10]);
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn highlights_encoded(&self, row: EncodedText<'_>) -> Vec<Range<usize>> {
        self.parts(row.into()).into_iter().map(|part| row.in_slice(part)).collect()
    }

    #[cfg(feature = "alloc")]
    fn parts(&self, row: Source<'_>) -> Vec<Range<usize>> {
        let mut parts = Vec::new();
        let has_all = self.terms.all(|term| {
            let stops =
                Stops { uca: &term.engine.uca, text: row.text, condition: &Condition::GRAPHEMES };
            let (before, mut last) = (parts.len(), 0..0);
            _ = term.each_match(row, &mut |found| {
                // Matches can overlap, and each is rounded from the last so that the time is linear.
                if found.end > last.end {
                    let start = stops.around(last.end, found.start.max(last.end)).start;
                    last = start..stops.around(start, found.end - 1).end;
                    parts.push(last.clone());
                }
                ControlFlow::Continue(())
            });
            parts.len() > before
        });
        if !has_all {
            return Vec::new();
        }
        parts.sort_unstable_by_key(|part| part.start);
        parts.dedup_by(|next, part| {
            let touches = next.start <= part.end;
            if touches {
                part.end = part.end.max(next.end);
            }
            touches
        });
        parts
    }
}

impl fmt::Debug for Filter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words = f.debug_tuple("Filter");
        self.terms.all(|term| {
            words.field(&term.text);
            true
        });
        words.finish()
    }
}

/// What a typed word is read with, and the part of it that counts. Every row has a word in which
/// nothing does. Of `engine`, only the tables matter.
fn read_word<'t, 'a>(engine: &Engine<'t>, text: &'a str) -> Option<(Engine<'t>, &'a str)> {
    // Punctuation counts only in a word that has nothing else.
    [Alternate::Shifted, Alternate::NonIgnorable].into_iter().find_map(|alternate| {
        let engine =
            engine.with(Settings { strength: Strength::Primary, alternate, ..Settings::default() });
        Some((engine, Word::trimmed(&engine.uca, text)?))
    })
}

/// A typed word, ready to be looked for.
#[derive(Clone, Copy)]
struct Term<'s> {
    engine: &'s Engine<'s>,
    text: &'s str,
    prefilter: Option<&'s Pattern<'s, 'static>>,
}

type Visitor<'v> = &'v mut dyn FnMut(Range<usize>) -> ControlFlow<()>;

impl Term<'_> {
    /// Visits the matches by their starts. Most rows have none, and are done with before that.
    #[inline(always)]
    fn each_match(self, row: Source<'_>, visit: Visitor<'_>) -> ControlFlow<()> {
        match self.prefilter.map_or(Some(0), |pattern| pattern.first_candidate(row.utf8)) {
            Some(boundary) => self.each_match_from(row, boundary, visit),
            None => ControlFlow::Continue(()),
        }
    }

    #[inline(never)]
    fn each_match_from(
        self,
        row: Source<'_>,
        candidate: usize,
        visit: Visitor<'_>,
    ) -> ControlFlow<()> {
        let (uca, text) = (&self.engine.uca, row.text);
        let (word, mut state) = (Word { uca, text: self.text }, PrefilterState::new(0));
        let mut at = word.before_marks(text, 0..candidate);
        while at < text.len() {
            if let Some(end) = word.end_of_match(text, at) {
                visit(at..end)?;
            }
            at = word.next_start(text, at);
            if let (Some(pattern), Some(row)) = (self.prefilter, row.utf8.get())
                && at < row.len()
            {
                let candidate = state.skip(pattern.prefilter(), row, at..row.len());
                at = word.before_marks(text, at..candidate);
            }
        }
        ControlFlow::Continue(())
    }
}
