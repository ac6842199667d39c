//! The packed elements of a block's characters, transposed: a vector for each of their eight bytes.

use core::hint::black_box;

use super::decode::CodePoints;
use crate::fast::engine::Engine;
use crate::fast::vector::{LANES, Lanes, Table, Vector};
use crate::table::{Packed, PackedBytes, Page};

/// The elements of 16 bytes of ASCII.
#[inline(always)]
pub fn of_ascii<V: Vector>(engine: &Engine<'_>, bytes: V) -> Option<PackedBytes<V>> {
    Some(PackedBytes::new(transpose(V::gather(Table::new(engine.ascii)?, bytes, V::splat(0)))))
}

/// The elements of any characters. Those in the tailoring's own pages take no branch.
#[inline(always)]
pub fn of_code_points<V: Vector>(
    engine: &Engine<'_>,
    characters: &CodePoints<V>,
) -> Option<PackedBytes<V>> {
    let CodePoints { count, place, page, ill_formed, .. } = *characters;
    let [low, high] = unzip::<V>(V::gather(Table::new(engine.own.directory)?, page[0], page[1]));
    let is_foreign = high.is(Page::ABSENT.0.to_be_bytes()[0]);
    let wanted = (1 << count) - 1;
    let foreign = is_foreign.mask() & wanted;

    let mut bytes = [V::splat(0); 8];
    if foreign != wanted {
        bytes = transpose(V::gather(Table::new(engine.own.dense)?, low.or(place), high));
    }
    if foreign != 0 {
        let (place, [low, high]) = (place.bytes(), [page[0].bytes(), page[1].bytes()]);
        let mut elements = [[0; 8]; LANES];
        for lane in Lanes(foreign) {
            let page = u32::from(u16::from_le_bytes([low[lane], high[lane]]));
            elements[lane] =
                black_box(engine).packed(page * Page::LEN + u32::from(place[lane])).0.to_le_bytes();
        }
        for (own, other) in bytes.iter_mut().zip(transpose::<V>(elements.each_ref())) {
            *own = own.without(is_foreign).or(other);
        }
    }
    let mut elements = PackedBytes::new(bytes);
    elements.flags = elements.flags.or(ill_formed.bits(Packed::UNKNOWN.flags()));
    Some(elements)
}

/// The first bytes of 16 pairs, and the second.
#[inline(always)]
fn unzip<V: Vector>(pairs: [&[u8; 2]; LANES]) -> [V; 2] {
    let pairs = pairs.map(|pair| *pair);
    let [a, b] = pairs.as_flattened().as_chunks().0 else { return [V::splat(0); 2] };
    let (a, b) = (V::load(a), V::load(b));
    let order =
        V::load(&[0, 2, 4, 6, 8, 10, 12, 14, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80]);
    let pick = |order: V| a.shuffle(order).or(b.shuffle(order).slide(8));
    [pick(order), pick(order.or(V::splat(1)))]
}

/// A matrix transposition, as four perfect shuffles.
#[inline(always)]
fn transpose<V: Vector>(rows: [&[u8; 8]; LANES]) -> [V; 8] {
    #[inline(always)]
    fn shuffled<V: Vector>([a, b, c, d, e, f, g, h]: [V; 8]) -> [V; 8] {
        let ([a, b], [c, d], [e, f], [g, h]) = (a.zip(e), b.zip(f), c.zip(g), d.zip(h));
        [a, b, c, d, e, f, g, h]
    }
    let mut pairs = [V::splat(0); 8];
    for (index, pair) in pairs.iter_mut().enumerate() {
        *pair = V::load_half(*rows[index]).zip(V::load_half(*rows[index + 8]))[0];
    }
    shuffled(shuffled(shuffled(pairs)))
}
