//! From a locale tag to CLDR's rules for it (LDML 3.1).

mod built_in;
mod check;
mod codes;
mod database;
mod id;
mod index_characters;
mod resolve;
mod routes;

pub use collate_data::locales::CLDR_VERSION;

pub(crate) use self::built_in::type_name;
pub use self::built_in::{BuiltIn, Cjk, languages};
pub use self::codes::Registry;
pub(crate) use self::id::plain_subtags;
pub use self::index_characters::{IndexCharacters, IndexRoutes};
pub use self::resolve::{Locale, import};
pub use self::routes::{Route, Routes};
