//! `#[derive(Collate)]`. Use it through the `derive` feature of the `collation` crate.

mod attributes;
mod expand;

use proc_macro::TokenStream;

/// Orders a struct by its fields, and an enum by its variants and then their fields, all in the order
/// in which they are written.
///
/// Needs the `derive` feature.
///
/// ```
/// use collation::{Collate, collation};
///
/// #[derive(Collate)]
/// struct Track {
///     artist: String,
///     #[collate(reverse)]
///     rating: f64,
///     #[collate(raw)]
///     digest: [u8; 2],
///     #[collate(skip)]
///     plays: u64,
/// }
///
/// let mut tracks = [("Zappa", 5.0), ("Édith Piaf", 3.5), ("Édith Piaf", 4.5)]
///     .map(|(artist, rating)| Track { artist: artist.into(), rating, digest: [0; 2], plays: 0 });
/// collation!().sort_values(&mut tracks);
/// assert_eq!(tracks.map(|track| track.rating), [4.5, 3.5, 5.0]);
/// ```
///
/// | On a field | Meaning |
/// |---|---|
/// | `#[collate(reverse)]` | Descending, as in `Reverse` |
/// | `#[collate(skip)]` | No part of the order, the key or the hash |
/// | `#[collate(raw)]` | Bytes or code units that are no text, as in `Raw` |
/// | `#[collate(text)]` | Bytes or code units that are text. They are read so anyway, but with a warning. |
///
/// If `collation` has another name in your crate, put `#[collate(crate = name)]` on the type.
///
/// Keys hold the fields and the variant's position. So stored keys stay valid if a field is renamed
/// or a variant is added at the end, but not if either is moved. Discriminants do not count.
#[proc_macro_derive(Collate, attributes(collate))]
pub fn derive_collate(input: TokenStream) -> TokenStream {
    expand::derive(&syn::parse_macro_input!(input)).into()
}
