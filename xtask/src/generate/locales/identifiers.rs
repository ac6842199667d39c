//! Valid subtags, aliases, likely scripts and parents.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::source::Source;
use super::xml::{attribute, elements, locale_id, with_xml, xml_stems};
use crate::generate::Output;

type Rows = Vec<(String, String)>;

pub fn generate(common: &Path) -> Result<Output> {
    let mut source = Source::new();
    for kind in ["language", "script", "region", "variant"] {
        codes(&mut source, kind, &valid_codes(common, kind)?);
    }
    keywords(&mut source, common)?;
    aliases(&mut source, common)?;
    parents(&mut source, common)?;

    // The script of a language matters only if some file is found through it.
    let stems = [xml_stems(&common.join("main"))?, xml_stems(&common.join("collation"))?].concat();
    let languages: BTreeSet<&str> =
        stems.iter().filter_map(|stem| stem.split('_').next()).collect();
    likely_subtags(&mut source, common, &languages)?;
    language_names(&mut source, common, &languages)?;
    Ok(source.finish("identifiers.rs"))
}

pub fn cldr_version(common: &Path) -> Result<String> {
    let dtd = fs::read_to_string(common.join("dtd/ldml.dtd")).context("cannot read ldml.dtd")?;
    let line = dtd.lines().find(|line| line.contains("cldrVersion"));
    Ok(line.and_then(|line| line.split('"').nth(1)).context("ldml.dtd has no cldrVersion")?.into())
}

/// Every code that `validity/` lists, with ranges such as `aca~f` spelt out.
fn valid_codes(common: &Path, kind: &str) -> Result<BTreeSet<String>> {
    with_xml(&common.join(format!("validity/{kind}.xml")), |top| {
        let texts = elements(top, "id").flat_map(|id| id.children()).filter(|node| node.is_text());
        let mut codes = BTreeSet::new();
        for item in texts.filter_map(|node| node.text()).flat_map(str::split_whitespace) {
            let (first, last) = item.split_once('~').unwrap_or((item, &item[item.len() - 1..]));
            ensure!(last.len() == 1, "the range {item} varies in more than its last letter");
            let (stem, first) = first.split_at(first.len() - 1);
            let range = first.as_bytes()[0]..=last.as_bytes()[0];
            codes.extend(range.map(|byte| format!("{stem}{}", char::from(byte))));
        }
        Ok(codes)
    })
}

fn codes(source: &mut Source, kind: &str, codes: &BTreeSet<String>) {
    let width = 1 + codes.iter().map(String::len).max().unwrap_or(0);
    let padded: Vec<String> = codes.iter().map(|code| format!("{code:width$}")).collect();
    let lines: String =
        padded.chunks(96 / width).map(|line| format!("\\\n{}", line.concat())).collect();
    let name = kind.to_uppercase();
    source.item(
        &format!("The valid {kind} subtags."),
        &format!("static {name}S: Codes = Codes {{ width: {width}, padded: \"{lines}\" }}"),
    );
}

fn keywords(source: &mut Source, common: &Path) -> Result<()> {
    let (mut keys, mut types) = (BTreeSet::new(), BTreeSet::new());
    for stem in xml_stems(&common.join("bcp47"))? {
        with_xml(&common.join(format!("bcp47/{stem}.xml")), |top| {
            for key in elements(top, "key").filter(|key| key.attribute("extension") != Some("t")) {
                let name = attribute(key, "name")?;
                keys.insert(name.to_owned());
                keys.extend(key.attribute("alias").map(str::to_ascii_lowercase));
                for kind in elements(key, "type").filter(|_| name == "co") {
                    types.insert(attribute(kind, "name")?.to_owned());
                }
            }
            Ok(())
        })?;
    }
    codes(source, "key", &keys);
    codes(source, "type", &types);
    Ok(())
}

fn aliases(source: &mut Source, common: &Path) -> Result<()> {
    with_xml(&common.join("supplemental/supplementalMetadata.xml"), |top| {
        let rows = |element: &str, keep: fn(&str) -> bool| -> Result<Rows> {
            let mut rows = Rows::new();
            for node in elements(top, element) {
                let (old, new) = (attribute(node, "type")?, attribute(node, "replacement")?);
                if keep(old) {
                    rows.push((old.into(), locale_id(new.split(' ').next().unwrap_or(new))));
                }
            }
            Ok(rows)
        };
        let languages = rows("languageAlias", |old| !old.contains('_'))?;
        source.table("Retired or overlong language → locale.", "LANGUAGE_ALIASES", languages);
        let regions = rows("territoryAlias", |_| true)?;
        source.table("Retired, numeric or overlong region → region.", "REGION_ALIASES", regions);
        Ok(())
    })
}

fn parents(source: &mut Source, common: &Path) -> Result<()> {
    with_xml(&common.join("supplemental/supplementalData.xml"), |top| {
        let rows = |component: Option<&str>| -> Result<Rows> {
            let lists = elements(top, "parentLocales").filter(|list| {
                list.attribute("component").map_or(component.is_none(), |names| {
                    names.split(' ').any(|name| Some(name) == component)
                })
            });
            let mut rows = Rows::new();
            for node in lists.flat_map(|list| elements(list, "parentLocale")) {
                let parent = locale_id(attribute(node, "parent")?);
                let children = attribute(node, "locales")?.split_whitespace();
                rows.extend(children.map(|child| (locale_id(child), parent.clone())));
            }
            rows.retain(|(_, parent)| parent != "und");
            Ok(rows)
        };
        source.table("Locale → its parent, unless that is the root.", "PARENTS", rows(None)?);
        let collations = rows(Some("collations"))?;
        source.table("Locale → its parent for collation alone.", "COLLATION_PARENTS", collations);
        Ok(())
    })
}

fn likely_subtags(source: &mut Source, common: &Path, languages: &BTreeSet<&str>) -> Result<()> {
    with_xml(&common.join("supplemental/likelySubtags.xml"), |top| {
        let (mut scripts, mut spoken) = (Rows::new(), Rows::new());
        for node in elements(top, "likelySubtag") {
            let (from, to) = (attribute(node, "from")?, attribute(node, "to")?);
            let likely: Vec<&str> = to.split('_').collect();
            ensure!(likely.len() == 3, "{to} is not a language, a script and a region");
            match from.split('_').collect::<Vec<_>>()[..] {
                ["und", region] if region.len() == 2 => {
                    spoken.push((region.into(), likely[0].into()))
                }
                [_, script, ..] if script.len() == 4 => {}
                [language, ..] if languages.contains(language) => {
                    scripts.push((locale_id(from), likely[1].into()));
                }
                _ => {}
            }
        }
        source.table("Language, or language and region → script.", "LIKELY_SCRIPTS", scripts);
        source.table("Region → its most likely language.", "LIKELY_LANGUAGES", spoken);
        Ok(())
    })
}

fn language_names(source: &mut Source, common: &Path, languages: &BTreeSet<&str>) -> Result<()> {
    with_xml(&common.join("main/en.xml"), |top| {
        let plain = elements(top, "language").filter(|node| node.attributes().len() == 1);
        let rows = plain.filter_map(|node| {
            let code = node.attribute("type").filter(|code| languages.contains(code))?;
            Some((code.to_owned(), node.text()?.to_owned()))
        });
        source.table("Language → its name in English.", "LANGUAGE_NAMES", rows);
        Ok(())
    })
}
