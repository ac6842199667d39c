//! The block reader: a text's weights for a key, 16 characters at a time.
//!
//! Scalar code spends its time on branches that depend on the text: a character's length, a
//! weight's length, the end of a word. A block has none of them. It is `decode`d, its elements are
//! fetched by a `gather`, and `emit` appends their weights.
//!
//! A block starts and ends at a safe boundary, and each of its lanes is a whole unit. In Czech
//! `duchové` the first block ends before `ch`, and the scalar reader takes the rest of its window.

pub mod decode;
mod emit;
mod gather;

use self::decode::WINDOW;
use super::elements::Elements;
use super::engine::Engine;
use super::scalar::Limit;
use super::vector::{self, LANES, Task, Vector};
use crate::table::{Packed, PackedBytes};
use crate::uca::compress::{PrimaryBytes, Uncommon};
use crate::uca::text::Text;

impl Elements<'_> {
    /// [`Self::read`] with the processor's vectors, if it has any.
    #[inline(always)]
    pub fn read_blocks(
        &mut self,
        engine: &Engine<'_>,
        out: &mut PrimaryBytes,
        wanted: usize,
        mut lower: Option<&mut Uncommon<'_>>,
    ) {
        let (Text::Utf8(text @ [_, _, _, _, ..]), []) =
            (self.place.fields.text, self.place.fields.rest)
        else {
            return self.read(engine, out, wanted, lower);
        };
        // Where blocks get nowhere, the scalar reader takes ever more.
        let mut pause = LANES;
        while out.len < wanted {
            let mut offset = 0;
            if let Some(at) = self.boundary() {
                if at >= text.len() {
                    return;
                }
                let after_variable = &mut self.after_variable;
                let Progress { len, is_stuck } = match lower.as_deref_mut() {
                    _ if !is_worth_a_block(engine, text[at], text.len() - at) => Progress::NONE,
                    None => vector::run(Block { engine, text, at, after_variable, out, lower: () }),
                    Some(lower) => {
                        vector::run(Block { engine, text, at, after_variable, out, lower })
                    }
                };
                self.place.at = at + len;
                if !is_stuck {
                    pause = LANES;
                    continue;
                }
                pause = (2 * pause).min(16 * WINDOW);
                offset = at + pause.max(len + 1);
            }
            self.read_up_to(engine, out, Limit { bytes: wanted, offset }, lower.as_deref_mut());
        }
    }
}

/// A few wide characters are quicker to read one by one, and so are Hangul's syllables, which have
/// two or three elements each. In numeric order, a short text is likely to hold a number.
#[inline(always)]
fn is_worth_a_block(engine: &Engine<'_>, lead: u8, left: usize) -> bool {
    match lead {
        0xEB..=0xED => false,
        0xE0.. => left >= WINDOW,
        _ => left >= LANES || !engine.uca.settings.numeric,
    }
}

/// The reading of one block, from the safe boundary `at`.
struct Block<'b, L> {
    engine: &'b Engine<'b>,
    text: &'b [u8],
    at: usize,
    after_variable: &'b mut bool,
    out: &'b mut PrimaryBytes,
    lower: L,
}

/// Where the lower levels go. If that is nowhere, half of each element is never transposed.
trait Lower {
    fn add<V: Vector>(&mut self, _: &Engine<'_>, _: &PackedBytes<V>, _units: u32, _letters: u32) {}
}

impl Lower for () {}

impl Lower for &mut Uncommon<'_> {
    #[inline(always)]
    fn add<V: Vector>(
        &mut self,
        engine: &Engine<'_>,
        elements: &PackedBytes<V>,
        units: u32,
        letters: u32,
    ) {
        emit::lower(engine, elements, units, letters, self);
    }
}

/// How far a block has come.
struct Progress {
    /// In bytes, or in lanes.
    len: usize,
    /// Whether it has met a unit that it cannot read.
    is_stuck: bool,
}

impl Progress {
    const NONE: Self = Self { len: 0, is_stuck: true };
}

impl<L: Lower> Task for Block<'_, L> {
    type Output = Progress;

    #[inline(always)]
    fn with_vectors<V: Vector>(mut self) -> Progress {
        let (first, left) = (decode::load::<V>(self.text, self.at), self.text.len() - self.at);
        if first.mask() == 0 {
            let Some(elements) = gather::of_ascii(self.engine, first) else {
                return Progress::NONE;
            };
            return self.take(elements, left.min(LANES), left > LANES);
        }
        let second =
            if left > LANES { decode::load(self.text, self.at + LANES) } else { V::splat(0) };
        let characters = decode::decode([first, second], left);
        let offset = |lane: usize| usize::from(characters.offsets[lane % WINDOW]);
        let Some(elements) = gather::of_code_points(self.engine, &characters) else {
            return Progress::NONE;
        };
        let lanes = self.take(elements, characters.count, left > offset(characters.count));
        Progress { len: offset(lanes.len), ..lanes }
    }

    fn without_vectors(self) -> Progress {
        Progress::NONE
    }
}

impl<L: Lower> Block<'_, L> {
    /// Takes as many of the first `count` lanes as are whole units. `goes_on` if there is more text
    /// after them.
    #[inline(always)]
    fn take<V: Vector>(
        &mut self,
        elements: PackedBytes<V>,
        count: usize,
        goes_on: bool,
    ) -> Progress {
        let (engine, mut is_kept) = (self.engine, decode::first_lanes::<V>(count));
        let flags = elements.flags.and(is_kept);
        let forward = flags.bits(Packed::FORWARD.flags());
        let combines = forward.shl(Packed::FACING as u8).and(flags.slide(-1));
        let mut stops = flags.bits(engine.stops.flags()).or(combines).nonzero();
        let (mut units, mut len) = (is_kept.mask(), count);

        // What the last character combines with is in the next block.
        let open = if goes_on { forward.nonzero() & !(units >> 1) } else { 0 };
        if stops | open | engine.uca.last_variable != 0 || count == 0 {
            stops &= !takes_no_mark(
                flags,
                combines,
                engine.stops.flags(),
                if goes_on { units >> 2 } else { units },
            );
            let variables = emit::variables(engine, &elements, units);
            // Accents after a variable are left to the one place that weighs them.
            stops |= (variables << 1 | u32::from(*self.after_variable))
                & !elements.primary[0].nonzero()
                & units;
            len = (stops | open | !units).trailing_zeros() as usize;
            if len == 0 {
                return Progress::NONE;
            }
            *self.after_variable = variables >> (len - 1) & 1 != 0;
            units = ((1 << len) - 1) & !variables;
            is_kept = V::from_mask(units);
        }

        let [x, y, z] = elements.primary;
        let primary = [x.and(is_kept), y.and(is_kept), z.and(is_kept)];
        let letters = primary[0].nonzero();
        emit::primaries(engine, primary, letters, self.out);
        self.lower.add(engine, &PackedBytes { primary, ..elements }, units, letters);
        Progress { len, is_stuck: stops != 0 }
    }
}

/// The lanes among `seen` whose only doubt is a single mark after a starter that continues no
/// contraction, as in vowelled Arabic. Such a mark changes nothing.
#[inline(always)]
fn takes_no_mark<V: Vector>(flags: V, combines: V, stops: u8, seen: u32) -> u32 {
    let (mark, composite) = (Packed::MARK.flags(), Packed::COMPOSITE.flags());
    let own = flags.bits(stops | mark | composite);
    let next = flags.slide(-1).bits(Packed::CONTINUES.flags() | composite);
    combines.is(mark).and(own.or(next).or(flags.slide(-2).bits(mark)).is(0)).mask() & seen
}
