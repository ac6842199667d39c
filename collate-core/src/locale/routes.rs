//! From any locale to those of a list. The compiler has worked out the chains of parents.

use super::tag::Tag;

/// The members that a locale may get, as indexes into the list.
#[derive(Clone, Copy)]
pub struct Route {
    /// The locale.
    pub key: LocaleKey,
    /// Its place in [`Routes::chains`].
    pub chain: u16,
    /// The member for its default type.
    pub default: Option<u16>,
}

/// The routes to a list. A locale that has none goes the way of its truncation.
#[derive(Clone, Copy)]
pub struct Routes<'r> {
    /// In the order of their keys.
    pub sorted: &'r [Route],
    /// Lists of the members among a locale's ancestors: nearest first, and among equals the plainest
    /// first. Many routes share each.
    pub chains: &'r [&'r [u16]],
}

impl<'r> Routes<'r> {
    /// The route of a locale, or of its nearest truncation that has one.
    pub fn of(&self, tag: &Tag) -> Option<&'r Route> {
        LocaleKey::of(tag).truncations().find_map(|key| {
            self.sorted.get(self.sorted.binary_search_by_key(&key, |route| route.key).ok()?)
        })
    }
}

/// A language, a script, a region and the POSIX variant, packed at six bits a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LocaleKey(pub u64);

impl LocaleKey {
    const REGION_SHIFT: u32 = 1;
    const SCRIPT_SHIFT: u32 = Self::REGION_SHIFT + 3 * 6;
    const LANGUAGE_SHIFT: u32 = Self::SCRIPT_SHIFT + 4 * 6;

    /// Stands for every script that has no route of its own.
    pub const OTHER_SCRIPT: &'static str = "Zzzz";

    /// Stands for every region that has no route of its own. `prs` is Persian as in Afghanistan,
    /// but not if the tag names another region.
    pub const OTHER_REGION: &'static str = "ZZ";

    /// The key of a tag's identifier.
    pub fn of(tag: &Tag) -> Self {
        let pack = |word: Option<&str>| u64::from(pack(word.unwrap_or("")));
        Self(
            pack(Some(tag.language)) << Self::LANGUAGE_SHIFT
                | pack(tag.script) << Self::SCRIPT_SHIFT
                | pack(tag.region) << Self::REGION_SHIFT
                | u64::from(tag.posix),
        )
    }

    /// This key without ever more of its subtags, from none to all.
    pub fn truncations(self) -> impl Iterator<Item = Self> {
        /// The bits that each step drops, and what stands in for them if any is set. Before a
        /// subtag is dropped, its stand-in is tried.
        const STEPS: [(u64, u64); 7] = {
            let (region, script) = (LocaleKey::REGION_SHIFT, LocaleKey::SCRIPT_SHIFT);
            let language = LocaleKey::LANGUAGE_SHIFT;
            [
                (0, 0),
                ((1 << region) - 1, 0),
                ((1 << script) - 1, (pack(LocaleKey::OTHER_REGION) as u64) << region),
                ((1 << script) - 1, 0),
                ((1 << language) - 1, (pack(LocaleKey::OTHER_SCRIPT) as u64) << script),
                ((1 << language) - 1, 0),
                (u64::MAX, (pack("und") as u64) << language),
            ]
        };
        STEPS.iter().scan(self, |key, &(dropped, stand_in)| {
            if key.0 & dropped != 0 {
                *key = Self(key.0 & !dropped | stand_in);
            }
            Some(*key)
        })
    }
}

/// A subtag of up to four characters. Their low six bits tell digits from upper-case letters, and
/// are never zero.
#[inline(never)]
const fn pack(word: &str) -> u32 {
    let (mut rest, mut bits) = (word.as_bytes(), 0);
    while let [byte, later @ ..] = rest {
        (rest, bits) = (later, bits << 6 | (byte.to_ascii_uppercase() & 0x3F) as u32);
    }
    bits
}
