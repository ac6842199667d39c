//! Finding a `Collated` in a map or a set by a plain string.
//!
//! `Borrow<str>` would be shorter to call, but a map would then search by `str`'s own order.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::{Bound, RangeBounds};

use self::sealed::Text;
use super::wrapper::{Collated, Order};

/// The borrowed form of every [`Collated`] with the order `O`. [`AsCollated`] makes one.
///
/// A trait object, because safe Rust cannot borrow a `&str` as a wrapper around `str`.
pub trait CollatedKey<O: ?Sized>: Text {}

/// Lets a plain string find a [`Collated`] in any map or set: `map.get("åsa".collated())`.
///
/// The keys must be strings. A record is not found by the text that its `AsRef<str>` gives.
pub trait AsCollated: Text {
    /// This string as a key of the map's order. It allocates nothing.
    fn collated<O: ?Sized>(&self) -> &dyn CollatedKey<O>;
}

mod sealed {
    pub trait Text {
        fn text(&self) -> &str;
    }
}

macro_rules! plain_strings {
    ($($type:ty),*) => {$(
        impl Text for $type {
            fn text(&self) -> &str {
                self
            }
        }

        impl<O: ?Sized> CollatedKey<O> for $type {}

        impl AsCollated for $type {
            fn collated<O: ?Sized>(&self) -> &dyn CollatedKey<O> {
                self
            }
        }
    )*};
}

plain_strings!(&str);
#[cfg(feature = "alloc")]
plain_strings!(String, Box<str>, Rc<str>, Cow<'_, str>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
plain_strings!(Arc<str>);

impl<S: AsRef<str>, O: ?Sized> Text for Collated<S, O> {
    fn text(&self) -> &str {
        self.as_str()
    }
}

impl<S: AsRef<str>, O: ?Sized> CollatedKey<O> for Collated<S, O> {}

impl<'a, S: AsRef<str> + 'a, O: ?Sized + 'a> Borrow<dyn CollatedKey<O> + 'a> for Collated<S, O> {
    fn borrow(&self) -> &(dyn CollatedKey<O> + 'a) {
        self
    }
}

// `Borrow` requires these to agree with those of `Collated`.

impl<O: Order + ?Sized> Ord for dyn CollatedKey<O> + '_ {
    fn cmp(&self, other: &Self) -> Ordering {
        O::COLLATOR.compare(self.text(), other.text())
    }
}

impl<O: Order + ?Sized> PartialOrd for dyn CollatedKey<O> + '_ {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<O: Order + ?Sized> PartialEq for dyn CollatedKey<O> + '_ {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<O: Order + ?Sized> Eq for dyn CollatedKey<O> + '_ {}

impl<O: Order + ?Sized> Hash for dyn CollatedKey<O> + '_ {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        O::COLLATOR.hash(self.text(), hasher);
    }
}

impl<O: ?Sized> Collated<&str, O> {
    /// The same as [`text.collated()`](AsCollated::collated).
    pub fn key<'a>(text: &'a &str) -> &'a (dyn CollatedKey<O> + 'a) {
        text
    }

    /// A range of plain strings, for the `range` method of an ordered map or set of `Collated`.
    pub fn range<'a>(
        range: impl RangeBounds<&'a str>,
    ) -> impl RangeBounds<dyn CollatedKey<O> + 'a> {
        Bounds { start: range.start_bound().cloned(), end: range.end_bound().cloned() }
    }
}

struct Bounds<'a> {
    start: Bound<&'a str>,
    end: Bound<&'a str>,
}

impl<'a, O: ?Sized> RangeBounds<dyn CollatedKey<O> + 'a> for Bounds<'a> {
    fn start_bound(&self) -> Bound<&(dyn CollatedKey<O> + 'a)> {
        self.start.as_ref().map(|text| text as _)
    }

    fn end_bound(&self) -> Bound<&(dyn CollatedKey<O> + 'a)> {
        self.end.as_ref().map(|text| text as _)
    }
}
