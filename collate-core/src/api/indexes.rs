//! The alphabetic indexes of a program's own locales, to choose among at run time.

use core::fmt;

use crate::api::collations::Collations;
use crate::api::index::{Index, Tabs};
use crate::locale::routes::LocaleKey;

/// The indexes of a fixed list of locales, made by `indexes!`.
///
/// An index gives its collator, so an app needs no [`Collations`] beside this.
///
/// ```
/// use collation::{Indexes, indexes};
///
/// static TABS: Indexes = indexes!("en", "sv", "ru");
///
/// let tabs = TABS.get("sv_SE.UTF-8").unwrap();
/// assert_eq!(tabs.label(tabs.bucket("Åsa")), Some("Å"));
/// assert!(tabs.collator().is_sorted(&["Zorn", "Åsa"]));
/// ```
#[derive(Clone, Copy)]
pub struct Indexes {
    collations: Collations,
    alphabets: &'static [(LocaleKey, u16)],
    choices: &'static [TabsChoice],
    /// The place of each member's own tabs.
    own: &'static [u16],
    tabs: &'static [Tabs<'static>],
}

/// The tabs that an alphabet makes under one of the list's collations.
///
/// Many locales share a collation and not their labels: Tajik has the root order and Cyrillic tabs.
/// So `indexes!(all)` numbers the alphabets. A list of tags has no choices.
pub struct TabsChoice {
    /// The alphabet, and the place of the collation in the list.
    pub key: (u16, u16),
    /// The place of the tabs among all that differ.
    pub tabs: u16,
}

impl Indexes {
    /// The index for a tag, or for its nearest ancestor in the list.
    ///
    /// The tag is read as by [`Collations::get`], and the answer is `None` in the same cases.
    /// `indexes!(all)` gives what `index!` does for the same locale.
    ///
    /// ```
    /// let tabs = collation::indexes!("no", "en");
    /// assert!(tabs.get("nb-NO").unwrap().labels().any(|label| label == Some("Ø")));
    /// assert!(tabs.get("fr").is_none());
    /// ```
    pub fn get(&self, tag: &str) -> Option<Index<'static>> {
        let (listed, collator) = self.collations.get_with_tag(tag)?;
        let member = self.collations.position(listed);
        let own = self.own.get(member).copied();
        let tabs = self.tabs.get(usize::from(self.of_alphabet(tag, member).or(own)?))?;
        Some(Index::from_parts(collator, *tabs))
    }

    /// The index of a tag that is in the list, as [`Collations::get_listed`] finds it.
    ///
    /// ```
    /// const TABS: collation::Index = collation::indexes!("en", "el").get_listed("el").unwrap();
    /// assert_eq!(TABS.label(1), Some("Α"));
    /// ```
    #[inline]
    pub const fn get_listed(&self, tag: &str) -> Option<Index<'static>> {
        self.get_index(self.collations.position(tag))
    }

    /// The index at a position in the list. It links no parser.
    ///
    /// ```
    /// assert_eq!(collation::indexes!("en", "el").get_index(1).unwrap().label(1), Some("Α"));
    /// ```
    #[inline]
    pub const fn get_index(&self, position: usize) -> Option<Index<'static>> {
        if let Some(collator) = self.collations.get_index(position)
            && position < self.own.len()
            && let place = self.own[position] as usize
            && place < self.tabs.len()
        {
            return Some(Index::from_parts(collator, self.tabs[place]));
        }
        None
    }

    /// The place of the tabs that the alphabet of `tag` makes under a member's collation.
    #[inline]
    fn of_alphabet(&self, tag: &str, member: usize) -> Option<u16> {
        self.choices.first()?;
        let alphabet = LocaleKey::of(&self.collations.read(tag)?).truncations().find_map(|key| {
            let at = self.alphabets.binary_search_by_key(&key, |row| row.0).ok()?;
            Some(self.alphabets.get(at)?.1)
        });
        let key = (alphabet.unwrap_or(0), u16::try_from(member).ok()?);
        let at = self.choices.binary_search_by_key(&key, |choice| choice.key).ok()?;
        Some(self.choices.get(at)?.tabs)
    }

    /// The index for an `Accept-Language` header or a `LANGUAGE` list, chosen as by
    /// [`Collations::negotiate`].
    ///
    /// ```
    /// let tabs = collation::indexes!("en", "el").negotiate("fr, el;q=0.5").unwrap();
    /// assert_eq!(tabs.label(1), Some("Α"));
    /// ```
    pub fn negotiate(&self, languages: &str) -> Option<Index<'static>> {
        self.get(self.collations.preferred(languages)?.0)
    }

    /// The collators of the same locales, for code that takes a [`Collations`].
    ///
    /// ```
    /// let tabs = collation::indexes!("en", "el");
    /// assert!(tabs.collations().iter().map(|(tag, _)| tag).eq(["en", "el"]));
    /// ```
    pub const fn collations(&self) -> Collations {
        self.collations
    }

    /// The first two lists are in ascending order.
    #[doc(hidden)]
    pub const fn from_parts(
        collations: Collations,
        alphabets: &'static [(LocaleKey, u16)],
        choices: &'static [TabsChoice],
        own: &'static [u16],
        tabs: &'static [Tabs<'static>],
    ) -> Self {
        Self { collations, alphabets, choices, own, tabs }
    }
}

impl fmt::Debug for Indexes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.collations.fmt(f)
    }
}
