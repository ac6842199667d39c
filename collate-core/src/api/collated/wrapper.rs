//! The wrapper and its order.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::api::collator::Collator;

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
/// It converts from a `&str` and compares with one, in that order. As the key of a map or a set it
/// is found by any string's [`collated`](crate::AsCollated::collated), or by a
/// [`range`](Collated::range) of strings.
///
/// ```
/// use std::collections::BTreeMap;
///
/// use collation::{AsCollated, Collated, Collator, Order, Strength, collation};
///
/// struct Caseless;
/// impl Order for Caseless {
///     const COLLATOR: Collator<'static> = collation!().with_strength(Strength::Secondary);
/// }
///
/// let name: Collated<String, Caseless> = "Äpfel".into();
/// assert!(name == "äpfel" && name < "Birnen");
///
/// let stock = BTreeMap::from([(name, 3)]);
/// assert_eq!(stock.get("ÄPFEL".collated()), Some(&3));
/// assert_eq!(stock.range(Collated::range("a".."b")).count(), 1);
/// ```
///
/// It also has the methods of `str`. They see the text as it is: `contains` and `starts_with` match
/// exact characters, whatever the order.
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

/// Implements `Ord`, `Eq` and `Hash`. `Borrow` requires the same of the borrowed form.
macro_rules! in_order {
    ([$($parameters:tt)*] $type:ty, $text:ident) => {
        impl<$($parameters)*> Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering {
                O::COLLATOR.compare(self.$text(), other.$text())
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
                O::COLLATOR.hash(self.$text(), hasher);
            }
        }
    };
}

pub(super) use in_order;

in_order!([S: AsRef<str>, O: Order] Collated<S, O>, as_str);

/// Comparisons with plain strings, which take on the order.
macro_rules! against {
    ($($plain:ty),*) => {$(
        impl<S: AsRef<str>, O: Order> PartialEq<$plain> for Collated<S, O> {
            fn eq(&self, other: &$plain) -> bool {
                O::COLLATOR.compare(self.as_str(), other).is_eq()
            }
        }

        impl<S: AsRef<str>, O: Order> PartialOrd<$plain> for Collated<S, O> {
            fn partial_cmp(&self, other: &$plain) -> Option<Ordering> {
                Some(O::COLLATOR.compare(self.as_str(), other))
            }
        }
    )*};
}

against!(str, &str);

// No more than this with the plain string on the left: where `str` has a single impl of a trait,
// programs that never name `Collated` infer types from it.
impl<S: AsRef<str>, O: Order> PartialEq<Collated<S, O>> for &str {
    fn eq(&self, other: &Collated<S, O>) -> bool {
        other == self
    }
}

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
