//! The whole way from a request to tables.

use crate::lint;
use crate::pack::{Compiled, build};
use crate::recipe::Recipe;
use crate::report::Report;
use crate::request::{Assembly, Request, Sources};

/// What a valid request yields.
#[derive(Debug)]
pub struct Compilation {
    /// The parsed request.
    pub recipe: Recipe,
    /// Its tables and settings.
    pub compiled: Compiled,
    /// Likely mistakes, one of each kind. A [`lint::Policy`] chooses those to show.
    pub lints: Vec<Report>,
}

/// Compiles a request, or reports all its independent errors.
pub fn compile(request: &Request) -> Result<Compilation, Vec<Report>> {
    let sources = Sources::new(request);
    let mut assembly = Assembly::new(&sources);
    let mut errors = std::mem::take(&mut assembly.errors);
    let compiled = build(&assembly.recipe).map_err(|more| errors.extend(more));
    let (Ok(compiled), []) = (compiled, &errors[..]) else { return Err(sources.reports(errors)) };
    let mut lints = sources.file_lints();
    lints.extend(sources.reports(lint::check(&assembly, &sources)));
    Ok(Compilation { recipe: assembly.recipe, compiled, lints })
}
