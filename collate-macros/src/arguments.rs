//! The arguments of the macros: string literals, some of them named.

use collate_compiler::wording::closest;
use proc_macro2::{Delimiter, Span, TokenTree};
use syn::LitStr;

use crate::messages::Messages;

/// A string literal.
#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

/// What a macro was given.
#[derive(Default)]
pub struct Arguments {
    /// The literals without a name, in order.
    pub unnamed: Vec<Text>,
    named: Vec<(&'static str, Text)>,
}

impl Arguments {
    /// Reads a list between commas. What is wrong goes to `messages`, and the rest is kept.
    pub fn parse(tokens: &[TokenTree], names: &[&'static str], messages: &mut Messages) -> Self {
        let mut arguments = Self::default();
        for item in tokens.split_inclusive(|token| is_punct(token, ',')) {
            match item {
                [comma] if is_punct(comma, ',') => {
                    messages.error(comma.span(), "expected an argument before this comma")
                }
                [item @ .., comma] if is_punct(comma, ',') => arguments.add(item, names, messages),
                item => arguments.add(item, names, messages),
            }
        }
        arguments
    }

    pub fn get(&self, name: &str) -> Option<&Text> {
        self.named.iter().find(|(known, _)| *known == name).map(|(_, text)| text)
    }

    pub fn value(&self, name: &str) -> Option<String> {
        self.get(name).map(|text| text.value.clone())
    }

    /// The value of an argument that takes one of a few words.
    pub fn choice(
        &self,
        name: &str,
        words: &[&'static str],
        messages: &mut Messages,
    ) -> Option<&'static str> {
        let Text { value, span } = self.get(name)?;
        let found = words.iter().copied().find(|word| word == value);
        if found.is_none() {
            let all: Vec<String> = words.iter().map(|word| format!("{word:?}")).collect();
            let guess = closest(value, words.iter().copied())
                .map(|word| format!("\nhelp: did you mean {word:?}?"));
            let all = all.join(", ");
            let all = all
                .rsplit_once(", ")
                .map_or(all.clone(), |(most, last)| format!("{most} or {last}"));
            let takes = format!("`{name}` takes {all}, not {value:?}");
            messages.error(*span, takes + &guess.unwrap_or_default());
        }
        found
    }

    fn add(&mut self, item: &[TokenTree], names: &[&'static str], messages: &mut Messages) {
        let [written, sign, value @ ..] = item else {
            return self.unnamed.extend(literal(item, messages));
        };
        // An `$a:meta` or an `$a:expr` can hold the name `type` only as `r#type`.
        let word = written.to_string().trim_start_matches("r#").to_owned();
        if is_punct(sign, ':') && names.contains(&&*word) {
            return messages.error(sign.span(), format!("expected `=` after `{word}`"));
        } else if !is_punct(sign, '=') {
            return self.unnamed.extend(literal(item, messages));
        }
        let Some(&name) = names.iter().find(|name| **name == word) else {
            let message =
                format!("there is no argument `{word}`\nhelp: {}", name_help(&word, names));
            return messages.error(written.span(), message);
        };
        if self.get(name).is_some() {
            messages
                .error(written.span(), format!("`{name}` is given twice\nhelp: keep one of them"));
        } else if value.is_empty() {
            messages.error(sign.span(), format!("expected a string literal after `{name} =`"));
        } else {
            self.named.extend(literal(value, messages).map(|text| (name, text)));
        }
    }
}

fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// The tokens as they were written. A macro that passes on an `$a:expr`, an `$a:meta` or the like
/// puts an invisible group around it.
pub fn flatten(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<TokenTree> {
    let unwrap = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flatten(group.stream()),
        token => vec![token],
    };
    tokens.into_iter().flat_map(unwrap).collect()
}

fn literal(tokens: &[TokenTree], messages: &mut Messages) -> Option<Text> {
    let (first, rest) = tokens.split_first()?;
    let parsed =
        syn::parse2::<LitStr>(first.clone().into()).ok().filter(|text| text.suffix().is_empty());
    let Some(text) = parsed else {
        let help = match &*first.to_string() {
            "include_str" => "read rules from a file with `file = \"…\"`",
            "concat" => "give the pieces as separate arguments",
            _ => "the text is read at compile time, so write it here, between double quotes",
        };
        messages.error(first.span(), format!("expected a string literal\nhelp: {help}"));
        return None;
    };
    if let Some(next) = rest.first() {
        messages.error(next.span(), "expected a comma before this");
    }
    Some(Text { value: text.value(), span: text.span() })
}

fn name_help(word: &str, names: &[&'static str]) -> String {
    const SETTINGS: [&str; 8] = [
        "strength",
        "alternate",
        "max_variable",
        "case_first",
        "case_level",
        "backwards",
        "numeric",
        "tie_break",
    ];
    let takes_rules = names.contains(&"locale");
    match closest(word, names.iter().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None if SETTINGS.contains(&word) => format!("call `.with_{word}(…)` on the collator"),
        None if word == "rules" && takes_rules => "rules are string literals without a name".into(),
        None if word == "locale" => "each locale is a string literal without a name".into(),
        None => {
            // These two only refine `file` and `lints`.
            let main = names.iter().copied().filter(|name| !matches!(*name, "type" | "allow"));
            format!("the arguments are `{}`", main.collect::<Vec<_>>().join("`, `"))
        }
    }
}
