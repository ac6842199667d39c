//! The end of a pattern whose weights further characters can change.
//!
//! The text before it is settled, whatever follows. In Czech, the tail of `duc` is `c`.

use crate::uca::boundary::stream;
use crate::uca::levels::Uca;
use crate::uca::normalize::decompose;
use crate::uca::text::Text;

#[derive(Clone, Copy)]
pub struct Tail {
    /// A safe boundary in any text that starts with the pattern. It is the pattern's end if nothing can change.
    pub start: usize,
    /// Where the number starts that the pattern ends in.
    pub number: Option<usize>,
    /// The combining class of the last code point. A mark of a lower one would go before it.
    pub class: u8,
}

impl Tail {
    pub fn of(uca: &Uca<'_>, pattern: Text<'_>) -> Self {
        let last_starter = pattern.rfind(|c| !uca.is_mark(c)).unwrap_or(0);
        let last = decomposed(uca, pattern.part(last_starter..pattern.len())).last();
        let Some(last) = last.filter(|last| {
            let combining = uca.tables.lookup(last.c.into()).style.after();
            last.class != 0 || !combining.and(uca.combining()).is_empty()
        }) else {
            return Self { start: pattern.len(), number: None, class: 0 };
        };
        let start = uca.boundary_before(pattern, pattern, last_starter);
        // A contraction may have taken the first digits.
        let (mut elements, mut last_mapping) = (stream(pattern, start), start);
        while elements.next(uca).is_some() {
            let next = elements.boundary().filter(|&at| at < pattern.len());
            last_mapping = next.unwrap_or(last_mapping);
        }
        let is_number = digits(uca, pattern.part(last_mapping..pattern.len())).next().is_some();
        Self { start, number: is_number.then_some(last_mapping), class: last.class }
    }

    /// The pattern before the tail, and the tail.
    pub fn split(self, pattern: Text<'_>) -> (Text<'_>, Text<'_>) {
        (pattern.before(self.start), pattern.after(self.start))
    }

    /// Whether normalization moves the first of `more` into the pattern.
    pub fn is_entered_by(self, uca: &Uca<'_>, more: &str) -> bool {
        decomposed(uca, more).next().is_some_and(|first| (1..self.class).contains(&first.class))
    }
}

/// A code point of a text in NFD.
#[derive(Clone, Copy, PartialEq)]
pub struct Classed {
    pub c: char,
    /// Its combining class.
    pub class: u8,
}

impl Classed {
    pub fn new(uca: &Uca<'_>, c: char) -> Self {
        Self { c, class: uca.tables.root.lookup(c.into()).style.combining_class() }
    }
}

pub fn decomposed<'a>(
    uca: &'a Uca<'_>,
    text: impl Into<Text<'a>> + 'a,
) -> impl Iterator<Item = Classed> + Clone + 'a {
    decompose(&uca.tables, text).map(|c| Classed::new(uca, c))
}

/// The values of the digits that `text` starts with, in numeric order.
pub fn digits<'a>(
    uca: &'a Uca<'_>,
    text: impl Into<Text<'a>> + 'a,
) -> impl Iterator<Item = u32> + 'a {
    text.into()
        .chars()
        .map_while(|c| uca.tables.root.digit(c.into()).filter(|_| uca.settings.numeric))
}
