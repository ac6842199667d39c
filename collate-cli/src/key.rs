//! `collate key`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;

use crate::list::List;
use crate::order::Order;
use crate::output;
use crate::sort::Options;

/// So much of the input is in memory at a time.
const PART_BYTES: usize = 1 << 20;
const DIGITS: &[u8; 16] = b"0123456789abcdef";

#[derive(clap::Args)]
pub struct Args {
    /// The files to read; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    options: Options,
    #[command(flatten)]
    order: Order,
}

pub fn run(args: &Args) -> Result<()> {
    let compiled = args.order.build()?.1.compiled;
    let (collator, keys) = (compiled.collator(), args.options.keys()?);
    let encoding = args.options.encoding(args.order.encoding);
    let (terminator, mut key) = (args.options.terminator(), Vec::new());
    for path in &args.files {
        let mut list = List::open(path, encoding, terminator, PART_BYTES)?;
        while list.advance(PART_BYTES)? {
            output::write(None, |out| {
                list.lines().try_for_each(|line| {
                    key.clear();
                    keys.append_line(&collator, line, &mut key);
                    for byte in &key {
                        out.write_all(
                            &[byte >> 4, byte & 0xF].map(|digit| DIGITS[usize::from(digit)]),
                        )?;
                    }
                    out.write_all(b"\t")?;
                    terminator.write(line, out)
                })
            })?;
        }
    }
    Ok(())
}
