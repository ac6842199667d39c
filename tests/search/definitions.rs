//! UTS #10 section 8 by brute force: every part of the text is tried.

use std::ops::Range;

use collation::{Collator, Element, MatchBoundary, MatchStyle, Strength};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// Whether a part of a text matches a pattern.
pub type Equality<'a> = &'a dyn Fn(&str, &str) -> bool;

/// The offsets that meet the boundary condition (DS1a) and split no mapping and no marks that swap.
pub fn stops(collator: Collator, text: &str, boundary: MatchBoundary) -> Vec<usize> {
    let is_grapheme = |at| text.grapheme_indices(true).any(|(start, _)| start == at);
    let is_word = |at| text.split_word_bound_indices().any(|(start, _)| start == at);
    let meets_condition = |&at: &usize| match boundary {
        MatchBoundary::None => true,
        MatchBoundary::WholeCharacter => is_grapheme(at),
        _ => is_grapheme(at) && is_word(at),
    };
    // Outside a repertoire, text is not normalized.
    let normalizes = collator.elements("é").eq(collator.elements("e\u{301}"));
    let splits_nothing = |&at: &usize| {
        let parts = collator.elements(&text[..at]).chain(collator.elements(&text[at..]));
        let swaps_nothing = !normalizes || text[..at].nfd().chain(text[at..].nfd()).eq(text.nfd());
        swaps_nothing && parts.eq(collator.elements(text))
    };
    let starts = text.char_indices().map(|(at, _)| at);
    starts.filter(meets_condition).filter(splits_nothing).chain([text.len()]).collect()
}

/// All matches of a pattern in a text (DS2).
pub struct Matches<'a> {
    text: &'a str,
    pattern: &'a str,
    all: Vec<Range<usize>>,
    /// The pattern's minimal match in itself.
    core: Range<usize>,
}

fn is_within(inner: &Range<usize>, outer: &Range<usize>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// DS4.
fn minimal(all: &[Range<usize>]) -> impl Iterator<Item = &Range<usize>> {
    all.iter().filter(|&outer| !all.iter().any(|inner| inner != outer && is_within(inner, outer)))
}

impl<'a> Matches<'a> {
    pub fn new(
        collator: Collator,
        text: &'a str,
        pattern: &'a str,
        boundary: MatchBoundary,
        equal: Equality,
    ) -> Self {
        let all_in = |text: &str| -> Vec<Range<usize>> {
            let stops = stops(collator, text, boundary);
            let parts = stops.iter().flat_map(|&start| stops.iter().map(move |&end| start..end));
            parts
                .filter(|part| part.start < part.end && equal(&text[part.clone()], pattern))
                .collect()
        };
        let core = minimal(&all_in(pattern)).next().expect("a pattern matches itself").clone();
        Self { text, pattern, all: all_in(text), core }
    }

    /// DS6.
    pub fn first(&self, from: usize, style: MatchStyle) -> Option<Range<usize>> {
        minimal(&self.all)
            .find(|found| found.start >= from)
            .map(|found| self.styled(found, from, style))
    }

    /// DS7.
    pub fn last(&self, style: MatchStyle) -> Option<Range<usize>> {
        minimal(&self.all).last().map(|found| self.styled(found, 0, style))
    }

    pub fn in_turn(&self, style: MatchStyle) -> Vec<Range<usize>> {
        std::iter::successors(self.first(0, style), |found| self.first(found.end, style)).collect()
    }

    pub fn is_at_start(&self) -> bool {
        self.all.iter().any(|found| found.start == 0)
    }

    pub fn is_at_end(&self) -> bool {
        self.all.iter().any(|found| found.end == self.text.len())
    }

    /// DS4a and DS4b.
    fn styled(&self, found: &Range<usize>, from: usize, style: MatchStyle) -> Range<usize> {
        let (before, after) = (&self.pattern[..self.core.start], &self.pattern[self.core.end..]);
        let around = self.all.iter().filter(|outer| is_within(found, outer) && outer.start >= from);
        let allowed = around.filter(|&outer| match style {
            MatchStyle::Minimal => outer == found,
            MatchStyle::Medial => {
                before.ends_with(&self.text[outer.start..found.start])
                    && after.starts_with(&self.text[found.end..outer.end])
            }
            _ => true,
        });
        allowed.max_by_key(|outer| outer.len()).expect("the minimal match is allowed").clone()
    }
}

/// Asymmetric equality up to the third level, with nothing shifted and no case settings.
pub fn matches_asymmetrically(collator: Collator, text: &str, pattern: &str) -> bool {
    let plain = collator.elements("a").next().unwrap();
    let weights = |element: Element| {
        let all = [element.primary(), element.secondary(), element.tertiary()];
        all[..=collator.strength().min(Strength::Tertiary) as usize].to_vec()
    };
    let letters = |text| {
        let counted =
            collator.elements(text).map(weights).filter(|weights| weights.iter().any(|&w| w != 0));
        let counted: Vec<Vec<u32>> = counted.collect();
        counted.chunk_by(|_, next| next[0] == 0).map(<[_]>::to_vec).collect::<Vec<_>>()
    };
    let common = [0, plain.secondary(), plain.tertiary()];
    let admits = |wanted: &Vec<u32>, found: &Vec<u32>| {
        (0..wanted.len()).all(|level| {
            wanted[level] == found[level] || level > 0 && wanted[level] == common[level]
        })
    };
    let (wanted, found) = (letters(pattern), letters(text));
    wanted.len() == found.len()
        && wanted.iter().zip(&found).all(|(wanted, found)| {
            let is_unaccented = wanted.len() == 1 && wanted[0].get(1) == Some(&plain.secondary());
            (is_unaccented || wanted.len() == found.len())
                && wanted.iter().zip(found).all(|(w, f)| admits(w, f))
        })
}
