//! What a user asks for: the arguments of the macro, or of the command.

use crate::SourceId;

/// The texts and options of one collator. Rules apply as locale, then file, then `rules`.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// A language tag, as people write them.
    pub locale: Option<String>,
    /// A file of rules.
    pub file: Option<RuleFile>,
    /// Rule literals.
    pub rules: Vec<String>,
    /// A Unicode set: the characters of stand-alone tables.
    pub repertoire: Option<String>,
    /// Whether Han sorts in implicit-weight order, and not by radical and stroke.
    pub implicit_han: bool,
    /// Whether Chinese has CLDR's long orders, and not the short ones.
    pub full_cjk: bool,
    /// Whether to look for likely mistakes.
    pub lints: bool,
}

/// A file of rules, as it is on disk.
#[derive(Clone, Debug)]
pub struct RuleFile {
    /// What messages call the file.
    pub path: String,
    /// UTF-8 or UTF-16, with or without a byte-order mark.
    pub bytes: Vec<u8>,
}

/// One of the texts of a [`Request`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The language tag, or the rules that it names.
    Locale,
    /// The Unicode set.
    Repertoire,
    /// The file.
    File,
    /// The rule literal with this index.
    Rules(usize),
}

impl From<Origin> for SourceId {
    fn from(origin: Origin) -> Self {
        Self(match origin {
            Origin::Locale => 0,
            Origin::Repertoire => 1,
            Origin::File => 2,
            Origin::Rules(index) => 3 + index,
        })
    }
}

impl From<SourceId> for Origin {
    fn from(source: SourceId) -> Self {
        match source.0 {
            0 => Self::Locale,
            1 => Self::Repertoire,
            2 => Self::File,
            id => Self::Rules(id - 3),
        }
    }
}
