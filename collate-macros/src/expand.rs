//! What each macro does with its arguments.

use collate_compiler::index::{IndexRequest, compile_index};
use collate_compiler::locale::{BuiltIn, IndexRoutes};
use collate_compiler::{Compilation, Compiled, Report, compile, share_repertoire};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::arguments::{Arguments, Text, flatten};
use crate::emit::Emitter;
use crate::list::{self, List};
use crate::messages::Messages;
use crate::parallel::compile_each;
use crate::request::{OPTIONS, Written};
use crate::tabs;

/// The arguments of an index, in the order in which reports count them.
const LABELS: [&str; 3] = ["labels", "add_labels", "add_locales"];

/// The locales of `collations!` or `indexes!`.
struct Members {
    has_all: bool,
    tags: Vec<Text>,
    written: Vec<Written>,
}

/// One call of a macro. After an error it still yields a value of the right type, or an editor
/// would add an error of its own.
pub struct Expansion {
    tokens: Vec<TokenTree>,
    messages: Messages,
    emitter: Emitter,
}

impl Expansion {
    pub fn run(input: TokenStream, value: fn(&mut Self) -> TokenStream) -> TokenStream {
        let mut input = input.into_iter();
        let facade = input.next();
        let tokens = flatten(input.skip(1));
        let mut expansion =
            Self { tokens, messages: Messages::default(), emitter: Emitter::new(quote!(#facade)) };
        let value = value(&mut expansion);
        let (messages, statics) =
            (expansion.messages.into_statements(), expansion.emitter.into_statics());
        quote!({ #messages const { #statics #value } })
    }

    pub fn collation(&mut self) -> TokenStream {
        let (written, _) = self.order(&[]);
        let compiled = self.compile(&written);
        self.emitter.collator(compiled.as_ref())
    }

    pub fn collations(&mut self) -> TokenStream {
        let (Members { has_all, tags, written }, _) = self.members("collations", &[]);
        let requests = Vec::from_iter(written.iter().map(|written| &written.request));
        let outcomes = compile_each(&requests, |request| compile(request));
        let mut list = List::default();
        for ((tag, written), outcome) in tags.iter().zip(&written).zip(outcomes) {
            let compiled = self.report(written, outcome);
            list.push(&tag.value, self.emitter.parts(compiled.as_ref()));
        }
        list.into_tokens(self.emitter.facade(), has_all)
    }

    pub fn folding(&mut self) -> TokenStream {
        let (written, _) = self.order(&[]);
        let compiled = self.compile(&written);
        self.emitter.folding(compiled.as_ref())
    }

    pub fn index(&mut self) -> TokenStream {
        let (mut written, arguments) = self.order(&LABELS);
        let request = index_request(&mut written, &arguments);
        let index =
            written.report(compile_index(&request), |index| &index.order.lints, &mut self.messages);
        self.emitter.index(index.as_ref())
    }

    pub fn indexes(&mut self) -> TokenStream {
        let (Members { has_all, tags, mut written }, arguments) = self.members("indexes", &LABELS);
        let mut requests =
            Vec::from_iter(written.iter_mut().map(|written| index_request(written, &arguments)));
        let locales: Option<Vec<_>> = tags.iter().map(|tag| list::resolve(&tag.value)).collect();
        let routes = locales.filter(|_| has_all).map(|locales| IndexRoutes::beside(&locales));
        if let Some(IndexRoutes { alphabets, of_members, .. }) = &routes {
            for (request, wanted) in requests.iter_mut().zip(of_members) {
                request.variants = wanted.iter().map(|&number| alphabets[number]).collect();
            }
        }
        let outcomes = compile_each(&requests, compile_index);
        let (mut list, mut members) = (List::default(), Vec::new());
        for ((tag, written), outcome) in tags.iter().zip(&written).zip(outcomes) {
            let index = written.report(outcome, |index| &index.order.lints, &mut self.messages);
            let compiled = index.as_ref().map(|index| &index.order.compiled);
            list.push(&tag.value, self.emitter.parts(compiled));
            members.extend(index);
        }
        let facade = self.emitter.facade();
        tabs::indexes(facade, &list.into_tokens(facade, has_all), &members, routes.as_ref())
    }

    /// Reads the arguments of the macro `name` as those of `collations!`, and lets `more` names pass.
    fn members(&mut self, name: &str, more: &[&'static str]) -> (Members, Arguments) {
        let (all, tokens) = list::take_all(&self.tokens);
        let names = [&OPTIONS[..], more].concat();
        let arguments = Arguments::parse(&tokens, &names, &mut self.messages);
        let tags: Vec<Text> =
            all.into_iter().flat_map(list::built_in).chain(arguments.unnamed.clone()).collect();
        if tags.is_empty() && !self.messages.has_errors() {
            let message = format!(
                "`{name}!` needs at least one locale\nhelp: list their tags, as in `{name}!(\"en\", \"sv\")`"
            );
            self.messages.error(Span::call_site(), message);
        }
        if let Some(Text { span, .. }) = tags.iter().find(|tag| tag.value == "all") {
            let message = "\"all\" is the tag of one language, Allar\nhelp: for every locale, write `all` without quotes";
            self.messages.mild_warning(*span, message);
        }
        let options = Written::from_options(&arguments, &mut self.messages);
        let mut written: Vec<Written> =
            tags.iter().map(|tag| options.clone().with_locale(Some(tag))).collect();
        for (written, collation) in written.iter_mut().zip(all.iter().flat_map(|_| BuiltIn::all()))
        {
            written.request.coverage = collation.coverage_among_all();
        }
        share_repertoire(&mut Vec::from_iter(written.iter_mut().map(|each| &mut each.request)));
        (Members { has_all: all.is_some(), tags, written }, arguments)
    }

    /// Reads the arguments of `collation!`, and lets `more` names pass.
    fn order(&mut self, more: &[&'static str]) -> (Written, Arguments) {
        let names = [&["locale"], &OPTIONS[..], more].concat();
        let arguments = Arguments::parse(&self.tokens, &names, &mut self.messages);
        let options = Written::from_options(&arguments, &mut self.messages);
        (options.with_locale(arguments.get("locale")).with_rules(&arguments.unnamed), arguments)
    }

    fn compile(&mut self, written: &Written) -> Option<Compiled> {
        self.report(written, compile(&written.request))
    }

    fn report(
        &mut self,
        written: &Written,
        outcome: Result<Compilation, Vec<Report>>,
    ) -> Option<Compiled> {
        written
            .report(outcome, |built| &built.lints, &mut self.messages)
            .map(|built| built.compiled)
    }
}

/// Adds the index's own arguments to the order, and their places to `written`.
fn index_request(written: &mut Written, arguments: &Arguments) -> IndexRequest {
    let span = |name| arguments.get(name).map_or(Span::call_site(), |text| text.span);
    written.literals.extend(LABELS.map(span));
    let [labels, add_labels, add_locales] = LABELS.map(|name| arguments.value(name));
    let order = written.request.clone();
    IndexRequest { order, labels, add_labels, add_locales, variants: Vec::new() }
}

#[cfg(test)]
mod tests {
    use collate_compiler::{Request, Table};

    use super::*;

    /// The byte strings in a macro's output.
    fn tables(tokens: TokenStream) -> Vec<Vec<u8>> {
        let inside = |token| match token {
            TokenTree::Group(group) => tables(group.stream()),
            token => syn::parse2::<syn::LitByteStr>(token.into())
                .iter()
                .map(|bytes| bytes.value())
                .collect(),
        };
        tokens.into_iter().flat_map(inside).collect()
    }

    #[test]
    fn the_output_has_the_very_bytes_that_the_compiler_builds() {
        let output = Expansion::run(quote!(facade, locale = "sv", "&c < ch"), Expansion::collation);
        let request = Request {
            locale: Some("sv".into()),
            rules: vec!["&c < ch".into()],
            ..Request::default()
        };
        let built = compile(&request).unwrap().compiled;
        assert!(tables(output).into_iter().map(Table::Own).eq([built.tailoring, built.fast_table]));
    }

    #[test]
    fn all_in_quotes_gets_a_warning() {
        let output = Expansion::run(quote!(facade, "all"), Expansion::collations);
        assert!(output.to_string().contains("without quotes"));
    }

    #[test]
    fn equal_tables_are_emitted_once_and_the_root_never() {
        let output = Expansion::run(
            quote!(facade, "nb", "nn", "no-u-kn", "sv", "en"),
            Expansion::collations,
        );
        // The overlays of Norwegian, Swedish and English, and the fast tables of the first two.
        assert_eq!(tables(output).len(), 5);
    }

    #[test]
    fn equal_tabs_are_emitted_once() {
        let output = Expansion::run(quote!(facade, "nb", "nn", "en", "it"), Expansion::indexes);
        assert_eq!(output.to_string().matches("buckets :").count(), 2);
    }
}
