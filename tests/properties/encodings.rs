//! Ill-formed text. Well-formed text is checked in each encoding by `check::verdict`.

use collate_naive::check::{neighbours, utf16};
use collate_naive::random::Rng;

use crate::rounds;

/// Cuts a unit out or puts one of `strays` in, up to twice.
fn damage<T: Copy>(rng: &mut Rng, mut units: Vec<T>, strays: &[T]) -> Vec<T> {
    for _ in 0..rng.u8(..3) {
        let at = rng.usize(..=units.len());
        if at < units.len() && rng.bool() {
            units.remove(at);
        } else {
            units.insert(at, *rng.choice(strays).unwrap());
        }
    }
    units
}

#[test]
fn ill_formed_utf8_weighs_as_its_lossy_decoding() {
    let strays = [0x80, 0xBF, 0xC0, 0xC3, 0xCC, 0xE0, 0xE1, 0xED, 0xA0, 0xF0, 0xF4, 0x90, 0xFF];
    for mut round in rounds(400) {
        let prefix = round.string(3).into_bytes();
        let prefix = damage(&mut round.rng, prefix, &strays);
        let ends = round.strings(8).into_iter().map(String::into_bytes);
        let ends = Vec::from_iter(ends.map(|text| damage(&mut round.rng, text, &strays)));
        round.check((prefix, ends), |collator, (prefix, ends)| {
            let strings = Vec::from_iter(ends.iter().map(|end| [prefix.as_slice(), end].concat()));
            for [a, b] in neighbours(&strings) {
                let lossy = [a, b].map(|bytes| String::from_utf8_lossy(bytes));
                let mut expected = collator.without_shortcuts().compare(&lossy[0], &lossy[1]);
                if collator.tie_break() {
                    let rank = |bytes| (str::from_utf8(bytes).is_err(), bytes);
                    expected = expected.then(rank(a).cmp(&rank(b)));
                }
                assert_eq!(collator.compare_utf8(a, b), expected, "{a:X?}, {b:X?}");
            }
        });
    }
}

#[test]
fn a_lone_surrogate_weighs_as_an_unassigned_code_point() {
    // No other code point of the random text lies between a surrogate and its stand-in.
    let stand_in = |unit: u16| match unit {
        0xD800 => '\u{D7FC}',
        0xD801 => '\u{D7FD}',
        0xDC00 => '\u{D7FE}',
        0xDFFF => '\u{D7FF}',
        _ => unreachable!("only these are put in"),
    };
    let twin = |units: &[u16]| -> String {
        let decoded = char::decode_utf16(units.iter().copied());
        decoded.map(|c| c.unwrap_or_else(|lone| stand_in(lone.unpaired_surrogate()))).collect()
    };
    for mut round in rounds(400) {
        // The units of a character stay together, so that shrinking makes no other surrogate lone.
        let mut strings = Vec::new();
        for text in round.strings(8) {
            let mut code_points = Vec::from_iter(text.chars().map(u32::from));
            for _ in 0..round.rng.u8(..3) {
                let stray = round.rng.choice([0xD800, 0xD801, 0xDC00, 0xDFFF]).unwrap();
                code_points.insert(round.rng.usize(..=code_points.len()), stray);
            }
            strings.push(code_points);
        }
        round.check(strings, |collator, strings| {
            let units = |&code: &u32| {
                char::from_u32(code).map_or(vec![code as u16], |c| utf16(&c.to_string()))
            };
            for pair in neighbours(&strings) {
                let [a, b] =
                    pair.each_ref().map(|text| Vec::from_iter(text.iter().flat_map(units)));
                let expected = collator.without_shortcuts().compare(&twin(&a), &twin(&b));
                assert_eq!(collator.compare_utf16(&a, &b), expected, "{a:X?}, {b:X?}");
            }
        });
    }
}

#[test]
fn a_shared_lead_surrogate_is_not_skipped_apart_from_its_trail() {
    for mut round in rounds(100) {
        let strays = [0xD801, 0xD834, 0xDC37, 0xDD65];
        let text = utf16(&format!("{}𐐷\u{1D165}𝟗", round.strings(1)[0]));
        let strings = Vec::from_iter((0..6).map(|_| damage(&mut round.rng, text.clone(), &strays)));
        round.check(strings, |collator, strings| {
            for [a, b] in neighbours(&strings) {
                let expected = collator.without_shortcuts().compare_utf16(a, b);
                assert_eq!(collator.compare_utf16(a, b), expected, "{a:X?}, {b:X?}");
            }
        });
    }
}
