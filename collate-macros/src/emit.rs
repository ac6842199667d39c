//! Tables → code. It names the items of the `collation` crate without a path.

use collate_compiler::index::{IndexCompilation, Tabs};
use collate_compiler::recipe::RootKind;
use collate_compiler::{Compiled, Table, reverse_table};

use crate::code::byte_string;

/// Writes the expressions of one macro call, and gathers the tables that they refer to.
#[derive(Default)]
pub struct Emitter {
    tables: Vec<Vec<u8>>,
}

impl Emitter {
    /// The tables. As `const` data they would be linked once for each crate that uses them, and as
    /// arrays of numbers they would compile several times slower.
    pub fn into_statics(self) -> String {
        let statics = self.tables.iter().enumerate().map(|(index, bytes)| {
            let (length, bytes) = (bytes.len(), byte_string(bytes));
            format!("static TABLE_{index}: [::core::primitive::u8; {length}] = *{bytes};")
        });
        statics.collect()
    }

    /// A `Collator`: the root's, if there was an error.
    pub fn collator(&mut self, compiled: Option<&Compiled>) -> String {
        format!("Collator::from_parts({})", self.parts(compiled))
    }

    /// The arguments that make that collator.
    pub fn parts(&mut self, compiled: Option<&Compiled>) -> String {
        let stand_in = std::cell::LazyCell::new(|| RootKind::Cldr.untailored(Default::default()));
        let Compiled { tailoring, root, han, fast_table, root_fast_table, ideographs, settings } =
            compiled.unwrap_or_else(|| &stand_in);
        let [tailoring, root, han, fast_table, root_fast_table, ideographs] =
            [tailoring, root, han, fast_table, root_fast_table, ideographs]
                .map(|table| self.table(table));
        let (strength, alternate) = (settings.strength, settings.alternate);
        let (max_variable, case_first) = (settings.max_variable, settings.case_first);
        let (case_level, backwards) = (settings.case_level, settings.backwards);
        let (numeric, tie_break) = (settings.numeric, settings.tie_break);
        format!(
            "{tailoring}, {root}, {han},
            __private::FastTables {{ own: {fast_table}, root: {root_fast_table}, ideographs: {ideographs} }},
            __private::Settings {{
                strength: Strength::{strength:?},
                alternate: Alternate::{alternate:?},
                max_variable: MaxVariable::{max_variable:?},
                case_first: CaseFirst::{case_first:?},
                case_level: {case_level},
                backwards: {backwards},
                numeric: {numeric},
                tie_break: {tie_break},
            }}"
        )
    }

    /// An `Index`: one without labels, if there was an error.
    pub fn index(&mut self, index: Option<&IndexCompilation>) -> String {
        let collator = self.collator(index.map(|index| &index.order.compiled));
        let tabs = tabs(index.map_or(&Tabs::default(), |index| &index.tabs));
        format!(
            "static TABS: __private::Tabs<'static> = {tabs}; Index::from_parts({collator}, TABS)"
        )
    }

    /// A `Folding`: one without a reverse table, if there was an error.
    pub fn folding(&mut self, compiled: Option<&Compiled>) -> String {
        let reverse = compiled.map(|compiled| reverse_table(&compiled.collator()));
        let table = self.table(&Table::Own(reverse.unwrap_or_default()));
        format!("Folding::from_parts({}, {table})", self.collator(compiled))
    }

    fn table(&mut self, table: &Table) -> String {
        match table {
            Table::Shared { name, .. } => format!("&__private::roots::{name}"),
            Table::Own(bytes) if bytes.is_empty() => "&[]".into(),
            Table::Own(bytes) => {
                let index =
                    self.tables.iter().position(|table| table == bytes).unwrap_or_else(|| {
                        self.tables.push(bytes.clone());
                        self.tables.len() - 1
                    });
                format!("&TABLE_{index}")
            }
        }
    }
}

pub fn tabs(Tabs { text, ends, buckets }: &Tabs) -> String {
    let (ends, buckets) = (byte_string(ends), byte_string(buckets));
    format!("__private::Tabs {{ text: {text:?}, ends: {ends}, buckets: {buckets} }}")
}

#[cfg(test)]
mod tests {
    use collate_compiler::{Request, compile};

    use super::*;

    fn compiled(tag: &str) -> Compiled {
        compile(&Request { locale: Some(tag.into()), ..Request::default() }).unwrap().compiled
    }

    #[test]
    fn the_output_has_the_very_bytes_that_the_compiler_builds() {
        let (mut emitter, built) = (Emitter::default(), compiled("sv"));
        emitter.parts(Some(&built));
        assert!(emitter.tables.into_iter().map(Table::Own).eq([built.tailoring, built.fast_table]));
        assert_eq!(byte_string(b"a\"\\\r\0\xFF"), r#"b"a\"\\\r\x00\xff""#);
    }

    #[test]
    fn equal_tables_are_emitted_once_and_the_root_never() {
        let mut emitter = Emitter::default();
        for tag in ["nb", "nn", "no-u-kn", "sv", "en"] {
            emitter.parts(Some(&compiled(tag)));
        }
        // The overlays of Norwegian, Swedish and English, and the fast tables of the first two.
        assert_eq!(emitter.into_statics().matches("static TABLE_").count(), 5);
    }
}
