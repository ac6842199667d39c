//! A root cut down to a set of characters (UTS #10 6.3.4).

use collate_core::Element;
use collate_core::internal::{Kind, hangul};

use super::entries::Piece;
use super::root::{Definition, RootSource};
use crate::recipe::{Recipe, Step};
use crate::sorted;
use crate::tailor::base::{Base, FIRST_TRAILING};
use crate::tailor::family::Family;
use crate::unicode::CharSet;

/// After everything else, however that is reordered.
const OUTSIDE_LEAD: u8 = (FIRST_TRAILING >> 24) as u8 + 1;
/// Past so many ideographs, the shared ranks are smaller than a weight for each.
const MOST_IDEOGRAPHS: usize = 48_000;

impl Recipe {
    /// All the characters of its stand-alone tables, if it has such.
    pub fn characters(&self) -> Option<CharSet> {
        Some(close(&Base::new(self.root.data()), self.repertoire.as_ref()?, &self.steps))
    }
}

/// `set` with what the rules tailor, closed under canonical equivalence.
pub fn close(base: &Base<'_>, set: &CharSet, steps: &[Step]) -> CharSet {
    let composites = || {
        let syllables = (hangul::FIRST..hangul::FIRST + hangul::COUNT).filter_map(char::from_u32);
        base.data.composites.chars().chain(syllables)
    };
    let mut parts: Vec<char> =
        composites().filter(|&c| set.contains(c)).flat_map(|c| base.nfd_of(c)).collect();
    for step in steps {
        let Step::Chain(chain) = step else { continue };
        let strings =
            chain.relations.iter().flat_map(|relation| [&relation.context, &relation.text]);
        parts.extend(strings.flat_map(|string| base.nfd(string)));
    }
    let with_parts = union(set, parts);
    let is_inside =
        |code_point| char::from_u32(code_point).is_some_and(|part| with_parts.contains(part));
    let first_part = |c: char| match base.style(c) {
        style if style.is(Kind::Hangul) => hangul::jamo(c.into())[0],
        _ => base.tables.root.lookup(c.into()).decomposition_first(),
    };
    // Most composites fail at their first part, which is quick to get.
    let whole = composites().filter(|&c| {
        is_inside(first_part(c)) && base.nfd_of(c).iter().all(|&part| with_parts.contains(part))
    });
    union(&with_parts, whole)
}

fn union(set: &CharSet, more: impl IntoIterator<Item = char>) -> CharSet {
    set.ranges().iter().cloned().chain(more.into_iter().map(|c| c..=c)).collect()
}

/// Drops the contractions and contexts that reach outside `set`.
pub fn restrict<E>(family: &mut Family<E>, set: &CharSet) {
    sorted::retain(&mut family.longer, |sequence| {
        sequence.context.iter().chain(&sequence.suffix).all(|&c| set.contains(c))
    });
}

/// The root of the characters in `set`. It has ranges of Han only if it needs the shared ranks.
pub fn root_source(base: &Base<'_>, set: &CharSet) -> RootSource {
    let ideographs = set.chars().filter(|&c| base.style(c).is_ideograph()).count();
    let computes_han = ideographs > if base.data.han.is_empty() { 0 } else { MOST_IDEOGRAPHS };

    let define = |c: char| {
        let style = base.style(c);
        let mut family = match style.kind() {
            Kind::Hangul => return Definition::Hangul,
            Kind::Decomposed => return Definition::Decomposed(base.nfd_of(c)),
            _ => base.family(c).map(Piece::from),
        };
        restrict(&mut family, set);
        if style.is(Kind::Unassigned) {
            family.alone = vec![Piece::Unassigned { lead: base.unassigned_lead() }];
        } else if computes_han && style.is_ideograph() {
            family.alone = vec![Piece::Han { ideograph: None, minor: Element::PLAIN }];
        }
        Definition::Mapped { family, class: style.combining_class(), digit: style.is_digit() }
    };
    RootSource {
        definitions: sorted::map(set.chars().map(|c| (c, define(c)))),
        han_ranges: if computes_han { base.data.han_ranges.to_vec() } else { Vec::new() },
        unassigned_lead: OUTSIDE_LEAD,
        numeric_lead: base.tables.root.numeric_lead() as u8,
    }
}
