//! Mappings from strings to elements, as rules leave them (LDML 3.6).

use std::collections::BTreeMap;

use collate_core::Element;

use crate::base::Base;

/// What a mapping needs around its first character. Both parts are in NFD.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sequence {
    /// The text before, nearest character first.
    pub context: Vec<char>,
    /// The rest of the contraction.
    pub suffix: Vec<char>,
}

/// The mappings that start with one character.
#[derive(Clone, Debug)]
pub struct Family<E> {
    /// The elements of the character on its own.
    pub alone: Vec<E>,
    /// Its contractions and contexts.
    pub longer: BTreeMap<Sequence, Vec<E>>,
    longest_context: usize,
    longest_suffix: usize,
}

impl<E> Family<E> {
    /// A character without contractions or contexts.
    pub fn new(alone: Vec<E>) -> Self {
        Self { alone, longer: BTreeMap::new(), longest_context: 0, longest_suffix: 0 }
    }

    /// Adds or replaces a mapping.
    pub fn insert(&mut self, sequence: Sequence, elements: Vec<E>) {
        if sequence.context.is_empty() && sequence.suffix.is_empty() {
            self.alone = elements;
            return;
        }
        self.longest_context = self.longest_context.max(sequence.context.len());
        self.longest_suffix = self.longest_suffix.max(sequence.suffix.len());
        self.longer.insert(sequence, elements);
    }

    /// Whether any mapping has a context.
    pub fn has_context(&self) -> bool {
        self.longer.keys().next_back().is_some_and(|last| !last.context.is_empty())
    }

    /// Converts each element.
    pub fn map<T>(self, mut convert: impl FnMut(E) -> T) -> Family<T> {
        let mut convert = |elements: Vec<E>| elements.into_iter().map(&mut convert).collect();
        Family {
            alone: convert(self.alone),
            longer: self
                .longer
                .into_iter()
                .map(|(sequence, elements)| (sequence, convert(elements)))
                .collect(),
            longest_context: self.longest_context,
            longest_suffix: self.longest_suffix,
        }
    }

    /// The longest context under which anything matches, and the longest adjacent match under it.
    fn longest(&self, before: &[char], after: &[char]) -> Sequence {
        let mut sequence = Sequence::default();
        sequence.context.extend(before.iter().rev().take(self.longest_context));
        loop {
            sequence.suffix.extend(after.iter().take(self.longest_suffix));
            loop {
                if self.longer.contains_key(&sequence) {
                    return sequence;
                }
                if sequence.suffix.pop().is_none() {
                    break;
                }
            }
            if sequence.context.pop().is_none() {
                return sequence;
            }
        }
    }
}

/// The families that rules have changed. All others are the root's.
pub struct Mappings<E> {
    pub families: BTreeMap<char, Family<E>>,
}

impl<E: Clone + From<Element>> Mappings<E> {
    pub fn new() -> Self {
        Self { families: BTreeMap::new() }
    }

    /// The family of `c`, copied from the root the first time.
    pub fn family_mut(&mut self, base: &Base<'_>, c: char) -> &mut Family<E> {
        self.families.entry(c).or_insert_with(|| base.family(c).map(E::from))
    }

    /// The elements of `text` when it follows `context`, both in NFD (UTS #10 S2.1).
    pub fn elements(&self, base: &Base<'_>, context: &[char], text: &[char]) -> Vec<E> {
        let (whole, mut rest, mut elements) = ([context, text].concat(), text.to_vec(), Vec::new());
        while !rest.is_empty() {
            // Contexts see the text as it stands, whatever contractions took out of it.
            let before = &whole[..whole.len() - rest.len()];
            let first = rest.remove(0);
            let from_root;
            let family = match self.families.get(&first) {
                Some(family) => family,
                None => {
                    from_root = base.family(first).map(E::from);
                    &from_root
                }
            };
            if family.longer.is_empty() {
                elements.extend_from_slice(&family.alone);
                continue;
            }
            let mut sequence = family.longest(before, &rest);
            rest.drain(..sequence.suffix.len());
            let (mut next, mut blocking) = (0, 0);
            while let Some(&mark) = rest.get(next)
                && let class @ 1.. = base.class(mark)
            {
                sequence.suffix.push(mark);
                if class > blocking && family.longer.contains_key(&sequence) {
                    rest.remove(next);
                } else {
                    sequence.suffix.pop();
                    (next, blocking) = (next + 1, class);
                }
            }
            elements.extend_from_slice(family.longer.get(&sequence).unwrap_or(&family.alone));
        }
        elements
    }
}

impl Mappings<Element> {
    /// The elements of every changed family.
    pub fn all_elements(&self) -> impl Iterator<Item = Element> + '_ {
        self.families
            .values()
            .flat_map(|family| family.longer.values().chain([&family.alone]))
            .flatten()
            .copied()
    }
}
