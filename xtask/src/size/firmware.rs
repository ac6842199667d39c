//! Flash, RAM and stack on a Cortex-M3.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use collation::Tailoring;

use super::image::{Footprint, Image};
use super::toolchain::{TARGET, Toolchain};

#[derive(clap::Args)]
#[group(skip)]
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
    pub only: Option<String>,
}

const CZECH: &str = r#"locale = "cs""#;
const LATIN: &str = r#"locale = "cs", repertoire = r"[\u0000-\u017F]""#;

/// Arguments of `collation!`, with the bytes of flash that each may add.
const BUILDS: [(&str, i64); 4] = [
    (LATIN, 9216),
    (r#"locale = "cs", repertoire = "locales""#, 9216),
    (r#"locale = "cs", han = "implicit""#, 131_072),
    (CZECH, 200_000),
];
/// A program of the probes, and the bytes of flash or stack that it may take.
type Probe = (&'static str, i64);
/// What programs do beside comparing with the first of those: the flash it adds, and its stack.
const ADDITIONS: [(&str, Probe, Option<Probe>); 3] = [
    ("Latin-1 and UTF-16", ("encoded", 256), None),
    ("`contains` at primary strength", ("contains", 12_288), Some(("stack_search", 5120))),
    ("`filter`", ("filter", 8192), Some(("stack_filter", 2560))),
];
/// The methods that pick one of twelve languages, each with a program of its name.
const PICKS: [Probe; 3] = [("get", 24_576), ("get_listed", 18_432), ("get_index", 18_432)];
/// Hungarian has the largest table of the languages in Latin script, and Northern Sami the next.
const SECOND_LOCALES: [&str; 4] = ["es", "sv", "se", "hu"];
const SECOND_LOCALE_BUDGET: i64 = 4096;
/// `compare` takes less than 1 KiB.
const STACK_BUDGET: i64 = 1023;

/// What a program that only compares must not hold, with parts of its symbols' names.
const UNWANTED: [(&str, &[&str]); 4] = [
    ("panic code", &["panic"]),
    ("formatting code", &["core::fmt"]),
    ("key code", &["collate_core::ops::key", "sort_key"]),
    ("search code", &["collate_core::ops::search"]),
];

/// Prints a table, and returns the limits that are passed.
pub fn measure(options: &Options) -> Result<Vec<String>> {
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
            survey.check_answers(&[arguments], "cs")?;
            survey.collator(arguments, Some(budget))?;
        }
        survey.additions()?;
        survey.twelve_languages()?;
        survey.second_locales()?;
    }
    if options.icu4x {
        survey.icu4x()?;
    }
    Ok(survey.faults)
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
        let stack = self.peak_stack(["stack_fixed", "stack_settings"], arguments)?;
        let added = image.footprint.over(self.empty);
        let name = format!("`{arguments}`");
        self.forbid(&name, &image);
        self.limit_stack(&name, stack, STACK_BUDGET);
        self.judge(&Row { name, added, budget, stack }, &image);
        Ok(())
    }

    fn additions(&mut self) -> Result<()> {
        let without = self.comparing(&[LATIN])?.footprint;
        for (what, (program, budget), stack_probe) in ADDITIONS {
            let [program] = self.toolchain.build([program], &[LATIN])?;
            let (name, image) = (format!("{what} beside the first"), Image::read(&program)?);
            let mut stack = None;
            if let Some((probe, budget)) = stack_probe {
                stack = self.peak_stack([probe], LATIN)?;
                self.limit_stack(&name, stack, budget);
            }
            let added = image.footprint.over(without);
            self.judge(&Row { name, added, budget: Some(budget), stack }, &image);
        }
        Ok(())
    }

    fn twelve_languages(&mut self) -> Result<()> {
        let [answers] = self.toolchain.build(["answers_of_list"], &[LATIN])?;
        let printed = self.toolchain.run(&answers)?;
        ensure!(printed.lines().count() == 12 * PICKS.len(), "a language is missing:\n{printed}");
        for line in printed.lines() {
            let words = Vec::from_iter(line.split(' '));
            let is_right = Tailoring::from_locale(words[0])?.collator().is_sorted(&words[1..]);
            ensure!(is_right && words.len() > 2, "twelve languages give a wrong order: {line}");
        }
        let programs = self.toolchain.build(PICKS.map(|pick| pick.0), &[LATIN])?;
        for ((method, budget), program) in PICKS.into_iter().zip(programs) {
            let (name, image) = (format!("Twelve languages, `{method}`"), Image::read(&program)?);
            self.forbid(&name, &image);
            let added = image.footprint.over(self.empty);
            self.judge(&Row { name, added, budget: Some(budget), stack: None }, &image);
        }
        Ok(())
    }

    fn second_locales(&mut self) -> Result<()> {
        let first = self.comparing(&[CZECH])?.footprint;
        for locale in SECOND_LOCALES {
            let collators = [CZECH, &format!("locale = {locale:?}")];
            self.check_answers(&collators, locale)?;
            let image = self.comparing(&collators)?;
            let (name, added) = (format!("`{locale}` beside `cs`"), image.footprint.over(first));
            self.forbid(&name, &image);
            self.judge(
                &Row { name, added, budget: Some(SECOND_LOCALE_BUDGET), stack: None },
                &image,
            );
        }
        Ok(())
    }

    /// Fails unless the last of `collators` sorts and searches under QEMU as `locale` does here.
    fn check_answers(&self, collators: &[&str], locale: &str) -> Result<()> {
        let [program] = self.toolchain.build(["answers"], collators)?;
        let printed = self.toolchain.run(&program)?;
        let tailoring = Tailoring::from_locale(locale)?;
        let mut words: Vec<&str> =
            printed.lines().filter_map(|line| line.split(' ').next()).collect();
        let collator = tailoring.collator();
        collator.sort(&mut words);
        let line = |word| {
            let (contains, matches) =
                (collator.contains(word, "ch"), collator.filter("c").matches(word));
            format!("{word} {contains} {matches} {}", collator.compare(word, "Müller") as i8)
        };
        let is_right = words.len() > 1 && printed.lines().eq(words.into_iter().map(line));
        ensure!(is_right, "{collators:?} gives wrong answers:\n{printed}");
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

    fn peak_stack<const N: usize>(
        &self,
        programs: [&str; N],
        arguments: &str,
    ) -> Result<Option<i64>> {
        if self.options.no_stack {
            return Ok(None);
        }
        let mut peak = 0;
        for program in self.toolchain.build(programs, &[arguments])? {
            let printed = self.toolchain.run(&program)?;
            let bytes = printed.parse().ok().filter(|&bytes| bytes > 0);
            peak = peak.max(bytes.with_context(|| format!("{printed:?} is no size of a stack"))?);
        }
        Ok(Some(peak))
    }

    fn judge(&mut self, row: &Row, image: &Image) {
        row.print();
        if self.options.symbols {
            for symbol in image.symbols.iter().take(30) {
                println!("{:>10} {}", symbol.size, symbol.name);
            }
        }
        let (name, flash) = (&row.name, row.added.flash());
        if let Some(budget) = row.budget.filter(|&budget| flash > budget) {
            self.faults.push(format!("{name}: {flash} bytes of flash, not {budget}"));
        }
        if row.added.ram > 0 {
            self.faults.push(format!("{name}: {} bytes of static RAM", row.added.ram));
        }
    }

    fn limit_stack(&mut self, name: &str, stack: Option<i64>, budget: i64) {
        if let Some(stack) = stack.filter(|&stack| stack > budget) {
            self.faults.push(format!("{name}: {stack} bytes of stack, not {budget}"));
        }
    }

    /// Notes what a program that only compares should not hold.
    fn forbid(&mut self, name: &str, image: &Image) {
        for (what, names) in UNWANTED {
            if let Some(symbol) = image.find(names) {
                self.faults.push(format!("{name}: has {what}, such as {}", symbol.name));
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
