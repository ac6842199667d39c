//! One `<collation>` element → rule text.
//!
//! Today's form has that text in `<cr>` (LDML 3.3). Up to CLDR 23, and still in MySQL and MariaDB,
//! each rule is an element.

use std::ops::Range;

use super::extract::Extract;
use super::xml::{self, Attribute, Element, Node, tag};
use crate::limits::{Budget, Resource};
use crate::report::wording::{code, escape};
use crate::report::{Diagnostic, Span};
use crate::request::locale::type_name;
use crate::syntax::{print, unescape};
use crate::unicode::properties;

/// The rules of `collation`, with its imports as they stand.
pub(super) fn rules(collation: &Element) -> Result<Extract, Diagnostic> {
    let mut out = Extract::default();
    content(collation, &mut out)?;
    let alphabet = collation.child("special").and_then(|special| special.child("simple"));
    match alphabet.filter(|_| out.text().is_empty()) {
        Some(alphabet) => Err(alphabet.error("the collation has an alphabet, but no rules").help(
            "save the letters as a file, and make rules with `collate rules --alphabet FILE`",
        )),
        None => Ok(out),
    }
}

fn content(parent: &Element, out: &mut Extract) -> Result<(), Diagnostic> {
    for node in &parent.content {
        match node {
            Node::Element(element) if element.is_alternative() => {}
            Node::Element(element) => rule(element, out)?,
            Node::Text(text) if text.text().trim_ascii().is_empty() => {}
            Node::Text(text) => {
                out.append(text, 0..text.text().len());
                // The text may end in a comment.
                out.translate("\n", parent.range.end..parent.range.end);
            }
        }
    }
    Ok(())
}

fn rule(element: &Element, out: &mut Extract) -> Result<(), Diagnostic> {
    let text = match &*element.name {
        "cr" | "rules" => return content(element, out),
        // The last three say how a database stores the collation.
        "special" | "flag" | "order" | "map" => return Ok(()),
        "settings" => {
            for attribute in &element.attributes {
                out.translate(&setting(attribute)?, attribute.range.clone());
            }
            return Ok(());
        }
        "import" => import(element)?,
        "suppress_contractions" => format!("[suppressContractions {}]", set(element)?),
        "optimize" => format!("[optimize {}]", set(element)?),
        "reset" => reset(element)?,
        "x" => {
            let part = |name| element.child(name).map(string).transpose();
            let context = part("context")?.map(|text| print::string(&text) + "|");
            let extension = part("extend")?.map(|text| format!("/{}", print::string(&text)));
            let around = [context.unwrap_or_default(), extension.unwrap_or_default()];
            let mut inner =
                element.children().filter(|e| !matches!(&*e.name, "context" | "extend"));
            return inner.try_for_each(|relation| relations(relation, &around, out));
        }
        "alias" | "base" => {
            let message = format!("{} has been withdrawn from LDML", tag(&element.name));
            return Err(element
                .error(message)
                .help("write a rule such as `[import de-u-co-phonebk]`"));
        }
        _ => return relations(element, &Default::default(), out),
    };
    out.translate(&text, element.range.clone());
    Ok(())
}

fn setting(Attribute { name, value, range }: &Attribute) -> Result<String, Diagnostic> {
    let (name, value) = match (&**name, value.trim_ascii()) {
        ("draft" | "references" | "private" | "version" | "xmlns", _) | ("backwards", "off") => {
            return Ok(String::new());
        }
        ("variableTop", _) => {
            let error = xml::error(range.clone(), "`variableTop` has been withdrawn from LDML");
            return Err(
                error.help("use `maxVariable`, with `space`, `punct`, `symbol` or `currency`")
            );
        }
        ("backwards", "on") => ("backwards", "2"),
        ("strength", value) => ("strength", level(value)),
        ("numeric", value) => ("numericOrdering", value),
        ("hiraganaQuaternary" | "hiraganaQuarternary", value) => ("hiraganaQ", value),
        other => other,
    };
    Ok(format!("[{name} {}]", words(value, range.clone())?))
}

fn level(name: &str) -> &str {
    match name {
        "primary" => "1",
        "secondary" => "2",
        "tertiary" => "3",
        "quaternary" => "4",
        "identical" | "5" => "I",
        other => other,
    }
}

/// An attribute's value, if it can stand in brackets without being taken for syntax.
fn words(value: &str, range: Range<usize>) -> Result<&str, Diagnostic> {
    if value
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || c.is_ascii_whitespace() || "-_".contains(c))
    {
        return Ok(value);
    }
    Err(xml::error(range, format!("{} is not a value of this attribute", code(value))))
}

