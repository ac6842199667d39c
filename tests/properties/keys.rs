//! The ways to get a key other than `sort_key`, and comparing by fields.

use collate_naive::random::{self, Alphabet};
use collate_naive::{HanOrder, Naive, Table};
use collation::collation;

use crate::{rounds, seeds};

#[test]
fn a_short_buffer_gets_a_prefix_of_the_key_and_the_length_needed() {
    for mut round in rounds(100) {
        let text = round.alphabet.string(&mut round.rng, 5);
        let key = round.collator.sort_key(&text);
        for room in 0..key.len() + 2 {
            let mut buffer = vec![0; room];
            let result = round.collator.write_sort_key(&text, &mut buffer).map_err(|e| e.needed());
            let expected = if room < key.len() { Err(key.len()) } else { Ok(key.len()) };
            assert_eq!(result, expected, "{text:?}, {}", round.name);
            let written = room.min(key.len());
            assert_eq!(buffer[..written], key[..written], "{text:?}, {}", round.name);
        }
    }
}

#[test]
fn appending_a_key_keeps_what_was_there() {
    for mut round in rounds(100) {
        let (mut appended, mut expected) = (Vec::new(), Vec::new());
        for text in round.strings(4) {
            round.collator.append_sort_key(&text, &mut appended);
            expected.extend(round.collator.sort_key(&text));
        }
        assert_eq!(appended, expected, "{}", round.name);
    }
}

#[test]
fn fields_compare_as_if_joined_by_u_fffe() {
    for mut round in rounds(300) {
        let (collator, strings) = (round.collator, round.strings(4));
        let mut record = || -> Vec<&str> {
            (0..round.rng.u8(..4)).map(|_| round.rng.choice(&strings).unwrap().as_str()).collect()
        };
        for _ in 0..6 {
            let (a, b) = (record(), record());
            let keys = [&a, &b].map(|fields| collator.sort_key_of_fields(fields));
            let order = collator.compare_fields(&a, &b);
            assert_eq!(order, keys[0].cmp(&keys[1]), "{a:?}, {b:?}, {}", round.name);
            // In the DUCET's text, U+FFFE is an unassigned code point like any other.
            if !round.name.starts_with("ducet") {
                let joined = collator.sort_key(&a.join("\u{FFFE}"));
                assert_eq!(keys[0], joined, "{a:?}, {}", round.name);
            }
        }
    }
}

#[test]
fn prefix_bounds_hold_exactly_the_strings_whose_letters_start_alike() {
    let naive = Naive::new(Table::excerpt(HanOrder::RadicalStroke));
    for mut rng in seeds(400) {
        let (alphabet, settings) = (Alphabet::new(&mut rng), random::settings(&mut rng));
        let collator = settings.apply(collation!());
        let pieces = rng.usize(..3);
        let prefix = alphabet.string(&mut rng, pieces);
        let bounds = collator.prefix_bounds(&prefix);
        for suffix in alphabet.strings(&mut rng, 6) {
            for start in [prefix.clone(), alphabet.near(&mut rng, &prefix)] {
                let text = start + &suffix;
                let expected =
                    naive.key(&text, settings).starts_with(&naive.key(&prefix, settings));
                let within = bounds.contains(&collator.sort_key(&text));
                assert_eq!(within, expected, "{prefix:?}, {text:?}, {settings:?}");
            }
        }
    }
}
