//! Verification of a candidate: whether the mappings at one safe boundary start a needle prefix.
//!
//! It passes only where no match can have its first weight. For `anna` it passes `Anton`, which the
//! prefilter may have let through because two weights have one hash.

use super::pattern::{Pattern, Rule};
use super::weights::primaries;
use crate::meta::Elements;
use crate::meta::has_context;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// What the mappings between two boundaries turn out to be.
pub enum Verdict {
    /// A match may have its first weight there.
    Candidate,
    /// They count for nothing after their context, but a match that starts there has no context.
    Hidden,
    Passed {
        end: usize,
    },
}

impl Pattern<'_, '_> {
    /// Judges the mappings that follow the safe boundary `start`.
    #[inline(never)]
    pub fn verify(&self, text: &Text<'_>, start: usize) -> Verdict {
        let (engine, rest) = (&self.engine, text.part(start..text.len()));
        let mut elements =
            Elements::new(engine, Bookmark { fields: Fields::one(*text), at: start });
        let (mut has_first, mut counts) = (false, matches!(self.rule, Rule::CodePoints(_)));
        // A match weighs as if nothing came before it, so the weights in a context say little.
        let in_context = rest.chars().next().is_some_and(|c| has_context(engine, c));
        let end = loop {
            let Some(element) = elements.next_weighted(engine) else { break text.len() };
            has_first |=
                self.needle.has_first(element.primary()) && engine.uca.counts(element.primary());
            counts |= in_context && engine.uca.weights(element).is_some();
            if let Some(end) = elements.boundary() {
                break end;
            }
        };
        // There may be a safe boundary inside: before a mark, or where a contraction came to nothing.
        let has_several = || text.decode(start).is_some_and(|first| first.end < end);
        let may_open = has_first || in_context && counts;
        let opens_alone = || {
            let first = primaries(engine, text.part(start..end)).next();
            first.is_some_and(|first| self.needle.has_first(first)) || has_several()
        };
        if in_context && !counts && opens_alone() {
            Verdict::Hidden
        } else if has_first && in_context
            || may_open && (has_several() || self.needle.admits(primaries(engine, rest)))
        {
            Verdict::Candidate
        } else {
            Verdict::Passed { end }
        }
    }
}
