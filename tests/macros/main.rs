//! What each macro builds. Their errors, and crates that use them, are in `collate-macros/tests`.

mod collation;
mod collations;
mod index;
mod indexes;
mod passing_on;
