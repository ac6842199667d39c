//! An address book with tabs, and search as one types.
//!
//! `cargo run --example address_book` shows the book and types a query into it. Give queries of
//! your own as arguments: `cargo run --example address_book -- berg "anna lena"`.

use std::ops::Range;

use collation::{Alternate, Collator, Index, Strength, collation, index};

const TABS: Index = index!(locale = "sv");

/// Forgives case, accents and punctuation, but Swedish keeps `å`, `ä` and `ö` as letters.
const LOOSE: Collator =
    collation!(locale = "sv").with_strength(Strength::Primary).with_alternate(Alternate::Shifted);

const CONTACTS: [&str; 12] = TABS.collator().sorted([
    "Öberg, Stina",
    "Åkesson, Nils",
    "Andersson, Anna-Lena",
    "Zetterberg, Linnéa",
    "Ångström, André",
    "Ek, Renée",
    "Édouard, Léna",
    "Ärlig, Björn",
    "Berg, Helena",
    "Šimek, Václav",
    "Παππά, Ελένη",
    "112",
]);

fn main() {
    let mut queries: Vec<String> =
        std::env::args_os().skip(1).map(|query| query.to_string_lossy().into()).collect();
    if queries.is_empty() {
        queries = ["", "l", "le", "lena"].map(String::from).into();
    }
    for query in queries {
        println!("Search: {query}▏");
        show(&query);
        println!();
    }
}

/// Prints the tabs that have a contact with `query` in it. An empty query is in them all.
fn show(query: &str) {
    let searcher = LOOSE.searcher(query);
    let mut tabs = vec![Vec::new(); TABS.len()];
    for contact in CONTACTS {
        if let Some(found) = searcher.find(contact) {
            tabs[TABS.bucket(contact)].push(highlight(contact, found));
        }
    }
    if tabs.iter().all(Vec::is_empty) {
        println!("  No contact matches.");
    }
    for (label, contacts) in TABS.labels().zip(tabs).filter(|(_, contacts)| !contacts.is_empty()) {
        println!("  {}  {}", label.unwrap_or("…"), contacts.join("; "));
    }
}

fn highlight(text: &str, found: Range<usize>) -> String {
    if found.is_empty() {
        return text.into();
    }
    format!("{}[{}]{}", &text[..found.start], &text[found.clone()], &text[found.end..])
}
