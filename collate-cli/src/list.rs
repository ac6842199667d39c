//! Lists of lines, as people save them.

use std::fs::File;
use std::io::{self, Read};
use std::mem;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use collate_compiler::encoding::{Encoding, Malformed};
use collate_compiler::lint::Severity;

use crate::code_page::CodePage;
use crate::style;
pub use crate::terminator::Terminator;
use crate::terminator::keep_stray_bytes;

/// The text of a file or of standard input.
pub struct List {
    pub name: String,
    pub text: String,
    pub evidence: Evidence,
    terminator: Terminator,
}

/// What told the encoding of a list.
#[derive(Clone, Copy, PartialEq)]
pub enum Evidence {
    ByteOrderMark,
    Option,
    /// These make it UTF-16 or UTF-32, but only as a guess.
    ZeroBytes,
    /// It is UTF-8.
    None,
}

impl List {
    /// Reads `path`, or standard input for `-`. A byte-order mark wins over `code_page`.
    pub fn read(path: &Path, code_page: Option<CodePage>, terminator: Terminator) -> Result<Self> {
        Reader::open(path, code_page, terminator, usize::MAX)?.next_part()
    }

    /// Reads lines that may take no more than `limit` bytes.
    pub fn read_short(path: &Path, code_page: Option<CodePage>, limit: usize) -> Result<Self> {
        let mut reader = Reader::open(path, code_page, Terminator::Newline, limit)?;
        ensure!(
            reader.input.is_none(),
            "{} is too long: the limit is {} MiB",
            reader.name,
            limit >> 20
        );
        reader.next_part()
    }

    /// The lines without their ends.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.terminator.split(&self.text)
    }
}

/// Reads a list in parts of whole lines.
pub struct Reader {
    name: String,
    /// `None` after its end, because a terminal would wait for a second one.
    input: Option<Box<dyn Read>>,
    /// What has been read and not yet decoded.
    bytes: Vec<u8>,
    part_bytes: usize,
    lines_done: usize,
    code_page: CodePage,
    evidence: Evidence,
    terminator: Terminator,
}

impl Reader {
    /// Reads the first `part_bytes`, which tell the encoding. They are a multiple of four.
    pub fn open(
        path: &Path,
        code_page: Option<CodePage>,
        terminator: Terminator,
        part_bytes: usize,
    ) -> Result<Self> {
        let is_stdin = path == Path::new("-");
        let mut reader = Self {
            name: if is_stdin { "standard input".into() } else { path.display().to_string() },
            input: Some(Box::new(io::stdin())),
            bytes: Vec::new(),
            part_bytes,
            lines_done: 0,
            code_page: code_page.unwrap_or(CodePage::Unicode(Encoding::Utf8)),
            evidence: code_page.map_or(Evidence::None, |_| Evidence::Option),
            terminator,
        };
        let opened = reader.start((!is_stdin).then_some(path));
        opened.with_context(|| format!("cannot read {}", reader.name))?;
        Ok(reader)
    }

    fn start(&mut self, path: Option<&Path>) -> Result<()> {
        if let Some(file) = path.map(File::open).transpose()? {
            let size = usize::try_from(file.metadata()?.len())?;
            self.bytes.try_reserve_exact(size.min(self.part_bytes))?;
            self.input = Some(Box::new(file));
        }
        self.fill()?;
        let (encoding, mark) = Encoding::detect(&self.bytes);
        let may_guess = self.evidence == Evidence::None && self.terminator == Terminator::Newline;
        if mark > 0 {
            self.bytes.drain(..mark);
            (self.code_page, self.evidence) =
                (CodePage::Unicode(encoding), Evidence::ByteOrderMark);
        } else if may_guess && encoding != Encoding::Utf8 {
            (self.code_page, self.evidence) = (CodePage::Unicode(encoding), Evidence::ZeroBytes);
            let help = format!(
                "= help: write `--encoding {}` if it is {encoding}, `-z` if its lines end in NUL, \
                 or `--encoding utf-8`",
                encoding.to_string().to_lowercase()
            );
            // `b\0a\0c\0` is one word, or three that end in NUL, and neither is the likelier.
            let has_line_end = encoding.units(&self.bytes).any(|unit| matches!(unit, 0x0A | 0x0D));
            let is_likely = has_line_end || str::from_utf8(&self.bytes).is_err();
            ensure!(is_likely, "its zero bytes can be read in more than one way\n  {help}");
            let cause = "has zero bytes and no byte-order mark, and is read as";
            style::say(Severity::Warning, format!("{} {cause} {encoding}\n  {help}", self.name));
        }
        Ok(())
    }

