//! Locale tags as people write them: BCP 47, POSIX and old ICU.
//!
//! The compiler and `Collations::get` share this reader. It knows spellings, and no locale data.

mod keywords;

pub use keywords::{Key, Overrides, canonical_type};

/// What a tag says about collation. Subtags are in the case that they were written in.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tag<'a> {
    /// The language, `und` for the root.
    pub language: &'a str,
    /// The script.
    pub script: Option<&'a str>,
    /// The region.
    pub region: Option<&'a str>,
    /// Whether it has the one variant that CLDR tailors.
    pub posix: bool,
    /// The value of `co`.
    pub kind: Option<&'a str>,
    /// The value of `kr`; [`subtags`] splits it.
    pub reorder: Option<&'a str>,
    /// The other collation keywords.
    pub overrides: Overrides,
}

/// Something in a tag that the reader passed over. Each holds the slice of the tag that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark<'a> {
    /// No subtag of this shape can stand here. The rest of the tag is not read.
    Malformed(&'a str),
    /// The start of an extension, with nothing after it.
    EmptyExtension(&'a str),
    /// A variant that has no bearing on collation.
    Variant(&'a str),
    /// A POSIX modifier that is not known.
    Modifier(&'a str),
    /// A word between `-u-` and the first key.
    Attribute(&'a str),
    /// A key that is not about collation.
    OtherKey(&'a str),
    /// A key that was given before. The first value counts.
    Repeated(&'a str),
    /// A key that lacks its value.
    MissingValue(Key, &'a str),
    /// A value that its key does not take.
    BadValue(Key, &'a str),
    /// A key that LDML has withdrawn.
    Withdrawn(Key, &'a str),
}

/// Languages that BCP 47 lets a narrower language follow, as in `zh-yue`.
const MACROLANGUAGES: [&str; 8] = ["ar", "kok", "lv", "ms", "sgn", "sw", "uz", "zh"];

/// Variants and modifiers that stand for a language, after the language that they follow.
const LANGUAGE_VARIANTS: [(&str, &str, &str); 6] = [
    ("aa", "saaho", "ssy"),
    ("no", "bok", "nb"),
    ("no", "bokmal", "nb"),
    ("no", "ny", "nn"),
    ("no", "nyn", "nn"),
    ("no", "nynorsk", "nn"),
];

/// The names of scripts in POSIX modifiers and in .NET's `zh-CHT`.
const SCRIPT_VARIANTS: [(&str, &str); 8] = [
    ("arabic", "Arab"),
    ("chs", "Hans"),
    ("cht", "Hant"),
    ("cyrillic", "Cyrl"),
    ("devanagari", "Deva"),
    ("ijekavianlatin", "Latn"),
    ("iqtelif", "Latn"),
    ("latin", "Latn"),
];

/// Collation types that old ICU and Windows wrote as variants.
const TYPE_VARIANTS: [(&str, &str); 7] = [
    ("phoneb", "phonebk"),
    ("phonebk", "phonebk"),
    ("phonebook", "phonebk"),
    ("pinyin", "pinyin"),
    ("stroke", "stroke"),
    ("traditional", "trad"),
    ("tradnl", "trad"),
];

/// POSIX modifiers that leave the order alone.
const IDLE_MODIFIERS: [&str; 4] = ["abegede", "euro", "ijekavian", "valencia"];

/// The parts of `text` between hyphens or underscores.
pub fn subtags(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['-', '_'])
}

fn lookup<T: Copy>(table: &[(&str, T)], word: &str) -> Option<T> {
    table.iter().find(|row| row.0.eq_ignore_ascii_case(word)).map(|row| row.1)
}

fn is_any(words: &[&str], word: &str) -> bool {
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

fn is_letters(word: &str, length: usize) -> bool {
    word.len() == length && word.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn is_alphanumeric(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

impl<'a> Tag<'a> {
    /// Reads a tag. What it cannot use goes to `remark`, which decides how much that matters.
    pub fn read(text: &'a str, remark: &mut dyn FnMut(Remark<'a>)) -> Self {
        let mut reader = Reader { tag: Tag { language: "und", ..Tag::default() }, seen: 0, remark };
        if let Err(word) = reader.read(text.trim_ascii()) {
            (reader.remark)(Remark::Malformed(word));
        }
        reader.tag
    }
}

struct Reader<'a, 'r> {
    tag: Tag<'a>,
    /// One bit for each [`Key`] that has been given.
    seen: u16,
    remark: &'r mut dyn FnMut(Remark<'a>),
}

/// The subtags that are still to be read.
struct Words<'a>(Option<&'a str>);

impl<'a> Words<'a> {
    fn next_if(&mut self, wanted: impl FnOnce(&str) -> bool) -> Option<&'a str> {
        let rest = self.0?;
        let word = subtags(rest).next().filter(|word| wanted(word))?;
        self.0 = rest.get(word.len() + 1..);
        Some(word)
    }

    fn next(&mut self) -> Option<&'a str> {
        self.next_if(|_| true)
    }

    /// The next subtags of at least `shortest` characters, as one slice.
    fn run(&mut self, shortest: usize) -> Option<&'a str> {
        let rest = self.0?;
        let mut length = 0;
        while let Some(word) = self.next_if(|word| word.len() >= shortest && is_alphanumeric(word))
        {
            length += word.len() + 1;
        }
        rest.get(..length.checked_sub(1)?)
    }
}

/// The error is the malformed subtag.
type Read<'a> = Result<(), &'a str>;

impl<'a> Reader<'a, '_> {
    fn read(&mut self, text: &'a str) -> Read<'a> {
        let without_charset = |part: &'a str| part.split_once('.').map_or(part, |(name, _)| name);
        let (name, suffix) = text.split_once('@').map_or((text, None), |(a, b)| (a, Some(b)));
        let name = without_charset(name);
        if !name.is_empty() || suffix.is_none() {
            let mut words = Words(Some(name));
            self.identifier(&mut words)?;
            self.extensions(&mut words)?;
        }
        for item in suffix.into_iter().flat_map(|suffix| suffix.split(';')).map(str::trim_ascii) {
            if let Some((key, value)) = item.split_once('=') {
                let value = Some(value.trim_ascii()).filter(|value| !value.is_empty());
                self.keyword(key.trim_ascii(), value);
            } else {
                let modifier = without_charset(item);
                if !(item.is_empty() || self.variant(modifier) || is_any(&IDLE_MODIFIERS, modifier))
                {
                    (self.remark)(Remark::Modifier(modifier));
                }
            }
        }
        Ok(())
    }

    fn identifier(&mut self, words: &mut Words<'a>) -> Read<'a> {
        let language = words.next().unwrap_or_default();
        if is_any(&["c", "posix"], language) {
            self.tag = Tag { language: "en", region: Some("US"), posix: true, ..self.tag };
            return Ok(());
        } else if is_letters(language, 2) || is_letters(language, 3) {
            self.tag.language = language;
        } else if !language.eq_ignore_ascii_case("root") {
            return Err(language);
        }
        while let Some(word) = words.next_if(|word| word.len() != 1) {
            let is_first = self.tag.script.is_none() && self.tag.region.is_none();
            let is_area = word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
            if self.variant(word) {
                continue;
            } else if is_first && is_letters(word, 3) && is_any(&MACROLANGUAGES, language) {
                self.tag.language = word;
            } else if is_first && is_letters(word, 4) {
                self.tag.script = Some(word);
            } else if self.tag.region.is_none() && (is_letters(word, 2) || is_area) {
                self.tag.region = Some(word);
            } else if word.len() >= 4 && is_alphanumeric(word) && !is_letters(word, 4) {
                (self.remark)(Remark::Variant(word));
            } else if !(word.is_empty() && words.0.is_some_and(|rest| rest.len() > 4)) {
                // The exception is old ICU's empty region, as in `de__PHONEBOOK`.
                return Err(word);
            }
        }
        Ok(())
    }

    /// Applies a variant or modifier, if it is one that bears on collation.
    fn variant(&mut self, word: &str) -> bool {
        let tag = &mut self.tag;
        let narrower = LANGUAGE_VARIANTS.iter().find(|(language, variant, _)| {
            language.eq_ignore_ascii_case(tag.language) && variant.eq_ignore_ascii_case(word)
        });
        if let Some((_, _, language)) = narrower {
            tag.language = language;
        } else if let Some(script) = lookup(&SCRIPT_VARIANTS, word) {
            tag.script = tag.script.or(Some(script));
        } else if let Some(kind) = lookup(&TYPE_VARIANTS, word) {
            tag.kind = Some(kind);
        } else if word.eq_ignore_ascii_case("posix") {
            tag.posix = true;
        } else {
            return false;
        }
        true
    }

    fn extensions(&mut self, words: &mut Words<'a>) -> Read<'a> {
        while let Some(singleton) = words.next() {
            if singleton.len() != 1 || !is_alphanumeric(singleton) {
                return Err(singleton);
            }
            let shortest = if singleton.eq_ignore_ascii_case("x") { 1 } else { 2 };
            let Some(body) = words.run(shortest) else {
                if let Some(word) = words.next_if(|word| !word.is_empty() && !is_alphanumeric(word))
                {
                    return Err(word);
                }
                (self.remark)(Remark::EmptyExtension(singleton));
                words.next_if(str::is_empty);
                continue;
            };
            if singleton.eq_ignore_ascii_case("u") {
                let mut body = Words(Some(body));
                if let Some(attribute) = body.run(3) {
                    (self.remark)(Remark::Attribute(attribute));
                }
                while let Some(key) = body.next() {
                    self.keyword(key, body.run(3));
                }
            }
        }
        Ok(())
    }

    fn keyword(&mut self, name: &'a str, value: Option<&'a str>) {
        let Some(key) = Key::named(name) else { return (self.remark)(Remark::OtherKey(name)) };
        let bit = 1 << key as u16;
        if self.seen & bit != 0 {
            return (self.remark)(Remark::Repeated(name));
        }
        self.seen |= bit;
        if let Err(remark) = self.tag.set(key, name, value) {
            (self.remark)(remark);
        }
    }
}
