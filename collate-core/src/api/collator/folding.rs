//! The public type and methods for folding.

use alloc::borrow::Cow;
use alloc::string::String;
use core::fmt;

use super::Collator;
use crate::ops::fold::{self, Alloc, reverse_table};

/// Maps texts that compare equal to one representative text, and no others to it.
///
/// `folding!` makes one at compile time, and [`Collator::folding`] at run time. It is for one
/// collator with all its settings. Folded texts are in NFD, and say nothing about order.
///
/// Needs the `alloc` feature.
///
/// ```
/// use collation::{Folding, folding};
///
/// const LETTERS: Folding = folding!(locale = "da-u-ks-level1");
/// assert_eq!(LETTERS.fold("Résumé"), "resume");
/// assert_eq!(LETTERS.fold("Gård"), LETTERS.fold("gaard"));
/// assert_ne!(LETTERS.fold("Gård"), LETTERS.fold("gard"));
/// ```
#[derive(Clone)]
pub struct Folding<'t> {
    collator: Collator<'t>,
    table: Cow<'t, [u8]>,
}

/// # Folding
impl<'t> Collator<'t> {
    /// Builds the [`Folding`] for this collator. That takes a walk through all of Unicode, so keep
    /// the result, or let `folding!` do it at compile time.
    ///
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// use collation::{Strength, collation};
    ///
    /// let folding = collation!().with_strength(Strength::Secondary).folding();
    /// assert_eq!(folding.fold("ＯＦﬁce"), "office");
    /// ```
    #[must_use]
    // So that only the programs that call it compile the builder.
    #[inline]
    pub fn folding(&self) -> Folding<'t> {
        Folding { collator: *self, table: Cow::Owned(reverse_table::<Alloc>(&self.engine.uca)) }
    }
}

impl<'t> Folding<'t> {
    /// The representative of all texts that compare equal to `text`.
    #[must_use]
    pub fn fold(&self, text: &str) -> String {
        let mut folded = String::with_capacity(text.len());
        self.append_fold(text, &mut folded);
        folded
    }

    /// Appends what [`fold`](Self::fold) returns to `out`.
    pub fn append_fold(&self, text: &str, out: &mut String) {
        fold::append(&self.collator.engine.uca, &self.table, text, out);
    }

    /// The collator whose equality this keeps. Store its [`fingerprint`](Collator::fingerprint)
    /// with folded texts, and fold them again if it changes.
    #[must_use]
    pub const fn collator(&self) -> Collator<'t> {
        self.collator
    }

    /// For the macro's output. Not a stable interface.
    #[doc(hidden)]
    #[must_use]
    pub const fn from_parts(collator: Collator<'t>, table: &'t [u8]) -> Self {
        Self { collator, table: Cow::Borrowed(table) }
    }
}

impl fmt::Debug for Folding<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Folding").field(&self.collator).finish()
    }
}
