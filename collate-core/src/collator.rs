//! The collator, its settings and its comparisons.

use core::cmp::Ordering;
use core::fmt;

use crate::compare::Difference;
use crate::layout::{Overlay, OverlayField, Root, TAIL_SLOTS, Ties};
use crate::settings::Settings;
use crate::stream::Bookmark;
use crate::tables::Tables;
use crate::text::{Fields, Text};
use crate::{Alternate, CaseFirst, LEAN, Level, MaxVariable, Strength};

/// An order of text: tables that live for `'t`, and settings.
///
/// A collator is a small `Copy` value that never allocates to compare, and most of its methods
/// work in `const`. Canonically equivalent texts are equal, and no text makes a method panic.
///
/// ```
/// use collation::{Collator, Strength, collation};
///
/// const SWEDISH: Collator = collation!(locale = "sv");
/// assert!(SWEDISH.compare("zebra", "älg").is_lt());
/// assert!(SWEDISH.with_strength(Strength::Secondary).compare("älg", "ÄLG").is_eq());
/// ```
#[derive(Clone, Copy)]
pub struct Collator<'t> {
    pub(crate) tables: Tables<'t>,
    pub(crate) settings: Settings,
    /// No primary weight above this is variable. Zero when none is.
    pub(crate) last_variable: u32,
    /// The ties between characters that count under the settings.
    pub(crate) ties: Ties,
    /// No head above this is variable or part of a number.
    pub(crate) last_special: u32,
    /// Whether a mark can change the head of an ASCII character.
    pub(crate) marked_ascii: bool,
    pub(crate) shortcuts: bool,
}

impl<'t> Collator<'t> {
    /// For the macros' output. Not a stable interface.
    #[doc(hidden)]
    #[must_use]
    pub const fn from_parts(
        tailoring: &'t [u8],
        lean: &'t [u8],
        root: &'t [u8],
        han: &'t [u8],
        settings: Settings,
    ) -> Self {
        let tables = Tables {
            overlay: Overlay::new(if LEAN { lean } else { tailoring }),
            root: Root::new(root),
            han,
        };
        assert!(
            tables.overlay.tail_class(TAIL_SLOTS).is_none(),
            "on a target without an OS, contractions can end in marks of only 12 combining classes"
        );
        let marked_ascii = tables.overlay.field(OverlayField::MarkedAscii) != 0;
        Self {
            tables,
            settings,
            last_variable: 0,
            ties: Ties::NONE,
            last_special: 0,
            marked_ascii,
            shortcuts: true,
        }
        .with(settings)
    }

    /// The same order from the plain engine alone, for tests of the fast paths.
    #[doc(hidden)]
    #[must_use]
    pub const fn without_shortcuts(self) -> Self {
        Self { shortcuts: false, ..self }.with(self.settings)
    }

    #[inline]
    const fn with(self, settings: Settings) -> Self {
        let (mut last_variable, mut group) = (0, 0);
        let has_variables = !matches!(settings.alternate, Alternate::NonIgnorable);
        while has_variables && group <= settings.max_variable as u32 {
            if self.tables.overlay.last_variable(group) > last_variable {
                last_variable = self.tables.overlay.last_variable(group);
            }
            group += 1;
        }
        let ties = if settings.numeric { Ties::ALL } else { Ties::TEXT };
        let last_digit = self.tables.overlay.field(OverlayField::LastDigit);
        let last_special = match settings.numeric {
            _ if !self.shortcuts => u32::MAX,
            true if last_digit > last_variable => last_digit,
            _ => last_variable,
        };
        Self { settings, last_variable, ties, last_special: last_special | 0xFF, ..self }
    }
}

