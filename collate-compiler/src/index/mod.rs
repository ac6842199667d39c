//! Alphabetic indexes (LDML 3.16): labels → buckets → the strings that bound them.

mod buckets;
mod labels;
mod lists;
mod repertoire;
mod scripts;
mod tabs;

use collate_core::internal::base_letters;

use self::labels::Label;
use self::lists::List;
use self::repertoire::Repertoire;
pub use self::tabs::Tabs;
use crate::compile::{Compilation, compile};
use crate::pack::{Compiled, build};
use crate::recipe::Recipe;
use crate::report::{Diagnostic, Origin, Report, Span, wording};
use crate::request::locale::{Cjk, IndexCharacters, Locale};
use crate::request::{Assembly, Request, Sources};

/// What a user asks of an index. Each text is a list between spaces.
#[derive(Clone, Debug, Default)]
pub struct IndexRequest {
    /// The order.
    pub order: Request,
    /// Labels in place of the locale's.
    pub labels: Option<String>,
    /// Further labels.
    pub add_labels: Option<String>,
    /// Locales whose labels to add.
    pub add_locales: Option<String>,
    /// What to lay out further tabs with, each in place of the locale's.
    pub variants: Vec<IndexCharacters>,
}

/// What a valid request for an index yields.
#[derive(Debug)]
pub struct IndexCompilation {
    /// The order.
    pub order: Compilation,
    /// The tabs.
    pub tabs: Tabs,
    /// The tabs for each of the request's variants.
    pub variants: Vec<Tabs>,
}

/// Compiles an index, or reports all its independent errors.
///
/// In reports, `labels`, `add_labels` and `add_locales` count as three more rule literals.
pub fn compile_index(request: &IndexRequest) -> Result<IndexCompilation, Vec<Report>> {
    let (mut order, texts) = (request.order.clone(), request.texts());
    let sources = Sources::new(&texts);
    let reports = |errors| sources.reports(errors);
    let mut errors = Vec::new();
    let wishes = Wishes::new(request, &sources, &mut errors);
    let further = wishes.further.iter().filter_map(Locale::characters);
    let sets = Vec::from_iter(further.chain([order.other_letters]));
    order.other_letters = sets.iter().flat_map(|set| set.ranges()).cloned().collect();
    let order = compile(&order).map_err(|earlier| [earlier, reports(errors.clone())].concat())?;
    let (tabs, variants) = wishes.tabs(&order.recipe, &order.compiled, errors).map_err(reports)?;
    let order =
        Compilation { lints: order.lints.into_iter().chain(wishes.lint).collect(), ..order };
    Ok(IndexCompilation { order, tabs, variants })
}

/// The tabs of [`compile_index`], for an order that has been `compiled` before.
pub fn compile_tabs(request: &IndexRequest, compiled: &Compiled) -> Result<Tabs, Vec<Report>> {
    let texts = request.texts();
    let (sources, mut errors) = (Sources::new(&texts), Vec::new());
    let wishes = Wishes::new(request, &sources, &mut errors);
    let recipe = Assembly::new(&Sources::new(&request.order)).recipe;
    Ok(wishes.tabs(&recipe, compiled, errors).map_err(|errors| sources.reports(errors))?.0)
}

impl IndexRequest {
    /// The texts that reports point into.
    fn texts(&self) -> Request {
        let mut texts = self.order.clone();
        let lists = [&self.labels, &self.add_labels, &self.add_locales];
        texts.rules.extend(lists.map(|text| text.clone().unwrap_or_default()));
        texts
    }
}

/// The labels that were asked for.
struct Wishes<'r> {
    request: &'r IndexRequest,
    locale: IndexCharacters,
    /// The index characters of an LDML file, which replace the locale's.
    file: Vec<String>,
    /// Why those could not be read.
    lint: Option<Report>,
    further: Vec<Locale>,
    own: Vec<(String, Span)>,
}

