//! The shuffled workload as an SVG bar chart.

use std::fmt::{self, Display, Formatter};

use crate::race::Contender;
use crate::report::Table;

/// The bars of each list. The colours stay apart for the colour-blind.
const SERIES: [(Contender, &str); 5] = [
    (Contender::Bytes, "#999999"),
    (Contender::ProductSort, "#0072b2"),
    (Contender::Product, "#56b4e9"),
    (Contender::Icu4c, "#e69f00"),
    (Contender::Icu4x, "#d55e00"),
];
const WIDTH: usize = 720;
const LEFT: usize = 72;
const TOP: usize = 64;
const LONGEST_BAR: f64 = 590.0;
const BAR: usize = 10;
const GROUP: usize = BAR * (SERIES.len() + 1);

pub struct Chart<'a>(pub &'a Table);

impl Display for Chart<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let rows = &self.0.rows;
        let height = TOP + GROUP * rows.len();
        let times = rows.iter().flat_map(|row| SERIES.map(|(who, _)| row.figures[&who]));
        let scale = LONGEST_BAR / times.fold(0.0, f64::max);

        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" font-family="sans-serif" font-size="12">
<rect width="{WIDTH}" height="{height}" fill="white"/>
<text x="{LEFT}" y="22" font-size="15">Milliseconds to sort a shuffled list (shorter is better)</text>"#
        )?;
        for (i, (who, colour)) in SERIES.into_iter().enumerate() {
            let x = LEFT + 125 * i;
            let name = if who == Contender::Product { "Collator::compare" } else { who.name() };
            writeln!(f, r#"<rect x="{x}" y="36" width="{BAR}" height="{BAR}" fill="{colour}"/>"#)?;
            writeln!(f, r#"<text x="{}" y="45">{name}</text>"#, x + BAR + 4)?;
        }
        for (i, row) in rows.iter().enumerate() {
            let top = TOP + GROUP * i;
            let list = row.list.replace('&', "&amp;").replace('<', "&lt;");
            let (x, y) = (LEFT - 8, top + GROUP / 2);
            writeln!(f, r#"<text x="{x}" y="{y}" text-anchor="end">{list}</text>"#)?;
            for (j, (who, colour)) in SERIES.into_iter().enumerate() {
                let time = row.figures[&who];
                let (y, width, thickness) = (top + BAR * j, time * scale, BAR - 1);
                writeln!(
                    f,
                    r#"<rect x="{LEFT}" y="{y}" width="{width:.1}" height="{thickness}" fill="{colour}"/>"#
                )?;
                let (x, y) = (LEFT as f64 + width + 4.0, y + BAR - 2);
                writeln!(f, r#"<text x="{x:.1}" y="{y}" font-size="9">{time:.1}</text>"#)?;
            }
        }
        writeln!(f, "</svg>")
    }
}
