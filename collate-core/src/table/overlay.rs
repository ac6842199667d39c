//! A tailoring: what one collator lays over its root.
//!
//! Its weights are final. Those that come from the root still need its reordering.

use super::layer::{Layer, LayerField};
use super::words::Words;

/// The most combining classes whose marks may continue contractions. Each takes stack space.
pub const MAX_TAIL_CLASSES: usize = 24;
/// The most code points in the decomposed form of a contraction or a context.
pub const MAX_STRING_LEN: usize = 1000;

/// The words of an overlay's header that follow the [`LayerField`]s.
#[derive(Clone, Copy)]
pub enum OverlayField {
    /// How many [`Shift`]s the reordering has. They follow the header, ascending.
    ShiftsLen = LayerField::Count as isize,
    /// Four words with a bit for each character below [`Overlay::FILTERED`] that has an entry,
    /// modulo 128.
    Filter,
    /// A byte for each class of marks that continue contractions: ascending, and then zeros.
    TailClasses = Self::Filter as isize + 4,
    /// The first and the last primary weight that has a variant below the common weights.
    Lowered = Self::TailClasses as isize + MAX_TAIL_CLASSES as isize / 4,
    /// The hash of what decides sort keys, in two words.
    Fingerprint = Self::Lowered as isize + 2,
    /// The first and the last primary weight of each of the four groups that can be variable.
    Variables = Self::Fingerprint as isize + 2,
    /// A bit for each lead byte that sort keys need not repeat, in eight words.
    Compressible = Self::Variables as isize + 8,
    /// The number of fields.
    Count = Self::Compressible as isize + 8,
}

/// What a reordering adds to the lead byte of the root's primary weights from some weight on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shift(pub u32);

impl Shift {
    /// A shift that starts at the first two bytes of `first`.
    pub const fn new(first: u32, leads: u8) -> Self {
        Self(first & 0xFFFF_0000 | leads as u32)
    }

    /// Whether the shift starts at or before `primary`.
    #[inline]
    pub const fn starts_by(self, primary: u32) -> bool {
        self.0 <= primary | 0xFFFF
    }

    /// The reordered weight.
    #[inline]
    pub const fn apply(self, primary: u32) -> u32 {
        primary.wrapping_add(self.0 << 24)
    }
}

/// A view of a tailoring's table. It holds bytes for the same reason as a root does.
#[derive(Clone, Copy)]
pub struct Overlay<'t>(pub(super) &'t [u8]);

impl<'t> Overlay<'t> {
    /// The end of the alphabets. Ideographs and presentation forms would set every bit of the filter.
    pub const FILTERED: u32 = 0x2000;

    /// Reads `bytes` as a tailoring.
    pub const fn new(bytes: &'t [u8]) -> Self {
        Self(bytes)
    }

    /// The mappings that differ from the root's.
    #[inline(always)]
    pub const fn layer(self) -> Layer<'t> {
        Layer::new(Words::new(self.0))
    }

    /// Where the reordering puts a primary weight of the root.
    #[inline]
    pub const fn reorder(self, primary: u32) -> u32 {
        match self.field(OverlayField::ShiftsLen, 0) {
            0 => primary,
            len => self.shift_of(primary, len).apply(primary),
        }
    }

    /// The last of the `len` shifts that starts by `primary`.
    #[inline(never)]
    const fn shift_of(self, primary: u32, mut len: u32) -> Shift {
        let (words, mut at) = (Words::new(self.0), OverlayField::Count as u32);
        while len > 1 {
            let half = len / 2;
            if Shift(words.get(at + half)).starts_by(primary) {
                at += half;
            }
            len -= half;
        }
        Shift(words.get(at))
    }

    /// Whether a code point can have an entry. It spares most of them a look at the trie.
    #[inline(always)]
    pub(crate) const fn may_have(self, code_point: u32) -> bool {
        code_point >= Self::FILTERED
            || self.field(OverlayField::Filter, code_point / 32 % 4) >> (code_point % 32) & 1 != 0
    }

    /// The place of a combining class among those whose marks continue contractions.
    pub const fn tail_slot(self, class: u8) -> Option<usize> {
        let (start, mut slot) = (4 * OverlayField::TailClasses as usize, 0);
        while slot < MAX_TAIL_CLASSES && start + slot < self.0.len() && self.0[start + slot] != 0 {
            if self.0[start + slot] == class {
                return Some(slot);
            }
            slot += 1;
        }
        None
    }

    /// The first and the last primary weight that has a variant below the common weights. An
    /// element without a primary weight counts as zero, and both are `u32::MAX` if there is none.
    #[inline]
    pub const fn lowered(self) -> [u32; 2] {
        [self.field(OverlayField::Lowered, 0), self.field(OverlayField::Lowered, 1)]
    }

    /// The first primary weight of the `group`th group that can be variable.
    #[inline]
    pub const fn first_variable(self, group: u32) -> u32 {
        self.field(OverlayField::Variables, 2 * group)
    }

    /// The last primary weight of that group.
    #[inline]
    pub const fn last_variable(self, group: u32) -> u32 {
        self.field(OverlayField::Variables, 2 * group + 1)
    }

    /// A bit for each lead byte that keys write once for a run, from the lowest of the first byte on.
    #[inline(always)]
    pub const fn compressible(self) -> &'t [u8; 32] {
        if let Some((_, rest)) = self.0.split_at_checked(4 * OverlayField::Compressible as usize)
            && let Some(bits) = rest.first_chunk()
        {
            return bits;
        }
        &[0; 32]
    }

    /// The hash of what decides sort keys, settings apart.
    pub const fn fingerprint(self) -> u64 {
        Words::new(self.0).pair(OverlayField::Fingerprint as u32)
    }

    #[inline(always)]
    const fn field(self, field: OverlayField, index: u32) -> u32 {
        Words::new(self.0).get(field as u32 + index)
    }
}

/// Adds a value to a fingerprint. Stored fingerprints depend on this: it cannot change.
pub const fn mix_fingerprint(state: u64, value: u64) -> u64 {
    const ODD: u64 = 0xD6E8_FEB8_6659_FD93;
    let once = (state.rotate_left(23) ^ value).wrapping_add(ODD).wrapping_mul(ODD);
    let twice = (once ^ once >> 32).wrapping_mul(ODD);
    twice ^ twice >> 32
}
