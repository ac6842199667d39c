//! The contractions of each first character, kept for a prefix that asks about many tails.

use alloc::string::String;
use alloc::vec::Vec;

use super::buffer::TooLong;
use super::contractions::{Visitor, completions, walk};
use crate::table::Mapping;
use crate::uca::levels::Uca;

pub struct Families<'s> {
    uca: &'s Uca<'s>,
    known: Vec<Family>,
}

struct Family {
    first: char,
    suffixes: Vec<(String, Mapping)>,
    outcome: Result<(), TooLong>,
}

impl<'s> Families<'s> {
    pub fn new(uca: &'s Uca<'s>) -> Self {
        Self { uca, known: Vec::new() }
    }

    /// See [`completions`].
    pub fn completions(&mut self, tail: &str, visit: impl FnMut(&str)) -> Result<(), TooLong> {
        completions(self.uca, tail.into(), |first, visit| self.walk(first, visit), visit)
    }

    fn walk(&mut self, first: char, visit: Visitor<'_>) -> Result<(), TooLong> {
        let index =
            self.known.iter().position(|family| family.first == first).unwrap_or_else(|| {
                let mut suffixes = Vec::new();
                let outcome = walk(self.uca, first, &mut |suffix, mapping| {
                    suffixes.extend(mapping.map(|mapping| (suffix.into(), mapping)));
                    true
                });
                self.known.push(Family { first, suffixes, outcome });
                self.known.len() - 1
            });
        let Family { suffixes, outcome, .. } = &self.known[index];
        for (suffix, mapping) in suffixes {
            visit(suffix, Some(*mapping));
        }
        *outcome
    }
}
