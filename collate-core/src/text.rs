//! Code points from UTF-8 or UTF-16, well-formed or not (UTS #10 7.1.1).

use crate::LEAN;

const REPLACEMENT: u32 = 0xFFFD;

/// Text in either encoding. An enum, because a `const fn` cannot call a trait.
#[derive(Clone, Copy)]
pub enum Text<'a> {
    /// Each ill-formed sequence reads as U+FFFD, as in `String::from_utf8_lossy`.
    Utf8(&'a [u8]),
    /// A lone surrogate reads as itself.
    Utf16(&'a [u16]),
}

/// A code point and the offset after it.
#[derive(Clone, Copy)]
pub struct Decoded {
    pub code_point: u32,
    pub end: usize,
}

impl Text<'_> {
    #[inline(always)]
    pub const fn len(self) -> usize {
        match self {
            Self::Utf8(bytes) => bytes.len(),
            Self::Utf16(units) => units.len(),
        }
    }

    /// The unit at `at`, or zero.
    #[inline(always)]
    pub const fn unit(self, at: usize) -> u32 {
        match self {
            Self::Utf8(bytes) if at < bytes.len() => bytes[at] as u32,
            Self::Utf16(units) if at < units.len() => units[at] as u32,
            _ => 0,
        }
    }

    /// The unit at `at` or, past the end, the last. It does not branch on which.
    #[inline(always)]
    pub const fn unit_or_last(self, at: usize) -> u32 {
        let Some(last) = self.len().checked_sub(1) else { return 0 };
        self.unit(if at < last { at } else { last })
    }

    /// Whether the code point at `at` can be a combining mark: U+0300 or above.
    #[inline(always)]
    pub const fn may_have_mark_at(self, at: usize) -> bool {
        self.unit_or_last(at) >= if matches!(self, Self::Utf8(_)) { 0xCC } else { 0x300 }
    }

    /// Where the code point that holds the unit at `at` starts, if it is well-formed and in the BMP.
    #[inline(always)]
    pub const fn likely_start(self, at: usize) -> usize {
        match self {
            Self::Utf8(bytes) if at < bytes.len() => {
                // Which byte of a character two texts differ in is a toss-up, so no branch on it.
                let at = at.saturating_sub((bytes[at] & 0xC0 == 0x80) as usize);
                at.saturating_sub((bytes[at] & 0xC0 == 0x80) as usize)
            }
            _ => at,
        }
    }

    /// The code point that starts at `at`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn decode(self, at: usize) -> Option<Decoded> {
        match self {
            Self::Utf8(bytes) if at < bytes.len() => Some(decode_utf8(bytes, at)),
            Self::Utf16(units) if at < units.len() => Some(decode_utf16(units, at)),
            _ => None,
        }
    }

    /// Whether the code point at `at` can be below U+0800.
    #[inline(always)]
    pub const fn may_be_short_at(self, at: usize) -> bool {
        self.unit(at) < if matches!(self, Self::Utf8(_)) { 0xE0 } else { 0x800 }
    }

    /// Whether the code point at `at` can be U+3000 or above.
    #[inline(always)]
    pub const fn may_be_cjk_at(self, at: usize) -> bool {
        self.unit(at) >= if matches!(self, Self::Utf8(_)) { 0xE3 } else { 0x3000 }
    }

    /// The code point that starts at `at` if it is below U+0800, and otherwise some number that is
    /// not. It does not branch on the length, which accented letters make a toss-up.
    #[inline(always)]
    pub const fn decode_short(self, at: usize) -> Decoded {
        if at >= self.len() {
            return Decoded { code_point: u32::MAX, end: at };
        }
        let lead = self.unit(at);
        if matches!(self, Self::Utf16(_)) {
            return Decoded { code_point: lead, end: at + 1 };
        }
        let (page, offset) =
            ((lead as u8).wrapping_sub(0xC2) as u32 + 2, self.unit_or_last(at + 1) ^ 0x80);
        let pair = page << 6 | offset | (offset & 0xC0) << 8;
        let is_pair = lead >> 7;
        Decoded {
            code_point: lead ^ (lead ^ pair) & is_pair.wrapping_neg(),
            end: at + 1 + is_pair as usize,
        }
    }

    /// The code point that starts at `at` if it is from U+0800 to U+FFFF. It may be a surrogate.
    #[inline(always)]
    pub const fn decode_wide(self, at: usize) -> Option<Decoded> {
        let (code_point, len) = match self {
            Self::Utf8(bytes) => {
                let Some((_, &[lead, second, third, ..])) = bytes.split_at_checked(at) else {
                    return None;
                };
                let bits = u32::from_be_bytes([0, lead, second, third]) ^ 0xE0_8080;
                if bits & 0xF0_C0C0 != 0 {
                    return None;
                }
                (bits >> 4 & 0xF000 | bits >> 2 & 0xFC0 | bits & 0x3F, 3)
            }
            Self::Utf16(_) => (self.unit(at), 1),
        };
        if code_point < 0x800 { None } else { Some(Decoded { code_point, end: at + len }) }
    }

    /// Where the code point that ends at `end` starts. `end` is not zero.
    #[inline(always)]
    pub const fn start_before(self, end: usize) -> usize {
        if self.unit(end - 1) < 0x80 { end - 1 } else { Self::start_of_long(&{ self }, end) }
    }

    #[inline(never)]
    const fn start_of_long(&self, end: usize) -> usize {
        let mut start = end - 1;
        while start > 0 && end - start < 4 && self.continues_at(start) {
            start -= 1;
        }
        match self.decode(start) {
            Some(decoded) if decoded.end == end => start,
            _ => end - 1,
        }
    }

    /// Whether the unit at `at` may belong to a code point that starts earlier.
    #[inline(always)]
    const fn continues_at(self, at: usize) -> bool {
        match self {
            Self::Utf8(bytes) => at < bytes.len() && bytes[at] & 0xC0 == 0x80,
            Self::Utf16(units) => {
                at < units.len() && at > 0 && is_pair(units[at - 1] as u32, units[at] as u32)
            }
        }
    }

    /// How many units both texts start with. That may be inside a code point.
    #[inline(always)]
    pub const fn shared_units(self, other: Self) -> usize {
        match (self, other) {
            (Self::Utf8(a), Self::Utf8(b)) => shared_bytes(a, b),
            (Self::Utf16(a), Self::Utf16(b)) => shared_units(a, b),
            _ => 0,
        }
    }

    /// The last offset up to `at` where a code point starts in both texts. They are the same before.
    #[inline(always)]
    pub const fn shared_start(self, other: Self, at: usize) -> usize {
        let mut at = self.likely_start(at);
        while (self.continues_at(at) | other.continues_at(at)) && at > 0 {
            at -= 1;
        }
        at
    }
}

