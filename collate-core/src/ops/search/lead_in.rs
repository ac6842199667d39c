//! The ignorable text before a match's first weight.
//!
//! A match takes in only as much of it as it needs to equal the pattern. With shifted punctuation, the
//! accent in `-\u{301}a` counts unless the match starts at the hyphen.

use core::ops::Range;

use super::minimal::Search;
use super::stops::Stops;
use crate::meta::has_context;

/// How far before its first weight a match is looked for, in bytes of UTF-8 whatever the
/// encoding. The limit keeps the time linear.
const LEAD_IN: usize = 64;

impl Search<'_> {
    /// The first stop from `floor` on between which and `end` nothing counts.
    pub fn start_of_ignorables(&self, floor: usize, end: usize) -> usize {
        // Text is read forward only, so look twice as far back each time until a letter shows.
        let mut from = end;
        loop {
            from = self.stops.sure(floor, from.saturating_sub((end - from).max(1)).max(floor));
            let (mut start, mut has_letter) = (from, false);
            loop {
                let mut weighed = self.pattern.weigh(self.part(start..end));
                let mut last = None;
                // After the first pass, only what has lost its context counts. That comes first.
                while (start == from || last.is_none())
                    && let Some(weights) = weighed.next()
                {
                    has_letter |= weights.primary() != 0;
                    last = Some(weighed.start());
                }
                let Some(last) = last else { break };
                start = self.stops.around(start, start + last).end.min(end);
            }
            if has_letter || from == floor {
                return start;
            }
        }
    }

    /// The match that has its first weight in `piece` and starts at or after the stop `floor`.
    ///
    /// It starts before the piece if it needs an ignorable there: as a rule's context, or as a shifted
    /// character that hides an accent.
    pub fn match_at(
        &self,
        floor: usize,
        piece: Range<usize>,
        may_count: bool,
    ) -> Option<Range<usize>> {
        match self.end_of_match(piece.clone(), may_count) {
            Some(end) => Some(piece.start..end),
            None if may_count => self.with_lead_in(floor, piece).last(),
            None => None,
        }
    }

    /// The match that starts with a piece which its context hides.
    ///
    /// Each character of a long run may be hidden by the one before. So that not each of them reads
    /// to the run's end, such a match must end or go on within [`LEAD_IN`] characters more than the pattern has.
    #[inline(never)]
    pub fn hidden_match_at(&self, piece: Range<usize>) -> Option<Range<usize>> {
        let Stops { uca, text, .. } = self.stops;
        let mut chars = text.chars_in(piece.start..text.len());
        chars.nth(self.pattern.text.chars().count() + LEAD_IN);
        let reach = self.stops.around(piece.start, chars.rest.start).end;
        let mut elements = uca.elements_in(text, piece.start..reach);
        let goes_on = elements.any(|element| uca.counts(element.primary()));
        let text = if goes_on { text } else { self.part(0..reach) };
        let near = Search { stops: Stops { text, ..self.stops }, ..*self };
        Some(piece.start..near.end_of_match(piece, true)?)
    }

    /// Whether a character of `piece` has a rule with a context.
    pub fn has_context(&self, piece: Range<usize>) -> bool {
        self.stops.text.chars_in(piece).any(|c| has_context(&self.pattern.engine, c))
    }

    /// The matches that start a little before `piece`, if ignorable text there can change its weights.
    pub fn with_lead_in(
        &self,
        floor: usize,
        piece: Range<usize>,
    ) -> impl Iterator<Item = Range<usize>> {
        let leans = floor < piece.start && self.may_lean_back(piece.clone());
        let mut next = if leans { self.lead_in(floor, piece.start) } else { piece.start };
        core::iter::from_fn(move || {
            while next < piece.start {
                let start = next;
                next = self.stops.after(start)?;
                if let Some(end) = self.end_of_match(start..piece.end, true) {
                    return Some(start..end);
                }
            }
            None
        })
    }

    /// The first stop from `floor` on that a match is looked for at, if it has its first weight at `at`.
    #[inline(never)]
    pub fn lead_in(&self, floor: usize, at: usize) -> usize {
        let (mut before, mut passed) = (self.stops.text.chars_in(floor..at), 0);
        while passed < LEAD_IN
            && let Some(c) = before.next_back()
        {
            passed += c.len_utf8();
        }
        self.stops.around(floor, floor.max(before.rest.end)).start
    }

    /// Whether ignorable text before `piece` may change its weights.
    fn may_lean_back(&self, piece: Range<usize>) -> bool {
        let starts_with_accent =
            || self.first_weights(piece.clone()).is_some_and(|first| first.primary() == 0);
        self.has_context(piece.clone())
            || self.pattern.engine.uca.last_variable != 0 && starts_with_accent()
    }
}
