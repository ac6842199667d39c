//! A block's weights in the forms that keys want.
//!
//! The primary bytes are appended by stream compaction: a shuffle closes the gaps between them. Bit
//! masks show the few lanes whose lower weights are not common.

use crate::fast::engine::Engine;
use crate::fast::scalar::add_lower;
use crate::fast::vector::{LANES, Lanes, SET_BITS, Vector};
use crate::table::{Packed, PackedBytes};
use crate::uca::compress::{PrimaryBytes, Uncommon};

/// Appends the primary weights of the lanes in `letters`. They are zero in all others.
#[inline(always)]
pub fn primaries<V: Vector>(
    engine: &Engine<'_>,
    [lead, second, third]: [V; 3],
    letters: u32,
    out: &mut PrimaryBytes,
) {
    let (mut run_end, mut first, mut len) = (V::splat(0), lead, out.len % PrimaryBytes::FULL);
    if out.run != 0 || has_rare_lead(engine, lead) {
        (run_end, first) = compress_leads(engine, lead, second, letters, &mut out.run);
    } else if second.nonzero() == 0 {
        out.len = compact(lead, len, out);
        return;
    }
    // Most lanes have at most two bytes, which halves the work.
    let has_run_end = run_end.is(0).is(0);
    if third.or(second.and(has_run_end)).nonzero() == 0 {
        let [low, high] =
            run_end.or(first.without(has_run_end)).zip(second.or(first.and(has_run_end)));
        len = compact(high, compact(low, len, out), out);
    } else {
        let ([a, b], [c, d]) = (run_end.zip(second), first.zip(third));
        let [low, high] = a.zip(c);
        len = compact(high, compact(low, len, out), out);
        if letters >> (LANES / 2) != 0 {
            let [low, high] = b.zip(d);
            len = compact(high, compact(low, len, out), out);
        }
    }
    out.len = len;
}

#[inline(always)]
fn has_rare_lead<V: Vector>(engine: &Engine<'_>, lead: V) -> bool {
    lead.at_least(V::splat(engine.first_rare_lead)).mask() != 0
}

