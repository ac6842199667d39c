//! The prefilter of search: it passes over text in which no match starts.
//!
//! A `quick_reject` tests 16 bytes at a time for the first three letters of a match. From just before
//! what it finds, `shift_and` follows up to eight primary weights. Neither passes a match. For `müller`,
//! the first stops at `mulch`, and the second only at `Muller`.

mod characters;
mod literal;
mod masks;
mod quick_reject;
mod shift_and;

use core::ops::Range;

pub use self::characters::has_context;
use self::characters::{last_boundary, letters_before};
pub use self::literal::compare_literally;
use self::quick_reject::QuickReject;
use self::shift_and::Found;
pub use self::shift_and::{Prefilter, PrefilterTables};

pub type NeedlePrefix = crate::uca::needle::NeedlePrefix<128>;

/// The most bytes of a row: a text for which one answer of the quick reject is enough.
const LONGEST_ROW: usize = 256;
/// The most bytes that a quick reject's three characters take.
const CANDIDATE: usize = 12;
/// How far Shift-And reads past a candidate: the fewest bytes, and the most.
const PAUSES: Range<usize> = 8..4096;
/// A quick reject that passes fewer bytes than this has not been effective.
const WORTHWHILE: usize = 48;

/// How far one search has come.
#[derive(Clone, Copy, Debug)]
pub struct PrefilterState {
    /// Each unit that starts before this is a candidate.
    doubtful: usize,
    /// Up to here Shift-And reads, and how far past the last candidate that is.
    until: usize,
    pause: usize,
}

/// The first safe boundary of a row that is a candidate, or else its end. In a longer text, its start.
#[inline(always)]
pub fn first_in_row(prefilter: Prefilter<'_>, text: &str) -> usize {
    if text.len() > LONGEST_ROW {
        return 0;
    }
    if let Some(PrefilterTables { quick_reject: Some(quick), .. }) = prefilter.ready
        && quick.find(text.as_bytes(), 0).is_none()
    {
        return text.len();
    }
    match prefilter.run(text, 0..text.len()) {
        Found::Nothing { end } => end,
        Found::Stretch(stretch) => *stretch.start(),
    }
}

impl PrefilterState {
    #[inline]
    pub fn new(start: usize) -> Self {
        Self { doubtful: 0, until: start, pause: PAUSES.start }
    }

    /// The first safe boundary in `range`, which starts at one, that is a candidate. If there is
    /// none, an offset from the range's end on.
    #[inline(always)]
    pub fn skip(
        &mut self,
        prefilter: Prefilter<'_>,
        text: &str,
        Range { mut start, end }: Range<usize>,
    ) -> usize {
        if start < self.doubtful {
            return start;
        }
        while start < end {
            if start >= self.until {
                match prefilter.ready {
                    Some(PrefilterTables { quick_reject: Some(quick), .. }) => {
                        start = self.next_candidate(prefilter, quick, text, start..end)
                    }
                    _ => self.until = usize::MAX,
                }
                if start >= end {
                    break;
                }
            }
            match prefilter.run(text, start..end.min(self.until)) {
                Found::Stretch(stretch) => {
                    self.doubtful = stretch.end() + 1;
                    return *stretch.start();
                }
                Found::Nothing { end: at } => start = at,
            }
        }
        start
    }

    /// A safe boundary before the next candidate in `range`, or else the range's end.
    #[inline(never)]
    fn next_candidate(
        &mut self,
        prefilter: Prefilter<'_>,
        quick: &QuickReject,
        text: &str,
        range: Range<usize>,
    ) -> usize {
        let bytes = &text.as_bytes()[..text.len().min(range.end + CANDIDATE)];
        let Some(last) = quick.find(bytes, range.start) else { return range.end };
        let is_effective = last - range.start >= WORTHWHILE;
        self.pause = if is_effective { PAUSES.start } else { PAUSES.end.min(self.pause * 3 / 2) };
        self.until = last + self.pause;
        let (unit, _) = last_boundary(prefilter.engine, text, range.start..last);
        letters_before(prefilter.engine, text, range.start..unit, 2)
    }
}
