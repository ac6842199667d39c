//! `collate sort --csv`.

use crate::{output, run};

const TABLE: &str =
    "name,town,age\n\"Berg, Åsa\",Örebro,9\nBo,\"Lund\nC\",31\n\"\"\"E\"\"\",Åre,-1\n";
const BY_TOWN: &str =
    "name,town,age\nBo,\"Lund\nC\",31\n\"\"\"E\"\"\",Åre,-1\n\"Berg, Åsa\",Örebro,9\n";
const ARGS: [&str; 6] = ["sort", "--csv", "--header", "-l", "sv", "-k2,2"];

fn with_semicolons(table: &str) -> String {
    table.replace(',', ";")
}

#[test]
fn rows_come_out_as_they_went_in() {
    assert_eq!(output(&ARGS, TABLE), BY_TOWN);
    assert_eq!(output(&ARGS, format!("\n{}", TABLE.trim_end())), BY_TOWN);
    let windows = |table: &str| format!("\u{FEFF}{}", table.replace('\n', "\r\n"));
    assert_eq!(output(&ARGS, windows(TABLE)), windows(BY_TOWN));
    assert_eq!(output(&ARGS, windows(TABLE) + "\r\n"), windows(BY_TOWN));
    let wide = Vec::from_iter(windows(TABLE).encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(output(&ARGS, wide), windows(BY_TOWN));
    assert_eq!(output(&ARGS, ""), "");
}

#[test]
fn another_separator_is_named_by_the_user_or_by_the_file() {
    let (table, sorted) = (with_semicolons(TABLE), with_semicolons(BY_TOWN));
    let refused = run(&ARGS, &table);
    assert!(refused.code == Some(2) && refused.err.contains("-t ';'"), "{refused:?}");
    assert_eq!(output(&[&ARGS[..], &["-t;"]].concat(), &table), sorted);
    assert_eq!(output(&ARGS, format!("sep=;\n{table}")), format!("sep=;\n{sorted}"));
}

#[test]
fn fields_are_compared_one_by_one_and_without_their_quotes() {
    let table = "bá,1\n\"ba\",9\nBa,5\nba,2\n";
    assert_eq!(output(&["sort", "--csv"], table), "ba,2\n\"ba\",9\nBa,5\nbá,1\n");
    assert_eq!(output(&["sort", "--csv", "-ruk1,1"], table), "bá,1\nBa,5\n\"ba\",9\n");
    assert_eq!(
        output(&["sort", "--csv", "-k1.2,1.2", "-k2n"], table),
        "ba,2\nBa,5\n\"ba\",9\nbá,1\n"
    );
}

#[test]
fn check_counts_the_lines_of_the_file() {
    let run = run(&["sort", "--csv", "--header", "-ck3n"], TABLE);
    assert!(run.code == Some(1) && run.err.starts_with("collate: -:5: disorder"), "{run:?}");
}

#[test]
fn what_is_likely_misread_is_named_with_its_line() {
    for (table, code, cause) in [
        ("a,1\nb,\"2\nc,3\n", 2, ":2: a quote"),
        ("a,1\nb,\"2", 2, ":2: a quote"),
        ("a;1,5\nb;2,5\n", 2, "semicolons"),
        ("Sales\na,1\n", 0, ":1: a key starts after"),
        ("a,1\nb,2,5\n", 0, ":2: the row has 3 fields"),
        ("a,1\nb,\"2,5\"\n", 0, ":2: `2,5` is compared as `2`"),
        ("name,age\na,1\n", 0, "`--header`"),
    ] {
        let run = run(&["sort", "--csv", "-k2n"], table);
        assert!(run.code == Some(code) && run.err.contains(cause), "{run:?}");
    }
}
