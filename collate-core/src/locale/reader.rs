//! Tags as people write them: BCP 47, POSIX, Java, Android, Windows, PostgreSQL and old ICU.
//!
//! The reader knows spellings, and no locale data.

use super::keywords::{Key, canonical_type};
use super::names;
use super::subtags::{Words, after, is_alphanumeric, is_any, is_in_run, is_letters, lookup, same};
use super::tag::{Code, Remark, Tag};

impl<'a> Tag<'a> {
    /// Reads a tag. What it cannot use goes to `remark`, which decides how much that matters.
    pub fn read(text: &'a str, remark: &mut dyn FnMut(Remark<'a>)) -> Self {
        let mut reader = Reader { tag: Tag { language: "und", ..Tag::default() }, seen: 0, remark };
        if let Err(fatal) = reader.read(text.trim_ascii()) {
            (reader.remark)(fatal);
        }
        reader.tag
    }

    /// Reads a tag and checks its codes with `exists`. Only mistakes go to `fault`.
    pub fn check(
        text: &'a str,
        exists: &dyn Fn(Code, &str) -> bool,
        fault: &mut dyn FnMut(Remark<'a>),
    ) -> Self {
        let mut stray = "";
        let tag = Self::read(text, &mut |remark| match remark {
            // Some other language is passed over: `zh-eng`, and each sign language.
            Remark::NoExtlang(word) if exists(Code::Language, word) => stray = word,
            Remark::NoExtlang(word) if exists(Code::Region, region(word)) => {}
            Remark::NoExtlang(word) => {
                stray = word;
                fault(remark);
            }
            Remark::Modifier(word) if is_idle_modifier(word, exists) => {}
            Remark::Unknown(code, word) if exists(code, word) => {}
            // Attributes mean nothing, but `de-u-phonebk` has lost its `co`.
            Remark::Attribute(word) if !exists(Code::Type, canonical_type(word)) => {}
            remark => fault(remark),
        });
        let codes = [
            (Code::Language, Some(tag.language)),
            (Code::Script, tag.script),
            (Code::Region, tag.region.filter(|&word| word != region(stray))),
            // LDML reserves every type that starts so.
            (Code::Type, tag.kind.filter(|_| !tag.is_for_search())),
        ];
        for (code, word) in codes {
            if let Some(word) = word.filter(|word| !exists(code, word)) {
                fault(Remark::Unknown(code, word));
            }
        }
        tag
    }

    /// Whether the type falls back to `search` (LDML 3.1.1).
    pub fn is_for_search(&self) -> bool {
        self.kind.is_some_and(|kind| after("search", kind).is_some())
    }
}

struct Reader<'a, 'r> {
    tag: Tag<'a>,
    /// One bit for each [`Key`] that has been given.
    seen: u16,
    remark: &'r mut dyn FnMut(Remark<'a>),
}

/// The error is a remark that ends the reading.
type Read<'a> = Result<(), Remark<'a>>;

fn without_charset(text: &str) -> &str {
    text.split_once('.').map_or(text, |(name, _)| name)
}

/// The region in a word of three letters: all of it, or what follows the `r` of Android's `rTW`.
fn region(word: &str) -> &str {
    let is_android = match word.as_bytes() {
        [b'r', b'A'..=b'Z', _] => true,
        _ => !is_in_run(names::REGIONS_WITH_R, word),
    };
    after("r", word).filter(|_| is_android).unwrap_or(word)
}

/// Anyone may make up a modifier, so it is a mistake only if it seems to be about collation.
fn is_idle_modifier(word: &str, exists: &dyn Fn(Code, &str) -> bool) -> bool {
    is_alphanumeric(word)
        && !is_in_run(names::MODIFIER_STEMS, word.get(..3).unwrap_or_default())
        && !exists(Code::Type, canonical_type(word))
        && Key::named(word).is_none()
}

