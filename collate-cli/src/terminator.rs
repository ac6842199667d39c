//! Where lines end, on the way in and on the way out.
//!
//! Lines that end in NUL are mostly file names, which need not be UTF-8. Each stray byte is held as
//! one of Unicode's last 128 code points, so that different names stay different, and is written
//! back as it came.

use std::io::{self, Write};
use std::string::FromUtf8Error;

/// The code point that a byte is added to.
const STRAY_BYTES: u32 = 0x10_FF00;
/// The first byte of those code points in UTF-8.
const LEAD: u8 = 0xF4;

/// What ends each line of a list.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Terminator {
    #[default]
    Newline,
    Nul,
}

impl Terminator {
    pub fn byte(self) -> u8 {
        if self == Self::Nul { 0 } else { b'\n' }
    }

    /// The lines without their ends.
    pub fn split(self, text: &str) -> Box<dyn Iterator<Item = &str> + '_> {
        let without_return = |line| str::trim_end_matches(line, '\r');
        match self {
            Self::Nul => Box::new(text.split_terminator('\0')),
            Self::Newline if returns_end_lines(text) => Box::new(
                text.split_terminator('\n')
                    .flat_map(|part| part.strip_suffix('\r').unwrap_or(part).split('\r')),
            ),
            Self::Newline => Box::new(text.split_terminator('\n').map(without_return)),
        }
    }

    /// Writes `line` as it came, and its end.
    pub fn write(self, line: &str, out: &mut impl Write) -> io::Result<()> {
        if self == Self::Nul && line.as_bytes().contains(&LEAD) {
            line.chars().try_for_each(|c| match stray_byte(c) {
                Some(byte) => out.write_all(&[byte]),
                None => write!(out, "{c}"),
            })?;
        } else {
            out.write_all(line.as_bytes())?;
        }
        out.write_all(&[self.byte()])
    }
}

/// Whether a lone CR is the text's usual line end. If not, it is a part of its line.
fn returns_end_lines(text: &str) -> bool {
    if !text.contains('\n') {
        return true;
    }
    let text = text.trim_end_matches(['\n', '\r']);
    let lone = text
        .match_indices('\r')
        .filter(|(at, _)| !text[at + 1..].starts_with(['\n', '\r']))
        .count();
    lone > 0 && lone > text.matches('\n').count()
}

/// Any bytes as text, which [`Terminator::Nul`] writes back unchanged.
pub fn keep_stray_bytes(bytes: Vec<u8>) -> String {
    let bytes = match String::from_utf8(bytes) {
        Ok(text) if !text.as_bytes().contains(&LEAD) => return text,
        other => other.map_or_else(FromUtf8Error::into_bytes, String::into_bytes),
    };
    let held = |byte: &u8| char::from_u32(STRAY_BYTES + u32::from(*byte));
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match stray_byte(c) {
                Some(_) => text.extend(c.to_string().as_bytes().iter().filter_map(held)),
                None => text.push(c),
            }
        }
        text.extend(chunk.invalid().iter().filter_map(held));
    }
    text
}

fn stray_byte(c: char) -> Option<u8> {
    u8::try_from(u32::from(c).checked_sub(STRAY_BYTES)?).ok().filter(|byte| !byte.is_ascii())
}
