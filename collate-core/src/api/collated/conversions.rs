//! From strings and back to them.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};
use core::convert::Infallible;
use core::ops::Deref;
use core::str::FromStr;

use super::wrapper::Collated;

impl<S, O: ?Sized> From<S> for Collated<S, O> {
    fn from(text: S) -> Self {
        Self::new(text)
    }
}

/// One impl for any `S` would overlap with the one above.
#[cfg(feature = "alloc")]
macro_rules! from_str {
    ($($owner:ty),*) => {$(
        impl<'a, O: ?Sized> From<&'a str> for Collated<$owner, O> {
            fn from(text: &'a str) -> Self {
                Self::new(text.into())
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
from_str!(String, Box<str>, Rc<str>, Cow<'a, str>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
from_str!(Arc<str>);

impl<S: for<'a> From<&'a str>, O: ?Sized> FromStr for Collated<S, O> {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::new(text.into()))
    }
}

impl<S: AsRef<str>, O: ?Sized> Deref for Collated<S, O> {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<S: AsRef<str>, O: ?Sized> AsRef<str> for Collated<S, O> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}
