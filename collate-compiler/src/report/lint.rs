//! The kinds of likely mistake, by name, and how much asking it takes to hear of each.

use std::fmt;
use std::str::FromStr;

use super::wording;

/// How much a user wants to hear of likely mistakes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Nothing.
    Allow,
    /// Warnings of what is nearly always a mistake.
    #[default]
    Unasked,
    /// Warnings of what is a mistake more often than not.
    Warn,
    /// The same, as errors for a set of lints that never grows.
    Deny,
    /// Errors for every lint, the mostly harmless ones too.
    Strict,
}

/// A kind of likely mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lint {
    name: &'static str,
    pub(crate) shown_from: Level,
    pub(crate) denied_from: Level,
}

macro_rules! lints {
    ($($lint:ident = $name:literal, $shown:ident, $denied:ident;)*) => {
        impl Lint {
            $(pub(crate) const $lint: Self =
                Self { name: $name, shown_from: Level::$shown, denied_from: Level::$denied };)*

            /// Every lint of rules and tags.
            pub const ALL: &[Self] = &[$(Self::$lint),*];
        }
    };
}

// The name, the level that shows it, and the level that makes it an error. Builds rely on what
// passes `Deny`, so no lint may be added to that, and none there may find more.
lints! {
    PAIRED_APOSTROPHES = "paired-apostrophes", Unasked, Strict;
    STRAY_SPACE = "stray-space", Unasked, Deny;
    MISREAD_TAG = "misread-tag", Unasked, Strict;
    INVISIBLE_CHARACTER = "invisible-character", Warn, Deny;
    TYPOGRAPHIC_QUOTES = "typographic-quotes", Warn, Deny;
    DOTTED_CIRCLE = "dotted-circle", Warn, Strict;
    GARBLED_TEXT = "garbled-text", Warn, Strict;
    LOOK_ALIKE = "look-alike", Warn, Strict;
    SLASHED_CASES = "slashed-cases", Warn, Strict;
    MISSING_STAR = "missing-star", Warn, Strict;
    MISSING_CASE = "missing-case", Warn, Deny;
    CASE_STRENGTH = "case-strength", Warn, Strict;
    ACCENT_OF_DIGIT = "accent-of-digit", Warn, Strict;
    MISSING_APOSTROPHE = "missing-apostrophe", Warn, Strict;
    UNDONE_RELATION = "undone-relation", Warn, Deny;
    ACCIDENTAL_EXPANSION = "accidental-expansion", Warn, Deny;
    EMPTY_IMPORT = "empty-import", Warn, Strict;
    MISSING_TYPE = "missing-type", Warn, Deny;
    MISSING_TWIN = "missing-twin", Strict, Strict;
    CAPITAL_SALTILLO = "capital-saltillo", Strict, Strict;
    LONE_APOSTROPHE = "lone-apostrophe", Strict, Strict;
    ALREADY_IN_ROOT = "already-in-root", Strict, Strict;
    REPEATED_RELATION = "repeated-relation", Strict, Strict;
}

impl Lint {
    pub(crate) const EMPTY_FILE: Self = Self::of_file("empty-file");
    pub(crate) const UNMARKED_ENCODING: Self = Self::of_file("unmarked-encoding");
    pub(crate) const UNREAD_XML: Self = Self::of_file("unread-xml");

    /// Every lint of a file as a whole.
    pub const OF_FILES: &[Self] = &[Self::EMPTY_FILE, Self::UNMARKED_ENCODING, Self::UNREAD_XML];

    const fn of_file(name: &'static str) -> Self {
        Self { name, shown_from: Level::Unasked, denied_from: Level::Strict }
    }

    pub(crate) const ICU_REFUSES: Self = Self::of_icu("icu-refuses");
    pub(crate) const ICU_DIFFERS: Self = Self::of_icu("icu-differs");

    /// The lints for rules that ICU is to read too.
    pub const OF_ICU: &[Self] = &[Self::ICU_REFUSES, Self::ICU_DIFFERS];

    const fn of_icu(name: &'static str) -> Self {
        Self { name, shown_from: Level::Strict, denied_from: Level::Strict }
    }

    /// What reports show, and what users allow it by.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// Whether it is one of the fixed set that [`Level::Deny`] makes errors of.
    pub fn is_deniable(self) -> bool {
        self.denied_from <= Level::Deny
    }

    /// This lint, for a case that [`Level::Deny`] has to let pass if `passes`.
    pub(crate) fn spared_if(self, passes: bool) -> Self {
        if passes { Self { denied_from: Level::Strict, ..self } } else { self }
    }
}

impl fmt::Display for Lint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

impl FromStr for Lint {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let all = || Self::ALL.iter().chain(Self::OF_FILES).chain(Self::OF_ICU);
        all().copied().find(|lint| lint.name == name).ok_or_else(|| {
            let names = || all().map(|lint| lint.name);
            let help = match wording::closest(name, names()) {
                Some(guess) => format!("did you mean `{guess}`?"),
                None => format!("a lint is {}", wording::one_of(names())),
            };
            format!("there is no lint {}\nhelp: {help}", wording::code(name))
        })
    }
}
