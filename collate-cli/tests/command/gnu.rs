//! The options that `collate sort` shares with GNU `sort`, and those that it does not.

use std::fs;

use crate::{file, output, run};

#[test]
fn the_output_may_be_an_input() {
    let (list, other) = (file("b\nA\n"), file("old text, longer than the new\n"));
    let (list, other) = (list.to_str().unwrap(), other.to_str().unwrap());
    assert_eq!(output(&["sort", "-o", other, list], ""), "");
    assert_eq!(output(&["sort", "-o", list, list, "-"], "a"), "");
    assert_eq!(
        [list, other].map(|path| fs::read_to_string(path).unwrap()),
        ["a\nA\nb\n", "A\nb\n"]
    );
}

#[test]
fn a_failed_run_leaves_the_output_as_it_was() {
    let list = file("b\na\n");
    let list = list.to_str().unwrap();
    for fault in [["--rules", "&a"], ["no-such-list", "-r"], ["-", "-r"]] {
        assert_eq!(run(&[&["sort", "-o", list, list][..], &fault].concat(), b"\xE5").code, Some(2));
        assert_eq!(fs::read_to_string(list).unwrap(), "b\na\n");
    }
}

#[cfg(unix)]
#[test]
fn a_list_sorted_in_place_keeps_its_mode_and_its_symbolic_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [list, link] = ["list", "link"].map(|name| folder.path().join(name));
    fs::write(&list, "b\na\n").unwrap();
    fs::set_permissions(&list, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&list, &link).unwrap();
    output(&["sort", "-o", link.to_str().unwrap(), list.to_str().unwrap()], "");
    assert!(link.is_symlink() && fs::read_dir(folder.path()).unwrap().count() == 2);
    assert_eq!(fs::read_to_string(&list).unwrap(), "a\nb\n");
    assert_eq!(fs::metadata(&list).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn check_shows_the_first_line_out_of_order() {
    for (flag, list, code, message) in [
        ("-c", "a\na\nB\n", 0, ""),
        ("-c", "a\nC\nb\na\n", 1, "collate: -:3: disorder: b\n"),
        ("--check", "", 0, ""),
        ("-cu", "a\na\n", 1, "collate: -:2: disorder: a\n"),
        ("-rc", "b\na\n", 0, ""),
        ("-C", "b\na\n", 1, ""),
        ("--check=silent", "b\na\n", 1, ""),
    ] {
        let run = run(&["sort", flag], list);
        assert_eq!((run.code, &*run.out, &*run.err), (Some(code), "", message), "{flag}");
    }
    assert_eq!(run(&["sort", "-c", "-", "-"], "").code, Some(2));
}

#[test]
fn lines_may_end_in_nul() {
    assert_eq!(output(&["sort", "-z"], "b\0a\0c\0"), "a\0b\0c\0");
    assert_eq!(output(&["sort", "-z"], "b\r\na\0a\r"), "a\r\0b\r\na\0");
    let doubtful = run(&["sort"], "b\0a\0c\0");
    assert_eq!((doubtful.code, &*doubtful.out), (Some(2), ""));
    assert!(doubtful.err.contains("--encoding utf-16le") && doubtful.err.contains("-z"));
    assert_eq!(output(&["sort", "--encoding", "utf-16le"], "b\0a\0c\0"), "bac\n");

    let wider = run(&["sort"], "b\0\0\0a\0\0\0");
    assert!(wider.code == Some(2) && wider.err.contains("UTF-32") && wider.err.contains("-z"));
    let names = run(&["sort"], "banana\0apple\0");
    assert!(names.out == "banana\0apple\0\n" && names.err.contains("use `-z`"), "{names:?}");
}

#[test]
fn stable_keeps_equal_lines_as_they_came() {
    assert_eq!(output(&["sort", "-l", "und-u-ks-level1", "--tie-break", "-s"], "a\nA\n"), "a\nA\n");
}

#[test]
fn other_options_get_one_line_of_advice() {
    for (option, advice) in [
        ("-f", "und-u-ks-level2"),
        ("-rh", "units"),
        ("-V", "und-u-kn"),
        ("--sort=version", "und-u-kn"),
        ("--sort=numeric", "`-n`"),
        ("--general", "`-n`"),
        ("--debug", "--levels"),
    ] {
        let run = run(&["sort", option], "");
        assert_eq!((run.code, run.err.lines().count()), (Some(2), 1), "{}", run.err);
        assert!(run.err.contains(advice), "{}", run.err);
    }
}

#[test]
fn the_option_for_sizes_is_taken_for_help_only_if_there_is_nothing_to_sort() {
    for command in ["sort", "key"] {
        let piped = run(&[command, "-h"], "4.0K\ta\n");
        assert!(piped.code == Some(2) && piped.out.is_empty() && piped.err.contains("units"));
        assert_eq!(output(&[command, "-h"], ""), output(&[command, "--help"], ""));
    }
}

#[test]
fn a_flag_may_be_given_twice() {
    assert_eq!(output(&["sort", "-r", "-r", "-uu", "-ss", "-nn", "-bb"], "1\n2\n1\n"), "2\n1\n");
    assert_eq!(output(&["sort", "-zz", "-cc"], "a\0b\0"), "");
    assert_eq!(output(&["sort", "-CC"], "a\nb\n"), "");
}

#[test]
fn a_value_may_be_given_twice_if_it_is_the_same() {
    assert_eq!(output(&["sort", "-t,", "-t,", "-k2"], "a,z\nb,y\n"), "b,y\na,z\n");
    for options in [["-t,", "-t:"], ["-oa", "-ob"]] {
        let run = run(&[&["sort"], &options[..]].concat(), "");
        assert!(run.code == Some(2) && run.err.contains("two values"), "{run:?}");
    }
}

#[test]
fn long_options_are_read_as_gnu_reads_them() {
    let args = ["sort", "--numeric", "--rev", "--uniq", "--parallel=1"];
    assert_eq!(output(&args, "9\n10\n9\n"), "10\n9\n");
    assert!(output(&["sort", "--version"], "").contains(env!("CARGO_PKG_VERSION")));
}

#[test]
fn names_that_are_not_utf8_are_sorted_and_keep_their_bytes() {
    let names = b"z\0a\xE5\0\xF4\x8F\xBF\xA5\0a\xE4\0b\0a\xE5\0";
    let sorted = crate::start(&["sort", "-zu"], names).wait_with_output().unwrap();
    assert_eq!(sorted.stdout, b"a\xE4\0a\xE5\0b\0z\0\xF4\x8F\xBF\xA5\0");
    assert!(sorted.status.success() && sorted.stderr.is_empty());
}
