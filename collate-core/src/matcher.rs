//! The longest match in the table (UTS #10 S2.1), with LDML's contexts (1.1.2).
//!
//! This is the plain engine: it reads any text, one decomposed code point at a time.

use crate::layout::{Contractions, Direction, Edge, EdgeKey, Entry, Node};
use crate::normalize::{Backward, Cursor, Spot, Taken};
use crate::tables::{Mapping, Origin, Tables};
use crate::text::Text;

/// Reads mappings from text.
pub struct Matcher {
    pub cursor: Cursor,
    taken: Taken,
}

impl Matcher {
    #[inline]
    pub const fn new(offset: usize) -> Self {
        Self { cursor: Cursor::new(offset), taken: Taken::NOTHING }
    }

    /// The next code point of the decomposed text.
    #[inline]
    pub const fn next_code_point(&mut self, tables: &Tables<'_>, text: &Text<'_>) -> Option<u32> {
        match self.cursor.next(tables, text, Some(&self.taken)) {
            Some(part) => Some(part.code_point),
            None => None,
        }
    }

    /// Extends the mapping of `first`, which was just read at `spot`, as far as the table allows.
    pub const fn extend(
        &mut self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        spot: Spot,
        first: u32,
        alone: Mapping,
    ) -> Mapping {
        let origin = match alone.style.contractions() {
            Contractions::None => return alone,
            Contractions::Root => Origin::Root,
            Contractions::Overlay => Origin::Overlay,
        };
        let mut start = Edge { to: Node(first), entry: Entry::NONE };
        if alone.style.has_context() {
            start = self.longest_context(tables, text, origin, spot, start);
        }
        let mut cursor = self.cursor;
        let contiguous = self.contiguous(tables, text, origin, start, &mut cursor);
        self.cursor = cursor;
        let longest = self.discontiguous(tables, text, origin, contiguous);
        if longest.entry.is_none() { alone } else { tables.mapping(origin, longest.entry) }
    }

    /// The state for the longest context before `spot` under which anything matches.
    const fn longest_context(
        &self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        origin: Origin,
        spot: Spot,
        without: Edge,
    ) -> Edge {
        let (mut longest, mut node, mut backward) = (without, without.to, Backward::new(spot));
        while !node.is_leaf()
            && let Some(code_point) = backward.next(tables.root, text)
            && let Some(edge) = follow(tables, origin, node, Direction::Backward, code_point)
        {
            let mut cursor = self.cursor;
            if !self.contiguous(tables, text, origin, edge, &mut cursor).entry.is_none() {
                longest = edge;
            }
            node = edge.to;
        }
        longest
    }

    /// S2.1: moves `cursor` past the longest match of adjacent code points.
    const fn contiguous(
        &self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        origin: Origin,
        start: Edge,
        cursor: &mut Cursor,
    ) -> Edge {
        let (mut longest, mut node, mut ahead) = (start, start.to, *cursor);
        while !node.is_leaf()
            && let Some(part) = ahead.next(tables, text, Some(&self.taken))
            && let Some(edge) = follow(tables, origin, node, Direction::Forward, part.code_point)
        {
            if !edge.entry.is_none() {
                (longest, *cursor) = (edge, ahead);
            }
            node = edge.to;
        }
        longest
    }

    /// S2.1.1 to S2.1.3: extends a match by the unblocked non-starters that follow it.
    const fn discontiguous(
        &mut self,
        tables: &Tables<'_>,
        text: &Text<'_>,
        origin: Origin,
        mut longest: Edge,
    ) -> Edge {
        if longest.to.is_leaf() {
            return longest;
        }
        // The cursor stays outside the run unless a mark is taken, so that a boundary is not lost.
        let mut cursor = self.cursor;
        let blocking = self.taken.enter(tables, text, &mut cursor);
        let mut slot = 0;
        while let Some(class) = tables.overlay.tail_class(slot) {
            if class > blocking
                && let Some(mark) = self.taken.candidate(tables, text, slot, class)
                && let Some(edge) =
                    follow(tables, origin, longest.to, Direction::Forward, mark.code_point)
                && !edge.entry.is_none()
            {
                self.taken.take(slot, mark);
                (longest, self.cursor) = (edge, cursor);
            } else {
                slot += 1;
            }
        }
        longest
    }
}

/// The edge out of `node` that reads `code_point`.
pub const fn follow(
    tables: &Tables<'_>,
    origin: Origin,
    node: Node,
    direction: Direction,
    code_point: u32,
) -> Option<Edge> {
    tables.edges(origin).get(EdgeKey::new(node, direction, code_point))
}
