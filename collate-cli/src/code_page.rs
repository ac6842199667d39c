//! The value of `--encoding`.

use collate_compiler::encoding::{Encoding, Malformed};

#[derive(Clone, Copy, PartialEq)]
pub enum CodePage {
    Unicode(Encoding),
    Legacy(&'static encoding_rs::Encoding),
}

impl CodePage {
    pub const UTF_8: Self = Self::Unicode(Encoding::Utf8);

    pub fn named(name: &str) -> Result<Self, &'static str> {
        let label = name.to_ascii_lowercase().replace("latin-", "latin");
        let label = match label.as_str() {
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "macroman" | "mac-roman" => "macintosh",
            other => other,
        };
        let page = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let name = page.map_or(label, |page| page.name());
        let unicode = Encoding::ALL.into_iter().find(|form| form.name().eq_ignore_ascii_case(name));
        unicode.map(Self::Unicode).or(page.map(Self::Legacy)).ok_or(
            "use a name of the WHATWG Encoding Standard, such as windows-1250, iso-8859-2, koi8-r or gbk",
        )
    }

    pub fn decode(self, bytes: Vec<u8>) -> Result<String, Malformed> {
        let page = match self {
            Self::Unicode(encoding) => return encoding.decode(bytes),
            Self::Legacy(page) => page,
        };
        let (text, is_damaged) = page.decode_without_bom_handling(&bytes);
        let before = || text.split('\u{FFFD}').take(1).collect();
        if is_damaged { Err(Malformed::damaged(before(), page.name())) } else { Ok(text.into()) }
    }
}
