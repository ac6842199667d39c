//! What `collations!(all)` and `indexes!(all)` add to a program for this machine.

use std::fs;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::project::{Project, timed};

/// The features of each build, with the bytes that it may add.
const BUILDS: [(&str, u64); 3] =
    [("all", 2_400_000), ("tabs", 2_800_000), ("all,collation/small", 1_100_000)];

const MANIFEST: &str = "collation = { path = '../../..' }\n[features]\nall = []\ntabs = []\n[profile.release]\nstrip = true";

const PROGRAM: &str = r#"
fn main() {
    let [_, tag, a, b] = &Vec::from_iter(std::env::args())[..] else { return };
    #[cfg(feature = "all")]
    let order = {
        static ALL: collation::Collations = collation::collations!(all);
        ALL.get(tag).map(|collator| collator.compare(a, b))
    };
    #[cfg(feature = "tabs")]
    let order = {
        static ALL: collation::Indexes = collation::indexes!(all);
        ALL.get(tag).map(|tabs| tabs.bucket(a).cmp(&tabs.bucket(b)))
    };
    #[cfg(not(any(feature = "all", feature = "tabs")))]
    let order = tag.chars().next().map(|_| a.cmp(b));
    print!("{order:?}");
}
"#;

/// Prints a table, and returns the budgets that are passed.
pub fn measure() -> Result<Vec<String>> {
    let project = Project::new("size", MANIFEST, PROGRAM)?;
    let program = project.folder.join("target/release/sorter");
    let size_with = |features| -> Result<u64> {
        timed(project.cargo().args(["build", "--release", "--features", features]))?;
        Ok(fs::metadata(&program)?.len())
    };
    let empty = size_with("")?;

    println!(
        "\nBytes added to a stripped program: {}, cargo's release profile\n",
        std::env::consts::ARCH
    );
    println!("| Features | Bytes | Budget |\n|---|--:|--:|");
    let mut faults = Vec::new();
    for (features, budget) in BUILDS {
        let added = size_with(features)? - empty;
        let answer = Command::new(&program).args(["cs", "chata", "hrad"]).output()?.stdout;
        ensure!(answer == b"Some(Greater)", "with `{features}`, Czech is in the wrong order");
        println!("| `{features}` | {added} | {budget} |");
        if added > budget {
            faults.push(format!("`{features}`: {added} bytes, not {budget}"));
        }
    }
    Ok(faults)
}
