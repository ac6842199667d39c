//! `index.jsonl`: a locale's labels, and the bucket of each name.

use anyhow::{Context, Result, anyhow, ensure};
use collate_compiler::Request;
use collate_compiler::index::{IndexRequest, compile_index};
use serde_json::Value;

use super::tally::Tally;

pub fn run(file: &str) -> Result<Tally> {
    let (mut tally, mut names) = (Tally::default(), 0);
    for (number, line) in (1..).zip(file.lines()) {
        let case: Value = serde_json::from_str(line).with_context(|| format!("line {number}"))?;
        let locale =
            case["locale"].as_str().with_context(|| format!("line {number}: no locale"))?;
        names += case["buckets"].as_object().map_or(0, serde_json::Map::len);
        tally.case(|| locale.into(), || check(locale, &case));
    }
    tally.detail = format!("{names} names");
    Ok(tally)
}

fn check(locale: &str, case: &Value) -> Result<()> {
    let labels: Vec<Option<&str>> =
        case["labels"].as_array().context("no labels")?.iter().map(Value::as_str).collect();
    let buckets = case["buckets"].as_object().context("no buckets")?;
    let order = Request { locale: Some(locale.into()), ..Request::default() };
    let compiled = compile_index(&IndexRequest { order, ..IndexRequest::default() });
    let compiled = compiled.map_err(|errors| anyhow!("{}", errors[0]))?;
    let index = compiled.tabs.index(compiled.order.compiled.collator());
    ensure!(
        index.labels().eq(labels.iter().copied()),
        "the labels are {index:?}, not {}",
        case["labels"]
    );
    for (name, expected) in buckets {
        let bucket = index.bucket(name);
        ensure!(*expected == bucket, "{name:?} is in bucket {bucket}, not {expected}");
    }
    Ok(())
}
