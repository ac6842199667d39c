//! From labels to buckets and the stretches of the order that go to each (LDML 3.16.1).

use collate_core::Collator;

use super::labels::Label;
use super::scripts::Scripts;
use crate::sorted;
use crate::unicode::properties;

/// A stretch of the order, up to the start of the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Stretch {
    /// The least text in it, at primary strength.
    pub start: String,
    /// The bucket that it goes to.
    pub bucket: usize,
}

/// What an index shows, and how it finds a name's bucket.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Buckets {
    /// The label of each bucket.
    pub labels: Vec<Option<String>>,
    /// In ascending order. What sorts before the first goes to bucket 0.
    pub stretches: Vec<Stretch>,
}

/// Where a stretch goes, before buckets have numbers.
enum Target<'l> {
    Own(&'l Label),
    /// The bucket of a label that stands elsewhere.
    Shared(&'l Label),
    Unlabelled,
}

/// The start of each stretch, and where it goes.
type Plan<'l> = Vec<(Label, Target<'l>)>;

/// The text that sorts after all other: a label with this after it bounds what starts with it.
pub(super) fn highest(letters: Collator) -> &'static str {
    let ends = ["\u{FFFD}", "\u{FFFF}", "\u{10FFFF}"];
    ends.into_iter().max_by(|a, b| letters.compare(a, b)).unwrap_or_default()
}

/// `letters` sees primary weights alone.
pub(super) fn arrange(mut labels: Vec<Label>, scripts: &Scripts, letters: Collator) -> Buckets {
    sorted::by(&mut labels, |a, b| {
        a.key.cmp(&b.key).then_with(|| a.plainness().cmp(&b.plainness()))
    });
    labels.dedup_by(|a, b| a.key == b.key);

    let placed = Vec::from_iter(labels.iter().map(|label| (scripts.after(label), label)));
    let mut plan = Plan::new();
    let mut runs = placed.chunk_by(|a, b| a.0 == b.0).peekable();
    while let Some(run) = runs.next() {
        plan_script(&mut plan, &Vec::from_iter(run.iter().map(|it| it.1)), &labels, letters);
        let next = run[0].0;
        let leaves_gap = runs.peek().is_none_or(|later| later[0].0 > next + 1);
        if let Some(start) = scripts.starts.get(next).filter(|_| leaves_gap) {
            plan.push((start.clone(), Target::Unlabelled));
        }
    }
    // `Sch` + the highest text must stay behind `Schw`, and behind that one's own upper bound.
    sorted::by(&mut plan, |a, b| a.0.key.cmp(&b.0.key));
    number(plan)
}

fn plan_script<'l>(plan: &mut Plan<'l>, run: &[&'l Label], all: &'l [Label], letters: Collator) {
    let end_of = |label: &Label| Label::new(label.text.clone() + highest(letters), letters);
    for (at, &label) in run.iter().enumerate() {
        let letter = label.marked().filter(char::is_ascii_uppercase).map(String::from);
        let latin = letter.and_then(|letter| all.iter().find(|other| other.text == letter));
        plan.push((label.clone(), latin.map_or(Target::Own(label), Target::Shared)));

        // After the names that start with `Sch`, the rest of S goes back to `S`.
        if primaries(label, letters) > 1 {
            let end = end_of(label);
            let covers_end =
                |outer: &&&Label| primaries(outer, letters) == 1 || end.key < end_of(outer).key;
            if let Some(outer) = run[..at].iter().rev().find(covers_end) {
                plan.push((end, Target::Shared(outer)));
            }
        }
    }
}

/// How many primary weights a label has. A marker stands for one character, and a number for itself.
fn primaries(label: &Label, letters: Collator) -> usize {
    if label.marked().is_some()
        || letters.numeric() && label.text.chars().all(properties::is_number)
    {
        return 1;
    }
    letters.elements(&label.text).filter(|element| element.primary() != 0).count()
}

fn number(plan: Plan) -> Buckets {
    let mut tabs: Vec<Option<&Label>> = vec![None];
    let mut own_buckets = Vec::new();
    for (_, target) in &plan {
        match target {
            Target::Own(label) => tabs.push(Some(label)),
            Target::Unlabelled if tabs.last() != Some(&None) => tabs.push(None),
            _ => {}
        }
        own_buckets.push(tabs.len() - 1);
    }
    if tabs.last() != Some(&None) {
        tabs.push(None);
    }
    let stretches = plan.iter().zip(own_buckets).map(|((start, target), own)| {
        let shared = match target {
            Target::Shared(label) => tabs.iter().position(|tab| *tab == Some(*label)),
            _ => None,
        };
        Stretch { start: start.text.clone(), bucket: shared.unwrap_or(own) }
    });
    Buckets {
        stretches: stretches.collect(),
        labels: tabs.iter().map(|tab| tab.map(Label::caption)).collect(),
    }
}
