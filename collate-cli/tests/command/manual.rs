//! The manual's shell sessions, run as they are written.

use std::collections::HashSet;
use std::fs;
use std::path::Path;
use std::process::Command;

/// Runs each `$` line of `page` in a fresh folder, and returns that.
///
/// `cat` of a file that no command has written is the reader at an editor. A line that ends in `…`
/// stands for any that starts so.
fn run_sessions(page: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut written = HashSet::new();
    let blocks = page.split("```text").skip(1).map(|rest| rest.split("```").next().unwrap());
    let steps: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(!steps.is_empty());
    for step in steps {
        let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
        let (line, target) = line.split_once(" > ").map_or((line, None), |(a, b)| (a, Some(b)));
        let printed = match line.strip_prefix("cat ") {
            Some(name) if written.contains(name) => {
                fs::read_to_string(folder.path().join(name)).unwrap()
            }
            Some(name) => {
                fs::write(folder.path().join(name), shown).unwrap();
                continue;
            }
            None => collate(line.strip_prefix("collate ").unwrap(), folder.path()),
        };
        if let Some(name) = target {
            fs::write(folder.path().join(name), printed).unwrap();
            written.insert(name);
            continue;
        }
        let agree = |(shown, printed): (&str, &str)| {
            shown.strip_suffix('…').map_or(shown == printed, |start| printed.starts_with(start))
        };
        let same_length = shown.lines().count() == printed.lines().count();
        assert!(same_length && shown.lines().zip(printed.lines()).all(agree), "{line}\n{printed}");
    }
    folder
}

fn collate(arguments: &str, folder: &Path) -> String {
    let words = arguments.split('\'').enumerate().flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    let mut command = Command::new(env!("CARGO_BIN_EXE_collate"));
    let output =
        command.args(words).current_dir(folder).env_remove("CLICOLOR_FORCE").output().unwrap();
    String::from_utf8([output.stderr, output.stdout].concat()).unwrap()
}

#[test]
fn the_tutorial_runs_and_its_program_has_the_rules_that_it_made() {
    let page = include_str!("../../../docs/tutorial.md").replace("\r\n", "\n");
    let rules = fs::read_to_string(run_sessions(&page).path().join("rules.txt")).unwrap();
    let program = page.split_once("```rust").unwrap().1;
    assert!(rules.lines().all(|rule| program.contains(&format!("\"{rule}\""))));
}

#[test]
fn the_other_pages_show_what_the_command_prints() {
    for page in [include_str!("../../../docs/cli.md"), include_str!("../../../docs/files.md")] {
        run_sessions(&page.replace("\r\n", "\n"));
    }
}

#[test]
fn the_workbench_page_shows_what_the_command_prints() {
    run_sessions(&include_str!("../../../docs/workbench.md").replace("\r\n", "\n"));
}
