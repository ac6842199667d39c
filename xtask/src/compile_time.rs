//! What the crates cost a user's build: clean builds beside ICU4X's, and one call of a macro.
//!
//! All times are CPU time, which depends little on the number of cores or on what else runs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::project::{Project, timed};

#[derive(clap::Args)]
pub struct Options {
    /// How many clean builds of each program to take the fastest of
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
}

/// Each call with the longest that its expansion may take.
const EXPANSIONS: [(&str, Duration); 4] = [
    (r#"collation!(locale = "cs")"#, Duration::from_millis(20)),
    (r#"collation!(locale = "zh")"#, Duration::from_secs(2)),
    ("collations!(all)", Duration::from_secs(5)),
    ("indexes!(all)", Duration::from_secs(10)),
];
/// An expansion is timed this often, or until so much time is spent.
const LAPS: (u32, Duration) = (30, Duration::from_secs(3));

const OURS: &str = r#"
const CZECH: collation::Collator = collation::collation!(locale = "cs");
fn main() {
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    words.sort_by(|a, b| CZECH.compare(a, b));
    print!("{}", words.join(" "));
}"#;

const CORE_ALONE: &str = r#"
use collate_core::{Map, Order, map, orders::Caseless};
static RANKS: Map<u8> = map!(Caseless::COLLATOR; "H" => 1, "CH" => 2, "I" => 3);
fn main() {
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    words.sort_by(|a, b| RANKS[a].cmp(&RANKS[b]).then(Caseless::COLLATOR.compare(a, b)));
    print!("{}", words.join(" "));
}"#;

const THEIRS: &str = r#"
fn main() {
    let locale = icu_locale_core::locale!("cs");
    let czech = icu_collator::Collator::try_new(locale.into(), Default::default()).unwrap();
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    words.sort_by(|a, b| czech.compare(a, b));
    print!("{}", words.join(" "));
}"#;

/// The most CPU time of a clean debug build, over that of the program with `icu_collator`.
const CORE_BUDGET: f64 = 0.4;
const MACRO_BUDGET: f64 = 1.2;
/// The longest that a `map!` of a thousand keys may take.
const MAP_BUDGET: Duration = Duration::from_secs(5);

pub fn run(options: &Options) -> Result<()> {
    let core =
        Project::new("core", "collate-core = { path = '../../../collate-core' }", CORE_ALONE)?;
    let ours = Project::new("ours", "collation = { path = '../../..' }", OURS)?;
    let theirs = Project::new("theirs", "icu_collator = '2.4'\nicu_locale_core = '2.4'", THEIRS)?;
    let mut builds = [Duration::MAX; 3];
    for _ in 0..options.rounds {
        for (project, build) in [&core, &ours, &theirs].into_iter().zip(&mut builds) {
            *build = project.clean_build()?.min(*build);
        }
    }

    let ([core_build, our_build, their_build], mut is_within_budget) = (builds, true);
    println!("clean debug build with icu_collator: {their_build:.1?} of CPU");
    for (name, build, budget) in
        [("collate-core alone", core_build, CORE_BUDGET), ("the macro", our_build, MACRO_BUDGET)]
    {
        let ratio = build.div_duration_f64(their_build);
        println!("with {name}: {build:.1?} of CPU, ratio {ratio:.2} (budget {budget})");
        is_within_budget &= ratio <= budget;
    }
    for (call, budget) in EXPANSIONS {
        let time = ours.expansion(call)?;
        println!("{call}: {time:.1?} (budget {budget:?})");
        is_within_budget &= time <= budget;
    }
    let time = ours.expansion(&thousand_keys())?;
    println!("map! of 1,000 keys: {time:.1?} (budget {MAP_BUDGET:?})");
    is_within_budget &= time <= MAP_BUDGET;
    ensure!(is_within_budget, "a figure is over its budget");
    Ok(())
}

/// A call of `map!`, with keys of about ten letters and digits.
fn thousand_keys() -> String {
    let pair =
        |number: u32| format!("\"Key-{:x}\" => {number},", number.wrapping_mul(0x9E37_79B9) >> 8);
    let pairs: String = (0..1000).map(pair).collect();
    format!("map!(<collation::orders::Caseless as collation::Order>::COLLATOR; {pairs})")
}

/// Runs a command, which must succeed. One result is coarse, but the mean of many is not.
fn cpu_time(command: &mut Command) -> Result<Duration> {
    let before = cpu_time_of_children()?;
    timed(command)?;
    Ok(cpu_time_of_children()? - before)
}

/// The user and system time of the child processes that have ended, and of theirs.
fn cpu_time_of_children() -> Result<Duration> {
    /// Linux counts in hundredths of a second.
    const TICK: Duration = Duration::from_millis(10);
    let status =
        fs::read_to_string("/proc/self/stat").context("CPU time is read from Linux's /proc")?;
    let (_, after_name) = status.rsplit_once(')').context("/proc/self/stat has no name")?;
    // `cutime` and `cstime`, in proc_pid_stat(5).
    let ticks = after_name.split_whitespace().skip(13).take(2).map(str::parse::<u32>);
    Ok(TICK * ticks.sum::<Result<u32, _>>()?)
}

impl Project {
    /// A build with cargo's defaults. They compile a path dependency incrementally, which costs more.
    fn clean_build(&self) -> Result<Duration> {
        timed(self.cargo().arg("clean"))?;
        let time =
            cpu_time(self.cargo().args(["build", "--offline"]).env_remove("CARGO_INCREMENTAL"))?;
        let sorted = Command::new(self.program()).args(["i", "ch", "h"]).output()?;
        ensure!(sorted.stdout == b"h ch i", "{} does not sort Czech", self.folder.display());
        Ok(time)
    }

    /// How much longer rustc takes to check a crate with the macro call than one without.
    fn expansion(&self, call: &str) -> Result<Duration> {
        let libraries = self.folder.join("target/debug/deps");
        let facade = facade_in(&libraries)?;
        let check = |value: &str| {
            let source = format!("pub const C: Option<&dyn Sync> = {value};");
            fs::write(self.folder.join("probe.rs"), source)?;
            let mut rustc = Command::new("rustc");
            rustc.current_dir(&self.folder);
            rustc.args(["probe.rs", "--edition=2024", "--crate-type=lib", "--emit=metadata", "-L"]);
            cpu_time(rustc.arg(&libraries).arg(format!("--extern=collation={}", facade.display())))
        };
        let (mut with, mut without, mut laps) = (Duration::ZERO, Duration::ZERO, 0);
        while laps < LAPS.0 && with < LAPS.1 {
            with += check(&format!("Some(&const {{ collation::{call} }})"))?;
            without += check("Some(&collation::Strength::Primary)")?;
            laps += 1;
        }
        Ok(with.saturating_sub(without) / laps)
    }
}

fn facade_in(libraries: &Path) -> Result<PathBuf> {
    let is_facade = |name: &str| name.starts_with("libcollation-") && name.ends_with(".rlib");
    let mut entries = fs::read_dir(libraries)?.flatten();
    let entry = entries.find(|entry| is_facade(&entry.file_name().to_string_lossy()));
    Ok(entry.context("the build left no collation library")?.path())
}
