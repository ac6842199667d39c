//! What must hold of the product for any two strings.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::{DefaultHasher, Hasher};

use collate_core::{Collator, Level};

use crate::{Naive, Settings};

/// How two strings compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// The first against the second.
    pub order: Ordering,
    /// The level that decides, unless they are equal.
    pub level: Option<Level>,
}

/// What went wrong, without the strings.
pub type Fault = String;

fn expect<T: PartialEq + Debug>(what: &str, found: T, expected: T) -> Result<(), Fault> {
    if found == expected {
        return Ok(());
    }
    Err(format!("{what} gives {found:?}, not {expected:?}"))
}

/// The verdict of the plain engine, if every other way to ask the product gives it too: the fast
/// paths, both directions, each encoding, sort keys, hashes and `sort`.
pub fn verdict(collator: Collator, a: &str, b: &str) -> Result<Verdict, Fault> {
    let plain = collator.without_shortcuts();
    let (order, level) = (plain.compare(a, b), plain.difference(a, b));
    expect("whether there is a difference", level.is_some(), order.is_ne())?;

    for (a, b, order) in [(a, b, order), (b, a, order.reverse())] {
        expect("compare", collator.compare(a, b), order)?;
        expect("difference", collator.difference(a, b), level)?;
        expect("compare_utf8", collator.compare_utf8(a.as_bytes(), b.as_bytes()), order)?;
        expect("compare_utf16", collator.compare_utf16(&utf16(a), &utf16(b)), order)?;
        let mut pair = [a, b];
        collator.sort(&mut pair);
        expect("sort", pair, if order.is_gt() { [b, a] } else { [a, b] })?;
    }
    expect("the order of the keys", key(collator, a)?.cmp(&key(collator, b)?), order)?;
    expect("whether the hashes are equal", hash(collator, a) == hash(collator, b), order.is_eq())?;
    Ok(Verdict { order, level })
}

/// Checks [`verdict`] against the naive collator, under the settings that `collator` has.
pub fn against_naive(collator: Collator, naive: &Naive, a: &str, b: &str) -> Result<(), Fault> {
    let settings = Settings::of(collator);
    let expected = naive.key(a, settings).against(&naive.key(b, settings));
    expect("the product", verdict(collator, a, b)?, expected)
}

/// Sorts `strings` by the plain engine and checks each against the next: neighbours differ the
/// least, and two orders that agree on all neighbours are the same.
///
/// # Panics
/// On the first fault, with the strings, the settings and `context`.
#[track_caller]
pub fn assert_neighbours(
    collator: Collator,
    mut strings: Vec<String>,
    context: &str,
    check: impl Fn(&str, &str) -> Result<(), Fault>,
) {
    strings.sort_by_cached_key(|text| collator.without_shortcuts().sort_key(text));
    for [a, b] in neighbours(&strings) {
        if let Err(fault) = check(a, b) {
            let (a, b) = (a.escape_default(), b.escape_default());
            panic!("{fault}\n\"{a}\" and \"{b}\"\n{context}\n{:?}", Settings::of(collator));
        }
    }
}

/// [`assert_neighbours`] with [`verdict`].
#[track_caller]
pub fn assert_consistent(collator: Collator, strings: Vec<String>, context: &str) {
    assert_neighbours(collator, strings, context, |a, b| verdict(collator, a, b).map(drop));
}

/// [`assert_neighbours`] with [`against_naive`].
#[track_caller]
pub fn assert_as_naive(collator: Collator, naive: &Naive, strings: Vec<String>, context: &str) {
    assert_neighbours(collator, strings, context, |a, b| against_naive(collator, naive, a, b));
}

/// Checks the key and the hash of `text` against the plain engine's. `sort_key` reads in blocks, and
/// `write_sort_key` a character at a time.
pub fn assert_read_alike(collator: Collator, text: &str) {
    let plain = collator.without_shortcuts();
    let key = plain.sort_key(text);
    assert_eq!(collator.sort_key(text), key, "blocks of {text:?}");
    assert_eq!(hash(collator, text), hash(plain, text), "hash of {text:?}");

    let mut buffer = vec![0xAA; key.len() + 8];
    assert_eq!(collator.write_sort_key(text, &mut buffer), Ok(key.len()), "{text:?}");
    assert_eq!(buffer, [&key[..], &[0xAA; 8]].concat(), "scalar reading of {text:?}");
}

/// Checks that the filter for each prefix of `row` finds it.
pub fn assert_prefixes_filter(collator: Collator, row: &str) {
    for (end, _) in row.char_indices().chain([(row.len(), ' ')]) {
        assert!(collator.filter(&row[..end]).matches(row), "{end} bytes of {row:?}");
    }
}

/// Checks the highlights, and that the prefilter changes nothing. Returns whether `typed` finds `row`.
pub fn assert_filters_soundly(collator: Collator, row: &str, typed: &str) -> bool {
    let (filter, plain) = (collator.filter(typed), collator.without_shortcuts().filter(typed));
    let (is_match, parts) = (filter.matches(row), filter.highlights(row));
    let case = format!("{typed:?} in {row:?}");
    assert_eq!((is_match, &parts), (plain.matches(row), &plain.highlights(row)), "{case}");
    assert!(is_match || parts.is_empty(), "{case}");
    assert!(parts.is_sorted_by(|a, b| a.end < b.start), "{case}");
    assert!(parts.iter().all(|part| row.get(part.clone()) > Some("")), "{case}");
    is_match
}

fn key(collator: Collator, text: &str) -> Result<Vec<u8>, Fault> {
    let key = collator.sort_key(text);
    expect("sort_key", &key, &collator.without_shortcuts().sort_key(text))?;
    expect("the place of a zero byte in the key", key.iter().position(|&byte| byte == 0), None)?;
    Ok(key)
}

/// The 64-bit hash of `text`, wide enough that a test never meets a collision by chance.
pub fn hash(collator: Collator, text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    collator.hash(text, &mut hasher);
    hasher.finish()
}

/// `text` as UTF-16.
pub fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

/// Each item with the next.
pub fn neighbours<T>(items: &[T]) -> impl Iterator<Item = &[T; 2]> {
    items.windows(2).filter_map(<[T]>::first_chunk)
}
