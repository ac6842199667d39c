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
    let wanted = routes.iter().flat_map(|routes| &routes.of_members);
    for (member, (alphabets, index)) in wanted.zip(members).enumerate() {
        let variants = alphabets.iter().zip(&index.variants);
        choices.extend(variants.map(|(&alphabet, tabs)| (alphabet, member, tabs)));
    }
    choices.sort_unstable_by_key(|&(alphabet, member, _)| (alphabet, member));

    let private = quote!(#facade::__private);
    let (mut places, mut distinct) = (HashMap::new(), Vec::new());
    let mut place_of = |tabs| {
        *places.entry(tabs).or_insert_with(|| {
            distinct.push(emit::tabs(facade, tabs));
            distinct.len() - 1
        })
    };
    let own = members.iter().map(|index| Literal::usize_unsuffixed(place_of(&index.tabs)));
    let own = Vec::from_iter(own);
    let choices = Vec::from_iter(choices.into_iter().map(|(alphabet, member, tabs)| {
        let [alphabet, member, place] =
            [alphabet, member, place_of(tabs)].map(Literal::usize_unsuffixed);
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
        #facade::Indexes::from_parts({ #collations }, ALPHABETS, CHOICES, &[#(#own),*], TABS)
    }
}
