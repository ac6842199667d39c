//! A root table in the `allkeys` format (UTS #10 3.2.1), and its implicit weights (7.1).
//!
//! What that format leaves to other files comes in extra `@` lines, which `xtask` writes:
//!
//! | Line | Meaning |
//! |---|---|
//! | `@repertoire 0000..007F` | The characters whose mappings are all there |
//! | `@ideographs 4E00..9FFF` | The unified ideographs |
//! | `@radical 4E00 4E01` | Ideographs, in radical-stroke order |
//! | `@implicitweights FB00 17000..187FF` | A script whose weights count from its first character |
//! | `@zeros 0030 0660` | The first of each run of ten decimal digits |
//! | `@group 3041 Hira Kana` | The first character of a reordering group, and its codes |
//! | `@variants 011F 2528` | Secondary weights from the first on join the letter before them, as in `FractionalUCA.txt`, except the dot after this primary weight |
//! | `@context 006C 00B7` | A contraction that is really a context (LDML 1.1.2) |

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use crate::weight::{Case, Element, Weight};

/// Context, then text, then elements. Both strings are in NFD.
pub type Mappings = BTreeMap<Vec<char>, BTreeMap<Vec<char>, Vec<Element>>>;

/// The order of Han characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HanOrder {
    /// By the `@radical` lines.
    RadicalStroke,
    /// By block and code point.
    Implicit,
}

/// A reordering group (LDML 3.13).
pub struct Group {
    pub codes: Vec<String>,
    pub start: Weight,
}

/// A root collation.
#[derive(Default)]
pub struct Table {
    pub(crate) mappings: Mappings,
    /// In ascending order. The last holds the unassigned code points.
    pub(crate) groups: Vec<Group>,
    repertoire: Vec<RangeInclusive<u32>>,
    ideographs: Vec<RangeInclusive<u32>>,
    han_ranks: HashMap<u32, u32>,
    counted_scripts: Vec<(u32, Vec<RangeInclusive<u32>>)>,
    zeros: Vec<u32>,
    /// The first secondary weight that marks a variant letter, and the letter that is exempt.
    variants: Option<(u32, Weight)>,
}

const CORE_HAN: u32 = 0xFB40;
const OTHER_HAN: u32 = 0xFB80;
const UNASSIGNED: u32 = 0xFBC0;
const FIRST_TRAILING: u32 = 0xFC00;

impl Table {
    /// The primary weight of U+FFFE in CLDR's root.
    pub(crate) const SEPARATOR: Weight = Weight::whole(1 << 16);
    pub(crate) const TRAILING: Weight = Weight::whole(FIRST_TRAILING << 16);