/// Lead byte compression, as `PrimaryBytes::push` does it. Returns the byte that ends a run before
/// each lane, and the lane's lead byte, each zero where none is written.
#[inline(always)]
fn compress_leads<V: Vector>(
    engine: &Engine<'_>,
    lead: V,
    second: V,
    letters: u32,
    run: &mut u8,
) -> (V, V) {
    /// Says that no run is open, as no weight has this lead byte.
    const CLOSED: u8 = 1;
    let [low, high] = engine.compressible.as_chunks().0 else { return (V::splat(0), lead) };
    let byte = lead.shr(3);
    let byte = (V::load(low).shuffle(byte.saturating_add(V::splat(0x70))))
        .or(V::load(high).shuffle(byte.wrapping_add(V::splat(0xF0))));
    let bit = V::load_half([1, 2, 4, 8, 16, 32, 64, 128]).shuffle(lead.bits(7));
    let is_closed = byte.and(bit).is(0).or(second.is(0));
    // The run that is open after each letter, and zero for the other lanes.
    let mut after = lead.without(is_closed).max(V::splat(CLOSED).without(lead.is(0)));
    let earlier = (*run).max(CLOSED);
    if letters & (letters + 1) != 0 {
        // A prefix scan carries it past the accents and ignorables between letters.
        for lanes in [1, 2, 4, 8] {
            after = after.or(after.slide(lanes).and(after.is(0)));
        }
    }
    if letters != 0 {
        let last = after.bytes()[letters.ilog2() as usize % LANES];
        *run = if last == CLOSED { 0 } else { last };
    }
    let before = after.slide(1);
    let before = before.or(V::splat(earlier).and(before.is(0)));
    let goes_on = before.eq(lead);
    let end = V::splat(PrimaryBytes::RUN_END_LOW)
        .or(lead.at_least(before).bits(PrimaryBytes::RUN_END_HIGH));
    (end.without(goes_on.or(before.is(CLOSED)).or(lead.is(0))), lead.without(goes_on))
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

/// Takes the lower weights of the lanes in `units`, of which `letters` have a primary weight.
#[inline(always)]
pub fn lower<V: Vector>(
    engine: &Engine<'_>,
    elements: &PackedBytes<V>,
    units: u32,
    letters: u32,
    out: &mut Uncommon<'_>,
) {
    let (counted, common) = (
        PackedBytes::new(engine.lower.0.to_le_bytes()),
        PackedBytes::new(Packed::COMMON.0.to_le_bytes()),
    );
    let (mut accented, mut secondary) = (0, 0);
    if counted.secondary != 0 {
        accented = elements.accents[0].nonzero() & units;
        secondary =
            !elements.secondary.bits(counted.secondary).is(common.secondary).mask() & letters;
    }
    let tertiary =
        !elements.tertiary.bits(counted.tertiary).is(common.tertiary & counted.tertiary).mask()
            & letters;

    if has_rare_lead(engine, elements.primary[0]) && !out.can_be_lowered {
        let ([first, last], lead) = (out.lowered, elements.primary[0]);
        let is_near = lead
            .at_least(V::splat((first >> 24) as u8))
            .and(V::splat((last >> 24) as u8).at_least(lead));
        if let near @ 1.. = is_near.mask() & letters {
            let weights = Weights::new(elements.primary);
            out.can_be_lowered =
                Lanes(near).any(|lane| (first..=last).contains(&weights.get(lane)));
        }
    }
    // An element with a tertiary weight alone gives the levels different places.
    if counted.secondary != 0 && elements.tertiary.nonzero() & units & !letters != 0 {
        let PackedBytes {
            primary: [x, y, z],
            flags,
            secondary,
            accents: [first, second],
            tertiary,
        } = *elements;
        let (primary, accents) =
            ([x.bytes(), y.bytes(), z.bytes()], [first.bytes(), second.bytes()]);
        let bytes = PackedBytes {
            primary,
            flags: flags.bytes(),
            secondary: secondary.bytes(),
            accents,
            tertiary: tertiary.bytes(),
        };
        return lane_by_lane(engine, &bytes, units, out);
    }
    if accented | secondary | tertiary == 0 {
        out.count += letters.count_ones() as usize;
        return;
    }

    // A bit for each element: the bases, the first accents and the second, 16 bits apart.
    let twice = elements.flags.bits(Packed::TWO_ACCENTS.flags()).nonzero() & accented;
    let all = u64::from(letters) | u64::from(accented) << LANES | u64::from(twice) << (2 * LANES);
    let count = out.count;
    let place =
        |lane: usize| count + (all & (((1 << lane) - 1) * 0x1_0001_0001)).count_ones() as usize;
    let weights = elements.tertiary.bytes();
    for lane in Lanes(tertiary) {
        out.tertiary.push(place(lane) + out.only_tertiary, u32::from(weights[lane]) << 8);
    }
    let (bases, [first, second]) = (
        elements.secondary.bits(counted.secondary).bytes(),
        [elements.accents[0].bytes(), elements.accents[1].bytes()],
    );
    for lane in Lanes(accented | secondary) {
        let (mut place, has) = (place(lane), |mask: u32| mask >> lane & 1 != 0);
        if has(secondary) {
            out.secondary.push(place, u32::from(bases[lane]) << 8);
            if !has(accented) {
                continue;
            }
        }
        place += usize::from(has(letters));
        let (first, second) = (u32::from(first[lane]) << 8, u32::from(second[lane]));
        if has(twice) {
            out.secondary.push(place, first);
            out.secondary.push(place + 1, second << 8);
        } else {
            out.secondary.push(place, first | second);
        }
    }
    out.count += all.count_ones() as usize;
}

#[inline(never)]
fn lane_by_lane(
    engine: &Engine<'_>,
    elements: &PackedBytes<[u8; LANES]>,
    units: u32,
    out: &mut Uncommon<'_>,
) {
    Lanes(units).for_each(|lane| add_lower(engine, elements.get(lane), out));
}

/// Which of the lanes in `units` are variable.
#[inline(always)]
pub fn variables<V: Vector>(engine: &Engine<'_>, elements: &PackedBytes<V>, units: u32) -> u32 {
    let lead = elements.primary[0];
    let is_low =
        V::splat((engine.uca.last_variable >> 24) as u8).at_least(lead).without(lead.is(0));
    let (weights, mut variables) = (Weights::new(elements.primary), 0);
    for lane in Lanes(is_low.mask() & units) {
        variables |= u32::from(engine.uca.is_variable(weights.get(lane))) << lane;
    }
    variables
}

/// A block's primary weights, for looking at single lanes.
struct Weights([[u8; LANES]; 3]);

impl Weights {
    #[inline(always)]
    fn new<V: Vector>([x, y, z]: [V; 3]) -> Self {
        Self([x.bytes(), y.bytes(), z.bytes()])
    }

    #[inline(always)]
    fn get(&self, lane: usize) -> u32 {
        u32::from_be_bytes([self.0[0][lane], self.0[1][lane], self.0[2][lane], 0])
    }
}
