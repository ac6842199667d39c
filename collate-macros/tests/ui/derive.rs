#![deny(deprecated)]

use collation::Collate;

struct Colour;

#[derive(Collate)]
struct WithoutOrder {
    name: String,
    colour: Colour,
}

#[derive(Collate)]
struct NoBytes(#[collate(raw)] f64);

#[derive(Collate)]
struct Unmarked {
    id: [u8; 16],
}

#[derive(Collate)]
#[collate(reverse)]
enum Options {
    #[collate(skip)]
    Variant,
    Misspelt(#[collate(reversed)] u8),
    Both(#[collate(skip, raw)] u8),
    Valued(#[collate(reverse = true)] u8),
}

#[derive(Collate)]
union Either {
    number: u8,
}

fn main() {}
