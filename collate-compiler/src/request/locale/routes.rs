//! The fallback chains of a program's own locales, worked out ahead for `Collations::get`.

use std::collections::{HashMap, HashSet};

use collate_core::internal::LocaleKey;
use collate_core::internal::tag::{Overrides, Tag};
use collate_data::locales::{
    COLLATION_PARENTS, DEFAULT_TYPES, LANGUAGE_ALIASES, LIKELY_SCRIPTS, PARENTS, REGION_ALIASES,
    Table,
};

use super::built_in::default_type;
use super::id::{Id, Inherit};
use super::resolve::Locale;
use crate::sorted;

/// The members of a list that a locale may get. `collate_core::internal::Route` is its static form.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    /// The members on its chain, nearest first, and among equals the plainest first.
    pub ancestors: Vec<u16>,
    /// The one for its default type.
    pub default: Option<u16>,
}

/// A list of locales, and the way to it from every other.
#[derive(Debug)]
pub struct Routes {
    /// For each member, a number that it shares with those that differ in their settings alone.
    pub families: Vec<u16>,
    /// The route of each locale that does not go the way of its truncation, in the order of the keys.
    pub sorted: Vec<(LocaleKey, Route)>,
}

type Row = (&'static str, &'static str);

struct Member {
    index: u16,
    kind: &'static str,
    has_default_type: bool,
    /// With its likely script.
    id: Id,
}

/// The members under each name that a chain may call them, the plainest first.
pub(super) struct Members(HashMap<String, Vec<Member>>);

impl Routes {
    /// Works out the routes to `locales`.
    pub fn to(locales: &[Locale]) -> Self {
        let mut first_of = HashMap::new();
        let families = (0..=u16::MAX).zip(locales).map(|(index, locale)| {
            *first_of.entry((names(locale), locale.actual.kind())).or_insert(index)
        });
        let (families, members) = (families.collect(), Members::new(locales));

        let route = |id: &Id| members.route(id);
        let routes =
            distinct_routes(spellings(&Vec::from_iter(members.ids().cloned()), route), route);
        Self { families, sorted: routes }
    }
}

/// The route of each of `ids` that does not go the way of its truncation, in ascending order.
pub(super) fn distinct_routes<R: Default + PartialEq>(
    mut ids: Vec<Id>,
    route: impl Fn(&Id) -> R,
) -> Vec<(LocaleKey, R)> {
    // Each comes after those that it can be truncated to.
    sorted::by_key(&mut ids, |id| {
        let script = id.script.as_ref().map(|script| script != LocaleKey::OTHER_SCRIPT);
        let region = id.region.as_ref().map(|region| region != LocaleKey::OTHER_REGION);
        (id.language != "und", script, region, id.posix)
    });
    let (mut routes, none) = (HashMap::new(), R::default());
    for id in ids {
        let key = LocaleKey::of(&Tag::read(&id.to_string(), drop));
        let own = route(&id);
        if own != *key.truncations().find_map(|key| routes.get(&key)).unwrap_or(&none) {
            routes.insert(key, own);
        }
    }
    let mut routes = Vec::from_iter(routes);
    sorted::by_key(&mut routes, |&(key, _)| key);
    routes
}

/// What a chain may call a locale.
fn names(locale: &Locale) -> Vec<String> {
    let written = locale.id.canonical();
    // `sr` is the parent of `sr-Latn` too, but `sr-ME` means `sr-Latn-ME` and nothing else.
    let bare = written.region.is_none().then(|| written.to_string());
    sorted::distinct(bare.into_iter().chain([written.with_likely_script().to_string()]))
}

impl Members {
    pub fn new(locales: &[Locale]) -> Self {
        let mut numbered: Vec<(u16, &Locale)> = (0..=u16::MAX).zip(locales).collect();
        sorted::by_key(&mut numbered, |(_, locale)| {
            (locale.reorder.is_some(), locale.overrides != Overrides::default())
        });
        let mut by_name: HashMap<String, Vec<Member>> = HashMap::new();
        for (index, locale) in numbered {
            let (kind, has_default_type) = (locale.actual.kind(), locale.has_default_type());
            for name in names(locale) {
                let id = locale.id.canonical().with_likely_script();
                by_name.entry(name).or_default().push(Member { index, kind, has_default_type, id });
            }
        }
        Self(by_name)
    }

    pub fn ids(&self) -> impl Iterator<Item = &Id> {
        self.0.values().flatten().map(|member| &member.id)
    }

    pub fn route(&self, id: &Id) -> Route {
        let chain = id.chain(Inherit::Collations);
        let mut ancestors: Vec<&Member> = Vec::new();
        for member in chain.iter().filter_map(|name| self.0.get(name)).flatten() {
            if ancestors.iter().all(|nearer| nearer.index != member.index) {
                ancestors.push(member);
            }
        }

        // A list with `zh` alone serves `zh-TW`, although Taiwan prefers another type.
        let preferred = default_type(&chain);
        let default = (ancestors.iter().find(|member| member.kind == preferred))
            .or_else(|| ancestors.iter().find(|member| member.has_default_type))
            .or_else(|| ancestors.iter().find(|member| member.kind == "standard"));
        Route {
            default: default.map(|member| member.index),
            ancestors: ancestors.iter().map(|member| member.index).collect(),
        }
    }
}

