//! What one chain or command does to the mappings (LDML 3.6 to 3.12).

use collate_core::internal::{Contractions, Entry, MAX_TAIL_CLASSES};
use collate_core::{Case, Element};

use super::base::{Base, FIRST_TRAILING};
use super::draft::{Draft, set_cases};
use super::family::{Family, Sequence};
use super::mappings::Mappings;
use super::tree::{Place, Tree};
use super::{positions, weights};
use crate::recipe::{Chain, Operator, Relation, Reset, Target};
use crate::report::{Diagnostic, Span};
use crate::sorted;
use crate::unicode::CharSet;

/// The state that the rules so far have left.
pub struct Tailor<'a> {
    base: &'a Base<'a>,
    tree: Tree<'a>,
    mappings: Mappings<Draft>,
    /// Ascending.
    tail_classes: Vec<u8>,
}

impl<'a> Tailor<'a> {
    pub fn new(base: &'a Base<'a>) -> Self {
        let tail_classes = base.data.tail_classes.to_vec();
        Self { base, tree: Tree::new(base), mappings: Mappings::new(), tail_classes }
    }

    /// Weighs what the rules have placed. Gives the mappings, and the classes that they end in.
    pub fn finish(mut self, errors: &mut Vec<Diagnostic>) -> (Mappings<Element>, Vec<u8>) {
        weights::assign(&mut self.tree, errors);
        let finish = |draft: Draft| draft.finish(&self.tree);
        let families =
            self.mappings.families.into_iter().map(|(c, family)| (c, family.map(finish)));
        (Mappings { families: sorted::map(families) }, self.tail_classes)
    }

    pub fn chain(&mut self, Chain { reset, relations }: &Chain) -> Result<(), Diagnostic> {
        let mut current = self.reset(reset)?;
        for (index, relation) in relations.iter().enumerate() {
            if relation.operator != Operator::Equal {
                let reset = (index == 0).then_some(reset);
                self.step(&mut current, relation, reset)?;
            }
            self.map(&mut current, relation)?;
        }
        Ok(())
    }

    fn reset(&mut self, reset: &Reset) -> Result<Vec<Draft>, Diagnostic> {
        let place = match &reset.target {
            Target::Text(text) => {
                return Ok(self.mappings.elements(self.base, &[], &self.base.nfd(text)));
            }
            Target::First(region) => Some(positions::first(&mut self.tree, *region)),
            Target::Last(region) => positions::last(&mut self.tree, *region),
        };
        let place = place.ok_or_else(|| {
            Diagnostic::new(reset.target_span, "nothing can be tailored to this position")
        })?;
        Ok(vec![Draft::Placed(place, Case::Lower)])
    }

    /// Moves the last element that is strong enough by one difference, and drops those after it.
    fn step(
        &mut self,
        current: &mut Vec<Draft>,
        relation: &Relation,
        reset: Option<&Reset>,
    ) -> Result<(), Diagnostic> {
        let level = relation.operator;
        while current.pop_if(|last| last.strength(&self.tree) > level).is_some() {}
        let span = reset.map_or(relation.span, |reset| reset.span);
        let place = match current.pop().unwrap_or(Draft::Root(Element::IGNORABLE)) {
            Draft::Root(element) if self.base.is_unassigned(element.primary()) => {
                return Err(Diagnostic::new(span, "an unassigned or private-use code point has no neighbours to sort between")
                    .help("reset to an assigned character or to `[last regular]`, and put the code point after that"));
            }
            Draft::Root(element) => self.tree.locate(element, level),
            Draft::Placed(place, _) => self.tree.at_level(place, level),
        };
        let place = if reset.is_some_and(|reset| reset.before.is_some()) {
            self.check_before(place, level, span)?;
            self.tree.insert_before(place, relation.span)
        } else {
            self.check_after(place, level, span)?;
            self.tree.insert_after(place, relation.span)
        };
        current.push(Draft::Placed(place, Case::Lower));
        Ok(())
    }

