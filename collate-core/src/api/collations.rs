//! A program's own locales, to choose among at run time.

use core::fmt;
use core::iter::FusedIterator;

use crate::api::collator::Collator;
use crate::locale::preferences::{Preference, preferences};
use crate::locale::routes::{LocaleKey, Routes};
use crate::locale::{Registry, Tag, same};
use crate::meta::Parts;

/// The collators of a fixed list of locales, made by `collations!`.
///
/// It holds no locale data but what leads to those locales, and needs no allocator.
///
/// ```
/// use collation::{Collations, collations};
///
/// static SHIPPED: Collations = collations!("en", "sv", "de");
///
/// assert!(SHIPPED.get("sv_FI.UTF-8").unwrap().is_sorted(&["z", "å"]));
/// assert!(SHIPPED.negotiate("fr-CH, sv;q=0.8, *;q=0.1").unwrap().is_sorted(&["z", "å"]));
/// ```
#[derive(Clone, Copy)]
pub struct Collations {
    members: &'static [Member],
    routes: Routes<'static>,
    /// Only a list of all collations has it.
    registry: Option<&'static Registry>,
}

/// One locale of the list.
pub struct Member {
    /// As it was written.
    pub tag: &'static str,
    /// The type of the collation that it resolved to.
    pub kind: &'static str,
    /// A number shared by members that differ in their settings alone.
    pub family: u16,
    /// What its collator is made from.
    pub parts: Parts<'static>,
}

/// A listed tag, and its collator with the settings that were asked for.
type Entry = (&'static str, Collator<'static>);

/// How well the list serves a language, from the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Root,
    Language,
}

