//! Lists of lines, as people save them.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::mem;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use collate_compiler::encoding::{Encoding, Malformed};
use collate_compiler::lint::Severity;

use crate::code_page::CodePage;
use crate::style;
pub use crate::terminator::Terminator;
use crate::terminator::keep_stray_bytes;

const NAME_THE_ENCODING: &str = "= help: name its encoding, as in `--encoding windows-1252` or \
    `--encoding utf-16le`, or use `sort -z` if its lines end in NUL";

/// The text of a file or of standard input, whole or a part at a time.
#[derive(Default)]
pub struct List {
    pub name: String,
    pub text: String,
    pub has_byte_order_mark: bool,
    /// Whether only its zero bytes say that it is UTF-16 or UTF-32.
    pub is_guess: bool,
    /// `None` if nothing has told, which means UTF-8.
    code_page: Option<CodePage>,
    terminator: Terminator,
    /// `None` after its end, because a terminal would wait for a second one.
    input: Option<Box<dyn Read + Sync>>,
    /// What has been read and not yet decoded.
    bytes: Vec<u8>,
    lines_before: usize,
}

impl List {
    /// Reads `path`, or standard input for `-`. A byte-order mark wins over `code_page`.
    pub fn read(path: &Path, code_page: Option<CodePage>, terminator: Terminator) -> Result<Self> {
        let mut list = Self::open(path, code_page, terminator, usize::MAX)?;
        list.advance(0).map(|_| list)
    }

    /// Reads up to `len` bytes, a multiple of four, and has no text yet.
    pub fn open(
        path: &Path,
        code_page: Option<CodePage>,
        terminator: Terminator,
        len: usize,
    ) -> Result<Self> {
        let file = Some(path).filter(|&path| path != Path::new("-"));
        let name = file.map_or("standard input".into(), |path| path.display().to_string());
        let input = Some(Box::new(io::stdin()) as _);
        let mut list = Self { name, code_page, terminator, input, ..Self::default() };
        list.start(file, len).with_context(|| format!("cannot read {}", list.name)).map(|()| list)
    }

    /// Whether the input goes on after what has been read.
    pub fn has_more(&self) -> bool {
        self.input.is_some()
    }

    /// Replaces the text with the next whole lines, about `len` bytes of them, if there are any.
    pub fn advance(&mut self, len: usize) -> Result<bool> {
        self.lines_before += self.lines().count();
        self.text = self.next_text(len).with_context(|| format!("cannot read {}", self.name))?;
        let is_plain = self.code_page.is_none() && self.terminator == Terminator::Newline;
        if is_plain && !self.text.ends_with(['\n', '\r']) && self.text.contains('\0') {
            let advice = "use `-z` if its lines end in NUL, or `--encoding` if it is UTF-16";
            style::say(Severity::Warning, format!("{} has zero bytes in it: {advice}", self.name));
        }
        Ok(!self.text.is_empty())
    }

    /// The lines without their ends.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.terminator.split(&self.text)
    }

    fn start(&mut self, path: Option<&Path>, len: usize) -> Result<()> {
        if let Some(file) = path.map(File::open).transpose()? {
            self.bytes.try_reserve_exact(len.min(file.metadata()?.len().try_into()?))?;
            self.input = Some(Box::new(BufReader::new(file)));
        }
        self.fill(len)?;
        let (encoding, mark) = Encoding::detect(&self.bytes);
        let may_guess = self.code_page.is_none() && self.terminator == Terminator::Newline;
        self.has_byte_order_mark = self.bytes.drain(..mark).len() > 0;
        self.is_guess = may_guess && mark == 0 && encoding != Encoding::Utf8;
        if self.has_byte_order_mark || self.is_guess {
            self.code_page = Some(CodePage::Unicode(encoding));
        }
        if self.is_guess {
            let (name, option) = (encoding.name(), encoding.name().to_lowercase());
            let help = format!(
                "= help: write `--encoding {option}` if it is {name}, `-z` if its lines end in NUL, \
                 or `--encoding utf-8`"
            );
            // `b\0a\0c\0` is one word, or three that end in NUL, and neither is the likelier.
            let has_line_end = encoding.units(&self.bytes).any(|unit| matches!(unit, 0x0A | 0x0D));
            let is_likely = has_line_end || str::from_utf8(&self.bytes).is_err();
            ensure!(is_likely, "its zero bytes can be read in more than one way\n  {help}");
            let cause = "has zero bytes and no byte-order mark, and is read as";
            style::say(Severity::Warning, format!("{} {cause} {name}\n  {help}", self.name));
        }
        Ok(())
    }

    fn fill(&mut self, len: usize) -> io::Result<()> {
        let read =
            self.input.as_mut().map(|input| input.take(len as u64).read_to_end(&mut self.bytes));
        let count = read.transpose()?;
        self.input.take_if(|_| count < Some(len));
        Ok(())
    }

    fn next_text(&mut self, len: usize) -> Result<String> {
        let page = self.code_page.unwrap_or(CodePage::UTF_8);
        // In the legacy code pages no other character holds the byte of a line end.
        let form = if let CodePage::Unicode(form) = page { form } else { Encoding::Utf8 };
        let end = Some(self.terminator.byte().into());
        self.fill(if self.bytes.is_empty() { len } else { 0 })?;
        while self.has_more() && form.units(&self.bytes).next_back() != end {
            self.fill(form.unit_bytes())?;
        }
        let (bytes, is_nul) = (mem::take(&mut self.bytes), self.terminator == Terminator::Nul);
        if is_nul && self.code_page.is_none() {
            return Ok(keep_stray_bytes(bytes));
        }
        let text = page.decode(bytes).map_err(|Malformed { before, cause }| {
            let line = self.lines_before + self.terminator.split(&(before + "?")).count();
            anyhow!("line {line} {cause}\n  {NAME_THE_ENCODING}")
        })?;
        Ok(if is_nul { keep_stray_bytes(text.into()) } else { text })
    }
}
