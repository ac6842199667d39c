//! The lists, and the other kinds of text that are made from them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use unicode_normalization::UnicodeNormalization;

pub struct List {
    /// Up to a dot, it is the locale to sort the list in.
    pub name: String,
    pub words: Vec<String>,
}

impl List {
    pub fn locale(&self) -> &str {
        self.name.split('.').next().unwrap_or_default()
    }

    /// Whether most of its words have another upper case.
    pub fn has_case(&self) -> bool {
        let cased = self.words.iter().filter(|word| **word != word.to_uppercase());
        2 * cased.count() > self.words.len()
    }
}

/// Every list in a folder.
pub fn read_lists(folder: &Path) -> Result<Vec<List>> {
    let mut names = Vec::new();
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?
    {
        let name = entry?.file_name();
        names.extend(name.to_string_lossy().strip_suffix(".txt").map(String::from));
    }
    names.sort();
    ensure!(!names.is_empty(), "{} holds no .txt file", folder.display());
    names.into_iter().map(|name| read_list(folder, name)).collect()
}

pub fn read_list(folder: &Path, name: String) -> Result<List> {
    let path = folder.join(format!("{name}.txt"));
    let text = fs::read_to_string(&path)
        .with_context(|| format!("cannot read {} as UTF-8", path.display()))?;
    let lines = text.trim_start_matches('\u{FEFF}').lines();
    let words: Vec<_> = lines.filter(|line| !line.is_empty()).map(String::from).collect();
    ensure!(words.len() > 1, "{} has fewer than two lines", path.display());
    Ok(List { name, words })
}

pub fn rng() -> Rng {
    Rng::with_seed(10)
}

pub fn decomposed(words: &[String]) -> Vec<String> {
    words.iter().map(|word| word.nfd().collect()).collect()
}

/// As many strings as `words`, in families that differ only in case and accents.
pub fn case_and_accents(words: &[String]) -> Vec<String> {
    let mut rng = rng();
    let mut strings: Vec<_> =
        words.iter().flat_map(|word| family(word, &mut rng)).take(words.len()).collect();
    rng.shuffle(&mut strings);
    strings
}

/// Up to eight different spellings of `word`, composed as people type them.
fn family(word: &str, rng: &mut Rng) -> Vec<String> {
    let chars: Vec<char> = word.chars().collect();
    let title = chars[0].to_uppercase().chain(chars[1..].iter().copied()).collect();
    let mut spellings = vec![word.to_owned(), word.to_lowercase(), word.to_uppercase(), title];
    for accent in ['\u{300}', '\u{301}', '\u{302}', '\u{308}'] {
        let (before, after) = chars.split_at(rng.usize(1..=chars.len()));
        spellings.push(before.iter().chain([&accent]).chain(after).copied().nfc().collect());
    }
    spellings.sort();
    spellings.dedup();
    spellings
}

/// Words joined by spaces, to at least `bytes` bytes.
pub fn prose(words: &[String], bytes: usize, rng: &mut Rng) -> String {
    let mut text = String::new();
    while text.len() < bytes {
        text.extend([&words[rng.usize(..words.len())], " "]);
    }
    text
}

/// Lines of 64 KiB: some unrelated, some alike up to the last word, and some that differ only in
/// the case or accents of the first, which makes a collator weigh all of both.
pub fn long_lines(words: &[String]) -> Vec<String> {
    const BYTES: usize = 64 << 10;
    let mut rng = rng();
    let shared = prose(words, BYTES, &mut rng);
    let mut lines: Vec<_> = (0..8).map(|_| prose(words, BYTES, &mut rng)).collect();
    lines.extend(words.iter().take(16).map(|last| format!("{shared}{last}")));
    lines.extend(family(&words[0], &mut rng).iter().map(|first| format!("{first} {shared}")));
    rng.shuffle(&mut lines);
    lines
}

/// Lines of ten words, with each word in one of them.
pub fn lines(words: &[String]) -> Vec<String> {
    words.chunks(10).map(|line| line.join(" ")).collect()
}

/// Each word alone, and before nine others.
pub fn tenfold(words: &[String]) -> Vec<String> {
    let mut rng = rng();
    let mut strings = words.to_vec();
    for word in words {
        strings.extend((0..9).map(|_| format!("{word} {}", words[rng.usize(..words.len())])));
    }
    rng.shuffle(&mut strings);
    // Allocate afresh, so that the strings lie in memory in list order, as those of a file do.
    strings.clone()
}

pub fn utf16(words: &[String]) -> Vec<Vec<u16>> {
    words.iter().map(|word| word.encode_utf16().collect()).collect()
}
