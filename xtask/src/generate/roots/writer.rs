//! Built roots → `roots.rs` and the files that it includes.

use std::fmt::Write;

use anyhow::{Result, ensure};
use collate_compiler::generator::{root_fast_table, root_ideographs};
use collate_data::roots::{Group, RootData};

use super::fractional::Fractional;
use super::table::Built;
use crate::generate::Output;

pub struct Writer {
    outputs: Vec<Output>,
    source: String,
}

impl Writer {
    /// Starts with what all roots have in common.
    pub fn new(file: &Fractional, composites: &str) -> Result<Self> {
        let mut writer = Self { outputs: Vec::new(), source: String::new() };
        writeln!(
            writer.source,
            "// Written by `cargo xtask generate` from CLDR. See LICENSE-UNICODE.\n"
        )?;
        writeln!(
            writer.source,
            "/// The version of the Unicode Collation Algorithm, and of Unicode, that the root is for."
        )?;
        writeln!(writer.source, "pub const UCA_VERSION: &str = {:?};", file.version)?;
        writeln!(
            writer.source,
            "\n/// The characters with a canonical decomposition, Hangul syllables apart.\n\
         pub static COMPOSITES: &str = include_str!(\"roots/composites.txt\");"
        )?;
        writer
            .outputs
            .push(Output { name: "roots/composites.txt".into(), bytes: composites.into() });
        let ranges: Vec<String> =
            file.han_ranges.iter().map(|range| format!("{range:#X?}")).collect();
        writeln!(
            writer.source,
            "\nstatic HAN_RANGES: &[RangeInclusive<u32>] = &[{}];",
            ranges.join(", ")
        )?;
        Ok(writer)
    }

    pub fn finish(mut self) -> Vec<Output> {
        self.outputs.push(Output { name: "roots.rs".into(), bytes: self.source.into() });
        self.outputs
    }

    pub fn bytes(&mut self, name: &str, doc: &str, bytes: &[u8]) -> Result<()> {
        let (file, len) = (format!("roots/{}.bin", name.to_lowercase()), bytes.len());
        writeln!(
            self.source,
            "\ntable! {{\n    /// {doc}\n    {name}: [u8; {len}] = \"{file}\"\n}}"
        )?;
        self.outputs.push(Output { name: file, bytes: bytes.to_vec() });
        Ok(())
    }

    /// What does not depend on the order of Han.
    pub fn shared(&mut self, name: &str, built: &Built) -> Result<()> {
        self.bytes(&format!("{name}_TABLE"), "See [`RootData::table`].", &built.table)?;
        self.bytes(&format!("{name}_ELEMENTS"), "See [`RootData::elements`].", &built.elements)?;
        self.bytes(
            &format!("{name}_HAN_VARIANTS"),
            "See [`RootData::han_variants`].",
            &built.han_variants,
        )?;
        writeln!(self.source, "\nstatic {name}_GROUPS: [Group; {}] = [", built.groups.len())?;
        for Group { codes, sample, first, last, compressible } in &built.groups {
            let sample = sample.escape_unicode();
            writeln!(
                self.source,
                "    Group {{ codes: &{codes:?}, sample: '{sample}', first: {first:#010X}, last: {last:#010X}, compressible: {compressible} }},"
            )?;
        }
        Ok(writeln!(self.source, "];")?)
    }

    /// The fast table of a root. The two roots weigh ideographs alike, so those are written once.
    pub fn fast_table(&mut self, name: &str, data: RootData<'_>, han: &[u8]) -> Result<()> {
        let is_ducet = name == "DUCET";
        let fast = root_fast_table(data, is_ducet);
        self.bytes(
            &format!("{name}_FAST_TABLE"),
            "See [`RootData::fast_table`].",
            &fast.fast_table,
        )?;
        self.bytes(
            &format!("{name}_DEPENDENTS"),
            "See [`RootData::dependents`].",
            &fast.dependents,
        )?;
        let data = RootData { dependents: &fast.dependents, ..data };
        let implicit = root_ideographs(data);
        if is_ducet {
            // An entry of zero sends the reader to the plain engine, which is never wrong.
            let cldr =
                self.outputs.iter().find(|output| output.name.contains("implicit_ideographs"));
            let entries = cldr.map(|cldr| cldr.bytes.chunks(3).zip(implicit.chunks(3)));
            let serves =
                entries.is_some_and(|mut entries| entries.all(|(x, y)| x == y || x == [0; 3]));
            ensure!(serves, "the two roots weigh or contract ideographs differently");
            return Ok(());
        }
        let doc = "See [`RootData::ideographs`].";
        self.bytes("IMPLICIT_IDEOGRAPHS", doc, &implicit)?;
        self.bytes("RANKED_IDEOGRAPHS", doc, &root_ideographs(RootData { han, ..data }))
    }

    pub fn root(
        &mut self,
        name: &str,
        doc: &str,
        shared: &str,
        built: &Built,
        han: &[u32],
    ) -> Result<()> {
        let Built { tail_classes, lowered, variable_top, .. } = built;
        let mut fingerprint = built.fingerprint;
        fingerprint.add_all(fingerprinted(han));
        let (han, order) =
            if han.is_empty() { ("[]", "IMPLICIT") } else { ("HAN_RANKS", "RANKED") };
        Ok(writeln!(
            self.source,
            "
/// {doc}
pub static {name}: RootData = RootData {{
    table: &{shared}_TABLE,
    han: &{han},
    fast_table: &{shared}_FAST_TABLE,
    ideographs: &{order}_IDEOGRAPHS,
    dependents: &{shared}_DEPENDENTS,
    han_ranges: HAN_RANGES,
    elements: &{shared}_ELEMENTS,
    han_variants: &{shared}_HAN_VARIANTS,
    composites: COMPOSITES,
    groups: &{shared}_GROUPS,
    tail_classes: &{tail_classes:?},
    lowered: {lowered:?},
    variable_top: {variable_top:#010X},
    fingerprint: {:#018X},
}};",
            fingerprint.0
        )?)
    }
}

/// The ranks as stored fingerprints have them: 17 bits each, in whole words, and a spare word.
fn fingerprinted(ranks: &[u32]) -> Vec<u8> {
    const BITS: usize = 17;
    if ranks.is_empty() {
        return Vec::new();
    }
    let mut bytes = vec![0; 4 * ((ranks.len() * BITS).div_ceil(32) + 1)];
    for (rank, bit) in ranks.iter().zip((0..).step_by(BITS)) {
        for (byte, bits) in bytes[bit / 8..].iter_mut().zip((rank << (bit % 8)).to_le_bytes()) {
            *byte |= bits;
        }
    }
    bytes
}
