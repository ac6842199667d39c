//! Comparison (UTS #10 4.4), level by level and without keys (6.7).

use core::cmp::Ordering;

use crate::levels::{COMMON_QUATERNARY, CodePoints, LOWER_LEVELS, Segment};
use crate::stream::{Bookmark, Stream};
use crate::text::{Fields, Text};
use crate::{Collator, Element, Level};

/// The first level at which two texts differ, and which way.
#[derive(Clone, Copy)]
pub struct Difference {
    pub level: Level,
    pub order: Ordering,
}

impl Difference {
    /// The difference between two weights, if any.
    #[inline(always)]
    const fn between(a: u32, b: u32, level: Level) -> Option<Self> {
        if a == b {
            return None;
        }
        Some(Self { level, order: if a < b { Ordering::Less } else { Ordering::Greater } })
    }

    #[inline(always)]
    pub const fn order(difference: Option<Self>) -> Ordering {
        match difference {
            Some(difference) => difference.order,
            None => Ordering::Equal,
        }
    }
}

impl Collator<'_> {
    /// Most comparisons end at the first character that differs, so that is tried first.
    #[inline(always)]
    pub(crate) const fn differ(&self, a: Text<'_>, b: Text<'_>) -> Option<Difference> {
        let mut shared = 0;
        if self.shortcuts {
            shared = a.shared_prefix(b);
            if let Some(order) = self.order_at(a, b, shared) {
                return Some(Difference { level: Level::Primary, order });
            }
        }
        self.differ_after(&a, &b, shared)
    }

    #[inline(never)]
    const fn differ_after(&self, a: &Text<'_>, b: &Text<'_>, shared: usize) -> Option<Difference> {
        if shared == a.len() && shared == b.len() {
            return None;
        }
        self.differ_from(&Fields::one(*a), &Fields::one(*b), self.cut_before(a, b, shared))
    }

    /// Compares texts that are the same before `at`, where both can be cut.
    #[inline]
    pub(crate) const fn differ_from<'a>(
        &self,
        a: &Fields<'a>,
        b: &Fields<'a>,
        at: usize,
    ) -> Option<Difference> {
        let mut pair = Pair {
            a: Stream::new(Bookmark { fields: *a, at }),
            b: Stream::new(Bookmark { fields: *b, at }),
        };
        let mut clues = Clues { first: None, same_secondaries: true };
        if let Some(difference) = pair.differ_in_primaries(self, &mut clues) {
            return Some(difference);
        }
        // Under these settings, what a shared prefix weighs can depend on what follows it.
        let at = if self.settings.backwards || self.last_variable != 0 { 0 } else { at };
        let from = [Bookmark { fields: *a, at }, Bookmark { fields: *b, at }];

        let mut rest = LOWER_LEVELS;
        while let [level, later @ ..] = rest {
            rest = later;
            if !self.has_level(*level) {
                continue;
            }
            let difference = match *level {
                Level::Identical | Level::TieBreak => self.differ_in_code_points(&from, *level),
                level => match clues.verdict(self, level) {
                    Some(verdict) => verdict,
                    None if self.is_backwards(level) => pair.differ_backwards(self, &from),
                    None => pair.differ_at(self, &from, level),
                },
            };
            if difference.is_some() {
                return difference;
            }
        }
        None
    }

    const fn differ_in_code_points(
        &self,
        from: &[Bookmark<'_>; 2],
        level: Level,
    ) -> Option<Difference> {
        let (mut a, mut b) = (CodePoints::new(&from[0], level), CodePoints::new(&from[1], level));
        loop {
            let (x, y) = (a.next_weight(self), b.next_weight(self));
            if x != y || x == 0 {
                return Difference::between(x, y, level);
            }
        }
    }
}

/// What the pass for the first level learns about the others, which spares most further passes.
struct Clues {
    /// The first elements that differ.
    first: Option<[Element; 2]>,
    /// Whether the elements pair up with the same secondary weights.
    same_secondaries: bool,
}

