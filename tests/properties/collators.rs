//! The collators that the properties are tried on.

use collate_naive::random::{self, Round, Tailored};
use collation::collation;

/// Collators from the macro, each with something that is hard for a fast path, and the strings
/// that it tailors.
pub static TAILORED: &[Tailored] = &[
    ("und", collation!(), "a"),
    ("und, implicit Han", collation!(han = "implicit"), "中|㐀"),
    ("ducet", collation!(locale = "und-u-co-ducet"), "l·|₨|ː"),
    ("cs", collation!(locale = "cs"), "c|h|ch|Ch|CH|č|ř|ž"),
    ("da", collation!(locale = "da"), "a|aa|Aa|å|ä|æ|ø|ü|þ"),
    ("de-phonebk", collation!(locale = "de-u-co-phonebk"), "ä|ae|Ö|oe|ü|ß"),
    ("hu", collation!(locale = "hu"), "c|cs|ccs|d|dz|dzs|ddzs|s|z|ő"),
    ("vi", collation!(locale = "vi"), "a|ă|â|ậ|ơ|ư|ữ|\u{309}|\u{303}|\u{323}"),
    ("ru", collation!(locale = "ru"), "и|й|\u{306}|я|z"),
    ("ar", collation!(locale = "ar"), "ا|أ|ة|ت|ى|ي|\u{64E}"),
    ("th", collation!(locale = "th"), "เ|ก|ำ|\u{E4D}|า|ๆ|ฯ|\u{E48}"),
    ("ja", collation!(locale = "ja"), "か|カ|が|ー|ゝ|ゞ|ぁ|亜|一|ａ"),
    ("ko", collation!(locale = "ko"), "가|각|伽|佳|\u{1100}|\u{1161}"),
    ("zh", collation!(locale = "zh"), "阿|重|庆|重庆|长|ā|a|ǖ|ü"),
    ("search", collation!(locale = "und-u-co-search"), "까|\u{1100}|เ|ก|=|≠|\u{338}"),
    ("posix", collation!(locale = "en-US-u-va-posix"), "A|a|_| |1|~|é"),
    ("digits last", collation!("[reorder others digit]"), "0|9|10|٣|z|中"),
    ("digits after Latin", collation!("[reorder Latn digit space]"), "0|9|z|α| |\u{A0}|\u{2003}"),
    ("tailored digits", collation!("&a < 1 &z < '2.' &b = 3|4"), "0|1|2|2.|3|4|a|z"),
    ("ignorable letters", collation!(r"&\u0000 = x <<< y &\u0301 << z"), "x|y|z|a|A|-"),
];

pub fn rounds(count: u64) -> impl Iterator<Item = Round> {
    // A third keep their locale's settings, which is how they are mostly used.
    Round::all(
        count,
        TAILORED,
        |rng, own| if rng.u8(..3) == 0 { own } else { random::settings(rng) },
    )
}
