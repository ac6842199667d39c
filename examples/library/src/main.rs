//! Uses a library's order beside one of its own: `cargo run --package towns -- malmö Lund LÄN`.

use std::collections::BTreeSet;

use collation::{Collator, collation, sort_by_columns};
use towns::{Address, Column, SWEDISH, TOWNS};

const GERMAN: Collator = collation!(locale = "de-u-co-phonebk");

fn main() {
    let mut names = Vec::from_iter(TOWNS.keys());
    GERMAN.sort(&mut names);
    println!("German: {}", names.join(" "));

    // The set takes addresses that differ in case for one.
    let addresses = [("Östra", 2), ("Torg", 10), ("TORG", 9), ("torg", 10)].map(Address::new);
    println!("Addresses: {}", BTreeSet::from(addresses).len());

    for argument in std::env::args_os().skip(1) {
        let word = argument.to_string_lossy();
        match (Column::named(&word), TOWNS.get_entry(&word)) {
            (Some(column), _) => println!("By {word}: {}", names_by(column).join(" ")),
            (None, Some((name, town))) => println!("{name} is in {}", town.county),
            (None, None) => println!("{word} is not listed"),
        }
    }
}

fn names_by(column: Column) -> Vec<&'static str> {
    // A map gives its entries in its collator's order.
    let mut towns = Vec::from_iter(&TOWNS);
    if let Column::County = column {
        sort_by_columns!(SWEDISH, &mut towns, |(name, town)| (town, name));
    }
    towns.into_iter().map(|(name, _)| name).collect()
}
