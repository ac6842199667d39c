//! A library that exports an order, a map under it, and a record that has an order.
//!
//! It names a locale and derives, so it depends on `collation`. `Column::named` alone would need
//! only `collate-core`.

#![no_std]

use collation::orders::{ByValue, Caseless};
use collation::{Collate, Collated, Collator, Map, Order, Strength, collation, map};

/// Swedish order, in which letters and accents count and case does not.
pub const SWEDISH: Collator = collation!(locale = "sv").with_strength(Strength::Secondary);

/// Northern Sami order. A program that does not use it does not link its table.
pub const SAMI: Collator = collation!(locale = "se");

// A change of rules or data that broke this would fail the build, and name the two letters.
const _: () = SWEDISH.assert_sorted(&["z", "å", "ä", "ö"]);

/// [`SWEDISH`] as a type, for the keys of maps and sets.
pub struct Swedish;

impl Order for Swedish {
    const COLLATOR: Collator<'static> = SWEDISH;
}

/// What is known of a town. Towns go by county, and in each from the largest down.
#[derive(Collate)]
pub struct Town {
    /// Its county.
    pub county: &'static str,
    /// Its inhabitants, roughly and in thousands.
    #[collate(reverse)]
    pub thousands: f32,
    /// The code of its municipality. These bytes are no text.
    #[collate(raw)]
    pub code: [u8; 2],
}

/// A name and a number whose `Ord`, `Eq` and `Hash` are Swedish.
pub type Address<'a> = Collated<(&'a str, u32), ByValue<Swedish>>;

/// The towns by name. The compiler sorts them, and refuses a name that is there twice.
pub static TOWNS: Map<Town> = map!(SWEDISH;
    "Örebro" => Town { county: "Örebro", thousands: 126.0, code: [18, 80] },
    "Malmö" => Town { county: "Skåne", thousands: 325.0, code: [12, 80] },
    "Åmål" => Town { county: "Västra Götaland", thousands: 9.4, code: [14, 92] },
    "Ystad" => Town { county: "Skåne", thousands: 20.0, code: [12, 86] },
    "Ängelholm" => Town { county: "Skåne", thousands: 30.0, code: [12, 92] },
    "Göteborg" => Town { county: "Västra Götaland", thousands: 600.0, code: [14, 80] },
);

/// What a list of towns can be ordered by.
#[derive(Clone, Copy)]
pub enum Column {
    /// The name.
    Name,
    /// The county, and then the size.
    County,
}

impl Column {
    /// The column with this name in English or Swedish, in any case.
    pub fn named(name: &str) -> Option<Self> {
        static NAMES: Map<Column> = map!(Caseless::COLLATOR;
            "name" => Column::Name,
            "namn" => Column::Name,
            "county" => Column::County,
            "län" => Column::County,
        );
        NAMES.get(name).copied()
    }
}
