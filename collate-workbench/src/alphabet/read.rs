//! The text of an alphabet → its letters, as listed.

use std::collections::HashMap;
use std::ops::Range;

use collate_compiler::properties::{is_mark, is_white_space, lowercase, nfc, nfd};
use collate_compiler::recipe::Operator;
use collate_compiler::wording::{character, code};
use collate_compiler::{Diagnostic, Location, Span, is_xml, unescape};

use super::letter::{Form, Letter};

/// The most forms in an alphabet. The largest syllabaries have about a thousand.
const FORMS: usize = 10_000;
/// The most characters in a form, marks aside. A longer one is a word, or letters run together.
const FORM_LENGTH: usize = 6;
/// The most marks in a form.
const FORM_MARKS: usize = 12;
/// The most errors that are reported.
const ERRORS: usize = 4;

const LAYOUT: &str =
    "write one letter a line, with a space before each accented form and `/` before a capital";
pub(super) const FORMATS: &str = "the formats are one letter a line for `--alphabet`, \
                       and rule text (`&a < b`) or LDML's XML for `--rules-file`";

pub fn letters(text: &str) -> Result<Vec<Letter>, Vec<Diagnostic>> {
    let mut reader = Reader { text, ..Reader::default() };
    if is_xml(text) {
        let help = "read LDML with `--rules-file`, or save its letters as a file of their own";
        return Err(vec![error(0..1, "this is XML, not a list of letters").help(help)]);
    }
    for line in pieces(text, 0..text.len(), is_line_end) {
        match reader.line(line) {
            Ok(()) => {}
            Err(error) if reader.errors.len() < ERRORS => reader.errors.push(error),
            Err(error) => {
                let message = "there are more errors from here on: is this a list of letters?";
                reader.errors.push(Diagnostic::new(error.span, message).help(FORMATS));
                break;
            }
        }
        if reader.listed.len() > FORMS {
            break;
        }
    }
    let Reader { letters, errors, .. } = reader;
    match &letters[..] {
        _ if !errors.is_empty() => Err(errors),
        [] => Err(vec![error(0..0, "the alphabet has no letters").help(LAYOUT)]),
        [only] if is_whole_alphabet(only) => {
            let message = "the letters are all on one line, which makes them accents of the first";
            Err(vec![Diagnostic::new(only.forms[0].span, message).help(LAYOUT)])
        }
        _ => Ok(letters),
    }
}

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    letters: Vec<Letter>,
    /// Where each form stands.
    listed: HashMap<String, Span>,
    errors: Vec<Diagnostic>,
}

impl Reader<'_> {
    fn line(&mut self, line: Range<usize>) -> Result<(), Diagnostic> {
        let written = self.text[line.clone()].trim_matches(is_blank);
        // Alone, or with forms after it, each of these is a character to be sorted.
        let is_word = |rest: &str| rest.chars().nth(1).is_some() && !rest.starts_with('/');
        if written.strip_prefix('#').is_some_and(is_word) {
            return Ok(());
        } else if written.strip_prefix('&').is_some_and(|rest| rest.contains(['<', '='])) {
            let help = "read rules with `--rules-file`";
            return Err(error(line, "this is a rule, not a letter").help(help));
        }
        let mut letter = Letter { forms: Vec::new() };
        let (mut group, mut end) = (0, line.start);
        for range in pieces(self.text, line, |c| is_blank(c) || c == '/' && written != "/") {
            let after_slash = self.text[end..range.start].contains('/');
            end = range.end;
            let (text, span) =
                (form(&self.text[range.clone()], range.clone())?, Span::in_file(range));
            let operator = match letter.forms.last() {
                None => Operator::Primary,
                // `ch Ch` can only mean case.
                Some(last) if after_slash || lowercase(&last.text) == lowercase(&text) => {
                    Operator::Tertiary
                }
                Some(_) => Operator::Secondary,
            };
            if operator != Operator::Tertiary {
                group = span.start;
            }
            match self.listed.get(&text) {
                // `a/A A/a` says nothing new, and contradicts nothing that matters.
                Some(first) if first.start >= group => continue,
                Some(&first) => return Err(self.repeated(&text, first, span)),
                None => self.listed.insert(text.clone(), span),
            };
            if self.listed.len() > FORMS {
                let message = format!("the alphabet is too long: the limit is {FORMS} forms");
                return Err(Diagnostic::new(span, message));
            }
            letter.forms.push(Form { operator, text, span });
        }
        if !letter.forms.is_empty() {
            self.letters.push(letter);
        }
        Ok(())
    }

    fn repeated(&self, text: &str, first: Span, second: Span) -> Diagnostic {
        let Location { line, column, .. } = Location::new(None, self.text, first.start);
        Diagnostic::new(second, format!("{} is listed twice", code(&nfc(text))))
            .help(format!("it also stands in line {line}, column {column}: keep one of the two"))
    }
}

/// The string that `written` stands for, in NFD.
fn form(written: &str, range: Range<usize>) -> Result<String, Diagnostic> {
    let fault = |message: String, help| Err(error(range.clone(), message).help(help));
    let mut text = unescape(written);
    // Charts show a mark on a dotted circle.
    if text.contains(is_mark) {
        text.retain(|c| c != '◌');
    }
    // At the start of a form, `|` and `=` are how clicks are typed.
    let is_separator = |c| ",;()[]{}<>=|\"".contains(c);
    let marks = text.chars().filter(|&c| is_mark(c)).count();
    let damage = written.chars().find(|c| c.is_control());
    if let Some(c) = damage.or(text.chars().find(|c| ('\u{FFFD}'..='\u{FFFF}').contains(c))) {
        let message = format!("{} is no letter, but a sign of damaged text", character(c));
        fault(
            message,
            "the file may once have been read in the wrong encoding: type the letter again",
        )
    } else if let Some(c) =
        written.trim_start_matches(['|', '=']).chars().find(|&c| is_separator(c))
        && written.contains(|c: char| !c.is_ascii_punctuation())
    {
        fault(format!("{} is stuck to a letter, and sets nothing off", character(c)), LAYOUT)
    } else if text.chars().count() - marks > FORM_LENGTH || marks > FORM_MARKS {
        fault(format!("{} is too long for one letter", code(written)), LAYOUT)
    } else {
        Ok(nfd(&text))
    }
}

/// Whether a lone line holds `a b c`, and not one letter with its accents.
fn is_whole_alphabet(letter: &Letter) -> bool {
    let base = |group: &[Form]| lowercase(&group[0].text).chars().next();
    let mut bases: Vec<_> = letter.groups().map(base).collect();
    bases.dedup();
    bases.len() > 2
}

fn is_line_end(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// White space, and the marks of direction and byte order that editors leave beside letters.
fn is_blank(c: char) -> bool {
    is_white_space(c) || matches!(c, '\u{200E}' | '\u{200F}' | '\u{FEFF}')
}

/// The parts of `text[range]` between separators, without the empty ones.
fn pieces(
    text: &str,
    range: Range<usize>,
    is_separator: impl Fn(char) -> bool + Copy,
) -> impl Iterator<Item = Range<usize>> {
    let mut start = range.start;
    text[range].split_inclusive(is_separator).filter_map(move |piece| {
        let found = start..start + piece.trim_end_matches(is_separator).len();
        start += piece.len();
        (!found.is_empty()).then_some(found)
    })
}

fn error(range: Range<usize>, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Span::in_file(range), message)
}
