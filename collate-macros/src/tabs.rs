//! The tabs of `indexes!`, and the way to them as code.

use collate_compiler::index::{IndexCompilation, Tabs};
use collate_compiler::locale::IndexRoutes;

use crate::code::list;
use crate::emit;

/// The `Indexes` of `members`. Only the list of all collations has `routes`.
pub fn indexes(
    collations: &str,
    members: &[IndexCompilation],
    routes: Option<&IndexRoutes>,
) -> String {
    let mut distinct: Vec<&Tabs> = Vec::new();
    let mut place_of = |tabs| {
        distinct.iter().position(|&known| known == tabs).unwrap_or_else(|| {
            distinct.push(tabs);
            distinct.len() - 1
        })
    };
    let own = list(members.iter().map(|index| place_of(&index.tabs).to_string()));

    let (mut alphabets, mut choices) = (String::new(), String::new());
    if let Some(routes) = routes {
        alphabets = list(
            (routes.routes.iter())
                .map(|(key, alphabet)| format!("(__private::LocaleKey({:?}), {alphabet})", key.0)),
        );
        // The choices ascend by alphabet, and then by member.
        let mut by_alphabet = vec![String::new(); routes.alphabets.len()];
        for (member, (wanted, index)) in routes.of_members.iter().zip(members).enumerate() {
            for (&alphabet, tabs) in wanted.iter().zip(&index.variants) {
                let place = place_of(tabs);
                by_alphabet[alphabet] += &format!(
                    "__private::TabsChoice {{ key: ({alphabet}, {member}), tabs: {place} }},"
                );
            }
        }
        choices.extend(by_alphabet);
    }
    let tabs = list(distinct.into_iter().map(emit::tabs));
    format!(
        "static ALPHABETS: &[(__private::LocaleKey, ::core::primitive::u16)] = &[{alphabets}];
        static CHOICES: &[__private::TabsChoice] = &[{choices}];
        static TABS: &[__private::Tabs<'static>] = &[{tabs}];
        Indexes::from_parts({{ {collations} }}, ALPHABETS, CHOICES, &[{own}], TABS)"
    )
}

#[cfg(test)]
mod tests {
    use collate_compiler::Request;
    use collate_compiler::index::{IndexRequest, compile_index};

    #[test]
    fn equal_tabs_are_emitted_once() {
        let members = ["nb", "nn", "en", "it"].map(|tag| {
            let order = Request { locale: Some(tag.into()), ..Request::default() };
            compile_index(&IndexRequest { order, ..IndexRequest::default() }).unwrap()
        });
        assert_eq!(super::indexes("", &members, None).matches("buckets:").count(), 2);
    }
}
