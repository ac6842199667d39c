//! What an LDML file seems to say about collation, in a place or a spelling that is not read.

use super::xml::{self, Element, Node, tag};
use crate::report::Diagnostic;
use crate::report::wording::{closest, code};

/// What may stand in `<collations>`.
const IN_LIST: [&str; 4] = ["collation", "defaultCollation", "default", "special"];
/// What is read only within `<collations>`, or as a `<collation>` in its place.
const INNER: [&str; 4] = ["collation", "defaultCollation", "cr", "rules"];
/// The attributes that change an order.
const ATTRIBUTES: [&str; 3] = ["type", "before", "source"];
/// Those that do so only in `<settings>`.
const SETTINGS: [&str; 8] = [
    "strength",
    "alternate",
    "backwards",
    "caseLevel",
    "caseFirst",
    "numeric",
    "reorder",
    "maxVariable",
];

/// The first such thing within `parent`, but for the `alias` that is followed.
pub(super) fn first(parent: &Element, alias: Option<&Element>) -> Option<Diagnostic> {
    parent.content.iter().find_map(|node| match node {
        Node::Text(text) => (parent.name == "collations" && !text.text().trim_ascii().is_empty())
            .then(|| parent.error("the text in `<collations>` is not read").help(xml::LAYOUT)),
        Node::Element(child) => {
            let is_followed = alias.is_some_and(|alias| std::ptr::eq(alias, child));
            if is_followed || child.is_alternative() || child.name == "special" {
                return None;
            }
            element(parent, child).or_else(|| attribute(child)).or_else(|| first(child, alias))
        }
    })
}

fn element(parent: &Element, child: &Element) -> Option<Diagnostic> {
    let name = &*child.name;
    let is_unread = match &*parent.name {
        "collations" => !IN_LIST.contains(&name),
        "ldml" if ["collations", "collation"].contains(&name) => false,
        "ldml" => name == "alias" || closest(name, ["collations"]).is_some() || holds_rules(child),
        _ => false,
    };
    let help = || match name {
        "alias" => "put the file that it names in its place, or write a rule such as `[import sv]`",
        _ => xml::LAYOUT,
    };
    is_unread.then(|| child.error(format!("{} is not read", tag(name))).help(help()))
}

fn holds_rules(element: &Element) -> bool {
    INNER.contains(&&*element.name) || element.children().any(holds_rules)
}

fn attribute(element: &Element) -> Option<Diagnostic> {
    let has_them = ["collation", "reset", "import"].contains(&&*element.name);
    element.attributes.iter().filter(|_| has_them).find_map(
        |xml::Attribute { name, range, .. }| {
            let help = match &**name {
                name if SETTINGS.contains(&name) => "it belongs in `<settings>`".into(),
                "name" if element.child("cr").is_some() && element.child("rules").is_none() => {
                    let message = "a collation with a `name` is read only if it has `<rules>`";
                    return Some(xml::error(range.clone(), message).help("write `type` for it"));
                }
                name => {
                    let meant = closest(name, ATTRIBUTES).filter(|&meant| meant != name)?;
                    format!("did you mean `{meant}`?")
                }
            };
            let message = format!("the attribute {} is not read", code(name));
            Some(xml::error(range.clone(), message).help(help))
        },
    )
}
