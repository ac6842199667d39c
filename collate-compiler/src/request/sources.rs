//! The texts of a request, which spans count in.

use std::ops::Range;

use super::arguments::Request;
use super::encoding::{Encoding, Malformed};
use super::ldml::{self, Chosen};
use crate::limits::{self, Budget, Resource};
use crate::report::{Diagnostic, Lint, Location, Origin, Report, Span};
use crate::sorted;

/// A request with its file decoded.
#[derive(Debug)]
pub struct Sources<'a> {
    pub(crate) request: &'a Request,
    /// With `\n` for `\r\n`. If the file has a fault, its text up to there.
    file: String,
    /// The file's collation, if it is XML. Spans then count in its rules.
    pub(crate) xml: Option<Chosen>,
    pub(crate) file_fault: Option<Diagnostic>,
}

impl<'a> Sources<'a> {
    /// Decodes the request's file, and finds the rules in it.
    pub fn new(request: &'a Request) -> Self {
        let (file, fault) =
            request.file.as_ref().map(|file| decode(&file.bytes)).unwrap_or_default();
        let wanted = request.collation_type.as_deref().filter(|_| request.file.is_some());
        let (xml, file_fault) = match fault.map_or_else(|| collation(&file, wanted), Err) {
            Ok(xml) => (xml, None),
            Err(fault) => (None, Some(fault)),
        };
        Self { request, file, xml, file_fault }
    }

    /// The rule text of the file, which for LDML is that of the chosen collation.
    pub fn file_rules(&self) -> Result<&str, Box<Report>> {
        let fault = self.reports(Vec::from_iter(self.file_fault.clone())).pop();
        fault.map_or(Ok(self.text(Origin::File)), |fault| Err(Box::new(fault)))
    }

    /// What is doubtful about the file as a whole.
    pub fn file_lints(&self) -> Vec<Report> {
        let Some(file) = &self.request.file else { return Vec::new() };
        let whole = |message, help| Diagnostic::new(Span::in_file(0..0), message).help(help);
        let unmarked = Encoding::guess(&file.bytes).map(Encoding::name).map(|name| {
            let message =
                format!("the file has zero bytes and no byte-order mark, and is read as {name}");
            whole(message, "save it as UTF-8, or tell the command with `--encoding`")
        });
        let empty = (self.file.trim_ascii().is_empty()).then(|| {
            whole("the file is empty".into(), "if it is meant to be, put a `# comment` in it")
        });
        let unread = self.xml.as_ref().and_then(|xml| xml.unread.clone());
        let found = [
            (Lint::UNMARKED_ENCODING, unmarked),
            (Lint::EMPTY_FILE, empty),
            (Lint::UNREAD_XML, unread),
        ];
        let place = |(lint, found): (Lint, Option<Diagnostic>)| {
            Some(Report::new(
                Diagnostic { lint: Some(lint), ..found? },
                &self.file,
                Some(&file.path),
            ))
        };
        found.into_iter().filter_map(place).collect()
    }

    /// The index characters of an LDML file, and where it has them.
    pub(crate) fn index_characters(&self) -> Option<(&str, &Range<usize>)> {
        self.xml.as_ref()?.index_characters.as_ref().map(|(text, range)| (&**text, range))
    }

    /// The lint for a part of an LDML file that is not read. Its span counts in the file.
    pub(crate) fn unread(&self, found: Diagnostic) -> Report {
        let found = Diagnostic { lint: Some(Lint::UNREAD_XML), ..found };
        Report::new(found, &self.file, self.path(Origin::File))
    }

    /// The text that spans count in.
    pub(crate) fn text(&self, origin: Origin) -> &str {
        match (origin, &self.xml) {
            (Origin::File, Some(xml)) => xml.rules.text(),
            _ => self.shown(origin),
        }
    }

    /// The text that the user sees.
    fn shown(&self, origin: Origin) -> &str {
        let Request { locale, repertoire, rules, .. } = self.request;
        let text = match origin {
            Origin::Locale => locale.as_ref(),
            Origin::Repertoire => repertoire.as_ref(),
            Origin::File => Some(&self.file),
            Origin::Rules(index) => rules.get(index),
        };
        text.map_or("", String::as_str)
    }

    /// The text at `span`, as it was written.
    pub fn written(&self, span: Span) -> &str {
        self.text(span.source.into()).get(span.start..span.end).unwrap_or_default()
    }

    /// Where `span` starts.
    pub fn location(&self, span: Span) -> Location {
        let origin = span.source.into();
        Location::new(self.path(origin), self.shown(origin), self.in_shown(span).start)
    }

    fn in_shown(&self, span: Span) -> Span {
        match (span.source.into(), &self.xml) {
            (Origin::File, Some(xml)) => xml.rules.place(span),
            _ => span,
        }
    }

    fn path(&self, origin: Origin) -> Option<&str> {
        self.request.file.as_ref().filter(|_| origin == Origin::File).map(|file| &*file.path)
    }

    /// The diagnostics in the order of the text, without repeats, and no more than can be read.
    pub(crate) fn reports(&self, mut diagnostics: Vec<Diagnostic>) -> Vec<Report> {
        diagnostics.iter_mut().for_each(|found| found.span = self.in_shown(found.span));
        sorted::by_key(&mut diagnostics, |diagnostic| {
            (diagnostic.span.source, diagnostic.span.start)
        });
        diagnostics.dedup();
        if let Some(next) = diagnostics.get(limits::REPORTS) {
            let message = format!("there is more from here on: only {} are shown", limits::REPORTS);
            let last = Diagnostic::new(next.span, message).help("mend those, and run again");
            diagnostics.splice(limits::REPORTS.., [last]);
        }
        let place = |diagnostic: Diagnostic| {
            let origin = diagnostic.span.source.into();
            Report::new(diagnostic, self.shown(origin), self.path(origin))
        };
        diagnostics.into_iter().map(place).collect()
    }
}

fn collation(file: &str, wanted: Option<&str>) -> Result<Option<Chosen>, Diagnostic> {
    match wanted {
        _ if ldml::is_xml(file) => ldml::read(file, wanted).map(Some),
        Some(_) => {
            Err(Diagnostic::new(Span::in_file(0..0), "a type is given, but the file is not XML")
                .help("leave the type out: only an LDML file holds several collations"))
        }
        None => Ok(None),
    }
}

fn decode(bytes: &[u8]) -> (String, Option<Diagnostic>) {
    let (encoding, mark) = Encoding::detect(bytes);
    let least = (bytes.len() - mark) / encoding.unit_bytes();
    if let Err(error) = Budget::default().spend(Resource::TextBytes, least, Span::in_file(0..0)) {
        return (String::new(), Some(error));
    }
    let Malformed { before, cause } = match encoding.decode(&bytes[mark..]) {
        Ok(text) => return (text.replace("\r\n", "\n"), None),
        Err(fault) => fault,
    };
    let text = before.replace("\r\n", "\n") + "\u{FFFD}";
    let span = Span::in_file(text.len() - '\u{FFFD}'.len_utf8()..text.len());
    (text, Some(Diagnostic::new(span, format!("the file {cause}")).help("save it as UTF-8")))
}
