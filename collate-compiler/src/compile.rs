//! The whole way from a request to tables.

use crate::assemble::Assembly;
use crate::recipe::Recipe;
use crate::{Report, Request, Sources};

/// What a valid request yields.
#[derive(Debug)]
pub struct Compilation {
    /// The parsed request.
    pub recipe: Recipe,
    /// Likely mistakes, if the request asks for them.
    pub lints: Vec<Report>,
}

/// Compiles a request, or reports all its independent errors.
pub fn compile(request: &Request) -> Result<Compilation, Vec<Report>> {
    let sources = Sources::new(request);
    let Assembly { recipe, errors, fallback, .. } = Assembly::new(&sources);
    if !errors.is_empty() {
        return Err(sources.reports(errors));
    }
    let lints = sources.reports(fallback.into_iter().filter(|_| request.lints).collect());
    Ok(Compilation { recipe, lints })
}
