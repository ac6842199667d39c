//! What an element weighs at each level, under the settings (UTS #10 3.2.2 and 4.3, LDML 3.14).

use crate::normalize::Cursor;
use crate::stream::{Bookmark, Stream};
use crate::text::Fields;
use crate::{Alternate, Case, CaseFirst, Collator, Element, Level, Strength};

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

impl Collator<'_> {
    /// Whether `primary` belongs to a character that the alternate setting applies to.
    #[inline(always)]
    pub(crate) const fn is_variable(&self, primary: u32) -> bool {
        primary <= self.last_variable && self.is_in_variable_group(primary)
    }

    #[inline(always)]
    pub(crate) const fn counts_at_first_level(&self, primary: u32) -> bool {
        primary > self.last_variable || primary != 0 && !self.is_in_variable_group(primary)
    }

    /// Reordering can scatter the variable groups, so one bound is not enough.
    #[inline]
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
    pub(crate) const fn has_level(&self, level: Level) -> bool {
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
    pub(crate) const fn is_backwards(&self, level: Level) -> bool {
        self.settings.backwards && matches!(level, Level::Secondary)
    }

    /// Whether the common weights at the end of `level` are dropped.
    #[inline]
    pub(crate) const fn is_trimmed(&self, level: Level) -> bool {
        matches!((level, self.settings.alternate), (Level::Quaternary, Alternate::ShiftTrimmed))
    }

    /// The weight at `level` of an element that has been through variable weighting.
    ///
    /// Zero is ignorable, as is everything at the two levels that weigh code points.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn weight(&self, element: Element, level: Level) -> u32 {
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
    pub(crate) const fn common_weight(&self, level: Level) -> u32 {
        self.weight(Element::SEPARATOR, level)
    }
}

impl Stream<'_> {
    /// The next weight at `level`, or zero at the end.
    #[inline(never)]
    pub const fn next_weight(&mut self, collator: &Collator<'_>, level: Level) -> u32 {
        while let Some(element) = self.next_weighted(collator) {
            if collator.is_backwards(level) && element.primary() == Element::SEPARATOR.primary() {
                return SEGMENT_END;
            }
            let weight = collator.weight(element, level);
            if weight != 0 {
                return weight;
            }
        }
        0
    }

    /// The next backward secondary weight before a field separator (LDML 1.1.1).
    #[inline(always)]
    pub const fn next_in_segment(&mut self, collator: &Collator<'_>) -> Segment {
        match self.next_weight(collator, Level::Secondary) {
            0 => Segment::LastEnd,
            SEGMENT_END => Segment::End,
            weight => Segment::Weight(weight),
        }
    }
}

/// What a field separator weighs among backward secondary weights: less than any element.
const SEGMENT_END: u32 = 1;

/// A step through the stretches of text that backward secondary weights are reversed in.
#[derive(Clone, Copy)]
pub enum Segment {
    Weight(u32),
    /// Another segment follows.
    End,
    LastEnd,
}

/// The weights of the identical level (UTS #10 S3.10) or the tie-break: code points.
pub struct CodePoints<'a> {
    fields: Fields<'a>,
    cursor: Cursor,
    normalize: bool,
}

impl<'a> CodePoints<'a> {
    const SEPARATOR: u32 = 0xFFFE;

    pub const fn new(from: &Bookmark<'a>, level: Level) -> Self {
        let normalize = matches!(level, Level::Identical);
        Self { fields: from.fields, cursor: Cursor::new(from.at), normalize }
    }

    /// The next weight, or zero at the end.
    pub const fn next_weight(&mut self, collator: &Collator<'_>) -> u32 {
        let code_point = if self.normalize
            && let Some(part) = self.cursor.next(&collator.tables, &self.fields.text, None)
        {
            part.code_point
        } else if let Some(decoded) = self.fields.text.decode(self.cursor.spot().offset) {
            self.cursor = Cursor::new(decoded.end);
            decoded.code_point
        } else if self.fields.advance() {
            self.cursor = Cursor::new(0);
            Self::SEPARATOR
        } else {
            return 0;
        };
        if self.normalize && code_point == Self::SEPARATOR { 1 } else { code_point + 2 }
    }
}
