//! One locale's collator from each library.

use anyhow::{Context, Result, anyhow};
use collation::{Alternate, Collations, Collator, Strength, collation, collations};
use icu_collator::CollatorBorrowed;
use icu_collator::options::{AlternateHandling, CollatorOptions};
use icu_locale_core::Locale;

use crate::icu4c::{self, Icu4c};

/// For any other locale.
static ALL: Collations = collations!(all);

/// From the macro, as users have them.
static PRODUCT: &[(&str, Collator)] = &[
    ("ar", collation!(locale = "ar")),
    ("cs", collation!(locale = "cs")),
    ("de", collation!(locale = "de")),
    ("el", collation!(locale = "el")),
    ("en", collation!(locale = "en")),
    ("en-u-kn", collation!(locale = "en-u-kn")),
    ("fr-CA", collation!(locale = "fr-CA")),
    ("hi", collation!(locale = "hi")),
    ("ja", collation!(locale = "ja")),
    ("ko", collation!(locale = "ko")),
    ("ru", collation!(locale = "ru")),
    ("sv", collation!(locale = "sv")),
    ("th", collation!(locale = "th")),
    ("und", collation!()),
    ("vi", collation!(locale = "vi")),
    ("zh", collation!(locale = "zh")),
];

/// A setting that a workload changes on every side.
#[derive(Clone, Copy, PartialEq)]
pub enum Tweak {
    None,
    Shifted,
    Primary,
    Secondary,
}

pub struct Collators<'icu> {
    pub product: Collator<'static>,
    /// Absent under `--product-only`.
    pub peers: Option<Peers<'icu>>,
}

pub struct Peers<'icu> {
    pub icu4c: icu4c::Collator<'icu>,
    pub icu4x: CollatorBorrowed<'static>,
    /// The nearest of the few orders that feruca has.
    pub feruca: feruca::Tailoring,
    /// Whether the orders must be the same. ICU lacks some locales, and reads some tags otherwise.
    pub must_agree: bool,
}

impl<'icu> Collators<'icu> {
    pub fn new(tag: &str, tweak: Tweak, icu: Option<&'icu Icu4c>) -> Result<Self> {
        let named = PRODUCT.iter().find(|(known, _)| *known == tag).map(|&(_, named)| named);
        let product =
            named.or_else(|| ALL.get(tag)).with_context(|| format!("`{tag}` is no locale"))?;
        let product = match tweak {
            Tweak::None => product,
            Tweak::Shifted => product.with_alternate(Alternate::Shifted),
            Tweak::Primary => product.with_strength(Strength::Primary),
            Tweak::Secondary => product.with_strength(Strength::Secondary),
        };
        Ok(Self { product, peers: icu.map(|icu| Peers::new(tag, tweak, icu)).transpose()? })
    }
}

impl<'icu> Peers<'icu> {
    /// Passes on a difference from ICU4C's order, or reports one that is allowed.
    pub fn agreement(&self, result: Result<()>) -> Result<()> {
        match result {
            Err(difference) if !self.must_agree => {
                eprintln!("timed in another order than ICU4C's: {difference}")
            }
            result => result?,
        }
        Ok(())
    }

    fn new(tag: &str, tweak: Tweak, icu: &'icu Icu4c) -> Result<Self> {
        let mut icu4c = icu.collator(tag)?;
        let mut options = CollatorOptions::default();
        match tweak {
            Tweak::None => {}
            Tweak::Shifted => {
                icu4c.set(icu4c::SHIFTED)?;
                options.alternate_handling = Some(AlternateHandling::Shifted);
            }
            Tweak::Secondary => {
                icu4c.set(icu4c::SECONDARY)?;
                options.strength = Some(icu_collator::options::Strength::Secondary);
            }
            Tweak::Primary => {
                icu4c.set(icu4c::PRIMARY)?;
                options.strength = Some(icu_collator::options::Strength::Primary);
            }
        }
        let locale: Locale = tag.parse().map_err(|error| anyhow!("`{tag}`: {error}"))?;
        let icu4x = CollatorBorrowed::try_new(locale.into(), options)
            .map_err(|error| anyhow!("ICU4X has no collator for `{tag}`: {error}"))?;
        let feruca = feruca::Tailoring::Cldr(match tag {
            "ar" => feruca::Locale::ArabicScript,
            _ => feruca::Locale::Root,
        });
        Ok(Self { icu4c, icu4x, feruca, must_agree: true })
    }
}
