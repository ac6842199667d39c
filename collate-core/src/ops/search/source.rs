//! A text or a pattern, and whether the prefilter can read it.

use crate::meta::choose;
use crate::ops::encoded::EncodedText;
use crate::uca::text::Text;

/// What a search is given.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: Text<'a>,
    /// The same text for the prefilter, which reads only well-formed UTF-8.
    pub utf8: Utf8<'a>,
}

/// A `str`, where there is one and the build has a prefilter.
#[derive(Clone, Copy, Default)]
pub struct Utf8<'a>([Option<&'a str>; choose!(fast: 1, small: 0)]);

impl<'a> Utf8<'a> {
    #[inline(always)]
    pub fn get(self) -> Option<&'a str> {
        *self.0.first()?
    }
}

impl<'a> From<&'a str> for Source<'a> {
    #[inline(always)]
    fn from(text: &'a str) -> Self {
        Self { text: text.into(), utf8: Utf8(core::array::from_fn(|_| Some(text))) }
    }
}

impl<'a> From<EncodedText<'a>> for Source<'a> {
    #[inline]
    fn from(EncodedText { text, .. }: EncodedText<'a>) -> Self {
        let as_str = |_| match text {
            Text::Utf8(bytes) => str::from_utf8(bytes).ok(),
            _ => None,
        };
        Self { text, utf8: Utf8(core::array::from_fn(as_str)) }
    }
}
