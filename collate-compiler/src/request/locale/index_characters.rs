//! What each locale's index labels are made from, and the way there for `indexes!(all)`.

use collate_core::internal::LocaleKey;
use collate_data::locales::{ALPHABETS, INDEX_CHARACTERS};

use super::id::{Id, Inherit};
use super::resolve::Locale;
use super::routes::{Members, distinct_routes, spellings};
use crate::sorted;

/// One of CLDR's lists of characters, between spaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum IndexCharacters {
    /// The locale's index characters.
    Listed(&'static str),
    /// Its alphabet, if it lists none.
    Alphabet(&'static str),
}

/// The root's.
impl Default for IndexCharacters {
    fn default() -> Self {
        Self::Alphabet("")
    }
}

impl IndexCharacters {
    /// Those of a locale, or of its nearest ancestor that has any.
    pub fn of(locale: &Locale) -> Self {
        Self::of_id(&locale.id)
    }

    fn of_id(id: &Id) -> Self {
        let chain = id.chain(Inherit::Characters);
        let listed = chain.iter().find_map(|name| INDEX_CHARACTERS.get(name)).map(Self::Listed);
        let alphabet = || chain.iter().find_map(|name| ALPHABETS.get(name)).map(Self::Alphabet);
        listed.or_else(alphabet).unwrap_or_default()
    }
}

/// The index characters of every locale, beside a list of collations.
#[derive(Debug)]
pub struct IndexRoutes {
    /// All that differ.
    pub alphabets: Vec<IndexCharacters>,
    /// Those of each locale that does not go the way of its truncation, in ascending order.
    pub routes: Vec<(LocaleKey, usize)>,
    /// For each member of the list, those that some tag may ask for with it.
    pub of_members: Vec<Vec<usize>>,
}

impl IndexRoutes {
    /// Works out the routes beside `locales`.
    pub fn beside(locales: &[Locale]) -> Self {
        let members = Members::new(locales);
        let with_letters = ALPHABETS.keys().chain(INDEX_CHARACTERS.keys());
        let with_letters = sorted::distinct(with_letters).into_iter();
        let mut known =
            Vec::from_iter(with_letters.map(|id| Id::from_data(id).with_likely_script()));
        known.extend(members.ids().cloned());
        let route = |id: &Id| (IndexCharacters::of_id(id), members.route(id).ancestors);
        let found = distinct_routes(spellings(&known, route), route);

        let alphabets = sorted::distinct(found.iter().map(|(_, (alphabet, _))| *alphabet));
        let (mut routes, mut of_members) = (Vec::new(), vec![Vec::new(); locales.len()]);
        for (key, (alphabet, ancestors)) in found {
            let number = alphabets.partition_point(|other| *other < alphabet);
            routes.push((key, number));
            ancestors.into_iter().for_each(|member| of_members[usize::from(member)].push(number));
        }
        let of_members = of_members.into_iter().map(sorted::distinct).collect();
        Self { alphabets, routes, of_members }
    }
}