impl<'r> Wishes<'r> {
    fn new(request: &'r IndexRequest, sources: &Sources, errors: &mut Vec<Diagnostic>) -> Self {
        let list = |offset: usize| {
            let origin = Origin::Rules(request.order.rules.len() + offset);
            List { text: sources.text(origin), origin }
        };
        let mut own = list(0).labels(errors);
        if request.labels.is_some() && own.is_empty() && errors.is_empty() {
            let error = Diagnostic::new(list(0).whole(), "`labels` is empty");
            errors.push(error.help("leave it out to get the locale's"));
        }
        own.extend(list(1).labels(errors));
        let resolve = |tag| Locale::resolve(tag, Origin::Locale.into(), Cjk::Short).ok();
        let locale = request.order.locale.as_deref().and_then(resolve);

        let in_file = sources.index_characters().filter(|_| request.labels.is_none());
        let mut lint = None;
        let file = in_file.map(|(text, range)| {
            lists::index_characters(text).unwrap_or_else(|error| {
                let message = format!("the index characters are not read: {}", error.message);
                let found = Diagnostic::new(Span::in_file(range.clone()), message);
                lint = Some(sources.unread(found.help("mend them, or give `labels`")));
                Vec::new()
            })
        });
        Self {
            request,
            locale: locale.as_ref().map(IndexCharacters::of).unwrap_or_default(),
            file: file.unwrap_or_default(),
            lint,
            further: list(2).locales(errors),
            own,
        }
    }

    /// The locale's tabs and those of each variant, unless there are `errors` or more turn up.
    fn tabs(
        &self,
        recipe: &Recipe,
        compiled: &Compiled,
        mut errors: Vec<Diagnostic>,
    ) -> Result<(Tabs, Vec<Tabs>), Vec<Diagnostic>> {
        // Stand-alone tables lack the markers, so the buckets are laid out with the full ones.
        let whole = match recipe.repertoire {
            Some(_) => Some(build(&Recipe { repertoire: None, ..recipe.clone() })?),
            None => None,
        };
        let letters = base_letters(whole.as_ref().unwrap_or(compiled).collator());
        let repertoire = Repertoire::of(recipe, letters, base_letters(compiled.collator()));
        let is_inside = |label: &Label| {
            repertoire.as_ref().is_none_or(|set| set.spelling(&label.text).is_some())
        };

        let mut own = Vec::new();
        for (text, span) in &self.own {
            let error = |cause, help| {
                Diagnostic::new(*span, format!("the label {} {cause}", wording::code(text)))
                    .help(help)
            };
            let label = Label::new(text, letters);
            if !label.has_weight() {
                errors.push(error("has no base letter, so no name sorts under it", "leave it out"));
            } else if !is_inside(&label) {
                errors
                    .push(error("is outside the repertoire", "add its characters to `repertoire`"));
            }
            own.push(label);
        }
        if !errors.is_empty() {
            return Err(errors);
        }

        let scripts = scripts::Scripts::of(recipe, letters)?;
        let markers = labels::markers(recipe, letters);
        let lay_out = |&locale: &IndexCharacters| {
            let mut labels = if self.request.labels.is_some() {
                Vec::new()
            } else if !markers.is_empty() {
                markers.clone()
            } else if !self.file.is_empty() {
                labels::of_index_characters(&self.file, letters)
            } else {
                labels::of_locale(locale, letters)
            };
            for further in &self.further {
                labels.extend(labels::of_locale(IndexCharacters::of(further), letters));
            }
            labels.retain(|label| {
                scripts.is_letter(label) && (label.marked().is_some() || is_inside(label))
            });
            labels.extend_from_slice(&own);
            let Some(repertoire) = &repertoire else {
                return Tabs::new(&buckets::arrange(labels, &scripts, letters));
            };
            repertoire.narrow_labels(&mut labels, &scripts.starts);
            Tabs::new(&repertoire.translate(buckets::arrange(labels, &scripts, letters)))
        };
        Ok((lay_out(&self.locale), self.request.variants.iter().map(lay_out).collect()))
    }
}
