//! The first level of a key.

use super::sink::Sink;
use crate::table::{Cell, Overlay};

/// Ends a run of one lead byte before a lower lead. No compressible weight goes on with it.
const RUN_END_LOW: u8 = 0x03;
/// Ends a run of one lead byte before a higher lead.
const RUN_END_HIGH: u8 = 0xFF;

/// Writes primary weights, with a script's lead byte only once for a run of its letters.
#[derive(Clone, Copy)]
pub struct Primaries {
    /// The lead byte of the run that is open, or zero.
    run: u8,
}

impl Primaries {
    pub const START: Self = Self { run: 0 };

    /// Adds a weight, unless it is zero.
    #[inline(always)]
    pub const fn push(&mut self, overlay: &Overlay<'_>, primary: u32, sink: &mut Sink<'_>) {
        let lead = (primary >> 24) as u8;
        if lead == self.run {
            if lead != 0 {
                sink.push_weight(primary << 8);
            }
        } else if (primary << 8 | self.run as u32) == 0 {
            sink.push(lead);
        } else if lead != 0 {
            if self.run != 0 {
                sink.push(if lead < self.run { RUN_END_LOW } else { RUN_END_HIGH });
            }
            self.run = if primary << 8 != 0 && overlay.is_compressible(lead) { lead } else { 0 };
            sink.push_weight(primary);
        }
    }

    /// Writes the weights of cells to `out`, and zeros after them. Returns how many bytes
    /// they take. Only the start or the end of a run takes a branch. No cell has a lead byte
    /// above `highest`. `out` has four bytes for each cell, and four more.
    #[inline(never)]
    pub const fn spell<const BYTES: usize>(
        &mut self,
        overlay: &Overlay<'_>,
        mut cells: &[Cell],
        highest: u8,
        out: &mut [u8; BYTES],
    ) -> usize {
        /// Adds up to three bytes, the first lowest.
        #[inline(always)]
        const fn put<const BYTES: usize>(bytes: u32, out: &mut [u8; BYTES], len: usize) -> usize {
            // The compiler's evaluator counts calls, and the optimizer makes one store of these.
            let at = len % (BYTES - 4);
            (out[at], out[at + 1]) = (bytes as u8, (bytes >> 8) as u8);
            (out[at + 2], out[at + 3]) = ((bytes >> 16) as u8, (bytes >> 24) as u8);
            len + (bytes > 0) as usize + (bytes > 0xFF) as usize + (bytes > 0xFFFF) as usize
        }
        let (compressible, mut run, mut len) = (overlay.compressible(), self.run, 0);
        if run == 0 && !has_any_up_to(compressible, highest) {
            while let [cell, rest @ ..] = cells {
                (len, cells) = (put(cell.primary_bytes(), out, len), rest);
            }
        }
        while !cells.is_empty() {
            if run == 0 {
                while let [cell, rest @ ..] = cells {
                    let bytes = cell.primary_bytes();
                    let lead = bytes as u8;
                    (len, cells) = (put(bytes, out, len), rest);
                    if compressible[lead as usize / 8] >> (lead % 8) & 1 != 0 {
                        run = if bytes > 0xFF { lead } else { 0 };
                        break;
                    }
                }
            }
            if run != 0 {
                while let [cell, rest @ ..] = cells {
                    let bytes = cell.primary_bytes();
                    let lead = bytes as u8;
                    if lead != run && lead != 0 {
                        let end = if lead < run { RUN_END_LOW } else { RUN_END_HIGH };
                        (len, run) = (put(end as u32, out, len), 0);
                        break;
                    }
                    (len, cells) = (put(bytes >> 8, out, len), rest);
                }
            }
        }
        self.run = run;
        len
    }
}

/// Whether any of the bits up to the `last`th is set.
#[inline]
const fn has_any_up_to(bits: &[u8; 32], last: u8) -> bool {
    let [low, _] = *bits.as_chunks().0 else { return true };
    u128::from_le_bytes(low).trailing_zeros() <= last as u32
}
