//! The order of elements while rules are applied, before any new weight is known.
//!
//! It is a tree with a level for each strength. A relation adds a sibling at its strength's level,
//! which is all that "insert before the next difference at least as strong" means. Only the parts
//! of the root that rules touch are ever built.

use std::collections::BTreeMap;
use std::ops::Range;

use collate_core::Element;

use super::base::Base;
use crate::recipe::Operator;
use crate::report::Span;
use crate::sorted;

/// A weight at some level, under the weights of its ancestors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place(usize);

pub struct Slot {
    pub level: Operator,
    /// Zero for a tailored slot until weights are assigned.
    pub weight: u32,
    /// The relation that made the slot, unless it is the root's or a common weight.
    pub tailored: Option<Span>,
    /// The strongest level at which the slot's element is not ignorable.
    pub strength: Operator,
    parent: Option<Place>,
    previous: Option<Place>,
    next: Option<Place>,
    /// The primary weight of the root that the slot is at or after.
    anchor: u32,
    /// Its children, once they are needed.
    children: Option<Ends>,
    /// The child that stands for this slot at the next level.
    common: Option<Place>,
    /// The children that no rule made, which were added together.
    originals: Range<usize>,
}

/// A list of siblings, by its ends.
#[derive(Clone, Copy)]
struct Ends {
    first: Place,
    last: Place,
}

pub struct Tree<'a> {
    pub base: &'a Base<'a>,
    slots: Vec<Slot>,
    /// For each primary weight of the root, its slot and the last tailored one after it.
    primaries: BTreeMap<u32, Ends>,
}

impl std::ops::Index<Place> for Tree<'_> {
    type Output = Slot;

    fn index(&self, place: Place) -> &Slot {
        &self.slots[place.0]
    }
}

fn level_below(level: Operator) -> Operator {
    match level {
        Operator::Primary => Operator::Secondary,
        Operator::Secondary => Operator::Tertiary,
        _ => Operator::Quaternary,
    }
}

fn weight_at(element: Element, level: Operator) -> u32 {
    match level {
        Operator::Primary => element.primary(),
        Operator::Secondary => element.secondary(),
        Operator::Tertiary => element.tertiary(),
        _ => element.quaternary(),
    }
}

impl<'a> Tree<'a> {
    pub fn new(base: &'a Base<'a>) -> Self {
        Self { base, slots: Vec::new(), primaries: BTreeMap::new() }
    }

    /// The slot of a root element at `level`.
    pub fn locate(&mut self, element: Element, level: Operator) -> Place {
        let mut place = self.primary_list(element.primary()).first;
        while self[place].level < level {
            let wanted = weight_at(element, level_below(self[place].level));
            let common = self.common_child(place);
            let mut originals = self[place].originals.clone().map(Place);
            place = originals.find(|&child| self[child].weight == wanted).unwrap_or(common);
        }
        place
    }

    /// The slot that stands for `place` at `level`.
    pub fn at_level(&mut self, mut place: Place, level: Operator) -> Place {
        while let Some(parent) = self[place].parent.filter(|_| self[place].level > level) {
            place = parent;
        }
        while self[place].level < level {
            place = self.common_child(place);
        }
        place
    }

    /// Adds a tailored sibling just after `place`.
    pub fn insert_after(&mut self, place: Place, span: Span) -> Place {
        self.insert(place, Some(place), self[place].next, span)
    }

    /// Adds a tailored sibling just before `place`.
    pub fn insert_before(&mut self, place: Place, span: Span) -> Place {
        if self[place].level == Operator::Primary && self[place].previous.is_none() {
            let last = self.last_after(self.base.primary_before(self[place].weight));
            return self.insert_after(last, span);
        }
        self.insert(place, self[place].previous, Some(place), span)
    }

    /// The last slot before the root's next primary weight after `primary`.
    pub fn last_after(&mut self, primary: u32) -> Place {
        self.primary_list(primary).last
    }

    pub fn next_sibling(&self, place: Place) -> Option<Place> {
        self[place].next
    }

    /// The first and the last child, if children were ever needed.
    pub fn end_children(&self, place: Place) -> Option<[Place; 2]> {
        self[place].children.map(|ends| [ends.first, ends.last])
    }

