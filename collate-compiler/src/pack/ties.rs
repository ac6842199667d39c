//! Which characters contractions tie to their neighbours.

use std::collections::BTreeMap;

use collate_core::internal::Ties;

/// The ties of one character.
#[derive(Clone, Copy)]
pub struct Sides {
    pub before: Ties,
    pub after: Ties,
}

impl Sides {
    pub const NONE: Self = Self { before: Ties::NONE, after: Ties::NONE };
}

/// The ties that a set of contractions makes.
#[derive(Default)]
pub struct TieMap {
    /// Only starters are listed: every mark has the same ties.
    pub starters: BTreeMap<char, Sides>,
    /// Whether a starter follows a mark in some contraction. Normalization can bring any mark of a
    /// run next to the starter, so that ties them all.
    pub marks_lead_to_starters: bool,
}

impl TieMap {
    pub fn add(&mut self, first: char, suffix: &[char], is_mark: impl Fn(char) -> bool) {
        let mut previous = first;
        for &c in suffix {
            let tie = if is_mark(c) { Ties::MARK } else { Ties::STARTER };
            if !is_mark(c) {
                let sides = self.starters.entry(c).or_insert(Sides::NONE);
                sides.before = sides.before.or(tie);
            }
            if is_mark(previous) {
                self.marks_lead_to_starters |= !is_mark(c);
            } else {
                let sides = self.starters.entry(previous).or_insert(Sides::NONE);
                sides.after = sides.after.or(tie);
            }
            previous = c;
        }
    }

    pub fn starter(&self, c: char) -> Sides {
        self.starters.get(&c).copied().unwrap_or(Sides::NONE)
    }
}
