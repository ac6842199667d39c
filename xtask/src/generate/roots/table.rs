//! The lines of a root → its table, and the facts that the compiler needs beside it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};
use collate_compiler::generator::{
    Definition, FIRST_TRAILING, Family, Fingerprint, Piece, RootSource, Sequence, pack_root,
};
use collate_core::internal::hangul;
use collate_core::{Case, Element};
use collate_data::roots::{Group, RootData};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use super::fractional::{Fractional, Line};
use super::groups::first_primary;

/// A root, ready to write.
pub struct Built {
    pub table: Vec<u8>,
    pub elements: Vec<u8>,
    pub han_variants: Vec<u8>,
    pub composites: String,
    pub groups: Vec<Group>,
    pub tail_classes: Vec<u8>,
    pub lowered: Option<[u32; 2]>,
    pub variable_top: u32,
    pub fingerprint: Fingerprint,
}

impl Built {
    /// The root with Han in implicit order, before it has a fast table.
    pub fn data<'a>(&'a self, file: &'a Fractional) -> RootData<'a> {
        RootData {
            table: &self.table,
            han: &[],
            fast_table: &[],
            ideographs: &[],
            dependents: &[],
            han_ranges: &file.han_ranges,
            elements: &self.elements,
            han_variants: &self.han_variants,
            composites: &self.composites,
            groups: &self.groups,
            tail_classes: &self.tail_classes,
            lowered: self.lowered,
            variable_top: self.variable_top,
            fingerprint: self.fingerprint.0,
        }
    }
}

/// Builds a root from `lines`, with the boundaries and the ideographs of `cldr`.
pub fn build(
    lines: &[&Line],
    cldr: &Fractional,
    groups: Vec<Group>,
    variable_top: u32,
) -> Result<Built> {
    let numeric = cldr
        .lines
        .iter()
        .find(|line| line.text == ['\u{FDD0}', '4'])
        .context("no numeric lead byte")?;
    let unassigned = groups.last().context("no groups")?;
    let mut source = RootSource {
        definitions: BTreeMap::new(),
        han_ranges: cldr.han_ranges.clone(),
        unassigned_lead: (unassigned.first >> 24) as u8,
        numeric_lead: (first_primary(numeric) >> 24) as u8,
    };
    define(&mut source, lines, cldr)?;
    check_digits(&source)?;

    // Rules may not use what only U+FDD0 lines have: numbers, and the one tertiary ignorable.
    let constructed = cldr
        .lines
        .iter()
        .filter(|line| line.text[0] == '\u{FDD0}' && !line.comment.contains("RESERVED"));
    let is_limit = |piece: &&Piece| matches!(piece, Piece::Fixed(element) if element.primary() != 0 || element.secondary() == 0);
    let mut pieces: Vec<Piece> =
        constructed.flat_map(|line| &line.pieces).filter(is_limit).copied().collect();
    let boundaries = groups.iter().map(|group| group.first).filter(|first| first & 0xFFFF != 0);
    pieces.extend(
        boundaries
            .chain([FIRST_TRAILING])
            .map(|first| Piece::Fixed(Element::new(first, Element::PLAIN))),
    );
    pieces.extend(lines.iter().flat_map(|line| &line.pieces));

    let (mut elements, mut han_variants) = (BTreeSet::new(), BTreeSet::new());
    for piece in pieces {
        match piece {
            Piece::Fixed(element) => elements.insert(element.with_case(Case::Lower).bits()),
            Piece::Han { ideograph: Some(c), minor } => {
                han_variants.insert(Element::new(c.into(), minor).with_case(Case::Lower).bits())
            }
            _ => false,
        };
    }
    let is_low =
        |bits: &&u64| (1..Element::COMMON.into()).contains(&Element::from_bits(**bits).tertiary());
    let lowered: Vec<u32> =
        elements.iter().filter(is_low).map(|&bits| Element::from_bits(bits).primary()).collect();
    let lowered = lowered.first().zip(lowered.last()).map(|(&first, &last)| [first, last]);
    let in_one_group = |[first, last]: [u32; 2]| {
        groups.iter().any(|group| group.first <= first && last <= group.last)
    };
    ensure!(
        lowered.is_none_or(in_one_group) && !han_variants.iter().any(|bits| is_low(&bits)),
        "low tertiary weights are in several groups"
    );

    let decomposed = source
        .definitions
        .iter()
        .filter(|(_, definition)| matches!(definition, Definition::Decomposed(_)));
    Ok(Built {
        table: pack_root(&source)?,
        elements: elements.iter().flat_map(|bits| bits.to_le_bytes()).collect(),
        han_variants: han_variants.iter().flat_map(|bits| bits.to_le_bytes()).collect(),
        composites: decomposed.map(|(&c, _)| c).collect(),
        tail_classes: tail_classes(&source)?,
        fingerprint: fingerprint(&source, &groups),
        groups,
        lowered,
        variable_top,
    })
}

