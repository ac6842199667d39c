//! The best place for one unit, while all others stay.
//!
//! The unit gets an unknown weight. A pair that this weight decides is wrong on one side of the
//! weight that it meets, so one pass over the pairs counts the errors of every place.

use std::ops::Range;

use super::fit::{Fit, Scope};
use super::suspects::can_be_tailored;
use super::table::{Mapping, Table};
use super::weights::{Difference, Element, Level, Weight};
use super::words::{Symbol, bases};

/// Accents that are never letters by themselves. As a last letter, the caron would explain `č`, `š`
/// and `ž` at once, in a way that no reader of the rules expects.
const DIACRITICS: Range<char> = '\u{300}'..'\u{370}';

/// Above the root's tertiary weights.
const FIRST_VARIANT: u32 = 1 << 16;

/// Where a unit goes.
#[derive(Clone)]
pub enum Place {
    /// Where the root has it.
    Root,
    /// To this mapping, once its last element has a weight at this level and slot.
    At(Mapping, Level, Slot),
}

#[derive(Clone, Copy)]
pub enum Slot {
    /// A weight of its own, right after this one.
    After(Weight),
    /// This weight, and a difference at the next level.
    With(Weight),
}

pub struct Choice {
    pub place: Place,
    /// How many pairs fewer are wrong with it.
    pub gain: isize,
    /// Whether it puts a multigraph where alphabets seldom do: right before its first letter, or
    /// as two other letters.
    pub is_unusual: bool,
}

struct Outcome {
    place: Place,
    errors: usize,
}

struct Trial<'a, 'w> {
    fit: &'a mut Fit<'w>,
    text: &'a [Symbol],
    scope: Scope,
    /// The letter that the unit starts with, near which it most likely belongs.
    home: Weight,
    /// The errors that no weight for the unit mends.
    floor: usize,
}

/// Finds the place with the fewest errors, and of several the most usual kind. `fit` ends as it was.
pub fn choose(fit: &mut Fit<'_>, text: &[Symbol]) -> Choice {
    let scope = fit.scope(text);
    let now = scope.pairs.iter().filter(|&&pair| fit.was_wrong(pair)).count();
    let before = fit.table.tailored(text).cloned();
    fit.table.tailor(text, None);
    let home = fit.table.letters(text).first().map_or(Weight::NONE, |first| first.primary);
    let mut trial = Trial { fit, text, scope, home, floor: 0 };
    let Outcome { place, errors } = trial.best(now, before.is_some());
    trial.fit.assume(text, before, &trial.scope);
    let is_usual = match place {
        Place::At(_, Level::Primary, Slot::After(last)) => !is_just_before(&fit.table, last, home),
        Place::At(ref mapping, ..) => mapping.expansion.is_empty() || doubled(text).is_some(),
        Place::Root => true,
    };
    Choice { place, gain: now as isize - errors as isize, is_unusual: bases(text) > 1 && !is_usual }
}

/// Whether a weight after `last` is before `home`, with none of the root's letters between them.
fn is_just_before(table: &Table, last: Weight, home: Weight) -> bool {
    let rank = |weight| table.order.primaries.rank(weight);
    let unmoved = table.units().filter(|unit| unit.tailored.is_none());
    let mut ranks = unmoved.flat_map(|unit| table.elements(unit)).map(|it| rank(it.primary));
    rank(last) < rank(home) && !ranks.any(|other| (rank(last) + 1..rank(home)).contains(&other))
}

pub fn apply(fit: &mut Fit<'_>, text: &[Symbol], place: Place) {
    let table = &mut fit.table;
    let mapping = match place {
        Place::Root => None,
        Place::At(mut mapping, level, slot) => {
            let sought = mapping.elements.last_mut().expect("a place has the sought element");
            *sought = settle(table, *sought, level, slot);
            Some(mapping)
        }
    };
    fit.tailor(text, mapping);
}

/// Makes `text` a letter of its own, right after the one that it starts with.
pub fn set_apart(fit: &mut Fit<'_>, text: &[Symbol]) {
    if let Some(&Element { primary, .. }) = fit.table.letters(text).first() {
        let letter = Mapping::of(vec![Element { primary: Weight::SOUGHT, ..fit.table.plain }]);
        apply(fit, text, Place::At(letter, Level::Primary, Slot::After(primary)));
    }
}

