//! Medial and maximal matches (UTS #10 DS4a, DS4b), grown from minimal ones.
//!
//! They add only ignorable text. With shifted punctuation, the maximal match for `ab` in `(ab)` has both
//! brackets.

use core::ops::Range;

use super::minimal::Search;
use super::pattern::{Opening, Reading, Rule};
use super::source::Utf8;
use super::stops::Stops;
use crate::meta::PrefilterState;

/// How much of the ignorable text around it a match takes in: LDML's `match-style`.
///
/// The examples are for the pattern `*!abc!*` in `def$!Abc%$ghi`, ignoring case and symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatchStyle {
    /// As little as the boundary allows: `Abc`.
    #[default]
    Minimal,
    /// What the pattern has there too, character for character: `!Abc`.
    Medial,
    /// All of it: `$!Abc%$`.
    Maximal,
}

impl Search<'_> {
    /// The match of this style around a minimal one. It starts at or after the stop `floor`.
    pub fn widen(&self, found: Range<usize>, floor: usize, style: MatchStyle) -> Range<usize> {
        let is_rigid = matches!(self.pattern.rule, Rule::CodePoints(_))
            || matches!(self.pattern.opening, Opening::Nothing);
        match style {
            MatchStyle::Medial if !is_rigid => self.medial(found, floor),
            MatchStyle::Maximal if !is_rigid => self.maximal(found, floor),
            _ => found,
        }
    }

    fn medial(&self, found: Range<usize>, floor: usize) -> Range<usize> {
        // The pattern's extra characters are those outside its minimal match in itself.
        let pattern = self.pattern.text;
        let itself =
            Search { stops: Stops { text: pattern, ..self.stops }, utf8: Utf8::default(), ..*self };
        let Some(core) = itself.first(0..pattern.len(), &mut PrefilterState::new(0)) else {
            return found;
        };
        let model = self.model(found.clone());
        let is_match = |range| self.pattern.equals(model, self.part(range));
        // The pattern may be in another encoding, so the text's own offsets are kept.
        let text = self.stops.text;
        let (mut before, mut lowest) = (text.chars_in(floor..found.start), found.start);
        let mut extra = pattern.chars_in(0..core.start);
        while extra.next_back().is_some_and(|c| before.next_back() == Some(c)) {
            lowest = before.rest.end;
        }
        let (mut after, mut highest) = (text.chars_in(found.end..text.len()), found.end);
        let mut extra = pattern.chars_in(core.end..pattern.len());
        while extra.next().is_some_and(|c| after.next() == Some(c)) {
            highest = after.rest.start;
        }

        let from = self.stops.around(floor, lowest).start;
        let start = core::iter::once(from)
            .chain(self.stops.all_after(from))
            .take_while(|&start| start < found.start)
            .find(|&start| start >= lowest && is_match(start..found.end))
            .unwrap_or(found.start);
        let ends = self.stops.all_after(found.end).take_while(|&end| end <= highest);
        start..ends.filter(|&end| is_match(start..end)).last().unwrap_or(found.end)
    }

    fn maximal(&self, found: Range<usize>, floor: usize) -> Range<usize> {
        let (model, len) = (self.model(found.clone()), self.stops.text.len());
        let is_match = |range| self.pattern.equals(model, self.part(range));
        let start = found.start;
        let limit = match self.pattern.read(&mut self.pattern.weigh(model), self.part(start..len)) {
            Reading::Holds { beyond: Some(beyond), .. } => found.end.max(start + beyond),
            Reading::Holds { beyond: None, .. } => len,
            _ => found.end,
        };
        // Each end is checked, because a rule's context can make an ignorable change its neighbour.
        // The last goes first, so that it does not depend on the floor.
        let mut end = found.end;
        let near = self.stops.around(found.end, limit).start;
        if is_match(start..near) {
            // A run of marks may start with some that do not count.
            let ends = self.stops.all_after(near).take_while(|&end| is_match(start..end));
            end = ends.last().unwrap_or(near);
        }
        let wider = self.start_of_ignorables(floor, start)..end;
        if is_match(wider.clone()) { wider } else { start..end }
    }
}
