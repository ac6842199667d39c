//! Growable lists, for code that must not name `alloc`.
//!
//! Reverse tables are built by `folding!` and by `Collator::folding`. Under Cargo's first resolver
//! a feature that the macros turned on here would be on in the user's program too, which would then
//! need an allocator. So the one builder is generic, and each caller brings its `Vec` and `String`.

use core::ops::{Deref, DerefMut};

/// `Vec` and `String`.
pub trait Heap {
    /// `Vec<T>`.
    type List<T>: Default + DerefMut<Target = [T]> + Extend<T> + FromIterator<T>;
    /// `String`.
    type Text: Default + Deref<Target = str> + FromIterator<char>;
}

/// The heap of a program that has the `alloc` feature.
#[cfg(feature = "alloc")]
pub struct Alloc;

#[cfg(feature = "alloc")]
impl Heap for Alloc {
    type List<T> = alloc::vec::Vec<T>;
    type Text = alloc::string::String;
}
