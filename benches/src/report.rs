//! The figures as Markdown.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

use crate::race::{Contender, Figures};
use crate::workload::{Ratio, RatioKind, Workload};

pub struct Row {
    pub list: String,
    pub figures: Figures,
}

/// One workload on every list.
pub struct Table {
    pub workload: Workload,
    pub rows: Vec<Row>,
}

impl Table {
    /// The ratio for each list that has it.
    fn column(&self, ratio: &Ratio) -> Vec<(&str, f64)> {
        self.rows.iter().filter_map(|row| Some((&*row.list, ratio.of(&row.figures)?))).collect()
    }

    fn geometric_mean(&self, ratio: &Ratio) -> Option<f64> {
        let column = self.column(ratio);
        let logs: f64 = column.iter().map(|(_, value)| value.ln()).sum();
        (!column.is_empty()).then(|| (logs / column.len() as f64).exp())
    }

    fn worst(&self, ratio: &Ratio) -> Option<(&str, f64)> {
        let column = self.column(ratio).into_iter();
        match ratio.kind {
            RatioKind::Speed => column.min_by(|a, b| a.1.total_cmp(&b.1)),
            RatioKind::Cost => column.max_by(|a, b| a.1.total_cmp(&b.1)),
        }
    }
}

fn number(value: Option<f64>) -> String {
    value.map_or("–".into(), |value| format!("{value:.2}"))
}

fn line(f: &mut Formatter, first: &str, rest: impl Iterator<Item: Display>) -> fmt::Result {
    write!(f, "| {first} |")?;
    for cell in rest {
        write!(f, " {cell} |")?;
    }
    writeln!(f)
}

impl Display for Table {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let contenders: BTreeSet<Contender> =
            self.rows.iter().flat_map(|row| row.figures.keys().copied()).collect();
        let ratios: Vec<_> =
            self.workload.ratios().iter().filter(|ratio| !self.column(ratio).is_empty()).collect();

        writeln!(f, "### {} ({})\n", self.workload.title(), self.workload.unit())?;
        let names = contenders.iter().map(|contender| contender.name());
        let headings = names.chain(ratios.iter().map(|ratio| ratio.label));
        line(f, "List", headings.clone())?;
        line(f, "---", headings.map(|_| "--:"))?;
        for Row { list, figures } in &self.rows {
            let costs = contenders.iter().map(|contender| figures.get(contender).copied());
            line(f, list, costs.chain(ratios.iter().map(|ratio| ratio.of(figures))).map(number))?;
        }
        if !ratios.is_empty() {
            let blanks = contenders.iter().map(|_| String::new());
            let means = ratios.iter().map(|ratio| number(self.geometric_mean(ratio)));
            line(f, "Geometric mean", blanks.chain(means))?;
        }
        Ok(())
    }
}

/// Every ratio of a run.
pub struct Summary<'a>(pub &'a [Table]);

impl Display for Summary<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        writeln!(f, "### Summary\n\n| Work | Ratio | Lists | Geometric mean | Worst list |")?;
        writeln!(f, "| --- | --- | --: | --: | --: |")?;
        for table in self.0 {
            for ratio in table.workload.ratios() {
                let Some((list, worst)) = table.worst(ratio) else { continue };
                let cells = [
                    ratio.label.to_owned(),
                    table.column(ratio).len().to_string(),
                    number(table.geometric_mean(ratio)),
                    format!("{worst:.2} ({list})"),
                ];
                line(f, table.workload.title(), cells.iter())?;
            }
        }
        Ok(())
    }
}
