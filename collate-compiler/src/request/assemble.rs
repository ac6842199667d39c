//! A request's texts → one recipe: the locale's rules, its keywords, the file, then each literal.

use std::ops::RangeInclusive;

use super::locale::{self, Cjk, Locale};
use super::sources::Sources;
use super::{mistaken, repertoire};
use crate::doubt::Doubt;
use crate::limits::{self, Budget};
use crate::recipe::{Recipe, RootKind, Step};
use crate::report::{Diagnostic, Origin, Span};
use crate::syntax::{self, Item, Provenance};

/// The valid part of a request, and what is wrong with the rest.
#[derive(Default)]
pub(crate) struct Assembly {
    /// Without the chains that have an error or could depend on one that has.
    pub(crate) recipe: Recipe,
    pub(crate) errors: Vec<Diagnostic>,
    /// The lint for a collation type that the locale, or the file, does not have.
    pub(crate) fallback: Option<Diagnostic>,
    /// The lint for a tag that seems to mean something else.
    pub(crate) misread_tag: Option<Diagnostic>,
    /// The tags and places of the imports that bring no rules.
    pub(crate) empty_imports: Vec<(String, Span)>,
    cjk: Cjk,
    budget: Budget,
    optimize: Vec<RangeInclusive<char>>,
    doubt: Doubt,
}

impl Assembly {
    pub(crate) fn new(sources: &Sources<'_>) -> Self {
        let request = sources.request;
        let cjk = if request.full_cjk { Cjk::Full } else { Cjk::Short };
        let mut assembly = Self { cjk, ..Self::default() };
        let locale = request.locale.as_ref().and_then(|tag| assembly.locale(tag));
        assembly.fallback = assembly.fallback.or_else(|| sources.xml.as_ref()?.fallback.clone());
        match &sources.file_fault {
            Some(fault) => assembly.fail([fault.clone()]),
            None => {
                assembly.rules(sources.text(Origin::File), Provenance::File(Origin::File.into()), 0)
            }
        }
        for (index, text) in request.rules.iter().enumerate() {
            assembly.rules(text, Provenance::Literal(Origin::Rules(index).into()), 0);
        }
        match repertoire::read(sources, locale.as_ref()) {
            Ok(chars) => assembly.recipe.repertoire = chars,
            Err(error) => assembly.errors.push(error),
        }
        let recipe = &mut assembly.recipe;
        recipe.optimize = assembly.optimize.drain(..).collect();
        recipe.coverage = request.coverage;
        if request.implicit_han && recipe.root == RootKind::Cldr {
            recipe.root = RootKind::CldrImplicitHan;
        }
        if assembly.budget.is_exhausted() {
            recipe.steps.clear();
        }
        assembly
    }

    fn locale(&mut self, tag: &str) -> Option<Locale> {
        let source = Origin::Locale.into();
        let mut locale =
            Locale::resolve(tag, source, self.cjk).map_err(|errors| self.fail(errors)).ok()?;
        self.recipe.root = locale.root;
        self.recipe.settings = locale.default_settings();
        self.optimize.extend_from_slice(locale.alphabet().ranges());
        self.rules(
            locale.rules,
            Provenance::Imported(Span { source, start: 0, end: tag.len() }),
            0,
        );
        self.recipe.settings = locale.overrides.apply(self.recipe.settings);
        if let Some(reorder) = locale.reorder.take() {
            self.recipe.reorder = reorder;
        }
        self.fallback = locale.fallback.take();
        self.misread_tag = locale.doubt.take();
        Some(locale)
    }

    fn rules(&mut self, text: &str, provenance: Provenance, depth: usize) {
        if self.budget.is_exhausted() || self.errors.len() > limits::REPORTS {
            return;
        }
        let mut parsed = syntax::parse(text, provenance, &mut self.budget);
        if let (Provenance::Literal(source) | Provenance::File(source), [_, ..]) =
            (provenance, &parsed.errors[..])
            && let Some(error) = mistaken::diagnose(text, source)
        {
            return self.fail([error]);
        }
        if let Provenance::File(_) = provenance {
            mistaken::cut_short(text, &mut parsed.errors);
        }
        self.errors.extend(parsed.errors);
        for item in parsed.items {
            match item {
                Item::Chain(chain) if self.doubt.spreads_to(&chain) => {}
                Item::Chain(chain) => self.recipe.steps.push(Step::Chain(chain)),
                Item::BrokenChain(text) => self.doubt.add(&text),
                Item::BrokenCommand => self.doubt.add_everything(),
                Item::Setting(setting) => setting.apply(&mut self.recipe.settings),
                Item::Reorder(codes) => self.recipe.reorder = codes,
                Item::SuppressContractions(chars) => {
                    self.recipe.steps.push(Step::SuppressContractions(chars));
                }
                Item::Optimize(chars) => self.optimize.extend_from_slice(chars.ranges()),
                Item::Import(tag, span) => self.import(&tag, span, depth),
            }
        }
    }

    fn import(&mut self, tag: &str, span: Span, depth: usize) {
        if self.budget.is_exhausted() || self.errors.len() > limits::REPORTS {
            return;
        }
        if depth == limits::IMPORT_DEPTH {
            return self.fail([limits::imports_too_deep(span)]);
        }
        match locale::import(tag, span, self.cjk) {
            Ok("") => self.empty_imports.push((tag.to_owned(), span)),
            Ok(text) => self.rules(text, Provenance::Imported(span), depth + 1),
            Err(error) => self.fail([Diagnostic { span, ..error }]),
        }
    }

    /// Reports the loss of rules that may have changed any mapping.
    fn fail(&mut self, errors: impl IntoIterator<Item = Diagnostic>) {
        self.errors.extend(errors);
        self.doubt.add_everything();
    }
}
