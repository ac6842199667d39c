//! Errors and warnings, as tokens that make rustc show them at a span.

use proc_macro::{Span, TokenStream, TokenTree};

use crate::code::{place, tokens};

/// The deprecated item that a warning is about.
const MISTAKE: &str = "LIKELY_MISTAKE";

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
        // The span has the user's edition, and in 2015 `::core` is no crate. A built-in macro
        // needs no path, even under `no_implicit_prelude`.
        self.say(span, format!("compile_error! {{ {:?} }}", message.to_string()), |_| true);
    }

    /// Stable Rust gives a macro no warnings of its own, but using a deprecated item makes one.
    pub fn warning(&mut self, span: Span, message: impl ToString) {
        self.deprecate(span, &format!("#[deprecated = {:?}]", message.to_string()), "");
    }

    /// A warning that stays one under `deny(warnings)` and `deny(deprecated)`, for what a crate has
    /// not asked to hear of. It comes from a lint that is off by default, which few crates forbid.
    pub fn mild_warning(&mut self, span: Span, message: impl ToString) {
        let deprecated =
            format!(r#"#[deprecated(since = "TBD", note = {:?})]"#, message.to_string());
        self.deprecate(span, &deprecated, "#[warn(warnings, deprecated_in_future)]");
    }

    /// A statement that says nothing, but has to be there even when there are errors.
    pub fn keep(&mut self, statement: &str) {
        self.statements.extend([tokens(statement)]);
    }

    pub fn has_errors(&self) -> bool {
        self.has_errors
    }

    pub fn into_statements(self) -> TokenStream {
        self.statements
    }

    fn deprecate(&mut self, span: Span, on_item: &str, on_use: &str) {
        let statement =
            format!("{{ {on_item} const {MISTAKE}: () = (); {on_use} let () = {MISTAKE}; }}");
        self.say(
            span,
            statement,
            |token| matches!(token, TokenTree::Ident(name) if name.to_string() == MISTAKE),
        );
    }

    /// Adds a statement, with the tokens that `belongs` picks at `span`.
    fn say(&mut self, span: Span, statement: String, belongs: fn(&TokenTree) -> bool) {
        let entry = (format!("{span:?}"), statement);
        if !self.said.contains(&entry) {
            self.statements.extend([place(tokens(&entry.1), span, belongs)]);
            self.said.push(entry);
        }
    }
}
