//! The collations of an LDML file: which one is meant (LDML 3.1), and what it imports from the rest.

use std::collections::HashMap;
use std::ops::Range;

use super::extract::Extract;
use super::identity::Identity;
use super::xml::{self, Element};
use super::{collation, unread};
use crate::limits::{self, Budget, IMPORT_DEPTH, Resource};
use crate::report::wording::{closest, code, one_of};
use crate::report::{Diagnostic, Origin, Span};
use crate::request::locale::{plain_subtags, type_name};
use crate::syntax::{self, Item, Provenance};

/// The most types that a message lists.
const LISTED: usize = 40;

/// One collation of a file.
#[derive(Debug)]
pub(crate) struct Chosen {
    pub(crate) rules: Extract,
    /// The lint for a file that has collations, none of which is used. Its span counts in `rules`.
    pub(crate) fallback: Option<Diagnostic>,
    /// The lint for a part of the file that is not read. Its span counts in the file.
    pub(crate) unread: Option<Diagnostic>,
    /// The set of the file's index characters, and the place of its element.
    pub(crate) index_characters: Option<(String, Range<usize>)>,
    /// The sets of the file's letters and punctuation.
    pub(crate) exemplars: Vec<String>,
}

/// The collation of type `wanted` in the XML `text`, or else of its default one.
pub(crate) fn read(text: &str, wanted: Option<&str>) -> Result<Chosen, Diagnostic> {
    let document = xml::parse(&text.replace('\r', "\n"))?;
    let Some(root) = document.children().next() else {
        return Err(
            xml::error(0..0, "the XML has no element").help("the file may have been cut short")
        );
    };
    let mut file = File::new(&document, root);
    let mut fallback = None;
    let unread = unread::first(&document, file.alias);
    // What is not read may be the collation that is missing.
    let cause = |error| unread.clone().filter(|_| file.collations.is_empty()).unwrap_or(error);
    match file.choose(wanted).map_err(cause)? {
        Choice::Own(collation) => file.inline(collation)?,
        Choice::Inherited(import) => {
            file.out.translate(&import, file.list.tag.clone());
            let message = "the file's default collation is not in it, so CLDR's is used";
            let unused = wanted.is_none() && !file.collations.is_empty();
            fallback =
                unused.then(|| xml::error(0..import.len(), message).help(file.how_to_choose()));
        }
    }
    let index_characters = exemplar_set(root, Some("index"));
    let kinds = [None, Some("auxiliary"), Some("index"), Some("punctuation")];
    let exemplars = kinds.iter().filter_map(|&kind| Some(exemplar_set(root, kind)?.0)).collect();
    Ok(Chosen { rules: file.out, fallback, unread, index_characters, exemplars })
}

fn exemplar_set(ldml: &Element, kind: Option<&str>) -> Option<(String, Range<usize>)> {
    let found = ldml.child("characters")?.children().find(|child| {
        child.name == "exemplarCharacters"
            && child.attribute("type") == kind
            && !child.is_alternative()
    })?;
    // The arrows are CLDR's mark for a value that is the parent's.
    (!["", "↑↑↑"].contains(&found.word())).then(|| (found.word().into(), found.tag.clone()))
}

enum Choice<'a> {
    Own(&'a Element),
    /// The rule that imports it.
    Inherited(String),
}

struct File<'a> {
    identity: Option<Identity>,
    /// The `<alias>` that gives a file without collations another identity.
    alias: Option<&'a Element>,
    /// The element that holds the collations.
    list: &'a Element,
    /// The element that names the default type, and that type.
    default: Option<(&'a Element, &'a str)>,
    collations: Vec<&'a Element>,
    by_type: HashMap<String, Vec<&'a Element>>,
    /// The collations that are being read, each imported by the one before it.
    reading: Vec<&'a Element>,
    budget: Budget,
    out: Extract,
}

impl<'a> File<'a> {
    fn new(document: &'a Element, root: &'a Element) -> Self {
        let list = root.child("collations").unwrap_or(root);
        let mut collations = Vec::new();
        gather(document, &mut collations);
        let mut by_type: HashMap<_, Vec<_>> = HashMap::new();
        for &collation in &collations {
            by_type.entry(type_name(type_of(collation))).or_default().push(collation);
        }
        let alias = list.child("alias").filter(|_| collations.is_empty());
        let source = alias.and_then(Identity::of_alias);
        Self {
            alias: alias.filter(|_| source.is_some()),
            identity: source.or_else(|| Identity::of(root)),
            list,
            default: list.children().find_map(default_type).filter(|(_, kind)| !kind.is_empty()),
            collations,
            by_type,
            reading: Vec::new(),
            budget: Budget::default(),
            out: Extract::default(),
        }
    }

