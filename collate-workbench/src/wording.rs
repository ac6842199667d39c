//! The words and signs that reports use.

use std::cmp::Ordering;
use std::fmt;

use collate_compiler::{Origin, wording};
use collate_core::{Collator, Level};

/// A user's string in quotes, with nothing in it that a terminal would hide or obey.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", wording::visible(text))
}

/// `1 lint`, `2 lints`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The command's option that a text came from.
pub fn option(origin: Origin) -> String {
    match origin {
        Origin::Locale => "--locale".into(),
        Origin::Repertoire => "--repertoire".into(),
        Origin::File => "--rules-file".into(),
        Origin::Rules(0) => "--rules".into(),
        Origin::Rules(index) => format!("--rules#{}", index + 1),
    }
}

/// What a level is called.
pub struct LevelWords {
    /// Its name.
    pub name: &'static str,
    /// What it tells apart.
    pub meaning: &'static str,
    /// Its mark in `sort --levels`.
    pub mark: &'static str,
}

/// The words for `level`.
pub fn level(level: Level) -> LevelWords {
    let (name, meaning, mark) = match level {
        Level::Primary => ("primary", "base letters", "1"),
        Level::Secondary => ("secondary", "accents", "2"),
        Level::Case => ("case", "upper and lower case", "c"),
        Level::Tertiary => ("tertiary", "case and variant forms", "3"),
        Level::Quaternary => ("quaternary", "shifted punctuation and `<<<<`", "4"),
        Level::Identical => ("identical", "code points after normalization", "i"),
        Level::TieBreak => ("tie-break", "code points as given", "t"),
    };
    LevelWords { name, meaning, mark }
}

/// `<`, `=` or `>`.
pub fn sign(order: Ordering) -> &'static str {
    match order {
        Ordering::Less => "<",
        Ordering::Equal => "=",
        Ordering::Greater => ">",
    }
}

/// How one string stands to the next, which is written `<1`, `>3` or `=`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    /// How the first compares with the second.
    pub order: Ordering,
    /// The level that decides, unless they are equal.
    pub level: Option<Level>,
}

impl Mark {
    /// How `a` stands to `b`.
    pub fn between(collator: &Collator<'_>, a: &str, b: &str) -> Self {
        Self { order: collator.compare(a, b), level: collator.difference(a, b) }
    }

    /// The mark that is written as `text`.
    pub fn read(text: &str) -> Option<Self> {
        use Level::{Case, Identical, Primary, Quaternary, Secondary, Tertiary, TieBreak};
        if text == "=" {
            return Some(Self { order: Ordering::Equal, level: None });
        }
        let (first, rest) = text.split_at_checked(1)?;
        let order =
            [Ordering::Less, Ordering::Greater].into_iter().find(|&it| sign(it) == first)?;
        let levels = [Primary, Secondary, Case, Tertiary, Quaternary, Identical, TieBreak];
        Some(Self { order, level: Some(levels.into_iter().find(|&it| level(it).mark == rest)?) })
    }
}

impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", sign(self.order), self.level.map_or("", |it| level(it).mark))
    }
}
