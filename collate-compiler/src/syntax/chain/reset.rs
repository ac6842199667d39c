//! Resets: a string or a logical position, with or without `[before]` (LDML 3.10, 3.11).

use crate::recipe::{Operator, Region, Reset, Target};
use crate::report::wording::{self, code};
use crate::syntax::brackets::Words;
use crate::syntax::parser::Parser;
use crate::syntax::print::REGIONS;
use crate::syntax::{is_space, unescape};

impl Parser<'_> {
    /// The reset that starts with the `&` at the cursor.
    pub(super) fn reset(&mut self) -> Option<Reset> {
        let start = self.cursor.offset();
        self.cursor.advance();
        let mut before = None;
        loop {
            let sign = self.cursor;
            self.cursor = self.cursor.past_space();
            let target_start = self.cursor.offset();
            let target = if self.cursor.at_string() {
                Target::Text(self.string())
            } else if self.at_bracketed_word() {
                let words = self.closed_words()?;
                if before.is_none() && words.list[0].starts_with("before") {
                    before = Some(self.before(&words));
                    self.check_spacing(target_start);
                    continue;
                }
                let Some(position) = self.position(&words) else {
                    // It may have been meant as `[before]`, with the reset's text after it.
                    self.skip_to_next_rule();
                    return None;
                };
                position
            } else {
                self.cursor = sign;
                self.missing_string(start);
                return None;
            };
            let (span, target_span) = (self.span_from(start), self.span_from(target_start));
            return Some(Reset { before: before.flatten(), target, span, target_span });
        }
    }

    fn before(&mut self, words: &Words) -> Option<Operator> {
        match words.list.concat().as_str() {
            "before1" => Some(Operator::Primary),
            "before2" => Some(Operator::Secondary),
            "before3" => Some(Operator::Tertiary),
            _ => {
                let help = "write `[before 1]` with `<`, `[before 2]` with `<<` or `[before 3]` with `<<<`";
                self.report(words.span, "`[before]` takes the strength 1, 2 or 3", help);
                None
            }
        }
    }

    /// ICU wants `[before`, white space, the digit and `]`, with nothing else between them.
    fn check_spacing(&mut self, start: usize) {
        let written = unescape(self.cursor.since(start));
        let rest = written.strip_prefix("[before").filter(|rest| rest.starts_with(is_space));
        if rest.is_none_or(|rest| rest.trim_start_matches(is_space).len() != "1]".len()) {
            let help = "put a space before the digit and nowhere else, as in `[before 1]`";
            self.not_for_icu(self.span_from(start), "`[before]` with this spacing", help);
        }
    }

    fn position(&mut self, words: &Words) -> Option<Target> {
        let name = words.list.join(" ");
        let region = |name| REGIONS.iter().find(|known| known.1 == name).map(|known| known.0);
        let target = match name.split_once(' ') {
            Some(("first", name)) => region(name).map(Target::First),
            Some(("last", name)) => region(name).map(Target::Last),
            Some(("variable", "top")) => Some(Target::Last(Region::Variable)),
            _ => (name == "top").then_some(Target::Last(Region::Regular)),
        };
        let (message, help) = match target {
            Some(Target::Last(Region::Trailing)) => (
                "nothing can be placed at `[last trailing]`: it is U+FFFF, which is always highest",
                "to sort after all other text, reset to `[first trailing]`",
            ),
            Some(Target::Last(Region::Implicit)) => (
                "nothing can be placed at `[last implicit]`: it is an unassigned code point",
                "to sort after all implicit weights, reset to `[first trailing]`",
            ),
            Some(target) => return Some(target),
            None => {
                let message = format!("unknown reset position {}", code(&format!("[{name}]")));
                self.report(words.span, message, position_help(&name));
                return None;
            }
        };
        self.report(words.span, message, help);
        None
    }
}

fn position_help(name: &str) -> String {
    let known: Vec<String> = ["first", "last"]
        .into_iter()
        .flat_map(|end| REGIONS.map(|(_, region)| format!("{end} {region}")))
        .chain((1..=3).map(|level| format!("before {level}")))
        .collect();
    // Early versions of LDML had another name for the regular weights.
    let name = name.replace("non-ignorable", "regular").replace("non_ignorable", "regular");
    match wording::closest(&name, known.iter().map(String::as_str)) {
        Some(guess) if guess == name && name.starts_with("before") => {
            "a reset takes only one `[before]`".to_owned()
        }
        Some(guess) => format!("did you mean `[{guess}]`?"),
        None => format!(
            "a position is `first` or `last`, then {}",
            wording::one_of(REGIONS.map(|(_, region)| region))
        ),
    }
}