    fn fill(&mut self) -> io::Result<()> {
        let Some(input) = &mut self.input else { return Ok(()) };
        if input.take(self.part_bytes as u64).read_to_end(&mut self.bytes)? < self.part_bytes {
            self.input = None;
        }
        Ok(())
    }

    /// Whether every part has been taken.
    pub fn is_empty(&self) -> bool {
        self.input.is_none() && self.bytes.is_empty()
    }

    pub fn next_part(&mut self) -> Result<List> {
        let text = self.whole_lines().map_err(Into::into).and_then(|bytes| self.decode(bytes));
        let text = text.with_context(|| format!("cannot read {}", self.name))?;
        let (name, evidence, terminator) = (self.name.clone(), self.evidence, self.terminator);
        let is_plain = evidence == Evidence::None && terminator == Terminator::Newline;
        if is_plain && !text.ends_with(['\n', '\r']) && text.contains('\0') {
            let advice = "use `-z` if its lines end in NUL, or `--encoding` if it is UTF-16";
            style::say(Severity::Warning, format!("{name} has zero bytes in it: {advice}"));
        }
        if !self.is_empty() {
            self.lines_done += terminator.split(&text).count();
        }
        Ok(List { name, text, evidence, terminator })
    }

    fn whole_lines(&mut self) -> io::Result<Vec<u8>> {
        // In the legacy code pages no other character holds the byte of a line end.
        let units =
            if let CodePage::Unicode(units) = self.code_page { units } else { Encoding::Utf8 };
        let (end, mut searched) = (u32::from(self.terminator.byte()), 0);
        while self.input.is_some() {
            let ends =
                (1..).zip(units.units(&self.bytes[searched..])).filter(|&(_, unit)| unit == end);
            if let Some((count, _)) = ends.last() {
                let rest = self.bytes.split_off(searched + count * units.unit_bytes());
                return Ok(mem::replace(&mut self.bytes, rest));
            }
            searched = self.bytes.len();
            self.fill()?;
        }
        Ok(mem::take(&mut self.bytes))
    }

    fn decode(&self, bytes: Vec<u8>) -> Result<String> {
        let is_nul = self.terminator == Terminator::Nul;
        if is_nul && self.evidence == Evidence::None {
            return Ok(keep_stray_bytes(bytes));
        }
        let text = self.code_page.decode(bytes).map_err(|Malformed { before, byte }| {
            let line = self.lines_done + self.terminator.split(&(before + "?")).count();
            match byte {
                Some(byte) => anyhow!(
                    "line {line} is not UTF-8 (byte 0x{byte:02X}): the text seems to be in a legacy code page\n  \
                     = help: name the code page, as in `--encoding windows-1252`, or save the text as UTF-8\n  \
                     = note: UTF-16 without a byte-order mark can look like this: `--encoding utf-16le`",
                ),
                None => anyhow!(
                    "line {line} is not valid {}: the text is damaged, cut short or in another encoding\n  \
                     = help: name its encoding with `--encoding`, or use `-z` if its lines end in NUL",
                    self.code_page
                ),
            }
        })?;
        Ok(if is_nul { keep_stray_bytes(text.into()) } else { text })
    }
}
