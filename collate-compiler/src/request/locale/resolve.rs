//! What a tag asks for, as a locale and in `[import]`.

use collate_core::MaxVariable;
use collate_core::internal::Settings;
use collate_core::internal::tag::Overrides;
use collate_data::locales::{ALPHABETS, FURTHER_CHARACTERS, INDEX_CHARACTERS, Table};

use super::built_in::{BuiltIn, Cjk, DUCET_TYPE, default_type, is_private, type_name};
use super::check::{Checker, types_help};
use super::id::{Id, Inherit};
use crate::recipe::{ReorderCode, RootKind};
use crate::report::{Diagnostic, SourceId, Span};
use crate::request::repertoire::in_both_cases;
use crate::sorted;
use crate::unicode::{CharSet, properties};

/// What a tag asks for.
#[derive(Clone, Debug)]
pub struct Locale {
    /// CLDR's rule text, with its escapes and imports.
    pub rules: &'static str,
    /// The CLDR root or the DUCET.
    pub root: RootKind,
    /// The keywords. They win over the settings in [`Self::rules`].
    pub overrides: Overrides,
    /// The value of `kr`, which replaces the reordering in [`Self::rules`].
    pub reorder: Option<Vec<ReorderCode>>,
    /// The lint to report if the tag names a type that the locale does not have.
    pub fallback: Option<Diagnostic>,
    /// The lint to report if the tag seems to mean something else.
    pub doubt: Option<Diagnostic>,
    /// The collation that was found.
    pub actual: BuiltIn,
    pub(super) id: Id,
}

impl Locale {
    /// Looks up `tag`, which is the whole of `source`.
    pub fn resolve(tag: &str, source: SourceId, cjk: Cjk) -> Result<Self, Vec<Diagnostic>> {
        let mut checker = Checker::new(tag, Span { source, start: 0, end: tag.len() });
        let tag = checker.read();
        let reorder = tag.reorder.map(|list| checker.reorder_codes(list));
        let (id, wanted) = (Id::of(&tag), tag.kind.map(type_name));
        if let Some(kind) = tag.kind.filter(|kind| is_private(&type_name(kind))) {
            let message =
                format!("the type `{kind}` is only a part of a collation, for `[import]`");
            checker.error(kind, message, types_help(&id));
        }
        if !checker.errors.is_empty() {
            sorted::by_key(&mut checker.errors, |error| error.span);
            return Err(checker.errors);
        }

        let chain = id.chain(Inherit::Collations);
        // The types to try, in order (LDML 3.1.1).
        let search = tag.is_for_search().then_some("search");
        let kinds = [wanted.as_deref(), search, Some(default_type(&chain)), Some("standard")];
        let found = (kinds.into_iter().flatten().find_map(|kind| BuiltIn::find(&chain, kind)))
            .unwrap_or(BuiltIn::UNTAILORED);
        let fallback = tag.kind.filter(|kind| type_name(kind) != found.kind()).map(|kind| {
            let message =
                format!("`{id}` has no collation of type `{kind}`, so it gets `{}`", found.kind());
            Diagnostic::new(checker.span_of(kind), message).help(types_help(&id))
        });
        Ok(Self {
            rules: found.rules(cjk),
            root: if found.kind() == DUCET_TYPE { RootKind::Ducet } else { RootKind::Cldr },
            overrides: tag.overrides,
            reorder,
            fallback,
            doubt: checker.doubt(&tag),
            actual: found,
            id,
        })
    }

    /// The settings before any rule or keyword.
    pub fn default_settings(&self) -> Settings {
        match self.root {
            RootKind::Ducet => {
                Settings { max_variable: MaxVariable::Symbol, ..Settings::default() }
            }
            _ => Settings::default(),
        }
    }

    /// The locale's letters in both cases, without Han and Hangul syllables. The root has none.
    pub fn alphabet(&self) -> CharSet {
        let letters = self.letters();
        properties::uppercase(&letters).chars().chain(letters.chars()).map(|c| c..=c).collect()
    }

    /// The characters of the locale's text, with the other case of each, if CLDR lists them.
    pub fn characters(&self) -> Option<CharSet> {
        let chain = self.id.chain(Inherit::Characters);
        if self.id.language != "und"
            && !chain.iter().any(|name| name != "und" && ALPHABETS.get(name).is_some())
        {
            return None;
        }
        let nearest = |table: &Table| chain.iter().find_map(|name| table.get(name));
        let mut text: String =
            [&ALPHABETS, &INDEX_CHARACTERS].into_iter().filter_map(nearest).collect();
        for ranges in chain.iter().filter_map(|name| FURTHER_CHARACTERS.get(name)) {
            let mut chars = ranges.chars();
            while let Some(c) = chars.next() {
                match (c, text.chars().next_back()) {
                    ('-', Some(first)) => text.extend(first..=chars.next().unwrap_or(first)),
                    _ => text.push(c),
                }
            }
        }
        Some(in_both_cases(&text.chars().map(|c| c..=c).collect()))
    }

    /// The characters of CLDR's alphabet for the locale.
    fn letters(&self) -> String {
        let chain = self.id.chain(Inherit::Characters);
        chain.iter().find_map(|name| ALPHABETS.get(name)).unwrap_or_default().replace(' ', "")
    }

    pub(super) fn has_default_type(&self) -> bool {
        self.actual.kind() == default_type(&self.id.chain(Inherit::Collations))
    }
}

/// The rule text that `[import tag]` stands for (LDML 3.12). `span` is where the tag stands.
pub fn import(tag: &str, span: Span, cjk: Cjk) -> Result<&'static str, Diagnostic> {
    let mut checker = Checker::new(tag, span);
    let read = checker.read();
    if let Some(error) = checker.errors.into_iter().next() {
        return Err(error);
    }
    let (id, kind) = (Id::of(&read), read.kind.map_or("standard".into(), type_name));
    if read.reorder.is_some() || read.overrides != Overrides::default() {
        return Err(Diagnostic::new(span, "`[import]` takes no keyword but the collation type")
            .help("write each setting as a rule after it, such as `[numericOrdering on]`"));
    }
    if kind == DUCET_TYPE {
        return Err(Diagnostic::new(span, "the DUCET is a root, and has no rules to import")
            .help("build on it with the locale `und-u-co-ducet`"));
    }
    let found = BuiltIn::find(&id.chain(Inherit::Collations), &kind).ok_or_else(|| {
        Diagnostic::new(span, format!("`{id}` has no collation of type `{kind}` to import"))
            .help(types_help(&id))
    })?;
    Ok(found.rules(cjk))
}
