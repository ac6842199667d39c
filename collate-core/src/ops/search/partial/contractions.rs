//! The contractions that a pattern's tail can grow into, from the collator's own mappings.
//!
//! A depth-first walk of the trie finds all of them. In Hungarian, `d` can become `dz` and `dzs`.

use super::buffer::{Buffer, TooLong};
use super::tail::{Classed, decomposed, digits};
use crate::meta::Engine;
use crate::meta::NeedlePrefix;
use crate::ops::search::weights::primaries;
use crate::table::{Contractions, Direction, Mapping, Node, Origin};
use crate::uca::levels::Uca;
use crate::uca::text::Text;

/// The most bytes of a tail, or of a contraction, that are looked into.
pub const LONGEST: usize = 128;

pub type Spelling = Buffer<LONGEST>;

/// Gets the characters after a first one and their mapping, and says whether longer ones matter.
pub type Visitor<'v> = &'v mut dyn FnMut(&str, Option<Mapping>) -> bool;

/// Calls `visit` with each text that makes a contraction with an end of `tail`.
///
/// Some may not, as a context or another contraction can stand in the way. After those, the weights
/// start with the weights that a shorter text gives.
///
/// `walk` is [`walk`], or remembers what that gave.
pub fn completions(
    uca: &Uca<'_>,
    tail: Text<'_>,
    mut walk: impl FnMut(char, Visitor<'_>) -> Result<(), TooLong>,
    mut visit: impl FnMut(&str),
) -> Result<(), TooLong> {
    let (mut rest, mut outcome) = (decomposed(uca, tail), Ok(()));
    while let Some(first) = rest.next() {
        if origin(uca, first.c).is_none() {
            continue;
        }
        if tail.chars().map(char::len_utf8).sum::<usize>() > LONGEST {
            return Err(TooLong);
        }
        let walked = walk(first.c, &mut |suffix, mapping| {
            let Some(missing) = missing(uca, first, suffix, rest.clone()) else { return false };
            if mapping.is_some() && first.class != 0 {
                // In a run of marks, an earlier contraction may have taken those that are there.
                suffix
                    .char_indices()
                    .for_each(|(at, _)| visit(suffix.get(at..).unwrap_or_default()));
            }
            if mapping.is_some() && !missing.as_str().is_empty() {
                visit(missing.as_str());
            }
            true
        });
        outcome = outcome.and(walked);
    }
    outcome
}

/// The needle for the texts that start with `before` and go on as `tail` does, if that is a letter.
pub fn needle(engine: &Engine<'_>, before: Text<'_>, tail: Text<'_>) -> Option<NeedlePrefix> {
    let (uca, settled) = (&engine.uca, || primaries(engine, before));
    let (mut needle, mut all_are_letters) = (NeedlePrefix::new(uca), true);
    if digits(uca, tail).next().is_some() {
        needle.add_with_number(settled().chain([primaries(engine, tail).next()?]));
        return Some(needle);
    }
    let first = decomposed(uca, tail).next().filter(|first| first.class == 0)?.c;
    let mut add = |mapping| {
        let weights = || uca.tables.elements(mapping, first.into()).map(|each| each.primary());
        all_are_letters &= weights().next().is_some_and(|primary| uca.counts(primary));
        needle.add(settled().chain(weights().filter(|&primary| uca.counts(primary))));
    };
    add(uca.tables.lookup(first.into()));
    let walked = walk(uca, first, &mut |_, mapping| {
        mapping.into_iter().for_each(&mut add);
        true
    });
    (walked.is_ok() && all_are_letters).then_some(needle)
}

/// The table that has the contractions and contexts of `c`.
pub fn origin(uca: &Uca<'_>, c: char) -> Option<Origin> {
    match uca.tables.lookup(c.into()).style.contractions() {
        Contractions::None => None,
        Contractions::Root => Some(Origin::Root),
        Contractions::Overlay => Some(Origin::Overlay),
    }
}

/// Walks the trie of `first` under every context. Each node takes a pass over all edges.
pub fn walk(uca: &Uca<'_>, first: char, visit: Visitor<'_>) -> Result<(), TooLong> {
    let Some(origin) = origin(uca, first) else { return Ok(()) };
    let (all, top) = (uca.tables.edges(origin), Node(first.into()));
    let (mut node, mut edges, mut suffix, mut outcome) = (top, all.iter(), Spelling::EMPTY, Ok(()));
    loop {
        let done = if let Some((key, edge)) = edges.find(|(key, _)| key.from() == node) {
            if key.direction() == Direction::Forward
                && suffix.push(char::from_u32(key.code_point()).unwrap_or_default()).is_err()
            {
                outcome = Err(TooLong);
                continue;
            }
            let mapping = (!edge.entry.is_none()).then(|| uca.tables.mapping(origin, edge.entry));
            if visit(suffix.as_str(), mapping) && !edge.to.is_leaf() {
                (node, edges) = (edge.to, all.iter());
                continue;
            }
            key
        } else if node == top {
            return outcome;
        } else {
            // The way up is found again, so that no stack grows with a contraction's length.
            edges = all.iter();
            let Some((key, _)) = edges.find(|(_, edge)| edge.to == node) else { return outcome };
            node = key.from();
            key
        };
        if done.direction() == Direction::Forward {
            suffix.pop();
        }
    }
}

/// What must follow `typed` for a contraction to find its `suffix` there (UTS #10 S2.1).
fn missing(
    uca: &Uca<'_>,
    first: Classed,
    suffix: &str,
    typed: impl Iterator<Item = Classed> + Clone,
) -> Option<Spelling> {
    let (mut typed, mut missing) = (typed.peekable(), Spelling::EMPTY);
    for wanted in suffix.chars().map(|c| Classed::new(uca, c)) {
        // A mark is passed over for a later mark, or because an earlier contraction has taken it.
        let is_passed = |mark: &Classed| match wanted.class {
            0 => first.class != 0,
            class => class > mark.class || class == mark.class && first.class != 0,
        };
        while typed.next_if(|next| next.class != 0 && *next != wanted && is_passed(next)).is_some()
        {
        }
        if typed.next_if_eq(&wanted).is_none() {
            // Only a mark can get in before what has been typed, and only before marks.
            if !typed.clone().all(|later| (1..later.class).contains(&wanted.class)) {
                return None;
            }
            missing.push(wanted.c).ok()?;
        }
    }
    Some(missing)
}
