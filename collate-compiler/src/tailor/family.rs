//! The mappings that start with one character: its own, its contractions and its contexts.

use std::collections::BTreeMap;

use crate::sorted;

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

    /// The most code points in any of its contexts.
    pub fn context_len(&self) -> usize {
        self.longest_context
    }

    /// Converts each element.
    pub fn map<T>(self, mut convert: impl FnMut(E) -> T) -> Family<T> {
        let mut convert = |elements: Vec<E>| elements.into_iter().map(&mut convert).collect();
        let alone = convert(self.alone);
        let longer =
            self.longer.into_iter().map(|(sequence, elements)| (sequence, convert(elements)));
        Family {
            alone,
            longer: sorted::map(longer),
            longest_context: self.longest_context,
            longest_suffix: self.longest_suffix,
        }
    }

    /// The longest context under which anything matches, and the longest adjacent match under it.
    ///
    /// Each step cuts the text to what it shares with the mapping before it in order, which no
    /// shorter match can exceed. To try every length would be slow for long strings.
    pub(super) fn longest(&self, before: &[char], after: &[char]) -> Sequence {
        let mut text = Sequence::default();
        text.context.extend(before.iter().rev().take(self.longest_context));
        text.suffix.extend(after.iter().take(self.longest_suffix));
        while let Some((below, _)) = self.longer.range(..=&text).next_back() {
            if below.context != text.context {
                text.context.truncate(shared(&below.context, &text.context));
                text.suffix = after.iter().take(self.longest_suffix).copied().collect();
            } else if text.suffix.starts_with(&below.suffix) {
                return below.clone();
            } else {
                text.suffix.truncate(shared(&below.suffix, &text.suffix));
            }
        }
        Sequence::default()
    }
}

/// How many characters two strings start with alike.
fn shared(a: &[char], b: &[char]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}
