//! `rules --ldml`.

use crate::{file, output, run};

#[test]
fn the_file_reads_back_to_the_same_rules() {
    for order in [
        &["--locale", "de-u-co-phonebk-kn"][..],
        &["--rules", r"[reorder Grek] &a < ']]>' < '<&' < \u0001 < '\u000D'"],
        &["--rules", "[import sv]"],
        &[],
    ] {
        let xml = file(output(&[&["rules", "--ldml", "--language", "sv"], order].concat(), ""));
        let read = output(&["rules", "--rules-file", xml.to_str().unwrap()], "");
        assert_eq!(read, output(&[&["rules"], order].concat(), ""), "{order:?}");
    }
}

#[test]
fn the_identity_is_the_language_or_else_the_locale() {
    let identity = |options: &[&str]| {
        let xml = output(&[&["rules", "--ldml"], options].concat(), "");
        let lines = xml.lines().skip(5).take_while(|line| !line.contains("</identity>"));
        lines.map(str::trim).collect::<String>()
    };
    assert_eq!(identity(&[]), r#"<language type="und"/>"#);
    assert_eq!(identity(&["-l", "sv_SE.UTF-8"]), r#"<language type="sv"/><territory type="SE"/>"#);
    assert_eq!(
        identity(&["-l", "es-u-co-trad", "--language", "mam-latn-x-todos"]),
        r#"<language type="mam"/><script type="Latn"/><variant type="x-todos"/>"#
    );
}

#[test]
fn what_ldml_cannot_say_is_an_error() {
    for (options, cause) in [(["-l", "und-u-co-ducet"], "DUCET"), (["--language", "a\"/>"], "tag")]
    {
        let run = run(&[&["rules", "--ldml"], &options[..]].concat(), "");
        assert!(run.code == Some(2) && run.out.is_empty() && run.err.contains(cause), "{run:?}");
    }
}
