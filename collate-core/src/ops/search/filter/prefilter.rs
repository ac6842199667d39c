//! A searcher's prefilter, for the rows that have a word in any mix of its spellings.
//!
//! A row is scanned in the locale's spelling. So at each place of the word, the needle also admits
//! the letters whose plain spelling fits there: Swedish `ö` beside `o`. The needle takes the places
//! one by one, and so admits a row with several such letters too.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use super::letter::{DOTLESS_I, Letter};
use crate::meta::{Engine, NeedlePrefix};
use crate::ops::search::partial::walk_contractions;
use crate::ops::search::pattern::Pattern;
use crate::table::{Mapping, Origin, Overlay};
use crate::uca::levels::Uca;
use crate::uca::normalize::decompose;
use crate::uca::text::Text;

/// More weights would rule out hardly another row.
const PLACES: usize = 8;

/// A letter whose two spellings differ.
struct Variant {
    locale: Vec<u32>,
    plain: Vec<u32>,
}

/// A pattern that finds the candidates for `word`, unless any letter may start a match.
pub fn prefilter<'t>(engine: &Engine<'t>, word: &str) -> Option<Pattern<'t, 'static>> {
    let uca = &engine.uca;
    let starts = first_weights(uca, word);
    let variants = variants(uca, |primary| starts.iter().any(|start| start.contains(&primary)))?;
    let mut needle = NeedlePrefix::new(uca);
    let mut admit = |parts: [&[u32]; 3]| {
        let weights = parts.concat();
        (!weights.is_empty()).then(|| needle.add(weights.into_iter()))
    };
    for start in &starts {
        admit([start, &[], &[]])?;
        for Variant { locale, plain } in &variants {
            // No match starts with a letter that has no weight.
            for place in usize::from(plain.is_empty())..start.len() {
                let (before, rest) = start.split_at(place);
                if plain.iter().zip(rest).all(|(a, b)| a == b) {
                    // After other lengths, the places of the row are no longer those of the word.
                    let keeps_places = locale.len() == 1 && plain.len() == 1;
                    admit([before, locale, if keeps_places { &rest[1..] } else { &[] }])?;
                }
            }
        }
    }
    Some(Pattern::for_prefilter(engine, needle, word))
}

/// The weights that the word starts with in each spelling, as far as those keep in step.
fn first_weights(uca: &Uca<'_>, word: &str) -> [Vec<u32>; 2] {
    let (text, mut at) = (Text::Utf8(word.as_bytes()), 0);
    let (mut in_locale, mut in_plain) = (Vec::new(), Vec::new());
    while in_locale.len() == in_plain.len()
        && in_locale.len() < PLACES
        && let Some(letter) = Letter::at(uca, text, at)
        // Japanese `ー` has a variant for each kana, and those take long to list.
        && !word[at..].starts_with(|c: char| uca.leading_style(c.into()).has_context())
        && !may_be_reordered(uca, word, at..letter.end)
    {
        in_locale.extend(letter.weights());
        in_plain.extend(Letter::plain(uca, text, at..letter.end).weights());
        at = letter.end;
    }
    [in_locale, in_plain]
}

/// Whether a letter has a mark with a primary weight, before which a mark of the row may sort that
/// has not been typed yet. Tibetan and Thai have such marks.
fn may_be_reordered(uca: &Uca<'_>, word: &str, letter: Range<usize>) -> bool {
    let has_primary = |c: char| {
        let mut buffer = [0; 4];
        let alone = &*c.encode_utf8(&mut buffer);
        let spellings = [
            Letter::at(uca, Text::Utf8(alone.as_bytes()), 0),
            Some(Letter::plain(uca, Text::Utf8(alone.as_bytes()), 0..alone.len())),
        ];
        spellings.iter().flatten().any(|letter| !letter.weights().is_empty())
    };
    word[letter.end..].chars().all(|c| uca.is_mark(c))
        && decompose(&uca.tables, &word[letter]).any(|c| uca.is_mark(c) && has_primary(c))
}

/// The variants whose plain spelling is empty or starts with a weight that `is_wanted`.
fn variants(uca: &Uca<'_>, is_wanted: impl Fn(u32) -> bool) -> Option<Vec<Variant>> {
    let tables = &uca.tables;
    let plain = |text: &str| Letter::plain(uca, Text::Utf8(text.as_bytes()), 0..text.len());
    let tailored = (0..Overlay::FILTERED).filter(|&code_point| {
        tables.overlay.may_have(code_point) && tables.lookup(code_point).origin() == Origin::Overlay
    });
    let mut firsts = Vec::from_iter(tailored.chain([DOTLESS_I.into()]));
    for origin in [Origin::Root, Origin::Overlay] {
        firsts.extend(tables.edges(origin).iter().map(|(key, _)| key.from().0));
    }
    firsts.sort_unstable();
    firsts.dedup();

    let mut variants = Vec::new();
    for first in firsts.into_iter().filter_map(char::from_u32) {
        let alone = plain(first.encode_utf8(&mut [0; 4]));
        if alone.weights().first().is_some_and(|&primary| !is_wanted(primary)) {
            continue;
        }
        let mut add = |suffix: &str, mapping: Mapping| {
            let primaries = tables.elements(mapping, first.into()).map(|each| each.primary());
            let locale = Vec::from_iter(primaries.filter(|&primary| uca.counts(primary)));
            let plain = plain(&format!("{first}{suffix}")).weights().to_vec();
            variants.extend((locale != plain).then_some(Variant { locale, plain }));
        };
        add("", Some(tables.lookup(first.into())).filter(|alone| !alone.style.is_composite())?);
        walk_contractions(uca, first, &mut |suffix, mapping| {
            mapping.into_iter().for_each(|mapping| add(suffix, mapping));
            true
        })
        .ok()?;
    }
    Some(variants)
}
