//! The whole way from a request to tables.

use crate::recipe::Recipe;
use crate::{Report, Request};

/// What a valid request yields.
#[derive(Debug)]
pub struct Compilation {
    /// The parsed request.
    pub recipe: Recipe,
    /// Likely mistakes, if the request asks for them.
    pub lints: Vec<Report>,
}

/// Compiles a request, or reports all its independent errors.
pub fn compile(_request: &Request) -> Result<Compilation, Vec<Report>> {
    Ok(Compilation { recipe: Recipe::default(), lints: Vec::new() })
}