impl Collations {
    /// The collator for a tag, or for its nearest ancestor in the list.
    ///
    /// The tag is spelt and falls back as in `collation!(locale = …)`, and its settings (`-u-kn`)
    /// are applied. A reordering (`-u-kr-…`) changes tables, so it counts only if the list has it.
    ///
    /// The answer is `None` if the tag is malformed, if it names the order of code points
    /// (`ucs_basic`), or if the list has none of its ancestors. Every locale descends from `und`.
    /// `collations!(all)` also knows which codes exist, and refuses the tags that `collation!` does.
    pub fn get(&self, tag: &str) -> Option<Collator<'static>> {
        self.get_with_tag(tag).map(|(_, collator)| collator)
    }

    /// Like [`get`](Self::get), with the listed tag that was chosen.
    ///
    /// ```
    /// let shipped = collation::collations!("en", "no");
    /// assert_eq!(shipped.get_with_tag("nb_NO.UTF-8").unwrap().0, "no");
    /// ```
    pub fn get_with_tag(&self, tag: &str) -> Option<(&'static str, Collator<'static>)> {
        self.serve(tag).map(|(_, entry)| entry)
    }

    /// The collator for an HTTP `Accept-Language` header, or for a `LANGUAGE` list such as `sv:de`.
    ///
    /// Of the entries whose language is listed, the one with the highest weight wins, and among
    /// equals the first. Only if there is none does `und` serve, or else `*` get the first listed
    /// locale that no `q=0` refuses. A malformed entry is passed over.
    ///
    /// In `collations!(all)` every language counts as listed.
    pub fn negotiate(&self, languages: &str) -> Option<Collator<'static>> {
        self.negotiate_with_tag(languages).map(|(_, collator)| collator)
    }

    /// Like [`negotiate`](Self::negotiate), with the listed tag that was chosen.
    ///
    /// ```
    /// let shipped = collation::collations!("en", "sv", "de");
    /// let chosen = |header| shipped.negotiate_with_tag(header).map(|(tag, _)| tag);
    /// assert_eq!(chosen("fr-CH, de;q=0.7, sv-FI;q=0.8"), Some("sv"));
    /// assert_eq!(chosen("fr, en;q=0, *;q=0.1"), Some("sv"));
    /// assert_eq!(chosen("fr"), None);
    /// ```
    pub fn negotiate_with_tag(&self, languages: &str) -> Option<(&'static str, Collator<'static>)> {
        self.preferred(languages).map(|(_, entry)| entry)
    }

    /// The tag that wins among `languages`, and what it gets.
    pub(super) fn preferred<'l>(&self, languages: &'l str) -> Option<(&'l str, Entry)> {
        let (mut best, mut takes_any) = (None, false);
        for Preference { tag, weight } in preferences(languages).filter(|entry| entry.weight > 0) {
            takes_any |= tag == "*";
            let wins = |fit| best.is_none_or(|(rank, _)| (fit, weight) > rank);
            // Most headers are settled by their first entry, and the others need no reading.
            if wins(Fit::Language)
                && let Some((fit, entry)) = self.serve(tag).filter(|&(fit, _)| wins(fit))
            {
                best = Some(((fit, weight), (tag, entry)));
            }
        }
        let any = || self.any(languages).map(|entry| (entry.0, entry));
        best.map(|(_, winner)| winner).or_else(|| takes_any.then(any)?)
    }

    /// The tags as they were listed, each with its collator.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&'static str, Collator<'static>)> + use<> {
        self.into_iter()
    }

    #[doc(hidden)]
    pub const fn from_parts(
        members: &'static [Member],
        routes: Routes<'static>,
        registry: Option<&'static Registry>,
    ) -> Self {
        Self { members, routes, registry }
    }

    fn read<'t>(&self, text: &'t str) -> Option<Tag<'t>> {
        let mut is_valid = true;
        let tag = match self.registry {
            Some(codes) => {
                Tag::check(text, &|code, word| codes.has(code, word), &mut |_| is_valid = false)
            }
            None => Tag::read(text, &mut |remark| is_valid &= !remark.is_fatal()),
        };
        is_valid.then_some(tag)
    }

    fn serve(&self, text: &str) -> Option<(Fit, Entry)> {
        let tag = self.read(text)?;
        let route = self.routes.of(&tag)?;
        let member = |index: &u16| self.members.get(usize::from(*index));
        let chain = self.routes.chains.get(usize::from(route.chain))?;
        let ancestors = || chain.iter().filter_map(member);

        let of_type = |kind| ancestors().find(|member| same(member.kind, kind));
        let default = route.default.as_ref().and_then(member);
        let nearest = (tag.kind.and_then(of_type))
            .or_else(|| of_type("search").filter(|_| tag.is_for_search()))
            .or(default)?;

        let twins = ancestors().filter(|member| member.family == nearest.family);
        let best = twins.min_by_key(|member| {
            let own = member.read();
            let same_reorder = same(own.reorder.unwrap_or(""), tag.reorder.unwrap_or(""));
            (!same_reorder, own.overrides != tag.overrides)
        })?;
        let mut parts = best.parts;
        parts.settings = tag.overrides.apply(parts.settings);
        let collator = Collator { engine: parts.engine() };

        let is_root = |tag: Tag| same(tag.language, "und");
        let is_listed = self.registry.is_some()
            || is_root(tag)
            || default.into_iter().chain([best]).any(|member| !is_root(member.read()));
        Some((if is_listed { Fit::Language } else { Fit::Root }, (best.tag, collator)))
    }

    /// What `*` gets.
    fn any(&self, languages: &str) -> Option<Entry> {
        let is_refused = |listed: &str| {
            let own = LocaleKey::of(&Tag::read(listed, &mut |_| {}));
            let refused = preferences(languages).filter(|preference| preference.weight == 0);
            let mut tags = refused.filter_map(|preference| self.read(preference.tag));
            tags.any(|tag| own.truncations().any(|key| key == LocaleKey::of(&tag)))
        };
        self.get_with_tag("und").or_else(|| self.iter().find(|(tag, _)| !is_refused(tag)))
    }
}

impl Member {
    fn read(&self) -> Tag<'static> {
        Tag::read(self.tag, &mut |_| {})
    }
}

impl IntoIterator for &Collations {
    type Item = (&'static str, Collator<'static>);
    type IntoIter = CollationsIter;

    fn into_iter(self) -> CollationsIter {
        CollationsIter(self.members.iter())
    }
}

/// The iterator of `&Collations`: the tags as they were listed, each with its collator.
///
/// ```
/// for (tag, collator) in &collation::collations!("da", "sv") {
///     assert!(collator.is_sorted(&["z", "å"]), "{tag}");
/// }
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct CollationsIter(core::slice::Iter<'static, Member>);

impl Iterator for CollationsIter {
    type Item = (&'static str, Collator<'static>);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|member| (member.tag, Collator { engine: member.parts.engine() }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for CollationsIter {}

impl FusedIterator for CollationsIter {}

impl fmt::Debug for CollationsIter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CollationsIter").finish_non_exhaustive()
    }
}

impl fmt::Debug for Collations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.members.iter().map(|member| member.tag)).finish()
    }
}
