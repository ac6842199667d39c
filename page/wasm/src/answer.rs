//! What the page is told.

use std::ops::Range;

use collate_compiler::locale::BuiltIn;
use collate_compiler::{Origin, Report};
use collate_workbench::wanted::Entry;
use collate_workbench::{cause, check, explain};
use serde::Serialize;

#[derive(Serialize)]
pub struct Locale {
    tag: String,
    name: String,
}

pub fn locales() -> Vec<Locale> {
    let locale = |collation: BuiltIn| {
        let tag = collation.tag();
        let language = collation.language_name().filter(|_| !tag.starts_with("und"));
        Locale { name: format!("{} ({})", language.unwrap_or("Root"), collation.kind()), tag }
    };
    BuiltIn::all().map(locale).collect()
}

/// A part of the rules, in UTF-16 code units.
#[derive(Serialize)]
pub struct Place {
    from: usize,
    to: usize,
}

impl Place {
    /// The place of `range`, unless that counts in the locale.
    fn new(origin: Origin, range: Range<usize>, rules: &str) -> Option<Self> {
        let units = |end: usize| Some(rules.get(..end)?.encode_utf16().count());
        let place = || Some(Self { from: units(range.start)?, to: units(range.end)? });
        (origin == Origin::Rules(0)).then(place).flatten()
    }
}

#[derive(Serialize)]
pub struct Review {
    pub problems: Vec<Problem>,
    /// None if there are errors.
    pub summary: Option<[String; 2]>,
}

#[derive(Serialize)]
pub struct Problem {
    lint: Option<&'static str>,
    message: String,
    help: Option<String>,
    place: Option<Place>,
    line: usize,
}

impl Problem {
    pub fn new(report: &Report, rules: &str) -> Self {
        Self {
            lint: report.lint_name(),
            message: report.message.clone(),
            help: report.help.clone(),
            place: Place::new(report.origin, report.range.clone(), rules),
            line: report.location.line,
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Listing {
    pub rows: Vec<Row>,
    pub seems_glossed: bool,
}

#[derive(Serialize)]
pub struct Row {
    pub text: String,
    pub gloss: String,
    pub line: usize,
    pub mark: String,
    pub level: &'static str,
    pub moved: bool,
}

#[derive(Serialize)]
pub struct Cause {
    rule: String,
    /// Where it comes from, which matters if it has no place.
    source: String,
    place: Option<Place>,
}

fn causes(causes: Vec<cause::Cause>, rules: Option<&str>) -> Vec<Cause> {
    let convert = |cause::Cause { rule, place: source, span }| {
        let place = rules.and_then(|it| Place::new(span.source.into(), span.start..span.end, it));
        Cause { rule, source, place }
    };
    causes.into_iter().map(convert).collect()
}

#[derive(Serialize)]
pub struct Disagreement {
    lines: [usize; 2],
    line: usize,
    message: String,
    causes: Vec<Cause>,
    help: Option<String>,
}

impl Disagreement {
    /// `rules` are those of the editor, if the causes stand there.
    pub fn new(found: check::Disagreement, entries: &[Entry<'_>], rules: Option<&str>) -> Self {
        let check::Disagreement { entries: pair, line, message, causes: all, help } = found;
        let lines = pair.map(|at| entries[at].line);
        Self { lines, line, message, causes: causes(all, rules), help }
    }
}

#[derive(Serialize)]
pub struct Verdict {
    pub summary: String,
    /// How many there are in all.
    pub count: usize,
    /// The first of them.
    pub disagreements: Vec<Disagreement>,
}

#[derive(Serialize)]
pub struct Proposal {
    pub rules: String,
    pub outliers: Verdict,
}

#[derive(Serialize)]
pub struct Explanation {
    sides: [Side; 2],
    sign: &'static str,
    level: String,
    causes: Vec<Cause>,
    otherwise: Option<&'static str>,
    settings: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Side {
    text: String,
    letters: Vec<String>,
    code_points: String,
    elements: String,
    key: String,
}

impl Explanation {
    pub fn new(found: explain::Explanation, rules: &str) -> Self {
        let explain::Explanation { sides, sign, level, causes: all, otherwise, settings } = found;
        let side = |explain::Side { text, letters, code_points, elements, key }| Side {
            text,
            letters,
            code_points,
            elements,
            key,
        };
        let causes = causes(all, Some(rules));
        Self { sides: sides.map(side), sign, level, causes, otherwise, settings }
    }
}
