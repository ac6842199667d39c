//! The `serde` feature: `Collated` as its string, and the settings by their LDML names.

use core::fmt;

use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::api::collated::Collated;
use crate::locale::keywords::{ALTERNATES, CASE_FIRSTS, MAX_VARIABLES, STRENGTHS};
use crate::locale::same;
use crate::uca::settings::{Alternate, CaseFirst, MaxVariable, Strength};

impl<S: Serialize, O> Serialize for Collated<S, O> {
    fn serialize<To: Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
        self.get().serialize(serializer)
    }
}

impl<'de, S: Deserialize<'de>, O> Deserialize<'de> for Collated<S, O> {
    fn deserialize<From: Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
        S::deserialize(deserializer).map(Self::new)
    }
}

/// UTS #10's names for the options that a locale tag cannot choose.
const MORE_ALTERNATES: [(&str, Alternate); 2] =
    [("blanked", Alternate::Blanked), ("shift-trimmed", Alternate::ShiftTrimmed)];

/// A setting's values under all their names. A value is written by its first.
struct Names<T: 'static>(&'static [&'static [(&'static str, T)]]);

impl<T: Copy + PartialEq> Names<T> {
    fn rows(&self) -> impl Iterator<Item = (&'static str, T)> {
        self.0.iter().copied().flatten().copied()
    }

    fn of(&self, value: T) -> Option<&'static str> {
        self.rows().find(|row| row.1 == value).map(|row| row.0)
    }
}

impl<T: Copy + PartialEq> Visitor<'_> for Names<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own = self.rows().filter(|&(name, value)| self.of(value) == Some(name));
        own.enumerate().try_for_each(|(index, (name, _))| {
            write!(f, "{} `{name}`", if index == 0 { "one of" } else { "," })
        })
    }

    fn visit_str<E: de::Error>(self, word: &str) -> Result<T, E> {
        let found = self.rows().find(|row| same(row.0, word));
        found.map(|row| row.1).ok_or_else(|| E::invalid_value(Unexpected::Str(word), &self))
    }
}

macro_rules! by_name {
    ($($type:ty: $($table:ident)+;)*) => {$(
        impl Serialize for $type {
            fn serialize<To: Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
                let name = Names(&[$(&$table),+]).of(*self);
                serializer.serialize_str(name.ok_or_else(|| ser::Error::custom("it has no name"))?)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<From: Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
                deserializer.deserialize_str(Names(&[$(&$table),+]))
            }
        }
    )*};
}

by_name! {
    Strength: STRENGTHS;
    Alternate: ALTERNATES MORE_ALTERNATES;
    CaseFirst: CASE_FIRSTS;
    MaxVariable: MAX_VARIABLES;
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::{String, ToString};

    use serde::de::value::{BorrowedStrDeserializer, Error};

    use super::*;

    fn read<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, Error> {
        T::deserialize(BorrowedStrDeserializer::new(text))
    }

    fn written(value: impl Serialize) -> String {
        struct Shown<T>(T);
        impl<T: Serialize> fmt::Display for Shown<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.serialize(f)
            }
        }
        Shown(value).to_string()
    }

    fn assert_names<T>(names: &'static str, values: &[T])
    where
        T: Serialize + Deserialize<'static> + PartialEq + fmt::Debug,
    {
        assert_eq!(names.split(' ').count(), values.len());
        for (name, value) in names.split(' ').zip(values) {
            assert_eq!((&*written(value), &read::<T>(name).unwrap()), (name, value));
        }
    }

    #[test]
    fn settings_go_by_their_ldml_names() {
        use {Alternate::*, CaseFirst::*, MaxVariable::*, Strength::*};
        assert_names(
            "primary secondary tertiary quaternary identical",
            &[Primary, Secondary, Tertiary, Quaternary, Identical],
        );
        assert_names(
            "non-ignorable shifted blanked shift-trimmed",
            &[NonIgnorable, Shifted, Blanked, ShiftTrimmed],
        );
        assert_names("off lower upper", &[Off, Lower, Upper]);
        assert_names("space punct symbol currency", &[Space, Punctuation, Symbol, Currency]);
        assert_eq!((read("level2"), read("noignore")), (Ok(Secondary), Ok(NonIgnorable)));
    }

    #[test]
    fn a_wrong_name_is_answered_with_the_right_ones() {
        assert!(read::<CaseFirst>("title").is_err());
        let expected: &dyn de::Expected = &Names(&[&CASE_FIRSTS]);
        assert_eq!(expected.to_string(), "one of `upper`, `lower`, `off`");
    }

    #[test]
    fn a_collated_string_is_its_string() {
        assert_eq!(written(read::<Collated<&str, ()>>("Åsa").unwrap()), "Åsa");
    }
}
