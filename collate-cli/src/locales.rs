//! `collate locales`.

use std::io::{self, Write};

use anyhow::Result;
use collate_compiler::lint::{Level, Policy};
use collate_compiler::locale::{self, BuiltIn, Cjk, Locale};
use collate_compiler::{Origin, Request};

use crate::order;

#[derive(clap::Args)]
pub struct Args {
    /// Show only the collation that this tag gets
    #[arg(short, long, value_name = "TAG")]
    locale: Option<String>,
}

/// A tag, and the collation that it gets.
struct Row {
    tag: String,
    kind: &'static str,
    language: String,
}

impl From<BuiltIn> for Row {
    fn from(collation: BuiltIn) -> Self {
        let tag = collation.tag();
        let language = collation.language_name().filter(|_| !tag.starts_with("und"));
        Self { kind: collation.kind(), language: language.unwrap_or("Root").into(), tag }
    }
}

pub fn run(args: &Args) -> Result<()> {
    let rows: Vec<Row> = match &args.locale {
        Some(tag) => {
            let request = Request { locale: Some(tag.clone()), lints: true, ..Request::default() };
            order::show_lints(
                &Policy { level: Level::Warn, ..Policy::default() },
                &[],
                &order::compile(&request)?,
            );
            resolve(tag).into_iter().map(|locale| locale.actual.into()).collect()
        }
        None => all(),
    };
    let width = rows.iter().map(|row| row.tag.len()).max().unwrap_or(0);
    let mut out = io::stdout().lock();
    for Row { tag, kind, language } in rows {
        writeln!(out, "{tag:width$}  {kind:9} {language}")?;
    }
    Ok(())
}

/// The built-in collations, and the languages that use the root's order or another language's.
fn all() -> Vec<Row> {
    let mut rows: Vec<Row> = BuiltIn::all().map(Row::from).collect();
    for (tag, name) in locale::languages() {
        let Some(Locale { actual, .. }) = resolve(tag) else { continue };
        let used = actual.tag();
        let whose =
            if used == "und" { "the root order".into() } else { format!("the order of {used}") };
        if used != tag && !rows.iter().any(|row| row.tag == tag) {
            rows.push(Row {
                tag: tag.into(),
                kind: actual.kind(),
                language: format!("{name} (uses {whose})"),
            });
        }
    }
    rows.sort_by(|a, b| a.tag.cmp(&b.tag));
    rows
}

fn resolve(tag: &str) -> Option<Locale> {
    Locale::resolve(tag, Origin::Locale.into(), Cjk::Short).ok()
}
