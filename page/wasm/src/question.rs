//! What the page asks.

use std::num::NonZero;

use collate_compiler::Request;
use collate_workbench::wanted::{self, Entry, Layout};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Question {
    Locales {},
    Review { order: Order, for_icu: bool },
    Sort { order: Order, list: List },
    Check { order: Order, list: List },
    Explain { order: Order, a: String, b: String },
    Export { order: Order, list: List, format: Format, language: String },
    Propose { list: List },
    ReadText { name: String },
    ReadRules { name: String, collation: Option<String> },
    HoldsWords { text: String },
    ReadAlphabet { name: String },
}

#[derive(Clone, Deserialize, PartialEq)]
pub struct Order {
    locale: String,
    pub rules: String,
}

impl Order {
    pub fn locale(&self) -> Option<&str> {
        Some(self.locale.trim()).filter(|tag| !tag.is_empty())
    }

    pub fn request(&self) -> Request {
        let (locale, rules) = (self.locale().map(str::to_owned), vec![self.rules.clone()]);
        Request { locale, rules, lints: true, ..Request::default() }
    }
}

#[derive(Deserialize)]
pub struct List {
    text: String,
    columns: Columns,
    column: NonZero<usize>,
    header: bool,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
enum Columns {
    None,
    Tabs,
    Commas,
    Semicolons,
}

impl List {
    pub fn lines(&self) -> Vec<&str> {
        self.text.lines().collect()
    }

    pub fn entries(&self) -> Result<Vec<Entry<'_>>, String> {
        let separator = match self.columns {
            Columns::None => None,
            Columns::Tabs => Some('\t'),
            Columns::Commas => Some(','),
            Columns::Semicolons => Some(';'),
        };
        let layout = Layout {
            column: separator.and(Some(self.column)),
            separator,
            is_csv: separator.is_some() && self.columns != Columns::Tabs,
            has_header: separator.is_some() && self.header,
            has_levels: false,
        };
        wanted::entries(&self.lines(), layout).map_err(|bad| bad.to_string())
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Format {
    Macro,
    Rules,
    Ldml,
    List,
    Levels,
}