/// `sought` with new weights that put it into `slot`.
fn settle(table: &mut Table, sought: Element, level: Level, slot: Slot) -> Element {
    let order = &mut table.order;
    match (level, slot) {
        (Level::Primary, Slot::After(weight)) => {
            Element { primary: order.primaries.insert(order.primaries.rank(weight) + 1), ..sought }
        }
        (Level::Primary, Slot::With(primary)) => {
            let secondary = order.secondaries.insert(order.secondaries.rank(table.below_marks));
            Element { primary, secondary, ..sought }
        }
        (Level::Secondary, Slot::After(weight)) => {
            let secondary = order.secondaries.insert(order.secondaries.rank(weight) + 1);
            Element { secondary, ..sought }
        }
        (Level::Secondary, Slot::With(secondary)) => {
            let tailored = table.units().filter_map(|unit| unit.tailored.as_ref()?.elements.last());
            let last = tailored.map(|element| element.tertiary).fold(FIRST_VARIANT, u32::max);
            Element { secondary, tertiary: last + 1, ..sought }
        }
    }
}

/// The multigraph that `text` writes twice by doubling its first letter, as `ssz` does `sz`.
pub fn doubled(text: &[Symbol]) -> Option<&[Symbol]> {
    let (first, rest) = text.split_first()?;
    (bases(rest) > 1 && rest[0] == *first).then_some(rest)
}

impl Trial<'_, '_> {
    /// Tries the kinds of place from the most usual on. A later one must be better to win.
    fn best(&mut self, now: usize, is_tailored: bool) -> Outcome {
        let mut best = Outcome { place: Place::Root, errors: now };
        if is_tailored {
            self.fit.assume(self.text, None, &self.scope);
            best.errors = self.scope.pairs.iter().filter(|&&pair| self.fit.is_wrong(pair)).count();
        }
        let mut consider = |outcome: Outcome| {
            if outcome.errors < best.errors {
                best = outcome;
            }
            best.errors
        };
        if let Some(single) = doubled(self.text) {
            consider(self.expansion(single.repeat(2)));
        }
        let is_one_character = self.text.len() == 1;
        if is_one_character && DIACRITICS.contains(&self.text[0].c) {
            consider(self.accent());
            return best;
        }

        let (letter, alike) = self.letter(&[]);
        let letter_errors = letter.errors;
        let floor = self.floor;
        let mut errors = consider(letter);
        // A chance sequence of letters is much worse off as a unit, wherever it goes.
        if bases(self.text) > 1 && letter_errors > now {
            return best;
        }
        if let Some(alike) = alike.filter(|_| errors > 0) {
            errors = consider(self.variant(alike));
        }
        if is_one_character && errors > 0 {
            errors = consider(self.accent());
        }
        // An expansion can imitate a letter, so it must wait until being a letter gains no more.
        if errors < now {
            return best;
        }
        // Where the root has a letter with its mark as a whole, as it has `آ`, the base differs.
        let base = self.text.get(1).map(|_| self.fit.table.letters(&self.text[..1]));
        let base = base.and_then(|letters| Some(letters.first()?.primary));
        let mut firsts = Vec::from_iter(alike.into_iter().chain([self.home]).chain(base));
        firsts.dedup();
        for first in firsts.into_iter().filter(|&first| first != Weight::NONE) {
            if errors > floor
                && let (_, Some(second)) = self.letter(&[first])
                && let Some(letters) = self.spell([first, second])
            {
                errors = consider(self.expansion(letters));
            }
        }
        best
    }

    /// The best place as a letter of its own or as an accented one, after the letters of `prefix`,
    /// and the letter that the unit is best taken for.
    fn letter(&mut self, prefix: &[Weight]) -> (Outcome, Option<Weight>) {
        let table = &self.fit.table;
        let primaries = prefix.iter().copied().chain([Weight::SOUGHT]);
        let elements = primaries.map(|primary| Element { primary, ..table.plain }).collect();
        let ranks = 0..table.order.primaries.order().len();
        self.scan(Mapping::of(elements), Level::Primary, ranks, self.home)
    }

    /// The best place among the accented and variant forms of one letter.
    fn variant(&mut self, primary: Weight) -> Outcome {
        self.form(primary, Vec::new())
    }

    /// The same for several letters.
    fn expansion(&mut self, letters: Vec<Symbol>) -> Outcome {
        self.form(Weight::NONE, letters)
    }

    fn form(&mut self, primary: Weight, expansion: Vec<Symbol>) -> Outcome {
        let table = &self.fit.table;
        let elements = vec![Element { primary, secondary: Weight::SOUGHT, ..table.plain }];
        let ranks = 0..table.order.secondaries.rank(table.below_marks);
        self.scan(Mapping { elements, expansion }, Level::Secondary, ranks, table.below_marks).0
    }

