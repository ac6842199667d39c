//! Lists of lines, as people save them.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use collate_compiler::encoding::{ByteOrder, Encoding};
use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE};

/// How much is read at a time, and looked at to tell the encoding.
const CHUNK: usize = 1 << 16;

/// The text of a file or of standard input.
pub struct List {
    pub name: String,
    text: String,
}

impl List {
    /// Reads `path`, or standard input for `-`. A byte-order mark wins over `code_page`.
    pub fn read(path: &Path, code_page: Option<&'static encoding_rs::Encoding>) -> Result<Self> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
        let text = if is_stdin {
            decode(io::stdin().lock(), 0, code_page)
        } else {
            File::open(path).map_err(Into::into).and_then(|file| {
                let size = file.metadata().map_or(0, |metadata| metadata.len());
                decode(file, usize::try_from(size).unwrap_or(0), code_page)
            })
        };
        Ok(Self { text: text.with_context(|| format!("cannot read {name}"))?, name })
    }

    /// The lines without their ends. A lone CR ends a line only in a file that has no LF.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        let end = if self.text.contains('\n') { '\n' } else { '\r' };
        self.text.split_terminator(end).map(|line| line.strip_suffix('\r').unwrap_or(line))
    }
}

fn decode(
    mut input: impl Read,
    size: usize,
    code_page: Option<&'static encoding_rs::Encoding>,
) -> Result<String> {
    let mut bytes = Vec::new();
    input.by_ref().take(CHUNK as u64).read_to_end(&mut bytes)?;
    // A terminal would wait for a second end of input.
    let mut input = input.take(if bytes.len() < CHUNK { 0 } else { u64::MAX });
    let (unicode, mark) = Encoding::detect(&bytes);
    bytes.drain(..mark);
    let encoding = match (code_page, unicode) {
        (Some(code_page), _) if mark == 0 => code_page,
        (_, Encoding::Utf8) => UTF_8,
        (_, Encoding::Utf16(ByteOrder::Little)) => UTF_16LE,
        (_, Encoding::Utf16(ByteOrder::Big)) => UTF_16BE,
        (_, Encoding::Utf32(_)) => {
            input.read_to_end(&mut bytes)?;
            return unicode.decode(&bytes).map_err(|before| damaged(before.as_bytes(), "UTF-32"));
        }
    };
    if encoding != UTF_8 {
        return transcode(BufReader::with_capacity(CHUNK, bytes.as_slice().chain(input)), encoding);
    }
    bytes.try_reserve_exact(size.saturating_sub(bytes.len()))?;
    input.read_to_end(&mut bytes)?;
    String::from_utf8(bytes).or_else(|error| {
        let (before, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        bail!(
            "line {} is not UTF-8 (byte 0x{:02X}): the text seems to be in a legacy code page\n  \
             = help: name the code page, as in `--encoding windows-1252`, or save the text as UTF-8\n  \
             = note: UTF-16 without a byte-order mark can look like this: `--encoding utf-16le`",
            line_after(before),
            rest[0],
        )
    })
}

/// Decodes a chunk at a time, so that the text is never in memory twice.
fn transcode(mut input: impl BufRead, encoding: &'static encoding_rs::Encoding) -> Result<String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (mut text, mut piece) = (String::new(), String::with_capacity(CHUNK));
    loop {
        let bytes = input.fill_buf()?;
        let last = bytes.is_empty();
        let (result, read) = decoder.decode_to_string_without_replacement(bytes, &mut piece, last);
        input.consume(read);
        text.push_str(&piece);
        piece.clear();
        match result {
            DecoderResult::Malformed(..) => return Err(damaged(text.as_bytes(), encoding.name())),
            DecoderResult::InputEmpty if last => return Ok(text),
            _ => {}
        }
    }
}

fn damaged(before: &[u8], encoding: &str) -> anyhow::Error {
    anyhow!(
        "line {} is not valid {encoding}: the text is damaged, cut short or in another encoding",
        line_after(before)
    )
}

fn line_after(text: &[u8]) -> usize {
    text.split(|&byte| byte == b'\n').count()
}
