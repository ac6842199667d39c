//! `collate rules --alphabet`.

use crate::{output, run};

const ARGS: [&str; 3] = ["rules", "--alphabet", "-"];

/// The rules for an alphabet whose lines are set off by `|`, on one line.
#[track_caller]
fn rules(alphabet: &str) -> String {
    output(&ARGS, alphabet.replace('|', "\n")).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn only_what_the_root_has_elsewhere_gets_a_rule() {
    assert!(rules("a/A á/Á|b/B|ɓ/Ɓ|c/C").starts_with("# The root order already"));
    assert_eq!(rules("a|d|ɛ ɛ́|e|f|z|å"), "&d < ɛ <<< Ɛ &z < å <<< Å");
    assert_eq!(rules("а|ғ|б|в|г|й"), "&а < ғ <<< Ғ");
}

#[test]
fn accents_sort_as_listed_on_both_sides_of_the_plain_letter() {
    assert_eq!(rules("a à á|b"), "&a << à <<< À << á <<< Á");
    assert_eq!(rules("á a|b bb"), "&[before 2]a << á <<< Á &b << bb <<< Bb <<< BB");
}

#[test]
fn missing_capitals_are_added_unless_they_are_another_letters() {
    for digraph in ["ch", "ch/Ch", "ch CH", "ch/Ch/CH", "Ch", "ch/CH CH/ch"] {
        assert_eq!(rules(&format!("c|{digraph}|d")), "&c < ch <<< Ch <<< CH", "{digraph}");
    }
    assert_eq!(rules("h|ı/I|i/İ|j"), "&h < ı <<< I &i <<< İ");
    assert_eq!(rules("s|ß|t"), "&s < ß");
    assert_eq!(rules("A/a|C/c|CH/ch"), "[caseFirst upper] &c < ch <<< Ch <<< CH");
}

#[test]
fn both_apostrophes_are_one_letter_unless_both_are_listed() {
    assert_eq!(rules("t|t'|u"), "&t < t'' = t’ <<< T'' = T’");
    assert_eq!(rules("’|a|b"), "&[before 1]a < ’ = ''");
    assert_eq!(rules("a|'|’"), "&a < '' < ’");
}

#[test]
fn syntax_and_marks_are_letters_like_any_other() {
    assert_eq!(
        rules(r"1|-|a|#|/|<|&|◌́|\u200C"),
        r"&[before 1]a < '-' &a < '#' < '/' < '<' < '&' < \u0301 < \u200C"
    );
    assert_eq!(rules("क|्|्\u{200D}|्\u{200C}"), r"&\u094D < \u094D\u200D < \u094D\u200C");
    assert_eq!(rules("\u{E001}|\u{E000}"), r"&[last regular] < \uE001 < \uE000");
}

#[test]
fn a_vowel_written_first_follows_a_consonant_that_has_moved() {
    assert_eq!(rules("ก|ต|ท|ด|น|เ"), "&ท < ด &ดเ = เด");
}

#[test]
fn an_alphabet_gives_the_same_rules_however_it_was_saved_or_typed() {
    let plain = "a/A à/À á/Á\nn/N\nñ/Ñ\nng\n";
    let windows = format!("\u{FEFF}{}", plain.trim_end().replace('\n', "\r\n"));
    let saved: [Vec<u8>; 7] = [
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        plain.replace('\n', "\r").into(),
        format!("# Our letters\n{}", plain.replace('\n', " \n\n\t ")).into(),
        plain.replace(' ', "\u{A0}").replace('/', " / ").into(),
        plain.replace([' ', '/'], "\t").into(),
        plain.replace('ñ', "n\u{303}").into(),
    ];
    for bytes in saved {
        assert_eq!(output(&ARGS, bytes), output(&ARGS, plain));
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (alphabet, place, cause) in [
        ("a á\nb\na\u{301}\n", ":3:1", "listed twice"),
        ("a b c d", ":1:1", "one line"),
        ("a\nb,B\n", ":2:1", "stuck to a letter"),
        ("a\nbcdefghijk\n", ":2:1", "too long"),
        ("a\nb Ã\u{81}\n", ":2:3", "damaged"),
        ("\n&a < b\n", ":2:1", "--rules-file"),
        ("<ldml/>", ":1:1", "XML"),
        ("\n", ":1:1", "no letters"),
    ] {
        let run = run(&ARGS, alphabet);
        assert_eq!((run.code, &*run.out), (Some(2), ""), "{alphabet}");
        assert!(run.err.contains(place) && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_file_of_another_program_gets_a_few_errors_and_the_formats() {
    let toolbox = "\\+LanguageEncoding Default\n\\+srtset\n".to_owned()
        + &"\\primary a A\n\\SecPreceding -\n".repeat(30);
    let glibc =
        "comment_char %\nLC_COLLATE\n".to_owned() + &"<U0061> <a>;<BAS>;<MIN>;IGNORE\n".repeat(50);
    let keywords = "comment_char %\nLC_COLLATE\ncopy \"iso14651_t1\"\nEND LC_COLLATE\n";
    for text in [&toolbox, &glibc, keywords] {
        let path = crate::file(text);
        for option in ["--alphabet", "--rules-file"] {
            let run = run(&["rules", option, path.to_str().unwrap()], "");
            assert!(run.code == Some(2) && run.err.matches("error:").count() <= 5, "{}", run.err);
            assert!(run.err.contains("the formats are"), "{}", run.err);
        }
    }
}