    /// Another text than the unit's that is read as these two letters.
    fn spell(&self, primaries: [Weight; 2]) -> Option<Vec<Symbol>> {
        let table = &self.fit.table;
        let text = [table.name(primaries[0])?, table.name(primaries[1])?].concat();
        let is_read_so = table.letters(&text).iter().map(|letter| letter.primary).eq(primaries);
        (is_read_so && text.chunks(1).all(can_be_tailored)).then_some(text)
    }

    /// The best place among the marks.
    fn accent(&mut self) -> Outcome {
        let table = &self.fit.table;
        let scale = &table.order.secondaries;
        let ranks = scale.rank(table.below_marks)..scale.order().len();
        let root = table.unit(self.text).and_then(|unit| unit.root.as_deref());
        let home = match root {
            Some([mark]) if mark.primary == Weight::NONE => mark.secondary,
            _ => scale.order()[ranks.end - 1],
        };
        let elements = vec![Element { secondary: Weight::SOUGHT, ..table.plain }];
        self.scan(Mapping::of(elements), Level::Secondary, ranks, home).0
    }

    /// The best slot for the sought weight of `mapping` among those of `ranks`, and the best
    /// weight to share.
    fn scan(
        &mut self,
        mapping: Mapping,
        level: Level,
        ranks: Range<usize>,
        home: Weight,
    ) -> (Outcome, Option<Weight>) {
        self.fit.assume(self.text, Some(mapping.clone()), &self.scope);
        let tallies = self.tally(level);
        let scale = self.fit.table.order.scale(level);
        let mut errors = self.floor + tallies.iter().map(|it| it.wrong_below).sum::<usize>();
        let table = &self.fit.table;
        let mut is_in_use = vec![false; tallies.len()];
        for element in table.units().flat_map(|unit| table.elements(unit)) {
            if ![Weight::NONE, Weight::SOUGHT].contains(&element.weight(level)) {
                is_in_use[scale.rank(element.weight(level))] = true;
            }
        }
        let mut slots = Vec::new();
        for (rank, (tally, &weight)) in tallies.iter().zip(scale.order()).enumerate() {
            errors -= tally.wrong_below;
            let distance = rank.abs_diff(scale.rank(home));
            if ranks.contains(&rank) {
                if is_in_use[rank] {
                    slots.push(((errors + tally.wrong_with, true, distance), Slot::With(weight)));
                }
                slots.push(((errors + tally.wrong_above, false, distance), Slot::After(weight)));
            }
            errors += tally.wrong_above;
        }
        let shared = slots.iter().filter_map(|&(cost, slot)| match slot {
            Slot::With(weight) => Some((cost, weight)),
            Slot::After(_) => None,
        });
        let shared = shared.min_by_key(|&(cost, _)| cost).map(|(_, weight)| weight);
        let best = slots.into_iter().min_by_key(|&(cost, _)| cost);
        let ((errors, ..), slot) = best.expect("every range has a weight");
        (Outcome { place: Place::At(mapping, level, slot), errors }, shared)
    }

    /// For each weight of `level`, the pairs in which the sought one meets it.
    fn tally(&mut self, level: Level) -> Vec<Tally> {
        let Table { order, below_marks, .. } = &self.fit.table;
        let scale = order.scale(level);
        let mut tallies = vec![Tally::default(); scale.order().len()];
        let mut shared: [Vec<Element>; 2] = Default::default();
        self.floor = 0;
        for &pair in &self.scope.pairs {
            let keys @ [a, b] = self.fit.keys(pair);
            let (met, is_first) = match order.difference(a, b) {
                Difference::Weights(_, Weight::SOUGHT, met) => (met, true),
                Difference::Weights(_, met, Weight::SOUGHT) => (met, false),
                difference => {
                    self.floor += usize::from(order.decide(difference).is_gt());
                    continue;
                }
            };
            let share = |&element: &Element| match level {
                _ if element.weight(level) != Weight::SOUGHT => element,
                Level::Primary => Element { primary: met, secondary: *below_marks, ..element },
                Level::Secondary => Element { secondary: met, tertiary: u32::MAX, ..element },
            };
            for (shared, key) in shared.iter_mut().zip(keys) {
                shared.clear();
                shared.extend(key.iter().map(share));
            }
            let tally = &mut tallies[scale.rank(met)];
            tally.wrong_above += usize::from(is_first);
            tally.wrong_below += usize::from(!is_first);
            tally.wrong_with += usize::from(order.compare(&shared[0], &shared[1]).is_gt());
        }
        tallies
    }
}

/// How many of the pairs that meet one weight are wrong, by where the sought weight is.
#[derive(Clone, Copy, Default)]
struct Tally {
    wrong_below: usize,
    wrong_with: usize,
    wrong_above: usize,
}
