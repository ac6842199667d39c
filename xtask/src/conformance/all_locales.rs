//! `collations!(all)` and `indexes!(all)`, in a program without the compiler, against the compiler.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use anyhow::{Result, anyhow, ensure};
use collate_compiler::Origin;
use collate_compiler::locale::{BuiltIn, Cjk, IndexCharacters, Locale};
use collate_data::locales as cldr;
use collation::Tailoring;

use super::script::{self, Source};
use super::tally::Tally;
use crate::project::{Project, timed};

/// For each line, the listed tag, the fingerprint and the tabs that it gets, or nothing.
const PROGRAM: &str = r#"
static ALL: collation::Collations = collation::collations!(all);
static TABS: collation::Indexes = collation::indexes!(all);
fn main() {
    let names = Vec::from_iter(std::env::args().skip(1));
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        match (ALL.negotiate_with_tag(&line), TABS.negotiate(&line)) {
            (Some((tag, collator)), Some(tabs)) => {
                assert_eq!(collator.fingerprint(), tabs.collator().fingerprint(), "{line}");
                let buckets = Vec::from_iter(names.iter().map(|name| tabs.bucket(name)));
                println!("{tag} {:x} {tabs:?} {buckets:?}", collator.fingerprint());
            }
            (None, None) => println!(),
            _ => panic!("only one of the lists has {line}"),
        }
    }
}"#;

/// Names for the tabs.
const NAMES: [&str; 12] =
    ["1", "Chata", "Åsa", "Zoe", "Ω", "Яна", "أحمد", "किताब", "さとう", "김", "中", "\u{FFFF}"];

/// Other systems' spellings, and mistakes.
const ODD_TAGS: &str = "zh_TW_#Hant zh-TW_pronun ja-JP_radstr hu-HU_technl ja_JP_JP sr_RS_#Latn \
    zh-hakka zh-guoyu en-GB-oed i-klingon x-private de-u-attr-co-phonebk unicode C.UTF-8 \
    sr_RS@latin de-1996 de-u-ca-gregory da-u-co-searchjl da-u-co-searchx cs_u_co_digits_after \
    ucs_basic pg_c_utf8 cz xx zzz en-EN zh-Hnat de-foobar de-u-phonebk de-u-co-nonsense en-u-kz \
    en-u-ks-level9 en-u-kn-kn en-u-vt-0020 ja-u-co-private-kana sr@latn de-u- \
    zh_CHN zh_TWN zh-swe zh-eng zh_XYZ lv_LVA ar_EGY fr_CAN sr_Latn_SRB zh-rTW sv-rSE b+sr+Latn \
    sgn-ase en_US.UTF-8@cjknarrow en@quot zh@zhuyin UNICODE_CI de_CI_AI utf8mb4_0900_ai_ci";

/// Lists of languages, each with the listed tag that it gets.
const HEADERS: [(&str, &str); 4] = [
    ("en-US,sv;q=0.9", "und"),
    ("xx, sv-FI;q=0.5, de;q=0.4", "sv"),
    ("zh_TW:ja", "zh-u-co-stroke"),
    ("xx, *;q=0.1", "und"),
];

pub fn run(vectors: &Path) -> Result<Tally> {
    let project = Project::new("all", "collation = { path = '../../..' }", PROGRAM)?;
    timed(project.cargo().args(["build", "--offline"]))?;
    let mut tally = Tally::default();

    tally.case(
        || "the program".into(),
        || {
            let program = fs::read(project.program())?;
            let has =
                |name: &str| program.windows(name.len()).any(|bytes| bytes == name.as_bytes());
            ensure!(has("collate_core"), "it has no symbols to go by");
            ensure!(!has("collate_compiler"), "it links the compiler");
            Ok(())
        },
    );

    let in_vectors = tags_in(vectors)?;
    let tags = in_vectors.iter().cloned().chain(ODD_TAGS.split(' ').map(String::from)).collect();
    for (tag, answer) in ask(&project, tags)? {
        let built = Tailoring::from_locale(&without_reordering(&tag)).ok();
        let expected = built.map(|built| format!("{:x}", built.collator().fingerprint()));
        tally.case(|| tag.clone(), || same(answer.split(' ').nth(1), expected.as_deref()));
    }
    // Too many to build, so only the collation that each resolves to is compared, and only one index
    // is built for each collation and alphabet.
    let mut built = BTreeMap::new();
    for (tag, answer) in ask(&project, tags_of_cldr())? {
        let locale = Locale::resolve(&tag, Origin::Locale.into(), Cjk::Short).ok();
        let expected = locale.as_ref().map(|locale| locale.actual.tag());
        tally.case(|| tag.clone(), || same(listed(&answer), expected.as_deref()));
        let key = expected.zip(locale.as_ref().map(IndexCharacters::of));
        let tabs = built.entry(key).or_insert_with(|| tabs_of(&tag));
        let found = answer.splitn(3, ' ').nth(2);
        tally.case(|| format!("the tabs of {tag}"), || same(found, tabs.as_deref()));
    }
    let answers = ask(&project, HEADERS.map(|row| row.0.into()).into())?;
    for ((header, answer), (_, expected)) in answers.into_iter().zip(HEADERS) {
        tally.case(|| header.clone(), || same(listed(&answer), Some(expected)));
    }
    tally.detail = format!("{} tags of the vectors", in_vectors.len());
    Ok(tally)
}