    /// `place` and its later siblings.
    pub fn onward(&self, place: Place) -> impl Iterator<Item = Place> + '_ {
        std::iter::successors(Some(place), |&place| self[place].next)
    }

    /// The first slot of every list of siblings.
    pub fn lists(&self) -> Vec<Place> {
        self.primaries
            .values()
            .chain(self.slots.iter().flat_map(|slot| &slot.children))
            .map(|ends| ends.first)
            .collect()
    }

    pub fn parent(&self, place: Place) -> Option<Place> {
        self[place].parent
    }

    pub fn set_weight(&mut self, place: Place, weight: u32) {
        self.slots[place.0].weight = weight;
    }

    /// The element of `place`, once weights are assigned.
    pub fn element(&self, place: Place) -> Element {
        let common =
            if self[place].strength == Operator::Equal { 0 } else { Element::COMMON.into() };
        let mut weights = [0, common, common, 0];
        for ancestor in std::iter::successors(Some(place), |&place| self[place].parent) {
            weights[self[ancestor].level as usize] = self[ancestor].weight;
        }
        let [primary, secondary, tertiary, quaternary] = weights;
        Element::from_weights(primary, secondary, tertiary, quaternary)
    }

    fn primary_list(&mut self, primary: u32) -> Ends {
        if let Some(&ends) = self.primaries.get(&primary) {
            return ends;
        }
        let place = self.add(Operator::Primary, primary, None, None, primary);
        self.primaries.insert(primary, Ends { first: place, last: place });
        Ends { first: place, last: place }
    }

    fn common_child(&mut self, place: Place) -> Place {
        let first = self.children_of(place).first;
        self[place].common.unwrap_or(first)
    }

    /// The children of `place`: at first, the root's weights under it and the common weight.
    fn children_of(&mut self, place: Place) -> Ends {
        if let Some(ends) = self[place].children {
            return ends;
        }
        let level = level_below(self[place].level);
        let ignorable = self[place].strength == Operator::Equal || level == Operator::Quaternary;
        let common = if ignorable { 0 } else { Element::COMMON.into() };
        let mut weights = vec![common];
        let is_roots = |place: Place| self[place].tailored.is_none();
        if level < Operator::Quaternary
            && is_roots(place)
            && self[place].parent.is_none_or(is_roots)
        {
            let variants = self.base.variants(self[place].anchor).into_iter();
            let under = variants
                .filter(|&variant| weight_at(variant, self[place].level) == self[place].weight);
            weights.extend(under.map(|variant| weight_at(variant, level)));
            sorted::by(&mut weights, Ord::cmp);
            weights.dedup();
        }
        let first = Place(self.slots.len());
        let mut last = first;
        for weight in weights {
            let child = self.add(level, weight, None, Some(place), self[place].anchor);
            if child != first {
                (self.slots[last.0].next, self.slots[child.0].previous) = (Some(child), Some(last));
            }
            if weight == common {
                self.slots[place.0].common = Some(child);
            }
            last = child;
        }
        self.slots[place.0].originals = first.0..self.slots.len();
        *self.slots[place.0].children.insert(Ends { first, last })
    }

    fn add(
        &mut self,
        level: Operator,
        weight: u32,
        tailored: Option<Span>,
        parent: Option<Place>,
        anchor: u32,
    ) -> Place {
        let own = if weight != 0 || tailored.is_some() { level } else { Operator::Equal };
        let strength = parent.map_or(own, |parent| self[parent].strength.min(own));
        self.slots.push(Slot {
            level,
            weight,
            tailored,
            strength,
            parent,
            previous: None,
            next: None,
            anchor,
            children: None,
            common: None,
            originals: 0..0,
        });
        Place(self.slots.len() - 1)
    }

    fn insert(
        &mut self,
        sibling: Place,
        previous: Option<Place>,
        next: Option<Place>,
        span: Span,
    ) -> Place {
        let (parent, anchor) = (self[sibling].parent, self[sibling].anchor);
        let place = self.add(self[sibling].level, 0, Some(span), parent, anchor);
        (self.slots[place.0].previous, self.slots[place.0].next) = (previous, next);
        match previous {
            Some(previous) => self.slots[previous.0].next = Some(place),
            None => self.ends_around(place).first = place,
        }
        match next {
            Some(next) => self.slots[next.0].previous = Some(place),
            None => self.ends_around(place).last = place,
        }
        place
    }

    /// The list that `place` is in.
    fn ends_around(&mut self, place: Place) -> &mut Ends {
        let Slot { parent, anchor, .. } = self[place];
        let ends = match parent {
            Some(parent) => self.slots[parent.0].children.as_mut(),
            None => self.primaries.get_mut(&anchor),
        };
        ends.expect("a slot is in a list")
    }
}
