//! CLDR's collations, and their types.

use collate_core::internal::tag::canonical_type;
use collate_data::locales::{COLLATIONS, Collation, DEFAULT_TYPES, LANGUAGE_NAMES};

use super::id::{Id, Inherit, plain_subtags};
use crate::recipe::Coverage;

/// The one type that is another root, and not rules.
pub(super) const DUCET_TYPE: &str = "ducet";

/// Which of CLDR's two forms of the Chinese orders to use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Cjk {
    /// The common characters, as in ICU and browsers.
    #[default]
    Short,
    /// All that CLDR has.
    Full,
}

/// A collation that a tag can name.
#[derive(Clone, Copy, Debug)]
pub struct BuiltIn(&'static Collation);

impl BuiltIn {
    pub(super) const UNTAILORED: Self = Self(&without_rules("standard"));
    const DUCET: Self = Self(&without_rules(DUCET_TYPE));

    /// All of them, by locale and type, with the DUCET last.
    pub fn all() -> impl Iterator<Item = Self> {
        COLLATIONS.iter().filter(|found| !is_private(found.kind)).map(Self).chain([Self::DUCET])
    }

    /// The nearest of this type on a chain of locales.
    pub(super) fn find(chain: &[String], kind: &str) -> Option<Self> {
        if kind == DUCET_TYPE {
            return Some(Self::DUCET);
        }
        chain.iter().find_map(|name| {
            let at = COLLATIONS.binary_search_by_key(&(&**name, kind), |c| (c.locale, c.kind));
            at.ok().map(|at| Self(&COLLATIONS[at]))
        })
    }

    pub(super) fn rules(self, cjk: Cjk) -> &'static str {
        self.0.short_rules.filter(|_| cjk == Cjk::Short).unwrap_or(self.0.rules)
    }

    /// The shortest tag that names it: `sv`, `de-u-co-phonebk`.
    pub fn tag(&self) -> String {
        let id = Id::from_data(self.0.locale);
        let kind = (default_type(&id.chain(Inherit::Collations)) != self.0.kind)
            .then(|| format!("-co-{}", self.0.kind));
        let keywords = kind.unwrap_or_default() + if id.posix { "-va-posix" } else { "" };
        let extension = if keywords.is_empty() { "" } else { "-u" };
        format!("{}{extension}{keywords}", Id { posix: false, ..id })
    }

    /// Its type, in the BCP 47 spelling.
    pub fn kind(&self) -> &'static str {
        self.0.kind
    }

    /// Its coverage in a list of all collations: less if its type is no locale's default.
    pub fn coverage_among_all(&self) -> Coverage {
        let is_default = DEFAULT_TYPES.rows().any(|(_, kind)| kind == self.0.kind);
        if is_default { Coverage::Everyday } else { Coverage::Least }
    }

    /// The English name of its language.
    pub fn language_name(&self) -> Option<&'static str> {
        LANGUAGE_NAMES.get(&Id::from_data(self.0.locale).language)
    }
}

const fn without_rules(kind: &'static str) -> Collation {
    Collation { locale: "und", kind, rules: "", short_rules: None }
}

/// The code and the English name of each language that CLDR has data for.
pub fn languages() -> impl Iterator<Item = (&'static str, &'static str)> {
    LANGUAGE_NAMES.rows()
}

/// A type as CLDR's tags spell it: `phonebk` for `Phonebook`.
pub(crate) fn type_name(written: &str) -> String {
    plain_subtags(canonical_type(written))
}

pub(super) fn is_private(kind: &str) -> bool {
    kind.starts_with("private-")
}

pub(super) fn default_type(chain: &[String]) -> &'static str {
    chain.iter().find_map(|name| DEFAULT_TYPES.get(name)).unwrap_or("standard")
}
