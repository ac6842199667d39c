//! The macros, which hand `$crate` to their procedural halves.

/// Compiles a locale and LDML rules to a [`Collator`](crate::Collator) with static tables.
///
/// The result is a constant expression. A wrong rule or tag is a compile error on its literal.
///
/// ```
/// use collation::{Collator, collation};
///
/// const ROOT: Collator = collation!();
/// const CZECHISH: Collator = collation!("&c < ch <<< Ch <<< CH");
/// const FILES: Collator = collation!(locale = "de-u-co-phonebk-kn");
/// const SAMI: Collator = collation!(locale = "sv", "&n < ŋ <<< Ŋ", "&z < ʒ <<< Ʒ");
///
/// const _: () = assert!(ROOT.is_sorted(&["ch", "cz", "d"]));
/// const _: () = assert!(CZECHISH.is_sorted(&["cz", "ch", "d"]));
/// assert!(FILES.is_sorted(&["Müller 9", "Müller 10", "Muffel"]));
/// assert!(SAMI.is_sorted(&["nz", "ŋ", "z", "ʒ", "å"]));
/// ```
///
/// # Arguments
///
#[cfg_attr(doc, doc = collate_macros::manual_page!(locales "Macro arguments"))]
///
/// # Rules
///
#[cfg_attr(doc, doc = collate_macros::manual_page!(rules "Chains"))]
///
/// [Writing rules](crate::manual::rules) has the rest: quotes and escapes, settings such as
/// `[strength 2]`, commands such as `[import sv]`, and the lints.
///
/// # Sharing
///
/// All collators in a program share one root table, but each call has its own tailoring. To use an
/// order in several places, name it in a `const`. Its `with_*` methods make variants that cost no
/// further tables.
#[macro_export]
macro_rules! collation {
    ($($argument:tt)*) => {
        $crate::__private::collation!($crate, $($argument)*)
    };
}

/// Compiles a list of locales to [`Collations`](crate::Collations), to choose among at run time.
///
/// ```
/// use collation::{Collations, collations};
///
/// static SHIPPED: Collations = collations!("en", "sv", "zh-Hant");
///
/// let swedish = SHIPPED.get("sv_FI.UTF-8").unwrap();
/// assert!(swedish.compare("z", "å").is_lt());
/// assert!(SHIPPED.get("zh-TW").is_some());
/// assert!(SHIPPED.get("fr").is_none());
/// ```
///
/// `collations!(all)` has every built-in collation, and so serves any locale. It is
/// [slow to expand](crate::manual::speed#build-time). Tags may follow `all`, for the reorderings
/// (`-u-kr-…`) that it should have too.
///
/// Each unnamed literal is a tag. List `"und"` to give every other locale the root order. The
/// named arguments are those of [`collation!`], but for `locale`, and apply to each locale.
/// Locales with equal tables share them.
#[macro_export]
macro_rules! collations {
    ($($argument:tt)*) => {
        $crate::__private::collations!($crate, $($argument)*)
    };
}

/// Compiles the tabs of a sorted list to an [`Index`](crate::Index).
///
/// ```
/// use collation::{Index, index};
///
/// const TABS: Index = index!(locale = "sv");
/// assert_eq!(TABS.label(TABS.bucket("Åsa")), Some("Å"));
/// assert_eq!(TABS.label(TABS.bucket("Émile")), Some("E"));
/// assert_eq!(TABS.bucket("112"), 0);
///
/// const GERMAN: Index = index!(locale = "de", add_labels = "Sch St", add_locales = "el");
/// assert_eq!(GERMAN.label(GERMAN.bucket("Schiller")), Some("Sch"));
/// assert_eq!(GERMAN.label(GERMAN.bucket("Seiler")), Some("S"));
/// assert_eq!(GERMAN.label(GERMAN.bucket("Όμηρος")), Some("Ο"));
/// ```
///
/// It takes every argument of [`collation!`], and [three of its own](crate::manual::indexes#labels):
/// `labels` replaces the locale's labels, `add_labels` adds to them, and `add_locales` adds those
/// of other locales.
#[macro_export]
macro_rules! index {
    ($($argument:tt)*) => {
        $crate::__private::index!($crate, $($argument)*)
    };
}

/// Compiles the tabs of a list of locales to [`Indexes`](crate::Indexes), to choose among at run time.
///
/// ```
/// use collation::{Indexes, indexes};
///
/// static TABS: Indexes = indexes!("en", "cs", "ru");
///
/// let czech = TABS.get("cs_CZ.UTF-8").unwrap();
/// assert_eq!(czech.label(czech.bucket("Chalupa")), Some("CH"));
/// assert!(czech.collator().filter("dvorak").matches("Antonín Dvořák"));
/// ```
///
/// It takes the arguments of [`collations!`], and the three that [`index!`] adds, which apply to each
/// locale. `indexes!(all)` has the tabs of [every locale](crate::manual::indexes#a-locale-chosen-at-run-time).
#[macro_export]
macro_rules! indexes {
    ($($argument:tt)*) => {
        $crate::__private::indexes!($crate, $($argument)*)
    };
}

/// Compiles a collation and its reverse table to a [`Folding`](crate::Folding).
///
/// Needs the `alloc` feature.
///
/// ```
/// use collation::{Folding, folding};
///
/// const TERMS: Folding = folding!(locale = "de-u-co-phonebk", "[strength 1][alternate shifted]");
/// assert_eq!(TERMS.fold("Müller-Straße"), "muellerstrasse");
/// ```
///
/// It takes every argument of [`collation!`]. The table is for one choice of settings, so give
/// them in the rules or the tag.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! folding {
    ($($argument:tt)*) => {
        $crate::__private::folding!($crate, $($argument)*)
    };
}
