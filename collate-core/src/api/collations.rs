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

/// Positions in the list: of the member that a tag gets, and of that for its locale's default type.
struct Found {
    member: usize,
    default: Option<usize>,
}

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
        let tag = self.read(tag)?;
        Some(self.members.get(self.find(&tag)?.member)?.entry(&tag))
    }

    /// The collator of a tag that is in the list, whatever its case and whether `-` or `_` joins it.
    ///
    /// Unlike [`get`](Self::get), this reads no other spelling and does not fall back. So it is
    /// `const`, and links no parser.
    ///
    /// ```
    /// use collation::{Collations, Collator, collations};
    ///
    /// const SHIPPED: Collations = collations!("en", "sv", "fr-CA");
    /// const SWEDISH: Collator = SHIPPED.get_listed("sv").unwrap();
    /// assert!(SWEDISH.is_sorted(&["z", "å"]));
    /// assert!(SHIPPED.get_listed("fr_CA").is_some() && SHIPPED.get_listed("sv-FI").is_none());
    /// ```
    #[inline]
    pub const fn get_listed(&self, tag: &str) -> Option<Collator<'static>> {
        self.get_index(self.position(tag))
    }

    /// The collator at a position in the list, such as the choice in a menu. It links no parser.
    ///
    /// ```
    /// let shipped = collation::collations!("en", "sv");
    /// assert!(shipped.get_index(1).unwrap().is_sorted(&["z", "å"]));
    /// assert!(shipped.get_index(2).is_none());
    /// ```
    #[inline]
    pub const fn get_index(&self, position: usize) -> Option<Collator<'static>> {
        if position >= self.members.len() {
            return None;
        }
        Some(Collator { engine: self.members[position].parts.engine() })
    }

    /// Where a tag is in the list, or else the list's length.
    pub(super) const fn position(&self, tag: &str) -> usize {
        let mut at = 0;
        while at < self.members.len() && !same(self.members[at].tag, tag) {
            at += 1;
        }
        at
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

    #[inline]
    pub(super) fn read<'t>(&self, text: &'t str) -> Option<Tag<'t>> {
        let Some(codes) = self.registry else { return Tag::parse(text) };
        let mut is_valid = true;
        let tag = Tag::check(text, &|code, word| codes.has(code, word), &mut |_| is_valid = false);
        is_valid.then_some(tag)
    }

    #[inline]
    fn find(&self, tag: &Tag) -> Option<Found> {
        let route = self.routes.of(tag)?;
        let chain = *self.routes.chains.get(usize::from(route.chain))?;
        let default = route.default.map(usize::from);
        let member = |at: &u16| self.members.get(usize::from(*at));

        // The types to try, in order (LDML 3.1.1).
        let kinds = [tag.kind, tag.is_for_search().then_some("search")];
        let of_type = |kind| chain.iter().filter_map(member).find(|it| same(it.kind, kind));
        let typed = kinds.iter().find_map(|kind| of_type((*kind)?));
        let family = typed.or_else(|| self.members.get(default?))?.family;

        // Of those that differ in their settings alone, the first that is most like the tag.
        let (mut best, mut least) = (None, u8::MAX);
        for at in chain {
            let Some(twin) = member(at).filter(|it| it.family == family) else { continue };
            let own = Tag::parse(twin.tag)?;
            let same_reorder = same(own.reorder.unwrap_or(""), tag.reorder.unwrap_or(""));
            let distance = 2 * u8::from(!same_reorder) + u8::from(own.overrides != tag.overrides);
            if distance < least {
                (best, least) = (Some(usize::from(*at)), distance);
            }
        }
        Some(Found { member: best?, default })
    }

    fn serve(&self, text: &str) -> Option<(Fit, Entry)> {
        let tag = self.read(text)?;
        let Found { member, default } = self.find(&tag)?;
        let is_root = |tag: Tag| same(tag.language, "und");
        let is_language = |at: usize| {
            let own = self.members.get(at).and_then(|member| Tag::parse(member.tag));
            !own.is_some_and(is_root)
        };
        let is_listed = self.registry.is_some()
            || is_root(tag)
            || default.into_iter().chain([member]).any(is_language);
        let fit = if is_listed { Fit::Language } else { Fit::Root };
        Some((fit, self.members.get(member)?.entry(&tag)))
    }

    /// What `*` gets.
    fn any(&self, languages: &str) -> Option<Entry> {
        let is_refused = |listed: &str| {
            let own = LocaleKey::of(&Tag::parse(listed).unwrap_or_default());
            let refused = preferences(languages).filter(|preference| preference.weight == 0);
            let mut tags = refused.filter_map(|preference| self.read(preference.tag));
            tags.any(|tag| own.truncations().any(|key| key == LocaleKey::of(&tag)))
        };
        self.get_with_tag("und").or_else(|| self.iter().find(|(tag, _)| !is_refused(tag)))
    }
}

impl Member {
    /// Its tag, and its collator with the settings of `tag`.
    fn entry(&self, tag: &Tag) -> Entry {
        let mut parts = self.parts;
        parts.settings = tag.overrides.apply(parts.settings);
        (self.tag, Collator { engine: parts.engine() })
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
