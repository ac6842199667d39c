//! Which boundaries between characters the contractions make unsafe.

use std::collections::BTreeMap;

use collate_core::internal::Combining;

/// How one character combines with its neighbours.
#[derive(Clone, Copy)]
pub struct Sides {
    pub before: Combining,
    pub after: Combining,
}

impl Sides {
    pub const NONE: Self = Self { before: Combining::NONE, after: Combining::NONE };
}

/// How a set of contractions makes characters combine.
#[derive(Default)]
pub struct TieMap {
    /// Only starters are listed: every mark combines alike.
    pub starters: BTreeMap<char, Sides>,
    /// Whether a starter follows a mark in some contraction. Normalization can bring any mark of a
    /// run next to the starter, so that covers them all.
    pub marks_lead_to_starters: bool,
}

impl TieMap {
    pub fn add(&mut self, first: char, suffix: &[char], is_mark: impl Fn(char) -> bool) {
        let mut previous = first;
        for &c in suffix {
            let way = if is_mark(c) { Combining::MARK } else { Combining::STARTER };
            if !is_mark(c) {
                let sides = self.starters.entry(c).or_insert(Sides::NONE);
                sides.before = sides.before.or(way);
            }
            if is_mark(previous) {
                self.marks_lead_to_starters |= !is_mark(c);
            } else {
                let sides = self.starters.entry(previous).or_insert(Sides::NONE);
                sides.after = sides.after.or(way);
            }
            previous = c;
        }
    }

    pub fn starter(&self, c: char) -> Sides {
        self.starters.get(&c).copied().unwrap_or(Sides::NONE)
    }
}
