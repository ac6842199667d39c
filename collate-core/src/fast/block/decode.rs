//! Vectorized UTF-8 decoding: each character's index in the fast table, in the lane of its first byte.
//!
//! Two shuffles find the page of any character of one or two bytes. The other lanes get index zero,
//! which has no weights, so `aé` becomes the indexes of `a`, `é` and nothing. No load reaches outside
//! the text: near its end, loads overlap instead.

use crate::fast::engine::Engine;
use crate::fast::lookup;
use crate::fast::vector::{LANES, Lanes, Vector};
use crate::table::Page;

/// The fewest bytes that are worth a block.
pub const SHORTEST: usize = 4;

/// Each lane's own number.
const LANE: [u8; LANES] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// For each length, where the bytes of a short text are once its last four are in the last lanes.
const SHORT: &[[u8; LANES]; LANES] = &{
    let (mut table, mut index) = ([[0x80; LANES]; LANES], 0);
    while index < LANES * LANES {
        let (len, lane) = (index / LANES, index % LANES);
        if lane < len {
            table[len][lane] =
                (if lane + SHORTEST < len { lane } else { lane + LANES - len }) as u8;
        }
        index += 1;
    }
    table
};

/// The 16 bytes from `at` on, with zeros past the text's end. The text is not shorter than
/// [`SHORTEST`].
#[inline(always)]
pub fn load<V: Vector>(text: &[u8], at: usize) -> V {
    let (bytes, start) = if let Some(last) = text.len().checked_sub(LANES) {
        (V::load(text[at.min(last)..].first_chunk().unwrap_or(&[0; LANES])), at.min(last))
    } else {
        // Branch-free: the length of a word is unpredictable.
        let Some(last) = text.len().checked_sub(SHORTEST) else { return V::splat(0) };
        let four =
            |at: usize| u32::from_le_bytes(*text[at.min(last)..].first_chunk().unwrap_or(&[0; 4]));
        (
            V::from_words([four(0), four(4), four(8), four(last)])
                .shuffle(V::load(&SHORT[text.len()])),
            0,
        )
    };
    if at == start { bytes } else { bytes.slide(-((at - start).min(LANES) as isize)) }
}

/// The whole characters that a block starts with.
pub struct Characters<V> {
    /// The low and the high byte of each index.
    pub indexes: [V; 2],
    /// How many bytes they have.
    pub len: usize,
    /// The lanes that go on with a character.
    pub continuations: u32,
    /// Whether the next character is one that no block can read.
    pub is_stuck: bool,
}

/// Decodes `bytes`, with which `text` starts.
#[inline(always)]
pub fn decode<V: Vector>(engine: &Engine<'_>, bytes: V, text: &[u8]) -> Characters<V> {
    let mut len = text.len().min(LANES);
    if bytes.mask() == 0 {
        return Characters {
            indexes: [bytes, V::splat(0)],
            len,
            continuations: 0,
            is_stuck: false,
        };
    }
    let continues = bytes.signed_less(V::splat(0xC0));
    let is_pair = V::splat(0xC1).signed_less(bytes).and(bytes.signed_less(V::splat(0xE0)));
    let page = V::lookup(&engine.first_pages, bytes.bits(0x1F)).and(is_pair);
    let place = bytes.slide(-1).bits(0x3F).and(is_pair);
    let mut indexes =
        [place.or(page.shl(6)).or(bytes.without(bytes.signed_less(V::splat(0)))), page.shr(2)];

    let (continuations, pairs) = (continues.mask(), is_pair.mask());
    let (mut unread, mut expected) = (page.mask(), pairs << 1);
    for lane in Lanes(bytes.mask() & !(continuations | pairs)) {
        let encoded = lookup::decode(text, lane);
        let Some((page, encoded)) = encoded
            .map(|encoded| (engine.own.numbered(encoded.page), encoded))
            .filter(|(page, _)| page.is_dense())
        else {
            unread |= 1 << lane;
            break;
        };
        let ([low, high], is_own) = (
            (page.0 | (encoded.place % Page::LEN) as u16).to_le_bytes(),
            V::load(&LANE).is(lane as u8),
        );
        indexes = [indexes[0].or(is_own.bits(low)), indexes[1].or(is_own.bits(high))];
        expected |= ((1 << encoded.len) - 2) << lane;
    }
    // A character that is cut short, by the block's end too, and a stray continuation byte.
    let missing = (expected & !continuations).trailing_zeros();
    unread |= continuations & !expected;
    if unread != 0 || missing < u32::BITS {
        let short = (!continuations & 1_u32.unbounded_shl(missing).wrapping_sub(1) & 0xFFFF)
            .checked_ilog2();
        let short = short.filter(|_| missing < u32::BITS).map_or(len, |lane| lane as usize);
        len = short.min(unread.trailing_zeros() as usize);
        let is_kept = V::load(&LANE).signed_less(V::splat(len as u8));
        indexes = [indexes[0].and(is_kept), indexes[1].and(is_kept)];
    }
    Characters {
        indexes,
        len,
        continuations: continuations & ((1 << len) - 1),
        is_stuck: unread != 0,
    }
}
