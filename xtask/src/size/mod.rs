//! Measures flash, RAM and stack on a Cortex-M3, and holds them to their budgets.

mod image;
mod toolchain;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use image::{Footprint, Image};
use toolchain::{TARGET, Toolchain};

#[derive(clap::Args)]
pub struct Options {
    /// Take Rust and QEMU from the file `env` in this folder, and not from the path
    #[arg(long, value_name = "FOLDER")]
    toolchain: Option<PathBuf>,
    /// Measure ICU4X too
    #[arg(long)]
    icu4x: bool,
    /// List each program's largest symbols
    #[arg(long)]
    symbols: bool,
    /// Leave out the stack, which takes longest
    #[arg(long)]
    no_stack: bool,
    /// Measure only a collator with these arguments of `collation!`, against no flash budget
    #[arg(long, value_name = "ARGUMENTS")]
    only: Option<String>,
}

const CZECH: &str = r#"locale = "cs""#;

/// Arguments of `collation!`, with the bytes of flash that each may add.
const BUILDS: [(&str, i64); 3] = [
    (r#"locale = "cs", repertoire = r"[\u0000-\u017F]""#, 16 * 1024),
    (r#"locale = "cs", han = "implicit""#, 180_000),
    (CZECH, 400_000),
];
const SMALL_LOCALES: [&str; 8] = ["da", "de-u-co-phonebk", "es", "pl", "ru", "sk", "sv", "tr"];
/// With its dozens of contractions, Hungarian is measured but is no small locale.
const LARGER_LOCALE: &str = "hu";
const SECOND_LOCALE_BUDGET: i64 = 4 * 1024;
const STACK_BUDGET: i64 = 1024;

/// What a program that only compares must not hold, with parts of its symbols' names.
const UNWANTED: [(&str, &[&str]); 4] = [
    ("panic code", &["panic"]),
    ("formatting code", &["core::fmt"]),
    ("key code", &["collate_core::key", "write_key", "sort_key"]),
    ("search code", &["collate_core::search"]),
];

pub fn run(options: &Options) -> Result<()> {
    let toolchain = Toolchain::new(options.toolchain.as_deref())?;
    let [empty, everything] = toolchain.build(["empty", "everything"], &[CZECH])?;
    let (empty, everything) = (Image::read(&empty)?.footprint, Image::read(&everything)?);
    for (what, names) in UNWANTED {
        ensure!(everything.find(names).is_some(), "{names:?} no longer find {what}");
    }

    println!("Bytes added to an empty program: {TARGET}, opt-level \"s\", fat LTO");
    println!("{}\n", toolchain.version()?);
    println!("| Build | Code | Tables | Flash | Budget | Static RAM | Peak stack |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let mut survey = Survey { options, toolchain, empty, faults: Vec::new() };
    if let Some(arguments) = &options.only {
        survey.collator(&arguments.replace('\n', " "), None)?;
    } else {
        for (arguments, budget) in BUILDS {
            survey.collator(arguments, Some(budget))?;
        }
        survey.second_locales()?;
    }
    if options.icu4x {
        survey.icu4x()?;
    }
    ensure!(survey.faults.is_empty(), "limits are passed:\n  {}", survey.faults.join("\n  "));
    Ok(())
}

struct Survey<'a> {
    options: &'a Options,
    toolchain: Toolchain,
    empty: Footprint,
    faults: Vec<String>,
}

struct Row {
    name: String,
    added: Footprint,
    budget: Option<i64>,
    stack: Option<i64>,
}

impl Survey<'_> {
    fn collator(&mut self, arguments: &str, budget: Option<i64>) -> Result<()> {
        let image = self.comparing(&[arguments])?;
        let stack = if self.options.no_stack { None } else { Some(self.peak_stack(arguments)?) };
        let added = image.footprint.over(self.empty);
        self.judge(&Row { name: format!("`{arguments}`"), added, budget, stack }, &image);
        if self.options.symbols {
            for symbol in image.symbols.iter().take(30) {
                println!("{:>10} {}", symbol.size, symbol.name);
            }
        }
        Ok(())
    }

    fn second_locales(&mut self) -> Result<()> {
        let first = self.comparing(&[CZECH])?.footprint;
        for locale in SMALL_LOCALES.into_iter().chain([LARGER_LOCALE]) {
            let image = self.comparing(&[CZECH, &format!("locale = {locale:?}")])?;
            let (name, added) = (format!("`{locale}` beside `cs`"), image.footprint.over(first));
            let budget = (locale != LARGER_LOCALE).then_some(SECOND_LOCALE_BUDGET);
            self.judge(&Row { name, added, budget, stack: None }, &image);
        }
        Ok(())
    }

    fn icu4x(&self) -> Result<()> {
        let programs = self.toolchain.build(["icu4x_czech", "icu4x_root"], &[CZECH])?;
        for (name, program) in ["ICU4X, `cs`", "ICU4X, root order"].into_iter().zip(programs) {
            let added = Image::read(&program)?.footprint.over(self.empty);
            Row { name: name.to_owned(), added, budget: None, stack: None }.print();
        }
        Ok(())
    }

    fn comparing(&self, collators: &[&str]) -> Result<Image> {
        let [program] = self.toolchain.build(["compare"], collators)?;
        Image::read(&program)
    }

    fn peak_stack(&self, arguments: &str) -> Result<i64> {
        let mut peak = 0;
        for program in self.toolchain.build(["stack_fixed", "stack_settings"], &[arguments])? {
            let printed = self.toolchain.run(&program)?;
            let bytes = printed.parse().ok().filter(|&bytes| bytes > 0);
            peak = peak.max(bytes.with_context(|| format!("{printed:?} is no size of a stack"))?);
        }
        Ok(peak)
    }

    fn judge(&mut self, row: &Row, image: &Image) {
        row.print();
        let limits = [
            ("flash", Some(row.added.flash()), row.budget),
            ("static RAM", Some(row.added.ram), Some(0)),
            ("stack", row.stack, Some(STACK_BUDGET)),
        ];
        for (what, used, budget) in limits {
            if let Some((used, budget)) = used.zip(budget).filter(|(used, budget)| used > budget) {
                self.faults.push(format!("{}: {used} bytes of {what}, not {budget}", row.name));
            }
        }
        for (what, names) in UNWANTED {
            if let Some(symbol) = image.find(names) {
                self.faults.push(format!("{}: has {what}, such as {}", row.name, symbol.name));
            }
        }
    }
}

impl Row {
    fn print(&self) {
        let Footprint { code, tables, ram } = self.added;
        let flash = self.added.flash();
        let cells = [Some(code), Some(tables), Some(flash), self.budget, Some(ram), self.stack];
        let cells = cells.map(|bytes| bytes.map(|bytes| bytes.to_string()).unwrap_or_default());
        println!("| {} | {} |", self.name, cells.join(" | "));
    }
}
