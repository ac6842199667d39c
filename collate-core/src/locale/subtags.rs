//! The words of a tag. Their case does not count, nor whether `-` or `_` joins them.
//!
//! Firmware links this, so each loop stands once, and none of `str`'s pattern searches is used.

/// The parts of `text` between hyphens, underscores or Android's plus signs.
pub fn subtags(text: &str) -> impl Iterator<Item = &str> + Clone {
    Words::new(text)
}

/// Whether two texts are the same subtags.
#[inline(never)]
pub const fn same(a: &str, b: &str) -> bool {
    const fn fold(byte: u8) -> u8 {
        if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() }
    }
    let (a, b, mut at) = (a.as_bytes(), b.as_bytes(), 0);
    if a.len() != b.len() {
        return false;
    }
    while at < a.len() && fold(a[at]) == fold(b[at]) {
        at += 1;
    }
    at == a.len()
}

/// What follows `prefix`, which need not end with a subtag.
#[inline(never)]
pub fn after<'a>(prefix: &str, text: &'a str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    same(start, prefix).then_some(rest)
}

#[inline(never)]
pub fn trim(text: &str) -> &str {
    text.trim_ascii()
}

/// Whether `word` is one of the words of three letters that `run` is made of.
#[inline(never)]
pub fn is_in_run(mut run: &str, word: &str) -> bool {
    while let Some((known, rest)) = run.split_at_checked(3) {
        if same(known, word) {
            return true;
        }
        run = rest;
    }
    false
}

/// The kinds of character in a word.
#[derive(Clone, Copy, PartialEq)]
pub struct Shape(u8);

impl Shape {
    pub const LETTERS: Self = Self(1);
    pub const DIGITS: Self = Self(2);
    const OTHERS: Self = Self(4);

    #[inline(never)]
    pub fn of(word: &str) -> Self {
        let kind = |byte: u8| match byte {
            _ if byte.is_ascii_alphabetic() => Self::LETTERS,
            _ if byte.is_ascii_digit() => Self::DIGITS,
            _ => Self::OTHERS,
        };
        Self(word.bytes().fold(0, |kinds, byte| kinds | kind(byte).0))
    }
}

/// The length of a word that has only letters, and zero for any other.
pub fn letters(word: &str) -> usize {
    if Shape::of(word) == Shape::LETTERS { word.len() } else { 0 }
}

pub fn is_alphanumeric(word: &str) -> bool {
    (1..Shape::OTHERS.0).contains(&Shape::of(word).0)
}

/// The words that are still to be read. A text that ends with a separator has an empty one last.
#[derive(Clone)]
pub struct Words<'a>(pub Option<&'a str>);

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(Some(text))
    }

    /// The text of all of them.
    pub fn rest(&self) -> &'a str {
        self.0.unwrap_or_default()
    }

    /// Reads up to and over an ASCII `separator`, or to the end. `-` stands for any between subtags.
    #[inline(never)]
    pub fn until(&mut self, separator: u8) -> &'a str {
        let is_separator =
            |byte| byte == separator || separator == b'-' && matches!(byte, b'_' | b'+');
        let rest = self.rest();
        let len = rest.bytes().take_while(|&byte| !is_separator(byte)).count();
        self.0 = rest.get(len + 1..);
        rest.get(..len).unwrap_or_default()
    }

    #[inline(never)]
    pub fn peek(&self) -> Option<&'a str> {
        self.clone().next()
    }

    pub fn next_if(&mut self, wanted: impl FnOnce(&str) -> bool) -> Option<&'a str> {
        self.peek().filter(|word| wanted(word)).map(|_| self.until(b'-'))
    }

    /// Passes over the subtags of `start`, if they are the next.
    pub fn eat(&mut self, start: &str) -> bool {
        let mut rest = Self(after(start, self.rest()));
        let is_next = rest.next() == Some("");
        if is_next {
            *self = rest;
        }
        is_next
    }

    /// The next subtags of at least `shortest` characters, as one slice.
    #[inline(never)]
    pub fn run(&mut self, shortest: usize) -> Option<&'a str> {
        let (rest, mut length) = (self.rest(), 0_usize);
        while let Some(word) = self.next_if(|word| word.len() >= shortest && is_alphanumeric(word))
        {
            length += word.len() + 1;
        }
        rest.get(..length.checked_sub(1)?)
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.0.is_some().then(|| self.until(b'-'))
    }
}
