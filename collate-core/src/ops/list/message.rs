//! What is wrong with a list, in words. `const` has no `format!`.

/// The most bytes of an entry that a message repeats.
const SHOWN: usize = 200;

pub struct Message {
    /// Two entries, two numbers and the words between them.
    bytes: [u8; 2 * SHOWN + 128],
    len: usize,
}

impl Message {
    const EMPTY: Self = Self { bytes: [0; 2 * SHOWN + 128], len: 0 };

    /// Names the entry at `at` and the next.
    pub const fn out_of_order(at: usize, first: &str, second: &str) -> Self {
        let mut message = Self::EMPTY;
        message.push("the list is not sorted: ");
        message.entry(first, at);
        message.push(" belongs after ");
        message.entry(second, at + 1);
        message
    }

    /// Names the keys at two positions.
    pub const fn equal_keys(keys: &[&str], first: usize, second: usize) -> Self {
        let mut message = Self::EMPTY;
        message.push("the map has equal keys: ");
        message.entry(keys[first], first);
        message.push(" and ");
        message.entry(keys[second], second);
        message
    }

    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }

    const fn entry(&mut self, text: &str, at: usize) {
        let mut end = if text.len() < SHOWN { text.len() } else { SHOWN };
        while !text.is_char_boundary(end) {
            end -= 1;
        }
        self.push("\"");
        self.push(text.split_at(end).0);
        self.push(if end < text.len() { "…\" (index " } else { "\" (index " });
        self.number(at);
        self.push(")");
    }

    const fn number(&mut self, number: usize) {
        if number >= 10 {
            self.number(number / 10);
        }
        self.bytes[self.len] = b'0' + (number % 10) as u8;
        self.len += 1;
    }

    const fn push(&mut self, text: &str) {
        let free = self.bytes.split_at_mut(self.len).1;
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }
}
