//! The macros in crates as users set them up.

use crate::workspace::{Workspace, facade_as};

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
/// Keywords.
pub static WORDS: sorting::Map<u8> = sorting::map!(TABLE_0; "ch" => 1, "d" => 2);
const _: () = ::core::assert!(TABLE_0.compare("cz", "ch").is_lt());

/// Inside a generic function.
pub fn is_before<T: ::core::convert::AsRef<str>>(a: T, b: T) -> bool {
    sorting::collation!(locale = "cs").compare(a.as_ref(), b.as_ref()).is_lt()
}
"#;

#[test]
fn strict_crates_of_each_edition_use_the_macros_renamed_or_re_exported() {
    let members =
        ["library", "renamed2015", "renamed2018", "renamed2021", "renamed2024", "indirect"];
    let workspace = Workspace::new("editions", 3, &members);
    for edition in ["2015", "2018", "2021", "2024"] {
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
    let workspace = Workspace::new("watched", 3, &["app"]);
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

#[test]
fn every_edition_gets_our_errors_and_warnings() {
    for edition in ["2015", "2018", "2021", "2024"] {
        let workspace = Workspace::new(&format!("messages{edition}"), 3, &["app"]);
        workspace.write("app/rules.txt", "&c < ch <<< Ch");
        let check = |arguments: &str| {
            let source = format!(
                "#![no_implicit_prelude] extern crate collation as c; mod core {{}}
                 pub const ORDER: c::Collator = c::collation!({arguments});
                 pub const TERMS: c::Folding = c::folding!({arguments}, repertoire = \"[a-zA-Z]\");"
            );
            let with_alloc = facade_as("collation").replace("false", "true");
            workspace.member("app", edition, &with_alloc, &source);
            workspace.check()
        };
        let errors = check(r#""&a < b-c""#).unwrap_err();
        assert_eq!(errors.matches("`-` is a syntax character").count(), 2, "{errors}");
        assert!(errors.contains("2 previous errors"), "{errors}");

        let warnings = check(r#"file = "rules.txt", lints = "warn""#).unwrap();
        assert_eq!(warnings.matches("but `CH` is not").count(), 2, "{warnings}");
    }
}

#[test]
fn a_lint_that_deny_lets_pass_fails_no_crate_that_denies_warnings() {
    let workspace = Workspace::new("denying", 3, &["app"]);
    let check = |attribute: &str, arguments: &str| {
        let source = format!(
            "#![{attribute}] pub const ORDER: collation::Collator = collation::collation!({arguments});"
        );
        workspace.member("app", "2024", &facade_as("collation"), &source);
        workspace.check()
    };
    let (paired, spaced) = (r#""&t < t' <<< T'""#, r#""&z <\u{A0}☃""#);
    for attribute in ["deny(warnings)", "forbid(warnings)", "forbid(deprecated, unused)"] {
        let said = check(attribute, &format!("{paired}, {spaced}")).unwrap();
        assert!(said.contains("warning[paired-apostrophes]: "), "{said}");
        assert!(said.contains("warning[stray-space]: "), "{said}");
    }
    let denying = |arguments: String| check("deny(warnings)", &arguments);
    assert!(denying(format!(r#"{paired}, lints = "deny""#)).unwrap().contains("`''`"));
    assert!(denying(format!(r#"{paired}, lints = "strict""#)).is_err());
    assert!(denying(format!(r#"{spaced}, lints = "warn""#)).is_err());
    assert_eq!(denying(format!(r#"{paired}, lints = "allow""#)), Ok(String::new()));
}

/// If a feature of the macros' dependencies reached this program, it would need an allocator, or
/// have `std`'s panic handler beside its own.
const FIRMWARE: &str = r#"#![no_std]
extern crate memchr;
static SHIPPED: collation::Collations = collation::collations!("sv");
const TABS: collation::Index = collation::index!(locale = "cs");
static WORDS: collation::Map<u8> =
    collation::map!(<collation::orders::Caseless as collation::Order>::COLLATOR; "on" => 1);

#[unsafe(no_mangle)]
extern "C" fn run() -> bool {
    let czech = collation::collation!(locale = "cs");
    czech.contains("chata", "ta") && SHIPPED.get("sv").is_some() && TABS.bucket("a") == 1 && WORDS.contains_key("ON")
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
"#;

/// That resolver gives a program the features that its macros turn on in the crates that they share.
#[test]
fn a_program_without_std_builds_under_the_first_resolver() {
    let workspace = Workspace::new("resolver1", 1, &["app"]);
    let root = "[workspace]\nresolver = '1'\nmembers = ['app']\n[profile.dev]\npanic = 'abort'";
    workspace.write("Cargo.toml", root);
    let memchr = "memchr = { version = '2', default-features = false }";
    let rest = format!("{}\n{memchr}\n[lib]\ncrate-type = ['staticlib']", facade_as("collation"));
    workspace.member("app", "2024", &rest, FIRMWARE);
    assert_eq!(workspace.check(), Ok(String::new()));
}
