//! The root tables, and what the compiler must know about them.

use core::ops::RangeInclusive;

/// A root table with the facts that tailoring it takes. Only the tables reach a program.
#[derive(Clone, Copy)]
pub struct RootData<'a> {
    /// The table that the engine reads.
    pub table: &'a [u8],
    /// The radical-stroke ranks, or nothing for implicit order.
    pub han: &'a [u8],
    /// Its packed elements.
    pub fast_table: &'a [u8],
    /// The weights of the common ideographs.
    pub ideographs: &'a [u8],
    /// Which packed elements depend on each character.
    pub dependents: &'a [u8],
    /// The ideographs, in implicit order.
    pub han_ranges: &'a [RangeInclusive<u32>],
    /// Every element but the ideographs', ascending, without case, in eight bytes each.
    pub elements: &'a [u8],
    /// The elements that borrow an ideograph's primary weight, with that ideograph in its place.
    pub han_variants: &'a [u8],
    /// The characters with a canonical decomposition, Hangul syllables apart.
    pub composites: &'a str,
    /// The reordering groups, in order.
    pub groups: &'a [Group],
    /// The classes of the marks that continue contractions.
    pub tail_classes: &'a [u8],
    /// The first and the last primary weight with a variant below the common weights.
    pub lowered: Option<[u32; 2]>,
    /// The last primary weight that is variable by default.
    pub variable_top: u32,
    /// A hash of the mappings.
    pub fingerprint: u64,
}

/// A reordering group (LDML 3.13).
#[derive(Clone, Copy, Debug)]
pub struct Group {
    /// Its reorder codes. Unassigned code points have none.
    pub codes: &'static [&'static str],
    /// After U+FDD1, this character has the group's first primary weight.
    pub sample: char,
    /// The first primary weight.
    pub first: u32,
    /// The last primary weight that rules may use.
    pub last: u32,
    /// Whether sort keys write its lead byte only once for a run.
    pub compressible: bool,
}

/// What stands for each table where pointers have 16 bits, as rustc cannot lay it out there.
pub const STAND_IN: [u8; 1] = [0];

macro_rules! table {
    ($(#[$doc:meta])* $name:ident: $type:ty = $file:literal) => {
        $(#[$doc])*
        #[cfg(not(target_pointer_width = "16"))]
        pub static $name: $type = *include_bytes!($file);
        $(#[$doc])*
        #[cfg(target_pointer_width = "16")]
        pub static $name: [u8; STAND_IN.len()] = STAND_IN;
    };
}

include!("generated/roots.rs");
