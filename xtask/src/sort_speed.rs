//! `collate sort` beside GNU `sort`, in time and peak memory.
//!
//! Needs GNU `time`, `localedef` and glibc's locale sources (Debian: `time` and `locales`).

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

const LINES: usize = 1_000_000;
const RUNS: usize = 3;
/// What `collate sort` may use beside its input.
const BYTES_A_LINE: usize = 64;
/// Not `C.UTF-8`, which sorts by code point.
const LOCALE: &str = "en_US.UTF-8";

#[derive(clap::Args)]
pub struct Args {
    /// Word lists, one word a line. Each gives a million lines of two words.
    #[arg(required = true)]
    lists: Vec<PathBuf>,
}

/// The best time and the highest memory of some runs.
struct Cost {
    seconds: f64,
    bytes: usize,
}

pub fn run(args: &Args) -> Result<()> {
    let target = crate::workspace().join("target");
    let folder = target.join("sort-speed");
    fs::create_dir_all(&folder)?;
    succeed(
        Command::new("localedef").args(["-i", "en_US", "-f", "UTF-8"]).arg(folder.join(LOCALE)),
    )?;
    let build = ["build", "--quiet", "--release", "--package", "collate-cli", "--target-dir"];
    succeed(Command::new(env!("CARGO")).args(build).arg(&target).current_dir(crate::workspace()))?;

    println!(
        "| List | Input | `collate` | GNU `sort` | Ratio | `collate`'s memory | GNU `sort`'s |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for list in &args.lists {
        let words =
            fs::read_to_string(list).with_context(|| format!("cannot read {}", list.display()))?;
        let input = lines_from(&words)?;
        fs::write(folder.join("input"), &input)?;
        let ours =
            measure(&folder, &target.join("release/collate"), &["sort", "--locale", LOCALE])?;
        let theirs = measure(&folder, Path::new("sort"), &[])?;
        let [size, our_peak, their_peak] =
            [input.len(), ours.bytes, theirs.bytes].map(|bytes| bytes / 1_000_000);
        println!(
            "| {} | {size} MB | {:.2} s | {:.2} s | {:.1} | {our_peak} MB | {their_peak} MB |",
            list.file_stem().unwrap_or_default().display(),
            ours.seconds,
            theirs.seconds,
            theirs.seconds / ours.seconds,
        );
        ensure!(
            ours.bytes <= input.len() + BYTES_A_LINE * LINES,
            "`collate sort` used too much memory"
        );
    }
    Ok(())
}

fn lines_from(words: &str) -> Result<String> {
    let words: Vec<&str> = words.lines().collect();
    ensure!(!words.is_empty(), "the list is empty");
    let mut state = 1_u64;
    let mut word = || {
        state = state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        words[(state >> 33) as usize % words.len()]
    };
    Ok((0..LINES).flat_map(|_| [word(), " ", word(), "\n"]).collect())
}

fn measure(folder: &Path, program: &Path, args: &[&str]) -> Result<Cost> {
    let [input, output, peak] = ["input", "output", "peak"].map(|name| folder.join(name));
    let mut cost = Cost { seconds: f64::INFINITY, bytes: 0 };
    for _ in 0..RUNS {
        let mut command = Command::new("time");
        command.args(["--format=%M", "--output"]).args([&peak, program]).args(args).arg(&input);
        command.env("LOCPATH", folder).env("LC_ALL", LOCALE).stdout(File::create(&output)?);
        let start = Instant::now();
        succeed(&mut command)?;
        cost.seconds = cost.seconds.min(start.elapsed().as_secs_f64());
        cost.bytes = cost.bytes.max(fs::read_to_string(&peak)?.trim().parse::<usize>()? * 1024);
        ensure!(fs::metadata(&output)?.len() == fs::metadata(&input)?.len(), "lines were lost");
    }
    Ok(cost)
}

fn succeed(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}
