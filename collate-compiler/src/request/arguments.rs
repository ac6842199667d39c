//! What a user asks for: the arguments of the macro, or of the command.

use crate::limits;
use crate::recipe::Coverage;
use crate::unicode::CharSet;

/// The texts and options of one collator. Rules apply as locale, then file, then `rules`.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// A language tag, as people write them.
    pub locale: Option<String>,
    /// A file of rules.
    pub file: Option<RuleFile>,
    /// Which collation of the file is meant, if that is XML.
    pub collation_type: Option<String>,
    /// Rule literals.
    pub rules: Vec<String>,
    /// The characters of stand-alone tables: a Unicode set, or `locales` and perhaps a set.
    pub repertoire: Option<String>,
    /// What `locales` takes in for the sake of other locales than `locale`.
    pub other_letters: CharSet,
    /// Whether Han sorts in implicit-weight order, and not by radical and stroke.
    pub implicit_han: bool,
    /// Whether Chinese has CLDR's long orders, and not the short ones.
    pub full_cjk: bool,
    /// How much text gets the fast path.
    pub coverage: Coverage,
    /// Whether to look for all likely mistakes, and not only for those that warn unasked.
    pub lints: bool,
}

/// A file of rules, as it is on disk.
#[derive(Clone, Debug)]
pub struct RuleFile {
    /// What messages call the file.
    pub path: String,
    /// Rule text or LDML's XML, in any encoding of Unicode.
    pub bytes: Vec<u8>,
}

impl RuleFile {
    /// A file of so many bytes is too long in any encoding, so no more need be read.
    pub const TOO_LONG: usize = 4 * (limits::TEXT_BYTES + 2);
}
