//! A collation element table for the characters of one list, which can be changed in no time.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::Range;

use collate_core::{Alternate, Case, Collator};

use super::weights::{Element, Order, Scale, Weight};
use super::words::{Symbol, Word, Words, bases, string};

/// A character or a contraction. It has elements from the root, from the search, or from both.
#[derive(Clone)]
pub struct Unit {
    pub text: Vec<Symbol>,
    pub root: Option<Vec<Element>>,
    pub tailored: Option<Mapping>,
    /// Whether `[alternate shifted]` ignores the root's elements.
    is_variable: bool,
}

/// The elements of a tailored unit.
#[derive(Clone)]
pub struct Mapping {
    pub elements: Vec<Element>,
    /// The letters that it sorts as, or none. Its elements follow theirs, but for the lower weights
    /// of the last.
    pub expansion: Vec<Symbol>,
}

impl Mapping {
    pub fn of(elements: Vec<Element>) -> Self {
        Self { elements, expansion: Vec::new() }
    }
}

impl Unit {
    /// The letters that it is tailored to sort as, or none.
    pub fn expansion(&self) -> &[Symbol] {
        self.tailored.as_ref().map_or(&[], |mapping| &mapping.expansion)
    }
}

#[derive(Clone)]
pub struct Table {
    /// By first symbol, and then from long to short.
    units: Vec<Vec<Unit>>,
    pub order: Order,
    pub shifted: bool,
    /// The element of a plain small letter, but for its primary weight.
    pub plain: Element,
    /// A secondary weight above those of all letters, and below those of all marks.
    pub below_marks: Weight,
}

impl Table {
    /// The elements that `root` gives to the characters and contractions of `words`.
    pub fn new(words: &Words, root: &Collator<'_>) -> Self {
        let texts = words.symbols.iter().map(|&symbol| vec![symbol]);
        let roots: BTreeMap<Vec<Symbol>, Vec<collate_core::Element>> = texts
            .chain(contractions(words, root))
            .map(|text| (text.clone(), root.elements(&string(&text)).collect()))
            .collect();
        let plain = root.elements("a").next().expect("the root has `a`");

        const BELOW_MARKS: (bool, u32) = (true, 0);
        let accent =
            |element: &collate_core::Element| (element.primary() == 0, element.secondary());
        let all = || roots.values().flatten().chain([&plain]);
        let primaries = ascending(all().map(|element| element.primary()).filter(|&p| p != 0));
        let secondaries = ascending(all().map(accent).chain([BELOW_MARKS]));
        let order = Order {
            primaries: Scale::new(primaries.len()),
            secondaries: Scale::new(secondaries.len()),
            backwards: false,
            upper_first: false,
        };
        let convert = |element: &collate_core::Element| Element {
            primary: weight(&order.primaries, &primaries, element.primary()),
            secondary: match element.secondary() {
                0 => Weight::NONE,
                _ => weight(&order.secondaries, &secondaries, accent(element)),
            },
            tertiary: element.tertiary(),
            case: Case::Lower,
            source: [0; 2],
        };

        let shifted = root.with_alternate(Alternate::Shifted);
        let mut units: Vec<Vec<Unit>> = words.symbols.iter().map(|_| Vec::new()).collect();
        for (text, elements) in &roots {
            let is_variable = shifted.compare(&string(text), "").is_eq();
            let root = Some(elements.iter().map(convert).collect());
            let unit = Unit { text: text.clone(), root, tailored: None, is_variable };
            insert(&mut units[text[0].index as usize], unit);
        }
        let plain = Element { primary: Weight::NONE, ..convert(&plain) };
        let below_marks = weight(&order.secondaries, &secondaries, BELOW_MARKS);
        Self { units, order, shifted: false, plain, below_marks }
    }

    pub fn units(&self) -> impl Iterator<Item = &Unit> {
        self.units.iter().flatten()
    }

    pub fn unit(&self, text: &[Symbol]) -> Option<&Unit> {
        self.units[text[0].index as usize].iter().find(|unit| unit.text == text)
    }

    pub fn tailored(&self, text: &[Symbol]) -> Option<&Mapping> {
        self.unit(text)?.tailored.as_ref()
    }

    /// The tailored units, the longest first.
    pub fn tailored_texts(&self) -> Vec<Vec<Symbol>> {
        let units = self.units().filter(|unit| unit.tailored.is_some());
        let mut texts: Vec<_> = units.map(|unit| unit.text.clone()).collect();
        texts.sort_by_key(|text| Reverse((bases(text), text.len())));
        texts
    }

    pub fn expands(&self, text: &[Symbol]) -> bool {
        self.unit(text).is_some_and(|unit| !unit.expansion().is_empty())
    }

    /// Gives `text` this mapping, or without one, what the root has for it.
    pub fn tailor(&mut self, text: &[Symbol], tailored: Option<Mapping>) {
        self.set(text, tailored);
        let expansions = self.units().filter(|unit| !unit.expansion().is_empty());
        let expanded = expansions.filter_map(|unit| {
            let mut mapping = unit.tailored.clone()?;
            let own = mapping.elements.pop()?;
            mapping.elements = self.letters(&mapping.expansion);
            let primary = mapping.elements.pop().map_or(Weight::NONE, |last| last.primary);
            mapping.elements.push(Element { primary, ..own });
            Some((unit.text.clone(), mapping))
        });
        for (text, mapping) in expanded.collect::<Vec<_>>() {
            self.set(&text, Some(mapping));
        }
    }

