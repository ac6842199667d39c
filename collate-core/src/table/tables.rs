//! The collation element table (UTS #10 3): an overlay on a root, read as one.

use super::edges::{Direction, Edge, EdgeKey, Edges, Node};
use super::element::Element;
use super::entry::{Entry, Mapping};
use super::implicit::{han_primary, han_rank, unassigned_primary};
use super::layer::Layer;
use super::overlay::Overlay;
use super::root::Root;
use super::style::{Combining, Kind, Origin};
use super::words::Words;

/// A collator's tables.
#[derive(Clone, Copy)]
pub struct Tables<'t> {
    /// The tailoring.
    pub overlay: Overlay<'t>,
    /// What the tailoring leaves alone.
    pub root: Root<'t>,
    /// The radical-stroke ranks, or nothing for implicit order.
    pub han: &'t [u8],
}

impl<'t> Tables<'t> {
    /// The mapping of one code point.
    pub const fn lookup(&self, code_point: u32) -> Mapping {
        if self.overlay.may_have(code_point) {
            self.lookup_in_both(code_point)
        } else {
            self.root.lookup(code_point)
        }
    }

    #[inline(never)]
    const fn lookup_in_both(&self, code_point: u32) -> Mapping {
        let own = self.overlay.layer().lookup(code_point);
        if !own.entry.is_none() && own.style.before().and(Combining::MARK).is_empty() {
            return own;
        }
        let in_root = self.root.lookup(code_point);
        if own.entry.is_none() {
            return in_root;
        }
        // Combining classes would use up an overlay's styles, so only the root has them.
        Mapping { entry: own.entry, style: own.style.with_class(in_root.style.combining_class()) }
    }

    /// The edge out of `node` that reads `code_point`.
    #[inline(never)]
    pub const fn follow(
        &self,
        origin: Origin,
        node: Node,
        direction: Direction,
        code_point: u32,
    ) -> Option<Edge> {
        self.edges(origin).get(EdgeKey::new(node, direction, code_point))
    }

    /// The contractions and contexts of one layer.
    #[inline]
    pub const fn edges(&self, origin: Origin) -> Edges<'t> {
        self.layer(origin).edges()
    }

    /// The mapping that an edge of `origin` leads to.
    #[inline]
    pub const fn mapping(&self, origin: Origin, entry: Entry) -> Mapping {
        self.layer(origin).mapping(entry)
    }

    /// The elements of a mapping of `code_point`, which does not decompose.
    pub fn elements(&self, mapping: Mapping, code_point: u32) -> impl Iterator<Item = Element> {
        let mut rest = Some(mapping);
        core::iter::from_fn(move || {
            let first;
            (first, rest) = self.split(rest?);
            Some(self.element(first, code_point))
        })
    }

    /// The mapping of the first element, and that of the others if there are any.
    #[inline]
    pub const fn split(&self, mapping: Mapping) -> (Mapping, Option<Mapping>) {
        if mapping.style.is(Kind::Expansion) {
            self.layer(mapping.origin()).split(mapping)
        } else {
            (mapping, None)
        }
    }

    /// The primary weight, before reordering, of a character that has it wherever it stands and is
    /// quick to look up. It is zero for all others.
    #[inline(always)]
    pub const fn lone_primary(&self, code_point: u32) -> u32 {
        match self.root.direct(code_point) {
            Some(Mapping { entry, style })
                if style.is_lone() && !self.overlay.may_have(code_point) =>
            {
                entry.weight()
            }
            _ => 0,
        }
    }

    /// The element of a mapping of `code_point` that is no expansion or decomposition.
    pub const fn element(&self, mapping: Mapping, code_point: u32) -> Element {
        let (layer, entry) = (self.layer(mapping.origin()), mapping.entry);
        let (mut primary, mut minor) = (entry.weight(), layer.shared_half(entry));
        match mapping.style.kind() {
            Kind::Primary => {}
            Kind::Minor => (primary, minor) = (minor, primary),
            Kind::Wide => (primary, minor) = layer.halves(entry),
            Kind::Han => primary = han_primary(han_rank(Words::new(self.han), entry.number())),
            _ => {
                let lead =
                    if entry.is_none() { self.root.unassigned_lead() } else { entry.number() };
                (primary, minor) = (unassigned_primary(lead, code_point), Element::PLAIN);
            }
        }
        if let Origin::Root = mapping.origin() {
            primary = self.overlay.reorder(primary);
        }
        Element::new(primary, minor)
    }

    #[inline(always)]
    const fn layer(&self, origin: Origin) -> Layer<'t> {
        Layer::new(Words::new(match origin {
            Origin::Root => self.root.0,
            Origin::Overlay => self.overlay.0,
        }))
    }
}
