//! Many findings → one report for each kind, and none for what another explains.

use std::collections::{HashMap, HashSet};

use super::shapes;
use crate::limits;
use crate::report::wording::code;
use crate::report::{Diagnostic, Lint, Span};
use crate::sorted;
use crate::unicode::properties;

/// How many further places a report names.
const NAMED: usize = 5;

/// One place that a lint objects to.
pub(super) struct Finding {
    lint: Lint,
    /// The string of the rules that it is about.
    subject: String,
    diagnostic: Diagnostic,
    is_slip: bool,
}

impl Finding {
    pub(super) fn new(lint: Lint, subject: &str, diagnostic: Diagnostic) -> Self {
        Self { lint, subject: subject.to_owned(), diagnostic, is_slip: false }
    }

    /// A finding that `subject` is not the string that was meant. What later checks find about
    /// its letters would go away with it.
    pub(super) fn slip(lint: Lint, subject: &str, diagnostic: Diagnostic) -> Self {
        Self { is_slip: true, ..Self::new(lint, subject, diagnostic) }
    }

    pub(super) fn covers(&self, inner: Span) -> bool {
        let outer = self.diagnostic.span;
        outer.source == inner.source && (outer.start..outer.end).contains(&inner.start)
    }
}

#[derive(Default)]
pub(super) struct Findings {
    by_name: HashMap<&'static str, Vec<Finding>>,
    slipped_spans: HashSet<Span>,
    slipped_letters: HashSet<String>,
}

impl Findings {
    /// Keeps what one check finds, but for what follows from the slips that earlier ones found.
    pub(super) fn add(&mut self, findings: impl IntoIterator<Item = Finding>) {
        let mut own = Vec::new();
        for finding in findings {
            if !self.explain(&finding) {
                own.push(finding);
            }
        }
        self.keep(own);
    }

    fn keep(&mut self, findings: Vec<Finding>) {
        for finding in findings {
            if finding.is_slip {
                // The string may be several that ran together, or one that was split.
                let parts = finding.subject.split(|c| !is_spelling(c)).chain([&*finding.subject]);
                self.slipped_letters.extend(parts.map(letters).filter(|part| !part.is_empty()));
                self.slipped_spans.insert(finding.diagnostic.span);
            }
            let alike = self.by_name.entry(finding.lint.name()).or_default();
            if alike.len() < limits::REPORTS {
                alike.push(finding);
            }
        }
    }

    fn explain(&self, finding: &Finding) -> bool {
        // One slip is no excuse for another, unless both are the same string.
        let follows = self.slipped_spans.contains(&finding.diagnostic.span)
            || (!finding.is_slip && self.slipped_letters.contains(&letters(&finding.subject)));
        follows && !Lint::OF_ICU.contains(&finding.lint)
    }

    pub(super) fn into_diagnostics(mut self) -> Vec<Diagnostic> {
        Lint::ALL
            .iter()
            .chain(Lint::OF_ICU)
            .filter_map(|lint| self.by_name.remove(lint.name()))
            .flat_map(by_remedy)
            .map(summary)
            .collect()
    }
}

/// ICU refuses rules for unrelated causes, so one remedy does not stand for all.
fn by_remedy(findings: Vec<Finding>) -> Vec<Vec<Finding>> {
    let mut groups: Vec<Vec<Finding>> = Vec::new();
    for finding in findings {
        let is_alike = |other: &Finding| {
            finding.lint != Lint::ICU_REFUSES || finding.diagnostic.help == other.diagnostic.help
        };
        match groups.iter_mut().find(|group| is_alike(&group[0])) {
            Some(group) => group.push(finding),
            None => groups.push(vec![finding]),
        }
    }
    groups
}

/// The gravest and then the first of the findings of one lint, which names the others.
fn summary(mut alike: Vec<Finding>) -> Diagnostic {
    sorted::by_key(&mut alike, |finding| (finding.lint.denied_from, finding.diagnostic.span));
    let Finding { lint, subject, mut diagnostic, .. } = alike.remove(0);
    let mut seen = HashSet::from([&subject]);
    let others = alike.iter().map(|other| &other.subject).filter(|&other| seen.insert(other));
    let others: Vec<String> = others.map(|other| code(other)).collect();
    if let Some(help) = diagnostic.help.as_mut().filter(|_| !others.is_empty()) {
        let more = if others.len() > NAMED { " and more" } else { "" };
        *help += &format!("; likewise for {}{more}", others[..others.len().min(NAMED)].join(", "));
    }
    Diagnostic { lint: Some(lint), ..diagnostic }
}

fn is_spelling(c: char) -> bool {
    properties::of(c).category().starts_with(['L', 'M', 'N'])
}

/// What a reader sees in `text`, without regard to case or script.
fn letters(text: &str) -> String {
    let spelling = properties::nfd(text).replace(|c| !is_spelling(c), "");
    shapes::in_latin(&properties::lowercase(&shapes::in_latin(&spelling)))
}
