//! LDML's XML as a file of rules.

use collate_compiler::{Request, RuleFile, compile};

use crate::{error, request, spelt_out, unmark};

const FILE: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ldml SYSTEM "../dtd/ldml.dtd">
<ldml xmlns:sil="urn://www.sil.org/ldml/0.1">
  <identity><language type="qaa"/></identity>
  <collations>
    <defaultCollation> traditional </defaultCollation>
    <collation type="standard" alt="proposed"><cr>&amp;z &lt; a</cr></collation>
    <collation><cr alt="x">&amp;z &lt; b</cr><cr><![CDATA[&n < ñ # tilde]]></cr></collation>
    <collation type="traditional">
      <cr><![CDATA[
        &c < ch
        [import qaa] &l < ll
      ]]></cr>
      <special><sil:simple>a/A</sil:simple></special>
    </collation>
    <collation type="phonetic"><cr>&amp;s <!-- or z? --> &lt; &#x283;</cr></collation>
  </collations>
</ldml>
"#;

fn file(bytes: impl Into<Vec<u8>>, kind: Option<&str>) -> Request {
    let file = RuleFile { path: "qaa.xml".into(), bytes: bytes.into() };
    Request { file: Some(file), collation_type: kind.map(Into::into), ..Request::default() }
}

fn locale(language: &str, collations: &str) -> String {
    format!(
        "<ldml><identity><language type='{language}'/></identity><collations>{collations}</collations></ldml>"
    )
}

fn collation(kind: &str, rules: &str) -> String {
    format!("<collation type='{kind}'><cr><![CDATA[{rules}]]></cr></collation>")
}

#[test]
fn the_type_or_the_default_chooses_the_collation() {
    for (kind, rules) in [
        (None, "&c < ch &n < ñ &l < ll"),
        (Some("trad"), "&c < ch &n < ñ &l < ll"),
        (Some("standard"), "&n < ñ"),
        (Some("Phonetic"), "&s < ʃ"),
    ] {
        assert_eq!(spelt_out(&file(FILE, kind)), rules);
    }
    assert_eq!(spelt_out(&file(locale("qaa", &collation("ours", "&a < x")), None)), "&a < x");
}

#[test]
fn the_way_that_a_file_was_saved_changes_nothing() {
    let windows = format!("\u{FEFF}{}", FILE.replace('\n', "\r\n"));
    let saved: [Vec<u8>; 6] = [
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        FILE.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        FILE.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        FILE.replace('\n', "\r").into(),
        format!("\n\t{}", FILE.replace('\n', "\n\n\t")).into(),
        FILE[FILE.find("<ldml").unwrap()..].into(),
    ];
    for bytes in saved {
        assert_eq!(spelt_out(&file(bytes, None)), spelt_out(&file(FILE, None)));
    }
}

#[test]
fn a_missing_type_lists_those_there_are() {
    let missing = error(&file(FILE, Some("phonetik")));
    let help = "choose `standard`, `traditional` or `phonetic`; did you mean `phonetic`?";
    assert_eq!(missing.help.unwrap(), help);
    let two = locale("de", &(collation("old", "&a < x") + &collation("new", "&b < x")));
    assert!(error(&file(two, None)).help.unwrap().contains("`old` or `new`"));
    let long = locale("qaa", &collation(&"a".repeat(1000), ""));
    assert!(error(&file(long, Some("b"))).help.unwrap().len() < 100);
    assert!(error(&file("&a < b", Some("standard"))).message.contains("not XML"));
}

#[test]
fn a_file_for_one_of_cldrs_locales_inherits_and_imports_from_it() {
    let swedish = spelt_out(&request("[import sv]"));
    assert_eq!(spelt_out(&file(locale("sv", ""), None)), swedish);
    assert_eq!(spelt_out(&file(locale("de", &collation("phonebook", "&a < x")), None)), "");
    let extended = locale("sv", &collation("standard", "[import sv] &a < x"));
    assert_eq!(spelt_out(&file(extended, None)), swedish + " &a < x");
    let both =
        collation("standard", "[import de-u-co-phonebk]") + &collation("phonebook", "&a < x");
    assert_eq!(spelt_out(&file(locale("de", &both), None)), "&a < x");
    let german = spelt_out(&request("[import de-u-co-phonebk]"));
    assert_eq!(spelt_out(&file(locale("qaa", &both), None)), german);
}

#[test]
fn the_older_form_gives_the_rules_that_it_stands_for() {
    for (xml, rules) in [
        (
            "<reset>a</reset><p>ch</p><s>x</s><t>X</t><q>y</q><i>z</i>",
            "&a < ch << x <<< X <<<< y = z",
        ),
        ("<reset before='secondary'> a </reset><sc>x\n  y</sc>", "&[before 2]a << x << y"),
        ("<reset>\n <last_non_ignorable/>\n</reset><p>&lt;'</p>", "&[last regular] < '<'''"),
        (
            r"<reset>\u0000</reset><i>\u0020</i><ic>(<cp hex='2D'/></ic>",
            r"&\u0000 = ' ' = '(' = '-'",
        ),
        (
            "<reset>a</reset><p> </p><x><context>b</context><t>-</t><extend>c</extend></x>",
            "&a < ' ' <<< b|'-'/c",
        ),
        ("<reset>z</reset><pc>a\u{308}o\u{308}\u{958}</pc>", "&z < ä < ö < \u{958}"),
        ("<import source='de' type='phonebook'/>", "[import de-u-co-phonebk]"),
    ] {
        let xml = format!("<collation><rules>{xml}</rules></collation>");
        assert_eq!(spelt_out(&file(xml, None)), spelt_out(&request(rules)));
    }
    let settings = "<collation><settings strength='secondary' backwards='on' numeric='on' reorder='Grek digit'/>\
                    <suppress_contractions>[Ии]</suppress_contractions></collation>";
    let rules = "[strength 2][backwards 2][numericOrdering on][reorder Grek digit][suppressContractions [Ии]]";
    assert_eq!(spelt_out(&file(settings, None)), spelt_out(&request(rules)));
}

#[test]
fn a_databases_index_names_its_collations() {
    let index = "<charsets><charset name='utf8'>\
        <collation name='utf8_bin' id='83'><flag>compiled</flag></collation>\
        <collation name='utf8_ours_ci' id='1029'><rules><reset>z</reset><p>å</p></rules></collation>\
        </charset></charsets>";
    assert_eq!(spelt_out(&file(index, Some("utf8_ours_ci"))), "&z < å");
    assert_eq!(error(&file(index, Some("utf8_bin"))).help.unwrap(), "choose `utf8_ours_ci`");
}

#[test]
fn errors_point_into_the_xml() {
    let cycle = collation("standard", "[import qaa-u-co-b]") + &collation("b", "⟦[import qaa]⟧");
    let twice = collation("standard", "[import qaa-u-co-b][import qaa-u-co-b]")
        + &collation("b", "&a < b⟦+⟧");
    for (marked, cause) in [
        ("<cr>\n<![CDATA[&č < ž⟦+⟧]]></cr>", "needs quotes"),
        ("<cr>&amp;a &lt; b⟦&#43;⟧</cr>", "needs quotes"),
        ("<rules><reset>a</reset>⟦<p>\u{FFFD}</p>⟧</rules>", "FFFD"),
        ("<rules><reset>a</reset>⟦<z⟧>b</z></rules>", "`<z>` is not"),
        ("<rules><reset>a</reset>⟦<p⟧/></rules>", "empty"),
        ("<collation><settings ⟦strength='most'⟧/></collation>", "strength"),
        ("<collation><settings ⟦strength='1] &amp;a'⟧/></collation>", "not a value"),
        ("\n<cr>⟦&⟧a</cr>", "malformed"),
        ("\n<cr>\n é ⟦<⟧ b</cr>", "malformed"),
        ("<cr>⟦<⟧![CDATA[&a < b</cr>", "never closed"),
        ("<ldml><collations>⟦</ldml>⟧", "should be closed"),
        ("<ldml>⟦<collations⟧>", "ends before"),
        ("⟦<html⟧/>", "no collation"),
        ("<collation><special>⟦<sil:simple⟧>a</sil:simple></special></collation>", "alphabet"),
        ("<collations><collation/>⟦<collation⟧/></collations>", "second"),
        (&locale("qaa", &cycle), "imports itself"),
        (&locale("qaa", &twice), "needs quotes"),
        (&locale("qaa", &collation("standard", "⟦[import qaa-u-co-b]⟧")), "no collation of type"),
    ] {
        let (xml, places) = unmark(marked);
        let error = error(&file(xml, None));
        assert!(error.message.contains(cause) && error.range == places[0], "{marked}\n{error}");
    }
    let broken = FILE.replace("&l < ll", "&l < l-l");
    assert_eq!(error(&file(broken, None)).location.to_string(), "qaa.xml:12:28");
}

#[test]
fn lints_point_into_the_xml() {
    let xml = "<cr>\n&amp;h &lt; ch &lt;&lt;&lt; Ch</cr>";
    let lints = compile(&Request { lints: true, ..file(xml, None) }).unwrap().lints;
    assert!(xml[lints[0].range.clone()].eq_ignore_ascii_case("ch"), "{}", lints[0]);
}

#[test]
fn a_file_whose_rules_are_all_unused_gets_a_lint() {
    let xml = locale("de", &collation("phonebook", "&a < x"));
    let lints = compile(&Request { lints: true, ..file(&*xml, None) }).unwrap().lints;
    assert_eq!(lints[0].lint_name(), Some("missing-type"));
    assert_eq!(&xml[lints[0].range.clone()], "<collations");
}

#[test]
fn entities_are_expanded_within_bounds_and_never_opened() {
    let with =
        |entities: &str| file(format!("<!DOCTYPE cr [{entities}]><cr>&amp;n &lt; &e;</cr>"), None);
    assert_eq!(spelt_out(&with("<!ENTITY e 'n&g;'><!ENTITY g '&#103;'>")), "&n < ng");
    let doubling: String =
        (0..40).map(|n| format!("<!ENTITY e{n} '&e{0};&e{0};'>", n + 1)).collect();
    for (entities, cause) in [
        ("<!ENTITY e SYSTEM 'Cargo.toml'>", "never opened"),
        ("<!ENTITY e '&e;'>", "limit"),
        (&format!("<!ENTITY e '&e0;'>{doubling}<!ENTITY e40 ''>"), "limit"),
        ("<!ENTITY e '<p/>'>", "markup"),
        ("", "not declared"),
    ] {
        assert!(error(&with(entities)).message.contains(cause), "{entities}");
    }
}

#[test]
fn nesting_and_imports_are_bounded() {
    assert!(error(&file("<a>".repeat(100_000), None)).message.contains("nested too deeply"));
    let step = |n: usize, copies| {
        collation(&format!("t{n}"), &format!("[import qaa-u-co-t{}]", n + 1).repeat(copies))
    };
    let deep: String = (0..20).map(|n| step(n, 1)).collect();
    assert!(error(&file(locale("qaa", &deep), Some("t0"))).message.contains("nested too deeply"));
    let padded = format!("<collation type='t6'><!--{}--></collation>", " ".repeat(10_000));
    let wide = (0..6).map(|n| step(n, 30)).collect::<String>() + &padded;
    assert!(error(&file(locale("qaa", &wide), Some("t0"))).message.contains("limit"));
}

#[test]
fn an_alias_to_one_of_cldrs_locales_is_followed() {
    let to = |source| format!("<alias source='{source}' path='//ldml/collations'/>");
    let whole =
        "<ldml><identity><language type='nb'/></identity><alias source='sv' path='//ldml'/></ldml>";
    for (xml, kind, rules) in [
        (&*locale("nb", &to("sv")), None, "[import sv]"),
        (whole, None, "[import sv]"),
        (&locale("qaa", &to("de")), Some("phonebook"), "[import de-u-co-phonebk]"),
        (&locale("qaa", &to("zh_Hant")), None, "[import zh-u-co-stroke]"),
    ] {
        assert!(spelt_out(&file(xml, kind)) == spelt_out(&request(rules)), "{xml}");
        assert_eq!(compile(&file(xml, kind)).unwrap().lints, []);
    }
}

#[test]
fn what_is_not_read_is_named_unasked() {
    let ldml = |inner| format!("<ldml><identity><language type='de'/></identity>{inner}</ldml>");
    for (marked, name) in [
        (locale("de", "⟦<colation⟧><cr>&amp;z&lt;a</cr></colation>"), "`<colation>`"),
        (
            locale("de", "<collation/>⟦<defaultcollation⟧>x</defaultcollation>"),
            "`<defaultcollation>`",
        ),
        (locale("de", "⟦<cr⟧>&amp;z&lt;a</cr>"), "`<cr>`"),
        (locale("nb", "⟦<alias⟧ source='qaa'/>"), "`<alias>`"),
        (locale("nb", "<collation/>⟦<alias⟧ source='sv'/>"), "`<alias>`"),
        (locale("de", "<collation><reset ⟦befor='1'⟧>b</reset><p>x</p></collation>"), "`befor`"),
        (ldml("⟦<colations⟧><collation/></colations>"), "`<colations>`"),
        (ldml("⟦<sorting⟧><order><rules/></order></sorting>"), "`<sorting>`"),
        (ldml("⟦<Collations⟧><alias source='sv'/></Collations>"), "`<Collations>`"),
        (locale("de", "<collation ⟦strength='primary'⟧/>"), "`strength`"),
        (locale("de", "<collation ⟦name='ours'⟧><cr>&amp;z&lt;a</cr></collation>"), "`name`"),
        (ldml("⟦<collations⟧>&amp;z&lt;a</collations>"), "text"),
    ] {
        let (xml, places) = unmark(&marked);
        let lints = compile(&file(xml, None)).unwrap().lints;
        assert_eq!((lints[0].lint_name(), &lints[0].range), (Some("unread-xml"), &places[0]));
        assert!(lints[0].message.contains(name), "{}", lints[0]);
    }
    assert!(error(&file(locale("qaa", "<colation/>"), None)).message.contains("`<colation>`"));
    assert_eq!(compile(&file(FILE, None)).unwrap().lints, []);
}

#[test]
fn declarations_other_than_entities_are_passed_over() {
    for declarations in [
        "<!ENTITY % icu SYSTEM 'ldmlICU.dtd'> %icu;",
        r#"<!ATTLIST collation references CDATA "a>b'é">"#,
        "<!-- it's ]> --><?pi ' ?><!ENTITY f '%x; ]>'>%a;%b;<!NOTATION n SYSTEM '>'>",
    ] {
        let xml =
            format!("<!DOCTYPE cr [\n{declarations}\n<!ENTITY e 'g'>]>\n<cr>&amp;n &lt; &e;</cr>");
        assert_eq!(spelt_out(&file(&*xml, None)), "&n < g");
        assert_eq!(
            error(&file(xml.replace("&e;", "&e;+"), None)).location.to_string(),
            "qaa.xml:4:20"
        );
        let malformed = error(&file(xml.replace("<!ENTITY e", "<!BOGUS e"), None));
        assert_eq!(malformed.location.to_string(), "qaa.xml:3:1");
    }
}

#[test]
fn a_character_reference_is_never_layout() {
    for (relations, rules) in [
        ("<pc>&#x20;&#x21;</pc>", "< ' ' < '!'"),
        ("<pc>\n  &#9;!&#xA;\n  ?&sp; \n</pc>", r"< '\t' < '!' < '\n' < '?' < ' '"),
        ("<p> &#x20; </p>", "< ' '"),
    ] {
        let xml = format!(
            "<!DOCTYPE rules [<!ENTITY sp '&#32;'>]><rules><reset>a</reset>{relations}</rules>"
        );
        assert_eq!(spelt_out(&file(xml, None)), spelt_out(&request(&format!("&a {rules}"))));
    }
}

#[test]
fn private_types_are_not_offered() {
    let xml = locale("qaa", &(collation("private-kana", "&a < x") + &collation("standard", "")));
    assert_eq!(error(&file(xml, Some("nosuch"))).help.unwrap(), "choose `standard`");
}

#[test]
fn a_pasted_part_needs_no_declaration_of_its_prefixes() {
    let xml = "<collation><cr>&amp;a &lt; x</cr><special><sil:simple>a x</sil:simple></special></collation>";
    assert_eq!(spelt_out(&file(xml, None)), "&a < x");
}
