//! Minimal matches (UTS #10 DS4), first and last (DS6, DS7).
//!
//! A match starts with a piece of text, from one stop to the next, in which something counts. An
//! attempt reads no more of what counts than the pattern has, so however long a stretch of
//! ignorables is, only that many attempts cross it.
//!
//! With shifted punctuation, the minimal match for `ab` in `(ab)` has neither bracket.

use core::ops::Range;

use super::partial::Partial;
use super::pattern::{Opening, Pattern, Rule};
use super::segments::is_grapheme_boundary;
use super::source::Utf8;
use super::stops::Stops;
use super::verify::Verdict;
use super::weights::primaries;
use crate::meta::{PrefilterState, compare_literally};
use crate::uca::needle::Literal;
use crate::uca::settings::Alternate;
use crate::uca::text::Text;
use crate::uca::weights::Weights;

/// How many units a search from the end takes at a time.
const WINDOW: usize = 128;

/// A pattern set against a text.
#[derive(Clone, Copy)]
pub struct Search<'s> {
    pub pattern: &'s Pattern<'s, 's>,
    pub partial: Option<&'s Partial>,
    pub stops: Stops<'s>,
    pub utf8: Utf8<'s>,
}

impl<'s> Search<'s> {
    /// The first match that starts in `starts`, which runs from a stop to a stop.
    #[inline(always)]
    pub fn first(&self, starts: Range<usize>, state: &mut PrefilterState) -> Option<Range<usize>> {
        let mut at = starts.start;
        if matches!(self.pattern.opening, Opening::Letter) {
            at = self.skip(starts.clone(), state);
        }
        self.first_from(at, starts, state)
    }

    /// Like [`Self::first`], once the prefilter has passed the text up to the safe boundary `at`.
    #[inline(never)]
    pub fn first_from(
        &self,
        mut at: usize,
        Range { start: mut floor, end: limit }: Range<usize>,
        state: &mut PrefilterState,
    ) -> Option<Range<usize>> {
        match self.pattern.opening {
            Opening::Letter => {}
            Opening::Other => return self.first_of_any_piece(floor..limit),
            Opening::Nothing => return Some(floor..floor),
        }
        while at < limit {
            let verdict = match self.compare_literally(at) {
                Literal::Match { end } if self.is_plain_match(floor, at..end) => {
                    return Some(at..end);
                }
                Literal::Mismatch { next } => Verdict::Passed { end: next },
                _ => self.pattern.verify(&self.stops.text, at),
            };
            let next = match verdict {
                Verdict::Passed { end } => end,
                Verdict::Candidate => {
                    let piece = self.stops.around(floor, at);
                    if let found @ Some(_) = self.match_at(floor, piece.clone(), true) {
                        return found;
                    }
                    let counts = self.first_weights(piece.clone()).is_some();
                    floor = if counts { piece.end } else { self.lead_in(floor, piece.start) };
                    piece.end
                }
                Verdict::Hidden => {
                    let piece = self.stops.around(floor, at);
                    if let found @ Some(_) = self.hidden_match_at(piece.clone()) {
                        return found;
                    }
                    floor = self.lead_in(floor, piece.start);
                    piece.end
                }
            };
            at = self.skip(next..limit, state);
        }
        None
    }

    #[inline(always)]
    fn skip(&self, range: Range<usize>, state: &mut PrefilterState) -> usize {
        match self.utf8.get() {
            Some(text) => state.skip(self.pattern.prefilter(), text, range),
            None => range.start,
        }
    }

    #[inline]
    fn compare_literally(&self, start: usize) -> Literal {
        let Pattern { engine, utf8, settled, .. } = self.pattern;
        match (utf8.get(), self.utf8.get()) {
            (Some(pattern), Some(text)) => {
                compare_literally(engine, pattern, *settled, text, start)
            }
            _ => Literal::Unsure,
        }
    }

    /// Whether the neighbours of a part that has the pattern's characters show it to be a match.
    #[inline]
    fn is_plain_match(&self, floor: usize, Range { start, end }: Range<usize>) -> bool {
        let (pattern, stops) = (self.pattern, &self.stops);
        // The last letter of a partial match is whole under any condition.
        let is_whole = || {
            self.partial.is_none()
                || is_grapheme_boundary(&self.part(start..stops.text.len()), end - start)
        };
        let is_equal = || match pattern.rule {
            Rule::CodePoints(_) => self.part(start..end).chars().eq(pattern.text.chars()),
            _ => true,
        };
        let has_boundaries =
            stops.is_sure_boundary(floor, start) && stops.is_sure_boundary(start, end);
        has_boundaries && is_whole() && is_equal()
    }

