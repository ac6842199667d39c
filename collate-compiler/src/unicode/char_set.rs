//! Sets of characters.

use std::ops::RangeInclusive;

use crate::sorted;

/// A set of characters, as sorted ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CharSet {
    ranges: Vec<RangeInclusive<char>>,
}

impl CharSet {
    /// The ranges, in ascending order.
    pub fn ranges(&self) -> &[RangeInclusive<char>] {
        &self.ranges
    }

    /// The members, in ascending order.
    pub fn chars(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges.iter().cloned().flatten()
    }

    /// Whether `c` is a member.
    pub fn contains(&self, c: char) -> bool {
        let after = self.ranges.partition_point(|range| *range.end() < c);
        self.ranges.get(after).is_some_and(|range| range.contains(&c))
    }

    /// The characters that are not members.
    pub(crate) fn complement(&self) -> Self {
        let after = |range: &RangeInclusive<char>| (*range.end()..=char::MAX).nth(1);
        let before = |range: &RangeInclusive<char>| ('\0'..*range.start()).next_back();
        let starts = [Some('\0')].into_iter().chain(self.ranges.iter().map(after));
        let ends = self.ranges.iter().map(before).chain([Some(char::MAX)]);
        starts.zip(ends).filter_map(|(start, end)| Some(start?..=end?)).collect()
    }

    /// The characters that are members of both sets.
    pub(crate) fn intersection(&self, other: &Self) -> Self {
        let outside = self.complement().ranges.into_iter().chain(other.complement().ranges);
        outside.collect::<Self>().complement()
    }
}

impl FromIterator<RangeInclusive<char>> for CharSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<char>>>(ranges: I) -> Self {
        Self::from(Vec::from_iter(ranges))
    }
}

impl From<Vec<RangeInclusive<char>>> for CharSet {
    fn from(mut given: Vec<RangeInclusive<char>>) -> Self {
        given.retain(|range| !range.is_empty());
        sorted::by_key(&mut given, |range| *range.start());
        let mut ranges: Vec<RangeInclusive<char>> = Vec::new();
        for range in given {
            match ranges.last_mut() {
                Some(last) if *range.start() as u32 <= *last.end() as u32 + 1 => {
                    *last = *last.start()..=*last.end().max(range.end());
                }
                _ => ranges.push(range),
            }
        }
        Self { ranges }
    }
}
