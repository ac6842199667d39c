//! Text → collation elements (UTS #10 4.1 and 4.2, LDML 1.1.2).

use std::cmp::Reverse;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use crate::table::{Mappings, Table};
use crate::weight::Element;

/// A root, and the mappings that override it.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub root: &'a Table,
    pub tailored: &'a Mappings,
}

/// A character that no match has used yet, and its place in the normalized text.
#[derive(Clone, Copy)]
struct Pending {
    c: char,
    position: usize,
}

/// No mapping of the roots or of the tests' rules is longer.
const LONGEST_MATCH: usize = 12;

impl Lookup<'_> {
    pub fn elements(self, text: &str, numeric: bool) -> Vec<Element> {
        self.elements_after("", text, numeric)
    }

    pub fn elements_after(self, context: &str, text: &str, numeric: bool) -> Vec<Element> {
        let text: Vec<char> = context.nfd().chain(text.nfd()).collect();
        let all = (0..).zip(&text).map(|(position, &c)| Pending { c, position });
        let mut rest: Vec<_> = all.skip(context.nfd().count()).collect();
        let mut elements = Vec::new();
        while let Some(&first) = rest.first() {
            let digits = rest.iter().map_while(|next| self.root.digit(next.c));
            let digits: Vec<usize> = if numeric { digits.collect() } else { Vec::new() };
            if !digits.is_empty() {
                rest.drain(..digits.len());
                elements.extend(self.number(&digits));
                continue;
            }
            let contexts = self.contexts(&text[..first.position]);
            match contexts.into_iter().find_map(|context| self.take_match(context, &mut rest)) {
                Some(mapped) => elements.extend(mapped),
                None => elements.push(self.root.implicit(rest.remove(0).c)),
            }
        }
        elements
    }

    /// The contexts that `before` ends with, longest first. The last is the empty one.
    fn contexts(&self, before: &[char]) -> Vec<&[char]> {
        let all = self.root.mappings.keys().chain(self.tailored.keys());
        let mut contexts: Vec<_> = all.map(Vec::as_slice).filter(|c| before.ends_with(c)).collect();
        contexts.sort_by_key(|context| Reverse(context.len()));
        contexts
    }

    fn get(&self, context: &[char], text: &[char]) -> Option<&Vec<Element>> {
        [self.tailored, &self.root.mappings].into_iter().find_map(|m| m.get(context)?.get(text))
    }

    /// S2.1: removes the longest match from `rest`, with the unblocked marks that extend it.
    fn take_match(&self, context: &[char], rest: &mut Vec<Pending>) -> Option<Vec<Element>> {
        let mut matched: Vec<char> = rest.iter().take(LONGEST_MATCH).map(|next| next.c).collect();
        while self.get(context, &matched).is_none() {
            matched.pop()?;
        }
        rest.drain(..matched.len());

        let mut skipped: Vec<u8> = Vec::new();
        while let Some(&Pending { c, .. }) = rest.get(skipped.len()) {
            let class = canonical_combining_class(c);
            if class == 0 {
                break;
            }
            let longer = [matched.as_slice(), &[c]].concat();
            let blocked = skipped.iter().any(|&between| between >= class);
            if !blocked && self.get(context, &longer).is_some() {
                matched = longer;
                rest.remove(skipped.len());
            } else {
                skipped.push(class);
            }
        }
        self.get(context, &matched).cloned()
    }

    /// Its length and then its digits, at the very start of the digit group (LDML 3.4).
    fn number(self, digits: &[usize]) -> Vec<Element> {
        let start = self.root.start_of("digit");
        let significant = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
        let values = [significant.len()].into_iter().chain(significant.iter().copied());
        values.map(|value| Element::plain(start.nudged(value))).collect()
    }
}