fn tabs_of(tag: &str) -> Option<String> {
    let tailoring = Tailoring::from_locale(tag).ok()?;
    let tabs = tailoring.index();
    Some(format!("{tabs:?} {:?}", NAMES.map(|name| tabs.bucket(name))))
}

fn listed(answer: &str) -> Option<&str> {
    answer.split_once(' ').map(|(tag, _)| tag)
}

fn same(found: Option<&str>, expected: Option<&str>) -> Result<()> {
    ensure!(found == expected, "gets {found:?}, not {expected:?}");
    Ok(())
}

/// Each line with the program's answer.
fn ask(project: &Project, lines: Vec<String>) -> Result<Vec<(String, String)>> {
    let input = project.folder.join("input.txt");
    fs::write(&input, lines.join("\n"))?;
    let output = Command::new(project.program()).args(NAMES).stdin(File::open(input)?).output()?;
    let answers: Vec<_> = String::from_utf8(output.stdout)?.lines().map(String::from).collect();
    ensure!(answers.len() == lines.len(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(lines.into_iter().zip(answers).collect())
}

fn tags_in(vectors: &Path) -> Result<BTreeSet<String>> {
    let mut tags = BTreeSet::new();
    for entry in fs::read_dir(vectors)? {
        let path = entry?.path();
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("txt") => {
                for case in script::parse(&fs::read_to_string(&path)?)? {
                    if let Source::Locale(tag) = case.source {
                        tags.insert(tag);
                    }
                }
            }
            Some("jsonl") => {
                for line in fs::read_to_string(&path)?.lines() {
                    let case: serde_json::Value = serde_json::from_str(line)?;
                    tags.extend(case["locale"].as_str().map(String::from));
                }
            }
            _ => {}
        }
    }
    (!tags.is_empty()).then_some(tags).ok_or_else(|| anyhow!("{} has no tags", vectors.display()))
}

/// A list has no tables for a reordering, and ignores it.
fn without_reordering(tag: &str) -> String {
    let Some((before, after)) = tag.split_once("-kr-") else { return tag.into() };
    let later_keywords = after.split('-').skip_while(|word| word.len() > 2);
    // `kk` has no effect, and keeps the extension from being empty.
    later_keywords.fold(format!("{before}-kk"), |tag, word| tag + "-" + word)
}

/// Every language, and every locale that a table of CLDR names, with each kind of ending.
fn tags_of_cldr() -> Vec<String> {
    let tables = [
        &cldr::LANGUAGE_ALIASES,
        &cldr::LIKELY_SCRIPTS,
        &cldr::PARENTS,
        &cldr::COLLATION_PARENTS,
        &cldr::ALPHABETS,
        &cldr::INDEX_CHARACTERS,
    ];
    let named = tables.iter().flat_map(|table| table.keys());
    let named: BTreeSet<_> =
        named.chain(cldr::COLLATIONS.iter().map(|found| found.locale)).collect();
    let kinds: BTreeSet<_> = BuiltIn::all().map(|found| found.kind()).collect();
    let places =
        "-Latn -Cyrl -Arab -Hans -Hant -Adlm -AF -AT -CA -CN -ME -TW -158 -US-posix -Hant-CN";
    let endings = places.split(' ').map(String::from);
    let endings: Vec<_> = endings.chain(kinds.iter().map(|kind| format!("-u-co-{kind}"))).collect();
    let ended = named.iter().flat_map(|name| endings.iter().map(move |end| format!("{name}{end}")));
    cldr::LANGUAGES.iter().chain(named.iter().copied()).map(String::from).chain(ended).collect()
}
