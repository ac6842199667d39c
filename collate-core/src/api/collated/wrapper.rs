//! The wrapper, and the trait that names its order.

use core::fmt;
use core::marker::PhantomData;

use crate::api::collator::Collator;

/// A type that names an order, for [`Collated`]. [`orders`](crate::orders) has three ready.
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

/// A string or another value whose `Ord`, `Eq` and `Hash` are those of the order `O`.
///
/// A string converts from a `&str` and compares with one, in that order. As the key of a map or a set
/// it is found by any string's [`collated`](crate::AsCollated::collated), or by a
/// [`range`](Collated::range) of strings.
///
/// ```
/// use std::collections::BTreeMap;
///
/// use collation::{AsCollated, Collated, orders::Caseless};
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
///
/// `==` with a `&str` is not transitive: `"a"` and `"A"` both equal a caseless `"a"`, but not each
/// other. Do not let generic code that relies on that mix the two types.
///
/// # Values
///
/// | `O` | Takes |
/// |---|---|
/// | One of the [`orders`](crate::orders) | Any [`Collate`](crate::Collate) value, such as a `String`, a path, a tuple or a record |
/// | An order of your own | Any `AsRef<str>` |
/// | That order in [`ByValue`](crate::orders::ByValue) | Any `Collate` value |
///
/// ```
/// use std::collections::BTreeSet;
///
/// use collation::{Collated, orders::Natural};
///
/// let pages: BTreeSet<Collated<(&str, u8), Natural>> =
///     [("vol. 10", 1), ("vol. 9", 7)].map(Collated::new).into();
/// assert_eq!(pages.first().unwrap().get(), &("vol. 9", 7));
/// ```
pub struct Collated<S, O: ?Sized> {
    value: S,
    order: PhantomData<fn() -> O>,
}

impl<S, O: ?Sized> Collated<S, O> {
    /// Wraps a value.
    pub const fn new(value: S) -> Self {
        Self { value, order: PhantomData }
    }

    /// The value.
    pub const fn get(&self) -> &S {
        &self.value
    }

    /// Unwraps the value.
    pub fn into_inner(self) -> S {
        self.value
    }
}

impl<S: AsRef<str>, O: ?Sized> Collated<S, O> {
    /// The text.
    pub fn as_str(&self) -> &str {
        self.value.as_ref()
    }

    /// The same text, borrowed. That lets different kinds of string be compared.
    ///
    /// ```
    /// use collation::{Collated, orders::Caseless};
    ///
    /// let owned: Collated<String, Caseless> = "Ada".into();
    /// assert_eq!(owned.as_borrowed(), Collated::new("ADA"));
    /// ```
    pub fn as_borrowed(&self) -> Collated<&str, O> {
        Collated::new(self.as_str())
    }
}

impl<S: Clone, O: ?Sized> Clone for Collated<S, O> {
    fn clone(&self) -> Self {
        Self::new(self.value.clone())
    }
}

impl<S: Copy, O: ?Sized> Copy for Collated<S, O> {}

impl<S: Default, O: ?Sized> Default for Collated<S, O> {
    fn default() -> Self {
        Self::new(S::default())
    }
}

impl<S: fmt::Debug, O: ?Sized> fmt::Debug for Collated<S, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<S: fmt::Display, O: ?Sized> fmt::Display for Collated<S, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
