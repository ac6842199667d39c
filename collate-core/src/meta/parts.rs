//! What an engine is made from.

use collate_data::roots::STAND_IN;

use super::build::{Engine, choose};
use crate::table::{FastTables, Overlay, Root, Tables};
use crate::uca::levels::Uca;
use crate::uca::settings::Settings;

const FAST_TABLES: usize = choose!(fast: 1, small: 0);

/// A collator's tables and settings. They take half the room of an engine, so lists hold these.
#[derive(Clone, Copy)]
pub struct Parts<'t> {
    tables: Tables<'t>,
    /// A small build has none, and no room for them.
    fast: [FastTables<'t>; FAST_TABLES],
    pub(crate) settings: Settings,
}

impl<'t> Parts<'t> {
    /// A small build drops the fast tables here, and so does not link them.
    pub const fn new(
        tailoring: &'t [u8],
        root: &'t [u8],
        han: &'t [u8],
        fast: FastTables<'t>,
        settings: Settings,
    ) -> Self {
        assert!(
            usize::BITS > 16 || root.len() != STAND_IN.len() && han.len() != STAND_IN.len(),
            "this target's 16-bit pointers cannot reach the tables for all of Unicode: name the \
             characters that you need, as in `repertoire = \"locales\"`"
        );
        let tables = Tables { overlay: Overlay::new(tailoring), root: Root::new(root), han };
        Self { tables, fast: [fast; FAST_TABLES], settings }
    }

    pub(crate) const fn engine(self) -> Engine<'t> {
        let fast = if let Some(&fast) = self.fast.first() { fast } else { FastTables::NONE };
        Engine::new(Uca::new(self.tables, self.settings), fast)
    }
}
