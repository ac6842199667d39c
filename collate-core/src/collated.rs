//! Strings that carry their order in their type.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::Collator;

/// A type that names an order, for [`Collated`].
///
/// ```
/// use collation::{Collator, Order, collation};
///
/// struct Swedish;
/// impl Order for Swedish {
///     const COLLATOR: Collator<'static> = collation!(locale = "sv");
/// }
/// ```
pub trait Order {
    /// The order.
    const COLLATOR: Collator<'static>;
}

/// A string whose `Ord`, `Eq` and `Hash` are those of the order `O`.
///
/// As the key of a map, it can be looked up by `&str` through [`Collated::key`].
///
/// ```
/// use std::collections::BTreeMap;
///
/// use collation::{Collated, Collator, Order, Strength, collation};
///
/// struct Caseless;
/// impl Order for Caseless {
///     const COLLATOR: Collator<'static> = collation!().with_strength(Strength::Secondary);
/// }
///
/// let mut stock: BTreeMap<Collated<String, Caseless>, u32> = BTreeMap::new();
/// stock.insert(Collated::new("Äpfel".to_owned()), 3);
/// assert_eq!(stock.get(Collated::key(&"äpfel")), Some(&3));
/// ```
pub struct Collated<S, O> {
    text: S,
    order: PhantomData<fn() -> O>,
}

impl<S, O> Collated<S, O> {
    /// Wraps a string.
    pub const fn new(text: S) -> Self {
        Self { text, order: PhantomData }
    }

    /// The string.
    pub const fn get(&self) -> &S {
        &self.text
    }

    /// Unwraps the string.
    pub fn into_inner(self) -> S {
        self.text
    }
}

impl<S: AsRef<str>, O> Collated<S, O> {
    /// The text.
    pub fn as_str(&self) -> &str {
        self.text.as_ref()
    }
}

impl<O> Collated<&str, O> {
    /// What to look `text` up by in a map or set of any `Collated<_, O>`. Allocates nothing.
    pub fn key<'a>(text: &'a &str) -> &'a (dyn CollatedKey<O> + 'a) {
        text
    }
}

/// The borrowed form of every [`Collated`] with the order `O`. [`Collated::key`] makes one.
///
/// A trait object, because safe Rust cannot borrow a `&str` as a wrapper around `str`.
pub trait CollatedKey<O>: sealed::Text {}

mod sealed {
    pub trait Text {
        fn text(&self) -> &str;
    }
}

impl sealed::Text for &str {
    fn text(&self) -> &str {
        self
    }
}

impl<S: AsRef<str>, O> sealed::Text for Collated<S, O> {
    fn text(&self) -> &str {
        self.as_str()
    }
}

impl<O> CollatedKey<O> for &str {}

impl<S: AsRef<str>, O> CollatedKey<O> for Collated<S, O> {}

impl<'a, S: AsRef<str> + 'a, O: 'a> Borrow<dyn CollatedKey<O> + 'a> for Collated<S, O> {
    fn borrow(&self) -> &(dyn CollatedKey<O> + 'a) {
        self
    }
}

/// `Borrow` requires the owned and the borrowed form to compare and hash alike.
macro_rules! in_order {
    ([$($parameters:tt)*] $type:ty) => {
        impl<$($parameters)*> Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering {
                O::COLLATOR.compare(sealed::Text::text(self), sealed::Text::text(other))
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
                O::COLLATOR.hash(sealed::Text::text(self), hasher);
            }
        }
    };
}

in_order!([S: AsRef<str>, O: Order] Collated<S, O>);
in_order!([O: Order] dyn CollatedKey<O> + '_);

impl<S: Clone, O> Clone for Collated<S, O> {
    fn clone(&self) -> Self {
        Self::new(self.text.clone())
    }
}

impl<S: Copy, O> Copy for Collated<S, O> {}

impl<S: Default, O> Default for Collated<S, O> {
    fn default() -> Self {
        Self::new(S::default())
    }
}

impl<S, O> From<S> for Collated<S, O> {
    fn from(text: S) -> Self {
        Self::new(text)
    }
}

impl<S: AsRef<str>, O> AsRef<str> for Collated<S, O> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl<S: fmt::Debug, O> fmt::Debug for Collated<S, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

impl<S: fmt::Display, O> fmt::Display for Collated<S, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}
