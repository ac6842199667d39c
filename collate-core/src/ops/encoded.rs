//! Text as it came, in any encoding that the engine reads in place.

use core::cmp::Ordering;
use core::fmt::{self, Write};
use core::hash::Hasher;
use core::ops::Range;

use super::compare;
#[cfg(feature = "alloc")]
use super::sort::{OnEqual, Slot};
use super::values::{self, Collate};
use crate::meta::Engine;
use crate::uca::text::Text;

/// Borrowed text in Latin-1, UTF-16 or UTF-8, for the methods whose names end in `_encoded`.
///
/// It is read in place, and has the order, the keys and the matches of the same text as a `str`.
/// The offsets of a match count the items of the slice that it was made from. It is also a
/// [`Collate`] value, and prints as its characters.
///
/// ```
/// use collation::{EncodedText, collation};
///
/// let from_tag = EncodedText::latin1(b"M\xFCller");
/// let from_phone = EncodedText::utf16_with_bom(b"\xFF\xFEM\0\xF6\0l\0l\0e\0r\0");
/// assert!(collation!(locale = "de").compare_encoded(from_phone, from_tag).is_lt());
/// assert_eq!(from_phone.to_string(), "Möller");
/// ```
#[derive(Clone, Copy)]
pub struct EncodedText<'a> {
    pub(crate) text: Text<'a>,
    /// Whether the slice has a byte-order mark before `text`.
    has_mark: bool,
}

impl<'a> EncodedText<'a> {
    /// UTF-8. What is ill-formed reads as the U+FFFD that `String::from_utf8_lossy` puts in its place.
    ///
    /// ```
    /// assert_eq!(collation::EncodedText::utf8(b"Zo\xC3\xAB\xFF").to_string(), "Zoë\u{FFFD}");
    /// ```
    #[inline]
    #[must_use]
    pub const fn utf8(bytes: &'a [u8]) -> Self {
        Self::new(Text::Utf8(bytes))
    }

    /// ISO 8859-1, in which each byte is the code point of its number.
    ///
    /// ```
    /// assert_eq!(collation::EncodedText::latin1(b"Zo\xEB").to_string(), "Zoë");
    /// ```
    #[inline]
    #[must_use]
    pub const fn latin1(bytes: &'a [u8]) -> Self {
        Self::new(Text::Latin1(bytes))
    }

    /// UTF-16 or UCS-2 as code units. A lone surrogate weighs as an unassigned code point.
    ///
    /// ```
    /// assert_eq!(collation::EncodedText::utf16(&[0x5A, 0x6F, 0xEB]).to_string(), "Zoë");
    /// ```
    #[inline]
    #[must_use]
    pub const fn utf16(units: &'a [u16]) -> Self {
        Self::new(Text::Utf16(units))
    }

    /// Little-endian UTF-16 at any alignment. Half a unit at the end is not read.
    ///
    /// ```
    /// assert_eq!(collation::EncodedText::utf16le(b"Z\0o\0\xEB\0").to_string(), "Zoë");
    /// ```
    #[inline]
    #[must_use]
    pub const fn utf16le(bytes: &'a [u8]) -> Self {
        Self::new(Text::Utf16Bytes { pairs: bytes.as_chunks().0, is_big_endian: false })
    }

    /// Big-endian UTF-16 at any alignment, as on a SIM card. Half a unit at the end is not read.
    ///
    /// ```
    /// assert_eq!(collation::EncodedText::utf16be(b"\0Z\0o\0\xEB").to_string(), "Zoë");
    /// ```
    #[inline]
    #[must_use]
    pub const fn utf16be(bytes: &'a [u8]) -> Self {
        Self::new(Text::Utf16Bytes { pairs: bytes.as_chunks().0, is_big_endian: true })
    }

    /// UTF-16 in the order that its byte-order mark gives, as in an ID3 tag. The mark is no part of
    /// the text. Without one it is little-endian, as Windows writes it.
    ///
    /// ```
    /// use collation::EncodedText;
    ///
    /// assert_eq!(EncodedText::utf16_with_bom(b"\xFE\xFF\0Z\0o\0\xEB").to_string(), "Zoë");
    /// ```
    #[inline]
    #[must_use]
    pub const fn utf16_with_bom(bytes: &'a [u8]) -> Self {
        match bytes {
            [0xFE, 0xFF, rest @ ..] => Self { has_mark: true, ..Self::utf16be(rest) },
            [0xFF, 0xFE, rest @ ..] => Self { has_mark: true, ..Self::utf16le(rest) },
            _ => Self::utf16le(bytes),
        }
    }

    /// The characters, with U+FFFD for what is ill-formed.
    ///
    /// ```
    /// assert!(collation::EncodedText::latin1(b"\xC5sa").chars().eq(['Å', 's', 'a']));
    /// ```
    pub fn chars(&self) -> impl DoubleEndedIterator<Item = char> + Clone + use<'a> {
        self.text.chars()
    }

    #[inline]
    pub(crate) const fn new(text: Text<'a>) -> Self {
        Self { text, has_mark: false }
    }

    /// A range of the text's units, as one of the slice that it was made from.
    #[inline]
    pub(crate) fn in_slice(&self, Range { start, end }: Range<usize>) -> Range<usize> {
        let (mark, is_bytes) =
            (usize::from(self.has_mark), matches!(self.text, Text::Utf16Bytes { .. }));
        if is_bytes { 2 * (mark + start)..2 * (mark + end) } else { start..end }
    }
}

impl<'a> From<&'a str> for EncodedText<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self::new(text.into())
    }
}

impl fmt::Display for EncodedText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|c| f.write_char(c))
    }
}

impl fmt::Debug for EncodedText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().try_for_each(|c| write!(f, "{}", c.escape_debug()))?;
        f.write_char('"')
    }
}

impl Collate for EncodedText<'_> {
    fn columns(&self) -> impl Collate {
        self
    }

    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        compare::order(engine, self.text, other.text)
    }

    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        if engine.uca.settings.tie_break {
            // A signature would be of the code units, which differ between encodings.
            self.chars().for_each(|c| hasher.write_u32(c.into()));
            hasher.write_u32(u32::MAX);
        } else {
            values::hash_text(engine, self.text, hasher);
        }
    }

    #[cfg(feature = "alloc")]
    fn __write(&self, key: values::Key<'_>) {
        key.text(self.text);
    }

    #[cfg(feature = "alloc")]
    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        on_equal: Option<OnEqual<'_>>,
    ) where
        Self: 'a,
    {
        values::by_comparing(slots, &|a, b| value(a).__compare(value(b), engine), on_equal);
    }
}
