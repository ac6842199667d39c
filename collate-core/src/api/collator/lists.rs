//! The public methods for constant lists.

use super::Collator;
use crate::ops::list::{self, List};

/// # Lists
///
/// All of these work in `const`, and without an allocator.
impl Collator<'_> {
    /// The strings in order. Equal ones keep theirs.
    ///
    /// ```
    /// use collation::collation;
    ///
    /// const MENU: [&str; 3] = collation!(locale = "cs").sorted(["chléb", "čaj", "houska"]);
    /// assert_eq!(MENU, ["čaj", "houska", "chléb"]);
    /// ```
    #[must_use]
    pub const fn sorted<'a, const N: usize>(&self, strings: [&'a str; N]) -> [&'a str; N] {
        list::sorted(&self.engine, &strings, &strings)
    }

    /// The pairs in the order of their strings, for [`lookup`](Self::lookup). Equal ones keep theirs.
    ///
    /// [`map!`](crate::map) is quicker to look up, takes any values, and refuses equal strings.
    ///
    /// ```
    /// use collation::{Collator, collation};
    ///
    /// const SWEDISH: Collator = collation!(locale = "sv");
    /// const TOWNS: [(&str, u32); 2] = SWEDISH.sorted_pairs([("Örebro", 126), ("Visby", 24)]);
    /// const VISBY: Option<&u32> = SWEDISH.lookup(&TOWNS, "Visby");
    /// assert_eq!(VISBY, Some(&24));
    /// ```
    #[must_use]
    pub const fn sorted_pairs<'a, V: Copy, const N: usize>(
        &self,
        pairs: [(&'a str, V); N],
    ) -> [(&'a str, V); N] {
        let (mut strings, mut at) = ([""; N], 0);
        while at < N {
            strings[at] = pairs[at].0;
            at += 1;
        }
        list::sorted(&self.engine, &pairs, &strings)
    }

    /// The value of the first pair whose string equals `text`, in a table that is in this order.
    #[must_use]
    pub const fn lookup<'v, V>(&self, pairs: &'v [(&str, V)], text: &str) -> Option<&'v V> {
        match List::Pairs(pairs).search(&self.engine, text) {
            Ok(at) => Some(&pairs[at].1),
            Err(_) => None,
        }
    }

    /// Finds the first string equal to `text` in a list that is in this order.
    ///
    /// # Errors
    ///
    /// If there is none, the position at which `text` would keep the list in order.
    pub const fn binary_search(&self, strings: &[&str], text: &str) -> Result<usize, usize> {
        List::<()>::Strings(strings).search(&self.engine, text)
    }

    /// Whether no string sorts after the next.
    ///
    /// For `String`s and other owners, use [`is_sorted_values`](Self::is_sorted_values).
    ///
    /// ```
    /// const _: () = assert!(collation::collation!(locale = "sv").is_sorted(&["z", "å", "ä", "ö"]));
    /// ```
    #[must_use]
    pub const fn is_sorted(&self, strings: &[&str]) -> bool {
        List::<()>::Strings(strings).first_descent(&self.engine).is_none()
    }

    /// Checks that a list is in order. In `const`, one that is not fails the build.
    ///
    /// ```
    /// const _: () = collation::collation!(locale = "sv").assert_sorted(&["z", "å", "ä", "ö"]);
    /// ```
    ///
    /// # Panics
    ///
    /// If a string sorts after the next. The message names both:
    /// `the list is not sorted: "ä" (index 1) belongs after "å" (index 2)`.
    #[track_caller]
    pub const fn assert_sorted(&self, strings: &[&str]) {
        List::<()>::Strings(strings).assert_sorted(&self.engine);
    }

    /// Like [`assert_sorted`](Self::assert_sorted), for a table that is kept in order by hand.
    ///
    /// # Panics
    ///
    /// If the string of a pair sorts after that of the next.
    #[track_caller]
    pub const fn assert_sorted_pairs<V>(&self, pairs: &[(&str, V)]) {
        List::Pairs(pairs).assert_sorted(&self.engine);
    }
}
