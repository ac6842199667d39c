//! Rules as ICU's users get them: the lints foretell what ICU makes of them, and an LDML file
//! holds them whole.

use anyhow::{Result, anyhow, ensure};
use collate_compiler::{Compilation, Report, Request, RuleFile, compile};
use collate_workbench::export::{self, Identity};

use super::real_rules::{self, RuleSet};
use super::script::{self, Source};
use super::{differences, tally::Tally};

/// `rules.jsonl`, for which ICU's verdicts are known.
pub fn real_rules(file: &str) -> Result<Tally> {
    let mut tally = Tally::default();
    let mut written = 0;
    for RuleSet { name, rules, is_refused_by_icu } in real_rules::sets(file)? {
        let check = || {
            let built = with_lints(&rules);
            let is_foretold = built.as_ref().map_or(true, |built| has(built, "icu-refuses"));
            ensure!(is_foretold == is_refused_by_icu, "ICU's verdict is not foretold");
            let Ok(built) = built else { return Ok(()) };
            written += 1;
            [None, Some(&*rules)].into_iter().try_for_each(|text| round_trip(&built, text))
        };
        tally.case(|| name, check);
    }
    tally.detail = format!("{written} go to LDML and back");
    Ok(tally)
}

/// `rules.txt`, all of whose rules ICU has taken.
pub fn vectors(file: &str) -> Result<Tally> {
    let mut tally = Tally::default();
    let mut differing = 0;
    for case in script::parse(file)? {
        let Source::Rules(rules) = &case.source else { continue };
        let check = || {
            let built = with_lints(rules).map_err(|errors| anyhow!("{}", errors[0]))?;
            ensure!(!has(&built, "icu-refuses"), "ICU does not refuse them");
            let is_reported = has(&built, "icu-differs");
            ensure!(is_reported || differences::find(&case.source).is_none(), "ICU differs");
            differing += usize::from(is_reported);
            Ok(())
        };
        tally.case(|| format!("{}\n{rules}\n", case.name), check);
    }
    tally.detail = format!("{differing} may differ");
    Ok(tally)
}

fn with_lints(rules: &str) -> Result<Compilation, Vec<Report>> {
    compile(&Request { rules: vec![rules.to_owned()], lints: true, ..Request::default() })
}

fn has(built: &Compilation, lint: &str) -> bool {
    built.lints.iter().any(|report| report.lint_name() == Some(lint))
}

fn round_trip(built: &Compilation, written: Option<&str>) -> Result<()> {
    let xml = export::ldml(&built.recipe, written, &Identity::default()).map_err(|e| anyhow!(e))?;
    let file = Some(RuleFile { path: "written.xml".into(), bytes: xml.into_bytes() });
    let read = compile(&Request { file, ..Request::default() });
    let read = read.map_err(|errors| anyhow!("{}", errors[0]))?;
    let [before, after] =
        [built, &read].map(|it| (it.compiled.collator().fingerprint(), it.compiled.settings));
    ensure!(before == after, "the LDML file gives another order");
    Ok(())
}
