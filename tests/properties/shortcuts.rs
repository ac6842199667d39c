//! Every fast path against the plain engine.

use collate_naive::check::neighbours;
use collate_naive::random::{self, Alphabet, check};
use collation::{Collator, Tailoring};

use crate::{TAILORED, rounds, seeds};

fn assert_consistent(collator: Collator, strings: Vec<String>) {
    collate_naive::check::assert_consistent(collator, strings, "");
}

#[test]
fn each_tailoring_agrees_with_its_plain_engine() {
    for mut round in rounds(600) {
        let strings = round.strings(16);
        round.check(strings, assert_consistent);
    }
}

#[test]
fn strings_far_apart_agree_too() {
    for mut round in rounds(200) {
        for [a, b] in neighbours(&round.strings(12)) {
            round.check(vec![a.clone(), b.clone()], assert_consistent);
        }
    }
}

#[test]
fn digits_and_spaces_agree_under_every_combination_of_settings() {
    let pieces =
        ["0", "1", "9", "٣", "a", "Z", "é", " ", "\u{A0}", "\u{2003}", "\u{3000}", "-", "$"];
    let alphabet = Alphabet::from_iter(pieces);
    let reordered: Vec<_> = TAILORED.iter().filter(|(name, ..)| name.contains("digits")).collect();
    for (settings, mut rng) in random::all_settings() {
        let (name, collator, _) = reordered[rng.usize(..reordered.len())];
        check(name, (settings, alphabet.strings(&mut rng, 3)), |(settings, strings)| {
            assert_consistent(settings.apply(*collator), strings);
        });
    }
}

/// A shared prefix is skipped a word at a time, and may end anywhere in a contraction, a context,
/// a number or a run of marks.
#[test]
fn a_shared_prefix_of_any_length_changes_nothing_but_its_context() {
    for mut round in rounds(200) {
        let (padding, pieces) = (round.rng.usize(..40), round.rng.usize(..12));
        let prefix = "x".repeat(padding) + &round.string(pieces);
        let (suffix, middles) = (round.string(pieces % 3), round.strings(8));
        round.check((prefix, middles, suffix), |collator, (prefix, middles, suffix)| {
            let strings = middles.iter().map(|text| format!("{prefix}{text}{suffix}"));
            assert_consistent(collator, strings.collect());
        });
    }
}

/// The first level's prefix passes over case, unless a contraction or a context tells cases apart.
#[test]
fn a_prefix_in_another_case_changes_nothing_but_what_the_rules_say() {
    let rules = [
        "",
        "&h < ch <<< cH <<< Ch <<< CH",
        "&h < ch <<< Ch <<< CH",
        "&h < ch <<< cH <<< Ch << CH",
        "&z < I",
        "&a << A",
        "&z < a|é <<< A|é",
        "&z < a|é",
        "&z < éa",
        "&z < \u{E9}|a",
        "&[before 3]a <<< A",
        "&[last variable] < a <<< A",
    ];
    let pieces = "a c h ch i l z é \u{301} · \u{FDD1} @ ` [ { - 0 中".split(' ').chain([" ", "\0"]);
    let alphabet = Alphabet::from_iter(pieces);
    let tailorings = rules.map(|rules| Tailoring::from_rules(rules).unwrap());
    for mut rng in seeds(600) {
        let (index, pieces) = (rng.usize(..rules.len()), rng.usize(2..20));
        let prefix = alphabet.string(&mut rng, pieces);
        let strings = (0..6).map(|_| {
            let flip = |c: char| {
                if c.is_ascii() && rng.u8(..if c.is_alphabetic() { 3 } else { 30 }) == 0 {
                    char::from(c as u8 ^ 0x20)
                } else {
                    c
                }
            };
            let (prefix, pieces): (String, _) =
                (prefix.chars().map(flip).collect(), rng.usize(..2));
            prefix + &alphabet.string(&mut rng, pieces)
        });
        let strings = strings.collect();
        check(rules[index], (random::settings(&mut rng), strings), |(settings, strings)| {
            assert_consistent(settings.apply(tailorings[index].collator()), strings);
        });
    }
}

#[test]
fn long_strings_with_one_change_agree() {
    for mut round in rounds(40) {
        let pieces = round.rng.usize(30..300);
        // Plain letters make the long runs of common weights that keys compress.
        let plain = "m".repeat(round.rng.usize(..300));
        let text = round.string(pieces) + &plain;
        let strings = (0..4).map(|_| round.alphabet.near(&mut round.rng, &text)).collect();
        round.check(strings, assert_consistent);
    }
}

#[test]
fn sort_is_a_stable_sort_by_compare() {
    for mut round in rounds(100) {
        let (count, pieces) = (round.rng.usize(..200), round.rng.usize(..3) * 7);
        let (prefix, ends) = (round.string(pieces), round.strings(count));
        round.check((prefix, ends), |collator, (prefix, ends)| {
            let mut records =
                Vec::from_iter(ends.iter().map(|end| format!("{prefix}{end}")).enumerate());
            let mut expected = records.clone();
            expected.sort_by_cached_key(|(_, text)| collator.without_shortcuts().sort_key(text));
            collator.sort_by_key(&mut records, |(_, text)| text);
            assert_eq!(records, expected);
        });
    }
}

/// These have what the naive collator lacks: logical positions, imports and commands.
#[test]
fn random_rules_agree_with_their_plain_engine() {
    let resets = [
        "[first tertiary ignorable] =",
        "[last secondary ignorable] <<<",
        "[first primary ignorable] <<",
        "[before 1][first variable] <",
        "[last variable] <",
        "[before 1][first regular] <",
        "[last regular] <",
        "[first trailing] <",
    ];
    let preambles = ["", "[import da]", "[optimize [α-ωа-я]]", "[suppressContractions [иl·เ]]"];
    let (mut tried, mut compared) = (0, 0);
    for mut rng in seeds(150) {
        let alphabet = Alphabet::new(&mut rng);
        let rules = alphabet.rules(&mut rng);
        let (preamble, reset) = (rng.choice(preambles).unwrap(), rng.choice(resets).unwrap());
        let start = format!("{preamble} &{reset} q");
        let alphabet = alphabet.with(rules.strings()).with(["q".into(), "aa".into()]);
        let lists = [(); 2].map(|()| alphabet.strings(&mut rng, 16));
        tried += 1;
        let input = (rules, random::settings(&mut rng), lists);
        compared += check(&start, input, |(rules, settings, [first, second])| {
            let Ok(tailoring) = Tailoring::from_rules(&format!("{start} {rules}")) else {
                return 0;
            };
            assert_consistent(tailoring.collator(), first);
            assert_consistent(settings.apply(tailoring.collator()), second);
            1
        });
    }
    assert!(compared * 4 > tried * 3, "only {compared} of {tried} rule sets were valid");
}
