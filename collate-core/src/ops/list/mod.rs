//! Lists in order, in `const` and without an allocator.

mod message;

use core::cmp::Ordering;

pub use message::Message;

use crate::meta::{Elements, Engine};
use crate::uca::compare::Difference;
use crate::uca::compress::Compressed;
use crate::uca::stream::Bookmark;
use crate::uca::text::{Fields, Text};

/// A list of strings, alone or each with a value. An enum, because `const` has no closures.
pub enum List<'a, V> {
    Strings(&'a [&'a str]),
    Pairs(&'a [(&'a str, V)]),
}

impl<V> List<'_, V> {
    const fn len(&self) -> usize {
        match self {
            Self::Strings(strings) => strings.len(),
            Self::Pairs(pairs) => pairs.len(),
        }
    }

    const fn text(&self, at: usize) -> &str {
        match self {
            Self::Strings(strings) => strings[at],
            Self::Pairs(pairs) => pairs[at].0,
        }
    }

    /// The position of the first string that sorts after the next.
    pub const fn first_descent(&self, engine: &Engine<'_>) -> Option<usize> {
        let (mut next, len) = (1, self.len());
        while next < len {
            if compare(engine, self.text(next - 1), self.text(next)).is_gt() {
                return Some(next - 1);
            }
            next += 1;
        }
        None
    }

    #[track_caller]
    pub const fn assert_sorted(&self, engine: &Engine<'_>) {
        if let Some(at) = self.first_descent(engine) {
            panic!("{}", Message::out_of_order(at, self.text(at), self.text(at + 1)).as_str());
        }
    }

    /// The position of the first string that equals `text`, or else where it would stand.
    pub const fn search(&self, engine: &Engine<'_>, text: &str) -> Result<usize, usize> {
        let (mut low, mut high, mut found) = (0, self.len(), false);
        while low < high && high <= self.len() {
            let middle = low + (high - low) / 2;
            match compare(engine, self.text(middle), text) {
                Ordering::Less => low = middle + 1,
                order => (high, found) = (middle, order.is_eq()),
            }
        }
        if found { Ok(low) } else { Err(low) }
    }
}

#[inline]
pub const fn compare(engine: &Engine<'_>, a: &str, b: &str) -> Ordering {
    let (a, b) = (Text::Utf8(a.as_bytes()), Text::Utf8(b.as_bytes()));
    Difference::order(crate::ops::compare::differ(engine, a, b))
}

/// The first eight bytes of a text's key, from the top of an integer.
const fn head(engine: &Engine<'_>, text: &str) -> u64 {
    let mut key = Compressed::first_level(8);
    Elements::new(engine, Bookmark::start(Fields::str(text))).read(engine, &mut key);
    key.primaries.abbreviated(0)
}

/// The items, in the stable order of the strings that stand for them.
pub const fn sorted<T: Copy, const N: usize>(
    engine: &Engine<'_>,
    items: &[T; N],
    strings: &[&str; N],
) -> [T; N] {
    let (mut heads, mut index) = ([[0]; N], 0);
    while index < N {
        heads[index] = [head(engine, strings[index])];
        index += 1;
    }
    let (order, mut sorted) = (order(engine, &heads, strings), *items);
    index = 0;
    while index < N {
        sorted[index] = items[order[index]];
        index += 1;
    }
    sorted
}

/// The strings' positions in their stable order, by a bottom-up merge sort.
///
/// Where two heads differ, they are in the order of their strings. Each call costs a step of the
/// compiler's evaluator, and comparing integers calls nothing.
pub const fn order<const N: usize, const WORDS: usize>(
    engine: &Engine<'_>,
    heads: &[[u64; WORDS]; N],
    strings: &[&str; N],
) -> [usize; N] {
    let (mut order, mut merged, mut index) = ([0; N], [0; N], 0);
    while index < N {
        order[index] = index;
        index += 1;
    }
    let mut width = 1;
    while width < N {
        index = 0;
        while index < N {
            let middle = if index + width < N { index + width } else { N };
            let end = if middle + width < N { middle + width } else { N };
            let (mut left, mut right) = (index, middle);
            while index < end {
                let right_first = left == middle
                    || right < end && {
                        let (a, b, mut word) = (order[left], order[right], 0);
                        while word + 1 < WORDS && heads[a][word] == heads[b][word] {
                            word += 1;
                        }
                        heads[a][word] > heads[b][word]
                            || heads[a][word] == heads[b][word]
                                && compare(engine, strings[a], strings[b]).is_gt()
                    };
                let side = if right_first { &mut right } else { &mut left };
                merged[index] = order[*side];
                *side += 1;
                index += 1;
            }
        }
        (order, width) = (merged, width * 2);
    }
    order
}
