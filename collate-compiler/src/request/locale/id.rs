//! Locale identifiers and the chains that they inherit along.

use std::fmt;

use collate_core::internal::tag::Tag;
use collate_data::locales::{
    COLLATION_PARENTS, LANGUAGE_ALIASES, LIKELY_SCRIPTS, PARENTS, REGION_ALIASES,
};

/// A language, a script and a region, each in its usual case.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Id {
    pub language: String,
    pub script: Option<String>,
    pub region: Option<String>,
    pub posix: bool,
}

/// The kind of data that is looked for. CLDR gives each its own parents.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Inherit {
    Collations,
    Characters,
}

/// `text` in lower case, with hyphens between its subtags.
pub(crate) fn plain_subtags(text: &str) -> String {
    text.to_ascii_lowercase().replace('_', "-")
}

pub(super) fn title_case(word: &str) -> String {
    let mut word = word.to_ascii_lowercase();
    word.get_mut(..1).map(str::make_ascii_uppercase);
    word
}

impl Id {
    /// The identifier as written, aliases and all.
    pub fn of(tag: &Tag) -> Self {
        Self {
            language: tag.language.to_ascii_lowercase(),
            script: tag.script.map(title_case),
            region: tag.region.map(str::to_ascii_uppercase),
            posix: tag.posix,
        }
    }

    /// An identifier from CLDR's tables.
    pub fn from_data(id: &str) -> Self {
        Self::of(&Tag::read(id, drop))
    }

    /// With retired codes replaced: `iw` → `he`, `sh` → `sr-Latn`.
    pub fn canonical(&self) -> Self {
        let mut id = self.clone();
        if let Some(alias) = LANGUAGE_ALIASES.get(&id.language).map(Self::from_data) {
            id.language = alias.language;
            id.script = id.script.or(alias.script);
            id.region = id.region.or(alias.region);
        }
        if let Some(region) = id.region.as_deref().and_then(|region| REGION_ALIASES.get(region)) {
            id.region = Some(region.into());
        }
        id
    }

    /// With the script that the language has in its region, unless one is given.
    pub fn with_likely_script(mut self) -> Self {
        if self.script.is_none() {
            let local = |region| LIKELY_SCRIPTS.get(&format!("{}-{region}", self.language));
            self.script =
                self.region.as_ref().and_then(local).or(self.usual_script()).map(Into::into);
        }
        self
    }

    fn usual_script(&self) -> Option<&'static str> {
        LIKELY_SCRIPTS.get(&self.language)
    }

    /// The names of the locales to look in, from this one to the root.
    pub fn chain(&self, inherit: Inherit) -> Vec<String> {
        let mut chain = Vec::new();
        let mut pending = self.canonical().with_likely_script().truncations(inherit).into_iter();
        while let Some(name) = pending.next() {
            if chain.contains(&name) {
                continue;
            }
            let special = COLLATION_PARENTS.get(&name).filter(|_| inherit == Inherit::Collations);
            if let Some(mut parent) = special.or_else(|| PARENTS.get(&name)).map(Self::from_data) {
                parent.script = parent.script.take().or(parent.usual_script().map(Into::into));
                pending = parent.truncations(inherit).into_iter();
            }
            chain.push(name);
        }
        chain
    }

    /// Ever shorter names. CLDR leaves a language's usual script out of them: `de-AT`.
    fn truncations(&self, inherit: Inherit) -> Vec<String> {
        let is_usual =
            self.usual_script().is_none_or(|usual| self.script.as_deref() == Some(usual));
        // `yue-CN` is short for `yue-Hans-CN`, and so no parent of `yue-Hant-CN`.
        let likely = Self { script: None, ..self.clone() }.with_likely_script().script;
        let is_likely = likely.is_none() || likely == self.script;
        let (language, script, region) = (&self.language, &self.script, &self.region);
        let name = |script: &Option<String>, region: &Option<String>, posix| {
            let (script, region) = (script.clone(), region.clone());
            Self { language: language.clone(), script, region, posix }.to_string()
        };
        let mut names = Vec::new();
        for posix in [self.posix, false] {
            names.push(name(script, region, posix));
            names.extend((is_usual && is_likely).then(|| name(&None, region, posix)));
        }
        names.push(name(script, &None, false));
        // Rules for another script do no harm, but its alphabet would be the wrong one.
        if is_usual || inherit == Inherit::Collations {
            names.push(language.clone());
        }
        names.push("und".into());
        names
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.language)?;
        let rest = [self.script.as_deref(), self.region.as_deref(), self.posix.then_some("posix")];
        rest.into_iter().flatten().try_for_each(|subtag| write!(f, "-{subtag}"))
    }
}
