//! What a linked program holds.

use std::cmp::Reverse;
use std::path::Path;

use anyhow::{Context, Result};
use object::elf::{SHF_ALLOC, SHF_EXECINSTR, SHF_WRITE};
use object::{Object, ObjectSection, ObjectSymbol, SectionFlags};

/// Bytes of memory.
#[derive(Clone, Copy, Default)]
pub struct Footprint {
    pub code: i64,
    /// All that is in flash and is not code.
    pub tables: i64,
    pub ram: i64,
}

impl Footprint {
    pub fn flash(self) -> i64 {
        self.code + self.tables
    }

    pub fn over(self, base: Self) -> Self {
        Self {
            code: self.code - base.code,
            tables: self.tables - base.tables,
            ram: self.ram - base.ram,
        }
    }
}

pub struct Symbol {
    pub name: String,
    pub size: u64,
}

pub struct Image {
    pub footprint: Footprint,
    /// The largest first.
    pub symbols: Vec<Symbol>,
}

impl Image {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes =
            std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let file = object::read::elf::ElfFile32::<object::Endianness>::parse(&*bytes)?;

        let mut footprint = Footprint::default();
        for section in file.sections() {
            let SectionFlags::Elf { sh_flags } = section.flags() else { continue };
            let has = |flag: u32| sh_flags & u64::from(flag) != 0;
            let stored = section.file_range().map_or(0, |(_, size)| size as i64);
            if has(SHF_EXECINSTR) {
                footprint.code += stored;
            } else if has(SHF_ALLOC) {
                footprint.tables += stored;
            }
            if has(SHF_WRITE) && section.address() >= RAM_START {
                footprint.ram += section.size() as i64;
            }
        }

        let mut symbols = Vec::new();
        for symbol in file.symbols().filter(|symbol| symbol.size() > 0) {
            let name = format!("{:#}", rustc_demangle::demangle(symbol.name()?));
            symbols.push(Symbol { name, size: symbol.size() });
        }
        symbols.sort_by_key(|symbol| Reverse(symbol.size));
        Ok(Self { footprint, symbols })
    }

    /// The largest symbol with one of `parts` in its name.
    pub fn find(&self, parts: &[&str]) -> Option<&Symbol> {
        self.symbols.iter().find(|symbol| parts.iter().any(|part| symbol.name.contains(part)))
    }
}

/// Where a Cortex-M maps its RAM.
const RAM_START: u64 = 0x2000_0000;
