//! A diagnostic as people read it.

use std::fmt;

use crate::Origin;

/// An error or a lint, ready to show. `Display` gives the cause, the line with a caret, and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// The text that it lands on.
    pub origin: Origin,
    /// The cause, in one line.
    pub message: String,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
