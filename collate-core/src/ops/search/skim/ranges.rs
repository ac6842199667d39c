//! Ranges of bytes, and how to choose a few that hold a set and little of a text.

/// How often each byte ends a character in a sample.
pub type Counts = [usize; 256];

/// A range of bytes. It may wrap around.
#[derive(Clone, Copy, Debug)]
pub struct Bytes {
    pub first: u8,
    pub last: u8,
}

impl Bytes {
    /// UTF-8 has no such byte.
    pub const NONE: Self = Self { first: u8::MAX, last: u8::MAX };

    /// The test for a byte outside the range, as a sum and a comparison of signed bytes, the only kind that all processors have.
    #[inline(always)]
    pub fn lacks(self) -> impl Fn(u8) -> bool + Copy {
        let shift = 0x80_u8.wrapping_sub(self.first);
        let last = self.last.wrapping_add(shift).cast_signed();
        move |byte| byte.wrapping_add(shift).cast_signed() > last
    }
}

/// The bytes between two wanted ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Gap {
    pub count: usize,
    pub after: u8,
    pub before: u8,
}

/// The gaps that hold the most of the counted bytes. The last byte is next to the first.
pub fn widest_gaps<const N: usize>(
    is_wanted: impl Fn(u8) -> bool,
    counts: &Counts,
) -> [Option<Gap>; N] {
    let first = (0..u8::MAX).find(|&byte| is_wanted(byte)).unwrap_or(Bytes::NONE.first);
    let (mut widest, mut gap) = ([None; N], Gap { count: 0, after: first, before: first });
    for byte in (0..=u8::MAX).map(|step| first.wrapping_add(step).wrapping_add(1)) {
        if byte != first && !is_wanted(byte) {
            gap.count += counts[usize::from(byte)];
            continue;
        }
        if widest[0] < Some(gap) {
            widest[0] = Some(Gap { before: byte, ..gap });
            widest.sort_unstable();
        }
        gap = Gap { count: 0, after: byte, before: byte };
    }
    widest
}

/// The ranges that hold the wanted bytes and the fewest of the counted ones, and how many that is.
pub fn cover<const N: usize>(
    is_wanted: impl Fn(u8) -> bool,
    counts: &Counts,
) -> ([Bytes; N], usize) {
    let widest = widest_gaps::<N>(is_wanted, counts);
    let gaps = widest.iter().flatten();
    let ranges = widest.map(|gap| {
        let Some(Gap { before: first, .. }) = gap else { return Bytes::NONE };
        let last = gaps.clone().map(|next| next.after).min_by_key(|last| last.wrapping_sub(first));
        Bytes { first, last: last.unwrap_or(first) }
    });
    (ranges, counts.iter().sum::<usize>() - gaps.map(|gap| gap.count).sum::<usize>())
}

/// Whether a byte of UTF-8 is not the first of its character.
#[inline(always)]
pub fn is_continuation(byte: u8) -> bool {
    byte.cast_signed() < -0x40
}
