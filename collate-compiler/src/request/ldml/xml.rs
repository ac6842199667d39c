//! XML → a tree whose text keeps its place in the file.
//!
//! `xmlparser` reads the markup. It opens nothing, so a DTD or an external entity is never read.
//! `roxmltree` would spare us the tree, but it refuses `<sil:simple>` in a pasted part of a file
//! and entities that nest 11 deep, puts no limit on their bytes, has no place for an element that
//! is never closed, and joins `&#x20;` and CDATA with the text around them, so that places are lost.

use std::collections::HashMap;
use std::ops::Range;

use xmlparser::{
    ElementEnd, EntityDefinition, Error, Reference, StrSpan, Stream, StreamError, TextPos, Token,
    Tokenizer,
};

use super::extract::Extract;
use crate::limits::{ENTITY_BYTES, XML_DEPTH};
use crate::report::wording::{character, code};
use crate::report::{Diagnostic, Span};

pub(super) const LAYOUT: &str = "LDML has its rules in `<ldml><collations><collation><cr>`";
const USE_CDATA: &str =
    "put rules between `<![CDATA[` and `]]>`, or write `&amp;` for `&` and `&lt;` for `<`";

#[derive(Debug, Default)]
pub(super) struct Element {
    /// Without its prefix.
    pub(super) name: String,
    /// From the `<` of the start tag to the end of the name.
    pub(super) tag: Range<usize>,
    /// From the start tag to the end tag.
    pub(super) range: Range<usize>,
    pub(super) attributes: Vec<Attribute>,
    pub(super) content: Vec<Node>,
}

#[derive(Debug)]
pub(super) struct Attribute {
    pub(super) name: String,
    pub(super) value: String,
    pub(super) range: Range<usize>,
}

#[derive(Debug)]
pub(super) enum Node {
    Element(Element),
    /// All the text between two tags.
    Text(Extract),
}

impl Element {
    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|attribute| attribute.name == name);
        found.map(|attribute| attribute.value.trim_ascii())
    }

    pub(super) fn children(&self) -> impl Iterator<Item = &Self> {
        self.content.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    pub(super) fn child(&self, name: &str) -> Option<&Self> {
        self.children().find(|child| child.name == name)
    }

    /// Whether it is an alternative to another element, such as a proposal.
    pub(super) fn is_alternative(&self) -> bool {
        self.attribute("alt").is_some()
    }

    /// The text that it starts with, trimmed.
    pub(super) fn word(&self) -> &str {
        match self.content.first() {
            Some(Node::Text(text)) => text.text().trim_ascii(),
            _ => "",
        }
    }

    pub(super) fn error(&self, message: impl Into<String>) -> Diagnostic {
        error(self.tag.clone(), message)
    }
}

pub(super) fn error(range: Range<usize>, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Span::in_file(range), message)
}

/// Whether `text` starts as XML does. No valid rules do, since a relation needs a reset before it.
pub fn is_xml(text: &str) -> bool {
    let text = &text[padding(text)..];
    let mut tokens = Tokenizer::from(text);
    ["<?", "<!", "<ldml", "<collation"].iter().any(|start| text.starts_with(start))
        || matches!((tokens.next(), tokens.next()), (Some(Ok(_)), Some(Ok(_))))
}

/// XML allows nothing before its declaration, but a paste often leaves a blank line there.
fn padding(text: &str) -> usize {
    text.len() - text.trim_start_matches([' ', '\t', '\n', '\r', '\u{FEFF}']).len()
}

/// The document, as an element without a name. Lines must end in `\n`.
pub(super) fn parse(text: &str) -> Result<Element, Diagnostic> {
    let start = padding(text);
    let mut text = text[start..].to_owned();
    blank_declarations(&mut text);
    let mut reader = Reader { start, ..Reader::default() };
    for token in Tokenizer::from(&*text) {
        reader.read(token.map_err(|fault| reader.malformed(&text, fault))?)?;
    }
    let Reader { current, ancestors, .. } = reader;
    if !ancestors.is_empty() {
        let message = format!("the XML ends before {} is closed", tag(&current.name));
        return Err(current.error(message).help("the file may have been cut short"));
    }
    Ok(current)
}

