//! What is wrong with a tag, in words.

use collate_core::internal::tag::{Code, Key, Remark, Tag, subtags};
use collate_data::locales::{LANGUAGE_NAMES, LIKELY_LANGUAGES, LIKELY_SCRIPTS, SCRIPTS, TYPES};
use collate_data::roots::CLDR;

use super::built_in::{BuiltIn, type_name};
use super::codes;
use super::database::{self, Meaning};
use super::id::{Id, Inherit, title_case};
use crate::recipe::ReorderCode;
use crate::report::wording::{closest, code};
use crate::report::{Diagnostic, Span};
use crate::sorted;

const SHAPE: &str = "a tag is a language, then a script, a region and keywords if needed: \
                     `sv`, `zh-Hant`, `fr-CA`, `de-u-co-phonebk-kn`";

const MODIFIERS: [&str; 3] = ["latin", "cyrillic", "devanagari"];
/// The locales in which a database's `CI` or `AI` is a country that speaks the language.
const REAL_LOCALES: [&str; 2] = ["fr-CI", "en-AI"];

/// A tag's text, and the errors found in it so far.
pub(super) struct Checker<'a> {
    text: &'a str,
    span: Span,
    pub errors: Vec<Diagnostic>,
}

impl<'a> Checker<'a> {
    pub fn new(text: &'a str, span: Span) -> Self {
        Self { text, span, errors: Vec::new() }
    }

    /// Where `word` stands. It is the whole tag if the word is implied, or the tag has escapes.
    pub fn span_of(&self, word: &str) -> Span {
        let offset = word.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        let is_verbatim = self.span.end - self.span.start == self.text.len();
        if !is_verbatim || word.is_empty() || offset >= self.text.len() {
            return self.span;
        }
        let start = self.span.start + offset;
        Span { start, end: start + word.len(), ..self.span }
    }

    pub fn error(&mut self, word: &str, message: impl Into<String>, help: impl Into<String>) {
        self.errors.push(Diagnostic::new(self.span_of(word), message).help(help));
    }

