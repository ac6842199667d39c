//! The argument `repertoire = "locales"`.

use collate_compiler::locale::BuiltIn;
use collate_compiler::{CharSet, Origin, Request, RuleFile, compile, share_repertoire};

fn request(locale: &str, repertoire: &str) -> Request {
    Request {
        locale: Some(locale.into()),
        repertoire: Some(repertoire.into()),
        ..Request::default()
    }
}

fn characters(request: &Request) -> CharSet {
    compile(request).unwrap().recipe.characters().unwrap()
}

#[test]
fn locales_has_each_locale_s_letters_in_both_cases_with_its_punctuation_and_digits() {
    let cases = [
        ("und", "\0~ÿŸẞ’“–—…\u{AD}\u{200D}\u{202A}\u{2066}\u{FE0F}\u{FEFF}", "łя€"),
        ("pl", "łŁ", "я"),
        ("tr", "ıİ", "я"),
        ("el", "ςΣΐΆἀ", "я"),
        ("sr_RS@latin", "đĐ", "ђ"),
        ("ar-EG", "بی،٣", "я"),
        ("ko", "가힣ㄱ", "あ"),
        ("ja", "あヴ日、", "가"),
    ];
    for (tag, inside, outside) in cases {
        let chars = characters(&request(tag, "locales"));
        assert_eq!(inside.chars().find(|&c| !chars.contains(c)), None, "{tag}");
        assert_eq!(outside.chars().find(|&c| chars.contains(c)), None, "{tag}");
    }
}

#[test]
fn a_set_adds_to_it() {
    let chars = characters(&request("pl", " locales [€ {ŋg}] "));
    assert!("ł€ŋ".chars().all(|c| chars.contains(c)));
}

#[test]
fn an_ldml_file_brings_its_own_letters() {
    let file = |letters: &str| {
        let xml = format!(
            "<ldml><characters><exemplarCharacters>{letters}</exemplarCharacters></characters>\
             <collations><collation type='standard'><cr>&amp;a &lt; x</cr></collation></collations></ldml>"
        );
        let file = Some(RuleFile { path: "qaa.xml".into(), bytes: xml.into() });
        Request { file, repertoire: Some("locales".into()), ..Request::default() }
    };
    let chars = characters(&file("[a ɓ {ŋg}]"));
    assert!("ɓƁŋŊ".chars().all(|c| chars.contains(c)));
    let errors = compile(&file("[a ɓ")).unwrap_err();
    assert!(errors[0].message.starts_with("the file's letters are not read"), "{}", errors[0]);
}

#[test]
fn a_language_without_letters_in_cldr_needs_a_set() {
    let errors = compile(&request("tlh", "locales")).unwrap_err();
    assert!(errors[0].to_string().contains("does not list the letters of `tlh`"), "{}", errors[0]);
    assert!(compile(&request("tlh", "locales [ŋ]")).is_ok());
}

#[test]
fn a_mistake_is_shown_where_it_stands_with_the_forms_that_there_are() {
    for (written, column) in [("locale", 1), ("locales + [€]", 9), ("locales€", 8)] {
        let errors = compile(&request("en", written)).unwrap_err();
        assert_eq!((errors[0].origin, errors[0].location.column), (Origin::Repertoire, column));
        assert!(errors[0].to_string().contains("`locales [€]`"), "{}", errors[0]);
    }
}

#[test]
fn the_members_of_a_list_have_one_root_with_the_letters_of_all() {
    let mut requests = ["en", "sv", "hu", "ru"].map(|tag| request(tag, "locales"));
    share_repertoire(&mut requests.each_mut());
    let roots = requests.each_ref().map(|request| compile(request).unwrap().compiled.root);
    assert!(roots.iter().all(|root| *root == roots[0]));
    assert!("яЯőđ".chars().all(|c| characters(&requests[0]).contains(c)));
}

#[test]
fn every_built_in_collation_has_letters() {
    for tag in BuiltIn::all().map(|collation| collation.tag()) {
        let locale = collate_compiler::locale::Locale::resolve(
            &tag,
            Origin::Locale.into(),
            Default::default(),
        );
        assert!(locale.unwrap().characters().is_some(), "{tag}");
    }
}

/// Users store these, and keys of text outside the repertoire depend on what is in it.
#[test]
fn what_locales_stands_for_does_not_change() {
    let fingerprint =
        |tag| compile(&request(tag, "locales")).unwrap().compiled.collator().fingerprint();
    let stored =
        [433250772625806589, 16864105163740215716, 6411994270859754795, 9851173770004034802];
    assert_eq!(["und", "cs", "el", "ar"].map(fingerprint), stored);
}
