//! Runs that meet a limit of the system, or input without an end.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::{Run, finish, output, run};

fn piped(command: &mut Command) -> Run {
    finish(command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap())
}

/// Runs `script` in `folder`, with the command as `$0`.
fn shell(script: &str, folder: &Path) -> Run {
    piped(
        Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_collate")]).current_dir(folder),
    )
}

#[test]
fn a_write_that_fails_leaves_any_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let text = "&z < a\n".repeat(1000);
    fs::write(folder.path().join("k"), &text).unwrap();
    for script in [r#"cat k | "$0" sort -o k"#, r#"seq 9999 | "$0" sort --rules-file k -o k"#] {
        let run = shell(&format!("ulimit -f 1; {script}"), folder.path());
        assert!(run.code == Some(2) && run.err.contains("left as it was"), "{run:?}");
        assert_eq!(fs::read_to_string(folder.path().join("k")).unwrap(), text);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}

#[test]
fn a_write_that_fails_leaves_no_part_of_the_result() {
    let folder = tempfile::tempdir().unwrap();
    let run = shell(r#"ulimit -f 1; : > k; seq 9999 | "$0" sort -o k"#, folder.path());
    assert_eq!((run.code, fs::read(folder.path().join("k")).unwrap().len()), (Some(2), 0));
}

#[test]
fn a_long_word_is_cut_short_in_its_error() {
    let word = "a".repeat(100_000);
    for (option, value) in [
        ("--locale", "WORD"),
        ("--locale", "en-WORD"),
        ("--locale", "en-u-co-WORD"),
        ("--locale", "en-u-kr-WORD"),
        ("--locale", "en@WORD=WORD"),
        ("--locale", "es__WORD"),
        ("--rules", "WORD"),
        ("--rules", "[import WORD]"),
        ("--rules", "[WORD on]"),
        ("--rules", "&[WORD] < b"),
        ("--repertoire", "[:WORD:]"),
    ] {
        let run = run(&["sort", option, &value.replacen("WORD", &word, 1)], "");
        assert!(run.code == Some(2) && run.err.len() < 1000, "{value}: {}", run.err.len());
    }
}

#[test]
fn standard_output_by_name_stays_the_callers_file() {
    let folder = tempfile::tempdir().unwrap();
    let script = r#"{ echo x; echo a | "$0" sort -o /dev/stdout; echo z; } >> f; tail -n 2 f"#;
    assert_eq!(shell(script, folder.path()).out, "a\nz\n");
}

#[test]
fn a_folder_that_cannot_be_written_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let [list, program] = ["list", "collate"].map(|name| folder.path().join(name));
    fs::write(&list, "b\na\n").unwrap();
    // Root may write anywhere, so it runs a copy that another user can reach. A copy made here
    // could still be open in a child of another test, and would then not start.
    shell(r#"cp "$0" collate; chmod 755 collate; chmod 666 list; chmod 555 ."#, folder.path());
    let mut command = Command::new(program);
    if list.metadata().unwrap().uid() == 0 {
        command.uid(65534);
    }
    let run = piped(command.args(["sort", "-o"]).args([&list, &list]));
    fs::set_permissions(&folder, Permissions::from_mode(0o700)).unwrap();
    let cause = format!("folder {}: permission denied\n", folder.path().display());
    assert!(run.code == Some(2) && run.err.ends_with(&cause), "{run:?}");
}

#[test]
fn extended_attributes_are_kept() {
    // The system's temporary folder is often on a file system that has none.
    let list = tempfile::NamedTempFile::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let path = list.path().to_str().unwrap();
    fs::write(path, "b\na\n").unwrap();
    xattr::set(path, "user.origin", b"survey").unwrap();
    output(&["sort", "-o", path, path], "");
    assert_eq!(fs::read(path).unwrap(), b"a\nb\n");
    assert_eq!(xattr::get(path, "user.origin").unwrap().unwrap(), b"survey");
}

#[test]
fn the_end_of_memory_is_trouble_with_a_message() {
    let folder = tempfile::tempdir().unwrap();
    // Too many lines to list, and an allocation that fails within a library.
    for input in ["yes | head -n 9000000", r"head -c 30000000 /dev/zero | tr '\0' '\200'"] {
        let script = format!(r#"{input} | (ulimit -v 100000; "$0" sort --encoding latin1)"#);
        let run = shell(&script, folder.path());
        assert!(run.code == Some(2) && run.err.contains("memory"), "{:?} {}", run.code, run.err);
    }
}

#[test]
fn a_file_without_an_end_is_refused_at_the_limit() {
    for option in ["--rules-file", "--alphabet"] {
        let run = run(&["rules", option, "/dev/zero"], "");
        assert!(run.code == Some(2) && run.err.contains("the limit is 16 MiB"), "{run:?}");
    }
}