/// The six bits of the continuation byte at `at`, or more than six if there is none.
#[inline(always)]
const fn continuation(bytes: &[u8], at: usize) -> u32 {
    if at < bytes.len() { bytes[at] as u32 ^ 0x80 } else { 0xFF }
}

#[inline(always)]
const fn decode_utf8(bytes: &[u8], at: usize) -> Decoded {
    let lead = bytes[at] as u32;
    if lead < 0x80 {
        return Decoded { code_point: lead, end: at + 1 };
    }
    if LEAN {
        return decode_any_utf8(bytes, at, lead);
    }
    let second = continuation(bytes, at + 1);
    if lead.wrapping_sub(0xC2) < 0xE0 - 0xC2 && second < 0x40 {
        return Decoded { code_point: (lead & 0x1F) << 6 | second, end: at + 2 };
    }
    let third = continuation(bytes, at + 2);
    let code_point = (lead ^ 0xE0) << 12 | second << 6 | third;
    let in_range = code_point.wrapping_sub(0x800) < 0x1_0000 - 0x800 && code_point >> 11 != 0x1B;
    if in_range && second | third < 0x40 {
        return Decoded { code_point, end: at + 3 };
    }
    decode_any_utf8(bytes, at, lead)
}

/// A sequence of several bytes, or the longest start of one that is cut short.
const fn decode_any_utf8(bytes: &[u8], at: usize, lead: u32) -> Decoded {
    let (len, mut lowest, mut highest) = match lead {
        0xC2..=0xDF => (2, 0, 0x3F),
        0xE0 => (3, 0x20, 0x3F),
        0xED => (3, 0, 0x1F),
        0xE1..=0xEF => (3, 0, 0x3F),
        0xF0 => (4, 0x10, 0x3F),
        0xF1..=0xF3 => (4, 0, 0x3F),
        0xF4 => (4, 0, 0x0F),
        _ => return Decoded { code_point: REPLACEMENT, end: at + 1 },
    };
    let (mut code_point, mut end) = (lead & 0x7F >> len, at + 1);
    while end < at + len {
        let bits = continuation(bytes, end);
        if bits < lowest || bits > highest {
            return Decoded { code_point: REPLACEMENT, end };
        }
        (code_point, end, lowest, highest) = (code_point << 6 | bits, end + 1, 0, 0x3F);
    }
    Decoded { code_point, end }
}

