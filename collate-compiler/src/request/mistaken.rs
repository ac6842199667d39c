//! Texts that are given as rules and are plainly something else. One error serves better there
//! than one for each line.

use super::ldml::is_xml;
use crate::report::{Diagnostic, SourceId, Span};
use crate::unicode::properties;

/// How many of a text's words are looked at.
const SAMPLE: usize = 200;
/// How many errors are shown for a file in another format.
const FEW: usize = 3;
const FORMATS: &str = "if this is another program's file, the formats are rule text (`&a < b`), \
                       LDML's XML, and one letter a line for `collate rules --alphabet`";

/// What `text`, which is not valid as rules, has been mistaken for.
pub(super) fn diagnose(text: &str, source: SourceId) -> Option<Diagnostic> {
    let (message, help) = if is_xml(text) {
        (
            "this is XML, not rule text",
            "give LDML as a file, or copy the rules out of its `<cr>` element",
        )
    } else if is_alphabet(text) {
        (
            "this is an alphabet, not rules",
            "`collate rules --alphabet FILE` makes rules of a list of letters",
        )
    } else {
        return None;
    };
    let start = text.len() - text.trim_ascii_start().len();
    let end = text[start..].find(['\n', '\r']).map_or(text.len(), |len| start + len);
    Some(Diagnostic::new(Span { source, start, end }, message).help(help))
}

/// Cuts the errors of a file short if it does not even start as rules do. It is likely to be in
/// another program's format, such as Toolbox's or glibc's.
pub(super) fn cut_short(text: &str, errors: &mut Vec<Diagnostic>) {
    if lines(text).next().is_some_and(|line| line.starts_with(['&', '['])) {
        return;
    }
    errors.truncate(FEW);
    if let Some(last) = errors.last_mut() {
        let own = last.help.take().map(|help| help + "; ").unwrap_or_default();
        last.help = Some(own + FORMATS);
    }
}

/// The lines that are neither blank nor comments.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let all = text.split(['\n', '\r']).map(str::trim_ascii);
    all.filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Whether `text` is letters and digraphs, with hardly any of the syntax of rules.
fn is_alphabet(text: &str) -> bool {
    let lines: Vec<&str> = lines(text).take(SAMPLE).collect();
    let words = lines.iter().flat_map(|line| line.split([' ', '\t', '/', ',']));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).take(SAMPLE).collect();
    let is_letter = |word: &&&str| {
        !word.contains(['&', '<', '=', '[', ']'])
            && word.chars().filter(|&c| !properties::is_mark(c)).nth(2).is_none()
    };
    let has_reset = lines.iter().any(|line| line.starts_with('&') && line.len() > 1);
    !has_reset
        && words.len() >= 3
        && words.iter().filter(is_letter).count() * 4 >= words.len() * 3
        && lines.iter().filter(|line| line.contains('<')).count() * 4 < lines.len()
}
