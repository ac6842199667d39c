//! What is taken for UTF-16 or UTF-32 without a byte-order mark, and what is not.

use std::fs;

use crate::{file, output, run};

fn unmarked(text: &str) -> [(&'static str, Vec<u8>); 4] {
    let wide = || text.chars().map(u32::from);
    [
        ("utf-16le", text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("utf-16be", text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("utf-32le", wide().flat_map(u32::to_le_bytes).collect()),
        ("utf-32be", wide().flat_map(u32::to_be_bytes).collect()),
    ]
}

#[test]
fn utf8_without_a_zero_byte_is_utf8() {
    assert_eq!(output(&["sort"], "b\x1F1\na\x1F2\n"), "a\x1F2\nb\x1F1\n");
}

#[test]
fn a_guess_warns_until_the_encoding_is_named() {
    for list in ["上海\n上午\n", "яблоко\r\nгруша", "ਕੇਲਾ\nਅੰਬ", "一\r丁\r一", "Örebro\nÅre\n"]
    {
        let clean = output(&["sort"], list);
        for (name, bytes) in unmarked(list) {
            let guessed = run(&["sort"], &bytes);
            assert_eq!((guessed.code, &guessed.out), (Some(0), &clean), "{name}");
            assert!(
                guessed.err.contains(&format!("--encoding {name}")) && guessed.err.contains("-z")
            );
            assert_eq!(output(&["sort", "--encoding", name], bytes), clean);
        }
    }
}

#[test]
fn rules_and_alphabets_warn_of_a_guess_too() {
    for (option, text) in [("--rules-file", "&z < a\n"), ("--alphabet", "z\na\n")] {
        for (name, bytes) in unmarked(text) {
            let path = file(bytes);
            let args = ["rules", option, path.to_str().unwrap(), "--encoding", name];
            let guessed = run(&args[..3], "");
            assert!(guessed.err.contains("warning") && guessed.err.contains("--encoding"));
            assert_eq!(output(&args, ""), guessed.out);
        }
    }
}

#[test]
fn a_file_whose_encoding_is_a_guess_is_not_replaced() {
    let [(name, bytes), ..] = unmarked("b\na\n");
    let (list, other) = (file(&bytes), file("old\n"));
    let (list, other) = (list.to_str().unwrap(), other.to_str().unwrap());
    for input in [list, "-"] {
        assert_eq!(run(&["sort", "-o", list, input], &bytes).code, Some(2));
        assert_eq!(fs::read(list).unwrap(), bytes);
    }
    assert_eq!(run(&["sort", "-o", other, list], "").code, Some(0));
    output(&["sort", "-o", list, list, "--encoding", name], "");
    assert_eq!([list, other].map(|path| fs::read(path).unwrap()), [b"a\nb\n"; 2]);
}

#[test]
fn rules_whose_encoding_is_a_guess_are_not_replaced() {
    let [(_, bytes), ..] = unmarked("&z < a\n");
    let rules = file(&bytes);
    let path = rules.to_str().unwrap();
    assert_eq!(run(&["sort", "--rules-file", path, "-o", path], "a\n").code, Some(2));
    assert_eq!(fs::read(path).unwrap(), bytes);
}

#[test]
fn what_is_cut_short_or_fits_two_readings_is_refused() {
    for (_, bytes) in unmarked("b\nab") {
        let run = run(&["sort"], &bytes[..bytes.len() - 1]);
        assert!(run.code == Some(2) && run.err.contains("line 2 is not valid"), "{run:?}");
    }
    let [(_, one_line), ..] = unmarked("上海 上午");
    assert_eq!(run(&["sort"], one_line).code, Some(2));
}

#[test]
fn an_empty_file_of_rules_warns() {
    let rules = file("");
    let args = ["sort", "--rules-file", rules.to_str().unwrap(), "--allow", "empty-file"];
    let run = run(&args[..3], "b\na\n");
    assert!(run.out == "a\nb\n" && run.err.contains("warning[empty-file]"), "{run:?}");
    assert_eq!(output(&args, "b\na\n"), "a\nb\n");
}