/// # Comparing
impl Collator<'_> {
    /// Compares two strings.
    ///
    /// ```
    /// use collation::{Collator, collation};
    ///
    /// const ORDER: Collator = collation!("&c < ch <<< Ch");
    /// const _: () = assert!(ORDER.compare("cz", "ch").is_lt());
    ///
    /// let mut words = ["d", "Ch", "ch", "cz"];
    /// words.sort_unstable_by(|a, b| ORDER.compare(a, b));
    /// assert_eq!(words, ["cz", "ch", "Ch", "d"]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn compare(&self, a: &str, b: &str) -> Ordering {
        self.compare_utf8(a.as_bytes(), b.as_bytes())
    }

    /// Compares bytes as UTF-8. What is ill-formed weighs as the U+FFFD that
    /// `String::from_utf8_lossy` puts in its place.
    #[inline]
    #[must_use]
    pub const fn compare_utf8(&self, a: &[u8], b: &[u8]) -> Ordering {
        Difference::order(self.differ(Text::Utf8(a), Text::Utf8(b)))
    }

    /// Compares UTF-16. A lone surrogate weighs as an unassigned code point.
    #[inline]
    #[must_use]
    pub const fn compare_utf16(&self, a: &[u16], b: &[u16]) -> Ordering {
        Difference::order(self.differ(Text::Utf16(a), Text::Utf16(b)))
    }

    /// Compares records of several fields, level by level across all of them.
    ///
    /// Different letters in a later field outweigh different accents or case in an earlier one.
    /// This is the order of the fields joined by U+FFFE.
    ///
    /// ```
    /// let root = collation::collation!();
    /// assert!(root.compare_fields(&["Li", "Zoe"], &["Lin", "Amy"]).is_lt());
    /// assert!(root.compare_fields(&["Lí", "Amy"], &["Li", "Zoe"]).is_lt());
    /// ```
    #[must_use]
    pub const fn compare_fields(&self, a: &[&str], b: &[&str]) -> Ordering {
        let mut from = [Bookmark::start(Fields::many(a)), Bookmark::start(Fields::many(b))];
        Difference::order(self.differ_from(&mut from))
    }

    /// The first level at which two strings differ, or `None` if they compare equal.
    ///
    /// ```
    /// use collation::{Level, collation};
    ///
    /// assert_eq!(collation!().difference("role", "rôle"), Some(Level::Secondary));
    /// assert_eq!(collation!().difference("role", "Role"), Some(Level::Tertiary));
    /// ```
    #[must_use]
    pub const fn difference(&self, a: &str, b: &str) -> Option<Level> {
        match self.differ(Text::Utf8(a.as_bytes()), Text::Utf8(b.as_bytes())) {
            Some(difference) => Some(difference.level),
            None => None,
        }
    }
}

/// Defines a setting's `with_*` method and its getter.
macro_rules! settings {
    ($($(#[$doc:meta])* $with:ident, $name:ident: $type:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $with(self, $name: $type) -> Self {
            self.with(Settings { $name, ..self.settings })
        }

        #[doc = concat!("What [`", stringify!($with), "`](Self::", stringify!($with), "), the rules or the locale set.")]
        #[inline]
        #[must_use]
        pub const fn $name(&self) -> $type {
            self.settings.$name
        }
    )*};
}

/// # Settings
///
/// Each `with_*` method returns a collator that shares this one's tables.
impl Collator<'_> {
    settings! {
        /// Sets the finest kind of difference that counts.
        with_strength, strength: Strength;
        /// Sets how spaces and punctuation weigh.
        with_alternate, alternate: Alternate;
        /// Sets which characters the alternate setting applies to.
        with_max_variable, max_variable: MaxVariable;
        /// Sets which case sorts first.
        with_case_first, case_first: CaseFirst;
        /// Gives case a level of its own. At primary strength, that ignores accents but not case.
        with_case_level, case_level: bool;
        /// Compares accents from the end of the text, as Canadian French dictionaries do.
        with_backwards, backwards: bool;
        /// Compares runs of decimal digits by value, so that `file9` sorts before `file10`.
        with_numeric, numeric: bool;
        /// Adds a last level on the code points as given, so that only the same text is equal.
        with_tie_break, tie_break: bool;
    }
}

impl fmt::Debug for Collator<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Collator")
            .field("fingerprint", &format_args!("{:#018x}", self.fingerprint()))
            .field("settings", &self.settings)
            .finish()
    }
}
