//! CLDR's `uca` folder → the root tables.

mod ducet;
mod fractional;
mod groups;
mod table;
mod writer;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use collate_compiler::generator::han_ranks;
use fractional::{Fractional, Line};
use writer::Writer;

use super::Output;

pub fn generate(common: &Path) -> Result<Vec<Output>> {
    let read = |name: &str| {
        fs::read_to_string(common.join("uca").join(name))
            .with_context(|| format!("cannot read uca/{name}"))
    };
    let file = fractional::parse(&read("FractionalUCA.txt")?)?;
    let groups = groups::groups(&file)?;
    let lines: Vec<&Line> = file.lines.iter().filter(|line| line.text[0] != '\u{FDD0}').collect();
    let cldr = table::build(&lines, &file, groups.clone(), groups[1].last)?;

    let ducet = ducet::parse(&read("allkeys_DUCET.txt")?, &file.lines)?;
    let groups = groups::with_variable_top(groups, ducet.variable_top)?;
    let ducet =
        table::build(&ducet.lines.iter().collect::<Vec<_>>(), &file, groups, ducet.variable_top)?;
    ensure!(cldr.composites == ducet.composites, "the two roots have different characters");

    let mut writer = Writer::new(&file, &cldr.composites)?;
    let ranks = ranks(&file)?;
    let han = han_ranks(&ranks)?;
    writer.bytes("HAN_RANKS", "Each ideograph's rank by radical and stroke.", &han)?;
    for (name, built) in [("CLDR", &cldr), ("DUCET", &ducet)] {
        writer.shared(name, built)?;
        writer.fast_table(name, built.data(&file), &han)?;
    }
    writer.root("CLDR", "CLDR's root.", "CLDR", &cldr, &ranks)?;
    writer.root(
        "CLDR_IMPLICIT_HAN",
        "CLDR's root with Han in implicit order.",
        "CLDR",
        &cldr,
        &[],
    )?;
    writer.root("DUCET", "The Default Unicode Collation Element Table.", "DUCET", &ducet, &[])?;
    Ok(writer.finish())
}

/// The rank of each ideograph, in implicit order.
fn ranks(file: &Fractional) -> Result<Vec<u32>> {
    let ranks: BTreeMap<u32, u32> = file.han_order.iter().map(|&c| c.into()).zip(0..).collect();
    let rank = |code_point| {
        ranks
            .get(&code_point)
            .copied()
            .with_context(|| format!("U+{code_point:04X} has no radical"))
    };
    file.han_ranges.iter().cloned().flatten().map(rank).collect()
}
