//! The packed element of a character, and the trie of the contractions that start with it.

use std::borrow::Cow;
use std::collections::BTreeMap;

use collate_core::Element;
use collate_core::internal::{
    Contractions, Expansion, FastTable, Kind, Packed, State, Transition, hangul,
};

use super::allowance::Allowance;
use super::dependents::Dependents;
use super::layout::TableSource;
use crate::tailor::base::Base;
use crate::tailor::family::Family;
use crate::tailor::mappings::Mappings;
use crate::tailor::reorder::Reordering;
use crate::unicode::CharSet;

/// The flags that contractions give to characters in NFD.
#[derive(Default)]
pub struct Joins(pub BTreeMap<char, Packed>);

impl Joins {
    /// Adds the contractions of the family of `first`.
    pub fn add(&mut self, base: &Base<'_>, first: char, family: &Family<Element>) {
        let mut add = |c, flag| {
            let flags = self.0.entry(c).or_insert(Packed::EMPTY);
            *flags = flags.or(flag);
        };
        for sequence in family.longer.keys() {
            let mut previous = first;
            for &c in &sequence.suffix {
                add(
                    previous,
                    if base.class(c) == 0 { Packed::TAKES_STARTER } else { Packed::TAKES_MARK },
                );
                add(c, Packed::CONTINUES);
                previous = c;
            }
        }
    }
}

/// Works out packed elements, and gathers the transitions and expansions that they need.
pub struct Packer<'a> {
    pub base: &'a Base<'a>,
    pub mappings: &'a Mappings<Element>,
    pub reordering: &'a Reordering,
    pub repertoire: Option<&'a CharSet>,
    pub dependents: Dependents<'a>,
    /// Those of the tailoring's contractions.
    pub joins: Joins,
    /// Whether the table is a root's, which serves whatever the order of Han.
    pub is_root: bool,
    pub allowance: Allowance,
    pub table: TableSource,
}

impl<'a> Packer<'a> {
    /// The element of a character. Its contractions go into the table.
    pub fn character(&mut self, c: char) -> Packed {
        if !self.is_inside(c) {
            return Packed::UNKNOWN;
        }
        let style = self.base.style(c);
        if style.is_composite() {
            return self.packed(&self.base.nfd_of(c)).or(Packed::COMPOSITE);
        }
        let packed = self.packed(&[c]);
        let is_unassigned = style.is(Kind::Unassigned) && !self.mappings.families.contains_key(&c);
        if is_unassigned || packed.is(Packed::PLAIN) || !self.add_contractions(c) {
            return Packed::PLAIN.or(packed.and(Packed::COMBINING));
        }
        packed
    }

    /// The element of a character if it takes no more room, and else one for the plain engine.
    pub fn character_without_more(&mut self, c: char) -> Packed {
        let kept = std::mem::take(&mut self.table);
        let packed = self.character(c);
        let needs_more =
            !self.table.transitions.is_empty() || !self.table.expansions.items().is_empty();
        self.table = kept;
        if needs_more {
            Packed::PLAIN.or(packed.and(Packed::COMBINING.or(Packed::COMPOSITE)))
        } else {
            packed
        }
    }

    /// The finished table.
    pub fn into_table(mut self) -> Vec<u8> {
        self.table.case_is_tertiary = self.case_is_tertiary();
        self.table.into_bytes(self.allowance)
    }

    /// The element of the syllables that start with each leading consonant.
    pub fn syllables(&self) -> impl Fn(char) -> Packed + use<> {
        let [lead, vowel, _] = hangul::jamo(hangul::FIRST);
        let [last_lead, _, trail] = hangul::jamo(hangul::FIRST + hangul::COUNT - 1);
        let chars = |first, last| (first..=last).filter_map(char::from_u32);
        let has_context = chars(lead, trail).any(|c| self.has_context(c));
        let after = chars(vowel, trail)
            .fold(Packed::EMPTY, |flags, c| flags.or(self.flags(c)))
            .and(Packed::FORWARD);
        let contracts = |c: char| match self.mappings.families.get(&c) {
            Some(family) => !family.longer.is_empty(),
            None => self.base.style(c).contractions() != Contractions::None,
        };
        let kind = match chars(lead, trail).any(contracts) {
            _ if has_context => Packed::PLAIN.or(Packed::COMPOSITE),
            true => Packed::INCOMPLETE.or(Packed::COMPOSITE),
            false => Packed::SYLLABLE,
        };
        let elements: Vec<Packed> = chars(lead, last_lead)
            .map(|c| kind.or(after).or(self.flags(c).and(Packed::BACKWARD)))
            .collect();
        move |c| elements[(hangul::jamo(c.into())[0] - lead) as usize]
    }

    /// The flags of a character in NFD.
    pub fn flags(&self, c: char) -> Packed {
        let style = self.base.style(c);
        let mut flags =
            self.dependents.flags(c).or(*self.joins.0.get(&c).unwrap_or(&Packed::EMPTY));
        if style.combining_class() != 0 {
            flags = flags.or(Packed::MARK).or(Packed::TAKES_MARK);
        }
        if style.is_digit() { flags.or(Packed::DIGIT) } else { flags }
    }

    fn is_inside(&self, c: char) -> bool {
        self.repertoire.is_none_or(|set| set.contains(c))
    }

