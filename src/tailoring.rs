//! Rules that arrive at run time.

extern crate std;

use core::fmt;
use core::ops::Range;
use std::sync::OnceLock;
use std::vec;
use std::vec::Vec;

use collate_compiler::index::{IndexRequest, Tabs, compile_tabs};
use collate_compiler::{Compiled, Report, Request};

use crate::{Collator, Index};

/// The tables of a collation whose rules or locale are not known until the program runs.
///
/// They are the tables that [`collation!`](crate::collation) would build, and are freed with this
/// value. Building takes far longer than comparing, so keep it.
///
/// Needs the `runtime` feature.
///
/// ```
/// use collation::Tailoring;
///
/// let tailoring = Tailoring::from_rules("&c < ch <<< Ch <<< CH")?;
/// assert!(tailoring.collator().compare("cz", "ch").is_lt());
/// # Ok::<(), collation::Error>(())
/// ```
#[derive(Clone)]
pub struct Tailoring {
    compiled: Compiled,
    request: IndexRequest,
    /// Most programs want none, so they are laid out when first asked for.
    tabs: OnceLock<Tabs>,
}

impl Tailoring {
    /// Compiles LDML rule text. To build on a locale, start it with `[import sv]` or the like.
    ///
    /// # Errors
    ///
    /// If the rules are not valid, or pass one of the limits on their size.
    pub fn from_rules(rules: &str) -> Result<Self, Error> {
        Self::compile(Request { rules: vec![rules.into()], ..Request::default() })
    }

    /// Compiles CLDR's rules for a BCP 47 tag, with its `-u-` keywords, or for a POSIX locale name.
    ///
    /// ```
    /// let swedish = collation::Tailoring::from_locale("sv_SE.UTF-8")?;
    /// assert!(swedish.collator().compare("z", "å").is_lt());
    /// # Ok::<(), collation::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the tag is malformed, or names a language or a keyword's value that does not exist.
    pub fn from_locale(tag: &str) -> Result<Self, Error> {
        Self::compile(Request { locale: Some(tag.into()), ..Request::default() })
    }

    /// A collator that borrows these tables. It costs nothing to make.
    #[must_use]
    pub fn collator(&self) -> Collator<'_> {
        self.compiled.collator()
    }

    /// The tabs that [`index!`](crate::index) makes of the same locale or rules. The first call lays
    /// them out.
    ///
    /// ```
    /// let swedish = collation::Tailoring::from_locale("sv")?;
    /// let tabs = swedish.index();
    /// assert_eq!(tabs.label(tabs.bucket("Åsa")), Some("Å"));
    /// # Ok::<(), collation::Error>(())
    /// ```
    #[must_use]
    pub fn index(&self) -> Index<'_> {
        // Only labels of the user's own can be wrong, and `with_labels` has checked those.
        let lay_out = || compile_tabs(&self.request, &self.compiled).unwrap_or_default();
        self.tabs.get_or_init(lay_out).index(self.collator())
    }

    /// Gives the [`index`](Self::index) these labels, as `labels` does in [`index!`](crate::index).
    /// Rules name no locale, so without this theirs are A to Z.
    ///
    /// ```
    /// let welsh = collation::Tailoring::from_rules("&C < ch <<< Ch <<< CH")?.with_labels("A B C Ch D")?;
    /// assert_eq!(welsh.index().label(welsh.index().bucket("chwech")), Some("Ch"));
    /// # Ok::<(), collation::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are none or too many, if they are a malformed set, or if one has no base letter.
    pub fn with_labels(mut self, labels: &str) -> Result<Self, Error> {
        self.request.labels = Some(labels.into());
        match compile_tabs(&self.request, &self.compiled) {
            Ok(tabs) => Ok(Self { tabs: tabs.into(), ..self }),
            Err(reports) => Err(Error { reports }),
        }
    }

    fn compile(order: Request) -> Result<Self, Error> {
        let built = collate_compiler::compile(&order).map_err(|reports| Error { reports })?;
        let request = IndexRequest { order, ..IndexRequest::default() };
        Ok(Self { compiled: built.compiled, request, tabs: OnceLock::new() })
    }
}

impl fmt::Debug for Tailoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tailoring").field(&self.collator()).finish()
    }
}

/// What is wrong with some rules or a tag.
///
/// It holds every independent mistake, in the order of the text. `Display` shows them all as the
/// macro would, each with its line, a caret and a remedy. The getters describe the first.
///
/// Needs the `runtime` feature.
///
/// ```
/// let error = collation::Tailoring::from_rules("&a < b-c [strenght 2]").unwrap_err();
/// assert_eq!(error.offset(), 6);
/// assert_eq!(error.message(), "`-` is a syntax character and needs quotes");
///
/// let places: Vec<_> = error.each().map(|mistake| mistake.range()).collect();
/// assert_eq!(places, [6..7, 9..21]);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    /// At least one.
    reports: Vec<Report>,
}

impl Error {
    /// Where the mistake starts, in bytes of the text as it was given.
    #[must_use]
    pub fn offset(&self) -> usize {
        self.range().start
    }

    /// The bytes that the caret marks.
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.reports[0].range.clone()
    }

    /// The cause, in one line. Its wording may change in any release.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.reports[0].message
    }

    /// What to write instead.
    #[must_use]
    pub fn help(&self) -> Option<&str> {
        self.reports[0].help.as_deref()
    }

    /// Each mistake, as an error of its own.
    pub fn each(&self) -> impl ExactSizeIterator<Item = Self> {
        self.reports.iter().map(|report| Self { reports: vec![report.clone()] })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, report) in self.reports.iter().enumerate() {
            write!(f, "{}{report}", if index == 0 { "" } else { "\n\n" })?;
        }
        Ok(())
    }
}

/// As `Display`, because `unwrap` and `main` show this one.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for Error {}
