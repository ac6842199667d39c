//! Where each script starts in a collator's order (LDML 3.16.1).

use collate_core::Collator;

use crate::recipe::RootKind;

/// With a group's sample character after it, this has the group's first primary weight.
const GROUP_START: char = '\u{FDD1}';
/// The groups that an index treats as one script.
const LOW_GROUPS: [&str; 5] = ["space", "punct", "symbol", "currency", "digit"];

pub(super) struct Scripts {
    /// The least text of each, in ascending order.
    pub starts: Vec<String>,
    /// Whether each holds letters, and not digits, symbols or unassigned code points.
    has_letters: Vec<bool>,
}

impl Scripts {
    pub fn of(root: RootKind, letters: Collator) -> Self {
        let groups = root.data().groups.iter().map(|group| {
            let is_low = group.codes.iter().any(|code| LOW_GROUPS.contains(code));
            (
                String::from_iter([GROUP_START, group.sample]),
                is_low,
                !is_low && !group.codes.is_empty(),
            )
        });
        let mut groups: Vec<_> =
            groups.filter(|(start, ..)| letters.compare(start, "").is_ne()).collect();
        groups.sort_by(|a, b| letters.compare(&a.0, &b.0));
        groups.dedup_by(|(_, is_low, _), (_, follows_low, _)| *is_low && *follows_low);
        let (starts, has_letters) =
            groups.into_iter().map(|(start, _, has_letters)| (start, has_letters)).unzip();
        Self { starts, has_letters }
    }

    /// Whether `text` sorts among the letters of some script.
    pub fn is_letter(&self, text: &str, letters: Collator) -> bool {
        let after = self.starts.partition_point(|start| letters.compare(start, text).is_le());
        self.has_letters[..after].last() == Some(&true)
    }
}
