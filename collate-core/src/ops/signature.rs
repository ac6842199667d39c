//! What a text shares with every text that compares equal to it, as a sequence of integers.
//!
//! In a well-formed table (UTS #10 3.3) two texts are equal exactly when their elements are, once
//! each is cut down to the levels that count. Unlike `ops::hash`, this works in `const` and on
//! ill-formed text.

use crate::meta::{Elements, Engine};
use crate::table::Element;
use crate::uca::identical::CodePoints;
use crate::uca::levels::Uca;
use crate::uca::settings::Level;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// The integers of one text. None is zero.
#[allow(clippy::large_enum_variant, reason = "it lives on the stack, for one text")]
pub enum Signature<'a> {
    /// Under the tie-break, only the same code units are equal.
    Units(Text<'a>),
    /// At identical strength, only canonical equivalents are.
    CodePoints(CodePoints<'a>),
    Weights(Elements<'a>),
}

impl<'a> Signature<'a> {
    #[inline]
    pub const fn new(engine: &Engine<'_>, text: Text<'a>) -> Self {
        let start = Bookmark::start(Fields::one(text));
        if engine.uca.has_level(Level::TieBreak) {
            Self::Units(text)
        } else if engine.uca.has_level(Level::Identical) {
            Self::CodePoints(CodePoints::new(&start, Level::Identical))
        } else {
            Self::Weights(Elements::new(engine, start))
        }
    }

    /// The next integer, or zero at the end.
    #[inline]
    pub const fn next(&mut self, engine: &Engine<'_>) -> u64 {
        match self {
            Self::Units(text) if text.len() == 0 => 0,
            Self::Units(text) => {
                let unit = text.unit(0);
                *text = text.after(1);
                unit as u64 + 1
            }
            Self::CodePoints(code_points) => code_points.next_weight(&engine.uca) as u64,
            Self::Weights(elements) => {
                while let Some(element) = elements.next_weighted(engine) {
                    if let weights @ 1.. = counted(&engine.uca, element) {
                        return weights;
                    }
                }
                0
            }
        }
    }
}

/// The weights that count of an element that has been through variable weighting.
#[inline]
const fn counted(uca: &Uca<'_>, element: Element) -> u64 {
    #[inline(always)]
    const fn at(uca: &Uca<'_>, element: Element, level: Level) -> u64 {
        if uca.has_level(level) { uca.weight(element, level) as u64 } else { 0 }
    }
    let fourth = at(uca, element, Level::Quaternary);
    if element.minor() == 0 {
        return fourth << 32;
    }
    (element.primary() as u64) << 32
        | at(uca, element, Level::Secondary) << 16
        | at(uca, element, Level::Case) << 6
        | at(uca, element, Level::Tertiary)
        | fourth & Element::MAX_QUATERNARY as u64
}
