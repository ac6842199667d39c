//! Collation folding (UTS #10 8.1).
//!
//! Replacing characters one by one goes wrong around contractions, contexts and shifted
//! characters. So a text is weighed as for comparing, and `spell` writes the weights out again with
//! the strings that `reverse` has put in a `table`. The result depends on the weights alone.

mod heap;
mod reverse;
mod sources;
#[cfg(feature = "alloc")]
mod spell;
mod table;

pub use self::heap::Heap;
pub use self::reverse::reverse_table;
#[cfg(feature = "alloc")]
pub use self::{heap::Alloc, spell::append};
