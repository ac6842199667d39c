//! Alphabetic indexes (LDML 3.16).

use core::fmt;

use crate::api::collator::Collator;
use crate::uca::settings::Strength;

/// The tabs of a sorted list, made by `index!`: `… A B C … Z Å Ä Ö …`.
///
/// Buckets are numbered in the order in which to show them. The first takes what sorts before all
/// labels (underflow), and the last what sorts after them (overflow). Between the labels of two
/// scripts there may be one for the scripts that sort in between (inflow).
#[derive(Clone, Copy)]
pub struct Index<'t> {
    collator: Collator<'t>,
    labels: &'t [Option<&'t str>],
    boundaries: &'t [Boundary<'t>],
}

/// Where a stretch of the order starts. Several stretches may share a bucket.
#[derive(Clone, Copy, Debug)]
pub struct Boundary<'t> {
    /// The least text in the stretch, at primary strength.
    pub start: &'t str,
    /// The bucket that it goes to.
    pub bucket: usize,
}

impl<'t> Index<'t> {
    /// The number of buckets, those without a label included.
    #[expect(clippy::len_without_is_empty, reason = "there is always an underflow bucket")]
    pub const fn len(&self) -> usize {
        self.labels.len()
    }

    /// The bucket of `name`, which is less than [`len`](Self::len).
    pub const fn bucket(&self, name: &str) -> usize {
        let letters = base_letters(self.collator);
        let (mut low, mut high, mut bucket) = (0, self.boundaries.len(), 0);
        while low < high {
            let middle = low.midpoint(high);
            let boundary = &self.boundaries[middle];
            if letters.compare(name, boundary.start).is_lt() {
                high = middle;
            } else {
                (low, bucket) = (middle + 1, boundary.bucket);
            }
        }
        bucket
    }

    /// The label of a bucket. It is `None` for underflow, inflow and overflow, and past the end.
    pub const fn label(&self, bucket: usize) -> Option<&'t str> {
        if bucket < self.labels.len() { self.labels[bucket] } else { None }
    }

    /// The label of each bucket, in order.
    pub fn labels(&self) -> impl ExactSizeIterator<Item = Option<&'t str>> + use<'t> {
        self.labels.iter().copied()
    }

    /// The collator that `collation!` makes of the same arguments, to sort each bucket with.
    pub const fn collator(&self) -> Collator<'t> {
        self.collator
    }

    #[doc(hidden)]
    pub const fn from_parts(
        collator: Collator<'t>,
        labels: &'t [Option<&'t str>],
        boundaries: &'t [Boundary<'t>],
    ) -> Self {
        Self { collator, labels, boundaries }
    }
}

impl fmt::Debug for Index<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.labels().map(|label| label.unwrap_or("…"))).finish()
    }
}

/// The collator that decides buckets: it sees primary weights and nothing else.
pub const fn base_letters(collator: Collator<'_>) -> Collator<'_> {
    collator.with_strength(Strength::Primary).with_case_level(false).with_tie_break(false)
}
