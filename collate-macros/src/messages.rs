//! Errors and warnings, as tokens that make rustc show them at a span.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote_spanned;

/// The statements that go before a macro's value.
#[derive(Default)]
pub struct Messages {
    statements: TokenStream,
    /// What has been said, so that an argument that several collators share is reported once.
    said: Vec<(String, String)>,
    has_errors: bool,
}

impl Messages {
    pub fn error(&mut self, span: Span, message: impl ToString) {
        self.has_errors = true;
        if let Some(message) = self.news(span, message.to_string()) {
            // The span has the user's edition, and in 2015 `::core` is no crate. A built-in macro
            // needs no path, even under `no_implicit_prelude`.
            self.statements.extend(quote_spanned!(span=> compile_error! { #message }));
        }
    }

    /// Stable Rust gives a macro no warnings of its own, but using a deprecated item makes one.
    pub fn warning(&mut self, span: Span, message: impl ToString) {
        if let Some(message) = self.news(span, message.to_string()) {
            let name = Ident::new("LIKELY_MISTAKE", span);
            self.statements.extend(quote::quote!({
                #[deprecated = #message]
                const #name: () = ();
                let () = #name;
            }));
        }
    }

    /// A warning that stays one under `deny(warnings)` and `deny(deprecated)`, for what a crate has
    /// not asked to hear of. It comes from a lint that is off by default, which few crates forbid.
    pub fn mild_warning(&mut self, span: Span, message: impl ToString) {
        if let Some(message) = self.news(span, message.to_string()) {
            let name = Ident::new("LIKELY_MISTAKE", span);
            self.statements.extend(quote::quote!({
                #[deprecated(since = "TBD", note = #message)]
                const #name: () = ();
                #[warn(warnings, deprecated_in_future)]
                let () = #name;
            }));
        }
    }

    /// A statement that says nothing, but has to be there even when there are errors.
    pub fn keep(&mut self, statement: TokenStream) {
        self.statements.extend(statement);
    }

    pub fn has_errors(&self) -> bool {
        self.has_errors
    }

    pub fn into_statements(self) -> TokenStream {
        self.statements
    }

    fn news(&mut self, span: Span, message: String) -> Option<Literal> {
        let mut literal = Literal::string(&message);
        literal.set_span(span);
        let entry = (format!("{span:?}"), message);
        (!self.said.contains(&entry)).then(|| {
            self.said.push(entry);
            literal
        })
    }
}
