//! Lists of names, each in one string. A slice of strings would add a pointer and a length to each
//! name, which is more than most names take.

use super::subtags::{Words, same};

/// Names, each before a space.
#[derive(Clone, Copy)]
pub struct List(pub &'static str);

impl List {
    /// The names up to the first that is empty.
    pub fn iter(self) -> impl Iterator<Item = &'static str> {
        let mut rest = Words::new(self.0);
        core::iter::from_fn(move || Some(rest.until(b' ')).filter(|name| !name.is_empty()))
    }

    #[inline(never)]
    pub fn position(self, word: &str) -> Option<usize> {
        self.iter().position(|name| same(name, word))
    }

    pub fn has(self, word: &str) -> bool {
        self.position(word).is_some()
    }

    #[inline(never)]
    pub fn name(self, position: usize) -> &'static str {
        let mut rest = Words::new(self.0);
        (0..position + 1).fold("", |_, _| rest.until(b' '))
    }
}

/// Names that stand for other names.
#[derive(Clone, Copy)]
pub struct Aliases {
    pub keys: List,
    pub values: List,
}

impl Aliases {
    #[inline(never)]
    pub fn get(&self, word: &str) -> Option<&'static str> {
        Some(self.values.name(self.keys.position(word)?))
    }
}

/// Names that stand for values.
#[derive(Clone, Copy)]
pub struct Table<T: 'static> {
    pub keys: List,
    pub values: &'static [T],
}

impl<T: Copy> Table<T> {
    #[inline]
    pub fn get(self, word: &str) -> Option<T> {
        self.values.get(self.keys.position(word)?).copied()
    }
}

macro_rules! list {
    ($($name:expr),* $(,)?) => { $crate::locale::list::List(concat!($($name, " "),*)) };
}

macro_rules! aliases {
    ($($key:literal => $value:expr),* $(,)?) => {
        $crate::locale::list::Aliases {
            keys: $crate::locale::list::list![$($key),*],
            values: $crate::locale::list::list![$($value),*],
        }
    };
}

macro_rules! table {
    ($($key:literal => $value:expr),* $(,)?) => {
        $crate::locale::list::Table {
            keys: $crate::locale::list::list![$($key),*],
            values: &[$($value),*],
        }
    };
}

pub(crate) use {aliases, list, table};
