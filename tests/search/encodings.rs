//! Each encoding gives the order, the keys and the matches of the same text in UTF-8.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use collation::{Collator, EncodedText, Index, Strength, collation, index};

use crate::{BOUNDARIES, STYLES, rounds, text_and_pattern};

#[derive(Clone, Copy, Debug)]
enum Encoding {
    Utf8,
    Latin1,
    Utf16,
    LittleEndian,
    BigEndian,
    MarkedLittleEndian,
    MarkedBigEndian,
}

use Encoding::*;

const ENCODINGS: [Encoding; 7] =
    [Utf8, Latin1, Utf16, LittleEndian, BigEndian, MarkedLittleEndian, MarkedBigEndian];

/// A string in one encoding.
struct Stored {
    encoding: Encoding,
    bytes: Vec<u8>,
    units: Vec<u16>,
}

impl Stored {
    fn new(encoding: Encoding, text: &str) -> Option<Self> {
        let mark = matches!(encoding, MarkedLittleEndian | MarkedBigEndian).then_some(0xFEFF);
        let units = Vec::from_iter(mark.into_iter().chain(text.encode_utf16()));
        let bytes = match encoding {
            Utf8 => text.into(),
            Latin1 => text.chars().map(|c| u8::try_from(c).ok()).collect::<Option<_>>()?,
            BigEndian | MarkedBigEndian => {
                units.iter().flat_map(|unit| unit.to_be_bytes()).collect()
            }
            _ => units.iter().flat_map(|unit| unit.to_le_bytes()).collect(),
        };
        Some(Self { encoding, bytes, units })
    }

    fn all(text: &str) -> impl Iterator<Item = Self> {
        ENCODINGS.into_iter().filter_map(|encoding| Self::new(encoding, text))
    }

    fn text(&self) -> EncodedText<'_> {
        match self.encoding {
            Utf8 => EncodedText::utf8(&self.bytes),
            Latin1 => EncodedText::latin1(&self.bytes),
            Utf16 => EncodedText::utf16(&self.units),
            LittleEndian => EncodedText::utf16le(&self.bytes),
            BigEndian => EncodedText::utf16be(&self.bytes),
            MarkedLittleEndian | MarkedBigEndian => EncodedText::utf16_with_bom(&self.bytes),
        }
    }

    /// Where a part of `text` stands in this, which is the same text.
    fn place(&self, text: &str, part: Range<usize>) -> Range<usize> {
        let offset = |at| {
            let before = Self::new(self.encoding, &text[..at]).unwrap();
            if matches!(self.encoding, Utf16) { before.units.len() } else { before.bytes.len() }
        };
        offset(part.start)..offset(part.end)
    }
}

/// `text`, and a text like it that Latin-1 can hold.
fn with_latin1(text: &str) -> [String; 2] {
    [text.into(), text.chars().map(|c| char::from(c as u8)).collect()]
}

fn key(collator: Collator, text: EncodedText) -> Vec<u8> {
    let needed = collator.write_sort_key_encoded(text, &mut []).err().map_or(0, |it| it.needed());
    let mut key = vec![0; needed];
    assert_eq!(collator.write_sort_key_encoded(text, &mut key), Ok(needed));
    key
}

fn hash(collator: Collator, text: EncodedText) -> u64 {
    let mut hasher = DefaultHasher::new();
    collator.hash_value(&text, &mut hasher);
    hasher.finish()
}

#[test]
fn any_mix_of_encodings_compares_as_utf8_does_and_has_its_keys() {
    for mut round in rounds(400) {
        let strings = round.strings(2);
        round.check((strings[0].clone(), strings[1].clone()), |collator, (a, b)| {
            for (a, b) in with_latin1(&a).iter().zip(&with_latin1(&b)) {
                for x in Stored::all(a) {
                    assert_eq!(x.text().to_string(), *a);
                    assert_eq!(key(collator, x.text()), collator.sort_key(a), "{:?}", x.encoding);
                    assert_eq!(hash(collator, x.text()), hash(collator, a.as_str().into()));
                    for y in Stored::all(b) {
                        let order = collator.compare_encoded(x.text(), y.text());
                        assert_eq!(order, collator.compare(a, b), "{:?}", [x.encoding, y.encoding]);
                    }
                }
            }
        });
    }
}

/// Whether there is a match.
fn assert_same_matches(collator: Collator, text: &str, pattern: &str, options: usize) -> bool {
    let configure = |searcher: collation::Searcher<'_, '_>, text: EncodedText| {
        let searcher = (searcher.with_style(STYLES[options % 3]))
            .with_boundary(BOUNDARIES[options / 3 % 3])
            .with_partial(options / 9 % 2 == 1)
            .with_asymmetric(options / 18 % 4 == 3);
        let ends = [searcher.find_encoded(text), searcher.rfind_encoded(text)];
        let ranges =
            Vec::from_iter(ends.into_iter().flatten().chain(searcher.find_iter_encoded(text)));
        let (at_start, at_end) =
            (searcher.starts_with_encoded(text), searcher.ends_with_encoded(text));
        (ranges, [searcher.contains_encoded(text), at_start, at_end])
    };
    let (ranges, answers) = configure(collator.searcher(pattern), text.into());
    let highlights = collator.filter(pattern).highlights(text);
    let patterns = Vec::from_iter(Stored::all(pattern));
    for (stored, typed) in Stored::all(text).zip(patterns.iter().cycle().skip(options)) {
        let case =
            format!("{pattern:?} in {text:?}, {:?} in {:?}", typed.encoding, stored.encoding);
        let placed = |parts: &[Range<usize>]| {
            Vec::from_iter(parts.iter().map(|part| stored.place(text, part.clone())))
        };
        let found = configure(collator.searcher_encoded(typed.text()), stored.text());
        assert_eq!(found, (placed(&ranges), answers), "{case}");

        let filter = collator.filter_encoded(typed.text());
        assert_eq!(filter.matches_encoded(stored.text()), filter.matches(text), "{case}");
        assert_eq!(filter.highlights_encoded(stored.text()), placed(&highlights), "{case}");
    }
    answers[0]
}

