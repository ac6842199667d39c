//! The first level of a key, with lead byte compression.
//!
//! A script's lead byte stands once for a run of its letters: `да` is `62 1A 06`, not `62 1A 62 06`.
//! The bytes keep the order of the weights, and none is zero.

/// A buffer of those bytes, which its owner empties.
pub struct PrimaryBytes {
    /// What follows the first `len` bytes means nothing.
    pub bytes: [u8; Self::CAPACITY],
    pub len: usize,
    /// The lead byte of the run that is open, or zero.
    pub run: u8,
}

impl PrimaryBytes {
    /// A reader adds to the buffer only while it holds fewer bytes than this.
    pub const FULL: usize = 64;
    /// It then adds at most as many again.
    pub const WRITABLE: usize = 2 * Self::FULL;
    /// With room for the bytes that a store spills.
    pub const CAPACITY: usize = Self::WRITABLE + 16;
    /// Ends a run of one lead byte before a lower lead. No compressible weight goes on with it.
    pub const RUN_END_LOW: u8 = 0x03;
    /// Ends a run of one lead byte before a higher lead.
    pub const RUN_END_HIGH: u8 = 0xFF;

    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [0; Self::CAPACITY], len: 0, run: 0 }
    }

    #[inline]
    pub const fn as_slice(&self) -> &[u8] {
        match self.bytes.split_at_checked(self.len) {
            Some((written, _)) => written,
            None => &[],
        }
    }

    /// The eight bytes from `start` on, from the top of an integer. Zeros follow the last.
    #[inline]
    pub const fn abbreviated(&self, start: usize) -> u64 {
        let Some(bytes) = self.bytes.split_at(start % Self::FULL).1.first_chunk() else { return 0 };
        let written = 8 * self.len.saturating_sub(start) as u32;
        u64::from_be_bytes(*bytes) & !u64::MAX.unbounded_shr(written)
    }

    /// Adds a weight, unless it is zero. `compressible` has a bit for each lead byte that is.
    #[inline(always)]
    pub const fn push(&mut self, compressible: &[u8; 32], mut primary: u32) {
        if (primary >> 24) as u8 == self.run {
            primary <<= 8;
        } else {
            (self.len, self.run) = self.change_run(self.len, self.run, compressible, primary);
        }
        self.len = self.write(self.len, primary);
    }

    /// Ends `run` at `at`, before a weight with another lead byte. Returns where that goes, and the
    /// run that it opens. A weight of zero changes nothing.
    #[inline(always)]
    pub const fn change_run(
        &mut self,
        at: usize,
        run: u8,
        compressible: &[u8; 32],
        primary: u32,
    ) -> (usize, u8) {
        let lead = (primary >> 24) as u8;
        if lead == 0 {
            return (at, run);
        }
        self.bytes[at % Self::WRITABLE] =
            if lead < run { Self::RUN_END_LOW } else { Self::RUN_END_HIGH };
        let opens = primary << 8 != 0 && compressible[lead as usize / 8] >> (lead % 8) & 1 != 0;
        (at + (run != 0) as usize, if opens { lead } else { 0 })
    }

    /// Writes the bytes of a weight at `at`, and returns their end.
    #[inline(always)]
    pub const fn write(&mut self, at: usize, weight: u32) -> usize {
        if let Some(room) = self.bytes.split_at_mut(at % Self::WRITABLE).1.first_chunk_mut() {
            *room = weight.to_be_bytes();
        }
        at + 4 - weight.trailing_zeros() as usize / 8
    }
}
