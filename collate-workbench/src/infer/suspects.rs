//! The strings that may be to blame for the wrong pairs.

use std::collections::HashMap;
use std::ops::Range;

use super::fit::{Fit, Pair};
use super::weights::letters_of;
use super::words::{Symbol, Word};

/// The most letters in a multigraph, as in Hungarian `ddzs`.
const MULTIGRAPH: usize = 4;
/// The most marks of one letter that are looked at.
const MARKS: usize = 4;
/// About so many wrong pairs are looked at.
const SAMPLE: usize = 4000;

/// Each suspect, with the number of wrong pairs that a rule for it could mend.
pub fn suspects(fit: &Fit<'_>) -> HashMap<Vec<Symbol>, usize> {
    let stride = fit.errors() / SAMPLE + 1;
    let wrong = fit.wrong_pairs();
    let mut counts = HashMap::new();
    for pair in wrong.step_by(stride) {
        for text in of_pair(fit, pair) {
            *counts.entry(text).or_default() += stride;
        }
    }
    counts
}

/// What stands between the first difference in spelling and the first in primary weights.
fn of_pair(fit: &Fit<'_>, pair: Pair) -> Vec<Vec<Symbol>> {
    let words = pair.lines().map(|line| &fit.words.list[line]);
    let [a, b] = words.map(|word| word.symbols.iter());
    let same_symbols = a.zip(b).take_while(|(a, b)| a == b).count();
    let primaries = fit.keys(pair).map(|key| Vec::from_iter(letters_of(key)));
    let [a, b] = &primaries;
    let same_primaries = a.iter().zip(b).take_while(|(a, b)| a.primary == b.primary).count();

    let mut found = Vec::new();
    for (word, primaries) in words.into_iter().zip(&primaries) {
        let letters = letters(word);
        let Some(last_letter) = letters.len().checked_sub(1) else { continue };
        let letter_at =
            |at: usize| letters.partition_point(|letter| letter.end <= at).min(last_letter);
        let deciding = primaries.get(same_primaries).map(|element| element.source());
        let deciding = deciding.unwrap_or(word.symbols.len()..word.symbols.len());
        // The word with a mark and the word without part ways in different letters.
        let parting = letter_at(same_symbols.min(deciding.start));
        let (first, last) = (parting.saturating_sub(1), letter_at(deciding.start));

        for (index, letter) in letters.iter().enumerate().take(last + 1).skip(first) {
            let letter = &word.symbols[letter.clone()];
            if index == parting || index == last || letter.len() > 1 || !letter[0].c.is_ascii() {
                parts(letter, &mut found);
            }
        }
        found.extend(word.symbols.get(deciding).filter(|it| !it.is_empty()).map(<[_]>::to_vec));
        for inside in [parting, last] {
            for start in inside.saturating_sub(MULTIGRAPH - 1)..=inside {
                for end in inside.max(start + 1)..letters.len().min(start + MULTIGRAPH) {
                    let (start, end) = (letters[start].start, &letters[end]);
                    found.push(word.symbols[start..end.end].to_vec());
                    found.push(word.symbols[start..=end.start].to_vec());
                }
            }
        }
    }
    found.retain(|text| can_be_tailored(text));
    found.sort();
    found.dedup();
    found
}

/// The ranges of the letters of `word`, each with its marks.
fn letters(word: &Word) -> Vec<Range<usize>> {
    let mut letters: Vec<Range<usize>> = Vec::new();
    for (at, symbol) in word.symbols.iter().enumerate() {
        match letters.last_mut().filter(|_| symbol.is_mark) {
            Some(letter) => letter.end += 1,
            None => letters.push(at..at + 1),
        }
    }
    letters
}

/// A letter as a whole, its base, each of its marks, and the base with each.
fn parts(letter: &[Symbol], found: &mut Vec<Vec<Symbol>>) {
    let letter = &letter[..letter.len().min(1 + MARKS)];
    found.extend((1..=letter.len()).map(|end| letter[..end].to_vec()));
    found.extend(letter[1..].iter().flat_map(|&mark| [vec![mark], vec![letter[0], mark]]));
}

/// Rules cannot hold U+FFFD to U+FFFF, and a multigraph does not reach across words.
pub fn can_be_tailored(text: &[Symbol]) -> bool {
    let is_reserved = |symbol: &Symbol| ('\u{FFFD}'..='\u{FFFF}').contains(&symbol.c);
    !text.iter().any(is_reserved)
        && (text.len() == 1 || !text.iter().any(|symbol| symbol.c.is_whitespace()))
}
