//! `collate sort`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::Result;
use collate_core::Collator;

use crate::list::List;
use crate::order::{self, Order};
use crate::{parallel, style};

#[derive(clap::Args)]
pub struct Args {
    /// The files to sort together; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// Sort from last to first
    #[arg(short, long)]
    reverse: bool,
    /// Keep only the first of the lines that compare equal
    #[arg(short, long)]
    unique: bool,
    /// Start each line with its level of difference from the one above: <1, <2, <3 and so on,
    /// or =; with --reverse, > for <
    #[arg(long)]
    levels: bool,
    /// Order lines that compare equal by their code points, not as they came
    #[arg(long)]
    tie_break: bool,
    #[command(flatten)]
    order: Order,
}

pub fn run(args: &Args) -> Result<()> {
    let compiled = order::compile(&args.order.request()?)?.compiled;
    let collator = compiled.collator().with_tie_break(args.tie_break);
    let lists = args.files.iter().map(|path| List::read(path, args.order.encoding));
    let lists = lists.collect::<Result<Vec<_>>>()?;
    let mut lines: Vec<&str> = lists.iter().flat_map(List::lines).collect();

    // Reversed twice, equal lines keep the order in which they came.
    if args.reverse {
        lines.reverse();
    }
    let mut lines = parallel::sort(&collator, lines);
    if args.reverse {
        lines.reverse();
    }
    if args.unique {
        lines.dedup_by(|next, kept| collator.compare(kept, next).is_eq());
    }

    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    for (index, line) in lines.iter().enumerate() {
        if args.levels {
            mark(&mut out, &collator, lines[..index].last().copied(), line)?;
        }
        out.write_all(line.as_bytes())?;
        out.write_all(b"\n")?;
    }
    Ok(out.flush()?)
}

fn mark(
    out: &mut impl Write,
    collator: &Collator<'_>,
    above: Option<&str>,
    line: &str,
) -> io::Result<()> {
    if let Some(above) = above {
        let level = collator.difference(above, line).map_or("", |level| style::level(level).mark);
        write!(out, "{}{level}", style::sign(collator.compare(above, line)))?;
    }
    out.write_all(b"\t")
}
