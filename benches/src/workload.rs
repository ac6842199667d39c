//! What is measured, and which ratios are reported.

use anyhow::Result;
use clap::ValueEnum;

use crate::collators::{Collators, Tweak};
use crate::inputs::List;
use crate::race::Contender::{
    Bytes, Feruca, Icu4c, Icu4x, Lowercase, PartialSearch, Product, ProductConst, ProductSort,
    ProductValues, Regex,
};
use crate::race::{Contender, Figures};
use crate::sorting::{self, Field};
use crate::{awkward, equality, filter, inputs, keys, records, search};

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Workload {
    Shuffled,
    Keys,
    KeySize,
    UpperCaseSecondary,
    UpperCase,
    Swedish,
    LineKeys,
    Hash,
    WorldKeys,
    WorldSort,
    WorldUpperCase,
    ColumnKeys,
    ColumnSort,
    ColumnHash,
    Awkward,
    Sorted,
    CaseAndAccents,
    Decomposed,
    Utf16,
    Shifted,
    LongLines,
    Tenfold,
    Indices,
    Records,
    Paths,
    Search,
    SearchPrimary,
    Filter,
    FilterPartial,
    SearchBox,
    FindAll,
}

/// Where a workload's lists come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Words,
    World,
    Columns,
    Awkward,
}

/// One of the product's figures against the best of some rivals'.
pub struct Ratio {
    pub label: &'static str,
    pub ours: Contender,
    pub rivals: &'static [Contender],
    pub kind: RatioKind,
}

#[derive(Clone, Copy)]
pub enum RatioKind {
    /// Theirs over ours: more is better.
    Speed,
    /// Ours over theirs: less is better.
    Cost,
}

impl Ratio {
    const fn speed(label: &'static str, ours: Contender, rivals: &'static [Contender]) -> Self {
        Self { label, ours, rivals, kind: RatioKind::Speed }
    }

    const fn cost(label: &'static str, ours: Contender, rivals: &'static [Contender]) -> Self {
        Self { label, ours, rivals, kind: RatioKind::Cost }
    }

    /// `None` if a side did not run.
    pub fn of(&self, figures: &Figures) -> Option<f64> {
        let ours = figures.get(&self.ours)?;
        let rivals = self.rivals.iter().filter_map(|rival| figures.get(rival).copied());
        let theirs = rivals.min_by(f64::total_cmp)?;
        Some(match self.kind {
            RatioKind::Speed => theirs / ours,
            RatioKind::Cost => ours / theirs,
        })
    }
}

const OVER_BEST_ICU: Ratio = Ratio::speed("Speed ÷ faster ICU's", Product, &[Icu4c, Icu4x]);
const OVER_ICU4C: Ratio = Ratio::speed("Speed ÷ ICU4C's", Product, &[Icu4c]);
const OVER_FERUCA: Ratio = Ratio::speed("Speed ÷ feruca's", Product, &[Feruca]);
const SORT_OVER_ICU4C: Ratio = Ratio::speed("`sort` speed ÷ ICU4C's", ProductSort, &[Icu4c]);
const SORT_OVER_BEST_ICU: Ratio =
    Ratio::speed("`sort` speed ÷ faster ICU's", ProductSort, &[Icu4c, Icu4x]);
const CONST_OVER_ICU4C: Ratio =
    Ratio::speed("`write_sort_key` speed ÷ ICU4C's", ProductConst, &[Icu4c]);
const SORT_TO_BYTES: Ratio = Ratio::cost("`sort` time ÷ byte order's", ProductSort, &[Bytes]);
const OVER_LOWERCASE: Ratio =
    Ratio::speed("Speed ÷ hashing `to_lowercase()`", Product, &[Lowercase]);
const SORT_TO_COMPARE: Ratio =
    Ratio::cost("`sort` time ÷ `sort_by(compare)`'s", ProductSort, &[Product]);
const INDICES_TO_SORT: Ratio =
    Ratio::cost("`sort_indices` time ÷ `sort`'s", ProductValues, &[ProductSort]);
const VALUES_OVER_ICU4C: Ratio =
    Ratio::speed("`sort_values` speed ÷ ICU4C's", ProductValues, &[Icu4c]);
const OVER_REGEX: Ratio = Ratio::speed("Speed ÷ `regex`'s", Product, &[Regex]);
const TO_PARTIAL: Ratio = Ratio::cost("Time ÷ `with_partial`'s", Product, &[PartialSearch]);
const SIZE_TO_ICU4C: Ratio = Ratio::cost("Size ÷ ICU4C's", Product, &[Icu4c]);

