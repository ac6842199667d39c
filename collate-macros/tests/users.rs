//! The macros in crates as users set them up, built by cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const TOP: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// Where `trybuild` builds, so that the macros are compiled once for it and for all workspaces.
const TARGET: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/../tests/trybuild");

/// A workspace of its own.
struct Workspace(PathBuf);

impl Workspace {
    fn new(name: &str, members: &[&str]) -> Self {
        let workspace = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("users").join(name));
        workspace
            .write("Cargo.toml", format!("[workspace]\nresolver = '3'\nmembers = {members:?}"));
        workspace.write("Cargo.lock", fs::read(Path::new(TOP).join("Cargo.lock")).unwrap());
        workspace
    }

    fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    fn member(&self, name: &str, edition: &str, dependency: &str, source: &str) {
        let package = format!("[package]\nname = '{name}'\nedition = '{edition}'");
        self.write(
            &format!("{name}/Cargo.toml"),
            format!("{package}\n[dependencies]\n{dependency}"),
        );
        self.write(&format!("{name}/src/lib.rs"), source);
    }

    /// The messages, as an error if the build failed.
    fn check(&self) -> Result<String, String> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.0).env("CARGO_TARGET_DIR", TARGET);
        let Output { status, stderr, .. } =
            cargo.args(["check", "--offline", "--quiet", "--color=never"]).output().unwrap();
        let messages = String::from_utf8(stderr).unwrap();
        if status.success() { Ok(messages) } else { Err(messages) }
    }
}

fn facade_as(name: &str) -> String {
    format!("{name} = {{ package = 'collation', path = '{TOP}', default-features = false }}")
}

/// Uses every macro from `sorting`, among names that would capture careless output.
const STRICT_USER: &str = r#"//! A user.
#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, warnings, missing_docs, unused, nonstandard_style, unused_qualifications)]
#![forbid(unreachable_pub, unused_results, trivial_casts, elided_lifetimes_in_paths)]
extern crate sorting;
use self::sorting::{Collations, Collator, Index};

/// Not the crate.
pub mod collation {}
/// Not the variant.
pub struct Some;
/// Not the variant.
pub struct None;
/// Not a table.
pub const TABLE_0: Collator<'_> = sorting::collation!("&c < ch");
/// Locales.
pub static SHIPPED: Collations = sorting::collations!("en", "sv");
/// Tabs.
pub const TABS: Index<'_> = sorting::index!(locale = "sv");
const _: () = ::core::assert!(TABLE_0.compare("cz", "ch").is_lt());

/// Inside a generic function.
pub fn is_before<T: ::core::convert::AsRef<str>>(a: T, b: T) -> bool {
    sorting::collation!(locale = "cs").compare(a.as_ref(), b.as_ref()).is_lt()
}
"#;

#[test]
fn strict_crates_of_each_edition_use_the_macros_renamed_or_re_exported() {
    let members = ["library", "renamed2018", "renamed2021", "renamed2024", "indirect"];
    let workspace = Workspace::new("editions", &members);
    for edition in ["2018", "2021", "2024"] {
        workspace.member(&format!("renamed{edition}"), edition, &facade_as("sorting"), STRICT_USER);
    }
    workspace.member(
        "library",
        "2021",
        &facade_as("collation"),
        "#![no_std] pub use collation::*;",
    );
    let library = "sorting = { package = 'library', path = '../library' }";
    workspace.member("indirect", "2024", library, STRICT_USER);
    assert_eq!(workspace.check(), Ok(String::new()));
}

#[test]
fn a_rule_file_is_watched_and_its_errors_have_a_place() {
    let workspace = Workspace::new("watched", &["app"]);
    let source = r#"const _: () = assert!(collation::collation!(file = "rules/ours.txt").is_sorted(&["b", "a"]));"#;
    workspace.member("app", "2024", &facade_as("collation"), source);
    let check_with = |rules: &[u8]| {
        workspace.write("app/rules/ours.txt", rules);
        workspace.check()
    };
    assert_eq!(check_with(b"&b < a"), Ok(String::new()));

    let errors = check_with(b"&b < c").unwrap_err();
    assert!(errors.contains("assertion failed"), "{errors}");

    let errors = check_with(b"&b < c\r\n&d < e-f\r\n").unwrap_err();
    assert!(
        errors.contains("rules/ours.txt:2:7") && errors.contains("1 previous error"),
        "{errors}"
    );

    let errors = check_with(b"&b < \xE4").unwrap_err();
    assert!(errors.contains("UTF-8") && errors.contains("1 previous error"), "{errors}");
}
