//! A list as some rules sort it.

use collate_compiler::recipe::RootKind;
use collate_core::Collator;

use crate::misplaced::misplaced;
use crate::wanted::Entry;
use crate::wording::Mark;

/// An entry in its sorted place.
#[derive(Debug)]
pub struct Row {
    /// Its position among the entries.
    pub entry: usize,
    /// How the row above stands to it, if there is one.
    pub mark: Option<Mark>,
    /// Whether it is one of the fewest rows without which the order is the root's.
    pub has_moved: bool,
}

/// Sorts `entries`. Those that are equal keep their order.
pub fn rows(collator: &Collator<'_>, entries: &[Entry<'_>]) -> Vec<Row> {
    let texts = Vec::from_iter(entries.iter().map(|entry| &*entry.text));
    let order = collator.sort_indices(&texts);
    let row = |(at, &entry): (usize, &usize)| {
        let above = order[..at].last().map(|&above| texts[above]);
        let mark = above.map(|above| Mark::between(collator, above, texts[entry]));
        Row { entry, mark, has_moved: false }
    };
    let mut rows = Vec::from_iter(order.iter().enumerate().map(row));
    let root = RootKind::Cldr.untailored(Default::default());
    let root = root.collator();
    for at in misplaced(&order, |&a, &b| root.compare(texts[a], texts[b])) {
        rows[at].has_moved = true;
    }
    rows
}
