//! One repertoire for all the requests of a list.

use super::arguments::Request;
use super::assemble::Assembly;
use super::sources::Sources;
use crate::unicode::CharSet;

/// Under `locales`, gives each request of a list the characters of them all, with those that their
/// rules tailor. They then read the same names, and have one root table.
pub fn share_repertoire(requests: &mut [&mut Request]) {
    let mut shared = Vec::new();
    for request in requests.iter().filter(|request| request.has_letters_of_locales()) {
        let recipe = Assembly::new(&Sources::new(request)).recipe;
        shared.extend(recipe.repertoire.iter().flat_map(CharSet::ranges).cloned());
        let relations = recipe.chains().flat_map(|chain| &chain.relations);
        let tailored = relations.flat_map(|relation| [&relation.context, &relation.text]);
        shared.extend(tailored.flat_map(|text| text.chars()).map(|c| c..=c));
    }
    let shared = CharSet::from(shared);
    requests.iter_mut().for_each(|request| request.other_letters = shared.clone());
}
