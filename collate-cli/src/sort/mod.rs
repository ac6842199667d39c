//! `collate sort`.

mod gnu;
mod keyed;
mod options;
mod parallel;
mod rows;
mod table;

use std::cmp::Ordering;
use std::fs;
use std::io::{self, Write};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{mem, thread};

use anyhow::{Result, ensure};
use collate_cli::fields::Keys;
use collate_compiler::encoding::Encoding;
use collate_compiler::lint::Severity;
use collate_compiler::{Compilation, wording};
use collate_core::Collator;
use collate_workbench::wording::Mark;
use rayon::ThreadPoolBuilder;

pub use self::gnu::advice;
use self::keyed::KeyWriter;
pub use self::options::{Options, separator};
use self::rows::Rows;
use crate::list::{List, Terminator};
use crate::order::Order;
use crate::{output, style};

const OUT_OF_MEMORY: &str = "out of memory\n  \
    = help: `collate key FILE | LC_ALL=C sort | cut -f2-` sorts a file of any size";
/// More threads gain little, because reading and writing take one.
const THREADS: usize = 8;
/// Less text is sorted sooner than threads start.
const LONG_TEXT: usize = 1 << 16;

#[derive(clap::Args)]
pub struct Args {
    /// The files to sort together; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    options: Options,
    /// Read the files as CSV, whose fields may be quoted; -t names another separator than the comma
    #[arg(long, conflicts_with = "zero_terminated")]
    csv: bool,
    /// Keep the first row in place
    #[arg(long)]
    header: bool,
    /// Keep only the first of the lines that compare equal
    #[arg(short, long, overrides_with = "unique")]
    unique: bool,
    /// Write to this file, which may be one of the inputs
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Only check that the file is sorted, and show the first line that is not
    #[arg(short, long, value_name = "HOW", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "diagnose-first", conflicts_with_all = ["output", "levels"])]
    #[arg(overrides_with = "check")]
    check: Option<Check>,
    /// The same as --check=quiet
    #[arg(short = 'C', conflicts_with_all = ["output", "levels", "check"])]
    #[arg(overrides_with = "quiet_check")]
    quiet_check: bool,
    /// Keep lines that compare equal as they came, which is the default
    #[arg(short, long, overrides_with_all = ["tie_break", "stable"])]
    stable: bool,
    /// Start each line with its level of difference from the one above: <1, <2, <3 and so on,
    /// or =; with --reverse, > for <
    #[arg(long, conflicts_with_all = ["keys", "numeric_sort", "ignore_leading_blanks", "csv", "header"])]
    levels: bool,
    /// Order lines that compare equal by their code points, not as they came
    #[arg(long)]
    tie_break: bool,
    /// Use so many threads; the default is one for each core, up to 8
    #[arg(long, value_name = "NUMBER", overrides_with = "parallel")]
    parallel: Option<NonZero<usize>>,
    #[command(flatten)]
    order: Order,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Check {
    DiagnoseFirst,
    #[value(alias = "silent")]
    Quiet,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let check = args.check.or(args.quiet_check.then_some(Check::Quiet));
    ensure!(check.is_none() || args.files.len() == 1, "`--check` takes one file");
    let output = options::only(&args.output, "-o")?;
    let keys = args.options.keys()?;
    let (request, Compilation { compiled, .. }) = args.order.build()?;
    let (encoding, terminator) =
        (args.options.encoding(args.order.encoding), args.options.terminator());
    let lists = args.files.iter().map(|path| List::read(path, encoding, terminator));
    let lists = lists.collect::<Result<Vec<_>>>()?;
    let has_guess = lists.iter().any(|list| list.is_guess)
        || request.file.is_some_and(|file| Encoding::guess(&file.bytes).is_some());
    if let Some(path) = output.filter(|_| has_guess) {
        protect_guessed(path)?;
    }

    let is_long = lists.iter().map(|list| list.text.len()).sum::<usize>() >= LONG_TEXT;
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let threads = args.parallel.map_or(THREADS, usize::from).min(cores);
    let pool = is_long.then(|| ThreadPoolBuilder::new().num_threads(threads).build().ok());
    let alone = || ThreadPoolBuilder::new().num_threads(1).use_current_thread().build();
    pool.flatten().map_or_else(alone, Ok)?.install(|| {
        let rows = rows(args, keys, compiled.collator(), &lists)?;
        let collator = compiled.collator().with_tie_break(args.tie_break);
        match check {
            Some(check) => Ok(verdict(args, check, &collator, &rows)),
            None => sort(args, &collator, rows).map(|()| ExitCode::SUCCESS),
        }
    })
}

/// A wrong guess garbles the text, so the original must stay. It may have come through a pipe, so
/// it is known by its content.
fn protect_guessed(output: &Path) -> Result<()> {
    let old = output::has_content(output).then(|| fs::read(output).ok()).flatten();
    ensure!(
        old.is_none_or(|bytes| Encoding::guess(&bytes).is_none()),
        "{} is left as it was, because its encoding is only a guess\n  \
         = help: confirm it with `--encoding`, or write to another file",
        output.display()
    );
    Ok(())
}

fn rows<'a>(
    args: &Args,
    keys: Keys,
    collator: Collator<'_>,
    lists: &'a [List],
) -> Result<Rows<'a>> {
    let Args { options, tie_break, .. } = args;
    let writer = KeyWriter { keys, collator, tie_break: *tie_break, reverse: options.reverse };
    if args.csv {
        return Rows::of_csv(lists, args.header, options.separator()?, &writer);
    }
    let mut rows = Rows::of_lines(lists, args.header)?;
    if let Some(header) = rows.header.filter(|header| writer.keys.start_after(header)) {
        let cause = "a title above it or another separator (`-t`) can cause that";
        let header = wording::code(header);
        style::say(Severity::Warning, format!("a key starts after the header {header}: {cause}"));
    }
    rows.batches = (!options.are_plain()).then(|| writer.lines(&rows.texts));
    Ok(rows)
}

