//! Searching and matching (UTS #10 8).
//!
//! | Module | Its job |
//! |---|---|
//! | `segments`, `stops` | Where a match may start and end |
//! | `verify` | Whether a candidate of the prefilter has a match's first weights |
//! | `weights`, `pattern` | What equals a pattern |
//! | `partial` | What finishes a pattern's last letter, and the keys of all that does |
//! | `minimal`, `lead_in`, `widen` | Putting those together, for each style |
//! | `source`, `encoded` | Text in other encodings |
//! | `filter` | Typed words in the rows of a list |

mod encoded;
pub mod filter;
pub mod graphemes;
mod lead_in;
mod minimal;
mod partial;
mod pattern;
mod segments;
mod source;
mod stops;
mod verify;
mod weights;
mod widen;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use self::minimal::Search;
use self::partial::Partial;
#[cfg(feature = "alloc")]
pub use self::partial::ranges::{prefix_bounds, prefix_ranges};
use self::pattern::{Pattern, Rule};
pub use self::source::Source;
use self::stops::{Condition, Stops};
pub use self::widen::MatchStyle;
use crate::meta::Engine;
use crate::meta::PrefilterState;
use crate::ops::encoded::EncodedText;
use crate::uca::settings::Settings;

/// In a shorter text, getting ready takes longer than it saves.
const WORTH_GETTING_READY: usize = 256;

/// Where a match may start and end: LDML's `match-boundaries`.
///
/// Under none of these does a match split a contraction, an expansion or, in numeric order, a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatchBoundary {
    /// Between any two characters, even a letter and its combining accent.
    None,
    /// Between extended grapheme clusters (UAX #29).
    #[default]
    WholeCharacter,
    /// Between grapheme clusters that also have a default word boundary between them (UAX #29).
    WholeWord,
}

/// A pattern and the options to search for it with, from [`Collator::searcher`](crate::Collator::searcher).
#[derive(Clone, Copy)]
#[must_use]
pub struct Searcher<'t, 'p> {
    /// The collator's settings, which the pattern's engine may not have.
    settings: Settings,
    pattern: Pattern<'t, 'p>,
    partial: Option<Partial>,
    style: MatchStyle,
    boundary: MatchBoundary,
    condition: &'static Condition,
}

impl<'t, 'p> Searcher<'t, 'p> {
    /// A searcher for one text of so many bytes.
    #[inline]
    pub(crate) fn for_text(engine: &Engine<'t>, pattern: Source<'p>, len: usize) -> Self {
        let mut searcher = Self::unready(engine, pattern);
        if len >= WORTH_GETTING_READY {
            searcher.pattern.get_ready();
        }
        searcher
    }

    #[inline]
    fn unready(engine: &Engine<'t>, pattern: Source<'p>) -> Self {
        Self {
            settings: engine.uca.settings,
            pattern: Pattern::new(engine, pattern, false),
            partial: None,
            style: MatchStyle::default(),
            boundary: MatchBoundary::WholeCharacter,
            condition: &Condition::GRAPHEMES,
        }
    }

    /// Sets how much ignorable text a match takes in.
    pub fn with_style(self, style: MatchStyle) -> Self {
        Self { style, ..self }
    }

    /// Sets where a match may start and end.
    // Inlined, so that only a program that can ask for words has their table.
    #[inline(always)]
    pub fn with_boundary(self, boundary: MatchBoundary) -> Self {
        let condition = match boundary {
            MatchBoundary::None => &Condition::ANY,
            MatchBoundary::WholeCharacter => &Condition::GRAPHEMES,
            MatchBoundary::WholeWord => &Condition::WORDS,
        };
        Self { boundary, condition, ..self }
    }

    /// Lets what is unmarked in the pattern match what is marked in the text.
    ///
    /// A letter without accents then matches it with any, and a lower-case letter matches it in
    /// any case or form. What the pattern does mark must be marked the same way: `resume` finds
    /// `Résumé`, but not the reverse. The identical level and the tie-break do not apply.
    pub fn with_asymmetric(self, asymmetric: bool) -> Self {
        if asymmetric == matches!(self.pattern.rule, Rule::Asymmetric { .. }) {
            return self;
        }
        let Pattern { text, utf8, .. } = self.pattern;
        let mut pattern = Pattern::new(&self.engine(), Source { text, utf8 }, asymmetric);
        let partial = self.partial.map(|partial| (partial.prepare)(&mut pattern));
        pattern.get_ready();
        Self { pattern, partial, ..self }
    }

    /// Lets the pattern stop short of the end of its last letter or number, as it does while someone
    /// types.
    ///
    /// A part of the text then matches if it equals the pattern followed by characters that only
    /// finish that letter. So every prefix of a text finds it. The match covers the whole letter.
    ///
    /// ```
    /// use collation::collation;
    ///
    /// let german = collation!(locale = "de-u-ks-level1");
    /// assert_eq!(german.searcher("stras").find("Straße"), None);
    /// assert_eq!(german.searcher("stras").with_partial(true).find("Straße"), Some(0..6));
    /// ```
    #[inline]
    pub fn with_partial(mut self, partial: bool) -> Self {
        let mut has_changed = self.partial.take().is_some();
        if has_changed {
            self.pattern.open_with(self.pattern.text.len());
        }
        self.partial = partial.then(|| Partial::prepare(&mut self.pattern));
        has_changed |= self.pattern.settled < self.pattern.text.len();
        if has_changed {
            self.pattern.get_ready();
        }
        self
    }

    /// The bytes of `text` that are the first match.
    #[must_use]
    pub fn find(&self, text: &str) -> Option<Range<usize>> {
        self.first(text.into())
    }

    /// The bytes of `text` that are the last match. It may overlap earlier ones.
    #[must_use]
    pub fn rfind(&self, text: &str) -> Option<Range<usize>> {
        self.last(text.into())
    }

