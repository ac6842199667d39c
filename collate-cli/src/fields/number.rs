//! Numbers as POSIX `sort -n` reads them in the C locale: exactly, and of any length.

use super::{BLANKS, invert};

/// A decimal number, without the zeros that do not count.
#[derive(Clone, Copy, Debug)]
pub struct Number<'a> {
    is_negative: bool,
    integer: &'a str,
    fraction: &'a str,
}

impl<'a> Number<'a> {
    /// The number that `text` starts with, or else zero, and the text after it.
    pub fn split(text: &'a str) -> (Self, &'a str) {
        let digits =
            |text: &'a str| text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        let text = text.trim_start_matches(BLANKS);
        let unsigned = text.strip_prefix('-');
        let (integer, rest) = digits(unsigned.unwrap_or(text));
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), digits);
        let (integer, fraction) = (integer.trim_start_matches('0'), fraction.trim_end_matches('0'));
        (Self { is_negative: unsigned.is_some(), integer, fraction }, rest)
    }

    /// Appends the sign, the count of digits before the point, all digits and a zero byte.
    pub(super) fn append(self, out: &mut Vec<u8>) {
        if self.integer.is_empty() && self.fraction.is_empty() {
            return out.push(0x80);
        }
        let start = out.len();
        out.push(0x81);
        match u8::try_from(self.integer.len()) {
            Ok(count) if count < u8::MAX => out.push(count),
            _ => out.extend([u8::MAX].into_iter().chain((self.integer.len() as u64).to_be_bytes())),
        }
        out.extend(self.integer.bytes().chain(self.fraction.bytes()).chain([0]));
        if self.is_negative {
            invert(&mut out[start..]);
        }
    }
}
