//! Collation elements → sort key (UTS #10 3.2.2 and 4.3, LDML 3.14.2).

use std::cmp::Ordering;

use collate_core::{Alternate, CaseFirst, Level, MaxVariable, Strength};
use unicode_normalization::UnicodeNormalization;

use crate::check::Verdict;
use crate::table::Table;
use crate::weight::{Case, Element, Weight};
use crate::{Naive, Settings};

/// A weight behind something that outranks it: its group's place, or its case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Ranked(usize, Weight);

const LOWEST: Ranked = Ranked(0, Weight::ZERO);
/// The standard's FFFF.
const UNSHIFTED: Ranked = Ranked(usize::MAX, Weight::ZERO);

/// The weights of a string, level by level.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(Vec<(Level, Vec<Ranked>)>);

impl Key {
    /// UTS #10 4.4.
    pub fn against(&self, other: &Self) -> Verdict {
        match self.0.iter().zip(&other.0).find(|(ours, theirs)| ours != theirs) {
            Some((ours, theirs)) => Verdict { order: ours.cmp(theirs), level: Some(ours.0) },
            None => Verdict { order: Ordering::Equal, level: None },
        }
    }

    /// Whether the primary weights begin with those of `prefix`.
    pub fn starts_with(&self, prefix: &Self) -> bool {
        self.0[0].1.starts_with(&prefix.0[0].1)
    }
}

impl Naive<'_> {
    /// The sort key of `text`.
    pub fn key(&self, text: &str, settings: Settings) -> Key {
        let elements = self.lookup().elements(text, settings.numeric);
        let (elements, quaternaries) = self.weigh_variables(elements, settings);
        let primaries = elements.iter().map(|e| e.primary).filter(|weight| !weight.is_zero());

        let mut levels = vec![(Level::Primary, primaries.map(|p| self.reordered(p)).collect())];
        if settings.strength >= Strength::Secondary {
            levels.push((Level::Secondary, secondaries(&elements, settings)));
        }
        if settings.case_level {
            levels.push((Level::Case, cases(&elements, settings)));
        }
        if settings.strength >= Strength::Tertiary {
            levels.push((Level::Tertiary, tertiaries(&elements, settings)));
        }
        if settings.strength >= Strength::Quaternary {
            levels.push((Level::Quaternary, quaternaries));
        }
        if settings.strength == Strength::Identical {
            // LDML 1.1.1
            let weigh = |c| if c == '\u{FFFE}' { LOWEST } else { code_point(c) };
            levels.push((Level::Identical, text.nfd().map(weigh).collect()));
        }
        if settings.tie_break {
            levels.push((Level::TieBreak, text.chars().map(code_point).collect()));
        }
        Key(levels)
    }

    /// The elements that count on the first three levels, and the fourth level.
    fn weigh_variables(
        &self,
        all: Vec<Element>,
        settings: Settings,
    ) -> (Vec<Element>, Vec<Ranked>) {
        let limit = self.root.start_of(match settings.max_variable {
            MaxVariable::Space => "punct",
            MaxVariable::Punctuation => "symbol",
            MaxVariable::Symbol => "currency",
            MaxVariable::Currency => "digit",
            other => panic!("the naive collator has to learn {other:?}"),
        });
        let variable = self.root.start_of("space")..limit;
        let (mut kept, mut fourth) = (Vec::new(), Vec::new());
        let mut after_variable = false;
        for element in all.into_iter().filter(|element| !element.tertiary.is_zero()) {
            if !element.primary.is_zero() {
                after_variable = settings.alternate != Alternate::NonIgnorable
                    && variable.contains(&element.primary);
            }
            if !after_variable {
                kept.push(element);
                fourth.push(Ranked(UNSHIFTED.0, element.quaternary));
            } else if !element.primary.is_zero() && settings.alternate != Alternate::Blanked {
                fourth.push(self.reordered(element.primary));
            }
        }
        while settings.alternate == Alternate::ShiftTrimmed && fourth.last() == Some(&UNSHIFTED) {
            fourth.pop();
        }
        (kept, fourth)
    }

    /// LDML 3.13: the separator and the trailing weights stay at the ends.
    fn reordered(&self, primary: Weight) -> Ranked {
        let group = self.root.groups.iter().rposition(|group| group.start <= primary);
        let place = match group {
            None => 0,
            Some(_) if primary >= Table::TRAILING => self.group_order.len() + 1,
            Some(group) => 1 + self.group_order.iter().take_while(|&&g| g != group).count(),
        };
        Ranked(place, primary)
    }
}

fn code_point(c: char) -> Ranked {
    Ranked(1, Weight::whole(c.into()))
}

fn secondaries(elements: &[Element], settings: Settings) -> Vec<Ranked> {
    let weights = |elements: &[Element]| -> Vec<Ranked> {
        elements.iter().filter(|e| !e.secondary.is_zero()).map(|e| Ranked(0, e.secondary)).collect()
    };
    if !settings.backwards {
        return weights(elements);
    }
    // Each field is reversed by itself (LDML 1.1.1).
    let fields = elements.split(|element| element.primary == Table::SEPARATOR);
    fields.flat_map(|field| weights(field).into_iter().rev().chain([LOWEST])).collect()
}

fn case_rank(case: Case, settings: Settings) -> usize {
    match (case, settings.case_first == CaseFirst::Upper) {
        (Case::Lower, false) | (Case::Upper, true) => 1,
        (Case::Mixed, _) => 2,
        (Case::Upper, false) | (Case::Lower, true) => 3,
    }
}

fn cases(elements: &[Element], settings: Settings) -> Vec<Ranked> {
    let counts = |element: &&Element| match settings.strength {
        Strength::Primary => !element.primary.is_zero(),
        _ => !element.secondary.is_zero(),
    };
    elements
        .iter()
        .filter(counts)
        .map(|e| Ranked(case_rank(e.case, settings), Weight::ZERO))
        .collect()
}

fn tertiaries(elements: &[Element], settings: Settings) -> Vec<Ranked> {
    let with_case = !settings.case_level && settings.case_first != CaseFirst::Off;
    let rank = |element: &Element| match (with_case, element.secondary.is_zero()) {
        (false, _) => 0,
        (true, true) => 3,
        (true, false) => case_rank(element.case, settings),
    };
    elements.iter().map(|element| Ranked(rank(element), element.tertiary)).collect()
}
