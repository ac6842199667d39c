//! `rules --from-list`, and what leads to it. `collate-workbench` tests the search itself.

use crate::{file, output, run};

const CZECH: &str = "cena\ncukr\nčaj\nčas\ndům\nhora\nhrad\nchata\nchyba\njaro\n";
const RULES: &str = "&c < č <<< Č\n&h < ch <<< Ch <<< CH\n";
const FROM_LIST: [&str; 3] = ["rules", "--from-list", "-"];

#[test]
fn a_list_gives_the_same_rules_however_it_is_saved() {
    assert_eq!(output(&FROM_LIST, CZECH), RULES);
    let windows = format!("\u{FEFF}{}", CZECH.replace('\n', "\r\n\r\n").replace('č', "c\u{30C}"));
    assert_eq!(output(&FROM_LIST, windows), RULES);
    assert_eq!(output(&FROM_LIST, output(&["sort", "-l", "cs", "--levels"], CZECH)), RULES);
}

#[test]
fn glosses_are_left_out() {
    let rows = |row: fn(&str) -> String| CZECH.lines().map(row).collect::<String>();
    let with = |options: &[&str], list| output(&[&FROM_LIST, options].concat(), list);
    assert_eq!(with(&["--column", "2"], rows(|word| format!("n.\t{word}\ta gloss\n"))), RULES);
    let csv = format!("gloss;word\n{}", rows(|word| format!("\"a; b\nc\";{word}\n")));
    assert_eq!(with(&["--csv", "-t;", "--header", "--column", "2"], csv), RULES);
    assert!(run(&FROM_LIST, rows(|word| format!("{word}\tgloss\n"))).err.contains("--column 1"));
}

#[test]
fn a_misplaced_line_is_named_and_spoils_nothing() {
    let run = run(&FROM_LIST, CZECH.replace("hrad\n", "hrad\n\ncesta\n"));
    assert_eq!((run.code, &*run.out), (Some(0), RULES));
    assert!(run.err.starts_with("standard input:9: \"cesta\" is out of place"), "{}", run.err);
}

#[test]
fn a_list_in_the_root_order_needs_no_rules() {
    assert!(output(&FROM_LIST, "Aal\nÄpfel\nZoo\n").starts_with("# The root"));
}

#[test]
fn a_list_that_shows_no_order_is_an_error() {
    let shuffled: String =
        (0..2000_u32).map(|n| format!("{:x}\n", n.wrapping_mul(0x9E37_79B9))).collect();
    for (list, cause) in [("", "at least two"), (&shuffled, "not seem to be in alphabetical order")]
    {
        let run = run(&FROM_LIST, list);
        assert!(run.code == Some(2) && run.out.is_empty() && run.err.contains(cause), "{run:?}");
    }
}

#[test]
fn words_that_are_given_as_an_alphabet_point_to_it() {
    let short = run(&["rules", "--alphabet", "-"], CZECH);
    assert!(short.code == Some(0) && short.err.contains("--from-list"), "{short:?}");
    let long = run(&["rules", "--alphabet", "-"], "abeceda\nbrambora\ncestovatel\n");
    assert_eq!((long.code, long.err.matches("error:").count()), (Some(2), 1));
    assert!(long.err.contains("--from-list"));
}

#[test]
fn many_pairs_out_of_order_point_to_it() {
    let list = file("b\na\n".repeat(10));
    let path = list.to_str().unwrap();
    assert!(run(&["check", path], "").err.contains(&format!("collate rules --from-list {path}")));
}
