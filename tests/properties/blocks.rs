//! The block reader and the scalar reader against the plain engine. CI runs these with each
//! instruction set.

use collate_naive::check::assert_read_alike;
use collate_naive::random::{self, Alphabet, Rng};

use crate::{TAILORED, rounds};

/// Blocks read the first five without help. The others have each length of UTF-8.
const SCRIPTS: [&str; 11] = [
    "abcXYZ -'09",
    "abcdefghijklmnopqrstuvwxyz",
    "aeéÖßž ",
    "thiệu ’Ơ😀",
    "aeoE \u{301}\u{323}",
    "даНет ё",
    "بتَّو ة",
    "कि्ष ",
    "ሀለ ꔀ한글",
    "かナ中。",
    "𞤀𞤢𑌕😀 ",
];

/// Mostly one script, with pieces of the round's own here and there.
fn text(rng: &mut Rng, alphabet: &Alphabet, len: usize) -> String {
    let (script, rarity) =
        (Vec::from_iter(SCRIPTS[rng.usize(..SCRIPTS.len())].chars()), rng.u8(2..40));
    let mut text = String::new();
    while text.len() < len {
        match rng.u8(..rarity) {
            0 => text += &alphabet.string(rng, 1),
            _ => text.push(script[rng.usize(..script.len())]),
        }
    }
    text
}

#[test]
fn every_length_and_alignment_gives_the_plain_key() {
    for mut round in rounds(200) {
        let text = text(&mut round.rng, &round.alphabet, 100);
        round.check(text, |collator, text| {
            for (at, _) in text.char_indices() {
                assert_read_alike(collator, &text[..at]);
                assert_read_alike(collator, &text[at..]);
            }
        });
    }
}

#[test]
fn every_combination_of_settings_gives_the_plain_key() {
    for (settings, mut rng) in random::all_settings() {
        let (name, collator, pieces) = TAILORED[rng.usize(..TAILORED.len())];
        let alphabet = Alphabet::new(&mut rng).with(pieces.split('|').map(String::from));
        let text = text(&mut rng, &alphabet, 80);
        random::check(name, (settings, text), |(settings, text)| {
            assert_read_alike(settings.apply(collator), &text);
        });
    }
}

/// These outgrow the room for uncommon weights, and the last the places that those can have.
#[test]
fn long_texts_give_the_plain_key() {
    for (mut round, len) in rounds(40).zip([300, 1_000, 5_000, 150_000].into_iter().cycle()) {
        let text = text(&mut round.rng, &round.alphabet, random::length(len));
        round.check(text, |collator, text| assert_read_alike(collator, &text));
    }
}

#[test]
fn ill_formed_bytes_give_the_plain_key() {
    let strays: [&[u8]; 10] = [
        b"\x80",
        b"\xC3",
        b"\xC1\xA1",
        b"\xE0\x81\xA1",
        b"\xE0\x90\xB0",
        b"\xE3\x81",
        b"\xED\xA0\x80",
        b"\xF0\x83\x81\x8B",
        b"\xF8\x9E\xA4\x80",
        b"\xF4\x90\x80\x80",
    ];
    for mut round in rounds(400) {
        let mut bytes = text(&mut round.rng, &round.alphabet, 70).into_bytes();
        for _ in 0..round.rng.u8(1..4) {
            let at = round.rng.usize(..=bytes.len());
            bytes.splice(at..at, strays[round.rng.usize(..strays.len())].iter().copied());
        }
        for start in 0..8 {
            round.check(bytes[start..bytes.len() - start].to_vec(), |collator, bytes| {
                let key = collator.without_shortcuts().sort_key_of(&bytes);
                assert_eq!(collator.sort_key_of(&bytes), key, "{bytes:X?}");
            });
        }
    }
}

#[test]
fn rows_of_few_words_in_many_spellings_sort_as_they_compare() {
    for mut round in rounds(60) {
        let words = [(); 4].map(|()| text(&mut round.rng, &round.alphabet, 12));
        let rows = (0..round.rng.usize(..150)).map(|_| {
            let word = &words[round.rng.usize(..words.len())];
            match round.rng.u8(..3) {
                0 => word.clone(),
                1 => word.to_uppercase(),
                _ => round.alphabet.near(&mut round.rng, word),
            }
        });
        let rows = Vec::from_iter(rows);
        round.check(rows, |collator, rows| {
            let (plain, mut expected) =
                (collator.without_shortcuts(), Vec::from_iter(0..rows.len()));
            expected.sort_by(|&a, &b| plain.compare(&rows[a], &rows[b]));
            assert_eq!(collator.sort_indices(&rows), expected);
        });
    }
}

#[test]
fn the_quick_reject_passes_no_match_at_any_alignment() {
    for mut round in rounds(200) {
        let text = text(&mut round.rng, &round.alphabet, 60);
        let skipped = round.rng.usize(..text.chars().count());
        let pattern = String::from_iter(text.chars().skip(skipped).take(round.rng.usize(1..6)));
        round.check((text, pattern), |collator, (text, pattern)| {
            let [quick, plain] =
                [collator, collator.without_shortcuts()].map(|each| each.searcher(&pattern));
            for (at, _) in text.char_indices() {
                for part in [&text[..at], &text[at..]] {
                    assert_eq!(quick.find(part), plain.find(part), "in {part:?}");
                }
            }
        });
    }
}

#[test]
fn a_variable_takes_along_a_contraction_that_weighs_as_an_accent() {
    let collator = collation::collation!(r"[alternate shifted] &\u0301 <<< xy");
    for before in 0..20 {
        assert_read_alike(collator, &format!("{}-xyz", "a".repeat(before)));
    }
}

#[test]
fn a_letter_with_a_lowered_variant_leaves_no_trace_in_a_contraction() {
    let collator = collation::collation!("&[before 3]ж <<< q &z < жд");
    for text in ["жд", "ажд", "ж", "жа"] {
        assert_read_alike(collator, text);
    }
}

#[test]
fn marks_that_change_places_sort_as_they_compare() {
    let collator = collation::collation!(r"&z < \u1EA5 < \u0300k", lints = "allow");
    let stems =
        ["b\u{1EA5}", "b\u{1EA5}\u{323}", "ba\u{300}\u{323}k", "ba\u{323}k", "bb", "bz", "baz"];
    let rows = Vec::from_iter(
        ["", "д", "xx"].iter().flat_map(|start| stems.map(|stem| format!("{start}{stem}xx"))),
    );
    let (mut sorted, plain) = (rows.clone(), collator.without_shortcuts());
    collator.sort(&mut sorted);
    assert!(sorted.is_sorted_by(|a, b| plain.compare(a, b).is_le()), "{sorted:?}");
}

#[test]
fn a_long_stretch_that_two_texts_share_changes_no_difference() {
    for mut round in rounds(100) {
        let len = round.rng.usize(4_000..13_000);
        let (shared, start) =
            (text(&mut round.rng, &round.alphabet, len), round.alphabet.string(&mut round.rng, 3));
        let end = round.alphabet.string(&mut round.rng, 2);
        let [other_start, other_end] =
            [&start, &end].map(|each| round.alphabet.near(&mut round.rng, each));
        let pair =
            ([start, shared.clone(), end].concat(), [other_start, shared, other_end].concat());
        round.check(pair, |collator, (a, b)| {
            assert_eq!(
                collator.difference(&a, &b),
                collator.without_shortcuts().difference(&a, &b)
            );
        });
    }
}
