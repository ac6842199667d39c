//! The procedural macros behind the `collation` crate. Use them through that crate.
//!
//! A procedural macro cannot name its own crate, so each of these takes `$crate` and a comma first.

mod arguments;
mod emit;
mod expand;
mod file;
mod list;
mod manual;
mod messages;
mod parallel;
mod request;
mod tabs;

use proc_macro::TokenStream;

use crate::expand::Expansion;

/// See `collation::collation!`.
#[proc_macro]
pub fn collation(input: TokenStream) -> TokenStream {
    Expansion::run(input.into(), Expansion::collation).into()
}

/// See `collation::collations!`.
#[proc_macro]
pub fn collations(input: TokenStream) -> TokenStream {
    Expansion::run(input.into(), Expansion::collations).into()
}

/// See `collation::index!`.
#[proc_macro]
pub fn index(input: TokenStream) -> TokenStream {
    Expansion::run(input.into(), Expansion::index).into()
}

/// See `collation::indexes!`.
#[proc_macro]
pub fn indexes(input: TokenStream) -> TokenStream {
    Expansion::run(input.into(), Expansion::indexes).into()
}

/// See `collation::folding!`.
#[proc_macro]
pub fn folding(input: TokenStream) -> TokenStream {
    Expansion::run(input.into(), Expansion::folding).into()
}

/// A page of the facade's manual, or a section of one, as a string for `#[doc]`.
#[proc_macro]
pub fn manual_page(input: TokenStream) -> TokenStream {
    manual::page(input.into()).into()
}
