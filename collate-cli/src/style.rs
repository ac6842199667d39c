//! How things are shown. `anstream` drops the colours unless it writes to a terminal.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use collate_compiler::Report;
use collate_compiler::lint::Severity;
use collate_workbench::cause::Cause;
use collate_workbench::check::Disagreement;
use collate_workbench::wording::option;

pub const STRONG: Style = Style::new().bold();

fn colour(severity: Severity) -> Style {
    match severity {
        Severity::Error => AnsiColor::Red.on_default().bold(),
        Severity::Warning => AnsiColor::Yellow.on_default().bold(),
    }
}

/// `error:`, or `warning[its-name]:` for a lint.
fn heading(severity: Severity, lint: Option<&str>) -> String {
    let word = if severity == Severity::Error { "error" } else { "warning" };
    let name = lint.map(|name| format!("[{name}]")).unwrap_or_default();
    format!("{0}{word}{name}:{0:#}", colour(severity))
}

/// Writes a message that has no place in a text.
pub fn say(severity: Severity, message: String) {
    _ = writeln!(anstream::stderr(), "{} {message}", heading(severity, None));
}

pub fn errors(errors: &[Report]) {
    reports(errors.iter().map(|error| (Severity::Error, error)));
}

/// Writes errors or lints to standard error, where a failure has nowhere to be told.
pub fn reports<'a>(reports: impl IntoIterator<Item = (Severity, &'a Report)>) {
    let mut out = anstream::stderr().lock();
    for (severity, report) in reports {
        let mut report = report.clone();
        report.location.path.get_or_insert_with(|| option(report.origin));
        let text = report.to_string();
        let (message, rest) = text.split_once('\n').unwrap_or((&text, ""));
        let heading = heading(severity, report.lint_name());
        _ = writeln!(out, "{heading} {STRONG}{message}{STRONG:#}");
        for line in rest.lines() {
            _ = match line.split_once("| ") {
                Some((gutter, carets)) if gutter.trim().is_empty() => {
                    writeln!(out, "{gutter}| {0}{carets}{0:#}", colour(severity))
                }
                _ => writeln!(out, "{line}"),
            };
        }
        _ = writeln!(out);
    }
}

/// Writes what is wrong at a line of the list `name`, and the `causes` that are to be shown.
pub fn disagreement<'a>(
    out: &mut impl Write,
    name: &str,
    Disagreement { line, message, help, .. }: &Disagreement,
    causes: impl IntoIterator<Item = &'a Cause>,
) -> io::Result<()> {
    writeln!(out, "{STRONG}{name}:{line}:{STRONG:#} {message}")?;
    causes.into_iter().try_for_each(|cause| writeln!(out, "  because of {cause}"))?;
    help.iter().try_for_each(|help| writeln!(out, "  = help: {help}"))
}
