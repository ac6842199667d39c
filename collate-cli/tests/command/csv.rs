//! `collate sort --csv`.

use crate::{file, output, run};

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
    let old_mac = |table: &str| format!("sep=,\n{table}").replace('\n', "\r");
    assert_eq!(output(&ARGS, old_mac(TABLE)), old_mac(BY_TOWN));
    assert_eq!(output(&ARGS, ""), "");
}

#[test]
fn the_empty_cells_of_a_single_column_are_kept() {
    for end in ["\n", "\r\n", "\r"] {
        let [table, sorted] =
            ["name\nb\n\n\na\n\n", "name\n\n\na\nb\n"].map(|t| t.replace('\n', end));
        assert_eq!(output(&["sort", "--csv", "--header"], table), sorted);
    }
}

#[test]
fn a_title_in_place_of_the_header_gets_a_warning() {
    for title in ["Sales", "Sales,,"] {
        let table = format!("{title}\nname,town,age\nBo,Lund,9\n");
        for format in ["--csv", "-t,"] {
            let run = run(&["sort", "--header", "-k2,2", format], &table);
            assert!(run.code == Some(0) && run.err.contains("a title"), "{run:?}");
        }
    }
}

#[test]
fn files_with_different_separators_are_not_mixed() {
    let other = file("sep=;\nb;2\n");
    let run = run(&["sort", "--csv", "-", other.to_str().unwrap()], "a,1\n");
    assert!(run.code == Some(2) && run.err.contains("separator"), "{run:?}");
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
        ("1,1, \"Lund\"\n", 0, "a space before its quote"),
        ("name,age\na,1\n", 0, "`--header`"),
    ] {
        let run = run(&["sort", "--csv", "-k2n"], table);
        assert!(run.code == Some(code) && run.err.contains(cause), "{run:?}");
    }
}
