//! Whether a comparison may pass over the case of ASCII's letters at the first two levels.

use collate_core::Element;
use collate_core::internal::Packed;

use super::packer::Packer;
use crate::tailor::family::{Family, Sequence};

impl Packer<'_> {
    /// Whether it may, once ASCII has its elements. The generator sees to the root's own families.
    pub fn case_is_tertiary(&self) -> bool {
        let Some(page) = self.table.pages.get(&1) else { return false };
        let packed = |c: char| page[c as usize % page.len()];
        let alike = Packed::PRIMARY
            .or(Packed::SECONDARY)
            .or(Packed::FORWARD)
            .or(Packed::DIGIT)
            .or(Packed::SPECIAL);
        let has_twin = |c: char| {
            let is_alike =
                !packed(c).has(Packed::SPECIAL) && !packed(c).differs(packed(twin(c)), alike);
            is_alike && (!packed(c).has(Packed::FORWARD) || self.are_twins(c))
        };
        ('a'..='z').all(has_twin)
            && self.mappings.families.iter().all(|(&c, family)| is_closed(c, family))
    }

    /// Whether a letter starts the same contractions as its other case.
    fn are_twins(&self, c: char) -> bool {
        let [own, other] = [c, twin(c)].map(|c| {
            self.mappings.families.get(&c).cloned().unwrap_or_else(|| self.base.family(c))
        });
        own.longer.len() == other.longer.len()
            && own.longer.iter().all(|(sequence, elements)| has(&other, sequence, elements))
    }
}

/// Whether each contraction and context is there in the other case of any one letter, too. A letter
/// after a character past ASCII is never passed over.
pub fn is_closed(first: char, family: &Family<Element>) -> bool {
    family.longer.iter().all(|(sequence, elements)| {
        (0..sequence.context.len() + sequence.suffix.len()).all(|index| {
            let mut chars = sequence.context.iter().chain(&sequence.suffix);
            let is_safe = index == sequence.context.len() && !first.is_ascii();
            if is_safe || !chars.nth(index).is_some_and(char::is_ascii_alphabetic) {
                return true;
            }
            let mut other = sequence.clone();
            other
                .context
                .iter_mut()
                .chain(&mut other.suffix)
                .skip(index)
                .take(1)
                .for_each(|c| *c = twin(*c));
            has(family, &other, elements)
        })
    })
}

/// Whether a family maps `sequence` to what is the same as `elements` at the first two levels.
fn has(family: &Family<Element>, sequence: &Sequence, elements: &[Element]) -> bool {
    let upper = |elements: &'_ [Element]| -> Vec<_> {
        elements.iter().map(|element| (element.primary(), element.secondary())).collect()
    };
    family.longer.get(sequence).is_some_and(|own| upper(own) == upper(elements))
}

fn twin(letter: char) -> char {
    char::from(letter as u8 ^ 0x20)
}
