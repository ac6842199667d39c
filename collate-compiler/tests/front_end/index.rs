//! The index characters of an LDML file.

use collate_compiler::index::{IndexRequest, compile_index};
use collate_compiler::{Report, Request, RuleFile};

/// The labels of a file with these elements in `<characters>`, and its lints.
fn read(characters: &str) -> (String, Vec<Report>) {
    let collations = "<collations><collation><cr>&amp;a&lt;b</cr></collation></collations>";
    let xml = format!("<ldml>\n<characters>{characters}</characters>{collations}</ldml>");
    let file = Some(RuleFile { path: "qaa.xml".into(), bytes: xml.into() });
    let order = Request { file, ..Request::default() };
    let built = compile_index(&IndexRequest { order, ..IndexRequest::default() }).unwrap();
    let index = built.tabs.index(built.order.compiled.collator());
    (index.labels().flatten().collect(), built.order.lints)
}

fn index(set: &str) -> String {
    format!("<exemplarCharacters type='index'>{set}</exemplarCharacters>")
}

#[test]
fn they_are_a_set_with_escapes_and_proposals_are_skipped() {
    let proposal = "<exemplarCharacters type='index' alt='proposed'>[Z]</exemplarCharacters>";
    let set = index("\n  [A-C \\u0044 &#x45; {Sch*} {NG}]\n");
    assert_eq!(read(&format!("{proposal}{set}")), ("ABCDESch".into(), vec![]));
}

#[test]
fn a_file_without_any_gets_the_locale_s() {
    for characters in [String::new(), index(""), index("[]"), index("↑↑↑")] {
        assert_eq!(read(&characters), (String::from_iter('A'..='Z'), vec![]), "{characters}");
    }
}

#[test]
fn a_set_that_cannot_be_read_gets_a_warning_and_fails_no_build() {
    for set in ["[A B", "A B", "[:Han:]"] {
        let (labels, lints) = read(&index(set));
        assert_eq!(labels, String::from_iter('A'..='Z'));
        let [lint] = &lints[..] else { panic!("{set}: {lints:?}") };
        assert_eq!(lint.lint_name(), Some("unread-xml"));
        assert!(lint.to_string().contains("qaa.xml:2:13"), "{lint}");
    }
}
