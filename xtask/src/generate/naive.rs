//! CLDR's `allkeys` files → the text that the naive collator reads.
//!
//! This shares no parsing with the generator of the root table, so that a fault there shows.

use std::collections::BTreeMap;
use std::fs;
use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::{Context, Result};

use super::Output;

/// Where the excerpt goes, from the folder of the generated data.
const EXCERPT_PATH: &str = "../../../tests/naive/generated/allkeys_excerpt.txt";

/// Characters that between them have every kind of mapping. Composed ones need no entry.
const EXCERPT: &[RangeInclusive<u32>] = &[
    0x0000..=0x024F,   // Latin
    0x02B9..=0x04FF,   // Marks, Greek, Cyrillic
    0x05B0..=0x05EA,   // Hebrew
    0x0621..=0x0669,   // Arabic
    0x0900..=0x096F,   // Devanagari
    0x09BC..=0x09D7,   // Bengali vowels of two parts
    0x0CBC..=0x0CD6,   // Kannada ones of three
    0x0DCA..=0x0DDF,   // Sinhala ones that end in a mark
    0x0E01..=0x0E5B,   // Thai
    0x0F40..=0x0FBC,   // Tibetan
    0x1000..=0x103F,   // Myanmar
    0x1100..=0x11C2,   // Jamo
    0x1E9E..=0x1E9E,   // Capital sharp s
    0x2000..=0x20BF,   // Spaces, punctuation, currencies
    0x2460..=0x2473,   // Circled numbers
    0x2F00..=0x2F03,   // Radicals
    0x3000..=0x3002,   // Ideographic space
    0x3041..=0x30FF,   // Kana
    0x3131..=0x3137,   // Compatibility jamo
    0x3400..=0x340F,   // Han
    0x4E00..=0x4E5F,   // Han
    0x963F..=0x963F,   // Han that is first in pinyin
    0xE000..=0xE00F,   // Private use
    0xFB00..=0xFB06,   // Ligatures
    0xFF01..=0xFF9F,   // Wide and narrow forms
    0xFFFD..=0xFFFF,   // Trailing weights and the separator
    0x10400..=0x1044F, // Deseret, which has case
    0x17000..=0x1700F, // Tangut
    0x1D165..=0x1D16D, // Marks beyond the BMP
    0x1D7CE..=0x1D7D7, // Digits beyond the BMP
    0x1F600..=0x1F60F, // Emoji
    0x20000..=0x2000F, // Han
    0x10FFFF..=0x10FFFF,
];

/// The groups that have no script code, by the character after U+FDD1.
const SPECIAL_GROUPS: [(&str, &str); 5] = [
    ("00A0", "space"),
    ("201C", "punct"),
    ("263A", "symbol"),
    ("20AC", "currency"),
    ("0034", "digit"),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    CldrExcerpt,
    Cldr,
    Ducet,
}

pub(super) fn generate(common: &Path) -> Result<Output> {
    Ok(Output { name: EXCERPT_PATH.into(), bytes: table(common, Part::CldrExcerpt)?.into_bytes() })
}

pub fn table(common: &Path, part: Part) -> Result<String> {
    let read = |name: &str| {
        fs::read_to_string(common.join(name)).with_context(|| format!("cannot read {name}"))
    };
    let name = if part == Part::Ducet { "allkeys_DUCET.txt" } else { "allkeys_CLDR.txt" };
    let (allkeys, fractional) = (read(&format!("uca/{name}"))?, read("uca/FractionalUCA.txt")?);
    let repertoire = if part == Part::CldrExcerpt { EXCERPT } else { &[0..=0x10FFFF] };
    let is_kept = |c: u32| repertoire.iter().any(|range| range.contains(&c));
    let mut groups = groups(&fractional, &read("properties/scriptMetadata.txt")?);
    if part == Part::Ducet {
        end_symbols_at_last_variable(&mut groups, &allkeys)?;
    }

    let mut lines = vec![format!("# Written by `cargo xtask generate` from CLDR's {name}.")];
    let notices =
        allkeys.lines().filter(|line| line.contains('©') || line.contains("terms of use"));
    lines.extend(notices.map(String::from));
    lines.push("# SPDX-License-Identifier: Unicode-3.0".into());
    lines.push(format!("@repertoire {}", hex_ranges(repertoire)));
    lines.extend(implicit_weights(&fractional, is_kept)?);
    lines.push(format!("@zeros {}", zeros(&fractional).join(" ")));

    if part != Part::Ducet {
        // Secondary weights above those of all marks occur only inside expansions.
        let marks = mappings(&allkeys).filter_map(|(_, elements)| elements.strip_prefix("[.0000."));
        let highest = marks.filter_map(|rest| hex(&rest[..4])).max().context("no marks")?;
        let (_, l) = mappings(&allkeys).find(|(text, _)| *text == "006C").context("no l")?;
        lines.push(format!("@variants {:04X} {}", highest + 1, &l[2..6]));
    }

    for (text, elements) in mappings(&allkeys) {
        let starts_group = groups.iter().any(|group| group.first == text);
        if starts_group || text.split(' ').filter_map(hex).all(is_kept) {
            lines.push(format!("{text}; {elements}"));
        }
    }
    if part != Part::Ducet {
        let contexts = mappings(&fractional).filter_map(|(text, _)| text.split_once(" | "));
        lines.extend(contexts.map(|(context, text)| format!("@context {context} {text}")));
    }
    lines.extend(groups.iter().map(|g| format!("@group {} {}", g.first, g.codes.join(" "))));
    Ok(lines.join("\n") + "\n")
}

