//! The list of `collations!`: its locales, and the routes to them as code.

use collate_compiler::Origin;
use collate_compiler::locale::{BuiltIn, Cjk, Locale, Registry, Routes};
use proc_macro::{Span, TokenTree};

use crate::arguments::Text;
use crate::code::{byte_string, list, option};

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
    members: Vec<(&'a str, String)>,
}

impl<'a> List<'a> {
    /// Adds a member. A wrong tag has been reported, and is left out.
    pub fn push(&mut self, tag: &'a str, parts: String) {
        if let Some(locale) = resolve(tag) {
            self.locales.push(locale);
            self.members.push((tag, parts));
        }
    }

    /// The `Collations`. One that has them all also learns which codes exist.
    pub fn into_code(self, has_all: bool) -> String {
        let Routes { families, sorted } = Routes::to(&self.locales);
        let count = self.members.len();
        let members = list(self.members.iter().enumerate().map(|(at, (tag, parts))| {
            let (kind, family) = (self.locales[at].actual.kind(), families[at]);
            format!(
                "__private::Member {{
                    tag: {tag:?}, kind: {kind:?}, family: {family}, parts: __private::Parts::new({parts})
                }}"
            )
        }));
        let mut chains: Vec<&[u16]> = Vec::new();
        let routes = list(sorted.iter().map(|(key, route)| {
            let known = chains.iter().position(|&chain| chain == route.ancestors);
            let chain = known.unwrap_or_else(|| {
                chains.push(&route.ancestors);
                chains.len() - 1
            });
            let (key, default) = (key.0, option(route.default.map(|member| member.to_string())));
            format!("__private::Route {{ key: __private::LocaleKey({key:?}), chain: {chain}, default: {default} }}")
        }));
        let chains = list(chains.iter().map(|chain| format!("&{chain:?}")));
        let registry = option(has_all.then(|| {
            let Registry { languages, lists } = Registry::of_cldr();
            let languages = byte_string(&languages);
            format!("__private::Registry {{ languages: {languages}, lists: {lists:?} }}")
        }));
        format!(
            "static MEMBERS: [__private::Member; {count}] = [{members}];
            static ROUTES: __private::Routes<'static> =
                __private::Routes {{ sorted: &[{routes}], chains: &[{chains}] }};
            static REGISTRY: ::core::option::Option<__private::Registry> = {registry};
            Collations::from_parts(&MEMBERS, ROUTES, REGISTRY.as_ref())"
        )
    }
}
