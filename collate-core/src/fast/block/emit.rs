//! A block's weights in the forms that keys want, as the scalar reader would leave them.
//!
//! The primary bytes are appended by stream compaction: a shuffle closes the gaps between them. A bit
//! mask shows the few lanes whose lower weights are not common, such as the first of `Anna`.

use super::gather::Gathered;
use crate::fast::engine::Engine;
use crate::fast::scalar::add_lower;
use crate::fast::vector::{LANES, Lanes, SET_BITS, Vector};
use crate::table::{Packed, PackedBytes};
use crate::uca::compress::{PrimaryBytes, Uncommon};

/// Appends primary weights that open no run.
#[inline(always)]
pub fn primaries<V: Vector>([lead, second, third]: [V; 3], out: &mut PrimaryBytes) {
    let len = out.len % PrimaryBytes::FULL;
    let (letters, is_narrow) = (lead.nonzero(), second.nonzero() == 0);
    out.len = if is_narrow && letters & (letters + 1) == 0 {
        out.bytes[len..len + LANES].copy_from_slice(&lead.bytes());
        len + letters.count_ones() as usize
    } else if is_narrow {
        compact(lead, len, out)
    } else if third.nonzero() == 0 {
        let [low, high] = lead.zip(second);
        compact(high, compact(low, len, out), out)
    } else {
        let ([a, b], [c, d]) = (lead.zip(third), second.zip(V::splat(0)));
        let ([a, c], [b, d]) = (a.zip(c), b.zip(d));
        compact(d, compact(b, compact(c, compact(a, len, out), out), out), out)
    };
}

/// Writes the bytes that are not zero after `len` others, and returns how many there are then.
#[inline(always)]
fn compact<V: Vector>(bytes: V, mut len: usize, out: &mut PrimaryBytes) -> usize {
    let [low, high, ..] = bytes.nonzero().to_le_bytes();
    for (mask, half) in [(low, bytes), (high, bytes.slide(-8))] {
        let kept = half.shuffle(V::load_half(SET_BITS[usize::from(mask)])).bytes();
        out.bytes[len..len + 8].copy_from_slice(&kept[..8]);
        len += mask.count_ones() as usize;
    }
    len
}

/// Takes the lower weights of the lanes in `kept`, which have these `lead` bytes.
#[inline(always)]
pub fn lower<V: Vector>(
    engine: &Engine<'_>,
    elements: &Gathered<'_, V>,
    lead: V,
    kept: u32,
    out: &mut Uncommon<'_>,
) {
    let counted = &engine.lower_bytes;
    let common = PackedBytes::new(Packed::COMMON.0.to_le_bytes());
    let PackedBytes { secondary, tertiary, accents: [first, second], .. } = elements.bytes;
    let base = secondary.xor(V::splat(common.secondary)).bits(counted.secondary);
    let base = base.or(tertiary.xor(V::splat(common.tertiary)).bits(counted.tertiary));
    let is_letter = lead.is(0).is(0);
    let uncommon =
        base.and(is_letter).or(first.or(second).bits(counted.accents[0])).nonzero() & kept;

    let mut unmarked = is_letter.mask() & !uncommon;
    for lane in Lanes(uncommon) {
        let before = unmarked & ((1 << lane) - 1);
        (out.count, unmarked) = (out.count + before.count_ones() as usize, unmarked ^ before);
        add_lower(engine, elements.get(lane), out);
    }
    out.count += unmarked.count_ones() as usize;
}
