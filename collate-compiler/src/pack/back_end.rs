//! The back end: a recipe → the tables of a collator.

use collate_core::Collator;
use collate_core::internal::{FastTables, Settings};
use collate_data::roots::{self, RootData};

use super::fast::{self, OwnTables, Source};
use super::overlay::{self, OverlaySource};
use super::writer::TooLarge;
use super::{fingerprint, repertoire, root};
use crate::recipe::{Coverage, Recipe, RootKind, Step};
use crate::report::Diagnostic;
use crate::sorted;
use crate::tailor::base::Base;
use crate::tailor::reorder::Reordering;
use crate::tailor::{Tailored, tailor};
use crate::unicode::CharSet;

/// One of a collator's tables.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Table {
    /// A static of `collate_data::roots`, which all collators share.
    Shared {
        /// The static's name.
        name: &'static str,
        /// Its contents.
        bytes: &'static [u8],
    },
    /// Built for this collator. Empty where it needs no such table.
    Own(Vec<u8>),
}

impl Table {
    /// The contents.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Shared { bytes, .. } => bytes,
            Self::Own(bytes) => bytes,
        }
    }
}

/// The arguments of `Collator::from_parts`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Compiled {
    /// The overlay.
    pub tailoring: Table,
    /// The root under it.
    pub root: Table,
    /// The radical-stroke ranks.
    pub han: Table,
    /// The tailoring's fast table, or the root's if that serves.
    pub fast_table: Table,
    /// The root's fast table.
    pub root_fast_table: Table,
    /// The weights of the common ideographs.
    pub ideographs: Table,
    /// The settings.
    pub settings: Settings,
}

impl Compiled {
    /// A collator that borrows the tables.
    pub fn collator(&self) -> Collator<'_> {
        Collator::from_parts(
            self.tailoring.bytes(),
            self.root.bytes(),
            self.han.bytes(),
            FastTables {
                own: self.fast_table.bytes(),
                root: self.root_fast_table.bytes(),
                ideographs: self.ideographs.bytes(),
            },
            self.settings,
        )
    }
}

impl RootKind {
    /// The root's tables and facts.
    pub fn data(self) -> RootData<'static> {
        match self {
            Self::Cldr => roots::CLDR,
            Self::CldrImplicitHan => roots::CLDR_IMPLICIT_HAN,
            Self::Ducet => roots::DUCET,
        }
    }

    /// The collator without rules.
    pub fn untailored(self, settings: Settings) -> Compiled {
        let base = Base::new(self.data());
        let tailored = tailor(&base, &[], &mut Vec::new());
        let overlay = overlay(&base, &tailored, &Reordering::default(), None);
        self.under(overlay.expect("an empty overlay fits"), settings)
    }

    fn under(self, overlay: Vec<u8>, settings: Settings) -> Compiled {
        let (data, shared) = (self.data(), |name, bytes| Table::Shared { name, bytes });
        let (root, fast_table) = match self {
            Self::Cldr | Self::CldrImplicitHan => ("CLDR_TABLE", "CLDR_FAST_TABLE"),
            Self::Ducet => ("DUCET_TABLE", "DUCET_FAST_TABLE"),
        };
        let ideographs =
            if data.han.is_empty() { "IMPLICIT_IDEOGRAPHS" } else { "RANKED_IDEOGRAPHS" };
        Compiled {
            tailoring: Table::Own(overlay),
            root: shared(root, data.table),
            han: if data.han.is_empty() {
                Table::Own(Vec::new())
            } else {
                shared("HAN_RANKS", data.han)
            },
            fast_table: shared(fast_table, data.fast_table),
            root_fast_table: shared(fast_table, data.fast_table),
            ideographs: shared(ideographs, data.ideographs),
            settings,
        }
    }
}

/// Builds the tables, or reports every rule that cannot be given weights.
pub fn build(recipe: &Recipe) -> Result<Compiled, Vec<Diagnostic>> {
    let base = Base::new(recipe.root.data());
    let mut errors = Vec::new();
    let mut tailored = tailor(&base, &recipe.steps, &mut errors);
    let reordering = Reordering::new(&base, &recipe.reorder, &tailored.mappings)
        .map_err(|error| errors.push(error));
    let (Ok(reordering), true) = (reordering, errors.is_empty()) else {
        sorted::by_key(&mut errors, |error| error.span);
        return Err(errors);
    };

    let mut compiled = recipe.root.under(Vec::new(), recipe.settings);
    let too_large = |error| vec![too_large(recipe, error)];
    let set = recipe.repertoire.as_ref().map(|set| repertoire::close(&base, set, &recipe.steps));
    if let Some(set) = &set {
        let families = &mut tailored.mappings.families;
        sorted::retain(families, |&c| set.contains(c));
        families.values_mut().for_each(|family| repertoire::restrict(family, set));
        let source = repertoire::root_source(&base, set);
        compiled.root = Table::Own(root::root(&source).map_err(too_large)?);
        if source.han_ranges.is_empty() {
            compiled.han = Table::Own(Vec::new());
        }
    }

    let overlay = overlay(&base, &tailored, &reordering, set.as_ref());
    compiled.tailoring = Table::Own(overlay.map_err(too_large)?);

    let source =
        Source { base: &base, recipe, mappings: &tailored.mappings, reordering: &reordering };
    let own = match &set {
        Some(set) => {
            compiled.root_fast_table = Table::Own(Vec::new());
            OwnTables {
                fast_table: Some(fast::of_repertoire(&source, set)),
                ideographs: Some(Vec::new()),
            }
        }
        None => fast::of_tailoring(&source),
    };
    if recipe.coverage == Coverage::Least && recipe.root == RootKind::Ducet {
        // No other collation of a list would link this root's table of ideographs.
        compiled.ideographs = Table::Own(Vec::new());
    }
    compiled.fast_table = own.fast_table.map_or(compiled.fast_table, Table::Own);
    compiled.ideographs = own.ideographs.map_or(compiled.ideographs, Table::Own);
    Ok(compiled)
}

fn overlay(
    base: &Base<'_>,
    Tailored { mappings, tail_classes }: &Tailored,
    reordering: &Reordering,
    repertoire: Option<&CharSet>,
) -> Result<Vec<u8>, TooLarge> {
    let fingerprint = fingerprint::of_tailoring(base, mappings, reordering, repertoire);
    overlay::overlay(&OverlaySource { base, mappings, tail_classes, reordering, fingerprint })
}

/// No one rule is at fault, so the error lands on the last.
fn too_large(recipe: &Recipe, error: TooLarge) -> Diagnostic {
    let last = recipe.steps.iter().rev().find_map(|step| match step {
        Step::Chain(chain) => Some(chain.reset.span),
        Step::SuppressContractions(_) => None,
    });
    Diagnostic::new(last.unwrap_or_default(), error.to_string())
        .help("tailor fewer or shorter strings")
}
