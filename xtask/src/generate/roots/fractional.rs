//! Reads `FractionalUCA.txt` (LDML 2.6.2).

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, bail};
use collate_compiler::generator::{FIRST_TRAILING, Piece};
use collate_core::Element;

/// One line of weights.
pub struct Line {
    pub context: Vec<char>,
    pub text: Vec<char>,
    pub pieces: Vec<Piece>,
    /// The script, the general category, the weights in `allkeys_CLDR.txt` and the name.
    pub comment: String,
}

#[derive(Default)]
pub struct Fractional {
    pub version: String,
    pub lines: Vec<Line>,
    /// The ideographs in implicit order.
    pub han_ranges: Vec<RangeInclusive<u32>>,
    /// The ideographs by radical and stroke.
    pub han_order: Vec<char>,
    pub compressible_leads: BTreeSet<u32>,
}

pub fn parse(file: &str) -> Result<Fractional> {
    let mut parsed = Fractional::default();
    for line in file.lines() {
        parsed.add(line).with_context(|| format!("in the line `{line}`"))?;
    }
    Ok(parsed)
}

impl Fractional {
    fn add(&mut self, line: &str) -> Result<()> {
        let bracketed =
            |prefix| line.strip_prefix(prefix).and_then(|rest: &str| Some(rest.split_once(']')?.0));
        if let Some(version) = bracketed("[UCA version = ") {
            self.version = version.to_owned();
        } else if let Some(ranges) = bracketed("[Unified_Ideograph ") {
            for range in ranges.split(' ') {
                let (first, last) = range.split_once("..").unwrap_or((range, range));
                self.han_ranges.push(hex(first)?..=hex(last)?);
            }
        } else if let Some((_, ideographs)) =
            bracketed("[radical ").and_then(|rest| rest.split_once(':'))
        {
            let mut chars = ideographs.chars();
            while let Some(c) = chars.next() {
                match (c, self.han_order.last()) {
                    ('-', Some(&first)) => {
                        self.han_order.extend((first..=chars.next().context("open range")?).skip(1))
                    }
                    _ => self.han_order.push(c),
                }
            }
        } else if let Some(fields) =
            bracketed("[top_byte").filter(|fields| fields.contains("COMPRESS"))
        {
            self.compressible_leads
                .insert(hex(fields.split_whitespace().next().unwrap_or_default())?);
        } else if line.starts_with(|c: char| c.is_ascii_hexdigit()) {
            let (mapping, comment) = line.split_once('#').unwrap_or((line, ""));
            let (key, weights) = mapping.split_once(';').context("no `;`")?;
            let (context, text) = key.split_once('|').unwrap_or(("", key));
            let pieces = weights.trim().split_terminator(']').map(|weights| piece(&weights[1..]));
            self.lines.push(Line {
                context: code_points(context)?,
                text: code_points(text)?,
                pieces: pieces.collect::<Result<_>>()?,
                comment: comment.trim().to_owned(),
            });
        }
        Ok(())
    }
}

pub fn hex(digits: &str) -> Result<u32> {
    u32::from_str_radix(digits.trim(), 16).with_context(|| format!("`{digits}` is not hexadecimal"))
}

pub fn code_points(list: &str) -> Result<Vec<char>> {
    list.split_whitespace()
        .map(|digits| char::from_u32(hex(digits)?).context("not a character"))
        .collect()
}

/// The bytes of a weight, left-aligned.
fn weight(bytes: &str) -> Result<u32> {
    bytes.split_whitespace().zip([24, 16, 8, 0]).map(|(byte, shift)| Ok(hex(byte)? << shift)).sum()
}

fn piece(weights: &str) -> Result<Piece> {
    let minor = |secondary, tertiary| -> Result<u32> {
        // An element keeps a tertiary weight's second byte above its two quaternary bits.
        let tertiary = weight(tertiary)? >> 16;
        Ok(weight(secondary)? | tertiary & 0xFF00 | (tertiary & 0x3F) << 2)
    };
    let fields: Vec<&str> = weights.split(',').collect();
    if let Some(digits) = fields[0].strip_prefix("U+") {
        let minor = match fields[1..] {
            [] => Element::PLAIN,
            [tertiary] => minor("05", tertiary)?,
            [secondary, tertiary] => minor(secondary, tertiary)?,
            _ => bail!("too many weights"),
        };
        return Ok(Piece::Han { ideograph: code_points(digits)?.pop(), minor });
    }
    let [primary, secondary, tertiary] = fields[..] else { bail!("not three weights") };
    let primary = match weight(primary)? {
        // The file's boundary is the start of every unassigned weight, which no weight may be.
        0xE400_0000 => 0xE402_0200,
        // Moving the trailing weights to the top frees lead bytes for reordering.
        trailing @ 0xE500_0000.. => FIRST_TRAILING & 0xFF00_0000 | trailing & 0x00FF_FFFF,
        primary => primary,
    };
    Ok(Piece::Fixed(Element::new(primary, minor(secondary, tertiary)?)))
}
