//! A list of words that was given as an alphabet.

use collate_compiler::properties::{is_mark, nfc};
use collate_compiler::{Diagnostic, Span, is_xml, unescape};

use super::read::FORMATS;

/// No alphabet has so many letters of this length that they are most of it.
const SHORTEST_WORD: usize = 3;

/// The remark that `text` seems to hold words, if it does.
pub fn holds_words(text: &str) -> Option<Diagnostic> {
    let lines = text.split(['\n', '\r']).map(str::trim);
    let lines = Vec::from_iter(lines.filter(|line| !line.is_empty() && !line.starts_with('#')));
    let words = lines.iter().filter_map(|line| line.split(['/', ' ', '\t', ',', ';']).next());
    let is_word = |word: &&str| {
        let letters = nfc(&unescape(word)).replace(is_mark, "");
        letters.chars().count() >= SHORTEST_WORD && !letters.contains(['&', '<', '=', '%', '\\'])
    };
    let words = Vec::from_iter(words.filter(is_word));
    let first = words.first().filter(|_| words.len() * 2 > lines.len().max(2) && !is_xml(text))?;
    let start = first.as_ptr().addr() - text.as_ptr().addr();
    let message = "this looks like a list of words, and an alphabet makes each line a letter";
    // The keywords of another program's file look like words too.
    let help = format!("for sorted words, use `collate rules --from-list`; otherwise {FORMATS}");
    Some(Diagnostic::new(Span::in_file(start..start + first.len()), message).help(help))
}
