//! The elements of a tailoring: those that differ from the root's, or all those of a repertoire.

use std::collections::{BTreeMap, BTreeSet};

use collate_core::Element;
use collate_core::internal::{FastTable, Leads, Packed, Page, han_primary, hangul};

use super::allowance::Allowance;
use super::dependents::Dependents;
use super::layout::{PageElements, TableSource};
use super::packer::{Joins, Packer};
use super::{ideographs, pages};
use crate::recipe::Recipe;
use crate::sorted;
use crate::tailor::base::Base;
use crate::tailor::mappings::Mappings;
use crate::tailor::reorder::Reordering;
use crate::unicode::CharSet;

/// So many characters that the root has no element for may each get one. More are left to the plain
/// engine, as rules that list thousands of rare characters would otherwise take long to compile.
const MOST_RARE: usize = 256;

/// What a tailoring's elements are worked out from.
pub struct Source<'a> {
    pub base: &'a Base<'a>,
    pub recipe: &'a Recipe,
    /// Not yet reordered.
    pub mappings: &'a Mappings<Element>,
    pub reordering: &'a Reordering,
}

/// A tailoring's tables. Where there is none, the root's serves.
#[derive(Default)]
pub struct OwnTables {
    pub fast_table: Option<Vec<u8>>,
    pub ideographs: Option<Vec<u8>>,
}

impl<'a> Source<'a> {
    fn packer(&self, repertoire: Option<&'a CharSet>) -> Packer<'a> {
        let Self { base, mappings, reordering, .. } = *self;
        let mut joins = Joins::default();
        for (&c, family) in mappings.families.iter().filter(|(_, family)| !family.longer.is_empty())
        {
            joins.add(base, c, family);
        }
        let table = TableSource { leads: leads(base, reordering), ..TableSource::default() };
        let dependents = Dependents::new(base.data.dependents);
        Packer {
            base,
            mappings,
            reordering,
            repertoire,
            dependents,
            joins,
            is_root: false,
            allowance: Allowance::of(self.recipe.coverage),
            table,
        }
    }

    /// The root's element of a character, as the tailoring sees it.
    fn inherited(&self, root: &FastTable<'_>, c: char) -> Option<Packed> {
        let packed = root.get(c.into())?;
        Some(if self.reordering.shifts.is_empty() {
            packed
        } else {
            packed.with_primary(self.reordering.primary(packed.primary()))
        })
    }
}

/// What a reordering makes of each lead byte, if anything moves.
fn leads(base: &Base<'_>, reordering: &Reordering) -> Vec<u8> {
    if reordering.shifts.is_empty() {
        return Vec::new();
    }
    let moved = |primary: u32| (reordering.primary(primary) >> 24) as u8;
    let mut leads: Vec<u8> = (0..=0xFF).map(|lead| moved(lead << 24 | 0xFF_FFFF)).collect();
    for group in base.data.groups {
        let lead = &mut leads[group.last as usize >> 24];
        if *lead != moved(group.last) {
            *lead = Leads::SPLIT;
        }
    }
    leads
}

/// The table of a repertoire, which stands alone.
pub fn of_repertoire(source: &Source<'_>, repertoire: &CharSet) -> Vec<u8> {
    let (mut packer, root) =
        (source.packer(Some(repertoire)), FastTable::new(source.base.data.fast_table));
    let syllable = packer.syllables();
    let held = repertoire
        .ranges()
        .iter()
        .flat_map(|range| pages::page(*range.start())..=pages::page(*range.end()));
    let held = sorted::set(held.filter(|page| root.page(page * Page::LEN).is_dense()));
    for page in held
        .into_iter()
        .filter(|page| !pages::of(pages::ASCII).contains(page))
        .chain(pages::of(pages::ASCII))
    {
        let elements = pages::chars(page).map(|c| match c.filter(|&c| repertoire.contains(c)) {
            Some(c) if hangul::is_syllable(c.into()) => syllable(c),
            Some(c) => packer.character(c),
            None => Packed::UNKNOWN,
        });
        packer.table.pages.insert(page, elements);
        // Scattered syllables would make too many different pages.
        if packer.table.pages.len() > Page::LIMIT - 2 && !pages::of(pages::ASCII).contains(&page) {
            packer.table.pages.remove(&page);
        }
    }
    packer.into_table()
}

/// The elements in which a tailoring differs from its root.
pub fn of_tailoring(source: &Source<'_>) -> OwnTables {
    let Source { base, recipe, mappings, reordering } = *source;
    if mappings.families.is_empty() && reordering.shifts.is_empty() {
        return OwnTables::default();
    }
    let mut tailor = Tailor {
        source,
        packer: source.packer(None),
        root: FastTable::new(base.data.fast_table),
        likely: pages::likely(base, recipe),
    };
    let joined = tailor.packer.joins.0.keys().filter(|c| !mappings.families.contains_key(c));
    let (han, mut touched): (Vec<char>, Vec<char>) =
        mappings.families.keys().chain(joined).partition(|&&c| ideographs::holds(c));
    let (ideographs, without_weight) = tailor.ideographs(han);
    touched.extend(without_weight);
    let changes = tailor.changes(&touched);
    tailor.lay_out(changes, touched.iter().any(|&c| pages::JAMO.contains(&c.into())));
    OwnTables { fast_table: Some(tailor.packer.into_table()), ideographs }
}

/// The elements that differ from the root's, by page and then ascending.
type Changes = BTreeMap<u32, Vec<(char, Packed)>>;

/// A tailoring's table as it is made.
struct Tailor<'s, 'a> {
    source: &'s Source<'a>,
    packer: Packer<'a>,
    root: FastTable<'a>,
    /// The pages that its text is likely to be in.
    likely: BTreeSet<u32>,
}

impl Tailor<'_, '_> {
    /// Its own table of ideographs if it needs one, and those of `changed` that have no weight in it.
    fn ideographs(&mut self, changed: Vec<char>) -> (Option<Vec<u8>>, Vec<char>) {
        let shift = self.source.reordering.primary(han_primary(0)).wrapping_sub(han_primary(0));
        if changed.is_empty() {
            self.packer.table.ideograph_shift = shift;
            return (None, changed);
        }
        let (table, without_weight) = ideographs::of_tailoring(&self.packer, &changed, shift);
        if changed.len() - without_weight.len() < self.packer.allowance.ideographs {
            return (Some(Vec::new()), changed);
        }
        (Some(table), without_weight)
    }

