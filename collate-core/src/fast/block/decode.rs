//! Vectorized UTF-8 decoding: up to 32 bytes become up to 16 characters, one in each lane.
//!
//! A bit mask shows where characters start. The places of its bits say which bytes each lane needs,
//! and shuffles fetch them. No load reaches outside the text: near its end, loads overlap instead.

use crate::fast::vector::{LANES, SET_BITS, Vector};

/// The fewest bytes that are worth a block.
pub const SHORTEST: usize = 4;
/// The most bytes that a block looks at.
pub const WINDOW: usize = 2 * LANES;

/// Each lane's own number.
const LANE: [u8; LANES] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// The 16 bytes from `at` on, with zeros past the text's end. The text is not shorter than
/// [`SHORTEST`].
#[inline(always)]
pub fn load<V: Vector>(text: &[u8], at: usize) -> V {
    if let Some(last) = text.len().checked_sub(LANES) {
        let start = at.min(last);
        let bytes = V::load(text[start..].first_chunk().unwrap_or(&[0; LANES]));
        return bytes.slide(-((at - start).min(LANES) as isize));
    }
    // Branch-free: the length of a word is unpredictable.
    let Some(last) = text.len().checked_sub(SHORTEST) else { return V::splat(0) };
    let half = |first: usize, second: usize| {
        let four =
            |at: usize| u32::from_le_bytes(*text[at.min(last)..].first_chunk().unwrap_or(&[0; 4]));
        u64::from(four(first)) | u64::from(four(second)) << 32
    };
    let bytes = V::load(&(u128::from(half(0, 4)) | u128::from(half(8, last)) << 64).to_le_bytes());
    // The last four bytes are in the last four lanes, and the others in their own.
    let wanted = V::load(&LANE).wrapping_add(V::splat(at.min(LANES) as u8));
    let moved =
        V::splat((LANES - text.len()) as u8).without(wanted.signed_less(V::splat(last as u8)));
    bytes.shuffle(wanted.wrapping_add(moved).saturating_add(V::splat(0x70)))
}

/// `0xFF` in the first `count` lanes.
#[inline(always)]
pub fn first_lanes<V: Vector>(count: usize) -> V {
    V::load(&LANE).signed_less(V::splat(count as u8))
}

/// The characters of a block.
pub struct CodePoints<V> {
    /// How many there are. The other lanes mean nothing.
    pub count: usize,
    /// Where each starts in the window, and where the last ends.
    pub offsets: [u8; WINDOW + 8],
    /// Each code point's last six bits, and the two bytes of the rest: its place in a page, and the page.
    pub place: V,
    pub page: [V; 2],
    /// The lanes that are not well-formed.
    pub ill_formed: V,
}

/// Decodes a window, in which the text has `len` bytes or more.
#[inline(always)]
pub fn decode<V: Vector>(window: [V; 2], len: usize) -> CodePoints<V> {
    let continues = |half: V| half.signed_less(V::splat(0xC0)).mask();
    // A stray continuation byte at the start is a character too, and an ill-formed one.
    let starts = !(continues(window[0]) | continues(window[1]) << LANES) | 1;
    // The last character of a full window may go on past it.
    let whole = if len < WINDOW {
        (starts << (WINDOW - len)).count_ones()
    } else {
        starts.count_ones() - 1
    };

    let (mut offsets, mut count) = ([0; WINDOW + 8], 0);
    for (mask, base) in starts.to_le_bytes().into_iter().zip([0, 8, 16, 24]) {
        let places = u64::from_le_bytes(SET_BITS[usize::from(mask)]) + base * (u64::MAX / 0xFF);
        offsets[count..count + 8].copy_from_slice(&places.to_le_bytes());
        count += mask.count_ones() as usize;
    }
    let from = |first: usize| V::load(offsets[first..].first_chunk().unwrap_or(&[0; LANES]));
    let (start, end) = (from(0), from(1));

    let byte_at = |index: V| {
        let (in_first, in_second) =
            (index.saturating_add(V::splat(0x70)), index.wrapping_add(V::splat(0xF0)));
        window[0].shuffle(in_first).or(window[1].shuffle(in_second))
    };
    let lead = byte_at(start);
    let kind = lead.shr(4);
    let by_kind = |table: [u8; LANES]| V::load(&table).shuffle(kind);
    // The continuation bytes, from the last one back, and zero where there is none.
    let trailing = |back: u8| {
        let index = end.wrapping_add(V::splat(back.wrapping_neg()));
        byte_at(index).and(start.signed_less(index)).bits(0x3F)
    };
    let len = by_kind([1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 2, 2, 3, 4]);
    let (is_one, is_two) = (len.is(1), len.is(2));
    let place = trailing(1).or(lead.bits(0x3F).and(is_one));
    let mut page = [lead.shr(6).and(is_one).or(lead.bits(0x1F).and(is_two)), V::splat(0)];
    // An overlong form is on a page before the first of its length.
    let first_page = by_kind([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 0x20, 4]);
    let mut is_shortest = page[0].at_least(first_page);
    if lead.at_least(V::splat(0xE0)).mask() != 0 {
        let (middle, is_four) = (trailing(3).or(lead.bits(0x0F).and(len.is(3))), len.is(4));
        page =
            [page[0].or(trailing(2)).or(middle.shl(6)), middle.shr(2).or(lead.shl(4).and(is_four))];
        is_shortest =
            page[1].only_where(is_four, page[0].or(page[1].is(0).is(0))).at_least(first_page);
    }
    let ill_formed = start.wrapping_add(len).eq(end).and(is_shortest).is(0);
    CodePoints { count: (whole as usize).min(LANES), offsets, place, page, ill_formed }
}
