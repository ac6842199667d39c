//! Reading a [`Text`] as one reads a `str`. Each offset counts the text's own units.

use core::ops::Range;

use super::text::Text;

impl<'a> From<&'a str> for Text<'a> {
    #[inline(always)]
    fn from(text: &'a str) -> Self {
        Self::Utf8(text.as_bytes())
    }
}

impl<'a> Text<'a> {
    /// The characters. A lone surrogate is U+FFFD here.
    #[inline]
    pub fn chars(&self) -> Chars<'a> {
        self.chars_in(0..self.len())
    }

    /// The characters between two of their boundaries.
    #[inline]
    pub fn chars_in(&self, rest: Range<usize>) -> Chars<'a> {
        Chars { text: *self, rest }
    }

    /// The start of the character that holds the unit at `at`.
    #[inline]
    pub fn floor_char_boundary(&self, at: usize) -> usize {
        let mut start = at;
        while start > 0 && at - start < 3 && self.continues_at(start) {
            start -= 1;
        }
        if start < at && self.decode(start).is_some_and(|first| first.end > at) {
            start
        } else {
            at
        }
    }

    /// Where the last character starts for which `is_wanted` holds.
    pub fn rfind(&self, is_wanted: impl Fn(char) -> bool) -> Option<usize> {
        let mut chars = self.chars();
        chars.rfind(|&c| is_wanted(c)).map(|_| chars.rest.end)
    }

    /// Whether it starts with the characters of `prefix`.
    pub fn starts_with(&self, prefix: Text<'_>) -> bool {
        let mut own = self.chars();
        prefix.chars().all(|c| own.next() == Some(c))
    }
}

/// The iterator of [`Text::chars`].
#[derive(Clone)]
pub struct Chars<'a> {
    text: Text<'a>,
    /// The offsets of what is still to be read.
    pub rest: Range<usize>,
}

impl Chars<'_> {
    /// The character at `at`, and its end.
    fn read(&self, at: usize) -> Option<(char, usize)> {
        let decoded = self.text.decode(at)?;
        Some((
            char::from_u32(decoded.code_point).unwrap_or(char::REPLACEMENT_CHARACTER),
            decoded.end,
        ))
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if self.rest.is_empty() {
            return None;
        }
        let c;
        (c, self.rest.start) = self.read(self.rest.start)?;
        Some(c)
    }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        if self.rest.is_empty() {
            return None;
        }
        self.rest.end = self.text.seek_start(self.rest.end);
        Some(self.read(self.rest.end)?.0)
    }
}
