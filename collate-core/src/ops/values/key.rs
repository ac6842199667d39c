//! The keys of values. Users store these bytes: `docs/keys.md` has the format.
//!
//! No column's bytes are the start of another's of the same type. So columns can follow each other,
//! and inverting a column's bytes reverses its order.

use alloc::vec::Vec;

use crate::meta::Engine;
use crate::ops::key;
use crate::uca::text::Text;

/// Ends a text or raw bytes, whose own key has no such byte.
const END_OF_TEXT: u8 = 0x00;
const ABSENT: u8 = 0x00;
const PRESENT: u8 = 0x01;
/// In raw bytes, stands before a byte that would be this or the end, which is then one higher.
const ESCAPE: u8 = 0x01;
/// The first byte of zero. That of another integer also tells its sign and its length.
const ZERO: u8 = 0x80;

/// Where one value's bytes go.
pub struct Key<'k> {
    engine: &'k Engine<'k>,
    bytes: &'k mut Vec<u8>,
    /// Whether the value is a part of another.
    is_column: bool,
}

impl<'k> Key<'k> {
    pub(super) fn whole(engine: &'k Engine<'k>, bytes: &'k mut Vec<u8>) -> Self {
        Self { engine, bytes, is_column: false }
    }

    /// Where the value's next part goes.
    pub(super) fn column(&mut self) -> Key<'_> {
        Key { engine: self.engine, bytes: self.bytes, is_column: true }
    }

    pub(crate) fn text(self, text: Text<'_>) {
        key::append_any(self.engine, text, self.bytes);
        if self.is_column {
            self.bytes.push(END_OF_TEXT);
        }
    }

    /// The same place, for a value that has an order of its own.
    pub(crate) fn under(self, engine: &'k Engine<'k>) -> Self {
        Self { engine, ..self }
    }

    pub(super) fn raw(self, bytes: impl Iterator<Item = u8>) {
        for byte in bytes {
            match byte {
                ..=ESCAPE => self.bytes.extend([ESCAPE, byte + 1]),
                _ => self.bytes.push(byte),
            }
        }
        self.bytes.push(END_OF_TEXT);
    }

    /// `bits` is the number in two's complement. Its type's width leaves no trace.
    pub(super) fn integer(self, is_negative: bool, bits: u128) {
        let padding = if is_negative { bits.leading_ones() } else { bits.leading_zeros() } / 8;
        let digits = &bits.to_be_bytes()[padding as usize..];
        let length = digits.len() as u8;
        self.bytes.push(if is_negative { ZERO - 1 - length } else { ZERO + length });
        self.bytes.extend_from_slice(digits);
    }

    /// Says whether a column follows.
    pub(super) fn presence(&mut self, is_present: bool) {
        self.bytes.push(if is_present { PRESENT } else { ABSENT });
    }

    pub(super) fn reversed(mut self, write: impl FnOnce(Key<'_>)) {
        let start = self.bytes.len();
        write(self.column());
        self.bytes[start..].iter_mut().for_each(|byte| *byte = !*byte);
    }
}
