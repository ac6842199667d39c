//! The words of a tag. Their case does not count, nor whether `-` or `_` joins them.

/// The parts of `text` between hyphens, underscores or Android's plus signs.
pub fn subtags(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['-', '_', '+'])
}

/// Whether two texts are the same subtags.
pub fn same(a: &str, b: &str) -> bool {
    let fold = |byte: u8| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
    a.len() == b.len() && a.bytes().map(fold).eq(b.bytes().map(fold))
}

/// What follows `prefix`, which need not end with a subtag.
pub fn after<'a>(prefix: &str, text: &'a str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    same(start, prefix).then_some(rest)
}

pub fn lookup<T: Copy>(table: &[(&str, T)], word: &str) -> Option<T> {
    table.iter().find(|row| same(row.0, word)).map(|row| row.1)
}

pub fn is_any(words: &[&str], word: &str) -> bool {
    words.iter().any(|known| same(known, word))
}

/// Whether `word` is one of the words of three letters that `run` is made of.
pub fn is_in_run(run: &str, word: &str) -> bool {
    run.as_bytes().chunks(3).any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

pub fn is_letters(word: &str, length: usize) -> bool {
    word.len() == length && word.bytes().all(|byte| byte.is_ascii_alphabetic())
}

pub fn is_alphanumeric(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

/// The subtags that are still to be read.
pub struct Words<'a>(Option<&'a str>);

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(Some(text))
    }

    /// The text of all of them.
    pub fn rest(&self) -> &'a str {
        self.0.unwrap_or_default()
    }

    pub fn peek(&self) -> Option<&'a str> {
        subtags(self.0?).next()
    }

    pub fn next(&mut self) -> Option<&'a str> {
        self.next_if(|_| true)
    }

    pub fn next_if(&mut self, wanted: impl FnOnce(&str) -> bool) -> Option<&'a str> {
        let word = self.peek().filter(|word| wanted(word))?;
        self.0 = self.rest().get(word.len() + 1..);
        Some(word)
    }

    /// Passes over the subtags of `start`, if they are the next.
    pub fn skip(&mut self, start: &str) -> bool {
        let rest = after(start, self.rest()).filter(|rest| subtags(rest).next() == Some(""));
        if let Some(rest) = rest {
            self.0 = rest.get(1..);
        }
        rest.is_some()
    }

    /// The next subtags of at least `shortest` characters, as one slice.
    pub fn run(&mut self, shortest: usize) -> Option<&'a str> {
        let rest = self.0?;
        let mut length = 0;
        while let Some(word) = self.next_if(|word| word.len() >= shortest && is_alphanumeric(word))
        {
            length += word.len() + 1;
        }
        rest.get(..length.checked_sub(1)?)
    }
}
