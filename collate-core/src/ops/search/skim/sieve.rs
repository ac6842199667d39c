//! Finding bytes of a few kinds, in loops that compile to vector instructions.

use core::ops::RangeInclusive;

use super::anchor::Anchor;
use super::keys::{Filter, Key};
use super::ranges::{Bytes, is_continuation};

/// How many ranges of bytes a sieve looks for.
const NEEDLES: usize = 4;
/// How many stretches of code points past ASCII it can know.
pub const ZONES: usize = 2;
/// The bytes of a vector.
const LANES: usize = 16;
/// The bytes that are tested before any find is checked: a vector for each bit of a byte.
const BATCH: usize = 8 * LANES;
/// How many bytes a scan reads in the time that a find takes, and in the time that a stop does.
pub const FIND_COST: usize = 4;
pub const STOP_COST: usize = 48;
/// How many bytes a sieve may be behind a scan before it gives up.
pub const PATIENCE: usize = 4096;

/// Finds a byte of each character that can have one weight of the pattern.
///
/// It knows ASCII and the characters of its zones, and finds those by their last bytes. It finds all
/// others by their first.
#[derive(Clone, Copy, Debug)]
pub struct Sieve {
    pub anchor: Anchor,
    pub filter: Filter,
    pub needles: [Bytes; NEEDLES],
    /// The bytes before which one of ASCII is no find, if that is worth the test.
    pub harmless: Option<[Bytes; 2]>,
    pub zones: [Option<Zone>; ZONES],
    /// How many times as long as usual a scan of this text takes.
    pub pace: usize,
}

/// Whole pages of 64 code points from U+0080 to U+FFFF, by their first two bytes in UTF-8.
#[derive(Clone, Copy, Debug)]
pub struct Zone {
    first: [u8; 2],
    last: [u8; 2],
}

impl Zone {
    pub fn new(chars: &RangeInclusive<char>) -> Self {
        let start = |c: &char| {
            let mut bytes = [0; 4];
            c.encode_utf8(&mut bytes);
            [bytes[0], bytes[1]]
        };
        Self { first: start(chars.start()), last: start(chars.end()) }
    }

    #[inline(always)]
    fn lacks(self, lead: u8, second: u8) -> bool {
        let [lead, second] = [lead, second].map(u8::cast_signed);
        let [first, last] = [self.first, self.last].map(|bytes| bytes.map(u8::cast_signed));
        (first[0] > lead.wrapping_sub((first[1] > second).into()))
            | (lead.wrapping_add((second > last[1]).into()) > last[0])
    }
}

impl Sieve {
    /// The offset of the first byte from `start` on that the sieve finds and `accept` takes. Near the
    /// end of the text, or once `patience` has run out, any byte will do. `start` is not zero.
    #[inline]
    pub fn find(
        &self,
        text: &str,
        start: usize,
        patience: &mut usize,
        accept: impl Fn(usize, bool) -> bool,
    ) -> usize {
        match self.harmless {
            Some(_) => self.find_in_zones::<true>(text.as_bytes(), start, patience, accept),
            None => self.find_in_zones::<false>(text.as_bytes(), start, patience, accept),
        }
    }

    #[inline]
    fn find_in_zones<const PAIRS: bool>(
        &self,
        text: &[u8],
        start: usize,
        patience: &mut usize,
        accept: impl Fn(usize, bool) -> bool,
    ) -> usize {
        match self.zones {
            [None, _] => self.find_by::<PAIRS>(|_, _| true, text, start, patience, accept),
            [Some(Zone { first: [first, 0x80], last: [last, 0xBF] }), None] => {
                let lacks = Bytes { first, last }.lacks();
                self.find_by::<PAIRS>(|lead, _| lacks(lead), text, start, patience, accept)
            }
            [Some(only), None] => self.find_by::<PAIRS>(
                |lead, second| only.lacks(lead, second),
                text,
                start,
                patience,
                accept,
            ),
            [Some(a), Some(b)] => self.find_by::<PAIRS>(
                |lead, second| a.lacks(lead, second) & b.lacks(lead, second),
                text,
                start,
                patience,
                accept,
            ),
        }
    }

    /// [`Self::find`], given the test for the first two bytes of a character outside the zones.
    #[inline(never)]
    fn find_by<const PAIRS: bool>(
        &self,
        is_outside: impl Fn(u8, u8) -> bool,
        text: &[u8],
        mut start: usize,
        patience: &mut usize,
        accept: impl Fn(usize, bool) -> bool,
    ) -> usize {
        let needles = self.needles.map(Bytes::lacks);
        let is_strange = |byte: u8, next: u8| (byte >= 0xC0) & is_outside(byte, next);
        let harmless = self.harmless.unwrap_or([Bytes::NONE; 2]).map(Bytes::lacks);
        let is_passed = |byte: u8, next| {
            let is_other = needles.iter().fold(true, |all, lacks| all & lacks(byte));
            let is_harmless = PAIRS && byte.is_ascii() & !(harmless[0](next) & harmless[1](next));
            (is_other | is_harmless | is_continuation(next)) & !is_strange(byte, next)
        };
        while *patience > 0
            && let Some(batch) =
                text.get(start - 1..).and_then(<[u8]>::first_chunk::<{ BATCH + 4 }>)
        {
            // Each lane gathers a bit from each vector, which is cheaper than keeping them in order.
            let mut passed = [0_u8; LANES];
            for vector in (0..BATCH / LANES).rev() {
                let (bytes, next) =
                    (&batch[1 + vector * LANES..][..LANES], &batch[2 + vector * LANES..][..LANES]);
                for lane in 0..LANES {
                    passed[lane] = passed[lane]
                        .wrapping_mul(2)
                        .wrapping_add(is_passed(bytes[lane], next[lane]).into());
                }
            }
            let (mut found, mut first, mut cost) = (!u128::from_le_bytes(passed), BATCH, 0);
            while found != 0 {
                let bit = found.trailing_zeros() as usize;
                let offset = bit % 8 * LANES + bit / 8;
                let &[previous, byte, x, y, z] = batch[offset..].first_chunk().unwrap_or(&[0; 5]);
                let next = [x, y, z];
                let is_taken =
                    self.filter.takes(Key::ending_in(previous, byte), Key::starting_with(next));
                // A first byte is found only outside the zones.
                let is_strange = byte >= 0xC0;
                if (is_taken | is_strange) && offset < first && accept(start + offset, is_strange) {
                    first = offset;
                }
                (found, cost) = (found & (found - 1), cost + FIND_COST);
            }
            *patience = (*patience + self.pace * first).min(PATIENCE).saturating_sub(cost);
            if first < BATCH {
                *patience = patience.saturating_sub(STOP_COST);
                return start + first;
            }
            start += BATCH;
        }
        start
    }
}
