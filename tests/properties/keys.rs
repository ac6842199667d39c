//! The ways to get a key other than `sort_key`, and comparing by fields.

use collate_naive::random::{self, Alphabet, check};
use collate_naive::{HanOrder, Naive, Table};
use collation::collation;

use crate::{rounds, seeds};

#[test]
fn a_short_buffer_gets_a_prefix_of_the_key_and_the_length_needed() {
    for mut round in rounds(100) {
        let text = round.string(5);
        round.check(text, |collator, text| {
            let key = collator.sort_key(&text);
            for room in 0..key.len() + 2 {
                let mut buffer = vec![0; room];
                let result = collator.write_sort_key(&text, &mut buffer).map_err(|e| e.needed());
                let expected = if room < key.len() { Err(key.len()) } else { Ok(key.len()) };
                assert_eq!(result, expected, "in {room} bytes");
                let written = room.min(key.len());
                assert_eq!(buffer[..written], key[..written], "in {room} bytes");
            }
        });
    }
}

#[test]
fn appending_a_key_keeps_what_was_there() {
    for mut round in rounds(100) {
        let strings = round.strings(4);
        round.check(strings, |collator, strings| {
            let (mut appended, mut expected) = (Vec::new(), Vec::new());
            for text in strings {
                collator.append_sort_key(&text, &mut appended);
                expected.extend(collator.sort_key(&text));
            }
            assert_eq!(appended, expected);
        });
    }
}

#[test]
fn fields_compare_as_if_joined_by_u_fffe() {
    for mut round in rounds(300) {
        let strings = round.strings(4);
        for _ in 0..6 {
            let rng = &mut round.rng;
            let records = [(); 2].map(|()| {
                Vec::from_iter((0..rng.u8(..4)).map(|_| rng.choice(&strings).unwrap().clone()))
            });
            round.check(records, |collator, records| {
                let [a, b] = records
                    .each_ref()
                    .map(|fields| Vec::from_iter(fields.iter().map(String::as_str)));
                let keys = [&a, &b].map(|fields| collator.sort_key_of_fields(fields));
                assert_eq!(collator.compare_fields(&a, &b), keys[0].cmp(&keys[1]));
                // In the DUCET's text, U+FFFE is an unassigned code point like any other.
                if !round.name.starts_with("ducet") {
                    assert_eq!(keys[0], collator.sort_key(&a.join("\u{FFFE}")));
                }
            });
        }
    }
}

#[test]
fn prefix_bounds_hold_exactly_the_strings_whose_letters_start_alike() {
    let naive = Naive::new(Table::excerpt(HanOrder::RadicalStroke));
    for mut rng in seeds(400) {
        let (alphabet, settings) = (Alphabet::new(&mut rng), random::settings(&mut rng));
        let pieces = rng.usize(..3);
        let prefix = alphabet.string(&mut rng, pieces);
        let mut texts = Vec::new();
        for suffix in alphabet.strings(&mut rng, 6) {
            texts.extend(
                [prefix.clone(), alphabet.near(&mut rng, &prefix)].map(|start| start + &suffix),
            );
        }
        check("the root", (settings, prefix, texts), |(settings, prefix, texts)| {
            let collator = settings.apply(collation!());
            let (bounds, start) = (collator.prefix_bounds(&prefix), naive.key(&prefix, settings));
            for text in texts {
                let expected = naive.key(&text, settings).starts_with(&start);
                assert_eq!(bounds.contains(&collator.sort_key(&text)), expected, "{text:?}");
            }
        });
    }
}
