//! What it takes for a piece of text to equal a pattern (UTS #10 DS2).
//!
//! Each is weighed on its own, without its context. At primary strength `Straße` equals `strasse`.

use super::source::{Source, Utf8};
use super::stops::Stops;
use super::weights::{Weighed, primaries};
use crate::meta::Engine;
use crate::meta::NeedlePrefix;
use crate::meta::{Prefilter, PrefilterTables, first_in_row};
use crate::table::Element;
use crate::uca::boundary::stream;
use crate::uca::identical::CodePoints;
use crate::uca::levels::Uca;
use crate::uca::settings::{Alternate, Level, Settings, Strength};
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};
use crate::uca::weights::Weights;

/// A pattern under a collator.
#[derive(Clone, Copy)]
pub struct Pattern<'t, 'p> {
    /// Under [`Rule::CodePoints`] it only finds candidates, and has settings under which nothing is shifted.
    pub engine: Engine<'t>,
    pub text: Text<'p>,
    pub utf8: Utf8<'p>,
    pub rule: Rule,
    /// Every match has the weights of the text up to here.
    pub settled: usize,
    pub opening: Opening,
    /// It means something under [`Opening::Letter`].
    pub needle: NeedlePrefix,
    /// A pattern for one short text has none.
    ready: Option<PrefilterTables>,
}

/// What counts as equal.
#[derive(Clone, Copy)]
pub enum Rule {
    /// The same weights.
    Weights,
    /// The same weights, but where the pattern's are those of an unmarked letter.
    Asymmetric { unmarked: Weights },
    /// The same code points at this level, which implies the same weights.
    CodePoints(Level),
}

/// The first thing that counts in a match.
#[derive(Clone, Copy)]
pub enum Opening {
    /// An element with a primary weight.
    Letter,
    /// Possibly an accent or, among code points, anything else without a primary weight.
    Other,
    /// Nothing counts.
    Nothing,
}

/// How a text starts, set against some weights.
pub enum Reading {
    /// It ends before they do.
    Short,
    Different,
    /// It holds them. The offsets are the boundaries between mappings before these weights.
    Holds {
        /// The last of them.
        last: usize,
        /// The first beyond them, if there are any.
        beyond: Option<usize>,
    },
}

/// The first stop before which a text holds some weights.
pub struct End {
    pub at: usize,
    /// Whether it holds no more than those.
    pub is_exact: bool,
}

impl<'t, 'p> Pattern<'t, 'p> {
    pub fn new(engine: &Engine<'t>, Source { text, utf8 }: Source<'p>, asymmetric: bool) -> Self {
        let uca = &engine.uca;
        let (rule, opening, needle) = (Rule::Weights, Opening::Nothing, NeedlePrefix::new(uca));
        let mut pattern =
            Self { engine: *engine, text, utf8, rule, settled: 0, opening, needle, ready: None };
        if asymmetric && let Some(unmarked) = uca.weights(Element::SEPARATOR) {
            pattern.rule = Rule::Asymmetric { unmarked };
        } else if uca.has_level(Level::Identical) || uca.has_level(Level::TieBreak) {
            let level = if uca.settings.tie_break { Level::TieBreak } else { Level::Identical };
            let (alternate, strength) = (Alternate::NonIgnorable, Strength::Primary);
            pattern.engine = engine.with(Settings { alternate, strength, ..uca.settings });
            pattern.rule = Rule::CodePoints(level);
        }
        pattern.open_with(text.len());
        pattern
    }

    /// A pattern without a text, which only finds what `needle` admits. `sample` is such a text.
    #[allow(dead_code, reason = "only a filter's prefilter is one, and not every build has that")]
    pub fn for_prefilter(engine: &Engine<'t>, needle: NeedlePrefix, sample: &str) -> Self {
        let ready = PrefilterTables::new(engine, &needle, sample);
        let (rule, opening) = (Rule::Weights, Opening::Letter);
        let Source { text, utf8 } = "".into();
        Self { engine: *engine, text, utf8, rule, settled: 0, opening, needle, ready }
    }

    /// The first safe boundary of a row at which a match may start, if there is one.
    #[inline(always)]
    pub fn first_candidate(&self, row: Utf8<'_>) -> Option<usize> {
        match (self.opening, row.get()) {
            (Opening::Letter, Some(row)) => {
                Some(first_in_row(self.prefilter(), row)).filter(|&at| at < row.len())
            }
            _ => Some(0),
        }
    }

    /// Looks for matches among the texts that start as its first `settled` units do.
    pub fn open_with(&mut self, settled: usize) {
        let start = self.text.part(0..settled);
        (self.settled, self.opening) = (settled, self.opening_of(start));
        self.needle = NeedlePrefix::new(&self.engine.uca);
        self.needle.add(primaries(&self.engine, start));
    }

    /// Works out what makes a scan quicker, once the needle is final.
    pub fn get_ready(&mut self) {
        let tables = |text| PrefilterTables::new(&self.engine, &self.needle, text);
        self.ready = self.utf8.get().and_then(tables);
    }

