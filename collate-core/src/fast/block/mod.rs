//! The block reader: a text's weights for a key, 16 bytes at a time.
//!
//! Scalar code spends its time on branches that depend on the text: a character's length, a
//! weight's length, the end of a word. A block has none of them. It is `decode`d, its elements are
//! fetched by a `gather`, `select` keeps those that are whole units, and `emit` appends their weights.
//!
//! A block starts and ends at a safe boundary, and each of its characters is a whole unit. In Czech
//! `duchové` the block ends before `ch`, and the scalar reader takes the rest.

pub mod decode;
mod emit;
mod gather;
mod select;

use core::hint::black_box;

use self::decode::SHORTEST;
use self::gather::Gathered;
use self::select::Taken;
use super::elements::Elements;
use super::engine::Engine;
use super::scalar::read_units;
use super::vector::{self, LANES, Table, Task, Vector};
use crate::uca::compress::Compressed;
use crate::uca::text::Text;

/// A block that reads fewer bytes than this takes longer than the scalar reader would.
const WORTHWHILE: usize = 6;

impl Elements<'_> {
    /// [`Self::read`] with the processor's vectors, if it has any.
    pub fn read_blocks(&mut self, engine: &Engine<'_>, out: &mut Compressed<'_>) {
        loop {
            if self.is_between_units() && !out.is_full() {
                self.place.at = read_blocks(engine, self.place.fields.text, self.place.at, out);
            }
            if self.has_ended() || !self.add_next(engine, out) {
                return;
            }
        }
    }
}

/// [`read_units`] with the processor's vectors, if it has any.
#[inline(always)]
pub fn read_blocks(
    engine: &Engine<'_>,
    text: Text<'_>,
    at: usize,
    out: &mut Compressed<'_>,
) -> usize {
    match text {
        Text::Utf8(text) if is_worth_a_block(engine, text, at, out) => match out.has_lower {
            true => vector::run(Blocks::<true> { engine, text, at, out }),
            false => vector::run(Blocks::<false> { engine, text, at, out }),
        },
        text => read_units(engine, text, at, out),
    }
}

/// Blocks are for Latin. In any other script they would hold eight letters at most, which the scalar
/// reader is as quick with.
#[inline(always)]
fn is_worth_a_block(engine: &Engine<'_>, text: &[u8], at: usize, out: &Compressed<'_>) -> bool {
    /// The lead byte of Greek.
    const PAST_LATIN: u8 = 0xCE;
    let suits =
        |&lead: &u8| lead < PAST_LATIN && !(lead.is_ascii_digit() && engine.uca.settings.numeric);
    text.len() >= SHORTEST
        && text.get(at).is_some_and(suits)
        && out.primaries.run == 0
        && engine.has_blocks
}

/// The work of [`read_blocks`]. Without the lower levels, half of each element is never transposed.
struct Blocks<'b, 'r, const HAS_LOWER: bool> {
    engine: &'b Engine<'b>,
    text: &'b [u8],
    at: usize,
    out: &'b mut Compressed<'r>,
}

impl<const HAS_LOWER: bool> Task for Blocks<'_, '_, HAS_LOWER> {
    type Output = usize;

    #[inline(always)]
    fn with_vectors<V: Vector>(mut self) -> usize {
        loop {
            // Or all that a block needs would first be copied to the stack.
            let Self { engine, text, at, out } = black_box(&mut self);
            let Taken { len, is_stuck, .. } = block::<V, HAS_LOWER>(engine, text, *at, out);
            *at += len;
            let is_done = *at >= text.len() || out.is_full();
            if is_done || (is_stuck || len < WORTHWHILE) && !by_units(engine, text, at, len, out) {
                return *at;
            }
        }
    }

    fn without_vectors(self) -> usize {
        read_units(self.engine, Text::Utf8(self.text), self.at, self.out)
    }
}

/// Lets the scalar reader get past what has ended a block of `len` bytes, and further if that was
/// short. Returns whether another block is due.
#[inline(never)]
fn by_units(
    engine: &Engine<'_>,
    text: &[u8],
    at: &mut usize,
    len: usize,
    out: &mut Compressed<'_>,
) -> bool {
    let is_effective = len >= WORTHWHILE && text.len() - *at >= 2 * WORTHWHILE;
    let (wanted, mut pause) = (out.wanted, if is_effective { 1 } else { LANES + LANES / 2 });
    loop {
        out.wanted = wanted.min(out.primaries.len + pause);
        *at = read_units(engine, Text::Utf8(text), *at, out);
        let has_paused = out.is_full();
        out.wanted = wanted;
        if !has_paused || out.is_full() || is_worth_a_block(engine, text, *at, out) {
            return has_paused && !out.is_full();
        }
        pause = 2 * pause + WORTHWHILE;
    }
}

/// Reads the block at the safe boundary `at`.
#[inline(always)]
fn block<V: Vector, const HAS_LOWER: bool>(
    engine: &Engine<'_>,
    text: &[u8],
    at: usize,
    out: &mut Compressed<'_>,
) -> Taken {
    let Some(table) = Table::new(engine.own.dense()) else { return Taken::NOTHING };
    let characters = decode::decode(engine, decode::load::<V>(text, at), &text[at..]);
    let elements = Gathered::new(table, characters.indexes);
    let goes_on = at + characters.len < text.len();
    let taken =
        select::whole_units::<V, HAS_LOWER>(engine, &characters, &elements, goes_on, &out.lower);
    let mut primary = elements.bytes.primary;
    if taken.lanes != u32::MAX {
        let is_kept = V::from_mask(taken.lanes);
        primary = [primary[0].and(is_kept), primary[1].and(is_kept), primary[2].and(is_kept)];
    }
    if HAS_LOWER {
        emit::lower(engine, &elements, primary[0], taken.lanes, &mut out.lower);
    }
    emit::primaries(primary, &mut out.primaries);
    taken
}