impl Clues {
    /// The outcome at `level`, if the clues give it.
    #[inline]
    const fn verdict(&self, collator: &Collator<'_>, level: Level) -> Option<Option<Difference>> {
        // The clues are from elements that have not been through variable weighting.
        if !collator.shortcuts || collator.last_variable != 0 {
            return None;
        }
        let Some([x, y]) = self.first else { return Some(None) };
        if self.same_secondaries && matches!(level, Level::Secondary) {
            return Some(None);
        }
        let (Some(x), Some(y)) = (sure_weight(collator, x, level), sure_weight(collator, y, level))
        else {
            return None;
        };
        if x == y || collator.is_backwards(level) || collator.is_trimmed(level) {
            return None;
        }
        Some(Difference::between(x, y, level))
    }
}

/// Stands for the end of the text: below every primary weight, and without other weights.
const END: Element = Element::new(1, 0);

/// The next weight at `level` of a text whose next element is `element`, unless that is ignorable.
#[inline]
const fn sure_weight(collator: &Collator<'_>, element: Element, level: Level) -> Option<u32> {
    if element.bits() == END.bits() {
        return Some(0);
    }
    match collator.weight(element, level) {
        0 => None,
        weight => Some(weight),
    }
}

/// The first primary weight from `element` on.
#[inline(always)]
const fn primary_from(stream: &mut Stream<'_>, collator: &Collator<'_>, element: Element) -> u32 {
    if collator.counts_at_first_level(element.primary()) {
        return element.primary();
    }
    match stream.next_weight(collator, Level::Primary) {
        0 => END.primary(),
        primary => primary,
    }
}

/// The two streams, which every level reuses.
struct Pair<'a> {
    a: Stream<'a>,
    b: Stream<'a>,
}

impl<'a> Pair<'a> {
    const fn restart(&mut self, from: &[Bookmark<'a>; 2]) {
        self.a.restart(&from[0]);
        self.b.restart(&from[1]);
    }

    #[inline(always)]
    const fn differ_in_primaries(
        &mut self,
        collator: &Collator<'_>,
        clues: &mut Clues,
    ) -> Option<Difference> {
        loop {
            let x = if let Some(element) = self.a.next(collator) { element } else { END };
            let y = if let Some(element) = self.b.next(collator) { element } else { END };
            let mut primary = x.primary();
            if x.bits() != y.bits() {
                if clues.first.is_none() {
                    clues.first = Some([x, y]);
                }
                clues.same_secondaries &= x.secondary() == y.secondary();
                if x.primary() != y.primary() {
                    clues.same_secondaries = false;
                    primary = primary_from(&mut self.a, collator, x);
                    let other = primary_from(&mut self.b, collator, y);
                    if primary != other {
                        return Difference::between(primary, other, Level::Primary);
                    }
                }
            }
            if primary == END.primary() {
                return None;
            }
        }
    }

    const fn differ_at(
        &mut self,
        collator: &Collator<'_>,
        from: &[Bookmark<'a>; 2],
        level: Level,
    ) -> Option<Difference> {
        self.restart(from);
        loop {
            let (x, y) = (self.a.next_weight(collator, level), self.b.next_weight(collator, level));
            if x == y && x != 0 {
                continue;
            }
            if collator.is_trimmed(level) {
                let (x, y) = (trimmed(&mut self.a, collator, x), trimmed(&mut self.b, collator, y));
                return Difference::between(x, y, level);
            }
            return Difference::between(x, y, level);
        }
    }

    /// Backward secondary weights (UTS #10 3.1.2) without a buffer: line up the ends of each
    /// segment, read forward, and keep the last difference.
    const fn differ_backwards(
        &mut self,
        collator: &Collator<'_>,
        from: &[Bookmark<'a>; 2],
    ) -> Option<Difference> {
        self.restart(from);
        loop {
            let segment = [self.a.bookmark(), self.b.bookmark()];
            let (mut left_a, mut left_b) =
                (segment_len(&mut self.a, collator), segment_len(&mut self.b, collator));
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
    while let Segment::Weight(_) = stream.next_in_segment(collator) {
        len += 1;
    }
    len
}

/// `weight`, or zero if it starts the run of common weights that shift-trimmed drops.
const fn trimmed(stream: &mut Stream<'_>, collator: &Collator<'_>, weight: u32) -> u32 {
    let mut next = weight;
    while next == COMMON_QUATERNARY {
        next = stream.next_weight(collator, Level::Quaternary);
    }
    if next == 0 { 0 } else { weight }
}
