//! Rules and locales at run time.

#![cfg(feature = "runtime")]

use collation::{Strength, Tailoring};

#[test]
fn rules_give_their_order_and_their_settings() {
    let tailoring = Tailoring::from_rules("[strength 2] &h < ch").unwrap();
    assert!(tailoring.collator().compare("hz", "ch").is_lt());
    assert_eq!(tailoring.collator().strength(), Strength::Secondary);
}

#[test]
fn a_tag_gives_its_locale_and_its_keywords() {
    let tailoring = Tailoring::from_locale("sv-u-kn").unwrap();
    assert!(tailoring.collator().is_sorted(&["9", "10", "z", "å"]));
}

#[test]
fn a_tailoring_can_move_to_another_thread() {
    let tailoring = Tailoring::from_rules("&b < a").unwrap();
    assert!(
        std::thread::spawn(move || tailoring.collator().compare("b", "a")).join().unwrap().is_lt()
    );
}

#[test]
fn an_offset_counts_bytes_of_the_text_as_given() {
    let rules = r"&é < \u00E5 < +";
    let error = Tailoring::from_rules(rules).unwrap_err();
    assert_eq!(&rules[error.offset()..], "+");
    assert_eq!(error.help(), Some("write `'+'` to use it as text"));
}

#[test]
fn an_error_shows_every_mistake() {
    let error = Tailoring::from_rules("&a\n&b").unwrap_err();
    assert_eq!(error.each().map(|mistake| mistake.range()).collect::<Vec<_>>(), [0..2, 3..5]);
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(boxed.to_string().matches("^^\n").count(), 2);
}

#[test]
fn a_wrong_tag_gets_a_suggestion() {
    assert!(Tailoring::from_locale("cz").unwrap_err().help().unwrap().contains("`cs`"));
}

#[test]
fn a_rule_that_changes_no_element_makes_no_contraction() {
    let tailoring = Tailoring::from_rules("&00 = ーー|00 < 00 < 00").unwrap();
    assert!(tailoring.collator().is_sorted(&["ーー0", "ーー00", "ーー01", "00"]));
    assert!(tailoring.collator().compare("ーー00", "00").is_lt());
}
