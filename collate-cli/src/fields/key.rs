//! The value of `-k`, as POSIX `sort` defines it, and the part of a row that it names.

use std::str::FromStr;

use super::BLANKS;

/// A part of a row, and how it is compared: `FIELD[.CHARACTER][bnr][,FIELD[.CHARACTER][bnr]]`.
#[derive(Clone, Copy, Debug)]
pub struct Key {
    start: Position,
    /// Without one, the key goes on to the end of the row.
    end: Option<Position>,
}

#[derive(Clone, Copy, Debug)]
struct Position {
    /// From 0.
    field: usize,
    /// How many of the field's characters come before the position. `None` is all of them.
    characters: Option<usize>,
    modifiers: Modifiers,
}

/// The letters after a position, which are also options of their own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Modifiers {
    /// `b`: characters count from the first that is not blank.
    pub skip_blanks: bool,
    /// `n`.
    pub numeric: bool,
    /// `r`.
    pub reverse: bool,
}

impl Modifiers {
    const NONE: Self = Self { skip_blanks: false, numeric: false, reverse: false };
}

/// Why a text is no [`Key`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyError {
    /// A number is missing.
    Form,
    /// A field, or the first character, is number 0.
    Zero,
    /// This is none of the modifiers.
    Modifier(char),
}

impl FromStr for Key {
    type Err = KeyError;

    fn from_str(text: &str) -> Result<Self, KeyError> {
        let (start, end) = text.split_once(',').map_or((text, None), |(a, b)| (a, Some(b)));
        let (mut start, mut end) = (Position::parse(start)?, end.map(Position::parse).transpose()?);
        start.characters =
            Some(start.characters.unwrap_or(1).checked_sub(1).ok_or(KeyError::Zero)?);
        if let Some(end) = &mut end {
            end.characters = end.characters.filter(|&count| count > 0);
            // Only `b` belongs to one position.
            start.modifiers.numeric |= end.modifiers.numeric;
            start.modifiers.reverse |= end.modifiers.reverse;
        }
        Ok(Self { start, end })
    }
}

impl Key {
    pub(super) const WHOLE: Self = Self {
        start: Position { field: 0, characters: Some(0), modifiers: Modifiers::NONE },
        end: None,
    };

    /// This key, with `modifiers` if it has none.
    pub(super) fn or(self, modifiers: Modifiers) -> Self {
        let is_plain = |position: Position| position.modifiers == Modifiers::NONE;
        let with = |position| Position { modifiers, ..position };
        match is_plain(self.start) && self.end.is_none_or(is_plain) {
            true => Self { start: with(self.start), end: self.end.map(with) },
            false => self,
        }
    }

    /// The field that it starts in, from 0.
    pub fn first_field(&self) -> usize {
        self.start.field
    }

    /// Whether it is compared as a number.
    pub fn is_numeric(&self) -> bool {
        self.start.modifiers.numeric
    }

    pub(super) fn is_reversed(&self) -> bool {
        self.start.modifiers.reverse
    }

    /// Its text in `line`, with the separators within. Characters count on past a field's end.
    pub fn in_line<'a>(&self, line: &'a str, separator: Option<char>) -> &'a str {
        let end = self.end.map_or(line.len(), |end| end.in_line(line, separator));
        line.get(self.start.in_line(line, separator)..end).unwrap_or_default()
    }

    /// Whether `line` has only separators from the key's first field on.
    pub(super) fn is_after(&self, line: &str, separator: Option<char>) -> bool {
        let field = Position { characters: Some(0), ..self.start };
        line[field.in_line(line, separator)..].chars().all(|c| Some(c) == separator)
    }

    /// Its part of each field, or of the first if it is a number. A first that is missing is empty.
    pub fn in_record<'a>(&self, fields: &[&'a str]) -> impl Iterator<Item = &'a str> {
        let Self { start, end } = *self;
        let last = if self.is_numeric() { 0 } else { fields.len().saturating_sub(1) };
        let last = last.max(start.field).min(end.map_or(usize::MAX, |end| end.field));
        (start.field..=last).map(move |index| {
            let field = fields.get(index).copied().unwrap_or_default();
            let offset = |position: Position| {
                let count = position.characters.filter(|_| position.field == index)?;
                Some(field.len() - position.after(count, field).len())
            };
            let range = offset(start).unwrap_or(0)..end.and_then(offset).unwrap_or(field.len());
            field.get(range).unwrap_or_default()
        })
    }
}

impl Position {
    /// Its `characters` are the number as it is written.
    fn parse(text: &str) -> Result<Self, KeyError> {
        let (field, rest) = count(text)?;
        let (characters, letters) = match rest.strip_prefix('.').map(count).transpose()? {
            Some((characters, letters)) => (Some(characters), letters),
            None => (None, rest),
        };
        let mut modifiers = Modifiers::NONE;
        for letter in letters.chars() {
            match letter {
                'b' => modifiers.skip_blanks = true,
                'n' => modifiers.numeric = true,
                'r' => modifiers.reverse = true,
                _ => return Err(KeyError::Modifier(letter)),
            }
        }
        Ok(Self { field: field.checked_sub(1).ok_or(KeyError::Zero)?, characters, modifiers })
    }

    /// Its offset in `line`.
    fn in_line(self, line: &str, separator: Option<char>) -> usize {
        let mut rest = line;
        for _ in 0..self.field.min(line.len()) {
            rest = after_field(rest, separator);
            rest = separator.and_then(|c| rest.strip_prefix(c)).unwrap_or(rest);
        }
        let rest = match self.characters {
            Some(count) => self.after(count, rest),
            None => after_field(rest, separator),
        };
        line.len() - rest.len()
    }

    /// `text` without `count` characters, and without the blanks before them if those are skipped.
    fn after(self, count: usize, text: &str) -> &str {
        let text = if self.modifiers.skip_blanks { text.trim_start_matches(BLANKS) } else { text };
        text.char_indices().nth(count).map_or("", |(at, _)| &text[at..])
    }
}

/// `text` from the end of its first field.
fn after_field(text: &str, separator: Option<char>) -> &str {
    match separator {
        Some(separator) => text.find(separator).map_or("", |at| &text[at..]),
        None => text.trim_start_matches(BLANKS).trim_start_matches(|c| !BLANKS.contains(&c)),
    }
}

/// The number that `text` starts with, and the rest. One that is too large is past any row's end.
fn count(text: &str) -> Result<(usize, &str), KeyError> {
    match text.split_at(text.bytes().take_while(u8::is_ascii_digit).count()) {
        ("", _) => Err(KeyError::Form),
        (digits, rest) => Ok((digits.parse().unwrap_or(usize::MAX), rest)),
    }
}
