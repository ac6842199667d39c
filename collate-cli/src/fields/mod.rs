//! The fields of a row → one string of bytes that sorts as the row should.
//!
//! Sorting, `--unique`, `--check` and `collate key` all use these bytes, so they agree. Each
//! column's bytes are no prefix of another value's, so columns can be joined, and inverted to
//! reverse them.

mod key;
mod number;

use collate_core::Collator;

pub use self::key::{Key, KeyError, Modifiers};
pub use self::number::Number;

/// What rows are ordered by.
#[derive(Clone, Debug)]
pub struct Keys {
    keys: Vec<Key>,
    separator: Option<char>,
}

impl Keys {
    /// `keys` in turn, or else the whole row. As in GNU `sort`, a key without modifiers of its own
    /// takes `usual`, and without a `separator` each run of blanks starts a field.
    pub fn new(keys: &[Key], usual: Modifiers, separator: Option<char>) -> Self {
        let keys = if keys.is_empty() { &[Key::WHOLE] } else { keys };
        Self { keys: keys.iter().map(|key| key.or(usual)).collect(), separator }
    }

    /// Each key, with the modifiers that apply to it.
    pub fn each(&self) -> &[Key] {
        &self.keys
    }

    /// Whether a key starts in a later field than the first, and `line` has no text from there on.
    pub fn start_after(&self, line: &str) -> bool {
        let is_after = |key: &Key| key.first_field() > 0 && key.is_after(line, self.separator);
        self.keys.iter().any(is_after)
    }

    /// Appends the bytes for `line`. For one ascending text they are its sort key.
    pub fn append_line(&self, collator: &Collator<'_>, line: &str, out: &mut Vec<u8>) {
        for key in &self.keys {
            column(key, out, |out| value(collator, key, key.in_line(line, self.separator), out));
        }
        if self.keys.last().is_some_and(|key| !key.is_numeric() && !key.is_reversed()) {
            out.pop();
        }
    }

    /// Appends the bytes for a row that is already split. A key compares its fields one by one.
    pub fn append_record(&self, collator: &Collator<'_>, fields: &[&str], out: &mut Vec<u8>) {
        for key in &self.keys {
            column(key, out, |out| {
                for field in key.in_record(fields) {
                    out.push(1);
                    value(collator, key, field, out);
                }
                out.push(0);
            });
        }
    }
}

fn column(key: &Key, out: &mut Vec<u8>, append: impl FnOnce(&mut Vec<u8>)) {
    let start = out.len();
    append(out);
    if key.is_reversed() {
        invert(&mut out[start..]);
    }
}

fn value(collator: &Collator<'_>, key: &Key, text: &str, out: &mut Vec<u8>) {
    if key.is_numeric() {
        Number::split(text).0.append(out);
    } else {
        // A sort key holds no zero byte.
        collator.append_sort_key(text, out);
        out.push(0);
    }
}

fn invert(bytes: &mut [u8]) {
    bytes.iter_mut().for_each(|byte| *byte = !*byte);
}

/// What `-b` and `-n` skip. A line holds a line feed only under `-z`.
const BLANKS: [char; 3] = [' ', '\t', '\n'];
