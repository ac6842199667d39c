//! The collation keywords of a locale tag (LDML 3.4), in their BCP 47 and old ICU spellings.

use super::list::{Aliases, List, Table, aliases, list, table};
use crate::uca::settings::{Alternate, CaseFirst, MaxVariable, Settings, Strength};

/// A keyword that bears on collation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`Key::NAMES` spells each")]
pub enum Key {
    Type,
    Alternate,
    Backwards,
    CaseLevel,
    CaseFirst,
    HiraganaQuaternary,
    Normalization,
    Numeric,
    Reorder,
    Strength,
    MaxVariable,
    Variant,
    VariableTop,
}

impl Key {
    const ALL: [Self; 13] = [
        Self::Type,
        Self::Alternate,
        Self::Backwards,
        Self::CaseLevel,
        Self::CaseFirst,
        Self::HiraganaQuaternary,
        Self::Normalization,
        Self::Numeric,
        Self::Reorder,
        Self::Strength,
        Self::MaxVariable,
        Self::Variant,
        Self::VariableTop,
    ];

    /// The BCP 47 name and the old ICU name of each of those.
    #[rustfmt::skip]
    const NAMES: List = list![
        "co", "collation",
        "ka", "colAlternate",
        "kb", "colBackwards",
        "kc", "colCaseLevel",
        "kf", "colCaseFirst",
        "kh", "colHiraganaQuaternary",
        "kk", "colNormalization",
        "kn", "colNumeric",
        "kr", "colReorder",
        "ks", "colStrength",
        "kv", "maxVariable",
        "va", "va",
        "vt", "variableTop",
    ];

    /// The key of either name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.get(Self::NAMES.position(name)? / 2).copied()
    }

    /// Its name in BCP 47.
    pub fn name(self) -> &'static str {
        Self::NAMES.name(2 * self as usize)
    }

    /// The old ICU name of each key.
    pub fn old_names() -> impl Iterator<Item = &'static str> {
        Self::NAMES.iter().skip(1).step_by(2)
    }
}

pub(super) const BOOLEANS: Table<bool> = table!["true" => true, "false" => false, "yes" => true, "no" => false, "on" => true, "off" => false];

// Of a value's names, the first is LDML's own word for it, and then come those of BCP 47.

pub const STRENGTHS: Table<Strength> = table![
    "primary" => Strength::Primary,
    "secondary" => Strength::Secondary,
    "tertiary" => Strength::Tertiary,
    "quaternary" => Strength::Quaternary,
    "identical" => Strength::Identical,
    "level1" => Strength::Primary,
    "level2" => Strength::Secondary,
    "level3" => Strength::Tertiary,
    "level4" => Strength::Quaternary,
    "identic" => Strength::Identical,
    "quarternary" => Strength::Quaternary,
];

pub const ALTERNATES: Table<Alternate> = table![
    "non-ignorable" => Alternate::NonIgnorable,
    "shifted" => Alternate::Shifted,
    "noignore" => Alternate::NonIgnorable,
];

pub const CASE_FIRSTS: Table<CaseFirst> = table![
    "upper" => CaseFirst::Upper,
    "lower" => CaseFirst::Lower,
    "off" => CaseFirst::Off,
    "false" => CaseFirst::Off,
    "no" => CaseFirst::Off,
];

pub const MAX_VARIABLES: Table<MaxVariable> = table![
    "space" => MaxVariable::Space,
    "punct" => MaxVariable::Punctuation,
    "symbol" => MaxVariable::Symbol,
    "currency" => MaxVariable::Currency,
];

const TYPE_ALIASES: Aliases = aliases![
    "dictionary" => "dict",
    "gb2312han" => "gb2312",
    "phonebook" => "phonebk",
    "traditional" => "trad",
];

/// The BCP 47 spelling of a collation type.
pub fn canonical_type(kind: &str) -> &str {
    TYPE_ALIASES.get(kind).unwrap_or(kind)
}

/// The settings that a tag gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Overrides {
    strength: Option<Strength>,
    alternate: Option<Alternate>,
    max_variable: Option<MaxVariable>,
    case_first: Option<CaseFirst>,
    case_level: Option<bool>,
    backwards: Option<bool>,
    numeric: Option<bool>,
}

impl Overrides {
    /// `settings`, changed where the tag has a say.
    #[must_use]
    pub fn apply(&self, settings: Settings) -> Settings {
        Settings {
            strength: self.strength.unwrap_or(settings.strength),
            alternate: self.alternate.unwrap_or(settings.alternate),
            max_variable: self.max_variable.unwrap_or(settings.max_variable),
            case_first: self.case_first.unwrap_or(settings.case_first),
            case_level: self.case_level.unwrap_or(settings.case_level),
            backwards: self.backwards.unwrap_or(settings.backwards),
            numeric: self.numeric.unwrap_or(settings.numeric),
            ..settings
        }
    }

    /// Takes a keyword's value, which may be a `boolean`. `None` if the key is no setting, or does
    /// not take that value.
    pub(super) fn set(&mut self, key: Key, word: &str, boolean: Option<bool>) -> Option<()> {
        match key {
            Key::Strength => self.strength = Some(STRENGTHS.get(word)?),
            Key::Alternate => self.alternate = Some(ALTERNATES.get(word)?),
            Key::MaxVariable => self.max_variable = Some(MAX_VARIABLES.get(word)?),
            Key::CaseFirst => self.case_first = Some(CASE_FIRSTS.get(word)?),
            Key::CaseLevel => self.case_level = Some(boolean?),
            Key::Backwards => self.backwards = Some(boolean?),
            Key::Numeric => self.numeric = Some(boolean?),
            Key::Normalization | Key::HiraganaQuaternary => _ = boolean?,
            Key::Type | Key::Reorder | Key::Variant | Key::VariableTop => return None,
        }
        Some(())
    }
}