    /// The excerpt of CLDR's root that is kept with this crate.
    pub fn excerpt(han: HanOrder) -> &'static Self {
        const TEXT: &str = include_str!("../generated/allkeys_excerpt.txt");
        static RADICAL: LazyLock<Table> =
            LazyLock::new(|| Table::parse(TEXT, HanOrder::RadicalStroke));
        static IMPLICIT: LazyLock<Table> = LazyLock::new(|| Table::parse(TEXT, HanOrder::Implicit));
        match han {
            HanOrder::RadicalStroke => &RADICAL,
            HanOrder::Implicit => &IMPLICIT,
        }
    }

    /// # Panics
    /// On a malformed line: the text always comes from `xtask`.
    pub fn parse(text: &str, han: HanOrder) -> Self {
        let mut table = Self::default();
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if let Some(directive) = line.strip_prefix('@') {
                table.directive(&directive.split(' ').collect::<Vec<_>>(), han);
            } else {
                let (text, elements) = line.split_once(';').expect("a mapping has a semicolon");
                let (text, elements) = (chars(text.split_whitespace()), table.elements(elements));
                table.mappings.entry(Vec::new()).or_default().insert(text, elements);
            }
        }
        let start = Weight::whole(UNASSIGNED << 16);
        table.groups.push(Group { codes: Vec::new(), start });
        table
    }

    fn directive(&mut self, words: &[&str], han: HanOrder) {
        match words {
            ["repertoire", list @ ..] => self.repertoire.extend(ranges(list)),
            ["ideographs", list @ ..] => self.ideographs.extend(ranges(list)),
            ["radical", ..] if han == HanOrder::Implicit => {}
            ["radical", list @ ..] => {
                for ideograph in list {
                    self.han_ranks.insert(hex(ideograph), self.han_ranks.len() as u32);
                }
            }
            ["implicitweights", base, list @ ..] => {
                self.counted_scripts.push((hex(base), ranges(list).collect()));
            }
            ["zeros", list @ ..] => self.zeros.extend(list.iter().map(|zero| hex(zero))),
            ["variants", first, exempt] => {
                self.variants = Some((hex(first), Weight::whole(hex(exempt) << 16)))
            }
            ["group", first, codes @ ..] => {
                let first = chars([*first]);
                let listed = self.mappings[&Vec::new()].get(&first).map(|elements| elements[0]);
                let start = listed.unwrap_or_else(|| self.implicit(first[0])).primary.fence_below();
                self.groups.push(Group { codes: codes.iter().map(|&c| c.into()).collect(), start });
            }
            ["context", context, text] => {
                let plain = self.mappings.entry(Vec::new()).or_default();
                let both = plain.remove(&chars([*context, *text])).expect("a listed contraction");
                let after = self.mappings.entry(chars([*context])).or_default();
                after.insert(chars([*text]), both[1..].to_vec());
            }
            _ => panic!("unknown line: {words:?}"),
        }
    }

    /// `[.23EC.0020.0008][.0000.0024.0002]`. The halves of an implicit weight become one element.
    fn elements(&self, text: &str) -> Vec<Element> {
        let fields = text.trim().split(['[', ']', '.', '*']).filter(|field| !field.is_empty());
        let numbers: Vec<u32> = fields.map(hex).collect();
        let mut triples = numbers.as_chunks().0.iter();
        let mut elements: Vec<Element> = Vec::new();
        while let Some(&[primary, secondary, tertiary]) = triples.next() {
            if let (Some((first, exempt)), Some(letter)) = (self.variants, elements.last_mut())
                && secondary >= first
                && (letter.primary != exempt || tertiary != 2)
            {
                letter.secondary = Weight::whole(secondary);
                continue;
            }
            let is_mark = primary == 0 && secondary != 0;
            let secondary = if is_mark { Element::MARKS + secondary } else { secondary };
            let primary = match primary {
                0xFB00..FIRST_TRAILING => {
                    self.join(primary, triples.next().expect("a second half")[0])
                }
                _ => Weight::whole(primary << 16),
            };
            // LDML 3.14.1
            let upper = matches!(tertiary, 0x08..=0x0C | 0x0E | 0x11 | 0x12 | 0x1D);
            elements.push(Element {
                primary,
                secondary: Weight::whole(secondary),
                tertiary: Weight::whole(tertiary),
                quaternary: Weight::ZERO,
                case: if upper { Case::Upper } else { Case::Lower },
            });
        }
        elements
    }

    fn join(&self, high: u32, low: u32) -> Weight {
        let is_han = (CORE_HAN..UNASSIGNED).contains(&high);
        let code_point = (high & 0x3F) << 15 | low & 0x7FFF;
        Weight::whole(match self.han_ranks.get(&code_point) {
            Some(rank) if is_han => (CORE_HAN << 16) + rank,
            _ => high << 16 | low,
        })
    }

    /// The element of a character without a mapping.
    pub(crate) fn implicit(&self, c: char) -> Element {
        let c = u32::from(c);
        let script = self.counted_scripts.iter().find(|(_, ranges)| contains(ranges, c));
        let (high, low) = match (script, contains(&self.ideographs, c), c) {
            (Some((base, ranges)), ..) => (*base, c - ranges[0].start()),
            (None, true, 0x4E00..=0x9FFF | 0xF900..=0xFAFF) => (CORE_HAN + (c >> 15), c & 0x7FFF),
            (None, true, _) => (OTHER_HAN + (c >> 15), c & 0x7FFF),
            (None, false, _) => (UNASSIGNED + (c >> 15), c & 0x7FFF),
        };
        Element::plain(self.join(high, low | 0x8000))
    }

    pub(crate) fn digit(&self, c: char) -> Option<usize> {
        let mut offsets = self.zeros.iter().filter_map(|&zero| u32::from(c).checked_sub(zero));
        offsets.find(|&offset| offset < 10).map(|value| value as usize)
    }

    pub(crate) fn group(&self, code: &str) -> Option<usize> {
        self.groups.iter().position(|group| group.codes.iter().any(|known| known == code))
    }

    pub(crate) fn start_of(&self, code: &str) -> Weight {
        self.groups[self.group(code).expect("every table has the special groups")].start
    }

    /// Whether the table knows how `c` weighs.
    pub fn covers(&self, c: char) -> bool {
        let mut covered = true;
        unicode_normalization::char::decompose_canonical(c, |part| {
            covered &= contains(&self.repertoire, part.into());
        });
        covered
    }

    /// The text of every mapping that is covered, with its context.
    pub fn mapped_strings(&self) -> impl Iterator<Item = String> {
        let strings = self.mappings.iter().flat_map(|(context, mappings)| {
            mappings.keys().map(move |text| context.iter().chain(text).collect::<String>())
        });
        strings.filter(|text| text.chars().all(|c| self.covers(c)))
    }
}

fn hex(digits: &str) -> u32 {
    u32::from_str_radix(digits, 16).expect("a hexadecimal number")
}

fn chars<'a>(words: impl IntoIterator<Item = &'a str>) -> Vec<char> {
    words.into_iter().map(|word| char::from_u32(hex(word)).expect("a character")).collect()
}

fn ranges(words: &[&str]) -> impl Iterator<Item = RangeInclusive<u32>> {
    words.iter().map(|word| {
        let (first, last) = word.split_once("..").unwrap_or((word, word));
        hex(first)..=hex(last)
    })
}

fn contains(ranges: &[RangeInclusive<u32>], code_point: u32) -> bool {
    ranges.iter().any(|range| range.contains(&code_point))
}
