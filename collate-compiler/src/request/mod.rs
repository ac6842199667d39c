//! A request → a recipe: its file decoded, its locale resolved and its imports inlined.

mod arguments;
mod assemble;
pub mod encoding;
mod ldml;
pub mod locale;
mod mistaken;
mod repertoire;
mod shared_repertoire;
mod sources;

pub use arguments::{Request, RuleFile};
pub(crate) use assemble::Assembly;
pub use ldml::is_xml;
pub use shared_repertoire::share_repertoire;
pub use sources::Sources;