    fn first_of_any_piece(&self, starts: Range<usize>) -> Option<Range<usize>> {
        let (uca, mut floor, mut start) = (self.stops.uca, starts.start, starts.start);
        // Accents on a shifted character are as ignorable as it is, and start nothing.
        let mut after_shifted = false;
        while start < starts.end {
            let piece = start..self.stops.after(start)?;
            let mut counts = false;
            for element in uca.elements_in(self.stops.text, piece.clone()) {
                if element.primary() != 0 {
                    after_shifted = uca.is_variable(element.primary());
                }
                counts |= !after_shifted && uca.weights(element).is_some();
            }
            let found = if !counts && self.has_context(piece.clone()) {
                self.hidden_match_at(piece.clone())
            } else {
                self.match_at(floor, piece.clone(), counts)
            };
            if found.is_some() {
                return found;
            }
            (start, floor) = (piece.end, if counts { piece.end } else { floor });
        }
        None
    }

    /// The match with the last start up to `offset`.
    pub fn last_by(&self, offset: usize) -> Option<Range<usize>> {
        let piece = self.stops.around(0, offset);
        match self.pattern.opening {
            Opening::Nothing => Some(piece.start..piece.start),
            _ => self.last(0..piece.end),
        }
    }

    /// The last match that has its first weight between two stops.
    pub fn last(&self, Range { start: floor, mut end }: Range<usize>) -> Option<Range<usize>> {
        let window = match self.pattern.opening {
            Opening::Nothing => return Some(end..end),
            // Whether an accent counts can depend on any amount of text before it.
            Opening::Other if self.stops.uca.settings.alternate != Alternate::NonIgnorable => end,
            _ => WINDOW,
        };
        let window_before =
            |at: usize| self.stops.sure(floor, at.saturating_sub(window).max(floor));
        while end > floor {
            // A match may need the ignorable text before it, but no more than a window of that.
            let start = window_before(end);
            let start = self.start_of_ignorables(window_before(start), start);
            let first = |start| self.first(start..end, &mut PrefilterState::new(start));
            let next = |found: &Range<usize>| first(self.stops.after(found.start)?);
            if let Some(found) = core::iter::successors(first(start), next).last() {
                return Some(found);
            }
            end = start;
        }
        None
    }

    /// Whether a match starts where the text does.
    pub fn is_at_start(&self) -> bool {
        let (pattern, text) = (self.pattern, self.stops.text);
        match pattern.opening {
            Opening::Nothing => true,
            Opening::Letter if !pattern.needle.admits(primaries(&pattern.engine, text)) => false,
            _ => {
                matches!(self.compare_literally(0), Literal::Match { end } if self.is_plain_match(0, 0..end))
                    || self.end_of_match(0..text.len(), true).is_some()
            }
        }
    }

    /// Whether a match ends where the text does.
    pub fn is_at_end(&self) -> bool {
        // A whole match lies within any end of the text that has more letters than the pattern.
        let (engine, len) = (&self.pattern.engine, self.stops.text.len());
        let letters = primaries(engine, self.pattern.text).count();
        let mut floor = if self.partial.is_some() { 0 } else { len };
        while floor > 0 && primaries(engine, self.part(floor..len)).nth(letters + 1).is_none() {
            let back = (len - floor).max(self.pattern.text.len() + 2);
            floor = self.stops.sure(0, floor.saturating_sub(back));
        }
        let reaches_end = |found: Range<usize>| {
            self.pattern.equals(self.model(found.clone()), self.part(found.start..len))
        };
        self.last(floor..len).is_some_and(|found| {
            reaches_end(found.clone()) || self.with_lead_in(floor, found).any(reaches_end)
        })
    }

    /// The text that a wider match around `found` must equal.
    pub fn model(&self, found: Range<usize>) -> Text<'s> {
        if self.partial.is_some() { self.part(found) } else { self.pattern.text }
    }

    /// The first weights of a part of the text, on its own.
    #[inline(never)]
    pub fn first_weights(&self, range: Range<usize>) -> Option<Weights> {
        self.pattern.weigh(self.part(range)).next()
    }

    pub fn part(&self, range: Range<usize>) -> Text<'s> {
        self.stops.text.part(range)
    }

    /// The nearest end of a match that starts with `piece` and has its first weight there.
    /// `may_count` is false if the text before the piece makes it ignorable.
    pub fn end_of_match(&self, piece: Range<usize>, may_count: bool) -> Option<usize> {
        let (pattern, start) = (self.pattern, piece.start);
        let by_code_points = matches!(pattern.rule, Rule::CodePoints(_));
        // A match that starts with a piece in which nothing counts is not minimal.
        let by_weights = may_count && !by_code_points && self.first_weights(piece).is_some();
        // A needle prefix lets such a piece through only by chance.
        let is_idle = !by_weights && !by_code_points && matches!(pattern.opening, Opening::Letter);
        if let Some(partial) = self.partial.filter(|_| !is_idle) {
            (partial.end_of_match)(partial, pattern, &self.stops, start, by_weights)
        } else if by_weights {
            let end = pattern.end_of(|| pattern.weigh(pattern.text), &self.stops, start)?;
            end.is_exact.then_some(end.at)
        } else if by_code_points {
            let end = pattern.end_by_length(pattern.text, &self.stops, start)?;
            pattern.equals(pattern.text, self.part(start..end)).then_some(end)
        } else {
            None
        }
    }
}
