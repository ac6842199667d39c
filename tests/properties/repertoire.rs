//! Stand-alone tables against the full ones.

use std::ops::RangeInclusive;

use collate_naive::check;
use collate_naive::random::{self, Alphabet};
use collation::{Collator, collation};

use crate::order::assert_total;
use crate::seeds;

struct Pair {
    name: &'static str,
    small: Collator<'static>,
    full: Collator<'static>,
    /// The repertoire, or a part of it.
    ranges: &'static [RangeInclusive<char>],
    /// Strings in it that act on one another.
    pieces: &'static str,
}

macro_rules! pair {
    ($repertoire:literal, $ranges:expr, $pieces:literal, $($source:tt)*) => {
        Pair {
            name: concat!($repertoire, " ", stringify!($($source)*)),
            small: collation!(repertoire = $repertoire, $($source)*),
            full: collation!($($source)*),
            ranges: &$ranges,
            pieces: $pieces,
        }
    };
}

static PAIRS: [Pair; 7] = [
    pair!(r"[\u0000-\u017F]", ['\0'..='ſ'], "c|h|H|č|c\u{30C}|l|·|ŀ|ß|1|0| |-|$", locale = "cs"),
    pair!(r"[\u0000-\u007F]", ['\0'..='\x7F'], "a|A|å|ä|æ|ø|1|9|-|+", locale = "da"),
    pair!(r"[!-~Ѐ-ӿ]", ['!'..='~', 'Ѐ'..='ӿ'], "и|й|и\u{306}|ё|е|z|1", locale = "ru"),
    pair!(r"[[:Grek:]0-9]", ['α'..='ω', 'ἀ'..='ἇ'], "ά|ᾳ|ΐ|Σ|ς|7", locale = "el"),
    pair!(r"[ก-๛]", ['ก'..='\u{E3A}'], "เ|แ|ก|ำ|\u{E48}|\u{E38}|๑|๐", locale = "th"),
    pair!(r"[가-힣ぁ-ヾ一-丿]", ['가'..='힣', '一'..='丿'], "가|각|か|が|ガ|ー", locale = "und"),
    pair!(r"[a-z0-9]", ['a'..='z'], "x|ŋ|e|ch|c|1", "[reorder Latn digit] &n < ŋ &é < ch / e"),
];

#[test]
fn text_inside_a_repertoire_sorts_as_with_the_full_tables() {
    for (mut rng, pair) in seeds(420).zip(PAIRS.iter().cycle()) {
        let mut alphabet = Alphabet::from_iter(pair.pieces.split('|'));
        for range in pair.ranges {
            alphabet = alphabet.with((0..3).map(|_| rng.char(range.clone()).to_string()));
        }
        let stem = alphabet.string(&mut rng, 1);
        let strings = (0..24).map(|i| stem.repeat(i % 2) + &alphabet.string(&mut rng, i % 4));
        let strings = Vec::from_iter(strings);
        random::check(pair.name, (random::settings(&mut rng), strings), |(settings, strings)| {
            let (small, full) = (settings.apply(pair.small), settings.apply(pair.full));
            check::assert_neighbours(full, strings, "", |a, b| {
                let (found, expected) = (check::verdict(small, a, b)?, check::verdict(full, a, b)?);
                (found == expected).then_some(()).ok_or(format!("{found:?}, not {expected:?}"))
            });
        });
    }
}

#[test]
fn any_text_gets_a_total_order() {
    for (mut rng, pair) in seeds(140).zip(PAIRS.iter().cycle()) {
        let alphabet = Alphabet::new(&mut rng).with(pair.pieces.split('|').map(String::from));
        let strings = alphabet.strings(&mut rng, 10);
        random::check(pair.name, (random::settings(&mut rng), strings), |(settings, strings)| {
            assert_total(settings.apply(pair.small), &strings);
            check::assert_consistent(settings.apply(pair.small), strings, "");
        });
    }
}

#[test]
fn what_is_outside_sorts_after_all_that_is_inside_by_code_point() {
    for (mut rng, pair) in seeds(140).zip(PAIRS.iter().cycle()) {
        // Hebrew letters, arrows and emoji: in no repertoire here, and without decompositions.
        let outside = ['א'..='ת', '←'..='↙', '😀'..='🙏'].map(|range| rng.char(range).to_string());
        let inside = rng.char(pair.ranges[0].clone()).to_string();
        let list = [&inside, &outside[0], &outside[1], &outside[2]];
        let ascends = list.is_sorted_by(|a, b| pair.small.compare(a, b).is_lt());
        assert!(ascends, "{list:?}, {}", pair.name);
    }
}
