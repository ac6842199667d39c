//! A request after parsing: imports are inlined, escapes replaced and starred relations spelt out.
//!
//! Strings are as written, not normalized. What comes from a locale or an import has the span of
//! the tag or the `[import]` that brought it in.

use collate_core::internal::Settings;

use crate::report::Span;
use crate::unicode::CharSet;

/// Everything that decides a collator's tables and settings.
#[derive(Clone, Debug, Default)]
pub struct Recipe {
    /// The table that the rules modify.
    pub root: RootKind,
    /// The settings, after every rule and keyword has had its say.
    pub settings: Settings,
    /// The last reordering list (LDML 3.13), or empty.
    pub reorder: Vec<ReorderCode>,
    /// The rules, in order.
    pub steps: Vec<Step>,
    /// Characters that deserve the fast path: `[optimize]` and the locale's alphabet.
    pub optimize: CharSet,
    /// How much other text gets it.
    pub coverage: Coverage,
    /// The characters of stand-alone tables.
    pub repertoire: Option<CharSet>,
}

/// How much of the text that a tailoring changes gets packed elements. A program with every collation cannot
/// afford them all. This changes speed and size, never an order or a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Coverage {
    /// All that is in wide use.
    #[default]
    Wide,
    /// The locale's own text, and changes elsewhere that take little room.
    Everyday,
    /// The locale's own alphabet, without ideographs or long lists of contractions.
    Least,
}

/// A root table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RootKind {
    /// CLDR's root, with Han by radical and stroke.
    #[default]
    Cldr,
    /// CLDR's root, with Han in implicit-weight order.
    CldrImplicitHan,
    /// The DUCET, which always has Han in implicit-weight order.
    Ducet,
}

/// One item of a reordering list.
#[derive(Clone, Debug)]
pub struct ReorderCode {
    /// `space`, `punct`, `symbol`, `currency`, `digit`, `others`, or an ISO 15924 code in title case.
    pub name: String,
    /// Where it stands.
    pub span: Span,
}

impl ReorderCode {
    /// The codes that are not scripts: the groups that come before those, and then `others`.
    pub(crate) const SPECIAL: [&str; 6] =
        ["space", "punct", "symbol", "currency", "digit", "others"];
}

/// Something that changes the mappings.
#[derive(Clone, Debug)]
pub enum Step {
    /// A reset and its relations.
    Chain(Chain),
    /// `[suppressContractions …]`.
    SuppressContractions(CharSet),
}

/// A reset and its relations (LDML 3.6).
#[derive(Clone, Debug)]
pub struct Chain {
    /// Where the first relation starts from.
    pub reset: Reset,
    /// At least one.
    pub relations: Vec<Relation>,
}

/// `&a`, `&[before 2]a` or `&[last variable]`.
#[derive(Clone, Debug)]
pub struct Reset {
    /// The strength of `[before]`: primary, secondary or tertiary. The first relation has the same.
    pub before: Option<Operator>,
    /// The string or logical position.
    pub target: Target,
    /// From the `&` to the end of the target.
    pub span: Span,
    /// The target alone.
    pub target_span: Span,
}

/// What a reset names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    /// A string, never empty.
    Text(String),
    /// `[first …]` (LDML 3.11).
    First(Region),
    /// `[last …]`, `[top]` or `[variable top]`.
    Last(Region),
}

/// A stretch of the root table that a logical position names an end of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are LDML's")]
pub enum Region {
    TertiaryIgnorable,
    SecondaryIgnorable,
    PrimaryIgnorable,
    Variable,
    Regular,
    Implicit,
    Trailing,
}

/// `< context | text / extension`.
#[derive(Clone, Debug)]
pub struct Relation {
    /// How `text` differs from what came before.
    pub operator: Operator,
    /// What must precede `text` (LDML 3.9), or empty.
    pub context: String,
    /// The string that is tailored, never empty.
    pub text: String,
    /// What `text` is expanded by (LDML 3.8), or empty.
    pub extension: String,
    /// From the context to the extension. In a starred relation, the one character or its range.
    pub span: Span,
}

/// A relation operator, from the strongest to the weakest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operator {
    /// `<`
    Primary,
    /// `<<`
    Secondary,
    /// `<<<`
    Tertiary,
    /// `<<<<`
    Quaternary,
    /// `=`
    Equal,
}

impl Recipe {
    /// The chains among the steps.
    pub fn chains(&self) -> impl Iterator<Item = &Chain> {
        self.steps.iter().filter_map(|step| match step {
            Step::Chain(chain) => Some(chain),
            Step::SuppressContractions(_) => None,
        })
    }
}

impl Chain {
    /// Whether it is CLDR's: all its parts then have one span, that of the tag or the import.
    pub fn is_imported(&self) -> bool {
        self.reset.span == self.reset.target_span
    }
}
