//! What is read from a tag.

use super::keywords::{Key, Overrides};

/// What a tag says about collation. Subtags are in the case that they were written in.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tag<'a> {
    /// The language, `und` for the root.
    pub language: &'a str,
    /// The script.
    pub script: Option<&'a str>,
    /// The region.
    pub region: Option<&'a str>,
    /// Whether it has the one variant that CLDR tailors.
    pub posix: bool,
    /// The value of `co`.
    pub kind: Option<&'a str>,
    /// The value of `kr`; `subtags` splits it.
    pub reorder: Option<&'a str>,
    /// The other collation keywords.
    pub overrides: Overrides,
}

/// Something in a tag that the reader passed over. Each holds the slice of the tag that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark<'a> {
    /// No subtag of this shape can stand here. The rest of the tag is not read.
    Malformed(&'a str),
    /// A database's name for the order of code points.
    CodePointOrder(&'a str),
    /// The start of an extension, with nothing after it.
    EmptyExtension(&'a str),
    /// A code that the reader has no meaning for. Only CLDR's lists tell whether it has one.
    Unknown(Code, &'a str),
    /// Three letters after a macrolanguage that are none of its languages, and so may be a region.
    NoExtlang(&'a str),
    /// A POSIX modifier that the reader has no meaning for.
    Modifier(&'a str),
    /// A word between `-u-` and the first key.
    Attribute(&'a str),
    /// A key that was given before. The first value counts.
    Repeated(&'a str),
    /// A key that lacks its value.
    MissingValue(Key, &'a str),
    /// A value that its key does not take.
    BadValue(Key, &'a str),
    /// A key that LDML has withdrawn.
    Withdrawn(Key, &'a str),
}

/// A kind of code that CLDR has a list of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "these are BCP 47's words")]
pub enum Code {
    Language,
    Script,
    Region,
    Variant,
    Key,
    Type,
}
