//! Everything that must hold of two neighbouring strings.

use std::cmp::Ordering;
use std::fmt::{self, Display, Formatter};

use anyhow::{Context, Error, Result, bail, ensure};
use collation::{Collator, Level, Strength};

/// A string of a suite. It may hold lone surrogates, and then exists only as UTF-16.
pub struct Text {
    utf16: Vec<u16>,
    utf8: Option<String>,
}

impl Text {
    pub const EMPTY: Self = Self { utf16: Vec::new(), utf8: Some(String::new()) };

    pub fn from_code_points(code_points: &[u32]) -> Result<Self> {
        let mut utf16 = Vec::new();
        for &code_point in code_points {
            match char::from_u32(code_point) {
                Some(c) => utf16.extend_from_slice(c.encode_utf16(&mut [0; 2])),
                None => utf16.push(code_point.try_into().context("not a code point")?),
            }
        }
        Ok(Self { utf8: String::from_utf16(&utf16).ok(), utf16 })
    }

    pub fn as_str(&self) -> Option<&str> {
        self.utf8.as_deref()
    }

    pub fn code_points(&self) -> impl Iterator<Item = u32> {
        char::decode_utf16(self.utf16.iter().copied())
            .map(|c| c.map_or_else(|lone| lone.unpaired_surrogate().into(), u32::from))
    }
}

impl Display for Text {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str("\"")?;
        for code_point in self.code_points() {
            match u8::try_from(code_point) {
                Ok(byte) if byte.is_ascii_graphic() => write!(f, "{}", byte as char)?,
                _ => write!(f, "\\u{{{code_point:X}}}")?,
            }
        }
        f.write_str("\"")
    }
}

/// How a string must compare with the one after it.
#[derive(Clone, Copy, Debug)]
pub enum Relation {
    Equal,
    /// At this level, if the suite names one.
    Less(Option<Level>),
}

/// Checks `relation` in both directions, in each encoding, and through keys and hashes.
pub fn check(collator: Collator, a: &Text, relation: Relation, b: &Text) -> Result<()> {
    check_all(collator, a, relation, b).with_context(|| match relation {
        Relation::Equal => format!("{a} = {b}"),
        Relation::Less(None) => format!("{a} < {b}"),
        Relation::Less(Some(level)) => format!("{a} < {b} at the {level:?} level"),
    })
}

fn check_all(collator: Collator, a: &Text, relation: Relation, b: &Text) -> Result<()> {
    let (order, level) = match relation {
        Relation::Equal => (Ordering::Equal, None),
        Relation::Less(level) => (Ordering::Less, level),
    };
    if let (Some(a), Some(b)) = (a.as_str(), b.as_str()) {
        let found = collate_naive::check::verdict(collator, a, b).map_err(Error::msg)?;
        ensure!(found.order == order && (level.is_none() || found.level == level), "{found:?}");
        return Ok(());
    }

    // `difference` takes no UTF-16, so a level shows only through the strength.
    let weakest = match level {
        None => collator,
        Some(Level::Primary) => collator.with_strength(Strength::Primary).with_case_level(false),
        Some(_) => bail!("this level cannot be checked on lone surrogates"),
    };
    for collator in [collator, collator.without_shortcuts(), weakest] {
        let found = [(a, b), (b, a)].map(|(a, b)| collator.compare_utf16(&a.utf16, &b.utf16));
        ensure!(found == [order, order.reverse()], "compare_utf16 and its swap give {found:?}");
    }
    Ok(())
}