impl<'a> Reader<'a, '_> {
    /// `name.charset@item;item`
    fn read(&mut self, text: &'a str) -> Read<'a> {
        let text = after(names::POSTGRESQL_SCHEMA, text).unwrap_or(text);
        let (name, suffix) = text.split_once('@').map_or((text, None), |(a, b)| (a, Some(b)));
        let name = without_charset(name);
        if !name.is_empty() || suffix.is_none() {
            self.name(name)?;
        }
        for item in suffix.into_iter().flat_map(|suffix| suffix.split(';')).map(str::trim_ascii) {
            if let Some((key, value)) = item.split_once('=') {
                let value = Some(value.trim_ascii()).filter(|value| !value.is_empty());
                self.keyword(key.trim_ascii(), value);
            } else {
                let word = without_charset(item);
                if !(item.is_empty() || self.variant(word) || is_any(&names::IDLE_VARIANTS, word)) {
                    (self.remark)(Remark::Modifier(word));
                }
            }
        }
        Ok(())
    }

    fn name(&mut self, name: &'a str) -> Read<'a> {
        if is_any(&names::CODE_POINT_ORDERS, name) {
            return Err(Remark::CodePointOrder(name));
        }
        // Android writes BCP 47 as `b+sr+Latn`.
        let name = match after("b+", name) {
            None if name.bytes().any(|byte| byte == b'+') => return Err(Remark::Malformed(name)),
            tag => tag.unwrap_or(name),
        };
        // Java writes the script and the extensions last: `sr_RS_#Latn_u-kn`.
        if let Some((start, end)) = name.split_once("_#") {
            self.subtags(&mut Words::new(start.strip_suffix('_').unwrap_or(start)))?;
            let mut words = Words::new(end);
            if self.tag.script.is_none() {
                self.tag.script = words.next_if(|word| is_letters(word, 4));
            }
            return self.extensions(&mut words);
        }
        self.subtags(&mut Words::new(name))
    }

    fn subtags(&mut self, words: &mut Words<'a>) -> Read<'a> {
        if let Some((_, regular)) = names::IRREGULAR.iter().find(|row| words.skip(row.0)) {
            self.language(&mut Words::new(regular))?;
            self.after_language(words, None)?;
        } else if !words.peek().is_some_and(|word| same(word, "x")) {
            self.language(words)?;
        }
        self.extensions(words)
    }

    /// Reads a language and what narrows it.
    fn language(&mut self, words: &mut Words<'a>) -> Read<'a> {
        // Java writes a locale without a language as `_SE`.
        let is_left_out = words.rest().starts_with('_');
        let language = words.next().unwrap_or_default();
        if is_letters(language, 2) || is_letters(language, 3) {
            self.tag.language = language;
        } else if !is_left_out {
            return Err(Remark::Malformed(language));
        }
        self.after_language(words, lookup(&names::EXTLANGS, language))
    }

    fn after_language(&mut self, words: &mut Words<'a>, extlangs: Option<&str>) -> Read<'a> {
        let mut stray = None;
        while let Some(word) = words.next_if(|word| word.len() != 1) {
            let is_first = self.tag.script.is_none() && self.tag.region.is_none();
            let is_area = word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
            if self.variant(word) {
                continue;
            } else if let Some(extlangs) = extlangs.filter(|_| is_first && is_letters(word, 3)) {
                if is_in_run(extlangs, word) {
                    self.tag.language = word;
                } else {
                    (self.remark)(Remark::NoExtlang(word));
                    stray = Some(region(word));
                }
            } else if is_first && is_letters(word, 4) {
                self.tag.script = Some(word);
            } else if self.tag.region.is_none() && (is_letters(word, 2) || is_area) {
                self.tag.region = Some(word);
            } else if self.tag.region.is_none() && is_letters(word, 3) && !same(word, "win") {
                self.tag.region = Some(region(word));
            } else if is_any(&names::IDLE_VARIANTS, word) {
                continue;
            } else if word.len() >= 4 && is_alphanumeric(word) && !is_letters(word, 4) {
                (self.remark)(Remark::Unknown(Code::Variant, word));
            } else {
                // Old ICU and Java leave the region empty before a variant: `de__PHONEBOOK`.
                let rest = words.rest();
                if !(word.is_empty() && (rest.len() > 4 || is_any(&names::IDLE_VARIANTS, rest))) {
                    return Err(Remark::Malformed(word));
                }
                words.next_if(|word| same(word, "mac"));
            }
        }
        self.tag.region = self.tag.region.or(stray);
        Ok(())
    }

    /// Applies a variant or modifier, if it is one that bears on collation.
    fn variant(&mut self, word: &str) -> bool {
        let tag = &mut self.tag;
        let narrower = (names::LANGUAGE_VARIANTS.iter())
            .find(|(language, variant, _)| same(variant, word) && same(language, tag.language));
        if let Some((_, _, language)) = narrower {
            tag.language = language;
        } else if let Some(script) = lookup(&names::SCRIPT_VARIANTS, word) {
            tag.script = tag.script.or(Some(script));
        } else if let Some(kind) = lookup(&names::TYPE_VARIANTS, word) {
            tag.kind = Some(kind);
        } else if same(word, names::BY_PRONUNCIATION) {
            let has_pinyin = is_any(&names::PINYIN_REGIONS, tag.region.unwrap_or_default());
            tag.kind = Some(if has_pinyin { "pinyin" } else { "zhuyin" });
        } else if same(word, "posix") {
            tag.posix = true;
        } else {
            return false;
        }
        true
    }

    fn extensions(&mut self, words: &mut Words<'a>) -> Read<'a> {
        while let Some(singleton) = words.next() {
            if singleton.len() != 1 || !is_alphanumeric(singleton) {
                return Err(Remark::Malformed(singleton));
            }
            let shortest = if singleton.eq_ignore_ascii_case("x") { 1 } else { 2 };
            let Some(body) = words.run(shortest) else {
                if let Some(word) = words.next_if(|word| !word.is_empty() && !is_alphanumeric(word))
                {
                    return Err(Remark::Malformed(word));
                }
                (self.remark)(Remark::EmptyExtension(singleton));
                words.next_if(str::is_empty);
                continue;
            };
            if singleton.eq_ignore_ascii_case("u") {
                let mut body = Words::new(body);
                while let Some(attribute) = body.next_if(|word| word.len() >= 3) {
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
        let Some(key) = Key::named(name) else {
            return (self.remark)(Remark::Unknown(Code::Key, name));
        };
        let bit = 1 << key as u16;
        if self.seen & bit != 0 {
            return (self.remark)(Remark::Repeated(name));
        }
        self.seen |= bit;
        // In BCP 47, a key alone means `true`.
        let word = value.unwrap_or("true");
        let tag = &mut self.tag;
        match key {
            Key::Type if value.is_some() => tag.kind = value.map(canonical_type),
            Key::Reorder if value.is_some() => tag.reorder = value,
            Key::Variant if same(word, "posix") => tag.posix = true,
            _ if key.is_withdrawn(word) => (self.remark)(Remark::Withdrawn(key, name)),
            _ if tag.overrides.set(key, word).is_some() => {}
            _ => (self.remark)(
                value.map_or(Remark::MissingValue(key, name), |word| Remark::BadValue(key, word)),
            ),
        }
    }
}
