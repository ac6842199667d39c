//! What a fast table may spend on speed.

use crate::recipe::Coverage;

/// What a fast table may spend.
#[derive(Clone, Copy)]
pub struct Allowance {
    /// The most transitions. A character whose contractions need more is left to the plain engine.
    pub transitions: usize,
    /// With so many changed elements, an unlikely page stands whole and not in the hash table.
    pub crowd: usize,
    /// Whether characters of unlikely pages get transitions, expansions and pages of their own.
    pub for_unlikely: bool,
    /// For how many ideographs a table must have new weights to be worth its size.
    pub ideographs: usize,
    /// Whether the hash table of transitions has room to spare, so that a miss mostly ends at once.
    pub is_sparse: bool,
}

impl Allowance {
    pub fn of(coverage: Coverage) -> Self {
        let (transitions, crowd, for_unlikely, ideographs) = match coverage {
            // From 22 elements on, a page is smaller than they are in the hash table.
            Coverage::Wide => (1 << 14, 22, true, 0),
            Coverage::Everyday => (1 << 12, 22, false, 1000),
            Coverage::Least => (256, 1, false, usize::MAX),
        };
        Self {
            transitions,
            crowd,
            for_unlikely,
            ideographs,
            is_sparse: coverage != Coverage::Least,
        }
    }
}
