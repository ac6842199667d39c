//! `corpus/`: each list under `repertoire = "locales"`, against the full tables.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use collate_compiler::{Request, compile};

use super::tally::Tally;

/// Each word that is inside the repertoire is a case: it has the key that the full tables give it.
pub fn run(folder: &Path) -> Result<Tally> {
    let (mut tally, mut shares) = (Tally::default(), Vec::new());
    for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let Some(tag) = name.strip_suffix(".txt") else { continue };
        let build = |repertoire: Option<&str>| {
            let (locale, repertoire) = (Some(tag.into()), repertoire.map(Into::into));
            compile(&Request { locale, repertoire, ..Request::default() })
                .map_err(|errors| anyhow!("{tag}: {errors:?}"))
        };
        let (small, full) = (build(Some("locales"))?, build(None)?);
        let chars = small.recipe.characters().context("no repertoire")?;
        let (small, full) = (small.compiled.collator(), full.compiled.collator());

        let list = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
        let inside = list.lines().filter(|word| word.chars().all(|c| chars.contains(c)));
        let check = |word: &str| {
            ensure!(small.sort_key(word) == full.sort_key(word), "has another key");
            Ok(())
        };
        let count = inside.map(|word| tally.case(|| format!("{word:?} ({tag})"), || check(word)));
        let share = 100.0 * count.count() as f64 / list.lines().count() as f64;
        shares.push(format!("{tag} {share:.2}%"));
    }
    shares.sort();
    tally.detail = format!("inside: {}", shares.join(", "));
    Ok(tally)
}
