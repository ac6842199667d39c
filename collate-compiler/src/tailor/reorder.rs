//! Reordering (LDML 3.13): each group of primary weights moves by whole lead bytes.

use collate_core::Element;
use collate_core::internal::{Shift, han_primary};
use collate_data::roots::Group;

use super::base::{Base, FIRST_TRAILING};
use super::mappings::Mappings;
use crate::recipe::ReorderCode;
use crate::report::Diagnostic;
use crate::sorted;

/// How many groups come before the scripts: space, punct, symbol, currency and digit.
pub const CORE_GROUPS: usize = 5;

/// Where the root's primary weights go.
#[derive(Default)]
pub struct Reordering {
    /// Ascending, and empty if nothing moves.
    pub shifts: Vec<Shift>,
}

impl Reordering {
    pub fn new(
        base: &Base<'_>,
        codes: &[ReorderCode],
        mappings: &Mappings<Element>,
    ) -> Result<Self, Diagnostic> {
        let order = order(base, codes)?;
        if order.is_sorted_by_key(|group| group.first) {
            return Ok(Self::default());
        }
        let mut shifts = vec![Shift::new(0, 0), Shift::new(FIRST_TRAILING, 0)];
        let mut previous: Option<Group> = None;
        let mut lead = base.data.groups[0].first >> 24;
        for group in order.into_iter().flat_map(|group| without_unused_leads(*group, mappings)) {
            let shares_lead = |previous: Group| {
                previous.compressible == group.compressible
                    && second_byte(previous.last) < second_byte(group.first)
            };
            if previous.is_some_and(|previous| !shares_lead(previous)) {
                lead += 1;
            }
            shifts.push(Shift::new(group.first, lead.wrapping_sub(group.first >> 24) as u8));
            lead += (group.last >> 24) - (group.first >> 24);
            previous = Some(group);
        }
        if lead >= FIRST_TRAILING >> 24 {
            return Err(Diagnostic::new(
                codes[0].span,
                "too many scripts are reordered: sort keys have no room to tell them apart",
            )
            .help("name only the scripts that must move, and leave the rest to `others`"));
        }
        sorted::by_key(&mut shifts, |shift| shift.0);
        shifts.dedup_by_key(|shift| shift.apply(0));
        Ok(Self { shifts })
    }

    pub fn primary(&self, primary: u32) -> u32 {
        let after = self.shifts.partition_point(|shift| shift.starts_by(primary));
        self.shifts[..after].last().map_or(primary, |shift| shift.apply(primary))
    }

    pub fn element(&self, element: Element) -> Element {
        element.with_primary(self.primary(element.primary()))
    }
}

fn second_byte(primary: u32) -> u8 {
    (primary >> 16) as u8
}

/// Every group in its new order (LDML 3.13.1).
fn order<'a>(base: &Base<'a>, codes: &[ReorderCode]) -> Result<Vec<&'a Group>, Diagnostic> {
    let mut named: Vec<(&Group, &ReorderCode)> = Vec::new();
    let mut before_others = None;
    for code in codes {
        if code.name == "others" {
            before_others = Some(named.len());
        }
        // A script without letters of its own has no group, and is passed over as in ICU.
        let Some(group) = base.group_named(&code.name) else { continue };
        if let Some((_, earlier)) = named.iter().find(|(other, _)| other.first == group.first) {
            let message = format!(
                "`{}` and `{}` are one reordering group, which can stand only once",
                earlier.name, code.name
            );
            return Err(Diagnostic::new(code.span, message).help(format!("remove `{}`", code.name)));
        }
        named.push((group, code));
    }
    let named: Vec<&Group> = named.into_iter().map(|(group, _)| group).collect();
    let unnamed = |groups: &'a [Group]| {
        groups.iter().filter(|group| named.iter().all(|named| named.first != group.first))
    };
    let (core, scripts) = base.data.groups.split_at(CORE_GROUPS);
    let (front, back) = named.split_at(before_others.unwrap_or(named.len()));
    Ok(unnamed(core)
        .chain(front.iter().copied())
        .chain(unnamed(scripts))
        .chain(back.iter().copied())
        .collect())
}

/// The Han group is mostly room for rules. What they left empty is better spent on other groups.
fn without_unused_leads(group: Group, mappings: &Mappings<Element>) -> Vec<Group> {
    let ideographs = han_primary(0) & 0xFF00_0000;
    if !(group.first..group.last).contains(&ideographs) {
        return vec![group];
    }
    let primaries = mappings.all_elements().map(Element::primary);
    let last = primaries.filter(|&primary| primary < ideographs).fold(group.first, u32::max);
    vec![Group { last: last | 0x00FF_FFFF, ..group }, Group { first: ideographs, ..group }]
}
