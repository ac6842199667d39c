//! What each macro does with its arguments.

use collate_compiler::index::{IndexRequest, compile_index};
use collate_compiler::locale::BuiltIn;
use collate_compiler::{Compiled, Request, compile};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::arguments::{Arguments, Text, flatten};
use crate::emit::Emitter;
use crate::list::{self, List};
use crate::messages::Messages;
use crate::parallel::{Outcome, compile_each};
use crate::request::{OPTIONS, Written};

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
        let (all, tokens) = list::take_all(&self.tokens);
        let arguments = Arguments::parse(&tokens, &OPTIONS, &mut self.messages);
        let tags: Vec<Text> =
            all.into_iter().flat_map(list::built_in).chain(arguments.unnamed.clone()).collect();
        if tags.is_empty() && !self.messages.has_errors() {
            let message = "`collations!` needs at least one locale\nhelp: list their tags, as in `collations!(\"en\", \"sv\")`";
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
        let requests: Vec<&Request> = written.iter().map(|written| &written.request).collect();
        let mut list = List::default();
        for ((tag, written), outcome) in tags.iter().zip(&written).zip(compile_each(&requests)) {
            let compiled = self.report(written, outcome);
            list.push(&tag.value, self.emitter.parts(compiled.as_ref()));
        }
        list.into_tokens(self.emitter.facade(), all.is_some())
    }

    pub fn folding(&mut self) -> TokenStream {
        let (written, _) = self.order(&[]);
        let compiled = self.compile(&written);
        self.emitter.folding(compiled.as_ref())
    }

    pub fn index(&mut self) -> TokenStream {
        const NAMES: [&str; 3] = ["labels", "add_labels", "add_locales"];
        let (mut written, arguments) = self.order(&NAMES);
        written.literals.extend(
            NAMES.map(|name| arguments.get(name).map_or(Span::call_site(), |text| text.span)),
        );
        let [labels, add_labels, add_locales] = NAMES.map(|name| arguments.value(name));
        let request =
            IndexRequest { order: written.request.clone(), labels, add_labels, add_locales };
        let index =
            written.report(compile_index(&request), |index| &index.order.lints, &mut self.messages);
        self.emitter.index(index.as_ref())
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

    fn report(&mut self, written: &Written, outcome: Outcome) -> Option<Compiled> {
        written
            .report(outcome, |built| &built.lints, &mut self.messages)
            .map(|built| built.compiled)
    }
}

#[cfg(test)]
mod tests {
    use collate_compiler::Table;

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
}
