//! Collation elements whose weights are names, so that a new weight fits between any two.

use std::cmp::Ordering;
use std::ops::Range;

use collate_core::Case;

/// A primary or secondary weight. Its [`Scale`] knows its rank.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Weight(u32);

impl Weight {
    /// No weight, which is lower than any.
    pub const NONE: Self = Self(0);
    /// The weight whose place is being looked for. It has no rank.
    pub const SOUGHT: Self = Self(u32::MAX);
}

/// The weights of one level, in order.
#[derive(Clone)]
pub struct Scale {
    order: Vec<Weight>,
    ranks: Vec<usize>,
}

impl Scale {
    /// [`Weight::NONE`], and `count` weights above it.
    pub fn new(count: usize) -> Self {
        Self { order: (0..=count as u32).map(Weight).collect(), ranks: (0..=count).collect() }
    }

    pub fn order(&self) -> &[Weight] {
        &self.order
    }

    pub fn rank(&self, weight: Weight) -> usize {
        self.ranks[weight.0 as usize]
    }

    /// Makes a weight with this rank, which moves those from there on up.
    pub fn insert(&mut self, rank: usize) -> Weight {
        let new = Weight(self.ranks.len() as u32);
        self.ranks.push(rank);
        self.order.insert(rank, new);
        for (rank, weight) in self.order.iter().enumerate().skip(rank) {
            self.ranks[weight.0 as usize] = rank;
        }
        new
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Element {
    pub primary: Weight,
    pub secondary: Weight,
    /// That of the small letter. The case counts beside it.
    pub tertiary: u32,
    pub case: Case,
    /// In a word, where the unit that it comes from starts and ends.
    pub source: [u8; 2],
}

/// The levels whose weights are on a scale.
#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Primary,
    Secondary,
}

impl Element {
    pub fn source(&self) -> Range<usize> {
        self.source[0].into()..self.source[1].into()
    }

    pub fn weight(&self, level: Level) -> Weight {
        match level {
            Level::Primary => self.primary,
            Level::Secondary => self.secondary,
        }
    }
}

/// What decides between two strings of elements.
pub enum Difference {
    /// The first two weights that differ.
    Weights(Level, Weight, Weight),
    Tertiary(Ordering),
}

/// All that comparing takes beside the elements.
#[derive(Clone)]
pub struct Order {
    pub primaries: Scale,
    pub secondaries: Scale,
    pub backwards: bool,
    pub upper_first: bool,
}

impl Order {
    pub fn scale(&self, level: Level) -> &Scale {
        match level {
            Level::Primary => &self.primaries,
            Level::Secondary => &self.secondaries,
        }
    }

    pub fn compare(&self, a: &[Element], b: &[Element]) -> Ordering {
        self.decide(self.difference(a, b))
    }

    pub fn decide(&self, difference: Difference) -> Ordering {
        match difference {
            Difference::Weights(level, a, b) => {
                let scale = self.scale(level);
                scale.rank(a).cmp(&scale.rank(b))
            }
            Difference::Tertiary(order) => order,
        }
    }

    pub fn difference(&self, a: &[Element], b: &[Element]) -> Difference {
        let secondary = || match self.backwards {
            false => first_difference(Level::Secondary, a.iter(), b.iter()),
            true => first_difference(Level::Secondary, a.iter().rev(), b.iter().rev()),
        };
        let tertiary = |&Element { tertiary, case, .. }: &Element| match self.upper_first {
            false => (tertiary, case as u32),
            true => (Case::Upper as u32 - case as u32, tertiary),
        };
        (first_difference(Level::Primary, a.iter(), b.iter()).or_else(secondary)).unwrap_or_else(
            || Difference::Tertiary(a.iter().map(tertiary).cmp(b.iter().map(tertiary))),
        )
    }
}

fn first_difference<'a, I>(level: Level, mut a: I, mut b: I) -> Option<Difference>
where
    I: Iterator<Item = &'a Element>,
{
    let next = |elements: &mut I| {
        let mut weights = elements.map(|element| element.weight(level));
        weights.find(|&weight| weight != Weight::NONE).unwrap_or(Weight::NONE)
    };
    loop {
        match (next(&mut a), next(&mut b)) {
            (Weight::NONE, Weight::NONE) => return None,
            (a, b) if a != b => return Some(Difference::Weights(level, a, b)),
            _ => {}
        }
    }
}

/// The elements that have a primary weight.
pub fn letters_of(key: &[Element]) -> impl Iterator<Item = &Element> {
    key.iter().filter(|element| element.primary != Weight::NONE)
}
