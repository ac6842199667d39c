//! The strings that a collation has mappings for, each with its weights.
//!
//! Ideographs and unassigned code points have weights of their own and stand for themselves, so
//! they are listed only if some mapping shares their weight.

use super::heap::Heap;
use crate::table::{Contractions, Direction, Edge, EdgeKey, Element, Entry, Kind, Node, Origin};
use crate::uca::levels::Uca;
use crate::uca::weights::{Weighed, Weights};

/// The string of a mapping.
pub struct Source<H: Heap> {
    pub text: H::Text,
    /// At least one.
    pub weights: H::List<Weights>,
    pub plainness: Plainness,
    /// Whether text past a safe boundary can still change its weights.
    pub is_fragile: bool,
}

/// Of the strings with the same weights, the least by this is the representative.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Plainness {
    /// Whether it has those weights only after certain text.
    pub needs_context: bool,
    /// Whether it ends in something shifted away, which would take a following accent along.
    pub ends_shifted: bool,
    /// How many of its secondary and tertiary weights are not the common ones.
    marks: usize,
    elements: usize,
    chars: usize,
}

/// Every mapping in which something counts.
pub fn all<H: Heap>(uca: &Uca<'_>) -> H::List<Source<H>> {
    let tables = &uca.tables;
    let [root_edges, own_edges] = [Origin::Root, Origin::Overlay].map(|origin| {
        let mut edges: H::List<_> = tables.edges(origin).iter().collect();
        edges.sort_unstable_by_key(|(key, _)| key.from());
        edges
    });
    let mut sources = H::List::<Source<H>>::default();
    let mut ideographs = H::List::<(char, u32)>::default();
    for c in '\0'..=char::MAX {
        let mapping = tables.lookup(c as u32);
        match mapping.style.contractions() {
            Contractions::None => {}
            Contractions::Root => add_sequences::<H>(uca, &root_edges, c, &mut sources),
            Contractions::Overlay => add_sequences::<H>(uca, &own_edges, c, &mut sources),
        }
        match mapping.style.kind() {
            Kind::Unassigned => {}
            Kind::Han if mapping.style.is_ideograph() => {
                ideographs.extend([(c, tables.element(mapping, c as u32).primary())]);
            }
            Kind::Decomposed | Kind::Hangul => {}
            _ => sources.extend(Source::of_char(uca, c)),
        }
    }

    let weights = sources.iter().flat_map(|source| source.weights.iter());
    let mut primaries: H::List<u32> = weights.map(|weights| weights.primary()).collect();
    primaries.sort_unstable();
    let shared = ideographs.iter().filter(|(_, primary)| primaries.binary_search(primary).is_ok());
    sources.extend(shared.filter_map(|&(c, _)| Source::of_char(uca, c)));
    sources
}

/// A state of matching, and the text that leads to it.
struct Path<H: Heap> {
    node: Node,
    /// The context, and then the string.
    text: H::Text,
    context_len: usize,
}

/// Adds the contractions and contexts of `first`. The edges are sorted by the node they leave.
fn add_sequences<H: Heap>(
    uca: &Uca<'_>,
    edges: &[(EdgeKey, Edge)],
    first: char,
    sources: &mut H::List<Source<H>>,
) {
    let start =
        Path { node: Node(first.into()), text: H::Text::from_iter([first]), context_len: 0 };
    let mut paths = H::List::<Path<H>>::from_iter([start]);
    while !paths.is_empty() {
        for path in core::mem::take(&mut paths).iter() {
            let from = &edges[edges.partition_point(|(key, _)| key.from() < path.node)..];
            for (key, edge) in from.iter().take_while(|(key, _)| key.from() == path.node) {
                let Some(c) = char::from_u32(key.code_point()) else { continue };
                let (before, after) = match key.direction() {
                    Direction::Forward => (None, Some(c)),
                    Direction::Backward => (Some(c), None),
                };
                let text: H::Text =
                    before.into_iter().chain(path.text.chars()).chain(after).collect();
                let context_len = path.context_len + before.map_or(0, char::len_utf8);
                if !edge.entry.is_none() {
                    sources.extend(Source::new(uca, &text, context_len));
                }
                paths.extend([Path { node: edge.to, text, context_len }]);
            }
        }
    }
}

impl<H: Heap> Source<H> {
    fn of_char(uca: &Uca<'_>, c: char) -> Option<Self> {
        Self::new(uca, c.encode_utf8(&mut [0; 4]), 0)
    }

    /// The string that follows a context of `context_len` bytes in `whole`, unless nothing in it counts.
    fn new(uca: &Uca<'_>, whole: &str, context_len: usize) -> Option<Self> {
        let text = &whole[context_len..];
        let weights: H::List<Weights> = Weighed::new(uca, whole, context_len).collect();
        let first = *weights.first().filter(|_| weights.len() <= Entry::MAX_EXPANSION)?;
        let (mut marks, mut elements) = (0, 0);
        let (mut starts_with_letter, mut ends_shifted) = (false, false);
        for element in uca.elements_in(whole.into(), context_len..whole.len()) {
            let common = Element::COMMON.into();
            marks += usize::from(element.secondary() != common);
            marks += usize::from(element.tertiary() != common);
            if element.primary() != 0 {
                starts_with_letter |= elements == 0;
                ends_shifted = uca.is_variable(element.primary()) && elements > 0;
            }
            elements += 1;
        }
        let has_context = text.chars().any(|c| uca.tables.lookup(c.into()).style.has_context());
        let (needs_context, chars) = (context_len > 0, text.chars().count());
        Some(Self {
            text: text.chars().collect(),
            weights,
            plainness: Plainness { needs_context, ends_shifted, marks, elements, chars },
            // Accents vanish after a shifted character.
            is_fragile: has_context || !starts_with_letter || first.primary() == 0,
        })
    }
}
