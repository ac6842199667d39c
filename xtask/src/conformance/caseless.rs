//! `corpus/`: every word of each list against its lower and its upper case.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use collation::Order;
use collation::orders::Caseless;

use super::tally::Tally;

pub fn run(folder: &Path) -> Result<Tally> {
    let mut tally = Tally::default();
    for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
        let path = entry?.path();
        if path.extension().is_none_or(|extension| extension != "txt") {
            continue;
        }
        let list = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
        for word in list.lines() {
            let equals = |form: String| Caseless::COLLATOR.compare(word, &form).is_eq();
            let check = || {
                ensure!(equals(word.to_lowercase()), "differs from its lower case");
                // The capital of `ı` is that of `i`.
                let as_expected = equals(word.to_uppercase()) != word.contains('ı');
                ensure!(as_expected, "must equal its upper case exactly if it has no `ı`");
                Ok(())
            };
            tally.case(|| format!("{word:?}"), check);
        }
    }
    Ok(tally)
}
