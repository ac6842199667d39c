//! What an element weighs at each level, under the settings (UTS #10 3.2.2 and 4.3, LDML 3.14).

use super::settings::{Alternate, CaseFirst, Level, Settings, Strength};
use crate::table::{Case, Element, Tables};

/// The fourth-level weight of what is not variable, before `<<<<` relations raise it.
pub const COMMON_QUATERNARY: u32 = u32::MAX - Element::MAX_QUATERNARY;

/// The levels, in order.
pub const LEVELS: &[Level] = &[
    Level::Primary,
    Level::Secondary,
    Level::Case,
    Level::Tertiary,
    Level::Quaternary,
    Level::Identical,
    Level::TieBreak,
];

/// The algorithm with its parameters: a table, and the settings under which it is read.
#[derive(Clone, Copy)]
pub struct Uca<'t> {
    pub tables: Tables<'t>,
    pub settings: Settings,
    /// No primary weight above this is variable. Zero when none is.
    pub last_variable: u32,
}

impl<'t> Uca<'t> {
    pub const fn new(tables: Tables<'t>, settings: Settings) -> Self {
        let (mut last_variable, mut group) = (0, 0);
        let has_variables = !matches!(settings.alternate, Alternate::NonIgnorable);
        while has_variables && group <= settings.max_variable as u32 {
            if tables.overlay.last_variable(group) > last_variable {
                last_variable = tables.overlay.last_variable(group);
            }
            group += 1;
        }
        Self { tables, settings, last_variable }
    }

    /// Whether `primary` belongs to a character that the alternate setting applies to.
    #[inline(always)]
    pub const fn is_variable(&self, primary: u32) -> bool {
        primary <= self.last_variable && self.is_in_variable_group(primary)
    }

    /// Variable weighting (UTS #10 3.2.2). A variable element keeps only its primary weight, for the
    /// fourth level, and the accents after it keep nothing.
    #[inline(always)]
    pub const fn weigh_variable(&self, element: Element, after_variable: &mut bool) -> Element {
        if element.primary() != 0 {
            *after_variable = self.is_variable(element.primary());
        }
        if *after_variable { Element::new(element.primary(), 0) } else { element }
    }

    /// Reordering can scatter the variable groups, so one bound is not enough.
    const fn is_in_variable_group(&self, primary: u32) -> bool {
        let (overlay, mut group) = (self.tables.overlay, 0);
        while group <= self.settings.max_variable as u32 {
            if overlay.first_variable(group) <= primary && primary <= overlay.last_variable(group) {
                return true;
            }
            group += 1;
        }
        false
    }

    /// Whether the settings include `level`.
    #[inline]
    pub const fn has_level(&self, level: Level) -> bool {
        let needs = match level {
            Level::Primary => Strength::Primary,
            Level::Secondary => Strength::Secondary,
            Level::Case => return self.settings.case_level,
            Level::Tertiary => Strength::Tertiary,
            Level::Quaternary => Strength::Quaternary,
            Level::Identical => Strength::Identical,
            Level::TieBreak => return self.settings.tie_break,
        };
        self.settings.strength as u8 >= needs as u8
    }

    /// Whether the weights of `level` are compared from the end (UTS #10 3.1.2).
    #[inline]
    pub const fn is_backwards(&self, level: Level) -> bool {
        self.settings.backwards && matches!(level, Level::Secondary)
    }

    /// Whether the common weights at the end of `level` are dropped.
    #[inline]
    pub const fn is_trimmed(&self, level: Level) -> bool {
        matches!((level, self.settings.alternate), (Level::Quaternary, Alternate::ShiftTrimmed))
    }

    /// The weight at `level` of an element that has been through variable weighting.
    ///
    /// Zero is ignorable, as is everything at the two levels that weigh code points.
    #[inline]
    pub const fn weight(&self, element: Element, level: Level) -> u32 {
        if element.minor() == 0 {
            let blanked = matches!(self.settings.alternate, Alternate::Blanked);
            return if matches!(level, Level::Quaternary) && !blanked {
                element.primary()
            } else {
                0
            };
        }
        match level {
            Level::Primary => element.primary(),
            Level::Secondary => element.secondary(),
            Level::Case => {
                let ignores_accents = matches!(self.settings.strength, Strength::Primary);
                let above = if ignores_accents { element.primary() } else { element.secondary() };
                if above == 0 { 0 } else { (1 + self.case_rank(element)) << 8 }
            }
            Level::Tertiary => {
                if self.settings.case_level || matches!(self.settings.case_first, CaseFirst::Off) {
                    return element.tertiary();
                }
                // A tertiary ignorable must stay above all other elements (UTS #10 3.3).
                let rank = if element.secondary() == 0 { 2 } else { self.case_rank(element) };
                rank << 14 | element.tertiary()
            }
            Level::Quaternary => COMMON_QUATERNARY + element.quaternary(),
            Level::Identical | Level::TieBreak => 0,
        }
    }

    #[inline]
    const fn case_rank(&self, element: Element) -> u32 {
        match self.settings.case_first {
            CaseFirst::Upper => Case::Upper as u32 - element.case() as u32,
            _ => element.case() as u32,
        }
    }

    /// The weight at `level` of an unmarked lower-case letter.
    #[inline]
    pub const fn common_weight(&self, level: Level) -> u32 {
        self.weight(Element::SEPARATOR, level)
    }
}
