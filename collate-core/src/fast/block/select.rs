//! Which lanes of a block can be taken, by bit masks with a bit for each lane.
//!
//! They are those before the last safe boundary that comes before any unit of several characters, any
//! special element and any letter that opens a run. In Czech `duch` that is the one after `du`.

use super::decode::Characters;
use super::gather::Gathered;
use crate::fast::engine::Engine;
use crate::fast::vector::{Lanes, Vector};
use crate::table::Packed;
use crate::uca::compress::Uncommon;

/// What a block takes.
pub struct Taken {
    pub len: usize,
    /// The lanes whose weights count. A variable's do not.
    pub lanes: u32,
    /// Whether it has met a unit that it cannot read.
    pub is_stuck: bool,
}

impl Taken {
    pub const NOTHING: Self = Self { len: 0, lanes: 0, is_stuck: true };
}

/// `goes_on` if there is more text after the block.
#[inline(always)]
pub fn whole_units<V: Vector, const HAS_LOWER: bool>(
    engine: &Engine<'_>,
    &Characters { len, continuations, is_stuck, .. }: &Characters<V>,
    elements: &Gathered<'_, V>,
    goes_on: bool,
    lower: &Uncommon<'_>,
) -> Taken {
    let (lead, last_variable) = (elements.bytes.primary[0], engine.uca.last_variable);
    let has_rare_lead = lead.at_least(V::splat(engine.first_rare_lead)).mask() != 0;
    // Only the last character faces the next block, and it starts in one of the last four lanes.
    let faces_next = goes_on && elements.having(Packed::FORWARD) << 4 >> len != 0;
    let is_doubtful = elements.having(engine.stops.or(Packed::BACKWARD)) | last_variable != 0;
    if !(is_doubtful || faces_next || has_rare_lead) {
        return Taken { len, lanes: u32::MAX, is_stuck };
    }
    let (letters, mut variables) = (lead.nonzero(), 0);
    for lane in Lanes(V::splat((last_variable >> 24) as u8).at_least(lead).mask() & letters) {
        variables |= u32::from(engine.uca.is_variable(elements.get(lane).primary())) << lane;
    }
    // An addition carries each bit over the continuation bytes, to the next character.
    let after = |lanes: u32| ((lanes << 1) + continuations) & !continuations;
    let (end, beyond) = (1 << len, u32::from(goes_on) << len);
    let (marks, continuing) = (elements.having(Packed::MARK), elements.having(Packed::CONTINUES));
    let unsafe_boundaries = after(elements.having(Packed::TAKES_MARK)) & (marks | beyond)
        | after(elements.having(Packed::TAKES_STARTER)) & (continuing | beyond)
        | after(variables) & !letters & ((end - 1) | beyond);

    let mut stops = unsafe_boundaries & !end;
    if stops & marks != 0 {
        // A mark that is in no contraction changes nothing unless it is out of canonical order.
        let composites = elements.having(Packed::COMPOSITE);
        let in_order = after(!(marks | composites | continuations) & (end - 1));
        let after_simple = after(marks & !(composites | elements.having(Packed::TAKES_STARTER)));
        let harmless = if HAS_LOWER {
            in_order & !after(variables)
        } else {
            in_order | after_simple & !letters
        };
        stops &= !(marks & harmless & !(continuing | composites));
    }
    stops |=
        elements.having(engine.stops) | if has_rare_lead { rare(engine, lead, lower) } else { 0 };
    // A contraction may weigh as an accent, which a variable before it takes along.
    let may_be_accent = after(variables) & elements.having(Packed::FORWARD);
    let safe = !(unsafe_boundaries | may_be_accent | continuations);
    let len = (safe & ((2 << (stops | end).trailing_zeros()) - 1) | 1).ilog2() as usize;
    Taken { len, lanes: ((1 << len) - 1) & !variables, is_stuck: is_stuck || stops != 0 }
}

/// The lanes whose lead byte may open a run, or be that of the text's first lowered weight.
#[inline(always)]
fn rare<V: Vector>(engine: &Engine<'_>, lead: V, lower: &Uncommon<'_>) -> u32 {
    let [first, last] = lower.lowered.map(|weight| weight.to_be_bytes()[0]);
    let lowered = lead.at_least(V::splat(first)).and(V::splat(last).at_least(lead)).mask();
    let compressible = V::lookup(engine.compressible, lead.shr(3)).and(lead.bit_of_byte());
    compressible.nonzero() | if lower.can_be_lowered { 0 } else { lowered }
}