    fn check_before(&self, place: Place, level: Operator, span: Span) -> Result<(), Diagnostic> {
        let slot = &self.tree[place];
        if slot.strength > level {
            let (weight, help) = match level {
                Operator::Primary => (
                    "primary",
                    "marks differ at the second level: use `[before 2]` and `<<`, or reset to a letter",
                ),
                Operator::Secondary => (
                    "secondary",
                    "reset to a letter or an accent, or to `[first primary ignorable]`",
                ),
                _ => (
                    "tertiary",
                    "reset to a character that is not ignored, or to `[first secondary ignorable]`",
                ),
            };
            return Err(Diagnostic::new(span, format!("this has no {weight} weight to go before"))
                .help(help));
        }
        let is_edge =
            slot.weight == self.base.data.groups[0].first || slot.weight == FIRST_TRAILING;
        if level == Operator::Primary && slot.tailored.is_none() && is_edge {
            return Err(Diagnostic::new(span, "no primary weight can go before this boundary")
                .help("reset to the first character after it"));
        }
        Ok(())
    }

    fn check_after(&self, place: Place, level: Operator, span: Span) -> Result<(), Diagnostic> {
        let (message, help) = match (level, self.tree[place].strength) {
            (Operator::Primary, Operator::Equal) => (
                "a primary difference cannot follow a mark or an ignored character, which has no primary weight",
                "use `<<`, or reset to `[before 1][first variable]` to sort before all other characters",
            ),
            (Operator::Quaternary, Operator::Equal) => (
                "a quaternary difference cannot follow a character that is ignored at every level",
                "use `<<<`, or `=` to have it ignored too",
            ),
            _ => return Ok(()),
        };
        Err(Diagnostic::new(span, message).help(help))
    }

    /// Maps the relation's string to the current elements and its extension's.
    fn map(&mut self, current: &mut [Draft], relation: &Relation) -> Result<(), Diagnostic> {
        let (context, text) = (self.base.nfd(&relation.context), self.base.nfd(&relation.text));
        let Some((&first, suffix)) = text.split_first() else { return Ok(()) };
        let in_root = Mappings::<Element>::new().elements(self.base, &[], &text);
        set_cases(current, &in_root, &self.tree);
        let mut elements = current.to_vec();
        elements.retain(|element| element.strength(&self.tree) != Operator::Equal);
        if !relation.extension.is_empty() {
            elements.extend(self.mappings.elements(
                self.base,
                &[],
                &self.base.nfd(&relation.extension),
            ));
        }
        if elements.len() > Entry::MAX_EXPANSION {
            let (len, limit) = (elements.len(), Entry::MAX_EXPANSION);
            let message =
                format!("this expands to {len} collation elements, and the limit is {limit}");
            return Err(
                Diagnostic::new(relation.span, message).help("use a shorter reset or extension")
            );
        }
        // As in ICU, a string that already has these elements does not become a contraction.
        if relation.operator == Operator::Equal
            && elements == self.mappings.elements(self.base, &context, &text)
        {
            return Ok(());
        }
        self.note_tail_classes(suffix, relation.span)?;
        let sequence =
            Sequence { context: context.into_iter().rev().collect(), suffix: suffix.to_vec() };
        self.mappings.family_mut(self.base, first).insert(sequence, elements);
        Ok(())
    }

    fn note_tail_classes(&mut self, suffix: &[char], span: Span) -> Result<(), Diagnostic> {
        let within_limit = self.tail_classes.len() <= MAX_TAIL_CLASSES;
        if let Some(class @ 1..) = suffix.last().map(|&c| self.base.class(c))
            && let Err(place) = self.tail_classes.binary_search(&class)
        {
            self.tail_classes.insert(place, class);
        }
        if within_limit && self.tail_classes.len() > MAX_TAIL_CLASSES {
            let message = format!(
                "contractions end in marks of more than {MAX_TAIL_CLASSES} combining classes, the root's included"
            );
            return Err(
                Diagnostic::new(span, message).help("tailor some of the marks on their own")
            );
        }
        Ok(())
    }

    pub fn suppress(&mut self, set: &CharSet) {
        // A set can be all of Unicode, so it is asked and not walked.
        let in_root = self
            .base
            .tables
            .root
            .layer()
            .edges()
            .iter()
            .filter_map(|(key, _)| char::from_u32(key.from().0));
        let heads = in_root.filter(|&c| {
            set.contains(c) && self.base.style(c).contractions() != Contractions::None
        });
        for c in heads {
            self.mappings
                .families
                .entry(c)
                .or_insert_with(|| Family::new(self.base.alone(c)).map(Draft::from));
        }
        for range in set.ranges() {
            for family in self.mappings.families.range_mut(range.clone()).map(|(_, family)| family)
            {
                *family = Family::new(std::mem::take(&mut family.alone));
            }
        }
    }
}
