//! The longest match in the table (UTS #10 S2.1), with LDML's contexts (1.1.2).

use super::normalize::{Backward, Cursor, Part, Spot, Taken};
use super::text::Text;
use crate::table::{
    Combining, Contractions, Direction, Edge, Entry, Mapping, Node, Origin, Tables,
};

/// Reads mappings from text.
pub struct Matcher {
    pub cursor: Cursor,
    taken: Taken,
}

impl Matcher {
    #[inline(always)]
    pub const fn new(offset: usize) -> Self {
        Self { cursor: Cursor::new(offset), taken: Taken::new() }
    }

    /// Starts again at `offset`, in place, which spares a second matcher on the stack.
    #[inline]
    pub const fn restart(&mut self, offset: usize) {
        self.cursor = Cursor::new(offset);
        self.taken.clear();
    }

    /// The next code point of the decomposed text.
    #[inline(always)]
    pub const fn next_part(&mut self, tables: &Tables<'_>, text: &Text<'_>) -> Option<Part> {
        self.cursor.next(tables, text, Some(&self.taken))
    }

    /// Extends the mapping of `first`, which was just read at `spot`, as far as the table allows.
    #[inline(always)]
    pub const fn extend(
        &mut self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        spot: Spot,
        first: Part,
    ) -> Mapping {
        let origin = match first.mapping.style.contractions() {
            Contractions::None => return first.mapping,
            Contractions::Root => Origin::Root,
            Contractions::Overlay => Origin::Overlay,
        };
        let mut start = Edge { to: Node(first.code_point), entry: Entry::NONE };
        let mut longest = Match { origin, edge: start, end: self.cursor, marks_follow: false };
        // The longest context under which anything matches wins. The first is the empty one.
        let mut backward = Backward::new(spot);
        loop {
            self.adjacent(tables, text, &mut longest, &start);
            if first.mapping.style.has_context()
                && !start.to.is_leaf()
                && let Some(code_point) = backward.next(tables, text)
                && let Some(edge) = tables.follow(origin, start.to, Direction::Backward, code_point)
            {
                start = edge;
            } else {
                break;
            }
        }
        self.cursor = longest.end;
        if longest.marks_follow && !longest.edge.to.is_leaf() {
            // The next mark did not match. It blocks its own class and all lower ones.
            let blocking = longest.end.enter_run(tables, text);
            self.discontiguous(tables, text, &mut longest, blocking);
        }
        if longest.edge.entry.is_none() {
            first.mapping
        } else {
            tables.mapping(origin, longest.edge.entry)
        }
    }

    /// S2.1: follows `start` through adjacent code points. Any match replaces `longest`.
    #[inline(never)]
    const fn adjacent(
        &self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        longest: &mut Match,
        start: &Edge,
    ) {
        let (mut edge, mut ahead) = (*start, self.cursor);
        loop {
            if !edge.entry.is_none() {
                (longest.edge, longest.end) = (edge, ahead);
            }
            if edge.to.is_leaf() {
                return;
            }
            let Some(part) = ahead.next(tables, text, Some(&self.taken)) else { return };
            longest.marks_follow |= ahead.run().is_some();
            // A character that continues no contraction does not combine with the one before.
            if part.mapping.style.before().and(Combining::TEXT).is_empty() {
                return;
            }
            match tables.follow(longest.origin, edge.to, Direction::Forward, part.code_point) {
                Some(next) => edge = next,
                None => return,
            }
        }
    }

    /// S2.1.1 to S2.1.3: extends a match by the unblocked non-starters that follow it.
    #[inline(never)]
    const fn discontiguous(
        &mut self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        longest: &mut Match,
        blocking: u8,
    ) {
        let Some(run) = longest.end.run() else { return };
        let taken = &mut self.taken;
        taken.turn_to(tables, text, run);
        let mut slot = 0;
        while taken.has_marks_from(slot) {
            if let Some(mark) = taken.candidate(tables, text, slot)
                && mark.class() > blocking
                && let Some(edge) = tables.follow(
                    longest.origin,
                    longest.edge.to,
                    Direction::Forward,
                    mark.code_point,
                )
                && !edge.entry.is_none()
            {
                taken.take(tables, text, slot, &mark);
                // Until now the cursor stayed outside the run, so that a boundary was not lost.
                (longest.edge, self.cursor) = (edge, longest.end);
            } else {
                slot += 1;
            }
        }
    }
}

/// The longest match so far.
struct Match {
    /// The layer that has the contractions of its first character.
    origin: Origin,
    edge: Edge,
    end: Cursor,
    /// Whether a run of several marks may follow it. Without one, no mark can be skipped.
    marks_follow: bool,
}
