//! Lists that are hard on a sorter that works by keys.

use anyhow::{Result, ensure};
use collation::Collator;

use crate::inputs::{self, List};
use crate::race::{Contender, Figures, Race};

/// Each list, named by what is awkward about it.
pub fn lists(words: &[String]) -> Vec<List> {
    let mut rng = inputs::rng();
    let mut sorted = words.to_vec();
    collation::collation!().sort(&mut sorted);
    let some = |len: usize| words.iter().cycle().take(len);
    let shuffled: [(&str, Vec<String>); 11] = [
        ("Ever longer prefixes", (1..=3000).map(|depth| "/dir".repeat(depth) + "/x").collect()),
        ("Ever longer strings", (0..3000).map(|len| "a".repeat(len)).collect()),
        ("Two values", (0..words.len()).map(|index| words[index % 2].clone()).collect()),
        ("Only case differs", (0..1 << 14).map(|bits| case_of(bits, "abcdefghijklmn")).collect()),
        (
            "Long runs of ignorables",
            some(3000).map(|word| format!("{word:.3}{}", "\u{AD}".repeat(2000))).collect(),
        ),
        (
            "Long runs of marks",
            some(3000).map(|word| format!("{word:.3}x{}", "\u{301}\u{323}".repeat(500))).collect(),
        ),
        (
            "Short runs of marks",
            some(3000).map(|word| format!("{word:.3}x{}", "\u{301}\u{323}".repeat(15))).collect(),
        ),
        (
            "Short runs of ignorables",
            some(3000).map(|word| format!("{word:.3}{}", "\u{AD}".repeat(70))).collect(),
        ),
        (
            "Rare letters first",
            some(3000).map(|word| format!("{}{word}", "ꀀ𠀀ཀྱཱི".repeat(word.len() % 3))).collect(),
        ),
        (
            "Rare letters at the end",
            some(30_000).map(|word| format!("{word:.4}ꀀꀁꀂꀃ")).collect(),
        ),
        ("Eight words", some(8).cloned().collect()),
    ];
    let shuffled = shuffled.map(|(name, mut list)| {
        rng.shuffle(&mut list);
        (name, list)
    });
    let (head, tail) = sorted.split_at(sorted.len() / 2);
    let in_runs = [
        ("Reversed", sorted.iter().rev().cloned().collect()),
        ("Sorted, then one more", [&sorted, &words[..1]].concat()),
        ("Sorted, then a tenth more", [&sorted, &words[..words.len() / 10]].concat()),
        ("Two sorted halves", [tail, head].concat()),
    ];
    shuffled
        .into_iter()
        .chain(in_runs)
        .map(|(name, words)| List { name: name.into(), words })
        .collect()
}

fn case_of(bits: u32, word: &str) -> String {
    let letter =
        |(index, c): (usize, char)| if bits >> index & 1 == 0 { c } else { c.to_ascii_uppercase() };
    word.chars().enumerate().map(letter).collect()
}

/// `sort` beside the standard library's stable sort with `compare`.
pub fn sort(collator: Collator, words: &[String], rounds: u32) -> Result<Figures> {
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let by_compare = |list: &mut [&str]| list.sort_by(|a, b| collator.compare(a, b));
    let (mut expected, mut found) = (words.clone(), words.clone());
    by_compare(&mut expected);
    collator.sort(&mut found);
    ensure!(
        found.iter().zip(&expected).all(|(a, b)| std::ptr::eq(*a, *b)),
        "`sort` is not a stable sort by `compare`"
    );

    let mut race = Race::default();
    race.enter(Contender::Product, &words, by_compare);
    race.enter(Contender::ProductSort, &words, |list| collator.sort(list));
    Ok(race.run(rounds))
}
