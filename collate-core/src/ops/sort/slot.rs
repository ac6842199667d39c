//! Positions in a list, which are sorted in the place of its items.

use alloc::vec::Vec;

/// An item's position in a list, with room for the sorter's own bits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot(pub(super) u64);

impl Slot {
    /// The positions of a list, ascending.
    pub fn all(len: usize) -> Vec<Self> {
        (0..len as u64).map(Self).collect()
    }

    pub fn position(self) -> usize {
        self.0 as usize
    }
}

/// Moves the item at `order[i]` to `i`.
pub fn permute<T>(items: &mut [T], mut order: Vec<Slot>) {
    for start in 0..items.len() {
        let mut hole = start;
        loop {
            let from = core::mem::replace(&mut order[hole], Slot(hole as u64)).position();
            if from == start || from == hole {
                break;
            }
            items.swap(hole, from);
            hole = from;
        }
    }
}
