//! `corpus/`: every word of each list, and rows of three words, typed a character at a time.

use std::collections::BTreeMap;
use std::fs;
use std::num::NonZero;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use collation::{Collator, Strength, Tailoring};
use unicode_normalization::UnicodeNormalization;

use super::tally::Tally;

/// How many words the ranges may hold for each word that matches.
const MOST_HELD: f64 = 1.5;

pub fn run(folder: &Path, stride: NonZero<usize>) -> Result<Tally> {
    let (mut tally, mut worst) = (Tally::default(), (0.0, String::new()));
    for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let Some(tag) = name.strip_suffix(".txt") else { continue };
        let tailoring = Tailoring::from_locale(tag).map_err(|error| anyhow!("{tag}: {error}"))?;
        let list = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
        let held = type_list(tag, tailoring.collator(), &list, stride, &mut tally);
        type_rows(tag, tailoring.collator(), &list, stride, &mut tally);
        if !(1.0..=MOST_HELD).contains(&held) {
            tally.fail(format!("{tag}: the ranges hold {held:.3} times the words that match"));
        }
        if held > worst.0 {
            worst = (held, tag.to_owned());
        }
    }
    tally.detail = format!("ranges hold up to {:.3} times the matches, in {}", worst.0, worst.1);
    if stride.get() > 1 {
        tally.detail += &format!("; one prefix in {stride}");
    }
    Ok(tally)
}

/// Each prefix is a case. Returns how many words the ranges hold for each that matches.
fn type_list(
    tag: &str,
    collator: Collator,
    list: &str,
    stride: NonZero<usize>,
    tally: &mut Tally,
) -> f64 {
    let mut words: Vec<_> = list.lines().map(|word| (collator.sort_key(word), word)).collect();
    words.sort_unstable();
    let forms: Vec<[String; 2]> =
        words.iter().map(|(_, word)| [word.nfc().collect(), word.nfd().collect()]).collect();
    let mut prefixes: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    for (index, forms) in forms.iter().enumerate() {
        for form in forms.iter().take(if forms[0] == forms[1] { 1 } else { 2 }) {
            for (at, c) in form.char_indices() {
                prefixes.entry(&form[..at + c.len_utf8()]).or_default().push(index);
            }
        }
    }

    let (mut held, mut matched) = (0, 0);
    for (prefix, own) in prefixes.into_iter().step_by(stride.get()) {
        let place = |bound: &Vec<u8>| words.partition_point(|(key, _)| key < bound);
        let check = || {
            let ranges = collator.prefix_ranges(prefix);
            let exact = collator.searcher(prefix).with_partial(true);
            let loose =
                collator.with_strength(Strength::Primary).searcher(prefix).with_partial(true);
            for (key, word) in own.iter().map(|&index| &words[index]) {
                ensure!(exact.contains(word) && loose.starts_with(word), "misses {word:?}");
                ensure!(ranges.iter().any(|keys| keys.contains(key)), "misses the key of {word:?}");
            }
            for (_, word) in
                ranges.iter().flat_map(|keys| &words[place(&keys.start)..place(&keys.end)])
            {
                held += 1;
                matched += u32::from(loose.starts_with(word));
            }
            Ok(())
        };
        tally.case(|| format!("{prefix:?} ({tag})"), check);
    }
    f64::from(held) / f64::from(matched)
}

/// Each row is a case: every prefix of it, composed or not, finds it with `filter`.
fn type_rows(tag: &str, collator: Collator, list: &str, stride: NonZero<usize>, tally: &mut Tally) {
    let words = Vec::from_iter(list.lines());
    // A filter takes far longer to make than a searcher.
    for row in words.chunks(3).step_by(10 * stride.get()).map(|words| words.join(" ")) {
        let check = || {
            for form in [String::from_iter(row.nfc()), String::from_iter(row.nfd())] {
                for (at, c) in form.char_indices() {
                    let prefix = &form[..at + c.len_utf8()];
                    ensure!(collator.filter(prefix).matches(&row), "{prefix:?} misses it");
                }
            }
            Ok(())
        };
        tally.case(|| format!("{row:?} ({tag})"), check);
    }
}
