//! The fast table of a root. Only the generator makes it.

use collate_core::internal::{Contractions, Packed, hangul};
use collate_data::roots::RootData;

use super::allowance::Allowance;
use super::dependents::Dependents;
use super::layout::TableSource;
use super::packer::{Joins, Packer};
use super::{case, ideographs, pages};
use crate::recipe::Coverage;
use crate::tailor::base::Base;
use crate::tailor::mappings::Mappings;
use crate::tailor::reorder::Reordering;

/// A root's fast table, and what tailoring it takes.
pub struct RootFastTable {
    /// For `RootData::fast_table`.
    pub fast_table: Vec<u8>,
    /// For `RootData::dependents`.
    pub dependents: Vec<u8>,
}

/// Works out the fast table of a root from its table.
pub fn root(data: RootData<'_>, is_ducet: bool) -> RootFastTable {
    let base = Base::new(data);
    let mut joins = Joins::default();
    for c in ('\0'..=char::MAX).filter(|&c| base.style(c).contractions() != Contractions::None) {
        let family = base.family(c);
        assert!(case::is_closed(c, &family), "a contraction of {c:?} lacks a letter's other case");
        joins.add(&base, c, &family);
    }
    let parts = |c| base.nfd_of(c).into_iter().map(move |part| (part, c));
    let dependents = data.composites.chars().flat_map(parts);
    let flags = || joins.0.iter().map(|(&c, &flags)| (c, flags));
    let dependents = Dependents::write(dependents, flags());

    let mut packer = Packer {
        base: &base,
        mappings: &Mappings::new(),
        reordering: &Reordering::default(),
        repertoire: None,
        dependents: Dependents::new(&dependents),
        joins: Joins::default(),
        is_root: true,
        allowance: Allowance::of(Coverage::Wide),
        table: TableSource::default(),
    };
    let syllable = packer.syllables();
    for page in pages::of_root(&base, is_ducet) {
        let elements = pages::chars(page).map(|c| match c {
            Some(c) if hangul::is_syllable(c.into()) => syllable(c),
            Some(c) => packer.character(c),
            None => Packed::UNKNOWN,
        });
        // Radicals and the like weigh as ideographs, which the plain engine ranks.
        if elements.iter().any(|packed| !packed.is(Packed::PLAIN)) {
            packer.table.pages.insert(page, elements);
        }
    }
    // The table of ideographs has no room for flags. Their weights depend on the order of Han.
    for (c, flags) in flags().filter(|&(c, _)| ideographs::holds(c)) {
        packer.table.scattered.insert(c, Packed::PLAIN.or(flags));
    }
    RootFastTable { fast_table: packer.into_table(), dependents }
}
