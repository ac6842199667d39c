//! The common prefix of two texts, found eight bytes at a time in ordinary registers (SWAR).
//!
//! It never reaches past a difference that counts. With `CaseBits::ALL`, that of `Anna` and `ANNE` is 3.

use crate::uca::text::Text;

/// How many units both texts start with. That may be inside a code point.
#[inline(always)]
pub const fn shared_units(a: Text<'_>, b: Text<'_>) -> usize {
    match (a, b) {
        (Text::Utf8(a), Text::Utf8(b)) => shared_bytes(a, b, CaseBits::NONE),
        (Text::Utf16(a), Text::Utf16(b)) => shared_halves(a, b),
        _ => 0,
    }
}

/// In each of eight bytes, the bit that makes ASCII's letters lower case, or no bits.
#[derive(Clone, Copy)]
pub struct CaseBits(u64);

impl CaseBits {
    const EACH: u64 = u64::MAX / 0xFF;
    pub const ALL: Self = Self(Self::EACH * 0x20);
    pub const NONE: Self = Self(0);

    /// The bits in which `a` and `b` differ, but for these in letters that follow ASCII.
    #[inline(always)]
    const fn difference(self, a: u64, b: u64, previous: u8) -> u64 {
        // A carry or a borrow from another byte can only make a letter pass for something else.
        let lower = a | Self::ALL.0;
        let before = lower.wrapping_sub(Self::EACH * b'a' as u64);
        let after = lower.wrapping_add(Self::EACH * (0x7F - b'z') as u64);
        (a ^ b) & ((before | after | a << 8 | previous as u64) >> 2 | !self.0)
    }
}

/// How many bytes both texts start with, whatever the `ignored` bits of letters.
#[inline(always)]
pub const fn shared_bytes(a: &[u8], b: &[u8], ignored: CaseBits) -> usize {
    /// Four to eight bytes. Words would mispredict a branch on the length, so two loads overlap.
    #[inline(always)]
    const fn head(bytes: &[u8], len: usize) -> u64 {
        let [low, high] =
            [u32::from_le_bytes(ending(bytes, 4)), u32::from_le_bytes(ending(bytes, len))];
        low as u64 | (high as u64) << (8 * (len - 4))
    }
    let len = if a.len() < b.len() { a.len() } else { b.len() };
    let (a, b) = (a.split_at(len).0, b.split_at(len).0);
    if len < 4 {
        let mut at = 0;
        while at < len && a[at] == b[at] {
            at += 1;
        }
        return at;
    }
    let first = if len < 8 { len } else { 8 };
    let (mut difference, mut end) = (ignored.difference(head(a, first), head(b, first), 0), 8);
    while difference == 0 {
        if end >= len {
            return len;
        }
        end = if len - end > 8 { end + 8 } else { len };
        let [x, y] = [u64::from_le_bytes(ending(a, end)), u64::from_le_bytes(ending(b, end))];
        if x != y {
            difference = ignored.difference(x, y, a[end - 9]);
        }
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
const fn shared_halves(mut a: &[u16], mut b: &[u16]) -> usize {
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
