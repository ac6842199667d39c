//! The locale that an LDML file is for.

use collate_data::locales::LANGUAGE_NAMES;

use super::xml::Element;
use crate::report::{SourceId, Span};
use crate::request::locale::{self, Cjk, Locale, plain_subtags, type_name};

/// A locale, as a tag in lower case.
#[derive(Debug, PartialEq)]
pub(super) struct Identity(String);

impl Identity {
    pub(super) fn new(tag: &str) -> Self {
        let tag = plain_subtags(tag);
        Self(if tag == "root" { "und".into() } else { tag })
    }

    /// What the `<identity>` element of `ldml` says.
    pub(super) fn of(ldml: &Element) -> Option<Self> {
        let identity = ldml.child("identity")?;
        let subtag = |name| identity.child(name)?.attribute("type");
        let rest = ["script", "territory", "variant"].into_iter().filter_map(subtag);
        let tag = rest.fold(subtag("language")?.to_owned(), |tag, subtag| tag + "-" + subtag);
        Self::checked(&tag)
    }

    /// The locale whose collations `alias` stands for, if they are CLDR's.
    pub(super) fn of_alias(alias: &Element) -> Option<Self> {
        let path = alias.attribute("path").unwrap_or("//ldml");
        let source = alias.attribute("source").and_then(Self::checked).filter(Self::is_in_cldr);
        source.filter(|_| ["//ldml", "//ldml/collations"].contains(&path))
    }

    fn checked(tag: &str) -> Option<Self> {
        let is_tag = tag.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
        is_tag.then(|| Self::new(tag))
    }

    /// The type of CLDR's default collation for this locale.
    pub(super) fn default_type(&self) -> Option<&'static str> {
        Some(Locale::resolve(&self.0, SourceId::default(), Cjk::Short).ok()?.actual.kind())
    }

    pub(super) fn language(&self) -> &str {
        self.0.split('-').next().unwrap_or_default()
    }

    pub(super) fn is_in_cldr(&self) -> bool {
        self.language() == "und" || LANGUAGE_NAMES.get(self.language()).is_some()
    }

    /// The rule that imports CLDR's collation of this locale and type, if there is one.
    pub(super) fn import(&self, kind: &str) -> Option<String> {
        let tag = format!("{}-u-co-{}", self.0, type_name(kind));
        let exists = self.is_in_cldr() && locale::import(&tag, Span::default(), Cjk::Short).is_ok();
        exists.then(|| format!("[import {tag}]"))
    }
}
