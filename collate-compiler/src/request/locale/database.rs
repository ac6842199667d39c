//! The collation names of MySQL, SQL Server, Spark and Snowflake, and the nearest tag to each.
//!
//! They are not accepted, because each database has data and quirks of its own.

use collate_core::internal::tag::Code;
use collate_data::locales::LANGUAGE_NAMES;

use super::codes::exists;
use super::id::{Id, title_case};

/// The last words of a name: those that say what counts, and those that no keyword stands for.
const SENSITIVITIES: [&str; 6] = ["ci", "cs", "ai", "as", "lcase", "nocase"];
const BINARY: [&str; 3] = ["bin", "bin2", "binary"];
const OTHER_FLAGS: [&str; 11] =
    ["pi", "ps", "ks", "ws", "vss", "sc", "utf8", "nopad", "trim", "ltrim", "rtrim"];

/// Names of languages that are not CLDR's English ones.
const LANGUAGES: [(&str, &str); 5] =
    [("azeri", "az"), ("bengali", "bn"), ("german2", "de"), ("spanish2", "es"), ("uighur", "ug")];
const SCRIPTS: [(&str, &str); 5] = [
    ("cyrillic", "Cyrl"),
    ("hong", "Hant"),
    ("latin", "Latn"),
    ("taiwan", "Hant"),
    ("traditional", "Hant"),
];
/// A word, the language that it is said of, and its collation type.
const TYPES: [(&str, &str, &str); 9] = [
    ("bopomofo", "zh", "zhuyin"),
    ("german2", "de", "phonebk"),
    ("pb", "de", "phonebk"),
    ("phonebook", "de", "phonebk"),
    ("pinyin", "zh", "pinyin"),
    ("spanish2", "es", "trad"),
    ("stroke", "zh", "stroke"),
    ("trad", "es", "trad"),
    ("traditional", "es", "trad"),
];

/// What a database means by a name.
#[derive(Debug, PartialEq)]
pub(super) enum Meaning {
    CodePointOrder,
    /// About what this tag does.
    Tag(String),
}

/// What `name` means, if it ends as a database's names do: `de_CI_AI`, `utf8mb4_bin`.
pub(super) fn meaning(name: &str) -> Option<Meaning> {
    let name = name.trim_ascii().to_ascii_lowercase();
    let words = Vec::from_iter(name.split(['_', '-', ':']));
    let is_flag =
        |word| [&SENSITIVITIES[..], &BINARY, &OTHER_FLAGS].iter().any(|list| list.contains(word));
    // `cs` and `as` are languages too.
    let least = usize::from(words[0] != "nocase");
    let (stem, flags) =
        words.split_at(words.iter().rposition(|word| !is_flag(word)).map_or(least, |at| at + 1));
    let has = |wanted: &[&str]| flags.iter().any(|flag| wanted.contains(flag));
    if has(&BINARY) {
        return Some(Meaning::CodePointOrder);
    } else if !has(&SENSITIVITIES) {
        return None;
    }
    let id = locale(stem)?;

    let ignores_case = has(&["ci", "lcase", "nocase"]);
    // After a character set, as in MySQL's `utf8_swedish_ci`, `ci` stands for `ai` too.
    let has_charset = stem.len() > 1 && stem[0] != id.language;
    let ignores_accents = has(&["ai"]) || ignores_case && has_charset && !has(&["as"]);
    let kind = TYPES.iter().find(|row| stem.contains(&row.0) && row.1 == id.language);
    let keywords = [
        kind.map_or(String::new(), |row| format!("-co-{}", row.2)).as_str(),
        if has(&["pi"]) { "-ka-shifted" } else { "" },
        match (ignores_accents, ignores_case) {
            (true, true) => "-ks-level1",
            (true, false) => "-kc-ks-level1",
            (false, true) => "-ks-level2",
            (false, false) => "",
        },
    ]
    .concat();
    Some(Meaning::Tag(format!("{id}{}{keywords}", if keywords.is_empty() { "" } else { "-u" })))
}

/// The first language among the words, with its script and region, or else the root.
fn locale(words: &[&str]) -> Option<Id> {
    let mut id = Id::from_data("und");
    let Some((at, language)) = (0..).zip(words).find_map(|(at, word)| Some((at, language(word)?)))
    else {
        // A tag with a wrong language has its own message.
        let is_code = |word: &&str| word.len() <= 3 && !["und", "sql", "gbk"].contains(word);
        return (!words.first().is_some_and(is_code)).then_some(id);
    };
    id.language = language.into();
    for word in &words[at + 1..] {
        if let Some(row) = SCRIPTS.iter().find(|row| row.0 == *word) {
            id.script = Some(row.1.into());
        } else if exists(Code::Script, word) {
            id.script = Some(title_case(word));
        } else if words[0] == language && exists(Code::Region, word) {
            id.region = Some(word.to_ascii_uppercase());
        }
    }
    Some(id.canonical())
}

fn language(word: &str) -> Option<&'static str> {
    let mut known = LANGUAGES.iter().map(|&(name, code)| (code, name)).chain(LANGUAGE_NAMES.rows());
    known.find(|&(code, name)| code == word || name.eq_ignore_ascii_case(word)).map(|row| row.0)
}
