//! Alphabetic indexes (LDML 3.16).

use core::fmt;

use crate::api::collator::Collator;
use crate::ops::encoded::EncodedText;
use crate::table::Words;
use crate::uca::settings::Strength;

/// The tabs of a sorted list, made by `index!`: `… A B C … Z Å Ä Ö …`.
///
/// Buckets are numbered in the order in which to show them. The first takes what sorts before all
/// labels (underflow), and the last what sorts after them (overflow). Between the labels of two
/// scripts there may be one for the scripts that sort in between (inflow).
#[derive(Clone, Copy)]
pub struct Index<'t> {
    collator: Collator<'t>,
    tabs: Tabs<'t>,
}

/// The labels of an index, and the stretches of the order that go to each bucket.
///
/// It has no slice of slices, so that it needs few relocations and can borrow from a `Tailoring`.
#[derive(Clone, Copy)]
pub struct Tabs<'t> {
    /// The label of each bucket, which may be empty, and then the least text of each stretch.
    pub text: &'t str,
    /// A word for where each of those ends.
    pub ends: &'t [u8],
    /// A word for the bucket of each stretch. Several stretches may share one.
    pub buckets: &'t [u8],
}

impl<'t> Tabs<'t> {
    const fn stretches(self) -> usize {
        self.buckets.len() / size_of::<u32>()
    }

    const fn string(self, at: usize) -> &'t str {
        let (ends, at) = (Words::new(self.ends), at as u32);
        let start = if at == 0 { 0 } else { ends.get(at - 1) };
        if let Some((before, _)) = self.text.split_at_checked(ends.get(at) as usize)
            && let Some((_, string)) = before.split_at_checked(start as usize)
        {
            return string;
        }
        ""
    }
}

impl<'t> Index<'t> {
    /// The number of buckets, those without a label included.
    #[expect(clippy::len_without_is_empty, reason = "there is always an underflow bucket")]
    pub const fn len(&self) -> usize {
        self.tabs.ends.len() / size_of::<u32>() - self.tabs.stretches()
    }

    /// The bucket of `name`, which is less than [`len`](Self::len).
    pub const fn bucket(&self, name: &str) -> usize {
        self.bucket_encoded(EncodedText::utf8(name.as_bytes()))
    }

    /// Like [`bucket`](Self::bucket), for a name in any encoding.
    ///
    /// ```
    /// use collation::{EncodedText, index};
    ///
    /// let tabs = index!(locale = "sv");
    /// assert_eq!(tabs.label(tabs.bucket_encoded(EncodedText::latin1(b"\xC5sa"))), Some("Å"));
    /// ```
    #[inline]
    pub const fn bucket_encoded(&self, name: EncodedText<'_>) -> usize {
        let letters = base_letters(self.collator);
        let (mut low, mut high, mut bucket) = (0, self.tabs.stretches(), 0);
        while low < high {
            let middle = low.midpoint(high);
            let start = EncodedText::utf8(self.tabs.string(self.len() + middle).as_bytes());
            if letters.compare_encoded(name, start).is_lt() {
                high = middle;
            } else {
                (low, bucket) = (middle + 1, Words::new(self.tabs.buckets).get(middle as u32));
            }
        }
        bucket as usize
    }

    /// The label of a bucket. It is `None` for underflow, inflow and overflow, and past the end.
    pub const fn label(&self, bucket: usize) -> Option<&'t str> {
        let label = if bucket < self.len() { self.tabs.string(bucket) } else { "" };
        if label.is_empty() { None } else { Some(label) }
    }

    /// The label of each bucket, in order.
    pub fn labels(&self) -> impl ExactSizeIterator<Item = Option<&'t str>> + use<'t> {
        let index = *self;
        (0..self.len()).map(move |bucket| index.label(bucket))
    }

    /// The collator that `collation!` makes of the same arguments, to sort each bucket with.
    pub const fn collator(&self) -> Collator<'t> {
        self.collator
    }

    #[doc(hidden)]
    pub const fn from_parts(collator: Collator<'t>, tabs: Tabs<'t>) -> Self {
        Self { collator, tabs }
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
