//! The argument `repertoire`: a Unicode set, or the word `locales` and perhaps a set.
//!
//! What `locales` stands for decides stored keys, so it can change only with new data.

use std::ops::RangeInclusive;

use super::arguments::Request;
use super::locale::Locale;
use super::sources::Sources;
use crate::report::{Diagnostic, Origin, Span, wording};
use crate::syntax::parse_set;
use crate::unicode::{CharSet, properties};

const LOCALES: &str = "locales";

/// What names have in any language.
const COMMON: [RangeInclusive<char>; 15] = [
    '\0'..='\u{FF}',
    // The modifier letters that stand for an apostrophe, and the capital of `ß`
    '\u{2BB}'..='\u{2BC}',
    '\u{1E9E}'..='\u{1E9E}',
    // Dashes, quotes and the ellipsis
    '\u{2010}'..='\u{2015}',
    '\u{2018}'..='\u{201F}',
    '\u{2026}'..='\u{2026}',
    '\u{2039}'..='\u{203A}',
    // Thin spaces, joiners, marks of direction, variation selectors and the byte-order mark
    '\u{34F}'..='\u{34F}',
    '\u{61C}'..='\u{61C}',
    '\u{180E}'..='\u{180E}',
    '\u{2009}'..='\u{200F}',
    '\u{202A}'..='\u{202F}',
    '\u{2060}'..='\u{206F}',
    '\u{FE00}'..='\u{FE0F}',
    '\u{FEFF}'..='\u{FEFF}',
];

/// The characters that a request asks for, if it names any. `locale` is the request's.
pub(super) fn read(
    sources: &Sources<'_>,
    locale: Option<&Locale>,
) -> Result<Option<CharSet>, Diagnostic> {
    let request = sources.request;
    let Some(text) = request.repertoire.as_deref() else { return Ok(None) };
    let Some(added) = after_locales(text) else { return written_set(text, 0).map(Some) };

    let mut sets = vec![request.other_letters.clone()];
    let has_set = !added.trim_ascii().is_empty();
    if has_set {
        sets.push(written_set(added, text.len() - added.len())?);
    }
    let mut letters = Vec::from_iter(locale.map(|locale| {
        let tag = wording::code(request.locale.as_deref().unwrap_or_default());
        locale.characters().ok_or(format!("CLDR does not list the letters of {tag}"))
    }));
    for set in sources.xml.iter().flat_map(|xml| &xml.exemplars) {
        let unread =
            |error: Diagnostic| format!("the file's letters are not read: {}", error.message);
        letters.push(written_set(set, 0).map(|set| in_both_cases(&set)).map_err(unread));
    }
    for found in letters {
        match found {
            Ok(set) => sets.push(set),
            // The set is taken to have what is missing.
            Err(_) if has_set => {}
            Err(cause) => {
                let span = Span { source: Origin::Repertoire.into(), start: 0, end: text.len() };
                let help = "add them to the repertoire as a set, as in `locales [ŋŊ]`";
                return Err(Diagnostic::new(span, cause).help(help));
            }
        }
    }
    Ok(Some(sets.iter().flat_map(CharSet::ranges).chain(&COMMON).cloned().collect()))
}

/// `set`, with the capitals and the small letters of what it has.
pub(super) fn in_both_cases(set: &CharSet) -> CharSet {
    let text = String::from_iter(set.chars());
    let cases = [properties::uppercase(&text), properties::lowercase(&text), text];
    cases.iter().flat_map(|text| text.chars()).map(|c| c..=c).collect()
}

impl Request {
    pub(super) fn has_letters_of_locales(&self) -> bool {
        self.repertoire.as_deref().and_then(after_locales).is_some()
    }
}

fn after_locales(text: &str) -> Option<&str> {
    text.trim_ascii_start().strip_prefix(LOCALES)
}

/// The characters of the set that stands at `offset` in the argument.
fn written_set(text: &str, offset: usize) -> Result<CharSet, Diagnostic> {
    let set = parse_set(text, Origin::Repertoire.into()).map_err(|mut error| {
        (error.span.start, error.span.end) = (error.span.start + offset, error.span.end + offset);
        if text.trim_ascii_start().starts_with(['[', '\\']) {
            return error;
        }
        error.help("a repertoire is `locales`, a set such as `[a-zå]`, or both: `locales [€]`")
    })?;
    let in_strings = set.strings.iter().flat_map(|text| text.chars()).map(|c| c..=c);
    Ok(set.chars.ranges().iter().cloned().chain(in_strings).collect())
}
