//! The reordering groups, from the boundaries in `FractionalUCA.txt` (LDML 3.13.1).

use anyhow::{Context, Result, ensure};
use collate_compiler::generator::Piece;
use collate_data::roots::Group;

use super::fractional::{Fractional, Line};

const CORE_CODES: [&str; 5] = ["space", "punct", "symbol", "currency", "digit"];

pub fn first_primary(line: &Line) -> u32 {
    match line.pieces.first() {
        Some(Piece::Fixed(element)) => element.primary(),
        _ => 0,
    }
}

pub fn groups(file: &Fractional) -> Result<Vec<Group>> {
    let mut boundaries: Vec<&Line> =
        file.lines.iter().filter(|line| line.comment.contains("first primary")).collect();
    boundaries.sort_by_key(|line| first_primary(line));
    let boundaries: Vec<&[&Line]> =
        boundaries.chunk_by(|a, b| first_primary(a) == first_primary(b)).collect();

    let mut groups = Vec::new();
    for (index, lines) in boundaries.iter().enumerate() {
        // U+FDD0 marks a reserved range, which only ends the group before it.
        let ['\u{FDD1}', sample] = lines[0].text[..] else { continue };
        let first = first_primary(lines[0]);
        let last = match boundaries
            .get(index + 1)
            .map(|next| (first_primary(next[0]), &next[0].comment))
        {
            Some((next, comment))
                if comment.contains("new lead byte") || next >> 24 > (first >> 24) + 7 =>
            {
                (next & 0xFF00_0000) - 1
            }
            Some((next, _)) => (next & 0xFFFF_0000) - 1,
            None => first | 0x00FF_FFFF,
        };
        let codes = match CORE_CODES.get(groups.len()) {
            Some(&code) => vec![code],
            None => script_codes(file, lines)?,
        };
        let compressible = file.compressible_leads.contains(&(first >> 24));
        ensure!(
            !compressible || first >> 24 == last >> 24,
            "a compressible group spans lead bytes"
        );
        groups.push(Group { codes: codes.leak(), sample, first, last, compressible });
    }
    Ok(groups)
}

fn script_codes(file: &Fractional, boundaries: &[&Line]) -> Result<Vec<&'static str>> {
    let mut codes = Vec::new();
    for boundary in boundaries {
        match boundary.text[1] {
            '\u{FDD0}' => {}
            '\u{AC00}' => codes.push("Hang"),
            sample if file.han_order.contains(&sample) => codes.extend(["Hani", "Hans", "Hant"]),
            sample => {
                let line = file
                    .lines
                    .iter()
                    .find(|line| line.text == [sample])
                    .context("a sample has no weights")?;
                codes.push(line.comment[..4].to_owned().leak());
            }
        }
    }
    if codes.contains(&"Hira") {
        codes.push("Hrkt");
    }
    Ok(codes)
}

/// The groups, with the symbols that the DUCET does not mark as variable moved to the next.
pub fn with_variable_top(mut groups: Vec<Group>, top: u32) -> Result<Vec<Group>> {
    ensure!(
        (groups[2].first..=groups[2].last).contains(&top),
        "the DUCET's variables do not end among the symbols"
    );
    (groups[2].last, groups[3].first) = (top, top + 1);
    Ok(groups)
}
