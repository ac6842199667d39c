//! The quick reject of search: Shift-And for the first three letters of a match, across the lanes of
//! a vector.
//!
//! Each place in a match has a set of characters, which two shuffles test 16 bytes against. The sets
//! cover ASCII and one range of the pattern's script, and any other character is a candidate. So it
//! may stop where there is no match, but never passes one. For `mül` it stops at `Mul` and at `→`.

use core::ops::Range;

use crate::fast::block::decode;
use crate::fast::vector::{self, LANES, Task, Vector};
use crate::table::Page;

/// What a character can be in a match.
#[derive(Clone, Copy)]
pub enum Place {
    /// It makes a candidate by itself.
    Only,
    First,
    /// It makes one after a first character.
    LastOfTwo,
    Second,
    /// It makes one after a first and a second.
    LastOfThree,
}

impl Place {
    pub const ALL: [Self; 5] =
        [Self::Only, Self::First, Self::LastOfTwo, Self::Second, Self::LastOfThree];
}

/// A set of seven-bit numbers: the last four bits choose a byte, and the others a bit of it.
type Set = [u8; LANES];

/// The characters that can stand at each place.
#[derive(Clone, Copy)]
pub struct QuickReject {
    /// For each place, those of ASCII and those of the range by their last seven bits.
    sets: [[Set; 2]; Place::ALL.len()],
    /// The lead byte of the range if its characters have three bytes, and else zero.
    long_lead: u8,
    /// The lowest and the highest byte before the last of such a character.
    pages: [u8; 2],
}

impl QuickReject {
    /// Empty sets for a range of whole pages, of two bytes or with one lead byte of three.
    pub fn new(range: Range<u32>) -> Self {
        let long_lead = if range.start < 0x800 { 0 } else { 0xE0 | (range.start >> 12) as u8 };
        let page = |code_point: u32| if long_lead == 0 { 0xC0 } else { 0x80 } | (code_point / Page::LEN) as u8 & 0x3F;
        Self {
            sets: [[[0; LANES]; 2]; Place::ALL.len()],
            long_lead,
            pages: [page(range.start), page(range.end - 1)],
        }
    }

    pub fn add(&mut self, place: Place, code_point: u32) {
        let set = &mut self.sets[place as usize][usize::from(code_point >= 0x80)];
        set[code_point as usize % LANES] |= 1 << (code_point >> 4 & 7);
    }

    /// The start of the first character from `at` on that completes a candidate, if there is one.
    /// Without vectors, that is any.
    #[inline]
    pub fn find(&self, text: &[u8], at: usize) -> Option<usize> {
        if text.len() < decode::SHORTEST {
            Some(at)
        } else {
            vector::run(Find { quick: self, text, at })
        }
    }
}

struct Find<'f> {
    quick: &'f QuickReject,
    text: &'f [u8],
    at: usize,
}

impl Task for Find<'_> {
    type Output = Option<usize>;

    #[inline(always)]
    fn with_vectors<V: Vector>(self) -> Option<usize> {
        let Self { quick, text, mut at } = self;
        let mut carries = [0; 2];
        while at < text.len() {
            let (bytes, left) = match text[at..].first_chunk() {
                Some(chunk) => (V::load(chunk), LANES),
                None => (decode::load(text, at), text.len() - at),
            };
            // The last two lanes may not have the rest of their characters.
            let (found, width) = match bytes.mask() {
                0 if left == LANES => {
                    (quick.candidates::<V, true>(bytes, LANES, &mut carries), LANES)
                }
                0 => (quick.candidates::<V, true>(bytes, left, &mut carries), left),
                _ if left == LANES => {
                    (quick.candidates::<V, false>(bytes, LANES - 2, &mut carries), LANES - 2)
                }
                _ => (quick.candidates::<V, false>(bytes, left, &mut carries), left),
            };
            if found != 0 {
                return Some(at + found.trailing_zeros() as usize);
            }
            at += width;
        }
        None
    }

    fn without_vectors(self) -> Option<usize> {
        Some(self.at)
    }
}

impl QuickReject {
    /// Which of the first `width` lanes complete a candidate. The `carries` say whether a first or a
    /// second character has ended the last vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn candidates<V: Vector, const IS_ASCII: bool>(
        &self,
        bytes: V,
        width: usize,
        carries: &mut [u32; 2],
    ) -> u32 {
        let (mut starts, mut strangers, mut number, mut in_range) = (0xFFFF, 0, bytes, bytes);
        if !IS_ASCII {
            starts = !bytes.signed_less(V::splat(0xC0)).mask();
            let (mut page, mut last, mut is_known) = (bytes, bytes.slide(-1), V::splat(0xFF));
            if self.long_lead != 0 {
                (page, last, is_known) = (last, bytes.slide(-2), bytes.is(self.long_lead));
            }
            let [lowest, highest] = [V::splat(self.pages[0]), V::splat(self.pages[1])];
            strangers = bytes
                .without(is_known.and(page.at_least(lowest)).and(highest.at_least(page)))
                .mask();
            in_range = last.bits(0x3F).or(page.bits(1).shl(6)).or(V::splat(0x80).without(bytes));
            let is_ascii = V::splat(0xFF).signed_less(bytes);
            number = bytes.and(is_ascii).or(in_range.without(is_ascii));
        }
        let bit = number.shr(4).bit_of_byte();
        let lanes = (1 << width) - 1;
        let (starts, gaps) = (starts & lanes, !starts & lanes);

        let mut members = [0; Place::ALL.len()];
        for (members, [ascii, others]) in members.iter_mut().zip(&self.sets) {
            let mut rows = V::load(ascii).shuffle(bytes.bits(0x8F));
            if !IS_ASCII {
                rows = rows.or(V::load(others).shuffle(in_range.bits(0x8F)));
            }
            *members = rows.and(bit).eq(bit).mask();
        }
        let [only, first, last_of_two, second, last_of_three] = members;
        // An addition carries each bit over the continuation bytes, to the next character.
        let mut next = |bits: u32, index: usize| {
            let moved = (bits << 1 | carries[index]) + gaps;
            carries[index] = moved >> width;
            moved & starts
        };
        let after_one = next(first & starts, 0);
        let after_two = next(second & after_one, 1);
        (only | strangers) & starts | after_one & last_of_two | after_two & last_of_three
    }
}
