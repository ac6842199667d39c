//! Rule text → items (LDML 3.5), each with its place in the text as it was written.
//!
//! The parser reports an error and carries on, so that one run finds all that do not depend on
//! one another.

mod brackets;
mod chain;
mod code_point;
mod cursor;
mod escape;
mod item;
mod parser;
pub mod print;
mod recovery;
mod set;
mod setting;
mod string;

pub(crate) use cursor::{is_false_space, is_space};
pub use escape::unescape;
pub(crate) use item::Item;
use item::Setting;
use parser::Parser;
pub(crate) use parser::Provenance;
pub(crate) use recovery::TYPOGRAPHIC_QUOTES;
pub use set::UnicodeSet;
pub(crate) use string::quotations;

use crate::limits::{Budget, Resource};
use crate::report::{Diagnostic, SourceId};

/// The outcome of [`parse`].
pub(crate) struct Parsed {
    pub(crate) items: Vec<Item>,
    pub(crate) errors: Vec<Diagnostic>,
    pub(crate) refused_by_icu: Vec<Diagnostic>,
}

pub(crate) fn parse(text: &str, provenance: Provenance, budget: &mut Budget) -> Parsed {
    let mut parser = Parser::new(text, provenance, *budget);
    let mut items = parser.items();
    // A forgotten apostrophe pairs with one on a later line, and turns the rest inside out.
    if parser.saw_multiline_quote && !parser.errors.is_empty() {
        let mut by_line =
            Parser { quotes_end_with_line: true, ..Parser::new(text, provenance, *budget) };
        let items_by_line = by_line.items();
        if by_line.errors.len() <= parser.errors.len() {
            (parser, items) = (by_line, items_by_line);
        }
    }
    *budget = parser.budget;
    Parsed { items, errors: parser.errors, refused_by_icu: parser.refused_by_icu }
}

/// Reads a text that is one Unicode set.
pub fn parse_set(text: &str, source: SourceId) -> Result<UnicodeSet, Diagnostic> {
    let mut parser = Parser::new(text, Provenance::Literal(source), Budget::default());
    parser.budget.spend(Resource::TextBytes, text.len(), parser.span(0, 0))?;
    parser.whole_set()
}

impl Parser<'_> {
    fn items(&mut self) -> Vec<Item> {
        let mut items = Vec::new();
        self.spend(Resource::TextBytes, self.cursor.text().len(), self.span(0, 0));
        // Text that a program read from a file still has its byte-order mark.
        if self.cursor.eat('\u{FEFF}') {
            self.not_for_icu(self.span_from(0), "a byte-order mark in rules", "delete it");
        }
        loop {
            self.cursor.skip_space_and_comments();
            if self.cursor.peek().is_none() || self.has_given_up() {
                return items;
            }
            let start = self.cursor.offset();
            let item = match self.cursor.syntax() {
                Some('&') => Some(self.chain()),
                Some('[') => self.setting(),
                // Java's switches: `@` for backward accents, and `!` for the reversal of Thai
                // vowels, which the root always does.
                Some(switch @ ('@' | '!')) => {
                    self.cursor.advance();
                    (switch == '@').then_some(Item::Setting(Setting::Backwards))
                }
                _ => Some(self.chain_without_reset()),
            };
            if !matches!(item, Some(Item::Chain(_))) {
                self.spend(Resource::Rules, 1, self.span_from(start));
            }
            items.extend(item);
        }
    }
}
