//! One level of a comparison: a pass over the elements of both texts.

use super::Difference;
use crate::levels::{COMMON_QUATERNARY, Segment};
use crate::normalize::hangul;
use crate::stream::{Bookmark, Stream};
use crate::{Collator, Level};

/// The two streams, which every level reuses. Moving them here would cost a small device's stack.
pub struct Pair<'s, 'a> {
    pub a: &'s mut Stream<'a>,
    pub b: &'s mut Stream<'a>,
}

impl<'a> Pair<'_, 'a> {
    const fn restart(&mut self, from: &[Bookmark<'a>; 2]) {
        self.a.restart(&from[0]);
        self.b.restart(&from[1]);
    }

    /// Moves past letters and syllables that weigh the same at `level`.
    #[inline(always)]
    const fn skip_alike(&mut self, collator: &Collator<'_>, level: Level) {
        let (Some(mut at_a), Some(mut at_b)) = (self.a.boundary(), self.b.boundary()) else {
            return;
        };
        let (a, b) = (self.a.text(), self.b.text());
        while collator.shortcuts
            && let Some(x) = collator.glance(a, at_a)
            && let Some(y) = collator.glance(b, at_b)
        {
            let alike = if let Some(x) = collator.as_letter(a, x)
                && let Some(y) = collator.as_letter(b, y)
            {
                collator.is_ordinary(x) && collator.is_ordinary(y) && x.weighs_like(y, level)
            } else {
                x.code_point == y.code_point
                    && hangul::is_syllable(x.code_point)
                    && collator.has_plain_hangul()
            };
            if !alike {
                break;
            }
            (at_a, at_b) = (x.end, y.end);
        }
        self.a.skip_letters(at_a);
        self.b.skip_letters(at_b);
    }

    pub const fn differ_at(
        &mut self,
        collator: &Collator<'_>,
        from: &[Bookmark<'a>; 2],
        level: Level,
    ) -> Option<Difference> {
        self.restart(from);
        loop {
            self.skip_alike(collator, level);
            let (x, y) = (self.a.next_weight(collator, level), self.b.next_weight(collator, level));
            if x == y && x != 0 {
                continue;
            }
            if collator.is_trimmed(level) {
                let (x, y) = (trimmed(self.a, collator, x), trimmed(self.b, collator, y));
                return Difference::between(x, y, level);
            }
            return Difference::between(x, y, level);
        }
    }

    /// Backward secondary weights (UTS #10 3.1.2) without a buffer: line up the ends of each
    /// segment, read forward, and keep the last difference.
    pub const fn differ_backwards(
        &mut self,
        collator: &Collator<'_>,
        from: &[Bookmark<'a>; 2],
    ) -> Option<Difference> {
        self.restart(from);
        loop {
            let segment = [self.a.bookmark(), self.b.bookmark()];
            let (mut left_a, mut left_b) =
                (segment_len(self.a, collator), segment_len(self.b, collator));
            self.restart(&segment);
            let mut last = Difference::between(
                (left_a > left_b) as u32,
                (left_b > left_a) as u32,
                Level::Secondary,
            );
            while left_a > left_b {
                self.a.next_in_segment(collator);
                left_a -= 1;
            }
            while left_b > left_a {
                self.b.next_in_segment(collator);
                left_b -= 1;
            }
            loop {
                self.skip_alike(collator, Level::Secondary);
                match (self.a.next_in_segment(collator), self.b.next_in_segment(collator)) {
                    (Segment::Weight(x), Segment::Weight(y)) if x == y => {}
                    (Segment::Weight(x), Segment::Weight(y)) => {
                        last = Difference::between(x, y, Level::Secondary)
                    }
                    (Segment::End, _) if last.is_none() => break,
                    _ => return last,
                }
            }
        }
    }
}

const fn segment_len(stream: &mut Stream<'_>, collator: &Collator<'_>) -> usize {
    let mut len = 0;
    loop {
        if let Some(mut at) = stream.boundary() {
            while let Some(letter) = collator.ordinary_letter(stream.text(), at) {
                (len, at) = (len + 1 + letter.accent().is_some() as usize, letter.end());
            }
            stream.skip_letters(at);
        }
        let Segment::Weight(_) = stream.next_in_segment(collator) else { return len };
        len += 1;
    }
}

/// `weight`, or zero if it starts the run of common weights that shift-trimmed drops.
const fn trimmed(stream: &mut Stream<'_>, collator: &Collator<'_>, weight: u32) -> u32 {
    let mut next = weight;
    while next == COMMON_QUATERNARY {
        next = stream.next_weight(collator, Level::Quaternary);
    }
    if next == 0 { 0 } else { weight }
}
