//! An index over stand-alone tables, whose boundaries must be spelt with the characters they have.

use collate_core::Collator;

use super::buckets::{Buckets, Stretch, highest};
use super::labels::{Label, tailored_strings};
use crate::recipe::Recipe;
use crate::sorted;
use crate::unicode::{CharSet, properties};

pub(super) struct Repertoire<'a> {
    /// What the stand-alone tables have.
    chars: CharSet,
    /// Each character and tailored string inside that has a primary weight, in ascending order.
    units: Vec<String>,
    /// The full tables and the stand-alone ones, at primary strength.
    whole: Collator<'a>,
    actual: Collator<'a>,
}

impl<'a> Repertoire<'a> {
    pub fn of(recipe: &Recipe, whole: Collator<'a>, actual: Collator<'a>) -> Option<Self> {
        let mut repertoire = Self { chars: recipe.characters()?, units: Vec::new(), whole, actual };
        let tailored =
            tailored_strings(recipe).filter(|text| repertoire.contains(text)).map(String::from);
        let mut units: Vec<String> =
            repertoire.chars.chars().map(String::from).chain(tailored).collect();
        units.retain(|unit| whole.compare(unit, "").is_ne());
        sorted::by(&mut units, |a, b| whole.compare(a, b));
        repertoire.units = units;
        Some(repertoire)
    }

    fn contains(&self, text: &str) -> bool {
        text.chars().all(|c| self.chars.contains(c))
    }

    /// A text inside with the primary weights of `text`, such as `a` for `A`.
    pub fn spelling(&self, text: &str) -> Option<String> {
        let unit = self.least_from(text).map(String::from);
        let mut spellings =
            [Some(text.to_owned()), Some(properties::lowercase(text)), unit].into_iter().flatten();
        spellings.find(|other| self.contains(other) && self.whole.compare(other, text).is_eq())
    }

    fn least_from(&self, text: &str) -> Option<&str> {
        let below = self.units.partition_point(|unit| self.whole.compare(unit, text).is_lt());
        self.units.get(below).map(String::as_str)
    }

    /// Drops the CJK markers that no character inside follows.
    pub fn narrow_labels(&self, labels: &mut Vec<Label>, scripts: &[Label]) {
        let mut starts: Vec<String> =
            labels.iter().chain(scripts).map(|label| label.text.clone()).collect();
        sorted::by(&mut starts, |a, b| self.whole.compare(a, b));
        let place =
            |text: &str| starts.partition_point(|start| self.whole.compare(start, text).is_le());
        labels.retain(|label| {
            label.marked().is_none()
                || self
                    .least_from(&label.text)
                    .is_some_and(|unit| place(unit) == place(&label.text))
        });
    }

    /// Respells each boundary as the least text inside that is not below it.
    pub fn translate(&self, buckets: Buckets) -> Buckets {
        let mut stretches: Vec<Stretch> = Vec::new();
        for Stretch { start, bucket } in buckets.stretches {
            let stem = start.strip_suffix(highest(self.whole)).filter(|stem| !stem.is_empty());
            let start = match stem {
                Some(stem) => self.spelling(stem).map(|stem| stem + highest(self.actual)),
                None => self.spelling(&start).or_else(|| self.least_from(&start).map(String::from)),
            };
            stretches.extend(start.map(|start| Stretch { start, bucket }));
        }
        let last = self.units.last().cloned().unwrap_or_default() + highest(self.actual);
        let is_outside =
            |text: &String| !self.contains(text) && self.actual.compare(text, &last).is_gt();
        let outside = ('\0'..=char::MAX).map(String::from).find(is_outside);
        stretches.extend(outside.map(|start| Stretch { start, bucket: buckets.labels.len() - 1 }));
        // A stretch with no character inside now starts with the next one, which must win.
        sorted::by(&mut stretches, |a, b| self.actual.compare(&a.start, &b.start));
        Buckets { labels: buckets.labels, stretches }
    }
}
