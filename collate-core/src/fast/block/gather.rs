//! A gather and a transposition: the packed elements of a block, as a vector for each of their bytes.
//!
//! A lane keeps its place. For `ab`, the vector of lead bytes starts with those of `a` and `b`.

use crate::fast::vector::{LANES, Table, Vector};
use crate::table::{Packed, PackedBytes};

/// The elements of a block.
pub struct Gathered<'t, V> {
    pub bytes: PackedBytes<V>,
    table: Table<'t, [u8; 8]>,
    indexes: [V; 2],
}

impl<'t, V: Vector> Gathered<'t, V> {
    #[inline(always)]
    pub fn new(table: Table<'t, [u8; 8]>, indexes: [V; 2]) -> Self {
        let bytes = PackedBytes::new(transpose(V::gather(table, indexes[0], indexes[1])));
        Self { bytes, table, indexes }
    }

    /// The element of one lane, from the table again.
    #[inline(always)]
    pub fn get(&self, lane: usize) -> Packed {
        let index = [self.indexes[0].bytes()[lane], self.indexes[1].bytes()[lane]];
        Packed(u64::from_le_bytes(*self.table.get(u16::from_le_bytes(index))))
    }

    /// The lanes that have any of these flags.
    #[inline(always)]
    pub fn having(&self, flags: Packed) -> u32 {
        self.bytes.flags.bits(flags.flags()).nonzero()
    }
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
