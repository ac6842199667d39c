//! Which lints a user gets to see, and which of them fail the build.

use crate::report::{Level, Lint, Report};

/// What a user has asked for.
#[derive(Clone, Debug, Default)]
pub struct Policy {
    /// How much to say.
    pub level: Level,
    /// The lints to keep quiet about at any level.
    pub allowed: Vec<Lint>,
}

/// What a lint does to a build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// It is shown.
    Warning,
    /// It is shown, and the build fails.
    Error,
}

impl Policy {
    /// The value for [`Request::lints`](crate::Request::lints).
    pub fn looks_closely(&self) -> bool {
        self.level > Level::Unasked
    }

    /// The lints of a compilation that are to be shown.
    pub fn judge<'a>(&self, lints: &'a [Report]) -> impl Iterator<Item = (Severity, &'a Report)> {
        self.judge_with(&[], lints)
    }

    /// The same, with warnings of the lints that are `asked` for by name.
    pub fn judge_with<'a>(
        &self,
        asked: &[Lint],
        lints: &'a [Report],
    ) -> impl Iterator<Item = (Severity, &'a Report)> {
        lints.iter().filter_map(|report| Some((self.severity(report.lint?, asked)?, report)))
    }

    fn severity(&self, lint: Lint, asked: &[Lint]) -> Option<Severity> {
        let is_allowed = self.allowed.iter().any(|allowed| allowed.name() == lint.name());
        let severity =
            if self.level >= lint.denied_from { Severity::Error } else { Severity::Warning };
        let is_shown = self.level >= lint.shown_from || asked.contains(&lint);
        (is_shown && !is_allowed).then_some(severity)
    }
}
