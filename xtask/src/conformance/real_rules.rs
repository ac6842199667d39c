//! `rules.jsonl`: rules that linguists wrote compile wherever ICU accepts them.

use anyhow::{Context, Result, bail};
use collation::Tailoring;
use serde_json::Value;

use super::tally::Tally;

/// The files and types whose rules ICU 78.3 refuses.
const REFUSED_BY_ICU: &[(&str, &str)] = &[("nwx.xml", "standard")];

pub struct RuleSet {
    /// The file and the type.
    pub name: String,
    pub rules: String,
    pub is_refused_by_icu: bool,
}

pub fn sets(file: &str) -> Result<Vec<RuleSet>> {
    let read = |(number, line): (usize, &str)| {
        let case: Value = serde_json::from_str(line).with_context(|| format!("line {number}"))?;
        let field = |name| case[name].as_str().with_context(|| format!("line {number}: no {name}"));
        let (file, kind) = (field("file")?, field("type")?);
        Ok(RuleSet {
            name: format!("{file}, type {kind}"),
            rules: field("rules")?.to_owned(),
            is_refused_by_icu: REFUSED_BY_ICU.contains(&(file, kind)),
        })
    };
    (1..).zip(file.lines()).map(read).collect()
}

pub fn run(file: &str) -> Result<Tally> {
    let mut tally = Tally::default();
    let mut refused = 0;
    for RuleSet { name, rules, is_refused_by_icu } in sets(file)? {
        let check = || {
            match (Tailoring::from_rules(&rules), is_refused_by_icu) {
                (Ok(_), _) => {}
                (Err(_), true) => refused += 1,
                (Err(error), false) => bail!("{error}"),
            }
            Ok(())
        };
        tally.case(|| name, check);
    }
    tally.detail = format!("{refused} refused, of the {} that ICU refuses", REFUSED_BY_ICU.len());
    Ok(tally)
}
