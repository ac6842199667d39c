//! `collate locales`.

use std::io::{self, Write};

use anyhow::Result;
use collate_compiler::locale::{BuiltIn, Cjk, Locale};
use collate_compiler::{Origin, Request};

use crate::order;
use crate::style::{self, Severity};

#[derive(clap::Args)]
pub struct Args {
    /// Show only the collation that this tag gets
    #[arg(short, long, value_name = "TAG")]
    locale: Option<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let collations: Vec<BuiltIn> = match &args.locale {
        Some(tag) => {
            let request = Request { locale: Some(tag.clone()), lints: true, ..Request::default() };
            style::reports(Severity::Warning, &order::compile(&request)?.lints);
            let locale = Locale::resolve(tag, Origin::Locale.into(), Cjk::Short);
            locale.iter().map(|locale| locale.actual).collect()
        }
        None => BuiltIn::all().collect(),
    };
    let width = collations.iter().map(|collation| collation.tag().len()).max().unwrap_or(0);
    let mut out = io::stdout().lock();
    for collation in collations {
        let tag = collation.tag();
        let language =
            collation.language_name().filter(|_| !tag.starts_with("und")).unwrap_or("Root");
        writeln!(out, "{tag:width$}  {:9} {language}", collation.kind())?;
    }
    Ok(())
}
