//! `collate key`.

use crate::{file, output, run};

#[test]
fn a_line_comes_behind_the_sort_key_of_it_or_of_its_field() {
    assert_eq!(output(&["key", "-l", "cs"], "chata\r\n"), "3a022b512b\tchata\n");
    assert_eq!(output(&["key", "-l", "cs", "-zt:", "-k2"], "1:chata"), "3a022b512b\t1:chata\0");
}

#[test]
fn keys_sorted_as_bytes_give_the_order_of_sort() {
    let list = "bá 1\nba 9\n\nBa -5\nÖ 10\nb 2.5\nba 10\n";
    for options in [&["-l", "sv"][..], &["-r"], &["-k1,1", "-k2nr"]] {
        let keyed = output(&[&["key"], options].concat(), list);
        let mut lines = Vec::from_iter(keyed.split_inclusive('\n'));
        lines.sort_unstable();
        let sorted = String::from_iter(lines.iter().map(|line| line.split_once('\t').unwrap().1));
        assert_eq!(sorted, output(&[&["sort"], options].concat(), list));
    }
}

#[test]
fn a_file_is_read_in_parts_of_whole_lines() {
    // The first line is longer than a part, and no part ends between two lines by chance.
    let list = "1".repeat(600_000) + "\n" + &"上𐐷 a line of some length\n".repeat(25_000);
    let mut bytes =
        Vec::from_iter(format!("\u{FEFF}{list}").encode_utf16().flat_map(u16::to_le_bytes));
    let keyed = output(&["key", "-k9", file(&bytes).to_str().unwrap()], "");
    assert!(keyed.lines().map(|line| line.split_once('\t').unwrap().1).eq(list.lines()));
    bytes.push(0);
    assert!(run(&["key", "-k9", file(&bytes).to_str().unwrap()], "").err.contains("line 25002 "));
}
