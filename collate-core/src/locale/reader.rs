//! Tags as people write them: BCP 47, POSIX, Java, Android, Windows, PostgreSQL and old ICU.
//!
//! The reader knows spellings, and no locale data. It is generic over what takes its remarks, so
//! that a program which needs none has no code to make them.

use super::keywords::{BOOLEANS, Key, canonical_type};
use super::names;
use super::subtags::{Shape, Words, after, is_alphanumeric, is_in_run, letters, same, trim};
use super::tag::{Code, Remark, Tag};

impl<'a> Tag<'a> {
    /// Reads a tag. What it cannot use goes to `remark`, which decides how much that matters.
    pub fn read(text: &'a str, mut remark: impl FnMut(Remark<'a>)) -> Self {
        let is_idle = |word| names::IDLE_VARIANTS.has(word) || names::SHORT_IDLE_VARIANTS.has(word);
        let mut reader = Reader::new(|found| match found {
            Remark::Modifier(word) | Remark::Unknown(Code::Variant, word) if is_idle(word) => {}
            _ => remark(found),
        });
        reader.read(text);
        reader.tag
    }

    /// Reads a tag as far as it bears on collation, unless the text names no locale at all.
    #[inline(never)]
    pub fn parse(text: &'a str) -> Option<Self> {
        let mut reader = Reader::new(drop);
        reader.read(text).map(|()| reader.tag)
    }

    /// Whether the type falls back to `search` (LDML 3.1.1).
    pub fn is_for_search(&self) -> bool {
        self.kind.is_some_and(|kind| after("search", kind).is_some())
    }
}

/// A method that returns `None` has made a remark which ends the reading.
struct Reader<'a, R> {
    tag: Tag<'a>,
    words: Words<'a>,
    /// One bit for each [`Key`] that has been given.
    seen: u16,
    remark: R,
}

#[inline(never)]
fn without_charset(text: &str) -> &str {
    Words::new(text).until(b'.')
}

/// The region in a word of three letters: all of it, or what follows the `r` of Android's `rTW`.
#[inline(never)]
pub(super) fn region(word: &str) -> &str {
    let is_android = match word.as_bytes() {
        [b'r', b'A'..=b'Z', _] => true,
        _ => !is_in_run(names::REGIONS_WITH_R, word),
    };
    after("r", word).filter(|_| is_android).unwrap_or(word)
}