/// Only what has a line is looked up in `unicode-normalization`, which may know a later Unicode.
fn define(source: &mut RootSource, lines: &[&Line], cldr: &Fractional) -> Result<()> {
    let mapped =
        |pieces, class, digit| Definition::Mapped { family: Family::new(pieces), class, digit };
    let definitions = &mut source.definitions;
    for &c in &cldr.han_order {
        definitions.insert(
            c,
            mapped(vec![Piece::Han { ideograph: None, minor: Element::PLAIN }], 0, false),
        );
    }
    let syllables = (hangul::FIRST..hangul::FIRST + hangul::COUNT).filter_map(char::from_u32);
    definitions.extend(syllables.map(|c| (c, Definition::Hangul)));

    let nfd = |text: &[char]| text.iter().copied().nfd().collect::<Vec<char>>();
    let (single, longer): (Vec<&Line>, _) =
        lines.iter().partition(|line| line.text.len() == 1 && line.context.is_empty());
    for line in single {
        let (c, parts) = (line.text[0], nfd(&line.text));
        let digit = line.comment.split_whitespace().nth(1) == Some("Nd");
        definitions.insert(
            c,
            if parts == [c] {
                mapped(line.pieces.clone(), canonical_combining_class(c), digit)
            } else {
                Definition::Decomposed(parts)
            },
        );
    }
    // The lines that are not in NFD only spare other implementations from normalizing.
    for line in
        longer.into_iter().filter(|line| line.text[0] == '\u{FDD1}' || nfd(&line.text) == line.text)
    {
        let text = nfd(&line.text);
        let unassigned =
            || mapped(vec![Piece::Unassigned { lead: source.unassigned_lead }], 0, false);
        for &c in &text[1..] {
            definitions.entry(c).or_insert_with(unassigned);
        }
        let Definition::Mapped { family, .. } =
            definitions.entry(text[0]).or_insert_with(unassigned)
        else {
            anyhow::bail!("a contraction starts with a composite");
        };
        let context = line.context.iter().rev().copied().collect();
        family.insert(Sequence { context, suffix: text[1..].to_vec() }, line.pieces.clone());
    }
    Ok(())
}

/// Numeric order reads a digit's value from its weight.
fn check_digits(source: &RootSource) -> Result<()> {
    let digits = source.definitions.iter().filter_map(|(c, definition)| match definition {
        Definition::Mapped { family, digit: true, .. } => Some((c, family)),
        _ => None,
    });
    for (index, (c, family)) in digits.enumerate() {
        let expected = (u32::from(source.numeric_lead) + 2 * (index as u32 % 10 + 1)) << 24;
        ensure!(
            matches!(family.alone[..], [Piece::Fixed(element)] if element.primary() == expected),
            "the digit {c:?} has an unexpected weight"
        );
    }
    Ok(())
}

fn tail_classes(source: &RootSource) -> Result<Vec<u8>> {
    let mut classes = BTreeSet::new();
    for (&c, definition) in &source.definitions {
        let Definition::Mapped { family, .. } = definition else { continue };
        for sequence in family.longer.keys() {
            let marks_come_last = [c]
                .iter()
                .chain(&sequence.suffix)
                .map(|&c| canonical_combining_class(c) != 0)
                .is_sorted();
            ensure!(
                marks_come_last,
                "overlays take it that no starter follows a mark in the root's contractions"
            );
            classes.extend(
                sequence
                    .suffix
                    .iter()
                    .map(|&c| canonical_combining_class(c))
                    .filter(|&class| class != 0),
            );
        }
    }
    Ok(classes.into_iter().collect())
}

/// A hash of the definitions, so that a new layout leaves it alone.
fn fingerprint(source: &RootSource, groups: &[Group]) -> Fingerprint {
    let values = |pieces: &[Piece]| -> Vec<u64> {
        let value = |piece: &Piece| match *piece {
            Piece::Fixed(element) => element.bits(),
            Piece::Han { ideograph, minor } => {
                Element::new(ideograph.map_or(1, u32::from), minor).bits()
            }
            Piece::Unassigned { lead } => lead.into(),
        };
        pieces.iter().map(value).collect()
    };
    let mut hash = Fingerprint::default();
    for (&c, definition) in &source.definitions {
        hash.add(c);
        match definition {
            Definition::Mapped { family, class, digit } => {
                hash.add_all([*class, u8::from(*digit)]);
                hash.add_all(values(&family.alone));
                for (sequence, pieces) in &family.longer {
                    hash.add_all(sequence.context.iter().copied());
                    hash.add_all(sequence.suffix.iter().copied());
                    hash.add_all(values(pieces));
                }
            }
            Definition::Decomposed(parts) => hash.add_all(parts.iter().copied()),
            Definition::Hangul => {}
        }
    }
    hash.add_all(
        groups.iter().flat_map(|group| [group.first, group.last, group.compressible.into()]),
    );
    hash
}
