//! CLDR's `common` folder → `collate-data/src/generated`.

mod boundaries;
mod locales;
pub mod naive;
mod orders;
mod properties;
mod roots;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// A generated file.
struct Output {
    /// Its path below `collate-data/src/generated`.
    name: String,
    bytes: Vec<u8>,
}

pub fn run(common: &Path, check: bool) -> Result<()> {
    ensure!(common.join("uca").is_dir(), "{} is not CLDR's `common` folder", common.display());
    let mut outputs = locales::generate(common)?;
    outputs.extend(properties::generate(common)?);
    outputs.extend(boundaries::generate()?);
    outputs.extend(roots::generate(common)?);
    outputs.push(naive::generate(common)?);

    let has_changed = write(outputs, check)?;
    ensure!(
        !has_changed,
        "the data has changed, and the ready-made orders are compiled from the data that this program \
         was built with: run `cargo xtask generate` once more"
    );
    write(orders::generate()?, check).map(drop)
}

/// Writes the files that differ, and tells whether there were any.
fn write(outputs: Vec<Output>, check: bool) -> Result<bool> {
    let mut has_changed = false;
    let folder = crate::workspace().join("collate-data/src/generated");
    for Output { name, bytes } in outputs {
        let path = folder.join(&name);
        if fs::read(&path).is_ok_and(|committed| committed == bytes) {
            continue;
        }
        ensure!(!check, "{name} is stale: run `cargo xtask generate`");
        fs::create_dir_all(path.parent().unwrap_or(&folder))?;
        fs::write(&path, bytes).with_context(|| format!("cannot write {name}"))?;
        has_changed = true;
    }
    Ok(has_changed)
}