fn import(element: &Element) -> Result<String, Diagnostic> {
    let source = element.attribute("source").ok_or_else(|| {
        element
            .error("`<import>` has no `source`")
            .help("write `<import source=\"de\" type=\"phonebook\"/>`")
    })?;
    let kind = element.attribute("type").map(|kind| format!("-u-co-{}", type_name(kind)));
    let tag = source.replace('_', "-") + &kind.unwrap_or_default();
    Ok(format!("[import {}]", words(&tag, element.range.clone())?))
}

fn reset(element: &Element) -> Result<String, Diagnostic> {
    let before = match element.attribute("before") {
        Some(name) => format!("[before {}]", words(level(name), element.range.clone())?),
        None => String::new(),
    };
    let is_position =
        |child: &&Element| child.name.starts_with("first_") || child.name.starts_with("last_");
    let target = match element.children().find(is_position) {
        Some(position)
            if element.children().count() == 1 && element.content.iter().all(is_not_text) =>
        {
            format!("[{}]", position.name.replace("non_ignorable", "regular").replace('_', " "))
        }
        _ => print::string(&string(element)?),
    };
    Ok(format!("&{before}{target} "))
}

fn is_not_text(node: &Node) -> bool {
    !matches!(node, Node::Text(text) if !text.text().trim_ascii().is_empty())
}

/// `<p>` is one relation, and `<pc>` one for each of its characters.
fn relations(
    element: &Element,
    [context, extension]: &[String; 2],
    out: &mut Extract,
) -> Result<(), Diagnostic> {
    let single = element.name.strip_suffix('c');
    let sign = match single.unwrap_or(&element.name) {
        "p" => "<",
        "s" => "<<",
        "t" => "<<<",
        "q" => "<<<<",
        "i" => "=",
        _ => {
            let message = format!("{} is not an element of LDML's rules", tag(&element.name));
            return Err(element
                .error(message)
                .help("write rules as `<cr><![CDATA[&a < b]]></cr>`"));
        }
    };
    let text = string(element)?;
    for string in text.split_inclusive(|_| single.is_some()) {
        // A context is repeated for each relation, so a short file could yield a long text.
        let span = Span::in_file(element.range.clone());
        Budget::default().spend(Resource::TextBytes, out.text().len(), span)?;
        let relation = format!("{sign} {context}{}{extension} ", print::string(string));
        out.translate(&relation, element.range.clone());
    }
    Ok(())
}

/// The text of a reset or a relation. MySQL writes `\u00E5` where LDML has `<cp hex="E5"/>`.
fn string(element: &Element) -> Result<String, Diagnostic> {
    let mut out = String::new();
    for node in &element.content {
        match node {
            // A space alone is a string, and not layout.
            Node::Text(text) if element.content.len() == 1 && text.text() == " " => out.push(' '),
            Node::Text(text) => {
                out.extend(text.trimmed_lines().map(|line| unescape(&composed(line))))
            }
            Node::Element(child) => out.push(code_point(child)?),
        }
    }
    if out.is_empty() {
        return Err(element.error(format!("{} is empty", tag(&element.name))));
    }
    Ok(out)
}

/// `text` with its accents on their letters, so that `<pc>` counts alike however it was saved.
/// NFC would also take some letters apart, and reorder a list of marks.
fn composed(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        let base = out.chars().next_back().filter(|_| properties::is_mark(c));
        let composite = base.and_then(|base| properties::compose(base, c));
        if composite.is_some() {
            out.pop();
        }
        out.push(composite.unwrap_or(c));
    }
    out
}

fn set(element: &Element) -> Result<String, Diagnostic> {
    let part = |node: &Node| match node {
        Node::Text(text) => Ok(text.text().to_owned()),
        Node::Element(child) => code_point(child).map(escape),
    };
    element.content.iter().map(part).collect()
}

fn code_point(element: &Element) -> Result<char, Diagnostic> {
    if element.name != "cp" {
        return Err(element.error(format!("{} cannot stand in a string", tag(&element.name))));
    }
    let number = element.attribute("hex").and_then(|hex| u32::from_str_radix(hex, 16).ok());
    number.and_then(char::from_u32).ok_or_else(|| {
        element.error("`<cp>` names no code point").help("write one as in `<cp hex=\"E5\"/>`")
    })
}