    fn set(&mut self, text: &[Symbol], tailored: Option<Mapping>) {
        let units = &mut self.units[text[0].index as usize];
        match units.iter_mut().find(|unit| unit.text == text) {
            Some(unit) => unit.tailored = tailored,
            None => insert(
                units,
                Unit { text: text.to_vec(), root: None, tailored, is_variable: false },
            ),
        }
        units.retain(|unit| unit.root.is_some() || unit.tailored.is_some());
    }

    /// The plainest unit that has this primary weight and no other.
    pub fn name(&self, primary: Weight) -> Option<&[Symbol]> {
        let has_it =
            |unit: &&Unit| matches!(self.elements(unit), [only] if only.primary == primary);
        let units = self.units().filter(|unit| unit.expansion().is_empty()).filter(has_it);
        Some(&units.min_by_key(|unit| (unit.tailored.is_some(), unit.text.len()))?.text)
    }

    pub fn elements<'a>(&self, unit: &'a Unit) -> &'a [Element] {
        match (&unit.tailored, &unit.root) {
            (Some(mapping), _) => &mapping.elements,
            (None, Some(elements)) if !(self.shifted && unit.is_variable) => elements,
            _ => &[],
        }
    }

    /// Calls `visit` with each element of `word`.
    pub fn read(&self, word: &Word, visit: impl FnMut(Element)) {
        self.read_by(|_| true, word, visit);
    }

    /// A multigraph that is not used is read as its parts, and a character as the root has it.
    fn read_by(
        &self,
        is_used: impl Fn(&Unit) -> bool,
        word: &Word,
        mut visit: impl FnMut(Element),
    ) {
        let elements = |unit| match is_used(unit) {
            true => self.elements(unit),
            false => unit.root.as_deref().unwrap_or_default(),
        };
        let mut start = 0;
        while let Some(first) = word.symbols.get(start) {
            let (unit, end, case) = (self.units[first.index as usize].iter())
                .filter(|unit| unit.text.len() == 1 || is_used(unit))
                .find_map(|unit| {
                    let end = match_end(&unit.text, &word.symbols, start)?;
                    Some((unit, end, case(word, start..end)?))
                })
                .expect("each symbol is a unit");
            let source = [start as u8, end as u8];
            for &element in elements(unit) {
                visit(Element { case, source, ..element });
            }
            if end - start > unit.text.len() {
                let skipped = word.symbols[start..end].iter().filter(|it| !unit.text.contains(it));
                for mark in skipped.filter_map(|mark| self.units[mark.index as usize].last()) {
                    elements(mark).iter().for_each(|&element| visit(Element { source, ..element }));
                }
            }
            start = end;
        }
    }

    /// The elements of `text` that have a primary weight, without regard to units that expand. So no
    /// expansion depends on another, and one pass brings them all up to date.
    pub fn letters(&self, text: &[Symbol]) -> Vec<Element> {
        let mut letters = Vec::new();
        let is_letter = |unit: &Unit| unit.expansion().is_empty();
        self.read_by(is_letter, &Word::small(text), |element| letters.push(element));
        letters.retain(|element| element.primary != Weight::NONE);
        letters
    }
}

/// Where `text` ends, if `symbols` have it at `start`. A mark of it may stand behind marks of
/// lower classes (UTS #10 S2.1).
pub fn match_end(text: &[Symbol], symbols: &[Symbol], start: usize) -> Option<usize> {
    let (mut at, mut has_skipped) = (start, false);
    for wanted in text {
        while at > start && (1..wanted.class).contains(&symbols.get(at)?.class) {
            (at, has_skipped) = (at + 1, true);
        }
        if symbols.get(at)?.c != wanted.c || has_skipped && wanted.class == 0 {
            return None;
        }
        at += 1;
    }
    Some(at)
}

/// The case of a part of `word`, if that is written like `ch`, `Ch` or `CH`.
fn case(word: &Word, range: Range<usize>) -> Option<Case> {
    if !word.capitals[range.clone()].contains(&true) {
        return Some(Case::Lower);
    }
    let mut capitals = range.filter(|&at| word.symbols[at].is_cased).map(|at| word.capitals[at]);
    match capitals.next() {
        Some(true) if capitals.clone().all(|is_capital| is_capital) => Some(Case::Upper),
        Some(true) if capitals.all(|is_capital| !is_capital) => Some(Case::Mixed),
        _ => None,
    }
}

fn insert(units: &mut Vec<Unit>, unit: Unit) {
    units.insert(units.partition_point(|other| other.text.len() >= unit.text.len()), unit);
}

fn ascending<T: Ord>(values: impl Iterator<Item = T>) -> Vec<T> {
    BTreeSet::from_iter(values).into_iter().collect()
}

/// The weight that stands for `value`, on a new scale for `values`.
fn weight<T: Ord>(scale: &Scale, values: &[T], value: T) -> Weight {
    values.binary_search(&value).map_or(Weight::NONE, |at| scale.order()[at + 1])
}

/// The sequences in `words` that `root` weighs as a whole, such as `й`, or a number.
fn contractions(words: &Words, root: &Collator<'_>) -> Vec<Vec<Symbol>> {
    let elements = |text: &[Symbol]| root.elements(&string(text)).collect::<Vec<_>>();
    let is_contraction = |text: &[Symbol]| {
        let (head, last) = text.split_at(text.len() - 1);
        elements(text) != [elements(head), elements(last)].concat()
    };
    let (mut found, mut refuted) = (HashSet::new(), HashSet::new());
    for Word { symbols, .. } in &words.list {
        for start in 0..symbols.len() {
            for text in (start + 2..=symbols.len()).map(|end| &symbols[start..end]) {
                if !found.contains(text) && (refuted.contains(text) || !is_contraction(text)) {
                    refuted.insert(text);
                    break;
                }
                found.insert(text);
            }
        }
    }
    found.into_iter().map(<[_]>::to_vec).collect()
}
