//! What the compiler must know of a root's fast table to tailor it. No program links this.
//!
//! It is an ascending list of characters, each with a dependent or with flags, in eight bytes.

use collate_core::internal::Packed;

use crate::sorted;

/// Marks the second half of a row as flags.
const FLAGS: u32 = 1 << 31;

/// A view of the list.
#[derive(Clone, Copy)]
pub struct Dependents<'a>(&'a [[u8; 8]]);

impl<'a> Dependents<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes.as_chunks().0)
    }

    /// Writes the list from pairs of a character and a dependent, and from characters' flags.
    pub fn write(
        dependents: impl Iterator<Item = (char, char)>,
        flags: impl Iterator<Item = (char, Packed)>,
    ) -> Vec<u8> {
        let dependents = dependents.map(|(c, dependent)| (c, u32::from(dependent)));
        let rows = sorted::distinct(
            dependents.chain(flags.map(|(c, flags)| (c, FLAGS | u32::from(flags.flags())))),
        );
        rows.into_iter()
            .flat_map(|(c, value)| (u64::from(c) << 32 | u64::from(value)).to_le_bytes())
            .collect()
    }

    /// The composites that hold `c`.
    pub fn of(self, c: char) -> impl Iterator<Item = char> + 'a {
        self.values(c).filter_map(char::from_u32)
    }

    /// The flags that the root's contractions give a character in NFD.
    pub fn flags(self, c: char) -> Packed {
        let end = self.start(u32::from(c) + 1);
        match end.checked_sub(1).map(|last| u64::from_le_bytes(self.0[last])) {
            Some(row) if row >> 31 == u64::from(c) << 1 | 1 => {
                Packed(row << 32).and(Packed::COMBINING)
            }
            _ => Packed::EMPTY,
        }
    }

    fn values(self, c: char) -> impl Iterator<Item = u32> + 'a {
        let rows = self.0[self.start(c.into())..].iter().map(|&row| u64::from_le_bytes(row));
        rows.take_while(move |row| row >> 32 == u64::from(c)).map(|row| row as u32)
    }

    fn start(self, code_point: u32) -> usize {
        self.0.partition_point(|&row| u64::from_le_bytes(row) >> 32 < u64::from(code_point))
    }
}
