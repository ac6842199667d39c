//! Where each script starts in a collator's order (LDML 3.16.1).

use std::collections::HashMap;

use collate_core::Collator;
use collate_core::internal::Kind;
use collate_data::roots::Group;

use super::labels::{Label, tailored_strings};
use crate::pack::build;
use crate::recipe::{Recipe, ReorderCode, RootKind};
use crate::report::Diagnostic;
use crate::sorted;
use crate::tailor::base::Base;

/// With a group's sample character after it, this has the group's first primary weight.
const GROUP_START: char = '\u{FDD1}';

pub(super) struct Scripts {
    /// The least text of each, in ascending order.
    pub starts: Vec<Label>,
    /// Whether each holds letters, and not digits, symbols or unassigned code points.
    has_letters: Vec<bool>,
}

impl Scripts {
    pub fn of(recipe: &Recipe, letters: Collator) -> Result<Self, Vec<Diagnostic>> {
        let marked =
            |group: &'static Group| (String::from_iter([GROUP_START, group.sample]), group);
        let starts = match recipe.root {
            RootKind::Ducet => early_members(recipe)?,
            root => root.data().groups.iter().map(marked).collect(),
        };
        let mut starts =
            Vec::from_iter(starts.into_iter().map(|(it, group)| (Label::new(it, letters), group)));
        starts.retain(|(start, _)| start.has_weight());
        sorted::by(&mut starts, |a, b| a.0.key.cmp(&b.0.key));
        // The groups before the scripts count as one.
        let is_low =
            |group: &Group| group.codes.iter().any(|code| ReorderCode::SPECIAL.contains(code));
        starts.dedup_by(|(_, a), (_, b)| a.first == b.first || is_low(a) && is_low(b));

        let has_letters =
            starts.iter().map(|(_, group)| !is_low(group) && !group.codes.is_empty()).collect();
        Ok(Self { starts: starts.into_iter().map(|(start, _)| start).collect(), has_letters })
    }

    /// The number of the script after that of `label`.
    pub fn after(&self, label: &Label) -> usize {
        self.starts.partition_point(|start| start.key <= label.key)
    }

    /// Whether `label` sorts among the letters of some script.
    pub fn is_letter(&self, label: &Label) -> bool {
        self.has_letters[..self.after(label)].last() == Some(&true)
    }
}

/// Texts with their groups, among them the least of each. The DUCET has no marks for the starts.
fn early_members(recipe: &Recipe) -> Result<Vec<(String, &'static Group)>, Vec<Diagnostic>> {
    let base = Base::new(recipe.root.data());
    let tailored = sorted::distinct(tailored_strings(recipe));
    let mut least: HashMap<u32, (Vec<u32>, char)> = HashMap::new();
    // Computed weights rise with the code point, so the first of each kind will do.
    let is_computed =
        |c| matches!(base.style(c).kind(), Kind::Han | Kind::Hangul | Kind::Unassigned);
    let listed =
        ('\0'..='\u{1FFFF}').filter(|&c| !is_computed(c) && !base.style(c).is(Kind::Decomposed));
    for c in listed
        .chain(['\u{378}', '\u{4E00}'])
        .filter(|c| tailored.binary_search(&&*c.encode_utf8(&mut [0; 4])).is_err())
    {
        let primaries: Vec<u32> =
            base.alone(c).iter().map(|element| element.primary()).filter(|&p| p != 0).collect();
        let Some(group) = primaries.first().and_then(|&first| base.group_of(first)) else {
            continue;
        };
        if least.get(&group.first).is_none_or(|(known, _)| primaries < *known) {
            least.insert(group.first, (primaries, c));
        }
    }

    // Weights tell their group only before reordering. In numeric order, zero starts the digits.
    let in_place = build(&Recipe { reorder: Vec::new(), repertoire: None, ..recipe.clone() })?;
    let texts = (base.data.groups.iter().filter_map(|group| least.get(&group.first)))
        .map(|&(_, c)| c.into())
        .chain(tailored.into_iter().chain(["0"]).map(String::from));
    let members = texts.filter_map(|text| {
        let first = in_place
            .collator()
            .elements(&text)
            .map(|element| element.primary())
            .find(|&p| p != 0)?;
        Some((text, base.group_of(first)?))
    });
    Ok(members.collect())
}
