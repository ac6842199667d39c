//! Which characters can give the weights that every match starts with.
//!
//! The weights of a contraction count as those of its last character.

use core::ops::RangeInclusive;

use super::cells::{PLACES, SYLLABLES_OF_LEAD, first_jamo, has_context, is_of_number};
use crate::meta::Engine;
use crate::ops::search::sift::Places;
use crate::ops::search::weights::primaries;
use crate::table::{Cell, Direction, Origin};
use crate::uca::normalize::{decompose, hangul};

/// The most characters that end contractions with a weight of the head.
const ENDINGS: usize = 64;

/// What a character can be in a match.
pub struct Role {
    /// The places that it can have the weights for.
    pub places: Places,
    /// Those that it can have together with others, whose roles then say nothing.
    pub tied: Places,
    /// Whether it can stand between the characters of any two places.
    pub is_loose: bool,
}

impl Role {
    fn loose(is_loose: bool) -> Self {
        Self { places: 0, tied: 0, is_loose }
    }
}

/// The primary weights that every match starts with.
pub struct Head<'s> {
    engine: &'s Engine<'s>,
    /// There are `len` of them, and then zeros.
    pub weights: [u32; PLACES],
    pub len: usize,
    /// The places of the weights of numbers.
    numbers: Places,
}

impl<'s> Head<'s> {
    /// The first weights of `settled`, if it has any.
    pub fn new(engine: &'s Engine<'s>, settled: &str) -> Option<Self> {
        let mut weights = [0; PLACES];
        let len =
            weights.iter_mut().zip(primaries(engine, settled)).map(|(to, from)| *to = from).count();
        let numbers = weights
            .iter()
            .rev()
            .fold(0, |all, &each| all << 1 | Places::from(is_of_number(engine, each)));
        (len > 0).then_some(Self { engine, weights, len, numbers })
    }

    /// How many code points from this one on are certain to be letters that no match has there.
    #[inline]
    pub fn others_from(&self, code_point: u32, endings: Option<&Endings<'_>>) -> u32 {
        let engine = self.engine;
        if !hangul::is_syllable(code_point) {
            let is_other = |cell| engine.is_ordinary(cell) & (self.places_of(cell.primary()) == 0);
            return (code_point..)
                .take_while(|&each| engine.ideograph(each).is_some_and(is_other))
                .count() as u32;
        }
        let cell = engine.cell(code_point);
        let is_alone = !cell.has(Cell::AFTER) && endings.is_none_or(|endings| !endings.has_jamo);
        let rest_of = |block: u32| block - (code_point - hangul::FIRST) % block;
        match first_jamo(engine, code_point, cell).filter(|_| is_alone) {
            Some([lead, _]) if self.places_of(lead) == 0 => rest_of(SYLLABLES_OF_LEAD),
            Some(jamo) if self.places_of_whole(jamo) == 0 => rest_of(hangul::TRAILS),
            _ => 0,
        }
    }

    /// What `c` can be in a match. Without `endings`, one that may contract can be anything.
    pub fn role(&self, c: char, endings: Option<&Endings<'_>>) -> Role {
        let (engine, mut bytes) = (self.engine, [0; 4]);
        let (cell, text) = (engine.cell(c.into()), &*c.encode_utf8(&mut bytes));
        let may_contract = may_contract(engine, c);
        let mut role = if cell.has(Cell::DETOUR) {
            let is_letter = primaries(engine, text).next().is_some();
            let places = if cell.has(Cell::TIES) {
                self.places_among(text)
            } else {
                self.places_of_whole(primaries(engine, text))
            };
            Role { places, ..Role::loose(!is_letter) }
        } else {
            Role {
                places: self.places_of(cell.primary()),
                ..Role::loose(!engine.is_ordinary(cell))
            }
        };
        role.is_loose |= may_contract || cell.has(Cell::MARK);
        if cell.has(engine.in_number) {
            role.tied |= self.numbers;
        }
        match endings {
            None if may_contract => role.tied = Places::MAX,
            Some(endings)
                if may_contract || cell.has(Cell::AFTER.or(Cell::BEFORE).or(Cell::DETOUR)) =>
            {
                role.is_loose |= cell.has(Cell::AFTER);
                for part in decompose(&engine.uca.tables, text) {
                    role.tied |= endings.of(engine, part);
                    // Marks beside a character can regroup its parts.
                    role.places |= if part == c {
                        0
                    } else {
                        self.places_among(part.encode_utf8(&mut [0; 4]))
                    };
                }
            }
            _ => {}
        }
        if may_contract || cell.has(Cell::MARK) {
            role.tied |= role.places;
        }
        role
    }

