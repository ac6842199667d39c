//! The `serde` feature: `Collated` as its value, and the settings and search options by name.

use core::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, Unexpected, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::api::collated::Collated;
use crate::locale::keywords::{ALTERNATES, CASE_FIRSTS, MAX_VARIABLES, STRENGTHS};
use crate::locale::list::{Table, table};
use crate::locale::same;
use crate::ops::search::{MatchBoundary, MatchStyle};
use crate::uca::settings::{Alternate, CaseFirst, MaxVariable, Strength};

impl<S: Serialize, O: ?Sized> Serialize for Collated<S, O> {
    fn serialize<To: Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
        self.get().serialize(serializer)
    }
}

impl<'de, S: Deserialize<'de>, O: ?Sized> Deserialize<'de> for Collated<S, O> {
    fn deserialize<From: Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
        S::deserialize(deserializer).map(Self::new)
    }
}

/// UTS #10's names for the options that a locale tag cannot choose.
const MORE_ALTERNATES: Table<Alternate> =
    table!["blanked" => Alternate::Blanked, "shift-trimmed" => Alternate::ShiftTrimmed];

/// Strengths as rules write them: `[strength 2]`.
const NUMBERED_STRENGTHS: Table<Strength> = table![
    "1" => Strength::Primary,
    "2" => Strength::Secondary,
    "3" => Strength::Tertiary,
    "4" => Strength::Quaternary,
    "I" => Strength::Identical,
];

const STYLES: Table<MatchStyle> = table![
    "minimal" => MatchStyle::Minimal,
    "medial" => MatchStyle::Medial,
    "maximal" => MatchStyle::Maximal,
];

const BOUNDARIES: Table<MatchBoundary> = table![
    "none" => MatchBoundary::None,
    "whole-character" => MatchBoundary::WholeCharacter,
    "whole-word" => MatchBoundary::WholeWord,
];

/// A setting's values under all their names. A value is written by its first.
struct Names<T: 'static>(&'static [Table<T>]);

impl<T: Copy + PartialEq> Names<T> {
    fn rows(&self) -> impl Iterator<Item = (&'static str, T)> {
        self.0.iter().flat_map(|table| table.keys.iter().zip(table.values.iter().copied()))
    }

    fn has_numbers(&self) -> bool {
        self.rows().any(|row| row.0.parse::<u64>().is_ok())
    }

    fn of(&self, value: T) -> Option<&'static str> {
        self.rows().find(|row| row.1 == value).map(|row| row.0)
    }
}

impl<'de, T: Copy + PartialEq> Visitor<'de> for Names<T> {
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

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        let found = self.rows().find(|row| row.0.parse() == Ok(number));
        found.map(|row| row.1).ok_or_else(|| E::invalid_value(Unexpected::Unsigned(number), &self))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        match u64::try_from(number) {
            Ok(number) => self.visit_u64(number),
            Err(_) => Err(E::invalid_value(Unexpected::Signed(number), &self)),
        }
    }

    /// Asked for any value, XML formats give an element's text as a map of one entry.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        const TEXT: Table<()> = table!["$text" => (), "$value" => ()];
        match map.next_key_seed(Names(&[TEXT])) {
            Ok(Some(())) => map.next_value_seed(self),
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

impl<'de, T: Copy + PartialEq> DeserializeSeed<'de> for Names<T> {
    type Value = T;

    fn deserialize<From: Deserializer<'de>>(self, deserializer: From) -> Result<T, From::Error> {
        deserializer.deserialize_str(self)
    }
}

macro_rules! by_name {
    ($($type:ty: $($table:ident)+;)*) => {$(
        impl Serialize for $type {
            fn serialize<To: Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
                let name = Names(&[$($table),+]).of(*self);
                serializer.serialize_str(name.ok_or_else(|| ser::Error::custom("it has no name"))?)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<From: Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
                let names = Names(&[$($table),+]);
                // Only a format that describes itself can tell a number from a name.
                if names.has_numbers() && deserializer.is_human_readable() {
                    deserializer.deserialize_any(names)
                } else {
                    deserializer.deserialize_str(names)
                }
            }
        }
    )*};
}

by_name! {
    Strength: STRENGTHS NUMBERED_STRENGTHS;
    Alternate: ALTERNATES MORE_ALTERNATES;
    CaseFirst: CASE_FIRSTS;
    MaxVariable: MAX_VARIABLES;
    MatchStyle: STYLES;
    MatchBoundary: BOUNDARIES;
}
