//! Measures peak stack by filling the free stack with a pattern and seeing how much is overwritten.

use core::cmp::Ordering;
use core::hint::black_box;

use cortex_m_semihosting::{debug, hprintln};

const PATTERN: u32 = 0xC011_A7ED;
/// More than any budget. A peak of more reads as this much.
const PAINTED_WORDS: usize = 1536;

/// Each takes the engine down another path.
const AWKWARD: &[&str] = &[
    "",
    // Contractions: whole, broken off, and with marks in between.
    "cChHch\u{30C}c\u{323}\u{30C}",
    "и\u{334}\u{323}\u{306}\u{FB2}\u{334}\u{F71}\u{F80}\u{F73}\u{DD9}\u{DCF}\u{DCA}",
    // Contexts, and vowels that are written before their consonant.
    "l·L·カーゝเก",
    // Marks out of canonical order, and characters that decompose.
    "\u{301}ǻ\u{345}\u{31B}\u{316}ệ\u{344}ᾂ\u{212B}č\u{328}",
    // Expansions, Hangul, Han, and computed weights.
    "ﷺßœ㍿각\u{1100}\u{1161}一\u{2F800}𠀀𗀀\u{378}\u{10FFFF}",
    "007٤2３𝟗x10\u{301}",
    // Variable and ignorable characters, and the two that have special weights.
    " -\u{301}$+\0\u{AD}\u{FFFE}\u{FFFF}🦀",
];

/// What goes around an awkward text to make two strings of it.
pub struct Pairing {
    /// An ignorable character here leaves no shared prefix to skip.
    first_start: &'static str,
    ends: [&'static str; 2],
}

/// Between them, these make the first difference fall on every level.
pub const PAIRINGS: [Pairing; 7] = [
    Pairing { first_start: "\u{2}", ends: ["a", "b"] },
    Pairing { first_start: "\u{2}", ends: ["á", "A"] },
    Pairing { first_start: "\u{2}", ends: ["a", "A"] },
    Pairing { first_start: "\u{2}", ends: ["a-", "-a"] },
    Pairing { first_start: "\u{2}", ends: ["é", "e\u{301}"] },
    Pairing { first_start: "", ends: ["\u{301}", "h"] },
    Pairing { first_start: "", ends: ["é", "e\u{301}"] },
];

/// Runs of these, at a word of state for each, would not fit the stack.
const REPEATED: &[&str] = &["\u{301}\u{323}", "\u{F71}\u{F72}", "9", "0", "c", "á", "-", "ー"];
const REPEATS: usize = 300;

/// A comparison to measure.
pub type Compare<'a> = &'a dyn Fn(&[u8], &[u8]) -> Ordering;

/// The peak stack, in bytes, of comparing short awkward strings.
pub fn on_awkward_text(compare: Compare, pairing: &Pairing) -> usize {
    let (mut a, mut b) = ([0; 128], [0; 128]);
    let Pairing { first_start, ends: [a_end, b_end] } = *pairing;
    let mut peak = 0;
    for &text in AWKWARD {
        let a = join(&mut a, [first_start, text, a_end]);
        peak = peak.max(depth(compare, a, join(&mut b, [text, b_end])));
    }
    peak.max(depth(compare, b"c\xCC\xF0\x9F\xED\xA0\x80", b"\x02c\xFF\xC0\x80\xE2\x82"))
}

/// The same for those strings in little-endian UTF-16.
pub fn on_awkward_utf16(compare: Compare, pairing: &Pairing) -> usize {
    fn widen<'a>(buffer: &'a mut [u8], pieces: [&str; 3]) -> &'a [u8] {
        let bytes = pieces.iter().flat_map(|piece| piece.encode_utf16()).flat_map(u16::to_le_bytes);
        let len = bytes.zip(&mut *buffer).map(|(byte, place)| *place = byte).count();
        &buffer[..len]
    }
    let (mut a, mut b) = ([0; 128], [0; 128]);
    let Pairing { first_start, ends: [a_end, b_end] } = *pairing;
    let peaks = AWKWARD.iter().map(|&text| {
        depth(compare, widen(&mut a, [first_start, text, a_end]), widen(&mut b, ["", text, b_end]))
    });
    peaks.fold(0, usize::max)
}

/// The peak stack, in bytes, of all the pairings, and of long runs of marks, digits and the like.
pub fn on_everything(compare: Compare) -> usize {
    let (mut a, mut b) = ([0; 8 * REPEATS], [0; 8 * REPEATS]);
    let peaks = REPEATED.iter().map(|&piece| {
        let text = || ["c"].into_iter().chain(core::iter::repeat_n(piece, REPEATS));
        let a = join(&mut a, ["\u{2}"].into_iter().chain(text()));
        let b = join(&mut b, text().chain(["\u{1}"]));
        depth(compare, a, b).max(depth(compare, &a[1..], b))
    });
    let short = PAIRINGS.iter().map(|pairing| on_awkward_text(compare, pairing));
    peaks.chain(short).fold(0, usize::max)
}

/// Prints the figure for `cargo xtask size`, and exits.
pub fn report(peak: usize) -> ! {
    hprintln!("{}", peak);
    crate::exit(debug::EXIT_SUCCESS)
}

fn join<'a, 'p>(buffer: &'a mut [u8], pieces: impl IntoIterator<Item = &'p str>) -> &'a [u8] {
    let mut len = 0;
    for piece in pieces {
        buffer[len..][..piece.len()].copy_from_slice(piece.as_bytes());
        len += piece.len();
    }
    &buffer[..len]
}

/// How far below this function's frame one comparison writes.
#[inline(never)]
fn depth(compare: Compare, a: &[u8], b: &[u8]) -> usize {
    let top = cortex_m::register::msp::read() as *mut u32;
    let mut words = PAINTED_WORDS;
    // SAFETY: the memory below the stack pointer is unused RAM, and no interrupt is enabled. The
    // loops call nothing, so they do not use it themselves.
    unsafe {
        while words > 0 {
            top.sub(words).write_volatile(PATTERN);
            words -= 1;
        }
        black_box(black_box(compare)(a, b));
        words = PAINTED_WORDS;
        while words > 0 && top.sub(words).read_volatile() == PATTERN {
            words -= 1;
        }
    }
    4 * words
}
