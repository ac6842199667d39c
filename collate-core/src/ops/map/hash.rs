//! A hash of a text's signature, and a quicker way to the same number for most ASCII.

use crate::meta::{Engine, choose};
use crate::ops::signature::Signature;
use crate::uca::settings::Level;
use crate::uca::text::Text;

/// 2⁶⁴ over the golden ratio.
pub const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

/// Texts that compare equal get the same hash.
#[inline(never)]
const fn of(engine: &Engine<'_>, text: &str) -> u64 {
    let (mut signature, mut hash) = (Signature::new(engine, Text::Utf8(text.as_bytes())), 0);
    while let part @ 1.. = signature.next(engine) {
        hash = add(hash, scramble(part));
    }
    hash
}

/// Spreads the few bits in which weights differ. It is a bijection, and keeps zero.
#[inline(always)]
const fn scramble(part: u64) -> u64 {
    let part = (part ^ part >> 32).wrapping_mul(MULTIPLIER);
    part ^ part >> 29
}

#[inline(always)]
const fn add(hash: u64, scrambled: u64) -> u64 {
    (hash.rotate_left(29) ^ scrambled).wrapping_mul(MULTIPLIER)
}

/// A small build spares the flash.
const ASCII_LEN: usize = choose!(fast: 128, small: 0);

/// For each ASCII character, what it adds to a hash wherever it stands, or else zero.
pub struct AsciiTable([u64; ASCII_LEN]);

impl AsciiTable {
    pub(crate) const EMPTY: Self = Self([0; ASCII_LEN]);

    pub(crate) const fn new(engine: &Engine<'_>) -> Self {
        let (mut table, mut byte) = (Self::EMPTY, 0);
        while byte < table.0.len() {
            table.0[byte] = scramble(lone_part(engine, byte as u8));
            byte += 1;
        }
        table
    }

    /// What [`of`] gives. It is quicker if the table has every character.
    #[inline]
    pub(crate) const fn hash(&self, engine: &Engine<'_>, text: &str) -> u64 {
        let (mut hash, mut bytes) = (0, text.as_bytes());
        while let [byte, rest @ ..] = bytes {
            match self.get(*byte) {
                0 => return of(engine, text),
                scrambled => (hash, bytes) = (add(hash, scrambled), rest),
            }
        }
        hash
    }

    /// Whether the texts are equal character by character. Others may be equal too.
    #[inline]
    pub(crate) const fn shows_equal(&self, a: &str, b: &str) -> bool {
        let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
        while let ([x, rest_a @ ..], [y, rest_b @ ..]) = (a, b) {
            if self.get(*x) == 0 || self.get(*x) != self.get(*y) {
                return false;
            }
            (a, b) = (rest_a, rest_b);
        }
        a.is_empty() && b.is_empty()
    }

    #[inline(always)]
    const fn get(&self, byte: u8) -> u64 {
        if (byte as usize) < self.0.len() { self.0[byte as usize] } else { 0 }
    }
}

/// A character's signature, if that is one integer which no other such character can change.
const fn lone_part(engine: &Engine<'_>, byte: u8) -> u64 {
    let (uca, text) = (&engine.uca, [byte]);
    let mut signature = Signature::new(engine, Text::Utf8(&text));
    let part = signature.next(engine);
    if uca.has_level(Level::Identical) || uca.has_level(Level::TieBreak) {
        return part;
    }
    // A contraction, a context or a number needs a character that combines with the one before it.
    let style = uca.leading_style(byte as u32);
    let is_unsafe = style.has_context() || !style.before().and(uca.combining()).is_empty();
    // Without a primary weight, it would be ignored after a variable.
    let has_primary = part >> 32 != 0;
    if has_primary && !is_unsafe && signature.next(engine) == 0 { part } else { 0 }
}
