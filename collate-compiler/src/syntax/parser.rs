//! The state of a parse: where it is, what it has spent, and what it has found wrong.

use super::cursor::Cursor;
use crate::limits::{self, Budget, Resource};
use crate::report::{Diagnostic, SourceId, Span};

/// Where a text comes from, which decides the spans of its items.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Provenance {
    /// The user wrote it in a program or on a command line.
    Literal(SourceId),
    /// The user's editor saved it, perhaps with the accents decomposed.
    File(SourceId),
    /// It is CLDR's, brought in by the tag or import at this place.
    Imported(Span),
}

/// Each part of the grammar adds its methods in its own module.
pub(super) struct Parser<'a> {
    pub(super) cursor: Cursor<'a>,
    pub(super) provenance: Provenance,
    pub(super) budget: Budget,
    pub(super) errors: Vec<Diagnostic>,
    /// Valid spellings that are errors in ICU.
    pub(super) refused_by_icu: Vec<Diagnostic>,
    pub(super) quotes_end_with_line: bool,
    pub(super) saw_multiline_quote: bool,
}

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, provenance: Provenance, budget: Budget) -> Self {
        Self {
            cursor: Cursor::new(text),
            provenance,
            budget,
            errors: Vec::new(),
            refused_by_icu: Vec::new(),
            quotes_end_with_line: false,
            saw_multiline_quote: false,
        }
    }

    pub(super) fn has_given_up(&self) -> bool {
        self.budget.is_exhausted() || self.errors.len() > limits::REPORTS
    }

    /// Books work, or reports the limit once.
    pub(super) fn spend(&mut self, resource: Resource, amount: usize, span: Span) -> bool {
        if !self.budget.is_exhausted()
            && let Err(error) = self.budget.spend(resource, amount, span)
        {
            self.errors.push(error);
        }
        !self.budget.is_exhausted()
    }

    pub(super) fn report(
        &mut self,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.fail(Diagnostic::new(span, message).help(help));
    }

    pub(super) fn not_for_icu(&mut self, span: Span, what: &str, help: &str) {
        if self.refused_by_icu.len() < limits::REPORTS {
            self.refused_by_icu
                .push(Diagnostic::new(span, format!("ICU refuses {what}")).help(help));
        }
    }

    pub(super) fn fail(&mut self, error: Diagnostic) {
        if !self.has_given_up() {
            self.errors.push(error);
        }
    }

    pub(super) fn span(&self, start: usize, end: usize) -> Span {
        match self.provenance {
            Provenance::Literal(source) | Provenance::File(source) => Span { source, start, end },
            Provenance::Imported(span) => span,
        }
    }

    /// From `start` up to the cursor.
    pub(super) fn span_from(&self, start: usize) -> Span {
        self.span(start, self.cursor.offset())
    }

    /// The character at the cursor.
    pub(super) fn span_here(&self) -> Span {
        self.span(self.cursor.offset(), self.cursor.next().offset())
    }
}
