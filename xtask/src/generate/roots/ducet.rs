//! Reads `allkeys_DUCET.txt` (UTS #10 3.2.1) into the same kind of weights as CLDR's root.
//!
//! Its primary weights are in the order of CLDR's, so each takes CLDR's bytes, and with them the
//! reordering groups and short keys. Its lower weights are spread out to leave room for rules.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use collate_compiler::generator::Piece;
use collate_core::{Case, Element};

use super::fractional::{Line, code_points, hex};

/// The DUCET's mappings, and its last variable primary weight.
pub struct Ducet {
    pub lines: Vec<Line>,
    pub variable_top: u32,
}

/// The weights of one element in the file.
#[derive(Clone, Copy)]
struct Weights {
    variable: bool,
    primary: u32,
    secondary: u32,
    tertiary: u32,
}

/// The first halves of implicit weights: Tangut and its like, then Han, then the rest.
const SCRIPT_BASES: std::ops::Range<u32> = 0xFB00..0xFB40;
const HAN_BASES: std::ops::Range<u32> = 0xFB40..0xFBC0;
const UNASSIGNED_BASES: std::ops::Range<u32> = 0xFBC0..0xFC00;

pub fn parse(file: &str, cldr: &[Line]) -> Result<Ducet> {
    let mut mappings = Vec::new();
    for line in file.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_hexdigit())) {
        let (key, rest) = line.split_once(';').context("no `;`")?;
        mappings.push((code_points(key)?, weights(rest.split('#').next().unwrap_or(rest))?));
    }
    let in_cldr: BTreeMap<&[char], &Line> = cldr
        .iter()
        .filter(|line| line.context.is_empty())
        .map(|line| (&line.text[..], line))
        .collect();
    let primaries = primaries(&mappings, &in_cldr)?;

    let mut ducet = Ducet { lines: Vec::new(), variable_top: 0 };
    let mut first_regular = u32::MAX;
    for (text, elements) in &mappings {
        if elements
            .iter()
            .any(|element| UNASSIGNED_BASES.contains(&element.primary) && element.secondary != 0)
        {
            continue;
        }
        let mut pieces = Vec::new();
        let mut elements = elements.iter();
        while let Some(element) = elements.next() {
            let minor = minor(element)?;
            pieces.push(if HAN_BASES.contains(&element.primary) {
                let low = elements.next().context("half an implicit weight")?.primary;
                Piece::Han {
                    ideograph: char::from_u32((element.primary & 0x3F) << 15 | low & 0x7FFF),
                    minor,
                }
            } else {
                let primary = *primaries
                    .get(&element.primary)
                    .with_context(|| format!("{text:?} has a weight that CLDR lacks"))?;
                match primary {
                    0 => {}
                    _ if element.variable => ducet.variable_top = ducet.variable_top.max(primary),
                    _ => first_regular = first_regular.min(primary),
                }
                Piece::Fixed(Element::new(primary, minor))
            });
        }
        let comment = in_cldr.get(&text[..]).map(|line| line.comment.clone()).unwrap_or_default();
        ducet.lines.push(Line { context: Vec::new(), text: text.clone(), pieces, comment });
    }
    ducet.variable_top |= 0xFFFF;
    ensure!(
        ducet.variable_top < first_regular,
        "the DUCET's variables do not end at a two-byte boundary"
    );

    // The file leaves out the scripts whose weights are computed. CLDR lists them in that order.
    for line in cldr {
        let computed = line.comment.split('\t').nth(1).and_then(|column| weights(column).ok());
        if computed.is_some_and(|elements| {
            elements.first().is_some_and(|first| SCRIPT_BASES.contains(&first.primary))
        }) {
            let Line { text, pieces, comment, .. } = line;
            ducet.lines.push(Line {
                context: Vec::new(),
                text: text.clone(),
                pieces: pieces.clone(),
                comment: comment.clone(),
            });
        }
    }
    Ok(ducet)
}

fn weights(list: &str) -> Result<Vec<Weights>> {
    let element = |element: &str| {
        let fields = element
            .trim_start_matches(['[', '.', '*'])
            .split('.')
            .map(hex)
            .collect::<Result<Vec<_>>>()?;
        let [primary, secondary, tertiary] = fields[..] else { anyhow::bail!("not three weights") };
        Ok(Weights { variable: element.contains('*'), primary, secondary, tertiary })
    };
    list.trim().split_terminator(']').map(element).collect()
}

/// CLDR's primary weight for each of the DUCET's, from the strings that have one in both.
fn primaries(
    mappings: &[(Vec<char>, Vec<Weights>)],
    in_cldr: &BTreeMap<&[char], &Line>,
) -> Result<BTreeMap<u32, u32>> {
    let mut primaries = BTreeMap::from([(0, 0)]);
    for (text, elements) in mappings {
        let Some(line) = in_cldr.get(&text[..]) else { continue };
        let own: Vec<u32> = elements
            .iter()
            .map(|element| element.primary)
            .filter(|&primary| primary != 0)
            .collect();
        let cldr = line.pieces.iter().filter_map(|piece| match piece {
            Piece::Fixed(element) => Some(element.primary()).filter(|&primary| primary != 0),
            _ => None,
        });
        if own.len() == cldr.clone().count() {
            for (own, cldr) in own.into_iter().zip(cldr) {
                ensure!(
                    *primaries.entry(own).or_insert(cldr) == cldr,
                    "CLDR splits the DUCET's weight {own:04X}"
                );
            }
        }
    }
    ensure!(
        primaries.values().is_sorted_by(|a, b| a < b),
        "CLDR's primary order is not the DUCET's"
    );
    Ok(primaries)
}

fn minor(element: &Weights) -> Result<u32> {
    ensure!(element.primary == 0 || element.secondary == 0x20, "a letter has an accent's weight");
    ensure!(
        (element.secondary == 0) == (element.tertiary == 0),
        "an element has only a tertiary weight"
    );
    // The first accents are the usual ones, and get one byte.
    let secondary = match element.secondary {
        0 => return Ok(0),
        0x20 => Element::COMMON.into(),
        early @ 0x21..0x49 => (0x82 + 2 * (early - 0x21)) << 8,
        late => (0xD2 + (late - 0x49) / 7) << 8 | (0x20 * (1 + (late - 0x49) % 7)),
    };
    let tertiary = match element.tertiary {
        2 => Element::COMMON.into(),
        early @ ..0x19 => (2 * early + 1) << 8,
        late => (0x33 + late - 0x19) << 8 | 0x80,
    };
    ensure!(secondary < 0xFF00 && tertiary < 0x3B00, "the DUCET has outgrown its weights");
    // LDML 3.14.1.
    let upper = matches!(element.tertiary, 0x08..=0x0C | 0x0E | 0x11 | 0x12 | 0x1D);
    Ok(Element::from_weights(0, secondary, tertiary, 0)
        .with_case(if upper { Case::Upper } else { Case::Lower })
        .minor())
}
