//! The list of `collations!`: its locales, and the routes to them as tokens.

use collate_compiler::Origin;
use collate_compiler::locale::{BuiltIn, Cjk, Locale, Registry, Routes};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::quote;

use crate::arguments::Text;
use crate::emit::option;

/// Where the argument `all` stands, and the tokens of the other arguments.
pub fn take_all(tokens: &[TokenTree]) -> (Option<Span>, Vec<TokenTree>) {
    let is = |token: &TokenTree, text: &str| token.to_string() == text;
    let (mut all, mut others) = (None, Vec::new());
    for argument in tokens.split_inclusive(|token| is(token, ",")) {
        match argument {
            [word, rest @ ..] if is(word, "all") && rest.iter().all(|token| is(token, ",")) => {
                all = Some(word.span());
            }
            _ => others.extend_from_slice(argument),
        }
    }
    (all, others)
}

/// The tags that `all` stands for.
pub fn built_in(span: Span) -> impl Iterator<Item = Text> {
    BuiltIn::all().map(move |collation| Text { value: collation.tag(), span })
}

pub fn resolve(tag: &str) -> Option<Locale> {
    Locale::resolve(tag, Origin::Locale.into(), Cjk::Short).ok()
}

/// The members so far.
#[derive(Default)]
pub struct List<'a> {
    locales: Vec<Locale>,
    /// The tag and the parts of each locale.
    members: Vec<(&'a str, TokenStream)>,
}

impl<'a> List<'a> {
    /// Adds a member. A wrong tag has been reported, and is left out.
    pub fn push(&mut self, tag: &'a str, parts: TokenStream) {
        if let Some(locale) = resolve(tag) {
            self.locales.push(locale);
            self.members.push((tag, parts));
        }
    }

    /// The `Collations`. One that has them all also learns which codes exist.
    pub fn into_tokens(self, facade: &TokenStream, has_all: bool) -> TokenStream {
        let private = quote!(#facade::__private);
        let Routes { families, sorted } = Routes::to(&self.locales);
        let count = self.members.len();
        let kinds = self.locales.iter().map(|locale| locale.actual.kind());
        let members = self.members.iter().zip(kinds.zip(families));
        let members = members.map(|((tag, parts), (kind, family))| {
            quote!(#private::Member { tag: #tag, kind: #kind, family: #family, parts: #private::Parts::new(#parts) })
        });
        let mut chains: Vec<&[u16]> = Vec::new();
        let routes = sorted.iter().map(|(key, route)| {
            let known = chains.iter().position(|&chain| chain == route.ancestors);
            let chain = known.unwrap_or_else(|| {
                chains.push(&route.ancestors);
                chains.len() - 1
            });
            let (key, chain, default) =
                (key.0, Literal::usize_unsuffixed(chain), option(route.default));
            quote!(#private::Route {
                key: #private::LocaleKey(#key),
                chain: #chain,
                default: #default,
            })
        });
        let routes = quote!(#(#routes),*);
        let chains = chains.iter().map(|chain| quote!(&[#(#chain),*]));
        let registry =
            option(has_all.then(Registry::of_cldr).map(|Registry { languages, lists }| {
                let languages = Literal::byte_string(&languages);
                quote!(#private::Registry { languages: #languages, lists: [#(#lists),*] })
            }));
        quote! {
            static MEMBERS: [#private::Member; #count] = [#(#members),*];
            static ROUTES: #private::Routes<'static> = #private::Routes {
                sorted: &[#routes],
                chains: &[#(#chains),*],
            };
            static REGISTRY: ::core::option::Option<#private::Registry> = #registry;
            #facade::Collations::from_parts(&MEMBERS, ROUTES, REGISTRY.as_ref())
        }
    }
}
