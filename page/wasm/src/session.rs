//! The questions about an order.

use collate_compiler::lint::{Level, Lint, Policy};
use collate_compiler::{Compilation, Report, Request, Sources, compile};
use collate_workbench::cause::Causes;
use collate_workbench::export::{self, Identity};
use collate_workbench::{check, explain, infer, listing, wanted, wording};

use crate::answer::{Disagreement, Explanation, Listing, Problem, Proposal, Review, Row, Verdict};
use crate::question::{Format, List, Order};

/// The most disagreements that are spelt out.
const SHOWN: usize = 100;

#[derive(Default)]
pub struct Session {
    last: Option<Built>,
}

struct Built {
    order: Order,
    request: Request,
    compilation: Compilation,
}

impl Built {
    fn with_causes<T>(&self, then: impl FnOnce(&Causes<'_>) -> T) -> T {
        let Compilation { recipe, compiled, .. } = &self.compilation;
        then(&Causes::new(recipe, compiled.collator(), &Sources::new(&self.request)))
    }
}

impl Session {
    fn build(&mut self, order: &Order) -> Result<&Built, Vec<Report>> {
        if self.last.as_ref().is_none_or(|last| last.order != *order) {
            let request = order.request();
            let compilation = compile(&request)?;
            self.last = Some(Built { order: order.clone(), request, compilation });
        }
        Ok(self.last.as_ref().expect("it has just been built"))
    }

    fn valid(&mut self, order: &Order) -> Result<&Built, String> {
        self.build(order).map_err(|errors| errors[0].message.clone())
    }

    pub fn review(&mut self, order: &Order, for_icu: bool) -> Review {
        let problem = |report| Problem::new(report, &order.rules);
        match self.build(order) {
            Ok(Built { compilation, .. }) => {
                let policy = Policy { level: Level::Warn, ..Policy::default() };
                let lints =
                    policy.judge_with(if for_icu { Lint::OF_ICU } else { &[] }, &compilation.lints);
                let problems = Vec::from_iter(lints.map(|(_, report)| problem(report)));
                Review { summary: Some(check::summary(compilation, problems.len())), problems }
            }
            Err(errors) => {
                let problems = errors.iter().map(|error| Problem::new(error, &order.rules));
                Review { problems: problems.collect(), summary: None }
            }
        }
    }

    pub fn sort(&mut self, order: &Order, list: &List) -> Result<Listing, String> {
        let (collator, entries) =
            (self.valid(order)?.compilation.compiled.collator(), list.entries()?);
        let row = |listing::Row { entry, mark, has_moved }| Row {
            text: entries[entry].text.to_string(),
            gloss: entries[entry].glosses.join(" · "),
            line: entries[entry].line,
            mark: mark.map(|mark| mark.to_string()).unwrap_or_default(),
            level: mark.and_then(|mark| mark.level).map_or("", |level| wording::level(level).name),
            moved: has_moved,
        };
        let rows = listing::rows(&collator, &entries).into_iter().map(row).collect();
        Ok(Listing { rows, seems_glossed: wanted::seem_glossed(&entries) })
    }

    pub fn check(&mut self, order: &Order, list: &List) -> Result<Verdict, String> {
        let entries = list.entries()?;
        Ok(self.valid(order)?.with_causes(|causes| {
            let wrong = check::wrong_neighbours(causes, &entries);
            let shown = wrong.iter().take(SHOWN).map(|&at| check::neighbours(causes, &entries, at));
            let shown = shown.map(|found| Disagreement::new(found, &entries, Some(&order.rules)));
            let summary = check::verdict(wrong.len(), &entries);
            Verdict { summary, count: wrong.len(), disagreements: shown.collect() }
        }))
    }

    pub fn explain(&mut self, order: &Order, a: &str, b: &str) -> Result<Explanation, String> {
        let built = self.valid(order)?;
        let found = built.with_causes(|it| explain::explain(&built.compilation.recipe, it, a, b));
        Ok(Explanation::new(found, &order.rules))
    }

    pub fn export(
        &mut self,
        order: &Order,
        list: &List,
        format: Format,
        language: &str,
    ) -> Result<String, String> {
        let Compilation { recipe, compiled, .. } = &self.valid(order)?.compilation;
        let written = order.locale().is_none().then_some(&*order.rules);
        match format {
            Format::Macro => Ok(export::macro_call(order.locale(), &order.rules)),
            Format::Rules => Ok(written.map_or_else(|| export::rule_text(recipe), str::to_owned)),
            Format::List => {
                Ok(listing::sorted_lines(&compiled.collator(), &list.entries()?, &list.lines()))
            }
            Format::Levels => Ok(listing::with_levels(&compiled.collator(), &list.entries()?)),
            Format::Ldml => {
                let tag = Some(language.trim()).filter(|tag| !tag.is_empty()).or(order.locale());
                export::ldml(recipe, written, &tag.map_or(Ok(Identity::default()), str::parse)?)
            }
        }
    }
}

pub fn propose(list: &List) -> Result<Proposal, String> {
    let entries = list.entries()?;
    let infer::Proposal { rules, outliers } = infer::propose(&entries)?;
    let (count, shown) = (outliers.len(), outliers.into_iter().take(SHOWN));
    let disagreements = shown.map(|found| Disagreement::new(found, &entries, None)).collect();
    let summary = check::outlier_verdict(count, &entries);
    Ok(Proposal { rules, outliers: Verdict { summary, count, disagreements } })
}
