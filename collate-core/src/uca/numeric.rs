//! Numeric order (LDML 3.4): a run of decimal digits weighs as its value, however long.
//!
//! A number is one or more primary weights in a lead byte of their own. The second byte of the
//! first says what follows:
//!
//! | Second byte | Number |
//! |---|---|
//! | 2 to 101 | Below 100. |
//! | 102 to 221 | The next 30,480, with one more byte. |
//! | 222 to 252 | The rest below a million, with two more bytes. |
//! | 253 | Up to 260 digits: one byte counts them, and each further weight holds seven. |
//! | 254 | Longer: three weights count the digits first. |

use super::text::Text;
use crate::table::{Element, Tables};

/// The values of a byte: all but 0 and 1, which sort keys reserve.
const BASE: u32 = 254;
const ONE_BYTE_NUMBERS: u32 = 100;
const TWO_BYTE_LEADS: u32 = 120;
/// The most digits of a number that takes one element.
pub const SHORT_DIGITS: usize = 6;
/// The digits that fit the three bytes after the lead.
pub const CHUNK_DIGITS: usize = 7;
/// The bits of a long number's length in each of the weights that hold it.
const LENGTH_BITS: u32 = 22;

/// The rest of a number that takes several weights.
#[derive(Clone, Copy)]
pub struct Number {
    /// The offset of the next digit.
    at: usize,
    digits_left: usize,
    /// The weights still to come that hold the length.
    length_parts: u8,
}

/// A number's first element, the rest of it, and the offset after its digits.
pub struct Scanned {
    pub first: Element,
    pub rest: Option<Number>,
    pub end: usize,
}

/// The value of the digit at `at` and the offset after it.
const fn digit_at(tables: &Tables<'_>, text: &Text<'_>, at: usize) -> Option<(u32, usize)> {
    let Some(decoded) = text.decode(at) else { return None };
    let Some(digit) = tables.root.digit(decoded.code_point) else { return None };
    Some((digit, decoded.end))
}

const fn element(tables: &Tables<'_>, bytes: u32) -> Element {
    let primary = tables.root.numeric_lead() << 24 | bytes;
    Element::new(tables.overlay.reorder(primary), Element::PLAIN)
}

/// `value` as the three bytes after the lead.
const fn three_bytes(value: u32) -> u32 {
    (2 + value / (BASE * BASE)) << 16 | (2 + value / BASE % BASE) << 8 | (2 + value % BASE)
}

/// The first element of a number of so many digits. Its `value` counts only if it is short.
#[inline]
pub const fn first_element(tables: &Tables<'_>, digits: usize, value: u32) -> Element {
    element(tables, first_bytes(digits, value))
}

/// Its primary weight without the lead byte.
#[inline]
pub const fn first_bytes(digits: usize, value: u32) -> u32 {
    if digits > SHORT_DIGITS + BASE as usize {
        254 << 16
    } else if digits > SHORT_DIGITS {
        253 << 16 | ((digits - SHORT_DIGITS + 1) as u32) << 8
    } else if value < ONE_BYTE_NUMBERS {
        (2 + value) << 16
    } else {
        let (place, mask) = if value < ONE_BYTE_NUMBERS + TWO_BYTE_LEADS * BASE {
            ((value - ONE_BYTE_NUMBERS + ONE_BYTE_NUMBERS * BASE) * BASE, !0xFF)
        } else {
            let skipped = (ONE_BYTE_NUMBERS + TWO_BYTE_LEADS) * BASE * BASE;
            (value - ONE_BYTE_NUMBERS - TWO_BYTE_LEADS * BASE + skipped, !0)
        };
        three_bytes(place) & mask
    }
}

/// The element for the next [`CHUNK_DIGITS`] digits of a long number, or for a part of its length.
#[inline]
pub const fn chunk_element(tables: &Tables<'_>, value: u32) -> Element {
    element(tables, three_bytes(value))
}

impl Number {
    /// Reads the run of digits that starts at `start`.
    pub const fn scan(tables: &Tables<'_>, text: &Text<'_>, start: usize) -> Scanned {
        let mut number = Self { at: start, digits_left: 0, length_parts: 0 };
        let (mut end, mut value) = (start, 0_u32);
        while let Some((digit, next)) = digit_at(tables, text, end) {
            // Leading zeros do not count.
            if digit == 0 && number.digits_left == 0 {
                number.at = next;
            } else {
                number.digits_left += 1;
            }
            (value, end) = (value.wrapping_mul(10).wrapping_add(digit), next);
        }
        if number.digits_left > SHORT_DIGITS + BASE as usize {
            number.length_parts = 3;
        }
        let rest = if number.digits_left > SHORT_DIGITS { Some(number) } else { None };
        Scanned { first: first_element(tables, number.digits_left, value), rest, end }
    }

    pub const fn is_done(&self) -> bool {
        self.digits_left == 0
    }

    pub const fn next(&mut self, tables: &Tables<'_>, text: &Text<'_>) -> Element {
        let mut value = 0;
        if self.length_parts > 0 {
            self.length_parts -= 1;
            let part = self.digits_left.unbounded_shr(LENGTH_BITS * self.length_parts as u32);
            value = part as u32 & ((1 << LENGTH_BITS) - 1);
        } else {
            let mut read = 0;
            while read < CHUNK_DIGITS && self.digits_left > 0 {
                if let Some((digit, next)) = digit_at(tables, text, self.at) {
                    (value, self.at) = (value * 10 + digit, next);
                }
                (read, self.digits_left) = (read + 1, self.digits_left - 1);
            }
        }
        chunk_element(tables, value)
    }
}