/// Puts spaces for what the tokenizer stumbles on in a DOCTYPE: `%name;`, and `>` in a quoted
/// default. Of all its declarations only the entities are needed.
fn blank_declarations(text: &mut String) -> Option<()> {
    let mut at = Tokenizer::from(&**text).map_while(Result::ok).find_map(|token| match token {
        Token::DtdStart { span, .. } => Some(span.end()),
        _ => None,
    })?;
    loop {
        at += padding(&text[at..]);
        let rest = &text[at..];
        let mut quote = None;
        let is_end = |c| {
            match quote {
                None if c == '"' || c == '\'' => quote = Some(c),
                _ => quote = quote.filter(|&open| open != c),
            }
            c == '>' && quote.is_none()
        };
        let len = match rest.as_bytes() {
            [b'<', b'!', b'-', ..] => rest.find("-->")? + 3,
            [b'<', b'?', ..] => rest.find("?>")? + 2,
            [b'<', b'!', ..] => rest.find(is_end)? + 1,
            [b'%', ..] => {
                rest.find([';', '<', ']']).filter(|&end| rest[end..].starts_with(';'))? + 1
            }
            _ => return None,
        };
        if ["%", "<!ATTLIST", "<!NOTATION"].iter().any(|start| rest.starts_with(start)) {
            text.replace_range(at..at + len, &" ".repeat(len));
        }
        at += len;
    }
}

/// `<name>`, for a message.
pub(super) fn tag(name: &str) -> String {
    code(&format!("<{name}>"))
}

#[derive(Default)]
struct Reader<'a> {
    /// The offset in the file that the tokens count from.
    start: usize,
    current: Element,
    ancestors: Vec<Element>,
    entities: HashMap<&'a str, EntityDefinition<'a>>,
    /// How much the entities have been expanded to.
    expanded: usize,
}

