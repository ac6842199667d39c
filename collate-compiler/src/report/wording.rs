//! Users' text inside messages, and guesses at what they meant.

use crate::unicode::properties;

/// The most characters of a user's text that a message repeats.
const SHOWN: usize = 40;

/// `c` as an escape of the rule syntax.
pub(crate) fn escape(c: char) -> String {
    match u32::from(c) {
        code @ ..=0xFFFF => format!("\\u{code:04X}"),
        code => format!("\\U{code:08X}"),
    }
}

/// `text` with whatever is invisible, and a mark without a base, written as an escape.
pub fn visible(text: &str) -> String {
    let mut out = String::new();
    for (at, c) in text.char_indices() {
        if properties::is_invisible(c) || (at == 0 && properties::is_mark(c)) {
            out += &escape(c);
        } else {
            out.push(c);
        }
    }
    out
}

/// `text` in backticks, visible and cut to a readable length.
pub fn code(text: &str) -> String {
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("`{}…`", visible(&text[..end])),
        None => format!("`{}`", visible(text)),
    }
}

/// One character: itself if it can be seen, and its code point unless it is ASCII.
pub fn character(c: char) -> String {
    let number = format!("U+{:04X}", u32::from(c));
    if properties::is_invisible(c) || properties::is_mark(c) {
        number
    } else if c.is_ascii() {
        format!("`{c}`")
    } else {
        format!("`{c}` ({number})")
    }
}

/// "`a`, `b` or `c`".
pub(crate) fn one_of<'a>(choices: impl IntoIterator<Item = &'a str>) -> String {
    let mut quoted = Vec::new();
    for choice in choices {
        quoted.push(code(choice));
    }
    let last = quoted.pop().unwrap_or_default();
    if quoted.is_empty() { last } else { format!("{} or {last}", quoted.join(", ")) }
}

/// The candidate that `word` is most likely a slip for.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    closest_among(word, &mut candidates.into_iter())
}

/// Not generic, so that it is compiled once.
fn closest_among<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > SHOWN {
        return None;
    }
    let word = properties::lowercase(word);
    let tolerance = word.chars().count().div_ceil(4).min(word.len().saturating_sub(1));
    let rank = |candidate: &'a str| {
        let lower = properties::lowercase(candidate);
        let shared = word.chars().zip(lower.chars()).take_while(|(a, b)| a == b).count();
        let distance = strsim::osa_distance(&word, &lower);
        let abridged = shared >= 4 && shared == word.len().min(lower.len());
        (distance <= tolerance || abridged).then_some((distance, usize::MAX - shared, candidate))
    };
    let best = candidates.filter_map(rank).min_by_key(|&(far, late, _)| (far, late));
    best.map(|(.., candidate)| candidate)
}