    fn has_context(&self, c: char) -> bool {
        self.mappings
            .families
            .get(&c)
            .map_or_else(|| self.base.style(c).has_context(), Family::has_context)
    }

    /// The element of a text in NFD.
    fn packed(&mut self, text: &[char]) -> Packed {
        // The last starter faces what follows, unless marks do.
        let end = text
            .iter()
            .rposition(|&c| self.base.class(c) == 0)
            .map_or(0, |last| (last + 1).min(text.len() - 1));
        let (mut flags, mut needs_plain) = (Packed::EMPTY, false);
        for (index, &c) in text.iter().enumerate() {
            let own = self.flags(c);
            let faces = match (index == 0, index >= end) {
                (true, true) => Packed::COMBINING,
                (true, false) => Packed::BACKWARD,
                (false, true) => Packed::FORWARD,
                (false, false) => Packed::EMPTY,
            };
            flags = flags.or(own.and(faces));
            // A digit may start a number. Marks before a starter may be taken from between the two.
            let is_inner =
                text.len() > 1 && own.has(Packed::DIGIT) || index < end && own.has(Packed::MARK);
            needs_plain |= is_inner || self.has_context(c);
        }
        if needs_plain {
            return Packed::PLAIN.or(flags);
        }
        let elements = match text {
            [c] => self
                .mappings
                .families
                .get(c)
                .map_or_else(|| self.base.alone(*c), |family| family.alone.clone()),
            _ => self.mappings.elements(self.base, &[], text),
        };
        self.weigh(&elements).unwrap_or(Packed::PLAIN).or(flags)
    }

    /// The packed element that holds `elements`, or that leads to them.
    fn weigh(&mut self, elements: &[Element]) -> Option<Packed> {
        // Keys look for separators only among elements.
        let is_left_out = |primary| {
            primary == Element::SEPARATOR.primary() || self.is_root && self.base.is_han(primary)
        };
        if elements.iter().any(|element| is_left_out(element.primary())) {
            return None;
        }
        let elements: Vec<Element> = elements
            .iter()
            .filter(|&&element| element != Element::IGNORABLE)
            .map(|&element| self.reordering.element(element))
            .collect();
        if let Some(packed) = Packed::new(&elements) {
            return Some(packed);
        }
        if elements.len() > Expansion::LIMIT {
            return None;
        }
        let bits = Vec::from_iter(elements.iter().map(|element| element.bits()));
        let start = self.table.expansions.store(&bits).try_into().ok()?;
        Some(Packed::expansion(Expansion { in_root: self.is_root, start, len: bits.len() as u8 }))
    }

    /// Adds the trie of the contractions that start with `first`, unless there is no room for it.
    fn add_contractions(&mut self, first: char) -> bool {
        let (own, start) = (self.mappings.families.get(&first), State(first.into()));
        let has_inherited = self.base.style(first).contractions() != Contractions::None;
        let in_root = || {
            FastTable::new(self.base.data.fast_table)
                .get(first.into())
                .is_some_and(|packed| !packed.is(Packed::PLAIN))
        };
        let root_serves = has_inherited && !self.is_root && self.repertoire.is_none() && in_root();
        let family = match own {
            Some(family) => Cow::Borrowed(family),
            None if has_inherited && !root_serves => Cow::Owned(self.base.family(first)),
            None => return true,
        };
        let most: usize = family.longer.keys().map(|sequence| sequence.suffix.len()).sum();
        if most > 0 && self.table.transitions.len() + most > self.allowance.transitions {
            return false;
        }
        for (sequence, elements) in &family.longer {
            if sequence.suffix.iter().all(|&c| self.is_inside(c)) {
                let packed = self.weigh(elements).unwrap_or(Packed::PLAIN);
                self.add_path(start, &sequence.suffix, packed);
            }
        }
        if root_serves {
            for sequence in self.base.family(first).longer.keys() {
                let hiding = Transition { to: State::NONE, packed: Packed::EMPTY };
                self.table.transitions.entry((start, sequence.suffix[0])).or_insert(hiding);
            }
        }
        true
    }

    /// Adds the nodes for `suffix` after `state`. Contractions come in order, so shorter ones first.
    fn add_path(&mut self, mut state: State, suffix: &[char], weights: Packed) {
        let first_number =
            if self.is_root { State::FIRST_OF_ROOT } else { State::FIRST_OF_TAILORING };
        let is_mark = |c: char| self.base.class(c) != 0;
        for (index, &c) in suffix.iter().enumerate() {
            let (next, fresh) =
                (suffix.get(index + 1), State(first_number + self.table.transitions.len() as u32));
            let ends_in_mark = if is_mark(c) { Packed::TAKES_MARK } else { Packed::EMPTY };
            let packed = if next.is_some() { Packed::INCOMPLETE } else { weights }.or(ends_in_mark);
            let node = self
                .table
                .transitions
                .entry((state, c))
                .or_insert(Transition { to: fresh, packed });
            if let Some(&next) = next {
                node.packed = node.packed.or(if is_mark(next) {
                    Packed::TAKES_MARK
                } else {
                    Packed::TAKES_STARTER
                });
            }
            state = node.to;
        }
    }
}
