//! Every character's definition → a root table: CLDR's, the DUCET, or a repertoire's.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use collate_core::internal::{
    Combining, Contractions, Entry, Kind, Link, Origin, Root, RootField, Style,
};

use super::combining::{Sides, TieMap};
use super::entries::{Flags, Piece};
use super::layer::LayerWriter;
use super::writer::{TableWriter, TooLarge};
use crate::tailor::family::Family;

/// What a root says about a character.
pub enum Definition {
    /// It is in NFD and has mappings.
    Mapped {
        /// The mappings that start with it.
        family: Family<Piece>,
        /// Its canonical combining class.
        class: u8,
        /// Whether it is a decimal digit.
        digit: bool,
    },
    /// It has this full canonical decomposition.
    Decomposed(Vec<char>),
    /// It is a Hangul syllable.
    Hangul,
}

/// What goes into a root table.
pub struct RootSource {
    /// The characters that do not get the weights of unassigned code points.
    pub definitions: BTreeMap<char, Definition>,
    /// The ideographs, in implicit order.
    pub han_ranges: Vec<RangeInclusive<u32>>,
    /// The lead byte of all other code points.
    pub unassigned_lead: u8,
    /// The lead byte of numbers.
    pub numeric_lead: u8,
}

/// Writes a root table.
pub fn root(source: &RootSource) -> Result<Vec<u8>, TooLarge> {
    let is_mark =
        |c| matches!(source.definitions.get(&c), Some(Definition::Mapped { class: 1.., .. }));
    let (mut layer, mut combining) =
        (LayerWriter::new(Origin::Root, &source.han_ranges), TieMap::default());
    for (&c, definition) in &source.definitions {
        let Definition::Mapped { family, .. } = definition else { continue };
        for (sequence, pieces) in &family.longer {
            combining.add(c, &sequence.suffix, is_mark);
            layer.add_sequence(c, sequence, pieces)?;
        }
    }

    // A root cannot know what a tailoring contracts with a mark or with a part of a composite.
    let composite =
        |kind| Style::new(kind, Origin::Root).with_combining(Combining::TEXT, Combining::TEXT);
    let mut tails = Vec::new();
    for (&c, definition) in &source.definitions {
        match definition {
            Definition::Mapped { family, class, digit } => {
                let sides = match class {
                    0 => combining.starter(c),
                    _ => Sides { before: Combining::MARK, after: Combining::TEXT },
                };
                let digit = if *digit { Combining::DIGIT } else { Combining::NONE };
                let mut flags = Flags {
                    before: sides.before.or(digit),
                    after: sides.after.or(digit),
                    context: family.has_context(),
                    class: *class,
                    ..Flags::INNER
                };
                if !family.longer.is_empty() {
                    flags.contractions = Contractions::Root;
                }
                match family.alone[..] {
                    [Piece::Han { ideograph: None, minor }] => {
                        let itself = Piece::Han { ideograph: Some(c), minor };
                        layer.add_character(c, &[itself], Flags { ideograph: true, ..flags })?;
                    }
                    _ => layer.add_character(c, &family.alone, flags)?,
                }
            }
            Definition::Decomposed(parts) => {
                let (first, tail) = (u32::from(parts[0]), tail_number(&parts[1..], &mut tails)?);
                let style = composite(Kind::Decomposed).with_plane(first >> 16);
                layer.add_composite(c, Entry::decomposition_payload(first, tail), style)?;
            }
            Definition::Hangul => layer.add_composite(c, 0, composite(Kind::Hangul))?,
        }
    }

    let mut table = TableWriter::with_header(RootField::Count as usize);
    let direct = layer.take_first(direct_len(&source.definitions));
    table.append(direct.iter().map(|entry| entry.0));
    table.set(RootField::DirectLen as usize, &[direct.len() as u32]);
    table.set(RootField::UnassignedLead as usize, &[source.unassigned_lead.into()]);
    table.set(RootField::NumericLead as usize, &[source.numeric_lead.into()]);
    table.add_column(RootField::Tails as usize, tails.as_flattened())?;
    layer.finish(table)
}

/// How many code points go in the list that is quicker to read than the trie, but larger: the
/// alphabets as far as Lao, if they are mostly there and are a small part of the root.
fn direct_len(definitions: &BTreeMap<char, Definition>) -> usize {
    let is_worth_it = |&len: &usize| {
        let defined = definitions.keys().take_while(|&&c| (c as usize) < len).count();
        2 * defined > len && definitions.len() > 4 * len
    };
    [0xF00, 0x500].into_iter().find(is_worth_it).unwrap_or(0)
}

/// The [`Link`]s of a decomposition after its first code point.
type Tail = [u32; Root::TAIL_LEN as usize];

fn tail_number(parts: &[char], tails: &mut Vec<Tail>) -> Result<u8, TooLarge> {
    if parts.is_empty() {
        return Ok(0);
    }
    let mut tail = Tail::default();
    if parts.len() > tail.len() {
        return Err(TooLarge { what: "code points in a decomposition", limit: tail.len() + 1 });
    }
    for (index, &c) in parts.iter().enumerate() {
        tail[index] = Link::new(c.into(), index + 1 == parts.len()).0;
    }
    let index = tails.iter().position(|&known| known == tail).unwrap_or_else(|| {
        tails.push(tail);
        tails.len() - 1
    });
    u8::try_from(index + 1).map_err(|_| TooLarge { what: "tails of decompositions", limit: 255 })
}
