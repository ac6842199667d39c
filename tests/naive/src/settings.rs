//! The parametric settings (LDML 3.4), as one value.

use collate_core::{Alternate, CaseFirst, Collator, MaxVariable, Strength};

/// What the `with_*` methods of a collator set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each field is the `Collator` getter of the same name")]
pub struct Settings {
    pub strength: Strength,
    pub alternate: Alternate,
    pub max_variable: MaxVariable,
    pub case_first: CaseFirst,
    pub case_level: bool,
    pub backwards: bool,
    pub numeric: bool,
    pub tie_break: bool,
}

impl Settings {
    /// How many combinations there are.
    pub const COUNT: usize = 5 * 4 * 4 * 3 * 2 * 2 * 2 * 2;

    /// Each `index` below [`Self::COUNT`] gives another combination.
    pub fn nth(mut index: usize) -> Self {
        fn pick<T: Copy>(index: &mut usize, values: &[T]) -> T {
            let value = values[*index % values.len()];
            *index /= values.len();
            value
        }
        use {Alternate::*, MaxVariable::*, Strength::*};
        let index = &mut index;
        Self {
            strength: pick(index, &[Tertiary, Primary, Secondary, Quaternary, Identical]),
            alternate: pick(index, &[NonIgnorable, Shifted, Blanked, ShiftTrimmed]),
            max_variable: pick(index, &[Punctuation, Space, Symbol, Currency]),
            case_first: pick(index, &[CaseFirst::Off, CaseFirst::Lower, CaseFirst::Upper]),
            case_level: pick(index, &[false, true]),
            backwards: pick(index, &[false, true]),
            numeric: pick(index, &[false, true]),
            tie_break: pick(index, &[false, true]),
        }
    }

    /// The settings that `collator` has.
    pub fn of(collator: Collator) -> Self {
        Self {
            strength: collator.strength(),
            alternate: collator.alternate(),
            max_variable: collator.max_variable(),
            case_first: collator.case_first(),
            case_level: collator.case_level(),
            backwards: collator.backwards(),
            numeric: collator.numeric(),
            tie_break: collator.tie_break(),
        }
    }

    /// `collator` with these settings.
    pub fn apply(self, collator: Collator) -> Collator {
        collator
            .with_strength(self.strength)
            .with_alternate(self.alternate)
            .with_max_variable(self.max_variable)
            .with_case_first(self.case_first)
            .with_case_level(self.case_level)
            .with_backwards(self.backwards)
            .with_numeric(self.numeric)
            .with_tie_break(self.tie_break)
    }
}
