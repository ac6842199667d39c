//! LDML's XML → the rule text of one collation.
//!
//! The rest of the compiler sees only that text. Its offsets are mapped back to the file when a
//! report is made.

mod collation;
mod extract;
mod file;
mod identity;
mod unread;
mod xml;

pub(crate) use file::{Chosen, read};
pub use xml::is_xml;