impl<'a> Reader<'a> {
    fn read(&mut self, token: Token<'a>) -> Result<(), Diagnostic> {
        let range = self.in_file(token.span().range());
        match token {
            Token::EntityDeclaration { name, definition, .. } => {
                self.entities.entry(name.as_str()).or_insert(definition);
            }
            Token::ElementStart { local, .. } => {
                if self.ancestors.len() == XML_DEPTH {
                    let limit = format!("the limit is {XML_DEPTH} levels");
                    return Err(error(range, format!("the XML is nested too deeply: {limit}")));
                }
                let name = local.as_str().into();
                let element = Element { name, tag: range.clone(), range, ..Element::default() };
                self.ancestors.push(std::mem::replace(&mut self.current, element));
            }
            Token::Attribute { prefix, local, value, .. } if prefix.is_empty() => {
                let mut text = Extract::default();
                self.characters(value, &mut text, None, 0)?;
                let (name, value) = (local.as_str().into(), text.text().into());
                self.current.attributes.push(Attribute { name, value, range });
            }
            Token::ElementEnd { end: ElementEnd::Close(_, name), .. }
                if name.as_str() != self.current.name =>
            {
                let (found, open) = (tag(&format!("/{name}")), tag(&self.current.name));
                let message = format!("the XML has {found} where {open} should be closed");
                return Err(self.with_advice(error(range, message)));
            }
            Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. } => {
                let parent = self.ancestors.pop().unwrap_or_default();
                let mut element = std::mem::replace(&mut self.current, parent);
                element.range.end = range.end;
                self.current.content.push(Node::Element(element));
            }
            Token::Text { text } | Token::Cdata { text, .. } => {
                let mut out =
                    match self.current.content.pop_if(|last| matches!(last, Node::Text(_))) {
                        Some(Node::Text(before)) => before,
                        _ => Extract::default(),
                    };
                match token {
                    Token::Text { .. } => self.characters(text, &mut out, None, 0)?,
                    _ => out.copy(&text, self.start + text.start()),
                }
                self.current.content.push(Node::Text(out));
            }
            _ => {}
        }
        Ok(())
    }

    /// Appends `text` to `out`, with its references replaced. If it is an entity's, all of it has
    /// the place of the file's `outer` reference, `depth` entities up.
    fn characters(
        &mut self,
        text: StrSpan<'a>,
        out: &mut Extract,
        outer: Option<&Range<usize>>,
        depth: usize,
    ) -> Result<(), Diagnostic> {
        let (mut stream, offset) = (Stream::from(text.as_str()), self.start + text.start());
        loop {
            let plain = stream.consume_bytes(|_, byte| !matches!(byte, b'&' | b'<'));
            match outer {
                Some(outer) => out.translate(&plain, outer.clone()),
                None => out.copy(&plain, offset + plain.start()),
            }
            if stream.at_end() {
                return Ok(());
            }
            let (start, reference) = (offset + stream.pos(), stream.consume_reference());
            let place = outer.cloned().unwrap_or(start..offset + stream.pos());
            let fault =
                |cause| error(place.clone(), cause).help("write the text itself in its place");
            match reference {
                Ok(Reference::Char(c)) => out.reference(c, place),
                Ok(Reference::Entity(name)) => {
                    let value = self.entity(name, depth).map_err(fault)?;
                    self.characters(value, out, Some(&place), depth + 1)?;
                }
                Err(_) if outer.is_some() => {
                    return Err(fault(
                        "this XML entity holds markup, and only text is read".into(),
                    ));
                }
                Err(_) => {
                    let message = "the XML is malformed: this `&` starts no valid reference";
                    return Err(error(start..start + 1, message).help(USE_CDATA));
                }
            }
        }
    }

    /// The text of an entity, which counts towards the limits.
    fn entity(&mut self, name: &str, depth: usize) -> Result<StrSpan<'a>, String> {
        let fault = |cause| Err(format!("the XML entity {} {cause}", code(&format!("&{name};"))));
        let value = match self.entities.get(name) {
            Some(&EntityDefinition::EntityValue(value)) => value,
            Some(EntityDefinition::ExternalId(_)) => {
                return fault("is external, and is never opened");
            }
            None => return fault("is not declared in this file"),
        };
        self.expanded += name.len() + value.len();
        if self.expanded > ENTITY_BYTES || depth == XML_DEPTH {
            let limit = format!("{} MiB and {XML_DEPTH} levels", ENTITY_BYTES >> 20);
            return Err(format!("the XML's entities expand too far: the limit is {limit}"));
        }
        Ok(value)
    }

    fn malformed(&self, text: &str, fault: Error) -> Diagnostic {
        let (what, cause) = match fault {
            Error::InvalidDeclaration(cause, _) => ("declaration", Some(cause)),
            Error::InvalidComment(cause, _) => ("comment", Some(cause)),
            Error::InvalidPI(cause, _) => ("processing instruction", Some(cause)),
            Error::InvalidDoctype(cause, _) | Error::InvalidEntity(cause, _) => {
                ("DOCTYPE", Some(cause))
            }
            Error::InvalidElement(cause, _) | Error::InvalidAttribute(cause, _) => {
                ("tag", Some(cause))
            }
            Error::InvalidCdata(cause, _) => ("CDATA section", Some(cause)),
            Error::InvalidCharData(cause, _) => ("text", Some(cause)),
            Error::UnknownToken(_) => ("", None),
        };
        let mut place = fault.pos();
        let cause = match cause {
            None => "this cannot stand here".into(),
            Some(StreamError::UnexpectedEndOfStream) => format!("this {what} is never closed"),
            Some(StreamError::InvalidString(end @ ("]]>" | "-->" | "?>"), _)) => {
                format!("this {what} is never closed with `{end}`")
            }
            Some(StreamError::NonXmlChar(c, at)) => {
                place = at;
                format!("it cannot hold {}", character(c))
            }
            Some(StreamError::InvalidQuote(_, at)) => {
                place = at;
                "a value needs the ASCII quotes `\"` or `'` around it".into()
            }
            Some(StreamError::InvalidCommentData) => "a comment cannot hold `--`".into(),
            Some(_) => format!("this is not a valid {what}"),
        };
        let at = offset_of(text, place);
        self.with_advice(error(self.in_file(at..at + 1), format!("the XML is malformed: {cause}")))
    }

    /// Inside `<cr>`, a fault of the markup is most likely rule text that is taken for it.
    fn with_advice(&self, error: Diagnostic) -> Diagnostic {
        let in_rules = self.ancestors.iter().chain([&self.current]).any(|open| open.name == "cr");
        if in_rules { error.help(USE_CDATA) } else { error }
    }

    fn in_file(&self, range: Range<usize>) -> Range<usize> {
        self.start + range.start..self.start + range.end
    }
}

fn offset_of(text: &str, TextPos { row, col }: TextPos) -> usize {
    let line: usize = text.split_inclusive('\n').take(row as usize - 1).map(str::len).sum();
    line + text[line..].chars().take(col as usize - 1).map(char::len_utf8).sum::<usize>()
}