    /// Reads the tag and checks each code against CLDR's lists.
    pub fn read(&mut self) -> Tag<'a> {
        let mut faults = Vec::new();
        let tag = Tag::check(self.text, &codes::exists, &mut |fault| faults.push(fault));
        let text = code(self.text.trim_ascii());
        match faults.first().and_then(|_| database::meaning(self.text)) {
            Some(Meaning::CodePointOrder) => self.fault(Remark::CodePointOrder(self.text), &tag),
            Some(Meaning::Tag(nearest)) => self.error(
                "",
                format!("{text} is not a locale tag, but a database's name for about `{nearest}`"),
                format!("write `{nearest}`; the database's own order differs in details"),
            ),
            None => faults.into_iter().for_each(|fault| self.fault(fault, &tag)),
        }
        tag
    }

    /// The lint for a valid tag that seems to mean something else.
    pub fn doubt(&self, tag: &Tag<'a>) -> Option<Diagnostic> {
        let mut found = self.flag_as_region(tag);
        Tag::read(self.text, |remark| {
            found = found.take().or_else(|| self.passed_over(remark, tag));
        });
        found
    }

    /// `UNICODE_CI`, which is the root in Côte d'Ivoire.
    fn flag_as_region(&self, tag: &Tag<'a>) -> Option<Diagnostic> {
        let (id, region) = (Id::of(tag), tag.region?);
        let is_bcp47 = id.language != "und" && self.text.trim_ascii() == id.to_string();
        let name = Id { script: None, ..id.clone() }.to_string();
        let is_flag = matches!(id.region.as_deref(), Some("CI" | "AI"));
        if !is_flag || is_bcp47 || REAL_LOCALES.contains(&&*name) {
            return None;
        }
        let Meaning::Tag(nearest) = database::meaning(self.text)? else { return None };
        let message = format!(
            "`{region}` is read as a region, so case and accents count, unlike in `{nearest}`"
        );
        let help = format!("write `{nearest}` for a database's order, or `{id}` for the region");
        Some(Diagnostic::new(self.span_of(region), message).help(help))
    }

    fn passed_over(&self, remark: Remark<'a>, tag: &Tag) -> Option<Diagnostic> {
        let (word, help) = match remark {
            Remark::Modifier(word) => {
                (word, suggest(word, TYPES.iter().chain(MODIFIERS).filter(|it| it.len() > 4))?)
            }
            Remark::NoExtlang(word)
                if !tag.language.eq_ignore_ascii_case("sgn")
                    && !tag.region.is_some_and(|region| {
                        word.ends_with(region) && codes::exists(Code::Region, region)
                    }) =>
            {
                (word, format!("for the language `{word}`, start the tag with it"))
            }
            _ => return None,
        };
        let message = format!("{} means nothing here, and is ignored", code(word));
        Some(Diagnostic::new(self.span_of(word), message).help(help))
    }

    pub fn reorder_codes(&mut self, list: &'a str) -> Vec<ReorderCode> {
        let mut codes: Vec<ReorderCode> = Vec::new();
        for word in subtags(list) {
            let name = match word.to_ascii_lowercase() {
                name if name == "zzzz" => "others".into(),
                name if ReorderCode::SPECIAL.contains(&&*name) => name,
                name => title_case(&name),
            };
            if !ReorderCode::SPECIAL.contains(&&*name) && !SCRIPTS.contains(&name) {
                let help = suggest(word, reorderable()).unwrap_or_else(|| takes(Key::Reorder));
                self.error(word, format!("{} is not a reordering code", code(word)), help);
            } else if codes.iter().any(|code| code.name == name) {
                self.error(word, format!("`{word}` is reordered twice"), "name each code once");
            } else {
                codes.push(ReorderCode { name, span: self.span_of(word) });
            }
        }
        codes
    }

    fn unknown_language(&mut self, word: &str) {
        let lower = word.to_ascii_lowercase();
        let of_country = LIKELY_LANGUAGES.get(&word.to_ascii_uppercase());
        let by_name = || {
            let names = LANGUAGE_NAMES.rows().map(|(code, name)| (code, name.to_ascii_lowercase()));
            let near = |name: &str| {
                word.len() > 4
                    && word.len() <= name.len() + 1
                    && strsim::osa_distance(name, &lower) <= 1
            };
            let found = names.filter(|(_, name)| name.starts_with(&lower) || near(name));
            found.min_by_key(|(code, name)| (*name != lower, code.len())).map(|row| row.0)
        };
        let help = match of_country.or_else(by_name) {
            Some(code) => match LANGUAGE_NAMES.get(code) {
                Some(name) => format!("did you mean `{code}` ({name})?"),
                None => format!("did you mean `{code}`?"),
            },
            None => {
                "a language is an ISO 639 code, such as `sv` or `fil`; the root is `und`".into()
            }
        };
        self.error(word, format!("there is no language with the code {}", code(word)), help);
    }

    fn fault(&mut self, fault: Remark<'a>, tag: &Tag) {
        let text = code(self.text.trim_ascii());
        match fault {
            Remark::Malformed(_) if self.text.trim_ascii().is_empty() => {
                self.error("", "the locale tag is empty", "the root order is `und`");
            }
            Remark::Malformed("") => {
                self.error("", format!("{text} is not a locale tag: a subtag is empty"), SHAPE);
            }
            Remark::Malformed(word)
                if word.as_ptr() == self.text.trim_ascii().as_ptr()
                    && word.len() > 3
                    && word.bytes().all(|byte| byte.is_ascii_alphabetic()) =>
            {
                self.unknown_language(word);
            }
            Remark::Malformed(word) => {
                let cause = match word.chars().find(|c| !c.is_ascii_alphanumeric()) {
                    Some(c) => format!("it has the character U+{:04X}", u32::from(c)),
                    None => format!("{} cannot stand here", code(word)),
                };
                self.error(word, format!("{text} is not a locale tag: {cause}"), SHAPE);
            }
            Remark::CodePointOrder(word) => self.error(
                word,
                format!("{} means code point order, which is not a collation", code(word)),
                "`str::cmp` and `sort()` give that order; the root collation is `und`",
            ),
            Remark::Unknown(Code::Language, word) => self.unknown_language(word),
            Remark::Unknown(Code::Script, word) => {
                let help = suggest(word, LIKELY_SCRIPTS.rows().map(|row| row.1))
                    .unwrap_or("a script is an ISO 15924 code, such as `Latn` or `Hant`".into());
                self.error(word, format!("there is no script `{word}`"), help);
            }
            Remark::Unknown(Code::Region, word) | Remark::NoExtlang(word) => {
                let help = if Key::named(word).is_some() {
                    format!("keywords follow `-u-`: `{}-u-{word}`", tag.language)
                } else {
                    "a region is an ISO 3166 code, such as `AT`, and most tags need none".to_owned()
                };
                self.error(word, format!("there is no region `{word}`"), help);
            }
            Remark::Unknown(Code::Type, word) => {
                let help = suggest(word, TYPES.iter()).unwrap_or_else(|| types_help(&Id::of(tag)));
                self.error(word, format!("there is no collation type {}", code(word)), help);
            }
            Remark::EmptyExtension(word) => {
                let message = format!("{text} is not a locale tag: nothing follows `-{word}-`");
                self.error(
                    "",
                    message,
                    "add a keyword, as in `de-u-co-phonebk`, or end the tag before it",
                );
            }
            Remark::Unknown(Code::Variant, word) | Remark::Attribute(word) => {
                let kind = type_name(word);
                let help = if codes::exists(Code::Type, &kind) {
                    format!("a collation type is written `-u-co-{kind}`")
                } else {
                    SHAPE.into()
                };
                self.error(
                    word,
                    format!("{} is neither a variant nor a keyword", code(word)),
                    help,
                );
            }
            Remark::Modifier(word) => {
                let help = suggest(word, MODIFIERS)
                    .unwrap_or("after `@` comes a script such as `latin`, or `key=value`".into());
                self.error(
                    word,
                    format!("there is no modifier {}", code(&format!("@{word}"))),
                    help,
                );
            }
            Remark::Unknown(Code::Key, word) => {
                let help = suggest(word, Key::old_names()).filter(|_| word.len() > 2);
                let all = "the collation keywords are co, ka, kb, kc, kf, kk, kn, kr, ks and kv";
                let message = format!("there is no keyword {}", code(word));
                self.error(word, message, help.unwrap_or(all.into()));
            }
            Remark::Repeated(word) => {
                self.error(
                    word,
                    format!("the keyword `{word}` is given twice"),
                    "keep one of them",
                );
            }
            Remark::MissingValue(key, word) => {
                self.error(word, format!("the keyword `{word}` needs a value"), takes(key));
            }
            Remark::BadValue(key, word) => {
                let message = format!("{} is not a value of `{}`", code(word), key.name());
                let guess = suggest(word, values(key).iter().copied());
                let help =
                    guess.map_or_else(|| takes(key), |guess| format!("{guess} {}", takes(key)));
                self.error(word, message, help);
            }
            Remark::Withdrawn(key, word) => {
                let (instead, help) = match key {
                    Key::VariableTop => ("`kv` (maxVariable)", takes(Key::MaxVariable)),
                    _ => (
                        "quaternary relations (`<<<<`)",
                        "`ja-u-ks-level4` has them for kana".into(),
                    ),
                };
                self.error(word, format!("the keyword `{word}` is withdrawn: use {instead}"), help);
            }
        }
    }
}

