//! The root that rules start from, as the compiler asks about it.

use std::cell::OnceCell;

use collate_core::Element;
use collate_core::internal::{
    Contractions, Direction, Edge, EdgeKey, Mapping, Node, Origin, Overlay, Root, Style, Tables,
    decompose, han_primary,
};
use collate_data::roots::{Group, RootData};

use super::family::{Family, Sequence};
use crate::sorted;

/// The start of the weights that no reordering moves: U+FFFD, U+FFFF and what rules put there.
pub const FIRST_TRAILING: u32 = 0xFD02_0200;

/// A root table, opened for the compiler.
pub struct Base<'a> {
    pub data: RootData<'a>,
    pub tables: Tables<'a>,
    /// The root's edges by key. Most rules never need them.
    edges: OnceCell<Vec<(EdgeKey, Edge)>>,
    /// `RootData::han_variants` with their weights, ascending.
    han_variants: OnceCell<Vec<u64>>,
}

impl<'a> Base<'a> {
    pub fn new(data: RootData<'a>) -> Self {
        let tables =
            Tables { overlay: Overlay::new(&[]), root: Root::new(data.table), han: data.han };
        Self { data, tables, edges: OnceCell::new(), han_variants: OnceCell::new() }
    }

    pub fn style(&self, c: char) -> Style {
        self.tables.root.lookup(c.into()).style
    }

    /// The combining class of a character that does not decompose.
    pub fn class(&self, c: char) -> u8 {
        self.style(c).combining_class()
    }

    pub fn nfd(&self, text: &str) -> Vec<char> {
        decompose(&self.tables, text).collect()
    }

    pub fn nfd_of(&self, c: char) -> Vec<char> {
        self.nfd(c.encode_utf8(&mut [0; 4]))
    }

    /// The elements of a character on its own.
    pub fn alone(&self, c: char) -> Vec<Element> {
        self.elements(self.tables.root.lookup(c.into()), c)
    }

    fn elements(&self, mapping: Mapping, c: char) -> Vec<Element> {
        let elements = self.tables.elements(mapping, c.into());
        elements.filter(|&element| element != Element::IGNORABLE).collect()
    }

    /// All the mappings that start with `c`.
    pub fn family(&self, c: char) -> Family<Element> {
        let mut family = Family::new(self.alone(c));
        if self.style(c).contractions() != Contractions::None {
            self.collect(Node(c.into()), &Sequence::default(), c, &mut family);
        }
        family
    }

    fn collect(&self, node: Node, so_far: &Sequence, c: char, family: &mut Family<Element>) {
        let edges = self.edges.get_or_init(|| {
            let mut edges: Vec<_> = self.tables.edges(Origin::Root).iter().collect();
            sorted::by_key(&mut edges, |(key, _)| key.from());
            edges
        });
        let first = edges.partition_point(|(key, _)| key.from() < node);
        for (key, edge) in edges[first..].iter().take_while(|(key, _)| key.from() == node) {
            let (mut sequence, next) = (so_far.clone(), char::from_u32(key.code_point()));
            match key.direction() {
                Direction::Forward => sequence.suffix.extend(next),
                Direction::Backward => sequence.context.extend(next),
            }
            self.collect(edge.to, &sequence, c, family);
            if !edge.entry.is_none() {
                family.insert(
                    sequence,
                    self.elements(self.tables.mapping(Origin::Root, edge.entry), c),
                );
            }
        }
    }

    /// The root's elements with this primary weight, ascending and without case.
    pub fn variants(&self, primary: u32) -> Vec<Element> {
        let from = Element::new(primary, 0).bits();
        let is_variant = |element: &Element| element.primary() == primary;
        if self.is_han(primary) {
            let variants = self.han_variants.get_or_init(|| self.weigh_han_variants());
            let rest = &variants[variants.partition_point(|&bits| bits < from)..];
            return rest
                .iter()
                .map(|&bits| Element::from_bits(bits))
                .take_while(is_variant)
                .collect();
        }
        self.sorted()[self.position(primary)..].iter().map(element).take_while(is_variant).collect()
    }

    fn weigh_han_variants(&self) -> Vec<u64> {
        let weigh = |variant: Element| {
            let ideograph = self.alone(char::from_u32(variant.primary())?);
            Some(variant.with_primary(ideograph.first()?.primary()).bits())
        };
        let stored = self.data.han_variants.as_chunks().0.iter().map(element);
        let mut variants: Vec<_> = stored.filter_map(weigh).collect();
        sorted::by(&mut variants, Ord::cmp);
        variants
    }

    /// The greatest primary weight of the root below `primary`, or zero.
    pub fn primary_before(&self, primary: u32) -> u32 {
        let listed =
            self.position(primary).checked_sub(1).map(|index| element(&self.sorted()[index]));
        let han = self.han_ranks_below(primary).checked_sub(1).map(han_primary);
        listed.map(Element::primary).max(han).unwrap_or(0)
    }

    /// The least primary weight of the root above `primary`.
    pub fn primary_after(&self, primary: u32) -> u32 {
        let listed =
            self.sorted().get(self.position(primary + 1)).map(element).map(Element::primary);
        let han = Some(self.han_ranks_below(primary + 1)).filter(|&rank| rank < self.han_count());
        let computed =
            [han.map(han_primary), Some(self.first_unassigned()).filter(|&first| first > primary)];
        computed.into_iter().chain([listed]).flatten().min().unwrap_or(u32::MAX)
    }

    /// The reordering group that `primary` belongs to, unless it is ignorable or trailing.
    pub fn group_of(&self, primary: u32) -> Option<&'a Group> {
        let groups = self.data.groups;
        groups
            .get(groups.partition_point(|group| group.last < primary))
            .filter(|group| group.first <= primary)
    }

    pub fn group_named(&self, code: &str) -> Option<&'a Group> {
        self.data.groups.iter().find(|group| group.codes.contains(&code))
    }

    pub fn is_unassigned(&self, primary: u32) -> bool {
        primary >> 24 == self.first_unassigned() >> 24 && primary >= self.first_unassigned()
    }

    fn first_unassigned(&self) -> u32 {
        self.tables.root.unassigned_primary(0)
    }

    pub fn unassigned_lead(&self) -> u8 {
        (self.first_unassigned() >> 24) as u8
    }

    pub fn is_han(&self, primary: u32) -> bool {
        (han_primary(0)..=han_primary(self.han_count() - 1)).contains(&primary)
    }

    fn han_count(&self) -> u32 {
        self.data.han_ranges.iter().map(|range| range.end() - range.start() + 1).sum()
    }

    /// How many ideographs weigh less than `primary`.
    fn han_ranks_below(&self, primary: u32) -> u32 {
        let (mut low, mut high) = (0, self.han_count());
        while low < high {
            let middle = low.midpoint(high);
            if han_primary(middle) < primary { low = middle + 1 } else { high = middle }
        }
        low
    }

    fn sorted(&self) -> &'a [[u8; 8]] {
        self.data.elements.as_chunks().0
    }

    /// Where the elements with at least this primary weight start.
    fn position(&self, primary: u32) -> usize {
        self.sorted().partition_point(|bytes| element(bytes).primary() < primary)
    }
}

fn element(bytes: &[u8; 8]) -> Element {
    Element::from_bits(u64::from_le_bytes(*bytes))
}
