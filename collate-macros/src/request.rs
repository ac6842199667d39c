//! From arguments to a request for the compiler, and from its reports back to the arguments.

use collate_compiler::lint::{Level, Lint, Policy, Severity};
use collate_compiler::{Origin, Report, Request};
use proc_macro2::Span;

use crate::arguments::{Arguments, Text};
use crate::file;
use crate::messages::Messages;

/// The names that every macro takes.
pub const OPTIONS: [&str; 7] = ["file", "type", "repertoire", "han", "cjk", "lints", "allow"];

/// A request, and where each of its texts was written.
#[derive(Clone)]
pub struct Written {
    pub request: Request,
    locale: Option<Span>,
    /// The literals that [`Origin::Rules`] counts.
    pub literals: Vec<Span>,
    file: Option<Span>,
    repertoire: Option<Span>,
    policy: Policy,
}

impl Written {
    /// The request that [`OPTIONS`] make, without a locale or rule literals.
    pub fn from_options(arguments: &Arguments, messages: &mut Messages) -> Self {
        let han = arguments.choice("han", &["implicit", "radical-stroke"], messages);
        let cjk = arguments.choice("cjk", &["full", "short"], messages);
        let policy = lint_policy(arguments, messages);
        let request = Request {
            file: arguments.get("file").and_then(|path| file::read(path, messages)),
            collation_type: collation_type(arguments, messages),
            repertoire: arguments.value("repertoire"),
            implicit_han: han == Some("implicit"),
            full_cjk: cjk == Some("full"),
            lints: policy.looks_closely(),
            ..Request::default()
        };
        let span = |name| arguments.get(name).map(|text| text.span);
        Self {
            request,
            locale: None,
            literals: Vec::new(),
            file: span("file"),
            repertoire: span("repertoire"),
            policy,
        }
    }

    pub fn with_locale(mut self, tag: Option<&Text>) -> Self {
        self.request.locale = tag.map(|tag| tag.value.clone());
        self.locale = tag.map(|tag| tag.span);
        self
    }

    pub fn with_rules(mut self, rules: &[Text]) -> Self {
        (self.request.rules, self.literals) =
            rules.iter().map(|text| (text.value.clone(), text.span)).unzip();
        self
    }

    /// What the compiler made of the request, after its errors or its `lints` have been reported.
    pub fn report<T>(
        &self,
        outcome: Result<T, Vec<Report>>,
        lints: fn(&T) -> &[Report],
        messages: &mut Messages,
    ) -> Option<T> {
        match &outcome {
            Ok(built) => self.report_lints(lints(built), messages),
            Err(errors) => {
                errors.iter().for_each(|error| messages.error(self.span(error.origin), error));
            }
        }
        outcome.ok()
    }

    fn report_lints(&self, lints: &[Report], messages: &mut Messages) {
        for (severity, report) in self.policy.judge(lints) {
            let (Some(lint), span) = (report.lint, self.span(report.origin)) else { continue };
            let warning = format!("warning[{lint}]: {report}");
            match severity {
                Severity::Error => messages.error(span, format!("[{lint}] {report}")),
                // `deny(warnings)` may do what `lints = "deny"` does, and no more.
                _ if self.policy.looks_closely() && lint.is_deniable() => {
                    messages.warning(span, warning);
                }
                Severity::Warning => messages.mild_warning(span, warning),
            }
        }
    }

    fn span(&self, origin: Origin) -> Span {
        let span = match origin {
            Origin::Locale => self.locale,
            Origin::Repertoire => self.repertoire,
            Origin::File => self.file,
            Origin::Rules(index) => self.literals.get(index).copied(),
        };
        span.unwrap_or_else(Span::call_site)
    }
}

fn lint_policy(arguments: &Arguments, messages: &mut Messages) -> Policy {
    let level = match arguments.choice("lints", &["warn", "deny", "strict", "allow"], messages) {
        Some("allow") => Level::Allow,
        Some("warn") => Level::Warn,
        Some("deny") => Level::Deny,
        Some(_) => Level::Strict,
        None => Level::Unasked,
    };
    let mut allowed = Vec::new();
    if let Some(Text { value, span }) = arguments.get("allow") {
        for name in value.split([',', ' ', '\t', '\n', '\r']).filter(|name| !name.is_empty()) {
            allowed.extend(name.parse::<Lint>().map_err(|error| messages.error(*span, error)));
        }
    }
    Policy { level, allowed }
}

fn collation_type(arguments: &Arguments, messages: &mut Messages) -> Option<String> {
    let Text { value, span } = arguments.get("type")?;
    if arguments.get("file").is_none() {
        let help = "a locale's type is part of its tag, as in `locale = \"de-u-co-phonebk\"`";
        messages.error(*span, format!("`type` chooses a collation of an XML `file`\nhelp: {help}"));
    }
    Some(value.clone())
}
