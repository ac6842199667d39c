//! The real binary, as a shell would run it.

mod alphabets;
mod csv;
mod encodings;
mod fields;
mod from_list;
mod gnu;
mod key;
mod ldml;
#[cfg(target_os = "linux")]
mod limits;
mod lists;
mod manual;
mod mistakes;
mod wanted;
mod workbench;

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

/// How a run ended.
#[derive(Debug)]
struct Run {
    code: Option<i32>,
    out: String,
    err: String,
}

fn start(args: &[&str], input: &[u8]) -> Child {
    let mut child = Command::new(env!("CARGO_BIN_EXE_collate"))
        .args(args)
        .env_remove("CLICOLOR_FORCE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A run that fails early does not read its input.
    _ = child.stdin.take().unwrap().write_all(input);
    child
}

fn finish(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code(), out, err }
}

fn run(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(start(args, input.as_ref()))
}

/// The output of a run that succeeds without a word on standard error.
#[track_caller]
fn output(args: &[&str], input: impl AsRef<[u8]>) -> String {
    let run = run(args, input);
    assert_eq!((run.code, &*run.err), (Some(0), ""), "{args:?}");
    run.out
}

/// A file that lives as long as the value.
fn file(bytes: impl AsRef<[u8]>) -> tempfile::TempPath {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    file.into_temp_path()
}

#[test]
fn help_names_every_subcommand_and_the_exit_codes() {
    let help = output(&["--help"], "");
    for word in ["sort", "key", "explain", "check", "rules", "locales", "Exit status"] {
        assert!(help.contains(word), "{word}");
    }
}

#[test]
fn trouble_ends_with_status_2_and_its_cause() {
    for (args, cause) in [
        (&["sort", "--frobnicate"][..], "--frobnicate"),
        (&["sort", "no-such-list"], "cannot read no-such-list"),
        (&["check", "--rules-file", "no-such-rules"], "cannot read no-such-rules"),
        (&["sort", "--locale", "cz"], "`cs`"),
        (&["sort", "--encoding", "klingon"], "windows-1250"),
        (&["explain", "a", "b", "--rules", "&a<b", "--rules", "&c"], "--rules#2:1:1"),
    ] {
        let run = run(args, "");
        assert_eq!((run.code, &*run.out), (Some(2), ""), "{args:?}");
        assert!(run.err.contains(cause) && !run.err.contains('\x1B'), "{}", run.err);
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child =
        start(&["sort"], "a line that is long enough to fill any pipe\n".repeat(50_000).as_bytes());
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let run = finish(child);
    assert_eq!((run.code, &*run.err), (Some(0), ""));
}