    fn choose(&self, wanted: Option<&str>) -> Result<Choice<'a>, Diagnostic> {
        let default = self.default.map(|(_, kind)| kind);
        let kind = wanted.or(default).unwrap_or("standard");
        if let Some(collation) = self.find(kind)? {
            return Ok(Choice::Own(collation));
        }
        // CLDR's own files leave out what they inherit: German's has no standard order.
        let cldr = |kind| self.identity.as_ref()?.import(kind);
        let inherited = wanted.or(default).or_else(|| self.identity.as_ref()?.default_type());
        let is_usual = kind == "standard" || Some(kind) == default || self.alias.is_some();
        if is_usual
            && self.collations.iter().all(|collation| cldr(type_of(collation)).is_some())
            && let Some(import) = cldr(inherited.unwrap_or(kind))
        {
            return Ok(Choice::Inherited(import));
        }
        let place = match (wanted, self.default, &self.collations[..]) {
            (_, _, []) => {
                let help = format!("{}; those with `alt` are skipped", xml::LAYOUT);
                return Err(self.list.error("the XML holds no collation").help(help));
            }
            (None, None, [only]) => return Ok(Choice::Own(only)),
            (None, None, _) => {
                let error = self.list.error("the file has no default collation");
                return Err(error.help(self.how_to_choose()));
            }
            (None, Some((element, _)), _) => &element.range,
            (Some(_), ..) => &self.list.tag,
        };
        Err(self.missing(kind, Span::in_file(place.clone())))
    }

    fn how_to_choose(&self) -> String {
        let types = one_of(self.types().take(LISTED));
        format!("choose {types}, with `type =` in the macro or `--type` in the command")
    }

    /// The types to offer. A private one is only a part of another, unless the file has no other.
    fn types(&self) -> impl Iterator<Item = &'a str> {
        let all = self.collations.iter().map(|collation| type_of(collation));
        let is_public = |kind: &str| !kind.starts_with("private-");
        let has_public = all.clone().any(is_public);
        all.filter(move |kind| is_public(kind) || !has_public)
    }

    fn find(&self, kind: &str) -> Result<Option<&'a Element>, Diagnostic> {
        match self.by_type.get(&type_name(kind)).map_or(&[][..], Vec::as_slice) {
            [_, second, ..] => Err(second
                .error(format!("the file has a second collation of type {}", code(kind)))
                .help("give it another type, or mark it as a draft with `alt=\"proposed\"`")),
            found => Ok(found.first().copied()),
        }
    }

    fn missing(&self, kind: &str, span: Span) -> Diagnostic {
        let guess =
            closest(kind, self.types()).map(|kind| format!("; did you mean {}?", code(kind)));
        Diagnostic::new(span, format!("the file has no collation of type {}", code(kind))).help(
            format!("choose {}{}", one_of(self.types().take(LISTED)), guess.unwrap_or_default()),
        )
    }

    /// Appends the rules of `collation`, with those of the file's others where it imports them.
    fn inline(&mut self, collation: &'a Element) -> Result<(), Diagnostic> {
        let rules = collation::rules(collation)?;
        // The caller parses the whole again, and reports the errors of syntax then.
        let mut parsed =
            syntax::parse(rules.text(), Provenance::File(Origin::File.into()), &mut self.budget);
        if self.budget.is_exhausted()
            && let Some(error) = parsed.errors.pop()
        {
            return Err(Diagnostic { span: rules.place(error.span), ..error });
        }
        self.reading.push(collation);
        let mut done = 0;
        for item in parsed.items {
            if let Item::Import(tag, span) = item
                && let Some(imported) = self.own_import(&tag, rules.place(span))?
            {
                self.budget.spend(Resource::TextBytes, imported.range.len(), rules.place(span))?;
                self.out.append(&rules, done..span.start);
                self.inline(imported)?;
                done = span.end;
            }
        }
        self.out.append(&rules, done..rules.text().len());
        self.reading.pop();
        Ok(())
    }

    /// The collation of this file that `[import tag]` names, unless it names one of CLDR's.
    fn own_import(&self, tag: &str, span: Span) -> Result<Option<&'a Element>, Diagnostic> {
        let tag = plain_subtags(tag);
        let (locale, kind) = tag.split_once("-u-co-").unwrap_or((&tag, "standard"));
        let locale = Identity::new(locale);
        let is_this_file = match &self.identity {
            Some(own) => {
                *own == locale || own.language() == locale.language() && !locale.is_in_cldr()
            }
            None => locale.language() == "und" || !locale.is_in_cldr(),
        };
        if !is_this_file {
            return Ok(None);
        }
        let is_open = |found| self.reading.iter().any(|open| std::ptr::eq(*open, found));
        match self.find(kind)? {
            Some(_) if self.reading.len() > IMPORT_DEPTH => Err(limits::imports_too_deep(span)),
            Some(found) if !is_open(found) => Ok(Some(found)),
            // A file can extend CLDR's order for its own locale.
            Some(found)
                if self.reading.last().is_some_and(|last| std::ptr::eq(*last, found))
                    && locale.import(kind).is_some() =>
            {
                Ok(None)
            }
            Some(_) => {
                Err(Diagnostic::new(span, format!("the collation {} imports itself", code(kind)))
                    .help("remove one `[import]` of the cycle"))
            }
            None if locale.is_in_cldr() || self.identity.is_none() => Ok(None),
            None => Err(self.missing(kind, span)),
        }
    }
}

/// Finds the collations, whether `parent` is a whole file, a part of one, or a database's index.
fn gather<'a>(parent: &'a Element, found: &mut Vec<&'a Element>) {
    for child in parent.children().filter(|child| !child.is_alternative()) {
        match &*child.name {
            "ldml" | "collations" | "charsets" | "charset" => gather(child, found),
            // A database's index also lists the orders that are compiled into it.
            "collation" if child.attribute("name").is_some() && child.child("rules").is_none() => {}
            "collation" => found.push(child),
            "cr" | "rules" if parent.name.is_empty() => found.push(child),
            _ => {}
        }
    }
}

/// `element` and the type that it makes the default, if that is its job.
fn default_type(element: &Element) -> Option<(&Element, &str)> {
    let kind = match &*element.name {
        _ if element.is_alternative() => None,
        "defaultCollation" => Some(element.word()),
        "default" => element.attribute("choice").or(element.attribute("type")),
        _ => None,
    };
    Some((element, kind?))
}

fn type_of(collation: &Element) -> &str {
    collation.attribute("type").or(collation.attribute("name")).unwrap_or("standard")
}