    #[inline(always)]
    pub fn prefilter(&self) -> Prefilter<'_> {
        Prefilter { engine: &self.engine, needle: &self.needle, ready: &self.ready }
    }

    /// How the texts open that start as `start` does.
    fn opening_of(&self, start: Text<'_>) -> Opening {
        let first_primary = match self.rule {
            Rule::CodePoints(_) => stream(start, 0).next(&self.engine.uca).map(Element::primary),
            _ => self.weigh(start).next().map(Weights::primary),
        };
        match first_primary {
            None => Opening::Nothing,
            Some(0) => Opening::Other,
            Some(_) => Opening::Letter,
        }
    }

    /// The weights of `text`, on its own.
    #[inline]
    pub fn weigh<'s>(&'s self, text: Text<'s>) -> Weighed<'s> {
        Weighed::new(&self.engine, text)
    }

    /// Whether `text` is a match for `model`, each on its own.
    pub fn equals(&self, model: Text<'_>, text: Text<'_>) -> bool {
        let Rule::CodePoints(level) = self.rule else {
            let reading = self.read(&mut self.weigh(model), text);
            return matches!(reading, Reading::Holds { beyond: None, .. });
        };
        code_points(&self.engine.uca, text, level).eq(code_points(&self.engine.uca, model, level))
    }

    /// Reads `text`, on its own, as far as it agrees with the `wanted` weights.
    pub fn read(&self, wanted: &mut impl Iterator<Item = Weights>, text: Text<'_>) -> Reading {
        let mut found = self.weigh(text);
        let mut last = 0;
        // Whether the latest weights wanted are of a letter that admits any accents.
        let mut bare = false;
        loop {
            let wanted = wanted.next();
            let skips_accents = bare && wanted.is_none_or(|wanted| wanted.primary() != 0);
            let weights = found.find(|weights| !skips_accents || weights.primary() != 0);
            let Some(wanted) = wanted else {
                return Reading::Holds { last, beyond: weights.map(|_| found.start()) };
            };
            let Some(weights) = weights else { return Reading::Short };
            let agrees = match self.rule {
                Rule::Asymmetric { unmarked } => {
                    bare = wanted.primary() != 0 && wanted.is_unaccented(unmarked);
                    wanted.admits(weights, unmarked)
                }
                _ => wanted == weights,
            };
            if !agrees {
                return Reading::Different;
            }
            last = found.start();
        }
    }

    /// Where the text from the stop `start` on first holds the `wanted` weights, which are some.
    pub fn end_of<I: Iterator<Item = Weights>>(
        &self,
        wanted: impl Fn() -> I,
        stops: &Stops<'_>,
        start: usize,
    ) -> Option<End> {
        let read = |end| self.read(&mut wanted(), stops.text.part(start..end));
        let Reading::Holds { last, .. } = read(stops.text.len()) else { return None };
        let mut at = stops.around(start, start + last).end;
        loop {
            match read(at) {
                Reading::Holds { beyond, .. } => {
                    return Some(End { at, is_exact: beyond.is_none() });
                }
                // The stop was within the run of marks that has the last weight.
                Reading::Short => at = stops.after(at)?,
                Reading::Different => return None,
            }
        }
    }

    /// The first stop before which the text from the stop `start` on is as long as `model` in NFD.
    pub fn end_by_length(&self, model: Text<'_>, stops: &Stops<'_>, start: usize) -> Option<usize> {
        let len = |text| code_points(&self.engine.uca, text, Level::Identical).count();
        let (mut end, mut missing) = (start, len(model));
        while missing > 0 {
            let next = stops.after(end)?;
            (end, missing) = (next, missing.saturating_sub(len(stops.text.part(end..next))));
        }
        Some(end)
    }
}

fn code_points(uca: &Uca<'_>, text: Text<'_>, level: Level) -> impl Iterator<Item = u32> {
    let mut code_points = CodePoints::new(&Bookmark::start(Fields::one(text)), level);
    core::iter::from_fn(move || Some(code_points.next_weight(uca)).filter(|&weight| weight != 0))
}

// Results cannot show that the prefilter runs.
#[cfg(all(test, not(feature = "small")))]
mod tests {
    use super::Pattern;
    use crate::api::collated::Order;
    use crate::api::orders::Root;
    use crate::ops::search::source::Source;

    #[test]
    fn the_prefilter_passes_the_text_before_a_match() {
        for (word, filler) in
            [("müller", "mulch, mill "), ("мельник", "мел, мельче "), ("磨坊", "磨粉作坊")]
        {
            let mut pattern = Pattern::new(&Root::COLLATOR.engine, word.into(), false);
            pattern.get_ready();
            let row = [filler, filler, word].concat();
            assert_eq!(pattern.first_candidate(Source::from(filler).utf8), None);
            assert_eq!(
                pattern.first_candidate(Source::from(row.as_str()).utf8),
                Some(2 * filler.len())
            );
        }
    }
}
