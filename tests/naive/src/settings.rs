//! The parametric settings (LDML 3.4), as one value.

use std::fmt::{self, Debug, Formatter};

use collate_core::{Alternate, CaseFirst, Collator, MaxVariable, Strength};

/// What the `with_*` methods of a collator set.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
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

    /// With the default in each field that is not `kept`.
    #[must_use]
    pub fn keeping(self, kept: [bool; 8]) -> Self {
        let from = kept.map(|kept| if kept { self } else { Self::default() });
        Self {
            strength: from[0].strength,
            alternate: from[1].alternate,
            max_variable: from[2].max_variable,
            case_first: from[3].case_first,
            case_level: from[4].case_level,
            backwards: from[5].backwards,
            numeric: from[6].numeric,
            tie_break: from[7].tie_break,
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

/// Shows only what is not the default.
impl Debug for Settings {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let mut out = f.debug_struct("Settings");
        macro_rules! show {
            ($($field:ident)*) => {$(
                if self.$field != Self::default().$field {
                    out.field(stringify!($field), &self.$field);
                }
            )*};
        }
        show!(strength alternate max_variable case_first case_level backwards numeric tie_break);
        out.finish_non_exhaustive()
    }
}
