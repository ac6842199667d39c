//! Bytes → text, for files of rules and for the command's lists.
//!
//! The decoding is std's. Every user of the macro compiles this crate, so legacy code pages are
//! left to the command.

use std::borrow::Cow;

/// How many bytes are looked at in a file without a byte-order mark.
const SAMPLE: usize = 1 << 16;

/// The way that a file spells Unicode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
}

impl Encoding {
    /// UTF-32 comes before UTF-16, because its units can also be read as those.
    pub const ALL: [Self; 5] =
        [Self::Utf32Le, Self::Utf32Be, Self::Utf16Le, Self::Utf16Be, Self::Utf8];

    /// The encoding of a file, and the length of its byte-order mark.
    pub fn detect(bytes: &[u8]) -> (Self, usize) {
        match Self::ALL.into_iter().find(|form| form.units(bytes).next() == Some(0xFEFF)) {
            Some(form) => (form, form.unit_bytes()),
            None if bytes.starts_with("\u{FEFF}".as_bytes()) => (Self::Utf8, 3),
            None => (Self::unmarked(bytes).unwrap_or(Self::Utf8), 0),
        }
    }

    /// What [`Self::detect`] gives, if that is only a guess, of which the caller must warn.
    pub fn guess(bytes: &[u8]) -> Option<Self> {
        let (form, mark) = Self::detect(bytes);
        (mark == 0 && form != Self::Utf8).then_some(form)
    }

    /// The encoding that explains a zero byte as part of a line end, a space or the first unit.
    fn unmarked(bytes: &[u8]) -> Option<Self> {
        let start = &bytes[..bytes.len().min(SAMPLE)];
        let wide = start.contains(&0).then_some(Self::ALL[..4].iter().copied())?;
        let holding = |c| wide.clone().find(|form| form.units(start).any(|unit| unit == c));
        let starts_narrow = |form: &Self| {
            let half_zero = 1..1 << (4 * form.unit_bytes());
            bytes.len().is_multiple_of(form.unit_bytes())
                && form.units(bytes).next().is_some_and(|unit| half_zero.contains(&unit))
        };
        [0x0A, 0x0D, 0x20].into_iter().find_map(holding).or(wide.clone().find(starts_narrow))
    }

    /// Its name with IANA.
    pub fn name(self) -> &'static str {
        ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"][self as usize]
    }

    /// The bytes in a code unit.
    pub fn unit_bytes(self) -> usize {
        [1, 2, 2, 4, 4][self as usize]
    }

    /// The whole code units of `bytes`.
    pub fn units(self, bytes: &[u8]) -> impl DoubleEndedIterator<Item = u32> {
        let push = |value, &byte| value << 8 | u32::from(byte);
        bytes.chunks_exact(self.unit_bytes()).map(move |unit| match self {
            Self::Utf16Be | Self::Utf32Be => unit.iter().fold(0, push),
            _ => unit.iter().rev().fold(0, push),
        })
    }

    /// The text of `bytes`. A vector of UTF-8 is not copied.
    pub fn decode<'a>(self, bytes: impl Into<Cow<'a, [u8]>>) -> Result<String, Malformed> {
        let (bytes, mut text) = (bytes.into(), String::new());
        let mut push = |c: Option<char>| c.map(|c| text.push(c)).is_some();
        let is_valid = match self {
            Self::Utf8 => return String::from_utf8(bytes.into_owned()).map_err(Malformed::legacy),
            Self::Utf16Le | Self::Utf16Be => {
                char::decode_utf16(self.units(&bytes).map(|unit| unit as u16)).all(|c| push(c.ok()))
            }
            Self::Utf32Le | Self::Utf32Be => self.units(&bytes).map(char::from_u32).all(push),
        };
        let is_whole = is_valid && bytes.len().is_multiple_of(self.unit_bytes());
        if is_whole { Ok(text) } else { Err(Malformed::damaged(text, self.name())) }
    }
}

/// The first fault in a text.
#[derive(Debug, PartialEq)]
pub struct Malformed {
    /// The text up to there.
    pub before: String,
    /// What is wrong, as a sentence without its subject.
    pub cause: String,
}

impl Malformed {
    /// A fault after `before`, in the encoding `name`.
    pub fn damaged(before: String, name: &str) -> Self {
        let cause = format!("is not valid {name}: it is damaged, cut short or in another encoding");
        Self { before, cause }
    }

    fn legacy(error: std::string::FromUtf8Error) -> Self {
        let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let guess = "it seems to be in a legacy code page, such as Windows-1252";
        let cause = format!("is not UTF-8 (byte 0x{:02X}): {guess}", rest[0]);
        Self { before: String::from_utf8_lossy(valid).into(), cause }
    }
}
