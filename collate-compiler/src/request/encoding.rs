//! Bytes → text, for files of rules and for the command's lists.
//!
//! The decoding is std's. Every user of the macro compiles this crate, so legacy code pages are
//! left to the command.

use std::borrow::Cow;
use std::fmt;

/// How many bytes are looked at in a file without a byte-order mark.
const SAMPLE: usize = 1 << 16;

/// The way that a file spells Unicode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// UTF-16.
    Utf16(ByteOrder),
    /// UTF-32.
    Utf32(ByteOrder),
}

/// The order of the bytes in a code unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    /// Least significant first, as Windows writes.
    Little,
    /// Most significant first.
    Big,
}

/// The first fault in a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Malformed {
    /// The text up to there.
    pub before: String,
    /// The byte, if the text is meant to be UTF-8. It hints at the code page that it really is.
    pub byte: Option<u8>,
}

impl Encoding {
    /// UTF-32 comes first, because its units can also be read as UTF-16.
    pub const WIDE: [Self; 4] = [
        Self::Utf32(ByteOrder::Little),
        Self::Utf32(ByteOrder::Big),
        Self::Utf16(ByteOrder::Little),
        Self::Utf16(ByteOrder::Big),
    ];

    /// The encoding of a file, and the length of its byte-order mark. UTF-16 or UTF-32 without a
    /// mark is a guess, of which the caller must warn.
    pub fn detect(bytes: &[u8]) -> (Self, usize) {
        match Self::WIDE.into_iter().find(|wide| wide.units(bytes).next() == Some(0xFEFF)) {
            Some(wide) => (wide, wide.unit_bytes()),
            None if bytes.starts_with("\u{FEFF}".as_bytes()) => (Self::Utf8, 3),
            None => (Self::unmarked(bytes).unwrap_or(Self::Utf8), 0),
        }
    }

    /// The encoding that explains a zero byte as part of a line end, a space or the first unit.
    fn unmarked(bytes: &[u8]) -> Option<Self> {
        let start = &bytes[..bytes.len().min(SAMPLE)];
        let wide = start.contains(&0).then_some(Self::WIDE)?;
        let holding = |c| wide.into_iter().find(|wide| wide.units(start).any(|unit| unit == c));
        let starts_narrow = |wide: &Self| {
            let half_zero = 1..1 << (4 * wide.unit_bytes());
            bytes.len().is_multiple_of(wide.unit_bytes())
                && wide.units(bytes).next().is_some_and(|unit| half_zero.contains(&unit))
        };
        [0x0A, 0x0D, 0x20].into_iter().find_map(holding).or(wide.into_iter().find(starts_narrow))
    }

    /// The bytes in a code unit.
    pub fn unit_bytes(self) -> usize {
        match self {
            Self::Utf8 => 1,
            Self::Utf16(_) => 2,
            Self::Utf32(_) => 4,
        }
    }

    /// The whole code units of `bytes`.
    pub fn units(self, bytes: &[u8]) -> impl Iterator<Item = u32> {
        let push = |value, &byte| value << 8 | u32::from(byte);
        bytes.chunks_exact(self.unit_bytes()).map(move |unit| match self {
            Self::Utf16(ByteOrder::Big) | Self::Utf32(ByteOrder::Big) => unit.iter().fold(0, push),
            _ => unit.iter().rev().fold(0, push),
        })
    }

    /// The text of `bytes`. A vector of UTF-8 is not copied.
    pub fn decode<'a>(self, bytes: impl Into<Cow<'a, [u8]>>) -> Result<String, Malformed> {
        let (bytes, mut text) = (bytes.into(), String::new());
        let mut push = |c: Option<char>| c.map(|c| text.push(c)).is_some();
        let is_valid = match self {
            Self::Utf8 => {
                return String::from_utf8(bytes.into_owned()).map_err(|error| {
                    let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
                    Malformed { before: String::from_utf8_lossy(valid).into(), byte: Some(rest[0]) }
                });
            }
            Self::Utf16(_) => {
                char::decode_utf16(self.units(&bytes).map(|unit| unit as u16)).all(|c| push(c.ok()))
            }
            Self::Utf32(_) => self.units(&bytes).map(char::from_u32).all(push),
        };
        let is_whole = is_valid && bytes.len().is_multiple_of(self.unit_bytes());
        if is_whole { Ok(text) } else { Err(Malformed { before: text, byte: None }) }
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let order = match self {
            Self::Utf8 => "",
            Self::Utf16(ByteOrder::Big) | Self::Utf32(ByteOrder::Big) => "BE",
            _ => "LE",
        };
        write!(f, "UTF-{}{order}", self.unit_bytes() * 8)
    }
}
