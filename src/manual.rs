//! The manual: one subject a page.
//!
//! These modules exist only in the documentation. They are the files in `docs/`.

macro_rules! pages {
    ($($name:ident)*) => {$(
        #[doc = collate_macros::manual_page!($name)]
        pub mod $name {
            // So that cargo watches the file.
            const _: &str = include_str!(concat!("../docs/", stringify!($name), ".md"));
        }
    )*};
}

pages! {
    cli
    comparison
    conformance
    design
    files
    firmware
    indexes
    keys
    libraries
    locales
    rules
    search
    settings
    sorting
    speed
    tables
    tutorial
    workbench
}

/// Runs the README's samples as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
