//! The table with which a comparison tries ASCII first.

use collate_core::internal::{Entry, Ties};

use super::entries::Entries;

/// The values of `Overlay::short_primary`.
pub struct ShortPrimaries {
    weights: Vec<u16>,
    /// Whether a mark can change any of them.
    pub take_marks: bool,
}

impl ShortPrimaries {
    pub fn new(ascii: &[u32], entries: &Entries) -> Self {
        let mut short = Self { weights: Vec::new(), take_marks: false };
        for entry in ascii.iter().map(|&word| Entry(word)) {
            let style = entries.style(entry);
            let fits = style.stands_alone(Ties::TEXT, Ties::STARTER) && entry.weight() as u16 == 0;
            short.weights.push(if fits { (entry.weight() >> 16) as u16 } else { 0 });
            short.take_marks |= fits && !style.after().and(Ties::MARK).is_empty();
        }
        short
    }

    pub fn words(&self) -> impl Iterator<Item = u32> {
        self.weights.chunks(2).map(|pair| u32::from(pair[0]) | u32::from(pair[1]) << 16)
    }

    pub fn last_digit(&self) -> u32 {
        let digits = self.weights.iter().skip(b'0'.into()).take(10);
        digits.map(|&weight| u32::from(weight) << 16).fold(0, u32::max)
    }
}
