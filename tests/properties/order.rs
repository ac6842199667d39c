//! What makes `compare` an order that is fit for sorting.

use std::cmp::Ordering;

use collate_naive::check;
use collation::{Collator, Level, Strength};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use crate::rounds;

/// Fails unless `compare` ranks the items: antisymmetric, and transitive in ties and in order.
#[track_caller]
pub fn assert_total(collator: Collator, items: &[String]) {
    let rank = |item| items.iter().filter(|other| collator.compare(other, item).is_lt()).count();
    let ranked: Vec<_> = items.iter().map(|item| (item, rank(item))).collect();
    for (a, rank_of_a) in &ranked {
        for (b, rank_of_b) in &ranked {
            assert_eq!(collator.compare(a, b), rank_of_a.cmp(rank_of_b), "{a:?}, {b:?}");
        }
    }
}

#[test]
fn the_order_is_total() {
    for mut round in rounds(100) {
        let strings = round.strings(12);
        round.check(strings, |collator, strings| assert_total(collator, &strings));
    }
}

#[test]
fn canonical_equivalents_are_equal_except_under_the_tie_break() {
    for mut round in rounds(300) {
        let (text, swaps) =
            (round.string(6), Vec::from_iter((0..20).map(|_| round.rng.usize(..1000))));
        round.check((text, swaps), |collator, (text, swaps)| {
            let mut shuffled: Vec<char> = text.nfd().collect();
            let len = shuffled.len();
            for at in swaps.iter().filter_map(|place| place.checked_rem(len)).filter(|&at| at > 0) {
                let [left, right] = [at - 1, at].map(|i| canonical_combining_class(shuffled[i]));
                if left != right && left != 0 && right != 0 {
                    shuffled.swap(at - 1, at);
                }
            }
            for form in [text.nfc().collect(), text.nfd().collect(), String::from_iter(shuffled)] {
                let breaks_tie = collator.tie_break() && form != text;
                let level = check::verdict(collator, &text, &form).map(|verdict| verdict.level);
                assert_eq!(level, Ok(breaks_tie.then_some(Level::TieBreak)), "{form:?}");
            }
        });
    }
}

#[test]
fn a_higher_strength_only_breaks_ties() {
    use Strength::*;
    for mut round in rounds(200) {
        let strings = round.strings(8);
        round.check(strings, |collator, strings| {
            // The case level weighs accents from the second strength on, so it is not a refinement.
            let collator = collator.with_tie_break(false).with_case_level(false);
            for [a, b] in check::neighbours(&strings) {
                let orders = [Primary, Secondary, Tertiary, Quaternary, Identical]
                    .map(|strength| collator.with_strength(strength).compare(a, b));
                let refines = |[weak, strong]: &[Ordering; 2]| weak.is_eq() || weak == strong;
                assert!(check::neighbours(&orders).all(refines), "{a:?}, {b:?}, {orders:?}");
            }
        });
    }
}

#[test]
fn binary_search_finds_what_a_sorted_list_holds() {
    for mut round in rounds(60) {
        let strings: [String; 16] = round.strings(16).try_into().unwrap();
        round.check(strings, |collator, strings| {
            let all = strings.each_ref().map(String::as_str);
            let list = collator.sorted(*all.first_chunk::<10>().unwrap());
            let mut expected = all[..10].to_vec();
            expected.sort_by(|a, b| collator.compare(a, b));
            assert_eq!(list[..], expected);
            assert!(collator.is_sorted(&list));
            assert_eq!(
                collator.is_sorted(&all),
                all.is_sorted_by(|a, b| collator.compare(a, b).is_le())
            );

            for text in all {
                match collator.binary_search(&list, text) {
                    Ok(index) => assert!(collator.compare(list[index], text).is_eq()),
                    Err(index) => {
                        assert!(
                            list[..index].iter().all(|item| collator.compare(item, text).is_lt())
                        );
                        assert!(
                            list[index..].iter().all(|item| collator.compare(item, text).is_gt())
                        );
                    }
                }
            }
        });
    }
}
