//! The fast path: characters of the dense table that weigh the same whatever stands near them.
//!
//! Most of any text is such letters, so this is written to stay in registers.

use crate::layout::{Entry, Kind, PAGE_LEN, Style, Ties};
use crate::text::Text;
use crate::{Collator, Element, LEAN, Level};

/// What the dense table has for a character, and the offset after that.
#[derive(Clone, Copy)]
pub struct Glance {
    entry: Entry,
    pub style: Style,
    pub code_point: u32,
    pub end: usize,
}

impl Glance {
    #[inline(always)]
    pub const fn is_known(self) -> bool {
        !self.entry.is_none()
    }
}

/// A character that has one primary weight, and after which the text can be cut.
#[derive(Clone, Copy)]
pub struct Letter(Glance);

impl Letter {
    #[inline(always)]
    pub const fn end(self) -> usize {
        self.0.end
    }

    #[inline(always)]
    pub const fn primary(self) -> u32 {
        self.0.entry.weight()
    }

    #[inline(always)]
    pub const fn element(self) -> Element {
        Element::new(self.primary(), self.0.style.minor())
    }

    /// The second element, of a letter such as `é`.
    #[inline(always)]
    pub const fn accent(self) -> Option<Element> {
        if self.0.style.is(Kind::Accented) { Some(self.0.style.accent()) } else { None }
    }

    /// Whether the two are sure to have the same weights at `level`.
    #[inline(always)]
    pub const fn weighs_like(self, other: Self, level: Level) -> bool {
        let (own, others) = (self.0.style, other.0.style);
        match level {
            Level::Primary => self.primary() == other.primary(),
            Level::Secondary if self.element().secondary() != other.element().secondary() => false,
            Level::Secondary => own.accent().bits() == others.accent().bits(),
            _ => own.minor() == others.minor() && own.accent().bits() == others.accent().bits(),
        }
    }
}

/// [`Ties::possible_before`] for each byte. A branch on it would be mispredicted.
const POSSIBLE_TIES: &[Ties; 256] = &{
    let (mut ties, mut lead) = ([Ties::NONE; 256], 0);
    while lead < ties.len() {
        ties[lead] = Ties::possible_before(lead as u8);
        lead += 1;
    }
    ties
};

impl Collator<'_> {
    /// The letter at `at`, where the text can be cut.
    #[inline(always)]
    pub(crate) const fn letter(&self, text: Text<'_>, at: usize) -> Option<Letter> {
        if !self.shortcuts {
            return None;
        }
        let Some(glance) = self.glance(text, at) else { return None };
        self.as_letter(text, glance)
    }

    /// Like [`Self::letter`], if that is ordinary.
    #[inline(always)]
    pub(crate) const fn ordinary_letter(&self, text: Text<'_>, at: usize) -> Option<Letter> {
        match self.letter(text, at) {
            Some(letter) if self.is_ordinary(letter) => Some(letter),
            _ => None,
        }
    }

    /// Whether a letter is sure to be neither variable nor the separator of fields.
    #[inline(always)]
    pub(crate) const fn is_ordinary(&self, letter: Letter) -> bool {
        let separator = Element::SEPARATOR.primary();
        letter.primary()
            > if self.last_variable > separator { self.last_variable } else { separator }
    }

    #[inline(always)]
    pub(crate) const fn as_letter(&self, text: Text<'_>, glance: Glance) -> Option<Letter> {
        let Glance { style, end, .. } = glance;
        if style.stands_alone(Ties::NONE, self.ties.and(possible_ties(text, end))) {
            return Some(Letter(glance));
        }
        // A digit in numeric order is part of a number, even if it is the only one.
        if !style.stands_alone(Ties::NONE, self.ties.and(Ties::DIGIT)) {
            return None;
        }
        let is_cut = match self.glance(text, end) {
            Some(next) => {
                next.is_known() && next.style.before().and(style.after()).and(Ties::TEXT).is_empty()
            }
            None => end == text.len(),
        };
        if is_cut { Some(Letter(glance)) } else { None }
    }

    /// Characters of four bytes and ill-formed text are left to the decoder.
    #[inline(always)]
    pub(crate) const fn glance(&self, text: Text<'_>, at: usize) -> Option<Glance> {
        let overlay = self.tables.overlay;
        if LEAN || at >= text.len() {
            return None;
        }
        let lead = text.unit(at);
        let (entry, code_point, end) = if lead < 0x80 || matches!(text, Text::Utf16(_)) {
            (overlay.dense(lead), lead, at + 1)
        } else {
            let second = text.unit(at + 1) ^ 0x80;
            let (page, offset, end) = if lead ^ 0xC0 < 0x20 {
                // The two pages that only an overlong form could name are never dense.
                (lead ^ 0xC0, second, at + 2)
            } else {
                let page = (lead ^ 0xE0) << 6 | second;
                if second >= PAGE_LEN || page.wrapping_sub(0x20) >= 0x400 - 0x20 {
                    return None;
                }
                (page, text.unit(at + 2) ^ 0x80, at + 3)
            };
            if offset >= PAGE_LEN {
                return None;
            }
            (overlay.in_page(page, offset), page * PAGE_LEN + offset, end)
        };
        Some(Glance { entry, style: overlay.style(entry), code_point, end })
    }
}

/// The ties that the character at `at` may have to the one before, from its first unit alone.
#[inline(always)]
pub const fn possible_ties(text: Text<'_>, at: usize) -> Ties {
    let unit = text.unit_or_last(at) as usize;
    match text {
        Text::Utf8(_) => POSSIBLE_TIES[unit % 256],
        Text::Utf16(_) if unit < 0x800 => POSSIBLE_TIES[0xC0 + unit / PAGE_LEN as usize],
        Text::Utf16(_) => Ties::ALL,
    }
}
