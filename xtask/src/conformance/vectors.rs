//! Runs the suites that are in the format of `collationtest.txt`.

use anyhow::{Result, anyhow, bail, ensure};
use collation::Tailoring;

use super::pair::{self, Text};
use super::script::{self, Case, Command, Setting, Source};
use super::{differences, tally::Tally};

pub fn run(file: &str) -> Result<Tally> {
    let cases = script::parse(file)?;
    let mut tally = Tally::default();
    for case in &cases {
        let name = || match &case.source {
            Source::Locale(tag) => format!("{}, {tag}", case.name),
            Source::Rules(rules) => format!("{}\n{rules:.600}\n", case.name),
        };
        match differences::find(&case.source) {
            None => tally.case(name, || check(case)),
            Some(_) if check(case).is_err() => tally.known_difference(),
            Some(reason) => tally.fail(format!("{}no longer differs from ICU: {reason}", name())),
        }
    }
    let commands = cases.iter().flat_map(|case| &case.commands);
    let pairs: usize = commands
        .map(|command| if let Command::Compare(steps) = command { steps.len() } else { 0 })
        .sum();
    tally.detail = format!("{pairs} pairs");
    Ok(tally)
}

fn check(case: &Case) -> Result<()> {
    let mut tailoring = build(&case.source, None)?;
    let mut settings: Vec<Setting> = Vec::new();
    let mut faults = Vec::new();
    for command in &case.commands {
        match command {
            Command::Set(setting) => settings.push(*setting),
            Command::Reorder(codes) => tailoring = build(&case.source, codes.as_deref())?,
            Command::Compare(steps) => {
                let collator = settings.iter().fold(tailoring.collator(), |c, set| set(c));
                let mut previous = &Text::EMPTY;
                for (relation, text) in steps {
                    faults.extend(pair::check(collator, previous, *relation, text).err());
                    previous = text;
                }
            }
        }
    }
    let first: Vec<_> = faults.iter().take(3).map(|fault| format!("{fault:#}")).collect();
    ensure!(faults.is_empty(), "{} pairs are wrong\n{}", faults.len(), first.join("\n"));
    Ok(())
}

/// Reordering is part of the tables, so a change of it means building them again.
fn build(source: &Source, reorder: Option<&str>) -> Result<Tailoring> {
    match (source, reorder) {
        (Source::Locale(tag), None) => Tailoring::from_locale(tag),
        (Source::Locale(_), Some(_)) => bail!("`% reorder` needs `@ root` or `@ rules`"),
        (Source::Rules(rules), None) => Tailoring::from_rules(rules),
        (Source::Rules(rules), Some(codes)) => {
            Tailoring::from_rules(&format!("{rules}\n[reorder {codes}]"))
        }
    }
    .map_err(|error| anyhow!("refused: {error}"))
}