/// The rows of some tables, under the language of what `side` takes from each.
fn by_language(
    tables: &[&Table],
    side: fn(Row) -> &'static str,
) -> HashMap<&'static str, Vec<Row>> {
    let mut groups: HashMap<&str, Vec<Row>> = HashMap::new();
    for row in tables.iter().flat_map(|table| table.rows()) {
        groups.entry(language_of(side(row))).or_default().push(row);
    }
    groups
}

/// Every identifier whose `route` to the `targets` may be another than that of its truncation.
pub(super) fn spellings<R: PartialEq>(targets: &[Id], route: impl Fn(&Id) -> R) -> Vec<Id> {
    let tables = [&PARENTS, &COLLATION_PARENTS, &LIKELY_SCRIPTS, &DEFAULT_TYPES];
    let named = by_language(&tables, |(locale, _)| locale);
    let aliases = by_language(&[&LANGUAGE_ALIASES], |(_, replacement)| replacement);
    let mut ids = Vec::new();
    for language in descendant_languages(targets) {
        let named = named.get(language).into_iter().flatten();
        let own = targets.iter().filter(|id| id.language == language).cloned();
        let known: Vec<Id> =
            named.map(|row| Id::from_data(row.0).with_likely_script()).chain(own).collect();

        let scripts = known.iter().map(|id| id.script.as_deref());
        let scripts = sorted::distinct(scripts.chain([None, Some(LocaleKey::OTHER_SCRIPT)]));
        let mut special = sorted::distinct(known.iter().filter_map(|id| id.region.as_deref()));
        let has_posix = known.iter().any(|id| id.posix);
        let aliases = aliases.get(language).into_iter().flatten();
        let names: Vec<&str> = aliases.map(|row| row.0).chain([language]).collect();
        let variants = |name: &str, region: Option<&str>| {
            let (language, region) = (name.to_owned(), region.map(str::to_owned));
            let plain = Id { language, script: None, region, posix: false };
            let ids = scripts
                .iter()
                .map(move |script| Id { script: script.map(Into::into), ..plain.clone() });
            ids.flat_map(|id| [has_posix.then(|| Id { posix: true, ..id.clone() }), Some(id)])
                .flatten()
        };

        let routes = |region| variants(language, region).map(|id| route(&id)).collect::<Vec<_>>();
        let usual = if special.is_empty() { Vec::new() } else { routes(None) };
        special.retain(|region| routes(Some(region)) != usual);
        let retired = REGION_ALIASES.rows().filter(|row| special.contains(&row.1)).map(|row| row.0);
        let regions = retired.chain(special.iter().copied()).chain([LocaleKey::OTHER_REGION]);
        for region in regions.map(Some).chain([None]) {
            ids.extend(names.iter().flat_map(|name| variants(name, region)));
        }
    }
    ids
}

/// The languages of the targets, and those that inherit from them.
fn descendant_languages(targets: &[Id]) -> Vec<&str> {
    let mut languages: HashSet<&str> = targets.iter().map(|id| &*id.language).collect();
    if languages.contains("und") {
        // Everything inherits from the root, but only these ask it for another type.
        languages.extend(DEFAULT_TYPES.rows().map(|row| language_of(row.0)));
    }
    loop {
        let links = PARENTS.rows().chain(COLLATION_PARENTS.rows());
        let links = links.map(|(child, parent)| (language_of(child), language_of(parent)));
        let mut new = links
            .filter(|(child, parent)| languages.contains(parent) && !languages.contains(child));
        let Some((child, _)) = new.next() else { return sorted::distinct(languages) };
        drop(new);
        languages.insert(child);
    }
}

fn language_of(id: &str) -> &str {
    id.split('-').next().unwrap_or(id)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::SourceId;
    use crate::request::locale::Cjk;

    #[test]
    fn the_routes_that_are_left_out_are_those_of_a_truncation() {
        let languages =
            "und en eng hi sr sh zh cmn yue nb nn no fr ht es pt de iw he tlh cnr prs".split(' ');
        let places = "- US GB UK IN ME RS TW 158 MO CN CA HT MX AO AT US-posix";
        let mut ids = Vec::new();
        for (language, script) in
            languages.flat_map(|l| ["-", "Latn", "Cyrl", "Hans", "Hant"].map(|s| (l, s)))
        {
            let tags = places
                .split(' ')
                .map(|place| format!("{language}-{script}-{place}").replace("--", ""));
            ids.extend(
                tags.map(|tag| (LocaleKey::of(&Tag::read(&tag, drop)), Id::from_data(&tag))),
            );
        }
        for list in [
            "und zh-u-co-stroke zh-Hant-HK yue sr-ME",
            "en-001 en-US-posix fr fr-HT es-419 pt-PT no he fa fa-AF",
            "zh-Hans sr sr-Latn de-AT-u-co-phonebk nb und-u-co-emoji",
        ] {
            let resolve = |tag| Locale::resolve(tag, SourceId(0), Cjk::Short).unwrap();
            let locales: Vec<Locale> = list.split(' ').map(resolve).collect();
            let members = Members::new(&locales);
            let routes: HashMap<_, _> = Routes::to(&locales).sorted.into_iter().collect();
            for (key, id) in &ids {
                let found = key.truncations().find_map(|key| routes.get(&key));
                assert_eq!(found.cloned().unwrap_or_default(), members.route(id), "{id} in {list}");
            }
        }
    }
}
