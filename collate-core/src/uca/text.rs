//! Code points from UTF-8, UTF-16 or Latin-1, well-formed or not (UTS #10 7.1.1).
//!
//! There are two decoders. Every encoding but UTF-8 is a sequence of UTF-16's code units, and they
//! differ only in how one unit is stored.

use core::ops::Range;

/// What an ill-formed sequence of UTF-8 reads as.
pub const REPLACEMENT: u32 = 0xFFFD;

/// Text in any encoding. An enum, because a `const fn` cannot call a trait.
#[derive(Clone, Copy)]
pub enum Text<'a> {
    /// Each ill-formed sequence reads as U+FFFD, as in `String::from_utf8_lossy`.
    Utf8(&'a [u8]),
    /// A lone surrogate reads as itself.
    Utf16(&'a [u16]),
    Latin1(&'a [u8]),
    Utf16Bytes {
        pairs: &'a [[u8; 2]],
        is_big_endian: bool,
    },
}

/// A code point and the offset after it.
#[derive(Clone, Copy)]
pub struct Decoded {
    pub code_point: u32,
    pub end: usize,
}

impl<'a> Text<'a> {
    /// What the tie-break weighs last, so that different bytes are never equal: all the bytes of
    /// ill-formed UTF-8, and nothing of other text.
    pub const fn ill_formed_bytes(self) -> &'a [u8] {
        match self {
            Self::Utf8(bytes) if str::from_utf8(bytes).is_err() => bytes,
            _ => &[],
        }
    }

    #[inline(always)]
    pub const fn len(self) -> usize {
        match self {
            Self::Utf8(bytes) | Self::Latin1(bytes) => bytes.len(),
            Self::Utf16(units) => units.len(),
            Self::Utf16Bytes { pairs, .. } => pairs.len(),
        }
    }

    /// The text from `at` on.
    #[inline]
    pub const fn after(self, at: usize) -> Self {
        self.slice(at..self.len())
    }

    /// The text up to `end`, or all of it.
    #[inline]
    pub const fn before(self, end: usize) -> Self {
        self.slice(0..end)
    }

    /// What the text has of a range. Indexing would link the code for a panic.
    #[inline(never)]
    pub const fn part(&self, range: Range<usize>) -> Self {
        self.slice(range)
    }

    #[inline(always)]
    const fn slice(&self, range: Range<usize>) -> Self {
        #[inline(always)]
        const fn of<T>(units: &[T], Range { start, end }: Range<usize>) -> &[T] {
            let end = if end < units.len() { end } else { units.len() };
            units.split_at(end).0.split_at(if start < end { start } else { end }).1
        }
        let mut part = *self;
        match &mut part {
            Self::Utf8(bytes) | Self::Latin1(bytes) => *bytes = of(bytes, range),
            Self::Utf16(units) => *units = of(units, range),
            Self::Utf16Bytes { pairs, .. } => *pairs = of(pairs, range),
        }
        part
    }

    /// The unit at `at`, or zero.
    #[inline(always)]
    pub const fn unit(self, at: usize) -> u32 {
        match self {
            _ if at >= self.len() => 0,
            Self::Utf8(bytes) => bytes[at] as u32,
            Self::Utf16(units) => units[at] as u32,
            _ => Self::stored_unit(&{ self }, at),
        }
    }

    /// [`Self::unit`] as a call, which keeps the encodings without a fast path out of its loops.
    #[cold]
    #[inline(never)]
    const fn stored_unit(&self, at: usize) -> u32 {
        match *self {
            Self::Utf8(bytes) | Self::Latin1(bytes) if at < bytes.len() => bytes[at] as u32,
            Self::Utf16(units) if at < units.len() => units[at] as u32,
            Self::Utf16Bytes { pairs, is_big_endian } if at < pairs.len() => {
                let unit = u16::from_le_bytes(pairs[at]);
                (if is_big_endian { unit.swap_bytes() } else { unit }) as u32
            }
            _ => 0,
        }
    }

    /// The code point that starts at `at`.
    pub const fn decode(&self, at: usize) -> Option<Decoded> {
        match *self {
            _ if at >= self.len() => None,
            Self::Utf8(bytes) => Some(match bytes[at] as u32 {
                code_point @ ..0x80 => Decoded { code_point, end: at + 1 },
                lead => decode_utf8(bytes, at, lead),
            }),
            _ => Some(self.decode_utf16(at)),
        }
    }

    #[inline(always)]
    const fn decode_utf16(&self, at: usize) -> Decoded {
        let unit = self.stored_unit(at);
        if unit >> 10 == 0xD800 >> 10
            && let low = self.stored_unit(at + 1)
            && is_low_surrogate(low)
        {
            return Decoded {
                code_point: 0x1_0000 + ((unit & 0x3FF) << 10 | low & 0x3FF),
                end: at + 2,
            };
        }
        Decoded { code_point: unit, end: at + 1 }
    }

    /// Where the code point that ends at `end` starts. `end` is not zero.
    #[inline(always)]
    pub const fn start_before(self, end: usize) -> usize {
        if self.unit(end - 1) < 0x80 { end - 1 } else { Self::seek_start(&{ self }, end) }
    }

    /// [`Self::start_before`] as a call, which takes less flash.
    #[inline(never)]
    pub const fn seek_start(&self, end: usize) -> usize {
        let mut start = end - 1;
        while start > 0 && end - start < 4 && self.continues_at(start) {
            start -= 1;
        }
        let is_whole =
            start == end - 1 || matches!(self.decode(start), Some(decoded) if decoded.end == end);
        if is_whole { start } else { end - 1 }
    }

    /// Whether the unit at `at` may belong to a code point that starts earlier.
    #[inline(always)]
    pub(super) const fn continues_at(&self, at: usize) -> bool {
        match *self {
            Self::Utf8(bytes) => at < bytes.len() && bytes[at] & 0xC0 == 0x80,
            _ => is_low_surrogate(self.stored_unit(at)),
        }
    }

    /// How many units both texts start with. That may be inside a code point. It is zero for the
    /// encodings without a fast path.
    #[inline(always)]
    pub const fn shared_units(self, other: Self) -> usize {
        let mut at = 0;
        match (self, other) {
            (Self::Utf8(a), Self::Utf8(b)) => {
                while at < a.len() && at < b.len() && a[at] == b[at] {
                    at += 1;
                }
            }
            (Self::Utf16(a), Self::Utf16(b)) => {
                while at < a.len() && at < b.len() && a[at] == b[at] {
                    at += 1;
                }
            }
            _ => {}
        }
        at
    }

    /// An offset up to `at` where a code point starts in both texts, and the last if they are
    /// well-formed. `at` is no more than their [`Self::shared_units`].
    #[inline(always)]
    pub const fn shared_start(self, other: Self, mut at: usize) -> usize {
        /// [`Text::continues_at`] without its call, which would cost a small device's stack.
        #[inline(always)]
        const fn continues(text: Text<'_>, at: usize) -> bool {
            match text {
                Text::Utf8(bytes) => at < bytes.len() && bytes[at] & 0xC0 == 0x80,
                Text::Utf16(units) => at < units.len() && is_low_surrogate(units[at] as u32),
                _ => false,
            }
        }
        while (continues(self, at) | continues(other, at)) && at > 0 {
            at -= 1;
        }
        at
    }
}

#[inline(always)]
const fn is_low_surrogate(unit: u32) -> bool {
    unit >> 10 == 0xDC00 >> 10
}

/// The six bits of the continuation byte at `at`, or more than six if there is none.
#[inline(always)]
const fn continuation(bytes: &[u8], at: usize) -> u32 {
    if at < bytes.len() { bytes[at] as u32 ^ 0x80 } else { 0xFF }
}

/// A sequence of several bytes, or the longest start of one that is cut short.
const fn decode_utf8(bytes: &[u8], at: usize, lead: u32) -> Decoded {
    let second = continuation(bytes, at + 1);
    if lead < 0xC2 || second >= 0x40 {
        return Decoded { code_point: REPLACEMENT, end: at + 1 };
    }
    let start = (lead & 0x1F) << 6 | second;
    if lead < 0xE0 {
        return Decoded { code_point: start, end: at + 2 };
    }
    // The gaps are overlong forms, surrogates, and what is beyond U+10FFFF.
    if !matches!(start, 0x20..0x360 | 0x380..0x400 | 0x410..0x510) {
        return Decoded { code_point: REPLACEMENT, end: at + 1 };
    }
    let (mut code_point, mut end) = (start & 0x3FF, at + 2);
    let last = if lead < 0xF0 { at + 3 } else { at + 4 };
    while end < last {
        let bits = continuation(bytes, end);
        if bits >= 0x40 {
            return Decoded { code_point: REPLACEMENT, end };
        }
        (code_point, end) = (code_point << 6 | bits, end + 1);
    }
    Decoded { code_point, end }
}

/// One text, or several that read as if U+FFFE stood between them (UTS #10 1.6).
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub text: Text<'a>,
    pub rest: &'a [&'a str],
}

impl<'a> Fields<'a> {
    #[inline(always)]
    pub const fn one(text: Text<'a>) -> Self {
        Self { text, rest: &[] }
    }

    #[inline(always)]
    pub const fn str(text: &'a str) -> Self {
        Self::one(Text::Utf8(text.as_bytes()))
    }

    pub const fn many(fields: &'a [&'a str]) -> Self {
        let mut all = Self { text: Text::Utf8(&[]), rest: fields };
        all.advance();
        all
    }

    /// Moves to the next field, if there is one.
    #[inline]
    pub const fn advance(&mut self) -> bool {
        let [next, rest @ ..] = self.rest else { return false };
        *self = Self { text: Text::Utf8(next.as_bytes()), rest };
        true
    }
}
