//! Rules → mappings (LDML 3.6 to 3.10, 3.13 and 3.14.3).

use unicode_normalization::UnicodeNormalization;

use crate::elements::Lookup;
use crate::rules::{Chain, Operator, Rules};
use crate::table::{Mappings, Table};
use crate::weight::{Allocator, Case, Element, Weight};

/// The naive collator.
pub struct Naive<'t> {
    pub(crate) root: &'t Table,
    tailored: Mappings,
    /// Indexes into the root's groups, lowest first.
    pub(crate) group_order: Vec<usize>,
}

/// The rules ask for a weight that cannot be: a primary or quaternary one next to a completely
/// ignorable element, one before a zero weight, or some 70 in the same gap.
#[derive(Clone, Copy, Debug)]
pub struct Unsupported;

/// One for each level.
type Allocators = [Allocator; 4];

impl<'t> Naive<'t> {
    /// The root order.
    pub fn new(root: &'t Table) -> Self {
        Self { root, tailored: Mappings::new(), group_order: group_order(root, &[]) }
    }

    /// The root order, changed by `rules`.
    pub fn tailored(root: &'t Table, rules: &Rules) -> Result<Self, Unsupported> {
        let mut naive = Self { group_order: group_order(root, &rules.reorder), ..Self::new(root) };
        let mut allocators = Allocators::default();
        rules.chains.iter().try_for_each(|chain| naive.apply(chain, &mut allocators))?;
        Ok(naive)
    }

    pub(crate) fn lookup(&self) -> Lookup<'_> {
        Lookup { root: self.root, tailored: &self.tailored }
    }

    fn apply(&mut self, chain: &Chain, allocators: &mut Allocators) -> Result<(), Unsupported> {
        let mut current = self.lookup().elements(&chain.reset, false);
        for (index, relation) in chain.relations.iter().enumerate() {
            if relation.operator != Operator::Equal {
                let before = chain.before && index == 0;
                step(&mut current, relation.operator, before, allocators).ok_or(Unsupported)?;
            }
            let mut elements = current.clone();
            self.set_cases(&relation.text, &mut elements);
            elements.extend(self.lookup().elements(&relation.extension, false));
            // ICU makes no contraction of a string that has these elements already.
            let now = self.lookup().elements_after(&relation.context, &relation.text, false);
            let counts = |element: &&Element| **element != Element::default();
            if now.iter().filter(counts).eq(elements.iter().filter(counts)) {
                continue;
            }
            let mappings = self.tailored.entry(relation.context.nfd().collect()).or_default();
            mappings.insert(relation.text.nfd().collect(), elements);
        }
        Ok(())
    }

    fn set_cases(&self, text: &str, elements: &mut [Element]) {
        let in_root = Lookup { root: self.root, tailored: &Mappings::new() }.elements(text, false);
        let mut cases = in_root.iter().filter(|e| !e.primary.is_zero()).map(|e| e.case);
        let last_primary = elements.iter().rposition(|element| !element.primary.is_zero());
        for (index, element) in elements.iter_mut().enumerate() {
            let own = if element.primary.is_zero() { None } else { cases.next() };
            element.case = own.unwrap_or(Case::Lower);
            if Some(index) == last_primary && cases.any(|left_over| left_over != element.case) {
                element.case = Case::Mixed;
            }
        }
    }
}

/// Moves the last element that has a weight at the operator's level to a new neighbouring weight.
fn step(
    elements: &mut Vec<Element>,
    operator: Operator,
    before: bool,
    [primaries, secondaries, tertiaries, quaternaries]: &mut Allocators,
) -> Option<()> {
    let is_strong_enough = |element: &Element| match operator {
        Operator::Primary => !element.primary.is_zero(),
        Operator::Secondary => !element.secondary.is_zero(),
        _ => !element.tertiary.is_zero(),
    };
    elements.truncate(elements.iter().rposition(is_strong_enough).map_or(0, |last| last + 1));
    let old = elements.pop().unwrap_or_default();

    // After a zero weight comes one above those of all stronger elements (UTS #10 3.3).
    let next = |allocator: &mut Allocator, weight: Weight, after_zero: Option<Weight>| match weight
    {
        _ if before => allocator.just_before(weight),
        Weight::ZERO => allocator.just_after(after_zero?),
        _ => allocator.just_after(weight),
    };
    elements.push(match operator {
        Operator::Primary => Element::plain(next(primaries, old.primary, None)?),
        Operator::Secondary => {
            let floor = Weight::whole(Element::MARKS);
            let secondary = next(secondaries, old.secondary, Some(floor))?;
            Element { secondary, ..Element::plain(old.primary) }
        }
        Operator::Tertiary => {
            let tertiary = next(tertiaries, old.tertiary, Some(Weight::whole(0x20)))?;
            Element { tertiary, quaternary: Weight::ZERO, ..old }
        }
        _ if old.tertiary.is_zero() => return None,
        _ => Element { quaternary: quaternaries.just_after(old.quaternary)?, ..old },
    });
    Some(())
}

/// LDML 3.13.1.
fn group_order(root: &Table, codes: &[&str]) -> Vec<usize> {
    let core = ["space", "punct", "symbol", "currency", "digit"];
    let mut list: Vec<&str> = core.into_iter().filter(|code| !codes.contains(code)).collect();
    list.extend(codes);
    if !list.contains(&"others") {
        list.push("others");
    }
    let named: Vec<usize> = list.iter().filter_map(|code| root.group(code)).collect();
    let groups = list.iter().flat_map(|&code| match code {
        "others" => (0..root.groups.len()).filter(|group| !named.contains(group)).collect(),
        _ => vec![root.group(code).expect("a reorder code that the table knows")],
    });
    groups.collect()
}