impl Workload {
    pub fn title(self) -> &'static str {
        match self {
            Self::Shuffled => "Sorting shuffled lists",
            Self::Keys => "Writing sort keys",
            Self::KeySize => "Size of sort keys",
            Self::UpperCaseSecondary => "A word against its upper case, at secondary strength",
            Self::UpperCase => "A word against its upper case",
            Self::Swedish => "Sorting with the Swedish collator",
            Self::LineKeys => "Keys of lines of ten words",
            Self::Hash => "Hashing at secondary strength",
            Self::WorldKeys => "Keys in many languages",
            Self::WorldSort => "Sorting in many languages",
            Self::WorldUpperCase => "A phrase against its upper case, in many languages",
            Self::ColumnKeys => "Keys of columns",
            Self::ColumnSort => "Sorting columns",
            Self::ColumnHash => "Hashing columns",
            Self::Awkward => "Lists that are awkward to sort",
            Self::Sorted => "Sorted input",
            Self::CaseAndAccents => "Only case and accents differ",
            Self::Decomposed => "Decomposed text",
            Self::Utf16 => "UTF-16",
            Self::Shifted => "Shifted punctuation",
            Self::LongLines => "Lines of 64 KiB",
            Self::Tenfold => "Ten times the size",
            Self::Indices => "The sorted positions of words",
            Self::Records => "Records of two texts and a number",
            Self::Paths => "Paths",
            Self::Search => "Searching a megabyte",
            Self::SearchPrimary => "Searching a megabyte at primary strength",
            Self::Filter => "Filtering a list with `contains`",
            Self::FilterPartial => "Filtering a list as one types",
            Self::SearchBox => "`filter` with one word over 100,000 rows",
            Self::FindAll => "`find_iter` over a list as one text",
        }
    }

    pub fn source(self) -> Source {
        match self {
            Self::WorldKeys | Self::WorldSort | Self::WorldUpperCase => Source::World,
            Self::ColumnKeys | Self::ColumnSort | Self::ColumnHash => Source::Columns,
            Self::Awkward => Source::Awkward,
            _ => Source::Words,
        }
    }

    /// Whether it means anything on this list.
    pub fn suits(self, list: &List) -> bool {
        !matches!(self, Self::UpperCaseSecondary | Self::UpperCase | Self::WorldUpperCase)
            || list.has_case()
    }

    pub fn unit(self) -> &'static str {
        if self == Self::KeySize { "bytes a key" } else { "ms" }
    }

    /// The locale for a list. ICU4C cannot search in numeric order.
    pub fn locale(self, list: &str) -> &str {
        match self {
            Self::Search | Self::SearchPrimary => list.trim_end_matches("-u-kn"),
            Self::Swedish => "sv",
            Self::Awkward => "und",
            _ => list,
        }
    }

    pub fn tweak(self) -> Tweak {
        match self {
            Self::Shifted => Tweak::Shifted,
            Self::SearchPrimary
            | Self::Filter
            | Self::FilterPartial
            | Self::SearchBox
            | Self::FindAll => Tweak::Primary,
            Self::UpperCaseSecondary | Self::WorldUpperCase | Self::Hash | Self::ColumnHash => {
                Tweak::Secondary
            }
            _ => Tweak::None,
        }
    }

    pub fn ratios(self) -> &'static [Ratio] {
        match self {
            Self::Shuffled => {
                &[OVER_BEST_ICU, OVER_ICU4C, OVER_FERUCA, SORT_OVER_BEST_ICU, SORT_TO_BYTES]
            }
            Self::Keys => &[OVER_BEST_ICU, CONST_OVER_ICU4C],
            Self::LineKeys | Self::WorldKeys | Self::ColumnKeys => &[OVER_ICU4C, CONST_OVER_ICU4C],
            Self::UpperCaseSecondary | Self::UpperCase | Self::WorldUpperCase => &[OVER_ICU4C],
            Self::ColumnSort => &[OVER_ICU4C, SORT_TO_BYTES],
            Self::Hash | Self::ColumnHash => &[OVER_LOWERCASE],
            Self::Awkward => &[SORT_TO_COMPARE],
            Self::Indices => &[INDICES_TO_SORT],
            Self::Records | Self::Paths => &[OVER_ICU4C, VALUES_OVER_ICU4C],
            Self::Filter | Self::FilterPartial | Self::FindAll => &[OVER_REGEX],
            Self::SearchBox => &[TO_PARTIAL],
            Self::KeySize => &[SIZE_TO_ICU4C],
            Self::Utf16 | Self::Search | Self::SearchPrimary => &[OVER_ICU4C],
            _ => &[OVER_ICU4C, SORT_OVER_ICU4C],
        }
    }

    pub fn measure(self, collators: &Collators, words: &[String], rounds: u32) -> Result<Figures> {
        let sort = |words: &[String]| sorting::utf8(collators, words, Field::Icu4cOnly, rounds);
        match self {
            Self::Shuffled => sorting::utf8(collators, words, Field::Everyone, rounds),
            Self::Keys | Self::WorldKeys | Self::ColumnKeys => {
                keys::speed(collators, words, rounds)
            }
            Self::KeySize => Ok(keys::size(collators, words)),
            Self::UpperCaseSecondary | Self::UpperCase | Self::WorldUpperCase => {
                equality::upper_case(collators, words, rounds)
            }
            Self::LineKeys => keys::speed(collators, &inputs::lines(words), rounds),
            Self::Hash | Self::ColumnHash => Ok(equality::hash(collators, words, rounds)),
            Self::Awkward => awkward::sort(collators.product, words, rounds),
            Self::Sorted => {
                let mut sorted: Vec<&String> = words.iter().collect();
                collators.product.sort(&mut sorted);
                sort(&sorted.into_iter().cloned().collect::<Vec<_>>())
            }
            Self::CaseAndAccents => sort(&inputs::case_and_accents(words)),
            Self::Decomposed => sort(&inputs::decomposed(words)),
            Self::Utf16 => sorting::utf16(collators, words, rounds),
            Self::Shifted | Self::Swedish | Self::WorldSort | Self::ColumnSort => sort(words),
            Self::LongLines => sort(&inputs::long_lines(words)),
            Self::Tenfold => sort(&inputs::tenfold(words)),
            Self::Indices => records::indices(collators.product, words, rounds),
            Self::Records => records::records(collators, words, rounds),
            Self::Paths => records::paths(collators, words, rounds),
            Self::Search | Self::SearchPrimary => search::run(collators, words, rounds),
            Self::Filter => search::filter(collators.product, words, false, rounds),
            Self::FilterPartial => search::filter(collators.product, words, true, rounds),
            Self::SearchBox => filter::run(collators.product, words, rounds),
            Self::FindAll => search::find_all(collators.product, words, rounds),
        }
    }
}
