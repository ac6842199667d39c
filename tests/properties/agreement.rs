//! The product against the naive collator.

use collate_naive::check::assert_as_naive;
use collate_naive::random::{self, Alphabet, Round, check};
use collate_naive::{HanOrder, Naive, Table};
use collation::{Collator, Tailoring, collation};

use crate::{rounds, seeds};

const ROOT: Collator = collation!();

#[test]
fn the_excerpt_covers_the_random_text() {
    let table = Table::excerpt(HanOrder::RadicalStroke);
    let missing: String =
        random::all_pieces().flat_map(str::chars).filter(|&c| !table.covers(c)).collect();
    assert_eq!(missing, "");
}

#[test]
fn every_mapping_of_the_excerpt_has_its_place() {
    let table = Table::excerpt(HanOrder::RadicalStroke);
    assert_as_naive(ROOT, &Naive::new(table), table.mapped_strings().collect(), "root");
}

#[test]
fn the_root_agrees_under_every_combination_of_settings() {
    let naive = Naive::new(Table::excerpt(HanOrder::RadicalStroke));
    for mut round in Round::under_all_settings(ROOT) {
        let strings = round.strings(4);
        round.check(strings, |collator, strings| assert_as_naive(collator, &naive, strings, ""));
    }
}

#[test]
fn both_orders_of_han_agree() {
    let roots =
        [(ROOT, HanOrder::RadicalStroke), (collation!(han = "implicit"), HanOrder::Implicit)];
    for (mut rng, (root, han)) in seeds(200).zip(roots.into_iter().cycle()) {
        let ideographs = ["丁", "中", "㐀", "𠀀"].map(String::from);
        let strings = Alphabet::new(&mut rng).with(ideographs).strings(&mut rng, 20);
        let naive = Naive::new(Table::excerpt(han));
        check(&format!("{han:?}"), (random::settings(&mut rng), strings), |(settings, strings)| {
            assert_as_naive(settings.apply(root), &naive, strings, "");
        });
    }
}

#[test]
fn random_rules_agree() {
    let table = Table::excerpt(HanOrder::RadicalStroke);
    let (mut tried, mut compared) = (0, 0);
    for mut rng in seeds(300) {
        let alphabet = Alphabet::new(&mut rng);
        let rules = alphabet.rules(&mut rng);
        let alphabet = alphabet.with(rules.strings());
        let lists = [(); 2].map(|()| (random::settings(&mut rng), alphabet.strings(&mut rng, 16)));
        tried += 1;
        compared += check("random rules", (rules, lists), |(rules, lists)| {
            let (tailoring, naive) =
                match (Tailoring::from_rules(&rules.to_string()), Naive::tailored(table, &rules)) {
                    (Ok(tailoring), Ok(naive)) => (tailoring, naive),
                    (Err(error), Ok(_)) if !rules.may_pass_a_limit() => panic!("{error}"),
                    _ => return 0,
                };
            for (settings, strings) in lists {
                assert_as_naive(settings.apply(tailoring.collator()), &naive, strings, "");
            }
            1
        });
    }
    assert!(compared * 4 > tried * 3, "only {compared} of {tried} rule sets were valid");
}

#[test]
fn a_clone_of_elements_goes_on_from_the_same_place() {
    for mut round in rounds(200) {
        let text = round.strings(4).concat();
        round.check(text, |collator, text| {
            let all = Vec::from_iter(collator.elements(&text));
            let mut elements = collator.elements(&text);
            for read in 0..=all.len() {
                assert_eq!(Vec::from_iter(elements.clone()), all[read..]);
                elements = elements.clone();
                elements.next();
            }
        });
    }
}