#[inline(always)]
const fn is_pair(high: u32, low: u32) -> bool {
    high >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10
}

#[inline(always)]
const fn decode_utf16(units: &[u16], at: usize) -> Decoded {
    let unit = units[at] as u32;
    if unit >> 10 == 0xD800 >> 10 && at + 1 < units.len() && is_pair(unit, units[at + 1] as u32) {
        let code_point = 0x1_0000 + ((unit & 0x3FF) << 10 | units[at + 1] as u32 & 0x3FF);
        return Decoded { code_point, end: at + 2 };
    }
    Decoded { code_point: unit, end: at + 1 }
}

#[inline(always)]
const fn shared_bytes(a: &[u8], b: &[u8]) -> usize {
    let len = if a.len() < b.len() { a.len() } else { b.len() };
    let (a, b) = (a.split_at(len).0, b.split_at(len).0);
    if LEAN || len < 4 {
        let mut at = 0;
        while at < len && a[at] == b[at] {
            at += 1;
        }
        return at;
    }
    // Two overlapping loads cover four to eight bytes without a branch on the length, which words
    // would mispredict.
    let head = if len < 8 { len } else { 8 };
    let low = u32::from_le_bytes(ending(a, 4)) ^ u32::from_le_bytes(ending(b, 4));
    let high = u32::from_le_bytes(ending(a, head)) ^ u32::from_le_bytes(ending(b, head));
    let mut difference = low as u64 | (high as u64) << (8 * (head - 4));
    let mut end = 8;
    while difference == 0 {
        if end >= len {
            return len;
        }
        end = if len - end > 8 { end + 8 } else { len };
        difference = u64::from_le_bytes(ending(a, end)) ^ u64::from_le_bytes(ending(b, end));
    }
    end - 8 + difference.trailing_zeros() as usize / 8
}

/// The bytes before `end`.
#[inline(always)]
const fn ending<const N: usize>(bytes: &[u8], end: usize) -> [u8; N] {
    if let Some((start, _)) = bytes.split_at_checked(end)
        && let Some(chunk) = start.last_chunk()
    {
        return *chunk;
    }
    [0; N]
}

#[inline(always)]
const fn shared_units(mut a: &[u16], mut b: &[u16]) -> usize {
    const fn packed([w, x, y, z]: [u16; 4]) -> u64 {
        w as u64 | (x as u64) << 16 | (y as u64) << 32 | (z as u64) << 48
    }
    let mut shared = 0;
    while let (Some((x, rest_a)), Some((y, rest_b))) =
        (a.split_first_chunk(), b.split_first_chunk())
    {
        let difference = packed(*x) ^ packed(*y);
        if difference != 0 {
            return shared + difference.trailing_zeros() as usize / 16;
        }
        (a, b, shared) = (rest_a, rest_b, shared + 4);
    }
    let mut at = 0;
    while at < a.len() && at < b.len() && a[at] == b[at] {
        at += 1;
    }
    shared + at
}

/// One text, or several that read as if U+FFFE stood between them (UTS #10 1.6).
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub text: Text<'a>,
    rest: &'a [&'a str],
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

    #[inline(always)]
    pub const fn is_last(&self) -> bool {
        self.rest.is_empty()
    }

    /// Moves to the next field, if there is one.
    #[inline]
    pub const fn advance(&mut self) -> bool {
        let [next, rest @ ..] = self.rest else { return false };
        *self = Self { text: Text::Utf8(next.as_bytes()), rest };
        true
    }
}
