//! What `check` reads beside plain lists and rules: levels, glosses and alphabets.

use crate::{file, output, run};

#[test]
fn check_passes_what_sort_writes_with_levels() {
    let words = "b\n\nrole\nRole\nrôle\nro\u{302}le\nrole\n<1\ta\n \n";
    for options in [&[][..], &["-r"], &["--tie-break"]] {
        let marked = output(&[&["sort", "--levels"], options].concat(), words);
        let checked = run(&["check", "-"], &marked);
        assert_eq!(checked.code, Some(0), "{marked}{checked:?}");
    }
}

#[test]
fn a_level_that_differs_fails() {
    let marked = output(&["sort", "--levels", "-l", "es"], "nada\nñ\nn\n");
    assert_eq!(marked, "\tn\n<1\tnada\n<1\tñ\n");
    let run = run(&["check", "--rules", "&n < ñ <<< Ñ", "-"], "\tn\n<2\tñ\n=\tÑ\no\n");
    let expected = [
        r#"standard input:2: "ñ" should follow "n" at the secondary level, but sorts after it at the primary level"#,
        r#"standard input:3: "Ñ" should equal "ñ", but sorts after it at the tertiary level"#,
        "standard input: 2 of 3 pairs out of order",
    ];
    let found = run.out.lines().filter(|line| line.starts_with("standard input"));
    assert_eq!((run.code, Vec::from_iter(found)), (Some(1), expected.to_vec()));
}

#[test]
fn a_line_that_does_not_fit_is_named() {
    for (options, list, cause) in [
        (&[][..], "\ta\n<1\tb\n<1\tc\n<9\td\n", "line 4 starts with `<9`"),
        (&["--levels"], "\ta\nb\n", "line 2 starts with `b`"),
        (&["--column", "2"], "1\ta\n\n2\n", "line 3 has 1 column, and so no column 2"),
        (&["--csv", "--column", "2"], "\"1\n1\",a\n\n2\n", "line 4 has 1 column"),
    ] {
        let run = run(&[&["check", "-"], options].concat(), list);
        assert!(run.code == Some(2) && run.err.contains(cause), "{run:?}");
    }
}

#[test]
fn glosses_do_not_count() {
    let list = "rada\tcouncil\nráda\tcheerful\nráda\ta second sense\n";
    assert_eq!(run(&["check", "-"], list).code, Some(1));
    assert!(
        output(&["check", "--column", "1", "-"], list).ends_with("0 of 2 pairs out of order\n")
    );
}

#[test]
fn an_alphabet_is_an_order_for_sort_and_check() {
    let letters = file("a\nh\nch\ni\n");
    let path = letters.to_str().unwrap();
    let sorted = output(&["sort", "--alphabet", path], "chi\nia\nha\n");
    assert_eq!(sorted, "ha\nchi\nia\n");
    assert!(output(&["check", "--alphabet", path, "-"], sorted).contains("0 of 2 pairs"));
    assert_eq!(run(&["check", "--alphabet", path, "-"], "chi\nha\n").code, Some(1));
    let broken = run(&["check", "--alphabet", "-"], "a\nb\na\n");
    assert!(broken.code == Some(1) && broken.err.contains("twice"), "{broken:?}");
}

#[test]
fn the_joiner_is_mentioned_only_where_it_helps() {
    let advice = |list: &str| run(&["check", "-l", "cy", "-"], list).out.contains("U+034F");
    assert!(advice("banc\nBangor\n") && advice("BANC\nBANGOR\n"));
    assert!(!advice("bant\nBangor\n"));
    assert_eq!(run(&["check", "-l", "cy", "-"], "banc\nBan\u{34F}gor\n").code, Some(0));
}

#[test]
fn the_lints_for_icu_warn_when_asked_for() {
    let args = ["check", "--deny-lints", "--rules", "&a < 가", "--icu"];
    assert!(output(&args[..4], "").contains("0 lints"));
    let asked = run(&args, "");
    assert!(asked.code == Some(0) && asked.err.starts_with("warning[icu-refuses]"), "{asked:?}");
}
