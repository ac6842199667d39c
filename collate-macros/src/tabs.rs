//! The tabs of `indexes!`, and the way to them as tokens.

use std::collections::HashMap;

use collate_compiler::index::{IndexCompilation, Tabs};
use collate_compiler::locale::IndexRoutes;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::emit;

/// The `Indexes` of `members`. Only the list of all collations has `routes`.
pub fn indexes(
    facade: &TokenStream,
    collations: &TokenStream,
    members: &[IndexCompilation],
    routes: Option<&IndexRoutes>,
) -> TokenStream {
    let mut choices: Vec<(usize, usize, &Tabs)> = Vec::new();
    for (member, index) in members.iter().enumerate() {
        match routes {
            Some(routes) => choices.extend(
                (routes.of_members[member].iter().zip(&index.variants))
                    .map(|(&alphabet, tabs)| (alphabet, member, tabs)),
            ),
            None => choices.push((0, member, &index.tabs)),
        }
    }
    choices.sort_unstable_by_key(|&(alphabet, member, _)| (alphabet, member));

    let private = quote!(#facade::__private);
    let (mut places, mut distinct) = (HashMap::new(), Vec::new());
    let choices = Vec::from_iter(choices.into_iter().map(|(alphabet, member, tabs)| {
        let place = *places.entry(tabs).or_insert_with(|| {
            distinct.push(emit::tabs(facade, tabs));
            distinct.len() - 1
        });
        let [alphabet, member, place] = [alphabet, member, place].map(Literal::usize_unsuffixed);
        quote!(TabsChoice { key: (#alphabet, #member), tabs: #place })
    }));
    let alphabets = routes.iter().flat_map(|routes| &routes.routes).map(|(key, alphabet)| {
        let (key, alphabet) = (key.0, Literal::usize_unsuffixed(*alphabet));
        quote!((LocaleKey(#key), #alphabet))
    });
    quote! {
        use #private::{LocaleKey, TabsChoice};
        static ALPHABETS: &[(LocaleKey, ::core::primitive::u16)] = &[#(#alphabets),*];
        static CHOICES: &[TabsChoice] = &[#(#choices),*];
        static TABS: &[#private::Tabs<'static>] = &[#(#distinct),*];
        #facade::Indexes::from_parts({ #collations }, ALPHABETS, CHOICES, TABS)
    }
}
