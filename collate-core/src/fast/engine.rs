//! The fast tables, and the masks that the settings make of them.
//!
//! A setting costs a loop no branch of its own. Under numeric order, for one, `stops` has the flag of digits.

use super::prefix::CaseBits;
use crate::table::{
    Element, FastField, FastTable, FastTables, Ideographs, Leads, Packed, PackedBytes, Page,
};
use crate::uca::compress::Uncommon;
use crate::uca::levels::Uca;
use crate::uca::numeric::first_element;
use crate::uca::settings::{CaseFirst, Level, Settings};

/// The plain algorithm, and the tables that spare most text its steps.
#[derive(Clone, Copy)]
pub struct Engine<'t> {
    pub uca: Uca<'t>,
    pub(super) ascii: &'t [[u8; 8]; 0x80],
    pub(super) own: FastTable<'t>,
    /// For each lead byte of two, where its page is among the dense ones, or else 0xFF.
    pub(super) first_pages: [u8; 32],
    /// Whether a block can fill its idle lanes with U+0000, which rules may give a weight.
    pub(super) has_blocks: bool,
    pub(super) root: FastTable<'t>,
    pub(super) ideographs: Ideographs<'t>,
    pub(super) ideograph_shift: u32,
    pub(super) leads: Leads<'t>,
    lowered: [u32; 2],
    /// A bit for each lead byte that keys compress.
    pub(super) compressible: &'t [u8; 32],
    /// No lead byte below this one is compressible, or has a variant below the common weights.
    pub(super) first_rare_lead: u8,
    /// The lead byte of numbers, as a primary weight.
    pub(super) numeric_lead: u32,
    /// Whether a mark can change the primary weight of an ASCII character.
    pub(super) marks_join_ascii: bool,
    /// The bits of ASCII's letters that change no weight before the case level.
    pub(super) case_bits: CaseBits,
    /// An element above this is a letter that is neither variable nor the separator of fields.
    pub(super) floor: Packed,
    /// Whether keys have no level but the first three, each forwards and without regard to case.
    pub has_usual_levels: bool,
    /// The flag of digits, in numeric order.
    pub(super) in_number: Packed,
    /// The flags of an element that does not hold its character's weights: that, and the special one.
    pub(super) stops: Packed,
    /// The bits that count at the secondary, case and tertiary levels.
    pub(super) lower: Packed,
    /// The same, for a vector to load.
    pub(super) lower_bytes: PackedBytes<u8>,
}

impl<'t> Engine<'t> {
    pub const fn new(uca: Uca<'t>, tables: FastTables<'t>) -> Self {
        let (own, compressible) = (FastTable::new(tables.own), uca.tables.overlay.compressible());
        let mut byte = 0;
        while byte < compressible.len() - 1 && compressible[byte] == 0 {
            byte += 1;
        }
        let first_compressible =
            8 * byte as u8 + (compressible[byte] | 0x80).trailing_zeros() as u8;
        let first_lowered = (uca.tables.overlay.lowered()[0] >> 24) as u8;
        let is_lowered_first = first_lowered != 0 && first_lowered < first_compressible;
        let case_is_tertiary = own.field(FastField::CaseIsTertiary) != 0;
        let (mut first_pages, mut number) = ([0xFF; 32], 0);
        while number < first_pages.len() {
            if let place @ ..0x80 = own.numbered(number as u32).0 as u32 / Page::LEN {
                first_pages[number] = place as u8;
            }
            number += 1;
        }
        Self {
            uca,
            first_pages,
            has_blocks: matches!(own.dense(), [[0, 0, 0, 0, 0, 0, 0, 0], ..]),
            ascii: match own.dense().first_chunk() {
                Some(ascii) => ascii,
                None => &const { [Packed::UNKNOWN.0.to_le_bytes(); 0x80] },
            },
            own,
            root: FastTable::new(tables.root),
            ideographs: Ideographs::new(tables.ideographs),
            ideograph_shift: own.field(FastField::IdeographShift),
            leads: own.leads(),
            lowered: uca.tables.overlay.lowered(),
            compressible,
            first_rare_lead: if is_lowered_first { first_lowered } else { first_compressible },
            numeric_lead: first_element(&uca.tables, 0, 0).primary() & 0xFF00_0000,
            marks_join_ascii: own.field(FastField::MarksJoinAscii) != 0,
            case_bits: if case_is_tertiary { CaseBits::ALL } else { CaseBits::NONE },
            floor: Packed::EMPTY,
            has_usual_levels: false,
            in_number: Packed::EMPTY,
            stops: Packed::EMPTY,
            lower: Packed::EMPTY,
            lower_bytes: PackedBytes::new([0; 8]),
        }
        .with(uca.settings)
    }

    /// The same tables under other settings.
    #[inline]
    pub const fn with(self, settings: Settings) -> Self {
        let uca = Uca::new(self.uca.tables, settings);
        let separator = Element::SEPARATOR.primary();
        let floor = if uca.last_variable > separator { uca.last_variable } else { separator };
        let in_number = if settings.numeric { Packed::DIGIT } else { Packed::EMPTY };
        let secondary = Packed(Packed::SECONDARY.0 * uca.has_level(Level::Secondary) as u64);
        let lower = secondary.or(Packed(Uncommon::counted_bits(&uca) as u64 >> 8 & 0xFF));
        let is_caseless = matches!(settings.case_first, CaseFirst::Off) && !settings.case_level;
        let has_last_levels = uca.has_level(Level::Quaternary) || settings.tie_break;
        Self {
            uca,
            floor: Packed((floor as u64) << 32 | !Packed::PRIMARY.0),
            has_usual_levels: is_caseless && !settings.backwards && !has_last_levels,
            in_number,
            stops: Packed::SPECIAL.or(in_number),
            lower,
            lower_bytes: PackedBytes::new(lower.0.to_le_bytes()),
            ..self
        }
    }

    /// The first and the last primary weight that has a variant below the common weights.
    #[inline]
    pub const fn lowered(&self) -> [u32; 2] {
        self.lowered
    }

    /// Whether there are fast tables. Tests take them away to get the plain engine's answers.
    #[inline]
    pub const fn has_tables(&self) -> bool {
        !self.own.dense().is_empty()
    }

    /// Whether an element is a letter that is neither variable nor the separator of fields.
    #[inline]
    pub const fn is_letter(&self, packed: Packed) -> bool {
        packed.0 > self.floor.0
    }

    /// The bits in which two letters must be the same to be equal.
    #[inline]
    pub const fn equality_bits(&self) -> Packed {
        let fourth = Packed(Packed::QUATERNARY.0 * self.uca.has_level(Level::Quaternary) as u64);
        Packed::PRIMARY.or(self.lower).or(fourth)
    }
}