    /// The first match that starts at or after `offset`: "find next" (UTS #10 DS6).
    ///
    /// Unlike a search in `&text[offset..]`, it sees what comes before. Any offset is allowed, also
    /// one inside a character. A wider style takes in nothing before it.
    ///
    /// ```
    /// let searcher = collation::collation!(locale = "cs").searcher("hata");
    /// assert_eq!(searcher.find_at("chata, hata", 1), Some(7..11));
    /// assert_eq!(searcher.find(&"chata, hata"[1..]), Some(0..4));
    /// ```
    #[must_use]
    pub fn find_at(&self, text: &str, offset: usize) -> Option<Range<usize>> {
        let piece = self.search(text.into()).stops.around(0, offset.min(text.len()));
        let stop = [piece.start, piece.end].into_iter().find(|&stop| stop >= offset)?;
        self.find_from(text.into(), stop, &mut PrefilterState::new(stop))
    }

    /// The last match that starts at or before `offset`: "find previous" (UTS #10 DS7).
    ///
    /// The match may end after the offset. Any offset is allowed, so for the match before one that
    /// starts at `start`, ask at `start - 1`.
    ///
    /// ```
    /// let searcher = collation::collation!(locale = "cs").searcher("hata");
    /// assert_eq!(searcher.rfind_at("hata, chata, hata", 12), Some(0..4));
    /// assert_eq!(searcher.rfind_at("hata, chata, hata", 13), Some(13..17));
    /// ```
    #[must_use]
    pub fn rfind_at(&self, text: &str, offset: usize) -> Option<Range<usize>> {
        let search = self.search(text.into());
        Some(search.widen(search.last_by(offset.min(text.len()))?, 0, self.style))
    }

    /// The matches in `text`, each starting at or after the end of the one before.
    pub fn find_iter<'a>(&self, text: &'a str) -> Matches<'t, 'p, 'a> {
        Matches::new(self, text.into(), text.into())
    }

    /// Whether there is a match in `text`.
    #[inline]
    #[must_use]
    pub fn contains(&self, text: &str) -> bool {
        self.first_minimal(text.into()).is_some()
    }

    /// Whether there is a match with only ignorable text before it.
    #[must_use]
    pub fn starts_with(&self, text: &str) -> bool {
        self.search(text.into()).is_at_start()
    }

    /// Whether there is a match with only ignorable text after it.
    #[must_use]
    pub fn ends_with(&self, text: &str) -> bool {
        self.search(text.into()).is_at_end()
    }

    #[inline]
    fn first(&self, text: Source<'_>) -> Option<Range<usize>> {
        let found = self.first_minimal(text)?;
        Some(self.search(text).widen(found, 0, self.style))
    }

    fn last(&self, source: Source<'_>) -> Option<Range<usize>> {
        let search = self.search(source);
        Some(search.widen(search.last(0..source.text.len())?, 0, self.style))
    }

    /// Most rows of a list have no match, and are done with before a search is set up.
    #[inline(always)]
    fn first_minimal(&self, text: Source<'_>) -> Option<Range<usize>> {
        self.first_minimal_from(text, self.pattern.first_candidate(text.utf8)?)
    }

    #[inline(never)]
    fn first_minimal_from(&self, source: Source<'_>, boundary: usize) -> Option<Range<usize>> {
        self.search(source).first_from(boundary, 0..source.text.len(), &mut PrefilterState::new(0))
    }

    fn find_from(
        &self,
        source: Source<'_>,
        stop: usize,
        state: &mut PrefilterState,
    ) -> Option<Range<usize>> {
        let search = self.search(source);
        Some(search.widen(search.first(stop..source.text.len(), state)?, stop, self.style))
    }

    #[inline]
    fn search<'s>(&'s self, Source { text, utf8 }: Source<'s>) -> Search<'s> {
        let stops = Stops { uca: &self.pattern.engine.uca, text, condition: self.condition };
        Search { pattern: &self.pattern, partial: self.partial.as_ref(), stops, utf8 }
    }

    fn engine(&self) -> Engine<'t> {
        self.pattern.engine.with(self.settings)
    }
}

impl fmt::Debug for Searcher<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Searcher")
            .field("collator", &self.engine())
            .field("pattern", &EncodedText::new(self.pattern.text))
            .field("style", &self.style)
            .field("boundary", &self.boundary)
            .field("asymmetric", &matches!(self.pattern.rule, Rule::Asymmetric { .. }))
            .field("partial", &self.partial.is_some())
            .finish()
    }
}

/// The iterator of [`Searcher::find_iter`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Matches<'t, 'p, 'a> {
    searcher: Searcher<'t, 'p>,
    text: EncodedText<'a>,
    source: Source<'a>,
    /// The stop to go on from.
    from: Option<usize>,
    state: PrefilterState,
}

impl<'t, 'p, 'a> Matches<'t, 'p, 'a> {
    fn new(searcher: &Searcher<'t, 'p>, text: EncodedText<'a>, source: Source<'a>) -> Self {
        Self { searcher: *searcher, text, source, from: Some(0), state: PrefilterState::new(0) }
    }
}

impl fmt::Debug for Matches<'_, '_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matches")
            .field("searcher", &self.searcher)
            .field("text", &self.text)
            .finish_non_exhaustive()
    }
}

impl Iterator for Matches<'_, '_, '_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let found = self.searcher.find_from(self.source, self.from.take()?, &mut self.state)?;
        self.from = if found.is_empty() {
            self.searcher.search(self.source).stops.after(found.end)
        } else {
            Some(found.end)
        };
        Some(self.text.in_slice(found))
    }
}

impl FusedIterator for Matches<'_, '_, '_> {}
