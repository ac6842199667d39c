//! Unicode sets.

use collate_compiler::{SourceId, UnicodeSet, parse_set};

use crate::unmark;

#[track_caller]
fn set(text: &str) -> UnicodeSet {
    parse_set(text, SourceId(0)).unwrap_or_else(|error| panic!("{text}: {error:?}"))
}

#[test]
fn a_set_holds_what_it_lists() {
    for (text, members) in [
        ("[]", ""),
        (" [ c a - b ] ", "abc"),
        ("[-a]", "-a"),
        ("[a-]", "-a"),
        (r"[\u0020\u005D\-\\\x{41}\u{42}'\t]", "\t '-AB\\]"),
        ("[[a-c][x]y]", "abcxy"),
        ("[[a-f]-[b-e]]", "af"),
        ("[[a-f] & [e-z] z]", "efz"),
        ("[[a-f]-[a]&[a-c]]", "bc"),
        ("[[^b-y]&[a-z]]", "az"),
        (r"[^\u0000-\uD7FE\uE001-\U0010FFFF]", "\u{D7FF}\u{E000}"),
        ("[[:ASCII:]&[:Nd:]]", "0123456789"),
        ("[[:ASCII:]&[:White_Space:]]", "\t\n\x0B\x0C\r "),
        (r"[[aA1α]&\P{Ll}]", "1A"),
        ("[[aA1α]&[:^Latin:]]", "1α"),
    ] {
        assert_eq!(set(text).chars.chars().collect::<String>(), members, "{text}");
    }
}

#[test]
fn braces_hold_strings() {
    let set = set(r"[[a {b} {ch} {d\u017E} {ll}] - [{ll}]]");
    assert_eq!(set.chars.chars().collect::<String>(), "ab");
    assert_eq!(Vec::from_iter(set.strings), ["ch", "dž"]);
}

#[test]
fn a_property_has_many_spellings() {
    for text in ["[:Greek:]", "[:sc=grek:]", r"\p{Script=Greek}", r"[\p{ greek }]", r"[^\P{Grek}]"]
    {
        assert_eq!(set(text), set("[:Grek:]"), "{text}");
    }
    assert_eq!(set(r"\p{General_Category=Uppercase Letter}"), set("[:Lu:]"));
    assert_eq!(set("[:L:]"), set("[[:LC:][:Lm:][:Lo:]]"));
}

#[test]
fn properties_cover_what_the_root_computes() {
    for (text, inside, outside) in [
        ("[:Han:]", '\u{20000}', 'あ'),
        ("[:Hangul:]", '한', '一'),
        ("[:Old_Italic:]", '\u{10300}', 'A'),
        ("[:Zanabazar_Square:]", '\u{11A00}', 'A'),
        ("[:Co:]", '\u{E000}', '\u{FFFF}'),
        ("[:Assigned:]", '\u{FFFD}', '\u{378}'),
    ] {
        let chars = set(text).chars;
        assert!(chars.contains(inside) && !chars.contains(outside), "{text}");
    }
}

#[test]
fn an_error_in_a_set_has_its_place_and_remedy() {
    for (marked, said) in [
        ("⟦a⟧-z", "brackets"),
        ("⟦[⟧a-z", "never closed"),
        ("[a]⟦[b]⟧", "one pair"),
        ("[⟦z-a⟧]", "`a-z`"),
        ("[a-c⟦-⟧e]", r"`\-`"),
        ("[a⟦&⟧b]", r"`\&`"),
        ("[⟦{⟧ch]", "never closed"),
        (r"[⟦\u12⟧]", "hex digits"),
        (r"[⟦\N⟧{SPACE}]", "names"),
        ("⟦[:Latim:]⟧", "`Latin`"),
        ("⟦[:Hans:]⟧", "`Hani`"),
        ("⟦[:Latn⟧]", "not closed"),
        (r"[⟦\p{Block=Arabic}⟧]", "not supported"),
    ] {
        let (text, places) = unmark(marked);
        let error = parse_set(&text, SourceId(0)).unwrap_err();
        assert_eq!(error.span.start..error.span.end, places[0], "{marked}");
        assert!((error.message + &error.help.unwrap()).contains(said), "{marked}");
    }
}