fn hex(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok()
}

fn hex_ranges(ranges: &[RangeInclusive<u32>]) -> String {
    let ranges = ranges.iter().map(|range| format!("{:04X}..{:04X}", range.start(), range.end()));
    ranges.collect::<Vec<_>>().join(" ")
}

/// The lines that start with a code point, as their text and the rest.
fn entries(file: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = file.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_hexdigit()));
    lines.filter_map(|line| line.split_once(';')).map(|(text, rest)| (text.trim(), rest))
}

/// Text and elements, without the comment.
fn mappings(file: &str) -> impl Iterator<Item = (&str, &str)> {
    entries(file).map(|(text, rest)| (text, rest.split('#').next().unwrap_or_default().trim()))
}

/// Decimal digits come in runs of ten, so in code point order every tenth is a zero.
fn zeros(fractional: &str) -> Vec<String> {
    let digits = entries(fractional).filter(|(_, rest)| rest.contains(" Nd\t"));
    let mut digits: Vec<u32> = digits.filter_map(|(text, _)| hex(text)).collect();
    digits.sort_unstable();
    digits.iter().step_by(10).map(|zero| format!("{zero:04X}")).collect()
}

fn implicit_weights(fractional: &str, is_kept: impl Fn(u32) -> bool) -> Result<Vec<String>> {
    let bracketed = |name| fractional.lines().filter_map(move |line| line.strip_prefix(name));
    let ideographs = bracketed("[Unified_Ideograph ").next().context("no list of ideographs")?;
    let mut lines = vec![format!("@ideographs {}", ideographs.trim_end_matches(']'))];

    for list in bracketed("[radical ").filter_map(|line| line.split(':').nth(1)) {
        let mut members: Vec<u32> = Vec::new();
        let mut chars = list.trim_end_matches(']').chars();
        while let Some(c) = chars.next() {
            match (c, members.last()) {
                ('-', Some(&first)) => {
                    members.extend(first + 1..=chars.next().context("an open range")?.into());
                }
                _ => members.push(c.into()),
            }
        }
        let kept: String =
            members.iter().filter(|&&c| is_kept(c)).map(|c| format!(" {c:X}")).collect();
        lines.extend((!kept.is_empty()).then(|| format!("@radical{kept}")));
    }

    // Only the comments give the weights of Tangut, Nüshu and Khitan.
    let mut scripts: BTreeMap<&str, Vec<RangeInclusive<u32>>> = BTreeMap::new();
    for (text, rest) in entries(fractional) {
        let (Some(c), Some(at)) = (hex(text), rest.find("\t[FB0")) else { continue };
        let ranges = scripts.entry(&rest[at + 2..at + 6]).or_default();
        match ranges.last_mut() {
            Some(last) if last.end() + 1 == c => *last = *last.start()..=c,
            _ => ranges.push(c..=c),
        }
    }
    let scripts = scripts.iter();
    lines.extend(
        scripts.map(|(base, list)| format!("@implicitweights {base} {}", hex_ranges(list))),
    );
    Ok(lines)
}

struct Group {
    first: String,
    codes: Vec<String>,
}

/// LDML 3.13.2: a group starts at the first real mapping after its U+FDD1 line.
fn groups(fractional: &str, script_metadata: &str) -> Vec<Group> {
    let scripts = script_metadata.lines().filter_map(|line| {
        let mut fields = line.split("; ");
        fields.next().zip(fields.nth(1)).map(|(code, sample)| (sample, code))
    });
    let names: Vec<_> = SPECIAL_GROUPS.into_iter().chain(scripts).collect();
    let (mut groups, mut codes) = (Vec::new(), Vec::new());
    for (text, rest) in entries(fractional) {
        if let Some(sample) = text.strip_prefix("FDD1 ") {
            let named = names.iter().filter(|&&(known, code)| known == sample && code != "Zzzz");
            codes.extend(named.map(|(_, code)| code.to_string()));
        } else if !codes.is_empty() && !text.contains(' ') && !rest.contains("first primary") {
            groups.push(Group { first: text.into(), codes: std::mem::take(&mut codes) });
        }
    }
    groups
}

/// The DUCET's variables are those that its file marks, and a few of CLDR's symbols are not.
fn end_symbols_at_last_variable(groups: &mut [Group], allkeys: &str) -> Result<()> {
    let mut from_variables =
        mappings(allkeys).skip_while(|(_, elements)| !elements.starts_with("[*"));
    let (first, _) = from_variables.find(|(_, e)| e.starts_with("[.")).context("no variables")?;
    let currency = groups.iter_mut().find(|group| group.codes == ["currency"]);
    currency.context("no currency group")?.first = first.into();
    Ok(())
}
