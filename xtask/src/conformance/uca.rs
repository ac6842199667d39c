//! The `CollationTest` files: strings in ascending root order (UTS #10 2, clause C1).

use anyhow::{Context, Result};
use collation::{Alternate, Strength, Tailoring};
use unicode_normalization::UnicodeNormalization;

use super::pair::{self, Relation, Text};
use super::tally::Tally;

pub fn run(file: &str, alternate: Alternate) -> Result<Tally> {
    let root = Tailoring::from_rules("")?;
    let collator = root.collator().with_strength(Strength::Identical).with_alternate(alternate);
    let mut tally = Tally::default();
    let mut previous = Text::EMPTY;
    let mut with_surrogates = 0;
    for (number, line) in (1..).zip(file.lines()) {
        let line = line.split(['#', ';']).next().unwrap_or_default().trim();
        if line.is_empty() {
            continue;
        }
        let text = parse(line).with_context(|| format!("line {number}"))?;
        with_surrogates += usize::from(text.as_str().is_none());
        // At identical strength only canonical equivalents tie.
        let tie = match (previous.as_str(), text.as_str()) {
            (Some(a), Some(b)) => a.nfd().eq(b.nfd()),
            _ => previous.code_points().eq(text.code_points()),
        };
        let relation = if tie { Relation::Equal } else { Relation::Less(None) };
        tally.case(
            || format!("line {number}"),
            || pair::check(collator, &previous, relation, &text),
        );
        previous = text;
    }
    tally.detail = format!("{with_surrogates} with lone surrogates");
    Ok(tally)
}

fn parse(line: &str) -> Result<Text> {
    let code_points = line.split_whitespace().map(|hex| u32::from_str_radix(hex, 16));
    Text::from_code_points(&code_points.collect::<Result<Vec<_>, _>>()?)
}