impl<'a, R: FnMut(Remark<'a>)> Reader<'a, R> {
    fn new(remark: R) -> Self {
        let tag = Tag { language: "und", ..Tag::default() };
        Self { tag, words: Words(None), seen: 0, remark }
    }

    fn fail(&mut self, remark: Remark<'a>) -> Option<()> {
        (self.remark)(remark);
        None
    }

    /// `name.charset@item;item`
    fn read(&mut self, text: &'a str) -> Option<()> {
        let text = trim(text);
        let mut items = Words::new(after(names::POSTGRESQL_SCHEMA, text).unwrap_or(text));
        let name = without_charset(items.until(b'@'));
        if !name.is_empty() || items.0.is_none() {
            self.name(name)?;
        }
        while items.0.is_some() {
            let mut value = Words::new(items.until(b';'));
            let key = trim(value.until(b'='));
            if let Some(value) = value.0 {
                self.keyword(key, Some(trim(value)).filter(|value| !value.is_empty()));
            } else if !key.is_empty()
                && let word = without_charset(key)
                && !self.variant(word)
            {
                (self.remark)(Remark::Modifier(word));
            }
        }
        Some(())
    }

    fn name(&mut self, name: &'a str) -> Option<()> {
        if names::CODE_POINT_ORDERS.has(name) {
            return self.fail(Remark::CodePointOrder(name));
        }
        // Android writes BCP 47 as `b+sr+Latn`.
        let name = match after("b+", name) {
            None if name.bytes().any(|byte| byte == b'+') => {
                return self.fail(Remark::Malformed(name));
            }
            tag => tag.unwrap_or(name),
        };
        // Java writes the script and the extensions last: `sr_RS_#Latn_u-kn`.
        let mut end = Words::new(name);
        let start = end.until(b'#').as_bytes();
        let len = match (start, end.0) {
            ([start @ .., b'_', b'_'] | [start @ .., b'_'], Some(_)) => start.len(),
            _ => {
                end.0 = None;
                name.len()
            }
        };
        self.words.0 = name.get(..len);
        self.identifier()?;
        self.extensions()?;
        self.words = end;
        if self.tag.script.is_none() {
            self.tag.script = self.words.next_if(|word| letters(word) == 4);
        }
        self.extensions()
    }

    fn identifier(&mut self) -> Option<()> {
        let irregular = names::IRREGULAR.keys.iter().position(|start| self.words.eat(start));
        if let Some(row) = irregular {
            let regular = Words::new(names::IRREGULAR.values.name(row));
            let rest = core::mem::replace(&mut self.words, regular);
            self.language()?;
            self.words = rest;
            self.after_language(None)
        } else if self.words.peek().is_some_and(|word| same(word, "x")) {
            Some(())
        } else {
            self.language()
        }
    }

    /// Reads a language and what narrows it.
    #[inline(never)]
    fn language(&mut self) -> Option<()> {
        // Java writes a locale without a language as `_SE`.
        let is_left_out = matches!(self.words.rest().as_bytes(), [b'_', ..]);
        let language = self.words.until(b'-');
        if matches!(letters(language), 2 | 3) {
            self.tag.language = language;
        } else if !is_left_out {
            return self.fail(Remark::Malformed(language));
        }
        self.after_language(names::EXTLANGS.get(language))
    }

    fn after_language(&mut self, extlangs: Option<&str>) -> Option<()> {
        let mut stray = None;
        while let Some(word) = self.words.next_if(|word| word.len() != 1) {
            if self.variant(word) {
                continue;
            }
            let (tag, letters) = (&mut self.tag, letters(word));
            let lacks_region = tag.region.is_none();
            let is_first = lacks_region && tag.script.is_none();
            let is_area = word.len() == 3 && Shape::of(word) == Shape::DIGITS;
            if let Some(extlangs) = extlangs.filter(|_| is_first && letters == 3) {
                if is_in_run(extlangs, word) {
                    tag.language = word;
                } else {
                    (self.remark)(Remark::NoExtlang(word));
                    stray = Some(region(word));
                }
            } else if is_first && letters == 4 {
                tag.script = Some(word);
            } else if lacks_region && (letters == 2 || is_area) {
                tag.region = Some(word);
            } else if lacks_region && letters == 3 && !same(word, "win") {
                tag.region = Some(region(word));
            } else if names::SHORT_IDLE_VARIANTS.has(word) {
                continue;
            } else if word.len() >= 4 && letters != 4 && is_alphanumeric(word) {
                (self.remark)(Remark::Unknown(Code::Variant, word));
            } else {
                // Old ICU and Java leave the region empty before a variant: `de__PHONEBOOK`.
                let rest = self.words.rest();
                if !(word.is_empty() && (rest.len() > 4 || names::SHORT_IDLE_VARIANTS.has(rest))) {
                    return self.fail(Remark::Malformed(word));
                }
                self.words.eat("mac");
            }
        }
        self.tag.region = self.tag.region.or(stray);
        Some(())
    }

    /// Applies a variant or modifier, if it is one that bears on collation.
    fn variant(&mut self, word: &str) -> bool {
        let tag = &mut self.tag;
        let mut languages = Words(names::LANGUAGE_VARIANTS.get(word));
        if languages.eat(tag.language) {
            tag.language = languages.rest();
        } else if let Some(script) = names::SCRIPT_VARIANTS.get(word) {
            tag.script = tag.script.or(Some(script));
        } else if let Some(kind) = names::TYPE_VARIANTS.get(word) {
            tag.kind = Some(kind);
        } else if same(word, names::BY_PRONUNCIATION) {
            let has_pinyin = names::PINYIN_REGIONS.has(tag.region.unwrap_or_default());
            tag.kind = Some(if has_pinyin { "pinyin" } else { "zhuyin" });
        } else if same(word, "posix") {
            tag.posix = true;
        } else {
            return false;
        }
        true
    }

    #[inline(never)]
    fn extensions(&mut self) -> Option<()> {
        while let Some(singleton) = self.words.next() {
            let (&[letter], true) = (singleton.as_bytes(), is_alphanumeric(singleton)) else {
                return self.fail(Remark::Malformed(singleton));
            };
            let letter = letter.to_ascii_lowercase();
            let mut body = Words(self.words.run(if letter == b'x' { 1 } else { 2 }));
            if body.0.is_none() {
                match self.words.next_if(|word| !is_alphanumeric(word)) {
                    Some("") | None => (self.remark)(Remark::EmptyExtension(singleton)),
                    Some(word) => return self.fail(Remark::Malformed(word)),
                }
            }
            while letter == b'u'
                && let Some(word) = body.next()
            {
                // A key takes all the longer words after it, so these stand before the first.
                if word.len() >= 3 {
                    (self.remark)(Remark::Attribute(word));
                } else {
                    self.keyword(word, body.run(3));
                }
            }
        }
        Some(())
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
        let (tag, boolean) = (&mut self.tag, BOOLEANS.get(word));
        match (key, boolean) {
            (Key::Type, _) if value.is_some() => tag.kind = Some(canonical_type(word)),
            (Key::Reorder, _) if value.is_some() => tag.reorder = value,
            (Key::Variant, _) if same(word, "posix") => tag.posix = true,
            (Key::VariableTop, _) | (Key::HiraganaQuaternary, Some(true)) => {
                (self.remark)(Remark::Withdrawn(key, name));
            }
            _ if tag.overrides.set(key, word, boolean).is_some() => {}
            _ => (self.remark)(
                value.map_or(Remark::MissingValue(key, name), |word| Remark::BadValue(key, word)),
            ),
        }
    }
}
