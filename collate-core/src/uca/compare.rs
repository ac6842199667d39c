//! Comparison (UTS #10 4.4), level by level and without keys (6.7).

use core::cmp::Ordering;

use super::identical::CodePoints;
use super::levels::{COMMON_QUATERNARY, LEVELS, Uca};
use super::settings::Level;
use super::stream::{Bookmark, Segment, Stream};

/// The first level at which two texts differ, and which way.
#[derive(Clone, Copy)]
pub struct Difference {
    pub level: Level,
    pub order: Ordering,
}

impl Difference {
    /// The difference between two weights, if any.
    #[inline]
    pub const fn between(a: u32, b: u32, level: Level) -> Option<Self> {
        if a == b {
            return None;
        }
        Some(Self { level, order: if a < b { Ordering::Less } else { Ordering::Greater } })
    }

    /// One at the first level.
    #[allow(dead_code, reason = "the small build has no use for it")]
    #[inline]
    pub const fn primary(is_less: bool) -> Self {
        Self {
            level: Level::Primary,
            order: if is_less { Ordering::Less } else { Ordering::Greater },
        }
    }

    #[inline]
    pub const fn order(difference: Option<Self>) -> Ordering {
        match difference {
            Some(difference) => difference.order,
            None => Ordering::Equal,
        }
    }
}

/// Compares two texts from a safe boundary before which they are the same.
pub const fn differ(uca: &Uca<'_>, from: &mut [Bookmark<'_>; 2]) -> Option<Difference> {
    let mut pair = Pair { a: &mut Stream::new(from[0]), b: &mut Stream::new(from[1]) };
    let mut rest = LEVELS;
    while let [level, later @ ..] = rest {
        let difference = match *level {
            level if !uca.has_level(level) => None,
            Level::Identical | Level::TieBreak => differ_in_code_points(uca, from, *level),
            level => pair.differ_from(uca, from, level),
        };
        if difference.is_some() {
            return difference;
        }
        // Under these settings, what a shared prefix weighs can depend on what follows it.
        if uca.settings.backwards || uca.last_variable != 0 {
            (from[0].at, from[1].at) = (0, 0);
        }
        rest = later;
    }
    None
}

/// Compares at the identical level or the tie-break.
#[inline(never)]
pub const fn differ_in_code_points(
    uca: &Uca<'_>,
    from: &[Bookmark<'_>; 2],
    level: Level,
) -> Option<Difference> {
    let (mut a, mut b) = (CodePoints::new(&from[0], level), CodePoints::new(&from[1], level));
    loop {
        let (x, y) = (a.next_weight(uca), b.next_weight(uca));
        if x != y || x == 0 {
            return Difference::between(x, y, level);
        }
    }
}

/// The two streams, which every level reuses. Moving them here would cost a small device's stack.
struct Pair<'s, 'a> {
    a: &'s mut Stream<'a>,
    b: &'s mut Stream<'a>,
}

impl<'a> Pair<'_, 'a> {
    const fn differ_from(
        &mut self,
        uca: &Uca<'_>,
        from: &[Bookmark<'a>; 2],
        level: Level,
    ) -> Option<Difference> {
        self.a.restart(&from[0]);
        self.b.restart(&from[1]);
        if uca.is_backwards(level) {
            self.differ_backwards(uca)
        } else {
            self.differ_forwards(uca, level)
        }
    }

    const fn differ_forwards(&mut self, uca: &Uca<'_>, level: Level) -> Option<Difference> {
        loop {
            let (mut x, mut y) = (self.a.next_weight(uca, level), self.b.next_weight(uca, level));
            if x == y && x != 0 {
                continue;
            }
            if uca.is_trimmed(level) {
                (x, y) = (trimmed(self.a, uca, x), trimmed(self.b, uca, y));
            }
            return Difference::between(x, y, level);
        }
    }

    /// Backward secondary weights (UTS #10 3.1.2) without a buffer: line up the ends of each
    /// segment, read forward, and keep the last difference.
    const fn differ_backwards(&mut self, uca: &Uca<'_>) -> Option<Difference> {
        loop {
            let (len_a, len_b) = (segment_len(self.a, uca), segment_len(self.b, uca));
            let (mut left, mut last) = (if len_a > len_b { len_a } else { len_b }, None);
            while left > 0 {
                // The shorter segment is padded in front with the lowest weight.
                let x = if left > len_a { 0 } else { self.a.next_weight(uca, Level::Secondary) };
                let y = if left > len_b { 0 } else { self.b.next_weight(uca, Level::Secondary) };
                if x != y {
                    last = Difference::between(x, y, Level::Secondary);
                }
                left -= 1;
            }
            self.b.next_in_segment(uca);
            if last.is_some() || !matches!(self.a.next_in_segment(uca), Segment::End) {
                return last;
            }
        }
    }
}

/// How many weights the next segment has. The stream stays before it.
#[inline(always)]
const fn segment_len(stream: &mut Stream<'_>, uca: &Uca<'_>) -> usize {
    let (start, mut len) = (stream.bookmark(), 0);
    while let Segment::Weight(_) = stream.next_in_segment(uca) {
        len += 1;
    }
    stream.restart(&start);
    len
}

/// `weight`, or zero if it starts the run of common weights that shift-trimmed drops.
const fn trimmed(stream: &mut Stream<'_>, uca: &Uca<'_>, weight: u32) -> u32 {
    let mut next = weight;
    while next == COMMON_QUATERNARY {
        next = stream.next_weight(uca, Level::Quaternary);
    }
    if next == 0 { 0 } else { weight }
}
