//! Keys of maps and sets, under a collator that is chosen at run time.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use self::sealed::Key;
use crate::api::collator::Collator;

/// A string whose `Ord`, `Eq` and `Hash` are those of a collator that is chosen at run time.
///
/// It is what [`Collated`](crate::Collated) is for an order that is known when compiling. `C` is a
/// `&Collator`, or an `Rc` or an `Arc` of one where the map must own it. All keys of one map need
/// the same order.
///
/// ```
/// use std::collections::BTreeMap;
///
/// use collation::{CollatedBy, collations};
///
/// let order = collations!("en", "sv").get("sv-u-ks-level2").unwrap();
/// let mut stock = BTreeMap::new();
/// stock.insert(CollatedBy::new(String::from("Äpple"), &order), 3);
/// stock.insert(CollatedBy::new(String::from("Päron"), &order), 5);
///
/// assert!(stock.keys().map(CollatedBy::as_str).eq(["Päron", "Äpple"]));
/// assert_eq!(stock.get(CollatedBy::new("äpple", &order).as_key()), Some(&3));
/// ```
#[derive(Clone, Copy)]
pub struct CollatedBy<'t, S, C = &'t Collator<'t>> {
    text: S,
    collator: C,
    tables: PhantomData<Collator<'t>>,
}

/// The borrowed form of every [`CollatedBy`], which [`as_key`](CollatedBy::as_key) makes.
///
/// ```
/// use collation::{CollatedBy, CollatedByKey, collation};
///
/// let order = collation!();
/// let (owned, borrowed) = (String::from("a"), "B");
/// let (owned, borrowed) = (CollatedBy::new(owned, &order), CollatedBy::new(borrowed, &order));
/// let keys: [&dyn CollatedByKey; 2] = [owned.as_key(), borrowed.as_key()];
/// assert!(keys.is_sorted());
/// ```
pub trait CollatedByKey: Key {}

mod sealed {
    pub trait Key {
        fn text(&self) -> &str;
        fn order(&self) -> &crate::Collator<'_>;
    }
}

impl<'t, S: AsRef<str>, C: Borrow<Collator<'t>>> CollatedBy<'t, S, C> {
    /// Gives a string the order of `collator`.
    ///
    /// ```
    /// # use collation::{CollatedBy, collation};
    /// let swedish = collation!(locale = "sv");
    /// assert!(CollatedBy::new("Zorn", &swedish) < CollatedBy::new("Åsa", &swedish));
    /// ```
    pub const fn new(text: S, collator: C) -> Self {
        Self { text, collator, tables: PhantomData }
    }

    /// The text.
    ///
    /// ```
    /// # use collation::{CollatedBy, collation};
    /// let swedish = collation!(locale = "sv");
    /// assert_eq!(CollatedBy::new(String::from("Åsa"), &swedish).as_str(), "Åsa");
    /// ```
    pub fn as_str(&self) -> &str {
        self.text.as_ref()
    }

    /// Unwraps the string.
    ///
    /// ```
    /// # use collation::{CollatedBy, collation};
    /// let swedish = collation!(locale = "sv");
    /// let name: String = CollatedBy::new(String::from("Åsa"), &swedish).into_inner();
    /// assert_eq!(name, "Åsa");
    /// ```
    pub fn into_inner(self) -> S {
        self.text
    }

    /// What finds an equal key in a map or a set, whichever kind of string that owns.
    ///
    /// ```
    /// # use collation::{CollatedBy, collation};
    /// let swedish = collation!(locale = "sv");
    /// let names = std::collections::HashSet::from([CollatedBy::new(String::from("Åsa"), &swedish)]);
    /// assert!(names.contains(CollatedBy::new("Åsa", &swedish).as_key()));
    /// ```
    pub fn as_key(&self) -> &dyn CollatedByKey {
        self
    }
}

impl<'t, S: AsRef<str>, C: Borrow<Collator<'t>>> Key for CollatedBy<'t, S, C> {
    fn text(&self) -> &str {
        self.as_str()
    }

    fn order(&self) -> &Collator<'_> {
        self.collator.borrow()
    }
}

impl<'t, S: AsRef<str>, C: Borrow<Collator<'t>>> CollatedByKey for CollatedBy<'t, S, C> {}

impl<'a, 't: 'a, S: AsRef<str> + 'a, C: Borrow<Collator<'t>> + 'a> Borrow<dyn CollatedByKey + 'a>
    for CollatedBy<'t, S, C>
{
    fn borrow(&self) -> &(dyn CollatedByKey + 'a) {
        self
    }
}

/// Implements `Ord`, `Eq` and `Hash`. `Borrow` requires the same of the borrowed form.
macro_rules! by_own_collator {
    ([$($parameters:tt)*] $type:ty) => {
        impl<$($parameters)*> Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering {
                self.order().compare(self.text(), other.text())
            }
        }

        impl<$($parameters)*> PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($parameters)*> PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl<$($parameters)*> Eq for $type {}

        impl<$($parameters)*> Hash for $type {
            fn hash<H: Hasher>(&self, hasher: &mut H) {
                self.order().hash(self.text(), hasher);
            }
        }
    };
}

by_own_collator!(['t, S: AsRef<str>, C: Borrow<Collator<'t>>] CollatedBy<'t, S, C>);
by_own_collator!([] dyn CollatedByKey + '_);

impl<S: fmt::Debug, C> fmt::Debug for CollatedBy<'_, S, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

impl<S: fmt::Display, C> fmt::Display for CollatedBy<'_, S, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}
