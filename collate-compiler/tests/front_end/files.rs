//! Rule files as editors save them.

use collate_compiler::encoding::Encoding;
use collate_compiler::{Origin, Request, RuleFile, compile};

use crate::{error, errors, request, spelt_out};

const RULES: &str = "# Ukázka\n[suppressContractions [й-к]]\n&c < č # háček\n&z < '\n'\n";

fn file(bytes: impl IntoIterator<Item = u8>) -> Request {
    let file = RuleFile { path: "rules/ours.txt".into(), bytes: bytes.into_iter().collect() };
    Request { file: Some(file), ..Request::default() }
}

#[test]
fn the_encoding_and_the_line_ends_change_nothing() {
    let clean = spelt_out(&file(RULES.bytes()));
    let windows = format!("\u{FEFF}{}", RULES.trim_end().replace('\n', "\r\n"));
    for saved in [
        file(windows.bytes()),
        file(windows.encode_utf16().flat_map(u16::to_le_bytes)),
        file(windows.encode_utf16().flat_map(u16::to_be_bytes)),
        file(RULES.encode_utf16().flat_map(u16::to_le_bytes)),
        file(RULES.encode_utf16().flat_map(u16::to_be_bytes)),
        file(windows.chars().flat_map(|c| u32::from(c).to_le_bytes())),
        file(RULES.chars().flat_map(|c| u32::from(c).to_le_bytes())),
        file(RULES.chars().flat_map(|c| u32::from(c).to_be_bytes())),
    ] {
        assert_eq!(spelt_out(&saved), clean);
    }
}

#[test]
fn utf16_without_a_mark_is_known_in_any_alphabet() {
    for text in [
        "ਅੰਬ\nਕੇਲਾ\nਸੇਬ\n",
        "કેરી\r\nકેળું\r\nસફરજન",
        "яблоко\nгруша",
        "&中<文",
        "上海 上午",
        "上海\n上午\n",
        "一\r丁",
        "上海\n上\n北京\n",
    ] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes = Vec::from_iter(text.encode_utf16().flat_map(order));
            assert_eq!(Encoding::detect(&bytes).0.decode(&bytes).as_deref(), Ok(text));
        }
    }
    for text in ["a\nb\nc\nd\n", "a\tb\tc\n", "one\ntwo\0\nthree\n\n", "abc\0", "b\x1F1\na\x1F2\n"]
    {
        assert_eq!(Encoding::detect(text.as_bytes()), (Encoding::Utf8, 0), "{text:?}");
    }
}

#[test]
fn decomposed_accents_leave_a_set_as_it_was() {
    let decomposed = RULES.replace('й', "и\u{306}");
    assert_eq!(spelt_out(&file(decomposed.bytes())), spelt_out(&file(RULES.bytes())));
}

#[test]
fn an_error_gives_path_line_and_column() {
    let error = error(&file("\u{FEFF}&a < b\r\n&č < ž+".encode_utf16().flat_map(u16::to_le_bytes)));
    assert_eq!(error.origin, Origin::File);
    let lines = [
        "`+` is a syntax character and needs quotes",
        " --> rules/ours.txt:2:7",
        "  |",
        "2 | &č < ž+",
        "  |       ^",
        "  = help: write `'+'` to use it as text",
    ];
    assert_eq!(error.to_string(), lines.join("\n"));
}

#[test]
fn a_legacy_code_page_is_named_as_the_cause() {
    let error = error(&file(*b"&a < b\n&z < \xE5"));
    assert!(error.message.contains("0xE5") && error.message.contains("legacy code page"));
    assert_eq!(error.location.to_string(), "rules/ours.txt:2:6");
}

#[test]
fn utf16_that_is_cut_short_is_refused() {
    assert!(error(&file(*b"\xFF\xFE&\0a\0<\0b")).message.contains("UTF-16"));
}

#[test]
fn an_alphabet_or_xml_in_place_of_rules_gets_one_error() {
    for alphabet in ["a/A á/Á\nb/B\nch\n'\n", "a b c ch d", "a, b, c", "# Ours\nक\nखि\nग\n"]
    {
        let error = error(&file(alphabet.bytes()));
        assert!(error.help.unwrap().contains("collate rules --alphabet"), "{alphabet}");
    }
    assert!(error(&request("<ldml><collations/></ldml>")).message.contains("XML"));
    assert!(error(&request("<a <b")).message.contains("needs a reset"));
    assert!(error(&request("a < b < c < d")).message.contains("expected a reset"));
}

#[test]
fn an_empty_file_and_a_guessed_encoding_warn_unasked() {
    let names = |request: Request| {
        Vec::from_iter(compile(&request).unwrap().lints.iter().filter_map(|lint| lint.lint_name()))
    };
    for empty in ["", " \r\n", "\u{FEFF}"] {
        assert_eq!(names(file(empty.bytes())), ["empty-file"]);
    }
    assert_eq!(names(file(*b"&\0a\0<\0b\0")), ["unmarked-encoding"]);
    assert!(names(file(*b"\xFF\xFE&\0a\0<\0b\0")).is_empty());
    assert!(names(file(*b"# The root order will do.")).is_empty());
}

#[test]
fn a_file_of_another_format_gets_a_few_errors_and_the_formats() {
    let glibc =
        "comment_char %\nLC_COLLATE\n".to_owned() + &"<U0061> <a>;<BAS>;<MIN>;IGNORE\n".repeat(50);
    let found = errors(&file(glibc.bytes()));
    assert_eq!(found.len(), 3, "{found:#?}");
    assert!(found[2].help.as_ref().unwrap().contains("LDML's XML"));
    assert_eq!(errors(&file("&a < +\n".repeat(20).bytes())).len(), 20);
}