    #[inline(always)]
    fn places_of(&self, primary: u32) -> Places {
        // Most are not there, which vector instructions show at once.
        if primary == 0 || !self.weights.iter().fold(false, |any, &each| any | (each == primary)) {
            return 0;
        }
        self.weights
            .iter()
            .rev()
            .fold(0, |places, &each| places << 1 | Places::from(each == primary))
    }

    fn places_among(&self, text: &str) -> Places {
        primaries(self.engine, text).fold(0, |places, primary| places | self.places_of(primary))
    }

    /// The places of weights that stand together, and of which a match has the first if it has any.
    fn places_of_whole(&self, primaries: impl IntoIterator<Item = u32>) -> Places {
        let past_end = Places::MAX.unbounded_shl(self.len as u32);
        let (mut starts, mut len) = (!past_end, 0);
        for primary in primaries.into_iter().take(PLACES) {
            starts &= (self.places_of(primary) | past_end) >> len | !(Places::MAX >> len);
            len += 1;
        }
        (0..len).fold(0, |places, offset| places | starts << offset) & !past_end
    }
}

/// Whether `c` has a context, or is of a kind that every contraction has one of.
#[inline]
pub fn may_contract(engine: &Engine<'_>, c: char) -> bool {
    let cell = engine.cell(c.into());
    cell.has(Cell::BEFORE_JOINER) | cell.has(Cell::MARK) & cell.has(Cell::JOINER)
        || cell.is_plain()
            && (cell.has(Cell::TIES)
                || decompose(&engine.uca.tables, c.encode_utf8(&mut [0; 4]))
                    .any(|part| has_context(engine, part)))
}

/// The contractions and contexts that have weights of the head.
pub struct Endings<'s> {
    /// Only the contractions that end in these are known.
    alphabet: &'s [RangeInclusive<char>],
    /// The last code point of each contraction.
    known: [(u32, Places); ENDINGS],
    len: usize,
    /// The weights that some character has in a context.
    in_context: Places,
    /// Whether one of them is a jamo's.
    has_jamo: bool,
    /// The weights that too many contractions have.
    pub unknown: Places,
}

impl<'s> Endings<'s> {
    pub fn new(head: &Head<'_>, alphabet: &'s [RangeInclusive<char>]) -> Self {
        let tables = &head.engine.uca.tables;
        let mut endings = Self {
            alphabet,
            known: [(0, 0); ENDINGS],
            len: 0,
            in_context: 0,
            has_jamo: false,
            unknown: 0,
        };
        for origin in [Origin::Root, Origin::Overlay] {
            for (key, edge) in tables.edges(origin).iter().filter(|(_, edge)| !edge.entry.is_none())
            {
                if key.direction() == Direction::Forward && !endings.knows(key.code_point()) {
                    continue;
                }
                let elements = tables.elements(tables.mapping(origin, edge.entry), 0);
                let places =
                    elements.fold(0, |places, each| places | head.places_of(each.primary()));
                match key.direction() {
                    Direction::Forward => endings.add(key.code_point(), places),
                    Direction::Backward => endings.in_context |= places,
                }
            }
        }
        endings
    }

    fn add(&mut self, code_point: u32, places: Places) {
        self.has_jamo |= places != 0 && matches!(code_point, 0x1100..0x1200);
        match self.known.get_mut(self.len) {
            _ if places == 0 => {}
            Some(slot) => (*slot, self.len) = ((code_point, places), self.len + 1),
            None => self.unknown |= places,
        }
    }

    /// Letters with accents end in the first marks.
    fn knows(&self, code_point: u32) -> bool {
        let c = char::from_u32(code_point).unwrap_or_default();
        matches!(c, '\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}')
            || self.alphabet.iter().any(|chars| chars.contains(&c))
    }

    /// The places of the contractions that end in `c`, and of its weights in any context.
    fn of(&self, engine: &Engine<'_>, c: char) -> Places {
        if !self.knows(c.into()) && engine.cell(c.into()).has(Cell::JOINER) {
            return Places::MAX;
        }
        let own = self.known[..self.len].iter().filter(|&&(code_point, _)| code_point == c.into());
        own.fold(if has_context(engine, c) { self.in_context } else { 0 }, |all, &(_, places)| {
            all | places
        })
    }
}
