//! Rust code as text, and as the tokens that rustc takes.

use proc_macro::{Group, Span, TokenStream, TokenTree};

/// The items, each with a comma after it.
pub fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut code = String::new();
    for item in items {
        code += &item;
        code += ",";
    }
    code
}

pub fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}

pub fn option(value: Option<String>) -> String {
    match value {
        Some(value) => format!("::core::option::Option::Some({value})"),
        None => "::core::option::Option::None".into(),
    }
}

pub fn tokens(code: &str) -> TokenStream {
    code.parse().expect("the macros write well-formed code")
}

/// The tokens, of which those that `belongs` picks are shown at `span`.
pub fn place(tokens: TokenStream, span: Span, belongs: fn(&TokenTree) -> bool) -> TokenStream {
    let mut placed = TokenStream::new();
    for mut token in tokens {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), place(group.stream(), span, belongs)).into();
        }
        if belongs(&token) {
            token.set_span(span);
        }
        placed.extend([token]);
    }
    placed
}
