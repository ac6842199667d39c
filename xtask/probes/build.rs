//! Declares the collators that `PROBE_COLLATORS` asks for: the arguments of one on each line.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rerun-if-changed=memory.x");
    println!("cargo::rerun-if-env-changed=PROBE_COLLATORS");

    let wanted = env::var("PROBE_COLLATORS").unwrap_or_else(|_| r#"locale = "cs""#.to_owned());
    let calls: Vec<_> =
        wanted.lines().map(|line| format!("collation::collation!({line})")).collect();
    let source = format!(
        "/// The collators to measure.\npub static COLLATORS: [collation::Collator; {}] = [{}];\n",
        calls.len(),
        calls.join(", "),
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("collators.rs"), source)?)
}
