//! Lists of labels and of locales, as users write them.

use super::labels::without_star;
use crate::report::{Diagnostic, Origin, Span};
use crate::request::locale::{Cjk, Locale};
use crate::syntax::{UnicodeSet, parse_set};
use crate::unicode::properties;

/// More tabs than any screen has room for.
const MOST_LABELS: usize = 2000;

/// The text of one of the index's own arguments.
pub(super) struct List<'a> {
    pub text: &'a str,
    pub origin: Origin,
}

impl List<'_> {
    pub fn whole(&self) -> Span {
        Span { source: self.origin.into(), start: 0, end: self.text.len() }
    }

    /// A comma may follow each item.
    fn items(&self) -> impl Iterator<Item = (&str, Span)> {
        let items = self
            .text
            .split(|c: char| properties::is_white_space(c) || c == ',')
            .filter(|item| !item.is_empty());
        items.map(|item| {
            let start = item.as_ptr().addr() - self.text.as_ptr().addr();
            (item, Span { start, end: start + item.len(), ..self.whole() })
        })
    }

    /// A list, or a Unicode set as in CLDR's files: `[A-Z {Sch*}]`.
    pub fn labels(&self, errors: &mut Vec<Diagnostic>) -> Vec<(String, Span)> {
        let label = |text: &str| without_star(text).unwrap_or(text).to_owned();
        let labels: Vec<_> = if self.text.trim_start().starts_with('[') {
            let set = parse_set(self.text, self.origin.into())
                .map_err(|error| errors.push(error))
                .unwrap_or_default();
            members(&set).iter().map(|text| (label(text), self.whole())).collect()
        } else {
            self.items().map(|(text, span)| (label(text), span)).collect()
        };
        if let Err(error) = check_count(labels.len(), self.whole()) {
            errors.push(error);
            return Vec::new();
        }
        labels
    }

    pub fn locales(&self, errors: &mut Vec<Diagnostic>) -> Vec<Locale> {
        let locales = self.items().filter_map(|(tag, Span { start, .. })| {
            let shift = |mut error: Diagnostic| {
                (error.span.start, error.span.end) =
                    (start + error.span.start, start + error.span.end);
                error
            };
            Locale::resolve(tag, self.origin.into(), Cjk::Short)
                .map_err(|found| errors.extend(found.into_iter().map(shift)))
                .ok()
        });
        locales.collect()
    }
}

/// The members of an LDML file's `<exemplarCharacters type="index">`.
pub(super) fn index_characters(text: &str) -> Result<Vec<String>, Diagnostic> {
    let members = members(&parse_set(text, Origin::File.into())?);
    check_count(members.len(), Span::default()).map(|()| members)
}

/// No more of them than it takes to tell that they are too many.
fn members(set: &UnicodeSet) -> Vec<String> {
    let all = set.chars.chars().map(String::from).chain(set.strings.iter().cloned());
    all.take(MOST_LABELS + 1).collect()
}

fn check_count(labels: usize, span: Span) -> Result<(), Diagnostic> {
    if labels > MOST_LABELS {
        let message = format!("an index has at most {MOST_LABELS} labels of its own");
        return Err(Diagnostic::new(span, message));
    }
    Ok(())
}
