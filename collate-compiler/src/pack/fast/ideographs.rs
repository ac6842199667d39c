//! The table of the common ideographs.

use collate_core::Element;
use collate_core::internal::{Ideographs, Packed};
use collate_data::roots::RootData;

use super::dependents::Dependents;
use super::packer::Packer;
use crate::tailor::base::Base;

/// Whether the table has a place for `c`.
pub fn holds(c: char) -> bool {
    u32::from(c).wrapping_sub(Ideographs::FIRST) < Ideographs::COUNT
}

fn all() -> impl Iterator<Item = char> {
    (Ideographs::FIRST..).take(Ideographs::COUNT as usize).filter_map(char::from_u32)
}

/// The weight of an unmarked letter of up to three bytes, or else zero.
fn primary(elements: &[Element]) -> u32 {
    match elements {
        [only] if only.minor() == Element::PLAIN && only.primary() as u8 == 0 => only.primary(),
        _ => 0,
    }
}

/// The table of a root. For the generator.
pub fn of_root(data: RootData<'_>) -> Vec<u8> {
    let (base, dependents) = (Base::new(data), Dependents::new(data.dependents));
    let weight = |c| if dependents.flags(c) == Packed::EMPTY { primary(&base.alone(c)) } else { 0 };
    all().flat_map(|c| Ideographs::entry(weight(c))).collect()
}

/// The table of a tailoring that changes these ideographs, and those for which it has no weight.
pub fn of_tailoring(packer: &Packer<'_>, changed: &[char], shift: u32) -> (Vec<u8>, Vec<char>) {
    let (mut table, mut others) = (packer.base.data.ideographs.to_vec(), Vec::new());
    // The lead byte is the last of the three.
    for [_, _, lead] in table.as_chunks_mut().0 {
        if *lead != 0 {
            *lead = lead.wrapping_add((shift >> 24) as u8);
        }
    }
    for &c in changed {
        let at = 3 * (u32::from(c) - Ideographs::FIRST) as usize;
        let stands_alone = table[at + 2] != 0 && !packer.joins.0.contains_key(&c);
        let weight = match packer.mappings.families.get(&c) {
            Some(family) if stands_alone && family.longer.is_empty() => primary(&family.alone),
            _ => 0,
        };
        if weight == 0 {
            others.push(c);
        }
        table[at..at + 3].copy_from_slice(&Ideographs::entry(packer.reordering.primary(weight)));
    }
    (table, others)
}
