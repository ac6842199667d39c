//! The roles of all the characters that a sieve knows.

use core::ops::RangeInclusive;

use super::cells::PLACES;
use super::head::{Endings, Head, Role};
use super::keys::{Filter, Key, Keys};
use crate::ops::search::sift::Places;

/// The roles of an alphabet's characters.
pub struct Cast {
    /// The places of those that end in each byte.
    pub by_byte: [Places; 256],
    /// Those that can have each place, and those that can have it together with others.
    at_place: [Keys; PLACES],
    tied: [Keys; PLACES],
    loose: Keys,
}

impl Cast {
    pub fn new(
        head: &Head<'_>,
        alphabet: &[RangeInclusive<char>],
        endings: Option<&Endings<'_>>,
    ) -> Self {
        let none = Keys::default();
        let mut cast =
            Self { by_byte: [0; 256], at_place: [none; PLACES], tied: [none; PLACES], loose: none };
        for chars in alphabet {
            let mut code_point = u32::from(*chars.start());
            while let Some(c) = char::from_u32(code_point).filter(|c| c <= chars.end()) {
                let others = head.others_from(code_point, endings);
                if others == 0 {
                    cast.add(c, head.role(c, endings));
                }
                code_point += others.max(1);
            }
        }
        cast
    }

    fn add(&mut self, c: char, Role { places, tied, is_loose }: Role) {
        let key = Key::of(c.into());
        self.by_byte[last_byte(c)] |= places | tied;
        for (mut places, sets) in [(places | tied, &mut self.at_place), (tied, &mut self.tied)] {
            while let Some(keys) = sets.get_mut(places.trailing_zeros() as usize) {
                keys.insert(key);
                places &= places - 1;
            }
        }
        if is_loose {
            self.loose.insert(key);
        }
    }

    /// The filter for a place among so many.
    pub fn filter(&self, place: usize, len: usize) -> Filter {
        let wanted = self.at_place[place];
        match self.at_place[..len].get(place + 1) {
            Some(&next) => Filter {
                wanted,
                enough: wanted & (next | self.tied[place]),
                next: next | self.loose,
            },
            None => Filter { wanted, enough: wanted, next: Keys::default() },
        }
    }
}

pub fn last_byte(c: char) -> usize {
    if c.is_ascii() { c as usize } else { 0x80 | c as usize & 0x3F }
}
