//! Where a key's bytes go.

/// A buffer that counts what does not fit. Bytes past the key's end may be written too.
pub struct Sink<'a> {
    buffer: &'a mut [u8],
    at: usize,
    /// The length of the key, which leaves out the separators at its end.
    len: usize,
}

impl<'a> Sink<'a> {
    /// A sink whose buffer holds `len` bytes of the key already.
    #[inline]
    pub const fn after(buffer: &'a mut [u8], len: usize) -> Self {
        Self { buffer, at: len, len }
    }

    /// The same sink, for a call that is given its address.
    #[inline(always)]
    pub const fn reborrow(&mut self) -> Sink<'_> {
        Sink { buffer: self.buffer, at: self.at, len: self.len }
    }

    /// How far it has come.
    #[inline(always)]
    pub const fn place(self) -> [usize; 2] {
        [self.at, self.len]
    }

    /// Goes on from where a reborrowed sink has come.
    #[inline(always)]
    pub const fn resume(&mut self, place: [usize; 2]) {
        [self.at, self.len] = place;
    }

    /// The length of the key so far, whether it fits or not.
    #[inline]
    pub const fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub const fn push(&mut self, byte: u8) {
        self.owe(byte);
        self.settle();
    }

    /// Pushes a byte unless it is zero. Branch-free: a weight's length is unpredictable.
    #[inline(always)]
    pub const fn push_nonzero(&mut self, byte: u8) {
        if self.at < self.buffer.len() {
            self.buffer[self.at] = byte;
        }
        self.skip((byte != 0) as usize);
    }

    /// Leaves `len` bytes to be filled in later.
    #[inline(always)]
    pub const fn skip(&mut self, len: usize) {
        // Only a small device can have a key that is longer than its address space.
        self.at = if usize::BITS < 64 { self.at.saturating_add(len) } else { self.at + len };
        self.settle();
    }

    /// A sink that fills in the skipped bytes from `start` to `end`.
    pub const fn part(&mut self, start: usize, end: usize) -> Sink<'_> {
        let end = if end < self.buffer.len() { end } else { self.buffer.len() };
        Sink::after(self.buffer.split_at_mut(end).0, start)
    }

    /// Ends a level with `separator`, which is dropped if the key ends there.
    #[inline(always)]
    pub const fn owe(&mut self, separator: u8) {
        let len = self.len;
        if self.at < self.buffer.len() {
            self.buffer[self.at] = separator;
        }
        self.skip(1);
        self.len = len;
    }

    /// Keeps the separators that are owed.
    #[inline(always)]
    pub const fn settle(&mut self) {
        self.len = self.at;
    }
}
