//! The exemplar characters in `main/`, spelt out so that reading them needs no set parser.

use std::collections::BTreeSet;
use std::path::Path;
use std::str::Chars;

use anyhow::{Context, Result, bail};
use collate_compiler::CharSet;
use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;

use super::source::Source;
use super::xml::{elements, locale_id, with_xml, xml_stems};
use crate::generate::Output;

/// CLDR's mark for a value that is the parent's.
const INHERITED: &str = "↑↑↑";

pub fn generate(common: &Path) -> Result<Output> {
    let (mut alphabets, mut labels, mut further) = (Vec::new(), Vec::new(), Vec::new());
    for stem in xml_stems(&common.join("main"))? {
        let (mut all, mut alphabet) = (BTreeSet::new(), String::new());
        with_xml(&common.join(format!("main/{stem}.xml")), |top| {
            for node in
                elements(top, "exemplarCharacters").filter(|node| !node.has_attribute("alt"))
            {
                let Some(set) = node.text().filter(|&set| set != INHERITED) else { continue };
                match node.attribute("type") {
                    None => {
                        let mut letters = members(set)?;
                        all.extend(letters.concat().chars());
                        letters.retain(|letter| !letter.starts_with(is_han_or_hangul_syllable));
                        alphabet = letters.join(" ");
                        alphabets.push((locale_id(&stem), alphabet.clone()));
                    }
                    Some("index") => labels.push((locale_id(&stem), members(set)?.join(" "))),
                    Some("auxiliary" | "punctuation") => all.extend(members(set)?.concat().chars()),
                    Some("numbers") => all.extend(members(set)?.concat().chars().filter(is_digit)),
                    Some(_) => {}
                }
            }
            Ok(())
        })?;
        all.retain(|&c| c > '\u{FF}' && !alphabet.contains(c));
        further.extend((!all.is_empty()).then(|| (locale_id(&stem), as_ranges(&all))));
    }
    let mut source = Source::new();
    let doc = "Locale → its letters between spaces, without Han and Hangul syllables.";
    source.table(doc, "ALPHABETS", alphabets);
    source.table("Locale → its index characters between spaces.", "INDEX_CHARACTERS", labels);
    let doc =
        "Locale → its other letters, punctuation and digits beyond Latin-1. `-` makes a range.";
    source.table(doc, "FURTHER_CHARACTERS", further);
    Ok(source.finish("alphabets.rs"))
}

fn is_digit(c: &char) -> bool {
    CodePointMapData::<GeneralCategory>::new().get(*c) == GeneralCategory::DecimalNumber
}

fn as_ranges(chars: &BTreeSet<char>) -> String {
    let set = CharSet::from_iter(chars.iter().map(|&c| c..=c));
    let spell = |range: &std::ops::RangeInclusive<char>| match range.clone().count() {
        ..3 => String::from_iter(range.clone()),
        _ => format!("{}-{}", range.start(), range.end()),
    };
    set.ranges().iter().map(spell).collect()
}

fn is_han_or_hangul_syllable(c: char) -> bool {
    matches!(c, '\u{3400}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}')
}

/// The members of an exemplar set, which has only characters, ranges and `{strings}`.
fn members(set: &str) -> Result<Vec<String>> {
    let inner = set.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let mut chars = inner.with_context(|| format!("{set} is not a set"))?.chars();
    let mut members: Vec<String> = Vec::new();
    while let Some(c) = chars.next() {
        match c {
            ' ' => {}
            '[' | '^' | '&' => bail!("{set} is more than a list"),
            '-' => {
                let first: char = members.pop().context("a range has no start")?.parse()?;
                let last = chars.next().context("a range has no end")?;
                members.extend((first..=unescape(last, &mut chars)?).map(String::from));
            }
            '{' => {
                let mut member = String::new();
                while let Some(c) = chars.next().filter(|&c| c != '}') {
                    if c != ' ' {
                        member.push(unescape(c, &mut chars)?);
                    }
                }
                members.push(member);
            }
            _ => members.push(unescape(c, &mut chars)?.into()),
        }
    }
    Ok(members)
}

fn unescape(c: char, rest: &mut Chars) -> Result<char> {
    if c != '\\' {
        return Ok(c);
    }
    let length = match rest.next().context("a backslash ends the set")? {
        'u' => 4,
        'U' => 8,
        literal => return Ok(literal),
    };
    let digits: String = rest.take(length).collect();
    char::from_u32(u32::from_str_radix(&digits, 16)?).context("an escape is not a character")
}