    /// Works out again each element that depends on one of `touched`.
    fn changes(&mut self, touched: &[char]) -> Changes {
        let for_unlikely = self.packer.allowance.for_unlikely;
        let is_likely = |c: char| self.likely.contains(&pages::page(c));
        // An element of the root must be overridden if it is wrong. Others are only for speed.
        let is_needed = |&c: &char| self.root.get(c.into()).is_some() || is_likely(c);
        let (mut stale, rare): (Vec<char>, Vec<char>) =
            touched.iter().copied().partition(is_needed);
        stale.extend(touched.iter().flat_map(|&c| self.packer.dependents.of(c)).filter(is_needed));
        let (han, others): (Vec<char>, Vec<char>) =
            sorted::distinct(rare).into_iter().partition(|&c| ideographs::holds(c));
        let is_affordable = |chars: &Vec<char>| for_unlikely && chars.len() <= MOST_RARE;
        stale.extend([han, others].into_iter().filter(is_affordable).flatten());

        let mut changes = Changes::new();
        for c in sorted::distinct(stale) {
            let packed = match for_unlikely || is_likely(c) {
                true => self.packer.character(c),
                false => self.packer.character_without_more(c),
            };
            if Some(packed) != self.source.inherited(&self.root, c) {
                changes.entry(pages::page(c)).or_default().push((c, packed));
            }
        }
        changes
    }

    /// Gives the likely and the crowded pages all their elements, and scatters the other changes.
    fn lay_out(&mut self, mut changes: Changes, changes_jamo: bool) {
        let is_worth_it = |page: &u32| {
            // Text that goes back and forth between two tables would mispredict a branch.
            let kept =
                if self.packer.allowance.for_unlikely { pages::LATIN_1 } else { pages::ASCII };
            pages::of(kept).contains(page)
                || !self.packer.table.leads.is_empty()
                || changes.contains_key(page)
                || !self.root.page(page * Page::LEN).is_dense()
        };
        let Allowance { crowd, for_unlikely, .. } = self.packer.allowance;
        // One changed element would send all the others of its page through the hash.
        let is_crowded =
            |page: u32, len: usize| len >= crowd || for_unlikely && pages::is_alphabetic(page);
        let crowded = changes
            .iter()
            .filter(|(page, elements)| is_crowded(**page, elements.len()))
            .map(|(&page, _)| page);
        let dense = sorted::set(self.likely.iter().copied().filter(is_worth_it).chain(crowded));

        let syllables = pages::of(pages::SYLLABLES);
        let has_syllables = changes_jamo || dense.contains(syllables.start());
        let dense =
            dense.into_iter().filter(|page| !syllables.contains(page)).take(Page::LIMIT / 2);
        let syllable = has_syllables.then(|| self.packer.syllables());
        for page in dense.chain(syllables.clone().filter(|_| has_syllables)) {
            let own = changes.remove(&page).unwrap_or_default();
            // Pages without elements are all alike, and so take the room of one.
            let is_blank = !for_unlikely && !self.likely.contains(&page);
            let elements: PageElements = pages::chars(page).map(|c| {
                let Some(c) = c.filter(|_| !is_blank) else { return Packed::UNKNOWN };
                match (&syllable, own.binary_search_by_key(&c, |&(c, _)| c)) {
                    (Some(syllable), _) if hangul::is_syllable(c.into()) => syllable(c),
                    (_, Ok(index)) => own[index].1,
                    _ => (self.source.inherited(&self.root, c))
                        .unwrap_or_else(|| self.packer.character(c)),
                }
            });
            self.packer.table.pages.insert(page, elements);
        }
        self.packer.table.scattered.extend(changes.into_values().flatten());
    }
}
