//! Telling a slip in a tag from what is only of no use to collation. That takes CLDR's lists.

use super::keywords::{Key, canonical_type};
use super::names;
use super::reader::region;
use super::subtags::{is_alphanumeric, is_in_run};
use super::tag::{Code, Remark, Tag};

impl<'a> Tag<'a> {
    /// Reads a tag and checks its codes with `exists`. Only mistakes go to `fault`.
    pub fn check(
        text: &'a str,
        exists: &dyn Fn(Code, &str) -> bool,
        fault: &mut dyn FnMut(Remark<'a>),
    ) -> Self {
        let mut stray = "";
        let tag = Self::read(text, |remark| match remark {
            // Some other language is passed over: `zh-eng`, and each sign language.
            Remark::NoExtlang(word) if exists(Code::Language, word) => stray = word,
            Remark::NoExtlang(word) if exists(Code::Region, region(word)) => {}
            Remark::NoExtlang(word) => {
                stray = word;
                fault(remark);
            }
            Remark::Modifier(word) if is_idle_modifier(word, exists) => {}
            Remark::Unknown(code, word) if exists(code, word) => {}
            // Attributes mean nothing, but `de-u-phonebk` has lost its `co`.
            Remark::Attribute(word) if !exists(Code::Type, canonical_type(word)) => {}
            remark => fault(remark),
        });
        let codes = [
            (Code::Language, Some(tag.language)),
            (Code::Script, tag.script),
            (Code::Region, tag.region.filter(|&word| word != region(stray))),
            // LDML reserves every type that starts so.
            (Code::Type, tag.kind.filter(|_| !tag.is_for_search())),
        ];
        for (code, word) in codes {
            if let Some(word) = word.filter(|word| !exists(code, word)) {
                fault(Remark::Unknown(code, word));
            }
        }
        tag
    }
}

/// Anyone may make up a modifier, so it is a mistake only if it seems to be about collation.
fn is_idle_modifier(word: &str, exists: &dyn Fn(Code, &str) -> bool) -> bool {
    is_alphanumeric(word)
        && !is_in_run(names::MODIFIER_STEMS, word.get(..3).unwrap_or_default())
        && !exists(Code::Type, canonical_type(word))
        && Key::named(word).is_none()
}
