//! The lower levels of a key, with common weights counted in runs (UTS #10 6.1.4).
//!
//! A token is a run of common weights and the weight after it. Runs take 65 byte values, between
//! the weights below the common one and those above:
//!
//! | From the first of them | Meaning |
//! |---|---|
//! | 0 to 31 | 1 to 32 common weights before a lower weight |
//! | 32 | The end of the level |
//! | 33 to 64 | 32 to 1 common weights before a higher weight |
//!
//! Texts that are equal at the levels above have equally many weights that can be common. So the
//! end can stand for any number of them, and the last run need not be written.

use super::sink::Sink;
use crate::uca::levels::{COMMON_QUATERNARY, Uca};
use crate::uca::settings::Level;

/// Below every byte that can start a weight.
pub const LEVEL_SEPARATOR: u8 = 0x01;
const LONGEST_RUN: usize = 32;
const RUN_BYTES: u8 = 2 * LONGEST_RUN as u8;
/// Stands before a shifted weight whose lead byte is not below it.
const SHIFTED_ESCAPE: u8 = 0x7F;

/// How the weights of one level become bytes.
#[derive(Clone, Copy)]
pub struct Code {
    level: Level,
    pub common: u32,
    /// The byte for one common weight before a lower weight.
    first_run: u8,
}

/// The common weights before a weight that is not common, and that weight.
#[derive(Clone, Copy)]
pub struct Token {
    pub commons: usize,
    pub weight: u32,
}

impl Code {
    #[inline(always)]
    pub const fn new(uca: &Uca<'_>, level: Level) -> Self {
        let common = uca.common_weight(level);
        let first_run = match level {
            Level::Quaternary => SHIFTED_ESCAPE + 1,
            _ => (common >> 8) as u8,
        };
        Self { level, common, first_run }
    }

    /// The end of the level, as if common weights went on for ever.
    #[inline]
    pub const fn end(self) -> u8 {
        self.first_run + LONGEST_RUN as u8
    }

    /// Takes the next weight after a run of `commons`, and returns the run that is open then.
    #[inline(always)]
    pub const fn add(self, commons: usize, weight: u32, sink: &mut Sink<'_>) -> usize {
        if weight == 0 || weight == self.common {
            return commons + (weight != 0) as usize;
        }
        self.write(Token { commons, weight }, sink);
        0
    }

    #[inline(always)]
    pub const fn write(self, Token { commons, weight }: Token, sink: &mut Sink<'_>) {
        self.write_run(commons, weight < self.common, sink);
        let (high, low) = ((weight >> 8) as u8, weight as u8);
        match self.level {
            Level::Quaternary if weight > self.common => {
                sink.push(self.first_run + RUN_BYTES + (weight - COMMON_QUATERNARY) as u8);
            }
            Level::Quaternary => {
                if (weight >> 24) as u8 >= SHIFTED_ESCAPE {
                    sink.push(SHIFTED_ESCAPE);
                }
                let [lead, second, third, fourth] = weight.to_be_bytes();
                sink.push(lead);
                sink.push_nonzero(second);
                sink.push_nonzero(third);
                sink.push_nonzero(fourth);
            }
            // Secondary weights leave the bytes of the runs free. The others move up to make room.
            level => {
                let moves = weight > self.common && !matches!(level, Level::Secondary);
                sink.push(if moves { high.wrapping_add(RUN_BYTES) } else { high });
                sink.push_nonzero(low);
            }
        }
    }

    /// Ends the shifted fourth level. Its last run counts, because a variable may follow it.
    pub const fn write_last_run(self, commons: usize, sink: &mut Sink<'_>) {
        if commons > 0 {
            self.write_run(commons, true, sink);
        }
        sink.owe(LEVEL_SEPARATOR);
    }

    #[inline(always)]
    const fn write_run(self, mut commons: usize, before_lower: bool, sink: &mut Sink<'_>) {
        // A shorter run is further from the level's end.
        let (longest, away) = if before_lower { (self.end() - 1, -1) } else { (self.end() + 1, 1) };
        while commons > LONGEST_RUN {
            sink.push(longest);
            commons -= LONGEST_RUN;
        }
        let byte = longest.wrapping_add_signed(away * (LONGEST_RUN - commons) as i8);
        sink.push_nonzero(if commons == 0 { 0 } else { byte });
    }

    /// The length of a token of the secondary level.
    pub const fn secondary_len(Token { commons, weight }: Token) -> usize {
        commons.div_ceil(LONGEST_RUN) + if weight as u8 == 0 { 1 } else { 2 }
    }
}