#[test]
fn any_mix_of_encodings_has_the_matches_of_utf8() {
    let (mut cases, mut hits) = (0, 0);
    for mut round in rounds(400) {
        let (input, options) =
            (text_and_pattern(&round.alphabet, &mut round.rng), round.rng.usize(..72));
        hits += round.check(input, |collator, (text, pattern)| {
            let pairs = with_latin1(&text).into_iter().zip(with_latin1(&pattern));
            pairs
                .filter(|(text, pattern)| assert_same_matches(collator, text, pattern, options))
                .count()
        });
        cases += 2;
    }
    assert!(4 * hits > cases, "only {hits} of {cases} had a match");
}

#[test]
fn a_match_reaches_back_equally_far_in_each_encoding() {
    let collator = collation!(r"&b = \u00AD|x");
    let hits = (20..40).chain(60..70).filter(|&marks| {
        let text = format!("a\u{AD}x {}\u{301}b", "-".to_owned() + &"\u{200B}".repeat(marks));
        assert_same_matches(collator, &text, "b", 0);
        let shifted = collator.with_alternate(collation::Alternate::Shifted);
        assert_same_matches(shifted, &text, "-\u{301}b", 2)
    });
    assert_ne!(hits.count(), 0);
}

#[test]
fn ill_formed_text_has_keys_in_its_order_and_the_matches_of_its_lossy_decoding() {
    for mut round in rounds(200) {
        let (text, pattern) = text_and_pattern(&round.alphabet, &mut round.rng);
        let mut bytes = text.clone().into_bytes();
        for _ in 0..2 {
            let stray = round.rng.choice([0x80, 0xC3, 0xD8, 0xDC, 0xE2, 0xF0, 0xFF]).unwrap();
            bytes.insert(round.rng.usize(..=bytes.len()), stray);
        }
        round.check((bytes, pattern), |collator, (bytes, pattern)| {
            let (text, lossy) = (EncodedText::utf8(&bytes), String::from_utf8_lossy(&bytes));
            assert_eq!(key(collator, text), collator.sort_key_of(&bytes));
            let searcher = collator.searcher(&pattern);
            let found =
                searcher.find_iter_encoded(text).map(|at| String::from_utf8_lossy(&bytes[at]));
            assert!(found.eq(searcher.find_iter(&lossy).map(|at| &lossy[at])));

            // As UTF-16, these bytes have lone surrogates and half a unit.
            let (wide, other) = (EncodedText::utf16be(&bytes), EncodedText::utf16le(&bytes));
            let order = key(collator, wide).cmp(&key(collator, other));
            assert_eq!(collator.compare_encoded(wide, other), order);
            assert!(collator.searcher_encoded(wide).with_partial(true).contains_encoded(wide));
        });
    }
}

#[test]
fn a_name_has_one_bucket_in_each_encoding() {
    const TABS: [Index; 2] = [index!(locale = "sv"), index!(locale = "cs", repertoire = "locales")];
    for (mut round, tabs) in rounds(100).zip(TABS.iter().cycle()) {
        for name in round.strings(4).iter().flat_map(|name| with_latin1(name)) {
            for stored in Stored::all(&name) {
                assert_eq!(tabs.bucket_encoded(stored.text()), tabs.bucket(&name), "{name:?}");
            }
        }
    }
}

#[test]
fn encoded_text_sorts_as_values_and_compares_in_const() {
    const GERMAN: Collator = collation!(locale = "de");
    const MULLER: EncodedText = EncodedText::latin1(b"M\xFCller");
    const ORDER: Ordering = GERMAN.compare_encoded(MULLER, EncodedText::latin1(b"M\xF6ller"));
    assert_eq!(ORDER, Ordering::Greater);

    let names = ["Müller", "Zorn", "Möller", "ärmel", "Muller", "Möller"];
    let stored = names.iter().zip(ENCODINGS).map(|(name, encoding)| Stored::new(encoding, name));
    let stored = Vec::from_iter(stored.flatten());
    assert_eq!(GERMAN.sort_indices(stored.iter().map(Stored::text)), [3, 2, 5, 4, 0, 1]);
}

#[test]
fn reading_another_encoding_allocates_nothing() {
    let collator = collation!(locale = "cs").with_strength(Strength::Secondary);
    let (name, filter) = ("Müller, Chalupa ".repeat(50), collator.filter("chal"));
    for stored in Stored::all(&name) {
        let text = stored.text();
        let allocations = allocation_counter::measure(|| {
            assert!(collator.compare_encoded(text, name.as_str().into()).is_eq());
            assert!(collator.write_sort_key_encoded(text, &mut [0; 64]).is_err());
            assert!(collator.searcher_encoded(text).contains_encoded(text));
            assert!(filter.matches_encoded(text));
        });
        assert_eq!(allocations.count_total, 0, "{:?}", stored.encoding);
    }
}
