//! `collate sort`, and the reading of lists.

use crate::{file, output, run};

const LIST: &str = "Örebro\nZürich\n\nÅre\n Lund \nåre\n";
const SWEDISH: &str = "\n Lund \nZürich\nåre\nÅre\nÖrebro\n";

#[test]
fn lines_sort_by_the_locale_and_the_rules() {
    assert_eq!(output(&["sort"], LIST), "\n Lund \nåre\nÅre\nÖrebro\nZürich\n");
    assert_eq!(output(&["sort", "--locale", "sv"], LIST), SWEDISH);
    assert_eq!(output(&["sort", "--rules", "&h < ch"], "ch\ni\nh\nd"), "d\nh\nch\ni\n");
    assert_eq!(output(&["sort"], ""), "");
}

#[test]
fn files_and_standard_input_sort_together() {
    let (first, second) = (file("d\nb"), file("\u{FEFF}a\r\n"));
    let args = ["sort", first.to_str().unwrap(), "-", second.to_str().unwrap()];
    assert_eq!(output(&args, "c"), "a\nb\nc\nd\n");
}

#[test]
fn equal_lines_keep_their_order_in_both_directions() {
    let sort = |flags: &[&str]| {
        output(&[&["sort", "-l", "und-u-ks-level1"], flags].concat(), "b\ná\nB\na")
    };
    assert_eq!(sort(&[]), "á\na\nb\nB\n");
    assert_eq!(sort(&["--reverse"]), "b\nB\ná\na\n");
    assert_eq!(sort(&["--unique"]), "á\nb\n");
    assert_eq!(sort(&["-ru"]), "b\ná\n");
    assert_eq!(sort(&["--tie-break"]), "a\ná\nB\nb\n");
}

#[test]
fn levels_mark_each_difference() {
    assert_eq!(output(&["sort", "--levels"], "b\ná\nA\na\na"), "\ta\n=\ta\n<3\tA\n<2\tá\n<1\tb\n");
    assert_eq!(output(&["sort", "--levels", "-r"], "a\nb"), "\tb\n>1\ta\n");
}

#[test]
fn a_list_sorts_the_same_however_it_was_saved() {
    let windows = format!("\u{FEFF}{}", LIST.trim_end().replace('\n', "\r\n"));
    let saved: [Vec<u8>; 5] = [
        windows.clone().into(),
        LIST.replace('\n', "\r").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
    ];
    for bytes in saved {
        assert_eq!(output(&["sort", "-l", "sv"], bytes), SWEDISH);
    }
}

#[test]
fn lines_that_end_in_cr_may_be_followed_by_lf() {
    for list in ["c\rb\ra\n", "c\rb\ra\r\n", "c\r\r\nb\r\r\na\r\r\n"] {
        assert_eq!(output(&["sort"], list), "a\nb\nc\n", "{list:?}");
    }
    assert!(run(&["sort"], b"a\rb\r\xE5\r").err.contains("line 3"));
}

#[test]
fn long_utf16_is_read_whole() {
    let list = "𐐷é\n".repeat(30_000);
    let bytes: Vec<u8> =
        "\u{FEFF}".encode_utf16().chain(list.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    assert!(output(&["sort"], bytes) == list);
}

#[test]
fn no_line_is_altered() {
    let sorted = "a\0b\ne\u{301}\né\nx\ry\nz\x1B[31m\t\n";
    assert_eq!(output(&["sort"], sorted), sorted);
}

#[test]
fn a_legacy_code_page_is_named_and_can_be_read() {
    let refused = run(&["sort"], b"z\n\xE5\n");
    assert_eq!((refused.code, &*refused.out), (Some(2), ""));
    for part in ["line 2", "0xE5", "legacy code page", "--encoding"] {
        assert!(refused.err.contains(part), "{}", refused.err);
    }
    assert_eq!(output(&["sort", "--encoding", "latin1"], b"z\n\xE5\n"), "å\nz\n");
    assert_eq!(output(&["sort", "--encoding", "cp932"], b"\x82\xA2\n\x82\xA0"), "あ\nい\n");

    let rules = file(b"&z < \xE5");
    let args = ["rules", "--rules-file", rules.to_str().unwrap(), "--encoding", "cp1252"];
    assert!(run(&args[..3], "").err.contains("--encoding"));
    assert_eq!(output(&args, ""), "&z < å\n");
}

#[test]
fn damaged_text_is_refused_and_not_patched() {
    let run = run(&["sort"], b"\xFF\xFEa\0\n\0\0\xD8");
    assert_eq!((run.code, &*run.out), (Some(2), ""));
    assert!(run.err.contains("line 2 is not valid UTF-16LE"), "{}", run.err);
}

#[test]
fn a_long_list_is_sorted_as_stably_as_a_short_one() {
    // At the first level a number's three spellings are equal.
    let spellings = |number| ["x", "X", "ẋ"].map(|letter| format!("{letter}{number:05}\n"));
    let shuffled = (0..3)
        .flat_map(|kind| (0..20_000).map(move |at| spellings(at * 7919 % 20_000)[kind].clone()));
    let sorted = output(&["sort", "-l", "und-u-ks-level1"], shuffled.collect::<String>());
    assert!(sorted == (0..20_000).flat_map(spellings).collect::<String>());
}
