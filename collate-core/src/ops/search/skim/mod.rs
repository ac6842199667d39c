//! Passing over text in which no match starts.
//!
//! | Text | What reads it |
//! |---|---|
//! | A short row | `gate` rules out most by their bytes alone. |
//! | Any text | `run` follows the sift, with the `slots` of characters. |
//! | A long text | `sieve` finds the bytes of one rare letter, the `anchor`, many at a time, by `ranges` and `keys`. `learn` chooses it from a sample, by the `cast` of characters for the `head` of a match. |
//! | A candidate | `spelling` settles the common kinds of match and miss. |
//!
//! `cells` has the questions about single characters that they share.

mod anchor;
mod cast;
mod cells;
mod gate;
mod head;
mod keys;
mod learn;
mod ranges;
mod run;
mod sieve;
mod slots;
mod spelling;

use core::ops::Range;

pub use self::cells::has_context;
use self::run::Found;
pub use self::run::{Ready, Scan};
use self::sieve::{PATIENCE, Sieve};
pub use self::spelling::spell_out;

/// How many bytes are skimmed before a sieve is made, which costs as much as some thousands more.
const TRIAL: usize = 1024;
/// The fewest bytes that are worth a sieve, and how many are skimmed after one has not served.
const LONG: usize = 16 << 10;
/// How far past a find of the sieve the scan reads, so that most attempts have ended.
const BEYOND: usize = 16;

/// What one search has learnt of its text.
#[derive(Clone, Copy, Debug)]
pub struct Skimmer {
    /// Each unit that starts before this needs a look.
    doubtful: usize,
    /// Up to here, the text is scanned.
    until: usize,
    sieve: Option<Sieve>,
    patience: usize,
}

/// The first cut that is worth a look in a short text, or else its end. In a long one, its start.
#[inline(always)]
pub fn first_in_row(scan: Scan<'_>, text: &str) -> usize {
    if let Some(ready) = scan.ready
        && ready.gate.rules_out(scan.engine, text.as_bytes())
    {
        return text.len();
    }
    if text.len() >= LONG {
        return 0;
    }
    match scan.run(text, 0..text.len()) {
        Found::Nothing { end } => end,
        Found::Stretch(stretch) => *stretch.start(),
    }
}

impl Skimmer {
    #[inline]
    pub fn new(start: usize) -> Self {
        Self { doubtful: 0, until: start + TRIAL, sieve: None, patience: PATIENCE }
    }

    /// The first cut in `range`, which starts at one, that is worth a look. If there is none, an
    /// offset from the range's end on.
    #[inline(always)]
    pub fn skip(
        &mut self,
        scan: Scan<'_>,
        text: &str,
        Range { mut start, end }: Range<usize>,
    ) -> usize {
        if start < self.doubtful {
            return start;
        }
        loop {
            match scan.run(text, start..end.min(self.until)) {
                Found::Stretch(stretch) => {
                    self.doubtful = stretch.end() + 1;
                    return *stretch.start();
                }
                Found::Nothing { end: at } if at >= end => return at,
                Found::Nothing { end: at } => start = self.leap(scan, text, at..end),
            }
        }
    }

    /// Finds the next stretch to scan, and returns its start.
    #[inline(never)]
    fn leap(
        &mut self,
        Scan { engine, settled, .. }: Scan<'_>,
        text: &str,
        range: Range<usize>,
    ) -> usize {
        if self.sieve.is_none() && range.len() >= LONG {
            let sieve = learn::sieve(engine, settled, text, range.start);
            *self = Self { sieve, ..Self::new(range.start) };
        }
        let Some(sieve) = &self.sieve else {
            self.until = range.start + LONG.max(range.start);
            return range.start;
        };
        let hit = sieve.find(text, range.start, &mut self.patience, |at, is_strange| {
            if is_strange {
                sieve.anchor.may_concern(engine, text, at)
            } else {
                sieve.anchor.may_be_at(engine, text, at)
            }
        });
        let start = sieve.anchor.start_before(engine, text, range.start..hit);
        // A character of another script is seldom alone.
        let is_lead = text.as_bytes().get(hit).is_some_and(|&byte| byte >= 0xC0);
        self.until = hit + if is_lead { 2 * BEYOND } else { BEYOND };
        if self.patience == 0 {
            // The text is no longer like the sample. The pause grows, in case it never is.
            (self.sieve, self.until) = (None, hit + LONG.max(hit / 4));
        }
        start
    }
}
