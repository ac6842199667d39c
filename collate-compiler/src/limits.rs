//! How much a request may ask for, so that no rule text costs much time or memory.

use crate::report::{Diagnostic, Span};

/// Bytes of rule text in one request, imports included.
pub(crate) const TEXT_BYTES: usize = 16 << 20;
/// Relations and settings in one request, with ranges and imports spelt out.
pub(crate) const RULES: usize = 250_000;
/// Code points in the decomposed form of one string.
pub(crate) const STRING_LENGTH: usize = collate_core::internal::MAX_STRING_LEN;
/// Unicode sets within one another.
pub(crate) const SET_DEPTH: usize = 32;
/// Ranges that the Unicode sets of one request read or combine.
pub(crate) const SET_RANGES: usize = 2_000_000;
/// Imports within one another.
pub(crate) const IMPORT_DEPTH: usize = 8;
/// XML elements, or entities, within one another.
pub(crate) const XML_DEPTH: usize = 64;
/// Bytes that the entities of an XML file expand to.
pub(crate) const ENTITY_BYTES: usize = 1 << 20;
/// Errors in one answer.
pub(crate) const REPORTS: usize = 100;

/// The error for the import at `span`, which passes [`IMPORT_DEPTH`].
pub(crate) fn imports_too_deep(span: Span) -> Diagnostic {
    let message = format!("imports are nested too deeply: the limit is {IMPORT_DEPTH} levels");
    Diagnostic::new(span, message)
}

/// Something that a request has only so much of.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Resource {
    TextBytes,
    Rules,
    SetRanges,
}

/// What a request has used so far.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Budget {
    used: [usize; 3],
    exhausted: bool,
}

impl Budget {
    /// Books `amount` for the text at `span`. Call it before the work, not after.
    pub(crate) fn spend(
        &mut self,
        resource: Resource,
        amount: usize,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let limit = match resource {
            Resource::TextBytes => TEXT_BYTES,
            Resource::Rules => RULES,
            Resource::SetRanges => SET_RANGES,
        };
        self.used[resource as usize] += amount;
        if self.used[resource as usize] <= limit {
            return Ok(());
        }
        self.exhausted = true;
        let (message, help) = match resource {
            Resource::TextBytes => (
                format!("the rules are too long: the limit is {} MiB", limit >> 20),
                "imported rules count each time; starred relations (`<* abc`) are shorter",
            ),
            Resource::Rules => (
                format!("too many rules: the limit is {limit} relations and settings"),
                "each character of a range counts; `[reorder]` moves whole scripts at no cost",
            ),
            Resource::SetRanges => (
                format!("the Unicode sets are too complex: the limit is {limit} ranges"),
                "name each script or category once, and use fewer `-` and `&` operations",
            ),
        };
        Err(Diagnostic::new(span, message).help(help))
    }

    /// Whether a limit has been passed, after which nothing more is read.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.exhausted
    }
}
