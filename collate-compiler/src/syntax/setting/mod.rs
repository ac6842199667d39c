//! Settings and commands in brackets (LDML 3.4, 3.12).

mod reorder;

use collate_core::Alternate;
use reorder::reorder_list;

use super::brackets::Words;
use super::cursor::is_space;
use super::item::{Item, Setting};
use super::parser::Parser;
use crate::report::Span;
use crate::report::wording::{self, code};
use crate::unicode::CharSet;

/// The longest subtag of BCP 47.
const SUBTAG_LENGTH: usize = 8;

const COMMANDS: [&str; 4] = ["reorder", "import", "suppressContractions", "optimize"];

impl Parser<'_> {
    /// The setting or command at the `[` under the cursor.
    pub(super) fn setting(&mut self) -> Option<Item> {
        let bracket = self.cursor;
        self.cursor = bracket.next().past_space();
        let name = self.word();
        let takes_set = self.cursor.past_space().peek().is_some_and(|c| c == '[' || c == '\\');
        match name.as_str() {
            "optimize" => return self.set_argument(bracket.offset()).map(Item::Optimize),
            "suppressContractions" => {
                let set = self.set_argument(bracket.offset());
                return Some(set.map_or(Item::BrokenCommand, Item::SuppressContractions));
            }
            _ if takes_set && !names().any(|known| known == name) => {
                self.cursor = bracket;
                self.skip_brackets();
                self.unknown_setting(&name, &[], self.span_from(bracket.offset()));
                return Some(Item::BrokenCommand);
            }
            _ => self.cursor = bracket,
        }
        let Some(Words { list, span }) = self.closed_words() else {
            return (name == "import").then_some(Item::BrokenCommand);
        };
        match (name.as_str(), list.get(1..).unwrap_or_default()) {
            ("import", [tag]) => {
                let is_too_long = tag.split('-').any(|subtag| subtag.len() > SUBTAG_LENGTH);
                if is_too_long || tag.len() == 1 || tag.contains(['_', '.', '@', '#']) {
                    let help = "write a tag of BCP 47, such as `de-AT-u-co-phonebk`";
                    self.not_for_icu(span, "this spelling of a language tag", help);
                }
                Some(Item::Import(tag.clone(), span))
            }
            ("import", _) => {
                let help = "write `[import de]` or `[import de-u-co-phonebk]`";
                self.report(span, "`[import]` takes one language tag", help);
                Some(Item::BrokenCommand)
            }
            ("reorder", codes) => {
                let codes = reorder_list(codes.iter().map(String::as_str), span);
                codes.map_err(|errors| self.errors.extend(errors)).ok().map(Item::Reorder)
            }
            (name @ ("before" | "first" | "last" | "top"), values) => {
                self.unknown_setting(name, values, span);
                self.skip_to_next_rule();
                let relations = self.relations(None);
                Some(self.broken_chain(bracket.offset(), relations))
            }
            (name, values) => self.parameter(name, values, span),
        }
    }

    fn parameter(&mut self, name: &str, values: &[String], span: Span) -> Option<Item> {
        let value = values.join(" ");
        let choices = || Setting::ALL.iter().filter(|known| known.0 == name);
        if let Some(&(.., setting)) = choices().find(|known| known.1 == value) {
            if let Setting::Alternate(Alternate::Blanked | Alternate::ShiftTrimmed) = setting {
                let help = "write `[alternate shifted]`, which is the same up to strength 3";
                self.not_for_icu(span, &format!("`[alternate {value}]`"), help);
            }
            return Some(Item::Setting(setting));
        }
        if choices().next().is_none() {
            self.unknown_setting(name, values, span);
            return Some(Item::BrokenCommand).filter(|_| guess(name) == Some("import"));
        }
        if (name, value.as_str()) == ("hiraganaQ", "on") {
            let help =
                "use quaternary relations (`&あ <<<< ア`) with `[strength 4]`, or `[import ja]`";
            self.report(span, "`[hiraganaQ on]` has been withdrawn", help);
            return None;
        }
        let message = match values {
            [] => format!("the setting `{name}` needs a value"),
            _ => format!("unknown value {} for the setting `{name}`", code(&value)),
        };
        let valid = format!("`{name}` takes {}", wording::one_of(choices().map(|known| known.1)));
        let help = match wording::closest(&value, choices().map(|known| known.1)) {
            Some(guess) => format!("did you mean `[{name} {guess}]`? {valid}"),
            None => valid,
        };
        self.report(span, message, help);
        None
    }

    fn unknown_setting(&mut self, name: &str, values: &[String], span: Span) {
        let (message, help) = match name {
            "" => (
                "these brackets hold no setting".to_owned(),
                "write one such as `[strength 2]`, or `'['` to use the bracket as text".to_owned(),
            ),
            "variableTop" | "vt" => (
                "`variableTop` has been withdrawn".to_owned(),
                "use `[maxVariable space]`, `punct`, `symbol` or `currency`".to_owned(),
            ),
            "before" | "first" | "last" | "top" | "variable" => {
                let position = format!("&[{}]", [&[name.to_owned()], values].concat().join(" "));
                let mut help = format!("write {}", code(&position));
                if name == "variable" {
                    help += ", or set what is ignored with `[maxVariable …]`";
                }
                ("a reset position needs `&` before it".to_owned(), help)
            }
            _ => (
                format!("unknown setting {}", code(name)),
                match guess(name) {
                    Some(guess) => format!("did you mean `{guess}`?"),
                    None => format!("a setting is {}", wording::one_of(names())),
                },
            ),
        };
        self.report(span, message, help);
    }

    /// The set and the `]` that follow a command whose `[` is at `start`.
    fn set_argument(&mut self, start: usize) -> Option<CharSet> {
        self.cursor = self.cursor.past_space();
        let argument = self.cursor;
        match self.set() {
            Ok(set) if self.cursor.past_space().peek() == Some(']') => {
                self.cursor = self.cursor.past_space().next();
                if argument.peek() != Some('[') {
                    let help = r"put brackets around it, as in `[\p{Greek}]`";
                    self.not_for_icu(self.span_from(start), "a set that starts with `\\`", help);
                }
                return Some(set.chars);
            }
            Ok(_) => self.unclosed_bracket(start),
            Err(error) => {
                self.errors.push(error);
                self.cursor = argument;
                self.skip_brackets();
                self.cursor.skip_while(|c| c == ']' || is_space(c));
            }
        }
        None
    }
}

/// What may follow a `[`, without repeats.
fn names() -> impl Iterator<Item = &'static str> {
    Setting::ALL.chunk_by(|a, b| a.0 == b.0).map(|values| values[0].0).chain(COMMANDS)
}

fn guess(name: &str) -> Option<&'static str> {
    wording::closest(&name.replace(['-', '_'], ""), names())
}
