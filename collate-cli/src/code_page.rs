//! The value of `--encoding`.

use std::fmt;
use std::str::FromStr;

use collate_compiler::encoding::{ByteOrder, Encoding, Malformed};

#[derive(Clone, Copy, PartialEq)]
pub enum CodePage {
    Unicode(Encoding),
    Legacy(&'static encoding_rs::Encoding),
}

impl CodePage {
    pub fn decode(self, bytes: Vec<u8>) -> Result<String, Malformed> {
        match self {
            Self::Unicode(encoding) => encoding.decode(bytes),
            Self::Legacy(page) => match page.decode_without_bom_handling(&bytes) {
                (text, false) => Ok(text.into()),
                (text, true) => {
                    Err(Malformed { before: text.split('\u{FFFD}').take(1).collect(), byte: None })
                }
            },
        }
    }
}

impl FromStr for CodePage {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let label = name.to_ascii_lowercase().replace("latin-", "latin");
        let label = match label.as_str() {
            "utf-32le" => return Ok(Self::Unicode(Encoding::Utf32(ByteOrder::Little))),
            "utf-32be" => return Ok(Self::Unicode(Encoding::Utf32(ByteOrder::Big))),
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "macroman" | "mac-roman" => "macintosh",
            other => other,
        };
        let page = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).ok_or(
            "use a name of the WHATWG Encoding Standard, such as windows-1250, iso-8859-2, koi8-r or gbk",
        )?;
        let mut unicode = Encoding::WIDE.into_iter().chain([Encoding::Utf8]);
        Ok(unicode
            .find(|form| form.to_string() == page.name())
            .map_or(Self::Legacy(page), Self::Unicode))
    }
}

impl fmt::Display for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unicode(encoding) => encoding.fmt(f),
            Self::Legacy(page) => f.write_str(page.name()),
        }
    }
}