fn verdict(args: &Args, check: Check, collator: &Collator<'_>, rows: &Rows<'_>) -> ExitCode {
    let is_wrong = |order: Ordering| order.is_gt() || order.is_eq() && args.unique;
    let before = match &rows.batches {
        Some(batches) => keyed::keys(batches)
            .zip(keyed::keys(batches).skip(1))
            .position(|(a, b)| is_wrong(a.cmp(b))),
        None => rows.texts.windows(2).position(|pair| {
            let order = collator.compare(pair[0], pair[1]);
            is_wrong(if args.options.reverse { order.reverse() } else { order })
        }),
    };
    let Some(at) = before.map(|before| before + 1) else { return ExitCode::SUCCESS };
    if check == Check::DiagnoseFirst {
        let (path, row) = (args.files[0].display(), wording::visible(rows.texts[at]));
        _ = writeln!(io::stderr(), "collate: {path}:{}: disorder: {row}", rows.line_of(at));
    }
    ExitCode::FAILURE
}

fn sort(args: &Args, collator: &Collator<'_>, mut rows: Rows<'_>) -> Result<()> {
    rows.texts = match rows.batches.take() {
        Some(batches) => keyed::sorted(&rows.texts, &batches, args.unique),
        None => sorted_whole(args, collator, mem::take(&mut rows.texts)),
    };
    let terminator = args.options.terminator();
    output::write(args.output.first().map(PathBuf::as_path), |out| match args.levels {
        true => write_levels(collator, &rows.texts, terminator, out),
        false => rows.write(terminator, out),
    })
}

fn sorted_whole<'a>(args: &Args, collator: &Collator<'_>, mut lines: Vec<&'a str>) -> Vec<&'a str> {
    // Reversed twice, equal lines keep the order in which they came.
    if args.options.reverse {
        lines.reverse();
    }
    let mut lines = parallel::sort(collator, lines);
    if args.options.reverse {
        lines.reverse();
    }
    if args.unique {
        lines.dedup_by(|next, kept| collator.compare(kept, next).is_eq());
    }
    lines
}

fn write_levels(
    collator: &Collator<'_>,
    lines: &[&str],
    terminator: Terminator,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut previous = None;
    for line in lines {
        if let Some(above) = previous.replace(line) {
            write!(out, "{}", Mark::between(collator, above, line))?;
        }
        out.write_all(b"\t")?;
        terminator.write(line, out)?;
    }
    Ok(())
}
