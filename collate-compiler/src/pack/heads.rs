//! The flat table with which a comparison starts.

use collate_core::internal::{Entry, Head, Style, Ties};

/// An overlay's heads, by code point.
#[derive(Default)]
pub struct Heads {
    heads: Vec<Head>,
    /// The greatest head of a digit.
    pub last_digit: u32,
    /// Whether a mark can change the head of an ASCII character.
    pub marked_ascii: bool,
}

impl Heads {
    /// Adds a dense character. `contracts` says whether its base letter starts any contraction.
    pub fn add(&mut self, c: char, entry: Entry, style: Style, contracts: bool) {
        if u32::from(c) >= Head::LIMIT || !style.stands_alone(Ties::TEXT, Ties::NONE) {
            return;
        }
        let followers = if contracts { style.after().and(Ties::TEXT) } else { Ties::NONE };
        let head = Head::new(entry.weight(), followers);
        self.heads.resize(self.heads.len().max(c as usize + 1).max(0x80), Head::NONE);
        self.heads[c as usize] = head;
        if style.is_digit() {
            self.last_digit = self.last_digit.max(head.0);
        }
        self.marked_ascii |= c.is_ascii() && head.yields_to(Ties::MARK);
    }

    pub fn words(&self) -> impl ExactSizeIterator<Item = u32> {
        self.heads.iter().map(|head| head.0)
    }
}
