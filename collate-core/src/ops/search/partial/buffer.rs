//! A short string that needs no allocator.

/// A text did not fit.
#[derive(Clone, Copy)]
pub struct TooLong;

#[derive(Clone, Copy)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Buffer<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    pub fn push(&mut self, c: char) -> Result<(), TooLong> {
        let mut bytes = [0; 4];
        let text = c.encode_utf8(&mut bytes);
        let end = self.len + text.len();
        self.bytes.get_mut(self.len..end).ok_or(TooLong)?.copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }

    pub fn pop(&mut self) {
        self.len -= self.as_str().chars().next_back().map_or(0, char::len_utf8);
    }

    pub fn as_str(&self) -> &str {
        self.bytes.get(..self.len).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }
}
