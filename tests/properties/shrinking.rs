//! The harness itself: what a run reaches, and what a failure says.

use std::panic::{AssertUnwindSafe, catch_unwind};

use collate_naive::random::{self, Alphabet, Rng};
use collation::Tailoring;

use crate::{TAILORED, rounds};

fn message_of(failing: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(failing)).expect_err("it is false").downcast().unwrap()
}

#[test]
fn the_shortest_run_reaches_every_collator() {
    for (name, ..) in TAILORED {
        assert!(
            rounds(1).any(|round| round.name.starts_with(&format!("{name}, Settings"))),
            "{name}"
        );
    }
}

#[test]
#[cfg_attr(panic = "abort", ignore = "shrinking needs to catch a panic")]
fn a_failure_shrinks_to_the_settings_and_characters_that_cause_it() {
    let mut round = rounds(1).next().unwrap();
    round.collator = round.collator.with_numeric(true).with_backwards(true).with_case_level(true);
    let strings = [round.strings(8), vec!["xx45yy".into()], round.strings(8)].concat();
    let message = message_of(|| {
        round.check(strings, |collator, strings| {
            assert!(!collator.numeric() || !strings.iter().any(|text| text.contains("45")));
        });
    });
    assert!(message.contains(r#"input: (Settings { numeric: true, .. }, ["45"])"#), "{message}");
}

#[test]
#[cfg_attr(panic = "abort", ignore = "shrinking needs to catch a panic")]
fn rules_shrink_to_the_relation_that_causes_a_failure() {
    let mut rng = Rng::with_seed(0);
    let mut rules = Alphabet::from_iter(["p", "q", "r"]).rules(&mut rng);
    rules.chains.extend(Alphabet::from_iter(["z"]).rules(&mut rng).chains);
    let message = message_of(|| {
        random::check("rules", rules, |rules| {
            Tailoring::from_rules(&rules.to_string()).unwrap();
            assert!(!rules.to_string().contains('z'));
        });
    });
    let smallest = message.split_once("input: ").unwrap().1.lines().next().unwrap();
    let operators = smallest.split(' ').filter(|word| word.starts_with(['<', '=']));
    assert_eq!((smallest.matches('&').count(), operators.count()), (1, 1), "{message}");
}