pub(super) fn types_help(id: &Id) -> String {
    let chain = id.chain(Inherit::Collations);
    let mut kinds: Vec<&str> = BuiltIn::all().map(|found| found.kind()).collect();
    sorted::by(&mut kinds, Ord::cmp);
    kinds.dedup();
    kinds.retain(|kind| BuiltIn::find(&chain, kind).is_some());
    format!("leave `co` out, or use a type that `{id}` has: {}", kinds.join(", "))
}

fn reorderable() -> impl Iterator<Item = &'static str> {
    CLDR.groups.iter().flat_map(|group| group.codes.iter().copied()).chain(["others"])
}

fn values(key: Key) -> &'static [&'static str] {
    match key {
        Key::Strength => &["level1", "level2", "level3", "level4", "identic"],
        Key::Alternate => &["noignore", "shifted"],
        Key::CaseFirst => &["upper", "lower", "false"],
        Key::MaxVariable => &["space", "punct", "symbol", "currency"],
        Key::Variant => &["posix"],
        Key::Reorder => &ReorderCode::SPECIAL,
        Key::Type => &["standard", "search", "phonebk", "trad", "pinyin", "stroke"],
        _ => &["true", "false"],
    }
}

fn takes(key: Key) -> String {
    let more = match key {
        Key::Reorder => ", and scripts such as grek",
        Key::Type => ", and more",
        _ => "",
    };
    format!("`{}` takes {}{more}", key.name(), values(key).join(", "))
}

fn suggest<'c>(word: &str, known: impl IntoIterator<Item = &'c str>) -> Option<String> {
    closest(word, known).map(|guess| format!("did you mean `{guess}`?"))
}
