//! An order as others read it: rule text, an LDML file or a call of the macro.

use std::fmt::Write;
use std::str::FromStr;

use collate_compiler::print;
use collate_compiler::recipe::{Recipe, RootKind};
use collate_compiler::wording::code;

/// The recipe as rules without imports.
pub fn rule_text(recipe: &Recipe) -> String {
    let note = "# On the DUCET, which no rule can select: use the locale und-u-co-ducet.\n";
    String::from(if recipe.root == RootKind::Ducet { note } else { "" }) + &print::rules(recipe)
}

/// The locale that an LDML file is for.
#[derive(Clone, Debug)]
pub struct Identity {
    language: String,
    script: Option<String>,
    territory: Option<String>,
    variant: Option<String>,
}

impl Default for Identity {
    fn default() -> Self {
        Self { language: "und".into(), script: None, territory: None, variant: None }
    }
}

impl FromStr for Identity {
    type Err = String;

    /// Reads a language tag or a POSIX name, and drops its keywords and its encoding.
    fn from_str(tag: &str) -> Result<Self, String> {
        let fault = || format!("{} is no language tag, such as `cy` or `ess-Cyrl-RU`", code(tag));
        let name = tag.trim().split(['.', '@']).next().unwrap_or_default().to_ascii_lowercase();
        let is_letters = |subtag: &str| subtag.bytes().all(|byte| byte.is_ascii_lowercase());
        let is_digits = |subtag: &str| subtag.bytes().all(|byte| byte.is_ascii_digit());
        let mut subtags = name.split(['-', '_']).take_while(|&subtag| subtag != "u").peekable();
        let language = subtags.next_if(|it| matches!(it.len(), 2..=8) && is_letters(it));
        let language = language.ok_or_else(fault)?.to_owned();
        let script = subtags.next_if(|it| it.len() == 4 && is_letters(it));
        let territory =
            subtags.next_if(|it| it.len() == 2 && is_letters(it) || it.len() == 3 && is_digits(it));
        let rest = Vec::from_iter(subtags);
        if rest.iter().any(|it| it.is_empty() || !it.bytes().all(|b| b.is_ascii_alphanumeric())) {
            return Err(fault());
        }
        Ok(Self {
            language,
            script: script.map(|script| script[..1].to_ascii_uppercase() + &script[1..]),
            territory: territory.map(str::to_ascii_uppercase),
            variant: Some(rest.join("-")).filter(|variant| !variant.is_empty()),
        })
    }
}

/// An LDML file whose standard collation is the recipe's, or why there can be none.
///
/// `written` is rule text for the whole recipe, which is kept for its comments if it can be.
pub fn ldml(recipe: &Recipe, written: Option<&str>, identity: &Identity) -> Result<String, String> {
    if recipe.root == RootKind::Ducet {
        return Err("LDML's rules build on CLDR's root, and cannot select the DUCET".into());
    }
    // In a file, an import may name one of the file's own collations.
    let is_xml_text = |c: char| matches!(c, '\t' | '\n' | ' '..='\u{FFFD}' | '\u{10000}'..);
    let written = written.filter(|text| !text.contains("import") && text.chars().all(is_xml_text));
    let rules = written.map_or_else(|| print::rules(recipe), str::to_owned);

    let mut out = String::from(concat!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n",
        "<!DOCTYPE ldml SYSTEM \"../../common/dtd/ldml.dtd\">\n",
        "<ldml>\n",
        "\t<identity>\n",
        "\t\t<version number=\"$Revision$\"/>\n",
    ));
    let Identity { language, script, territory, variant } = identity;
    let subtags = [Some(language), script.as_ref(), territory.as_ref(), variant.as_ref()];
    for (name, subtag) in ["language", "script", "territory", "variant"].into_iter().zip(subtags) {
        subtag.into_iter().for_each(|subtag| _ = writeln!(out, "\t\t<{name} type=\"{subtag}\"/>"));
    }
    out += "\t</identity>\n\t<collations>\n\t\t<defaultCollation>standard</defaultCollation>\n";
    out += "\t\t<collation type=\"standard\">\n\t\t\t<cr><![CDATA[\n";
    out += &rules.trim_end_matches('\n').replace("]]>", "]]]]><![CDATA[>");
    Ok(out + "\n]]></cr>\n\t\t</collation>\n\t</collations>\n</ldml>\n")
}

/// Rust that makes a collator of `locale` and `rules`.
pub fn macro_call(locale: Option<&str>, rules: &str) -> String {
    let locale = locale.map(|tag| format!("locale = {tag:?}"));
    let rules = Some(rules).filter(|rules| !rules.trim().is_empty()).map(literal);
    let arguments: String =
        locale.into_iter().chain(rules).map(|it| format!("\n    {it},")).collect();
    let end = if arguments.is_empty() { "" } else { "\n" };
    format!(
        "use collation::{{Collator, collation}};\n\nconst ORDER: Collator = collation!({arguments}{end});\n"
    )
}

fn literal(text: &str) -> String {
    // Rust refuses these in its source, unless they are escaped.
    if text.contains(|c| matches!(c, '\r' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')) {
        return format!("{text:?}");
    }
    let after_quotes = text.split('"').skip(1);
    let hashes = after_quotes.map(|rest| 1 + rest.len() - rest.trim_start_matches('#').len()).max();
    let hashes = "#".repeat(hashes.unwrap_or(0));
    format!("r{hashes}\"{}\"{hashes}", text.trim_end_matches('\n'))
}
