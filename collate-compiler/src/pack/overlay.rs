//! A tailoring's mappings → its overlay.

use collate_core::Element;
use collate_core::internal::{Combining, Contractions, Origin, Overlay, OverlayField};

use super::combining::{Sides, TieMap};
use super::entries::{Flags, Piece};
use super::layer::LayerWriter;
use super::writer::{TableWriter, TooLarge, halves};
use crate::sorted;
use crate::tailor::base::Base;
use crate::tailor::mappings::Mappings;
use crate::tailor::reorder::{CORE_GROUPS, Reordering};

/// What goes into an overlay.
pub struct OverlaySource<'a> {
    pub base: &'a Base<'a>,
    /// Not yet reordered.
    pub mappings: &'a Mappings<Element>,
    pub tail_classes: &'a [u8],
    pub reordering: &'a Reordering,
    pub fingerprint: u64,
}

/// Writes an overlay.
pub fn overlay(source: &OverlaySource<'_>) -> Result<Vec<u8>, TooLarge> {
    let families = &source.mappings.families;
    let mut combining = TieMap::default();
    for (&c, family) in families {
        for sequence in family.longer.keys() {
            combining.add(c, &sequence.suffix, |c| source.base.class(c) != 0);
        }
    }

    let mut layer = LayerWriter::new(Origin::Overlay, &[]);
    // A character that only continues a contraction has the root's weights, but combines otherwise.
    let changed = sorted::distinct(families.keys().chain(combining.starters.keys()).copied());
    let mut filter = [0; 4];
    for c in changed {
        if u32::from(c) < Overlay::FILTERED {
            filter[c as usize / 32 % 4] |= 1 << (c as u32 % 32);
        }
        layer.add_character(c, &source.pieces(&source.alone(c)), source.flags(c, &combining))?;
    }
    for (&c, family) in families {
        for (sequence, elements) in &family.longer {
            layer.add_sequence(c, sequence, &source.pieces(elements))?;
        }
    }

    let shifts = &source.reordering.shifts;
    let mut table = TableWriter::with_header(OverlayField::Count as usize);
    table.append(shifts.iter().map(|shift| shift.0));
    table.set(OverlayField::ShiftsLen as usize, &[shifts.len() as u32]);
    table.set(OverlayField::Lowered as usize, &source.lowered());
    table.set(OverlayField::Fingerprint as usize, &halves(source.fingerprint));
    table.set(OverlayField::Variables as usize, &source.variables());
    table.set(OverlayField::Compressible as usize, &source.compressible());
    table.set(OverlayField::Filter as usize, &filter);
    let word = |four: &[u8]| four.iter().rev().fold(0, |word, &class| word << 8 | u32::from(class));
    table.set(
        OverlayField::TailClasses as usize,
        &Vec::from_iter(source.tail_classes.chunks(4).map(word)),
    );
    layer.finish(table)
}

impl OverlaySource<'_> {
    fn alone(&self, c: char) -> Vec<Element> {
        let tailored = self.mappings.families.get(&c);
        tailored.map_or_else(|| self.base.alone(c), |family| family.alone.clone())
    }

    fn pieces(&self, elements: &[Element]) -> Vec<Piece> {
        elements.iter().map(|&element| self.reordering.element(element).into()).collect()
    }

    /// The flags of a character in NFD.
    fn flags(&self, c: char, combining: &TieMap) -> Flags {
        let in_root = self.base.style(c);
        let sides = if in_root.combining_class() == 0 {
            let own = combining.starter(c);
            Sides { before: own.before.or(in_root.before()), after: own.after.or(in_root.after()) }
        } else {
            Sides {
                before: Combining::MARK,
                after: if combining.marks_lead_to_starters {
                    Combining::TEXT
                } else {
                    Combining::MARK
                },
            }
        };
        let (contractions, context) = match self.mappings.families.get(&c) {
            Some(family) if family.longer.is_empty() => (Contractions::None, false),
            Some(family) => (Contractions::Overlay, family.has_context()),
            None => (in_root.contractions(), in_root.has_context()),
        };
        Flags { before: sides.before, after: sides.after, contractions, context, ..Flags::INNER }
    }

    /// The first and the last primary weight with a variant below the common weights.
    fn lowered(&self) -> [u32; 2] {
        let OverlaySource { base, mappings, reordering, .. } = self;
        let is_low = |weight: u32| weight != 0 && weight < Element::COMMON.into();
        let own = mappings
            .all_elements()
            .filter(|element| is_low(element.secondary()) || is_low(element.tertiary()));
        let primaries = own.map(Element::primary).chain(base.data.lowered.into_iter().flatten());
        let primaries: Vec<u32> = primaries.map(|primary| reordering.primary(primary)).collect();
        [primaries.iter().min(), primaries.iter().max()].map(|end| end.copied().unwrap_or(u32::MAX))
    }

    fn variables(&self) -> Vec<u32> {
        let groups = &self.base.data.groups[..CORE_GROUPS - 1];
        groups
            .iter()
            .flat_map(|group| [group.first, group.last])
            .map(|primary| self.reordering.primary(primary))
            .collect()
    }

    fn compressible(&self) -> [u32; 8] {
        let mut bits = [0; 8];
        for group in self.base.data.groups.iter().filter(|group| group.compressible) {
            let lead = self.reordering.primary(group.first) >> 24;
            bits[lead as usize / 32] |= 1 << (lead % 32);
        }
        bits
    }
}
