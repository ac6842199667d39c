//! The names that do not follow from BCP 47's grammar, from its own past and from other systems.

use super::list::{Aliases, List, aliases, list};

/// Starts of tags that stand for an identifier as a whole. Of two that both fit, the first counts.
pub const IRREGULAR: Aliases = aliases![
    // POSIX, ICU and PostgreSQL
    "c" => "en-US-posix",
    "posix" => "en-US-posix",
    "root" => "und",
    "unicode" => "und",
    // Java, where the variant names a calendar or digits
    "ja-JP-JP" => "ja-JP",
    "th-TH-TH" => "th-TH",
    // BCP 47's grandfathered tags, but for those in `LANGUAGE_VARIANTS`
    "en-GB-oed" => "en-GB",
    "i-ami" => "ami",
    "i-bnn" => "bnn",
    "i-default" => "en",
    "i-enochian" => "und",
    "i-hak" => "hak",
    "i-klingon" => "tlh",
    "i-lux" => "lb",
    "i-mingo" => "see",
    "i-navajo" => "nv",
    "i-pwn" => "pwn",
    "i-tao" => "tao",
    "i-tay" => "tay",
    "i-tsu" => "tsu",
    "sgn-BE-FR" => "sfb",
    "sgn-BE-NL" => "vgt",
    "sgn-CH-DE" => "sgg",
    "zh-min-nan" => "nan",
    "zh-min" => "nan",
];

/// What databases call the order of code points, which no collation is.
pub const CODE_POINT_ORDERS: List = list!["binary", "pg_c_utf8", "pg_unicode_fast", "ucs_basic"];

/// The schema that PostgreSQL writes before the name of a built-in collation.
pub const POSTGRESQL_SCHEMA: &str = "pg_catalog.";

/// BCP 47's extended language subtags, as in `zh-yue`, run together after each macrolanguage.
/// The sign languages are left out: they are many, and all have the root order.
pub const EXTLANGS: Aliases = aliases![
    "ar" => "aaoabhabvacmacqacwacxacyadfaebaecafbajpapcapd\
             arbarqarsaryarzauzavlayhaylaynaypbbzpgashussh",
    "kok" => "gomknn",
    "lv" => "ltglvs",
    "ms" => "bjnbtjbvebvucoaduphjijakjaxkvbkvrkxdlcelcfliwmaxmeomfa\
             mfbminmqgmsimuiornorspelpsetmwurkvkkvktxmmzlmzmizsm",
    "sgn" => "",
    "sw" => "swcswh",
    "uz" => "uznuzs",
    "zh" => "cdocjycmncnpcpxcspczhczoganhakhnmhsnluhlzhmnpnansjcwuuyue",
];

/// The regions of three letters that look like Android's `r` and a region of two, run together.
pub const REGIONS_WITH_R: &str = "reurourusrwa";

/// The first letters of the usual modifiers that bear on collation, run together. An unknown modifier
/// that starts so, such as `@latn`, is a slip.
pub const MODIFIER_STEMS: &str = "cyrdevlatpho";

/// A variant or modifier, with the language that it follows and the one that they stand for.
pub const LANGUAGE_VARIANTS: Aliases = aliases![
    "saaho" => "aa-ssy",
    "lojban" => "art-jbo",
    "gaulish" => "cel-xtg",
    "bok" => "no-nb",
    "bokmal" => "no-nb",
    "ny" => "no-nn",
    "nyn" => "no-nn",
    "nynorsk" => "no-nn",
    "guoyu" => "zh-zh",
    "hakka" => "zh-hak",
    "xiang" => "zh-hsn",
];

/// The names of scripts in POSIX modifiers and in .NET's `zh-CHT`.
pub const SCRIPT_VARIANTS: Aliases = aliases![
    "arabic" => "Arab",
    "chs" => "Hans",
    "cht" => "Hant",
    "cyrillic" => "Cyrl",
    "devanagari" => "Deva",
    "ijekavianlatin" => "Latn",
    "iqtelif" => "Latn",
    "latin" => "Latn",
];

/// Collation types that old ICU and Windows write as variants.
pub const TYPE_VARIANTS: Aliases = aliases![
    "phoneb" => "phonebk",
    "phonebk" => "phonebk",
    "phonebook" => "phonebk",
    "pinyin" => "pinyin",
    "radstr" => "unihan",
    "stroke" => "stroke",
    "traditional" => "trad",
    "tradnl" => "trad",
];

/// Windows' name for the order by pronunciation: that of zhuyin, but for the regions of pinyin.
pub const BY_PRONUNCIATION: &str = "pronun";
pub const PINYIN_REGIONS: List = list!["CN", "SG"];

/// Variants and modifiers that leave the language its default order, and are shorter than BCP 47's.
pub const SHORT_IDLE_VARIANTS: List = list!["euro", "mac", "win"];

/// The longer ones. Only remarks tell them from unknown ones.
#[rustfmt::skip]
pub const IDLE_VARIANTS: List = list![
    // POSIX
    "abegede", "ijekavian", "valencia",
    // Java and old ICU
    "preeuro",
    // Windows' orders that CLDR has no type for
    "mathan", "modern", "technl", "unicod",
    // What CLDR has retired
    "aaland", "bokmal", "hakka", "lojban", "nynorsk", "polytoni", "saaho", "xiang",
];
