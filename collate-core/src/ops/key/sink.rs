//! Where a key's bytes go.

/// A buffer that counts what does not fit.
pub struct Sink<'a> {
    buffer: &'a mut [u8],
    len: usize,
    /// Separators, oldest in the lowest byte, that are written only if something follows them.
    owed: u64,
}

impl<'a> Sink<'a> {
    #[inline]
    pub const fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, len: 0, owed: 0 }
    }

    /// The length of the key so far, whether it fits or not.
    #[inline]
    pub const fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub const fn push(&mut self, byte: u8) {
        if self.len < self.buffer.len() {
            self.buffer[self.len] = byte;
            self.len += 1;
        } else {
            self.skip(1);
        }
    }

    /// Leaves `len` bytes to be filled in later.
    #[inline]
    pub const fn skip(&mut self, len: usize) {
        self.len = self.len.saturating_add(len);
    }

    /// A sink that fills in skipped bytes from `offset` on.
    pub const fn at(&mut self, offset: usize) -> Sink<'_> {
        Sink { buffer: self.buffer, len: offset, owed: 0 }
    }

    #[inline(always)]
    pub const fn extend(&mut self, bytes: &[u8]) {
        if let Some((_, room)) = self.buffer.split_at_mut_checked(self.len) {
            let fits = if bytes.len() < room.len() { bytes.len() } else { room.len() };
            room.split_at_mut(fits).0.copy_from_slice(bytes.split_at(fits).0);
        }
        self.skip(bytes.len());
    }

    /// Pushes the bytes of a left-aligned weight that is not zero.
    #[inline(always)]
    pub const fn push_weight(&mut self, mut weight: u32) {
        loop {
            self.push((weight >> 24) as u8);
            weight <<= 8;
            if weight == 0 {
                return;
            }
        }
    }

    /// Ends a level with `separator`, which is dropped if the key ends there.
    #[inline]
    pub const fn owe(&mut self, separator: u8) {
        let owed_bytes = (u64::BITS - self.owed.leading_zeros()).div_ceil(8);
        self.owed |= (separator as u64) << (8 * owed_bytes);
    }

    /// Writes the separators that are owed, because more follows.
    #[inline]
    pub const fn settle(&mut self) {
        while self.owed != 0 {
            self.push(self.owed as u8);
            self.owed >>= 8;
        }
    }
}
