//! Labels and boundaries in the form that an `Index` reads.

use collate_core::internal;
use collate_core::{Collator, Index};

use super::buckets::Buckets;

/// What owns the parts of a `collate_core::internal::Tabs`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the borrowed form describes each")]
pub struct Tabs {
    pub text: String,
    pub ends: Vec<u8>,
    pub buckets: Vec<u8>,
}

impl Tabs {
    pub(super) fn new(Buckets { labels, stretches }: &Buckets) -> Self {
        let mut tabs = Self { text: String::new(), ends: Vec::new(), buckets: Vec::new() };
        let word = |number: usize| (number as u32).to_le_bytes();
        let labels = labels.iter().map(|label| label.as_deref().unwrap_or_default());
        for string in labels.chain(stretches.iter().map(|stretch| &*stretch.start)) {
            tabs.text += string;
            tabs.ends.extend(word(tabs.text.len()));
        }
        tabs.buckets.extend(stretches.iter().flat_map(|stretch| word(stretch.bucket)));
        tabs
    }

    /// The index, given the collator that the tabs were laid out under.
    pub fn index<'t>(&'t self, collator: Collator<'t>) -> Index<'t> {
        let Self { text, ends, buckets } = self;
        Index::from_parts(collator, internal::Tabs { text, ends, buckets })
    }
}

/// One bucket, without a label.
impl Default for Tabs {
    fn default() -> Self {
        Self::new(&Buckets { labels: vec![None], stretches: Vec::new() })
    }
}
